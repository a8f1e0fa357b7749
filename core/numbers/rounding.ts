/** Real numbers to decimal digits. Every digit given is right. */
import type Decimal from "decimal.js";
import { type Bounds, narrow, type Real } from "./approximate";
import { type Exact, isSmall } from "./exact";
import { absolute, costOfDigits, logarithmOf, powerOfTen } from "./integer";
import { LIMITS, pastLimit } from "./limits";
import { isRational, signOf } from "./real";
import type { Work } from "./work";

/** ±0.digits × 10^(exponent + 1), with no trailing zeros. Zero has no digits. */
export interface Digits {
  negative: boolean;
  digits: string;
  /** The power of ten of the first digit. */
  exponent: number;
  exact: boolean;
  /** Fewer are given than were asked for, since no more are certain. */
  isShort?: boolean;
}

/** So many significant digits, or down to the digit of 10^place. */
export type Target = { significant: number } | { place: number };

/** `nearest` rounds half away from zero. */
export type Direction = "nearest" | "floor" | "ceiling";

const DECIMAL_MODES = { nearest: 4, floor: 3, ceiling: 2 } as const;

function trimmed(negative: boolean, digits: string, exponent: number, exact: boolean): Digits {
  let end = digits.length;
  while (end > 0 && digits.charCodeAt(end - 1) === 48) end--;
  if (end === 0) return { negative: false, digits: "", exponent: 0, exact };
  return { negative, digits: digits.slice(0, end), exponent, exact };
}

function exponentOfRational({ numerator, denominator }: Exact): number {
  const estimate = logarithmOf(numerator) - logarithmOf(denominator);
  const nearest = Math.round(estimate) + 0;
  if (Math.abs(estimate - nearest) > 1e-9) return Math.floor(estimate);
  const size = absolute(numerator);
  const reaches = nearest >= 0 ? size >= denominator * powerOfTen(nearest) : size * powerOfTen(-nearest) >= denominator;
  return reaches ? nearest : nearest - 1;
}

/** The power of ten of a value's first digit; 0 for zero. */
export function exponentOf(work: Work, value: Real): number {
  if (isRational(value)) return value.numerator === 0n ? 0 : exponentOfRational(value);
  return work.quietly(() => toDigits(work, value, { significant: 20 })).exponent;
}

function roundRational(work: Work, value: Exact, target: Target, direction: Direction): Digits {
  if (value.numerator === 0n) return trimmed(false, "", 0, true);
  const exponent = exponentOfRational(value);
  const place = "place" in target ? target.place : exponent - target.significant + 1;
  if (Math.abs(place) > 2 * LIMITS.exactDigits) throw pastLimit("exactDigits");
  if (!isSmall(value)) work.spend(3 * costOfDigits(Math.abs(place) + logarithmOf(value.denominator)));
  const negative = value.numerator < 0n;
  const above = place < 0 ? absolute(value.numerator) * powerOfTen(-place) : absolute(value.numerator);
  const below = place > 0 ? value.denominator * powerOfTen(place) : value.denominator;
  const remainder = above % below;
  const goesUp =
    direction === "nearest" ? 2n * remainder >= below : remainder !== 0n && negative === (direction === "floor");
  const digits = String(goesUp ? above / below + 1n : above / below);
  return trimmed(negative, digits, place + digits.length - 1, remainder === 0n);
}

function roundDecimal(work: Work, value: Decimal, target: Target, direction: Direction): Digits {
  const mode = DECIMAL_MODES[direction];
  const Wide = work.decimal(value.precision() + 1);
  const result =
    "place" in target
      ? Wide.mul(Wide.mul(value, `1e${-target.place}`).toDecimalPlaces(0, mode), `1e${target.place}`)
      : value.toSignificantDigits(target.significant, mode);
  const [mantissa = ""] = result.abs().toExponential().split("e");
  return trimmed(result.isNegative(), mantissa.replace(".", ""), result.e, false);
}

function agreed(work: Work, { low, high }: Bounds, target: Target, direction: Direction): Digits | undefined {
  const [first, second] = [roundDecimal(work, low, target, direction), roundDecimal(work, high, target, direction)];
  const same = first.digits === second.digits && first.exponent === second.exponent;
  return same && first.negative === second.negative ? first : undefined;
}

/** For bounds that no precision separates from a rounding boundary, or that an inexact input keeps wide. */
function lastResort(work: Work, bounds: Bounds, target: Target, direction: Direction): Digits | undefined {
  const { low, high } = bounds;
  const wanted = "place" in target ? high.e - target.place + 1 : target.significant;
  const known = high.e - high.minus(low).e;
  if (known > wanted + 10) {
    const outward = direction === "nearest" ? high.isPositive() : direction === "floor";
    return roundDecimal(work, outward ? high : low, target, direction);
  }
  work.caution("fewer-digits");
  for (let significant = Math.min(known, wanted); significant > 0; significant--) {
    const digits = agreed(work, bounds, { significant }, direction);
    if (digits) return { ...digits, isShort: true };
  }
  return undefined;
}

export function toDigits(work: Work, value: Real, target: Target, direction: Direction = "nearest"): Digits {
  if (isRational(value)) return roundRational(work, value, target, direction);
  if (value.type === "approximate" && value.stated)
    return { ...toDigits(work, value.stated.value, target, direction), exact: false };
  if (signOf(work, value) === 0) return trimmed(false, "", 0, false);
  const wanted = "place" in target ? Math.max(1, exponentOf(work, value) - target.place + 1) : target.significant;
  return narrow(
    work,
    value,
    wanted,
    (bounds) =>
      agreed(work, bounds, target, direction) ??
      (bounds.last ? lastResort(work, bounds, target, direction) : undefined),
  );
}

/** The nearest double. */
export function toDouble(work: Work, value: Real): number {
  if (isRational(value) && (value.denominator === 1n || isSmall(value))) {
    return Number(value.numerator) / Number(value.denominator);
  }
  if (isRational(value)) {
    const { negative, digits, exponent } = toDigits(work, value, { significant: 60 });
    return Number(`${negative ? "-" : ""}0.${digits}e${exponent + 1}`);
  }
  if (value.type === "approximate" && value.stated) return toDouble(work, value.stated.value);
  if (work.quietly(() => signOf(work, value)) === 0) return 0;
  return narrow(work, value, 17, ({ low, high, last }) =>
    last || low.toNumber() === high.toNumber() ? high.toNumber() : undefined,
  );
}

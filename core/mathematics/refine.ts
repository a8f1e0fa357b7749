/** Closes in on a root between two places, and proves it: the sign changes across it, and there is no jump or pole. */
import { knownTo, loosened } from "../numbers/approximate";
import { decimal, fromDouble, HALF, ONE, PI, ZERO } from "../numbers/exact";
import { logarithmOf } from "../numbers/integer";
import { nearFraction } from "../numbers/near-fraction";
import { scaledReal } from "../numbers/powers";
import {
  addReals,
  compareReals,
  divideReals,
  isExactlyZero,
  multiplyReals,
  type Real,
  signOf,
  subtractReals,
} from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import { shortened, sizeOf } from "./known-within";
import { roughly, roughSign } from "./rough";
import type { Graph, RealFunction } from "./samples";

export const ROOT_DIGITS = 40;
/** A function that is itself known to few digits pins its root down to fewer. */
const DIGITS_TRIED = [ROOT_DIGITS, 30, 20, 14, 12, 10, 8, 6];
const MOST_STEPS = 500;
/** The power of ten below which a change of sign beside zero is taken for a jump. */
const SMALLEST = -400;

interface Point {
  x: Real;
  y: Real;
}

export function isExactRoot(y: Real | undefined): boolean {
  return !!y && isExactlyZero(y.type === "approximate" ? (y.stated?.value ?? y) : y);
}

/** The short fractions, and such multiples of π, that agree with this number to so many digits. */
export function fractionsNear(work: Work, x: Real, digits: number): Real[] {
  if (signOf(work, x) === 0) return [ZERO];
  const fractions = [ONE, PI].map((unit) =>
    multiplyReals(
      work,
      nearFraction(work, shortened(work, divideReals(work, x, unit)), 10n ** BigInt(Math.floor(digits * 0.4))),
      unit,
    ),
  );
  return fractions.filter(
    (simple) => Math.abs(toDouble(work, divideReals(work, subtractReals(work, simple, x), x))) < 10 ** (1 - digits),
  );
}

/** Those, and its decimal of so many digits. */
export function simpleNear(work: Work, x: Real, digits: number): Real[] {
  return [...fractionsNear(work, x, digits), shortened(work, x, digits)];
}

function decadeOf(work: Work, value: Real): number {
  return Math.floor(sizeOf(work, value));
}

/** Halves the count of decades where the ends are far apart. */
function middleOf(work: Work, a: Real, b: Real): Real {
  const [first, second] = [decadeOf(work, a), decadeOf(work, b)];
  const [least, most] = [Math.min(first, second), Math.max(first, second)];
  if (most - least < 3) return shortened(work, multiplyReals(work, addReals(work, a, b), HALF));
  const exponent = least === -Infinity ? most - 4 - Math.min(50, Math.max(0, -most)) : Math.round((least + most) / 2);
  return scaledReal(work, BigInt(signOf(work, first > second ? a : b)), exponent);
}

/** Around even a 30th root, the step across a bracket dwindles with it. Across a jump it stays, and across a pole it grows. */
function proven(work: Work, f: RealFunction, x: Real): Real | undefined {
  const simple = simpleNear(work, x, ROOT_DIGITS).find((near) => isExactRoot(f(near)));
  if (simple) return simple;
  const across = (digits: number): Real[] =>
    [-1n, 1n].flatMap((side) => f(multiplyReals(work, x, addReals(work, ONE, decimal(side, -digits)))) ?? []);
  for (const digits of DIGITS_TRIED) {
    const [before, after] = across(digits);
    if (!before || !after) return undefined;
    const signs = signOf(work, before) * signOf(work, after);
    if (signs > 0) return undefined;
    if (signs === 0) continue;
    const [earlier, later] = across(digits - 5);
    const wider = earlier && later && subtractReals(work, later, earlier);
    if (!wider || signOf(work, wider) === 0) return undefined;
    const share = toDouble(work, divideReals(work, subtractReals(work, after, before), wider));
    return Math.abs(share) < 0.75 ? knownTo(work, x, digits) : undefined;
  }
  return undefined;
}

/** The secant method, which falls back on halving wherever it gains too little. */
export function rootBetween(work: Work, given: RealFunction, from: Real, to: Real): Real | undefined {
  // The exact powers of a long decimal would have hundreds of digits.
  const f: RealFunction = (x) =>
    given(x.type === "exact" && logarithmOf(x.numerator) > 25 && x.denominator > 1n ? loosened(work, x) : x);
  const ends = [from, to].map((x) => ({ x, y: f(x) }));
  if (!ends.every((end): end is Point => !!end.y)) return undefined;
  let [a, b] = ends as [Point, Point];
  if (signOf(work, a.y) * signOf(work, b.y) >= 0) return undefined;
  const start = Math.max(decadeOf(work, a.y), decadeOf(work, b.y));
  let [older, last, lastStep] = [a, b, Infinity];
  for (let step = 0; step < MOST_STEPS; step++) {
    const rise = subtractReals(work, last.y, older.y);
    const run = subtractReals(work, last.x, older.x);
    const secant =
      signOf(work, rise) === 0
        ? undefined
        : shortened(work, subtractReals(work, last.x, divideReals(work, multiplyReals(work, last.y, run), rise)));
    const length = secant ? decadeOf(work, subtractReals(work, secant, last.x)) : Infinity;
    const isInside = !!secant && compareReals(work, secant, a.x) * compareReals(work, secant, b.x) <= 0;
    const isNarrow = (size: number): boolean => size < decadeOf(work, last.x) - ROOT_DIGITS - 3;
    if (isNarrow(decadeOf(work, subtractReals(work, a.x, b.x)))) return proven(work, f, last.x);
    const settled = secant && isInside && isNarrow(length) && length < lastStep && proven(work, f, secant);
    if (settled) return settled;
    const holdsZero = signOf(work, a.x) * signOf(work, b.x) < 0;
    const isGaining = secant && isInside && length < lastStep && !isNarrow(length);
    const x = holdsZero ? ZERO : isGaining ? secant : middleOf(work, a.x, b.x);
    lastStep = isGaining ? length : Math.min(length, decadeOf(work, run));
    const y = holdsZero || decadeOf(work, x) > SMALLEST ? f(x) : undefined;
    if (!y) return holdsZero ? rootBesideZero(work, f, a, b) : undefined;
    if (signOf(work, y) === 0) return isExactRoot(y) || signOf(work, x) === 0 ? x : proven(work, f, x);
    [older, last] = [last, { x, y }];
    if (signOf(work, y) === signOf(work, a.y)) a = last;
    else b = last;
    if (Math.min(decadeOf(work, a.y), decadeOf(work, b.y)) > start + 12) return undefined;
  }
  return undefined;
}

/** For a function that has no value at zero itself. */
function rootBesideZero(work: Work, f: RealFunction, ...ends: Point[]): Real | undefined {
  return ends.map(({ x }) => rootBetween(work, f, multiplyReals(work, x, decimal(1n, -100)), x)).find(Boolean);
}

/** Doubles narrow the bracket first, for as long as they are sure of the sign. */
export function crossing(work: Work, { at, rough }: Graph, from: Real, to: Real): Real | undefined {
  let [a, b] = [toDouble(work, from), toDouble(work, to)];
  const [first, second] = [a, b];
  const look = (x: number) => rough?.(roughly(x)) ?? roughly(Number.NaN);
  const sign = roughSign(look(a));
  if (sign * roughSign(look(b)) < 0) {
    for (let step = 0; step < 45 && Math.abs(b - a) > 1e-13 * Math.abs(a); step++) {
      const middle = a / 2 + b / 2;
      const side = roughSign(look(middle));
      if (!side) break;
      if (side === sign) a = middle;
      else b = middle;
    }
    const least = (...places: number[]): number => Math.min(...places.map((x) => Math.abs(look(x)[0])));
    const isPole =
      Math.abs(b - a) < 1e-9 * Math.abs(second - first) && least(a, b) > 1e6 * Math.max(least(first), least(second));
    if (isPole) return undefined;
  }
  return rootBetween(work, at, a === first ? from : fromDouble(a), b === second ? to : fromDouble(b));
}

/** A turn is known to 40 digits, but the value there hardly moves with it. What is less than that move is zero. */
export function signAtTurn(work: Work, f: RealFunction, x: Real): number {
  if (x.type === "exact") return signOf(work, f(x) ?? ONE);
  const center = shortened(work, x);
  const [there = ONE, beside = ONE] = [center, multiplyReals(work, center, addReals(work, ONE, decimal(1n, -36)))].map(
    f,
  );
  return sizeOf(work, there) <= sizeOf(work, subtractReals(work, beside, there)) ? 0 : signOf(work, there);
}

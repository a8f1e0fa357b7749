/** A quantity in mixed units: 6 ft 3 in. */
import type { Display, Quantity } from "../evaluate/value";
import { decimal, type Exact } from "../numbers/exact";
import {
  absoluteReal,
  addReals,
  divideReals,
  floorReal,
  multiplyReals,
  type Real,
  signOf,
  subtractReals,
} from "../numbers/real";
import { checkReliability } from "../numbers/reliability";
import { type Digits, type Direction, toDigits } from "../numbers/rounding";
import { realValued } from "../numbers/scalar";
import { centerOf, endsOf } from "../numbers/tower";
import { single } from "../units/product";
import { rescale } from "../units/scales";
import type { Unit } from "../units/unit";
import { writeFraction } from "./exact-forms";
import {
  alone,
  cautionIfUnfounded,
  type Magnitude,
  numberPiece,
  placeOfCenter,
  roundDeviation,
  roundReal,
} from "./magnitudes";
import { type Formatter, type NumberPiece, operator, type Piece, type Written, words } from "./pieces";

/** Degrees take primes, which only mean parts of a degree when they follow one. */
const ANGLE_MARKS: Record<string, string> = { arcmin: "′", arcsec: "″" };

function exactOf({ digits, exponent }: Digits): Exact {
  return decimal(BigInt(digits || "0"), digits === "" ? 0 : exponent - digits.length + 1);
}

/** Whole counts of all units but the last, and what is left in that one. */
function split({ work }: Formatter, size: Real, units: Unit[]): { counts: Exact[]; rest: Real } {
  const smallest = centerOf((units.at(-1) as Unit).factor);
  let rest = size;
  const counts = units.slice(0, -1).map((unit) => {
    const step = divideReals(work, centerOf(unit.factor), smallest);
    const count = floorReal(work, divideReals(work, rest, step));
    rest = subtractReals(work, rest, multiplyReals(work, count, step));
    return count;
  });
  return { counts, rest };
}

function writeOne(
  formatter: Formatter,
  value: Real,
  display: Display,
  round: (rest: Real, isNegative: boolean) => NumberPiece,
): Written {
  const { work, options } = formatter;
  const units = display.mixed ?? [];
  const isNegative = signOf(work, value) < 0;
  const size = absoluteReal(work, value);
  let { counts, rest } = split(formatter, size, units);
  let last: Magnitude = display.fraction ? writeFraction(formatter, rest, true) : alone(round(rest, isNegative));
  if (last.amount && !last.exact) {
    // The rounded rest may make a whole one of the unit before it.
    const carried = split(
      formatter,
      addReals(work, subtractReals(work, size, rest), exactOf(last.amount.digits)),
      units,
    );
    if (carried.counts.some((count, index) => count.numerator !== counts[index]?.numerator)) {
      ({ counts, rest } = carried);
      last = { ...alone(round(rest, isNegative)), exact: false };
    }
  }
  const amounts = [
    ...counts.map((count) => alone(numberPiece(formatter, toDigits(work, count, { place: 0 }), { notation: "fixed" }))),
    last,
  ];
  const pieces = amounts.flatMap(({ pieces: number, amount }, index): Piece[] => {
    const unit = units[index] as Unit;
    const mark = units[0]?.symbol === "°" && options.unitNames !== "name" ? ANGLE_MARKS[unit.symbol] : undefined;
    const symbol: Piece = mark
      ? { type: "text", tag: "unit", text: mark }
      : { type: "unit", unit: single(unit), amount };
    return [words(index > 0 ? " " : ""), ...number, symbol];
  });
  return { pieces: isNegative ? [operator("-"), ...pieces] : pieces, exact: last.exact };
}

export function writeMixed(formatter: Formatter, { magnitude, unit }: Quantity, display: Display): Written {
  const { work, options } = formatter;
  const smallest = single(display.mixed?.at(-1) as Unit);
  const value = realValued(work, rescale(work, magnitude, unit, smallest));
  const fixed: Display = { ...display, notation: "fixed" };
  if (value.type === "interval") {
    const [low, high] = endsOf(value).map((end, index) =>
      writeOne(formatter, end, display, (rest, isNegative) => {
        const direction: Direction = (index === 0) === isNegative ? "ceiling" : "floor";
        return roundReal(formatter, rest, fixed, direction);
      }),
    ) as [Written, Written];
    return { pieces: [...low.pieces, operator(" .. "), ...high.pieces], exact: low.exact && high.exact };
  }
  if (value.type === "uncertain") checkReliability(work, value);
  const rounding =
    value.type === "uncertain" && options.uncertainty !== false ? roundDeviation(formatter, value) : undefined;
  const usual = rounding?.place ?? (value.type === "figures" ? Math.min(value.place, 0) : undefined);
  const written = writeOne(formatter, centerOf(value), display, (rest) => {
    if (usual === undefined) return roundReal(formatter, rest, fixed);
    const place = Math.min(placeOfCenter(formatter, rest, display, usual), Math.max(usual, 0));
    cautionIfUnfounded(formatter, rest, rounding ? place + 1 : place);
    return numberPiece(formatter, toDigits(work, rest, { place }), fixed, place);
  });
  if (!rounding) return { ...written, exact: written.exact && value.type !== "uncertain" };
  const amount = numberPiece(formatter, rounding.deviation, fixed, rounding.place);
  return {
    pieces: [...written.pieces, operator(" ± "), amount, { type: "unit", unit: smallest, amount }],
    exact: written.exact && amount.digits.exact,
  };
}

/** The places at which a term may have a pole, a kink, a jump or a narrow peak. An integral is split at each. */

import { attempt } from "../numbers/failure";
import { compareReals, isInteger, isReal, type Real } from "../numbers/real";
import { collapsed, type Scalar } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import { candidatesFor, type Solving } from "./one-unknown";
import { quotientOf, termOf } from "./polynomials";
import { type Bounds, isWithin } from "./search";
import { isCircular } from "./term-functions";
import {
  applied,
  count,
  hasKnown,
  isOpaque,
  join,
  NOUGHT,
  nominal,
  partsOfTerm,
  type Term,
  UNITY,
  unknown,
} from "./terms";

const MOST_POINTS = 320;

/** Zero where a polynomial turns, as at the peak of exp(2000 x − x²). */
function slopeOf(work: Work, term: Term): Term[] {
  const { above = [], below = [] } = quotientOf(work, term, 0) ?? {};
  const slopes = above.slice(1).map((factor, power) => join(work, factor, "*", count(power + 1)));
  return slopes.length > 1 && below.length === 1 ? [termOf(work, slopes, unknown(0, "x"))] : [];
}

/** Terms that are zero at this one's own features. */
function featuresOf(work: Work, term: Term): readonly Term[] {
  if (term.type === "opaque") return term.features;
  if (term.type === "call") {
    const { name, operand } = term;
    if (name === "sin" || name === "cos") return [];
    if (name === "tan") return [applied(work, "cos", operand)];
    if (/^(asin|acos|acosh|atanh)$/.test(name))
      return [join(work, operand, "-", UNITY), join(work, operand, "+", UNITY)];
    return [operand, ...slopeOf(work, operand)];
  }
  if (term.type !== "operation") return [];
  const { operator, left, right } = term;
  if (operator === "/") return [right, ...slopeOf(work, right)];
  if (operator !== "^") return [];
  // A small power of a wave is as smooth as the wave.
  const isMild =
    left.type === "call" &&
    right.type === "known" &&
    isInteger(right.value) &&
    right.value.numerator > 0n &&
    right.value.numerator < 20n;
  if (isMild) return [];
  const crests =
    left.type === "call" && isCircular(left.name)
      ? [applied(work, "sin", join(work, count(2), "*", left.operand))]
      : [];
  return [...crests, ...[left, right].flatMap((part) => [part, ...slopeOf(work, part)])];
}

export interface BreakPoint {
  center: Real;
  /** With its uncertainty. */
  value: Scalar;
}

export interface BreakPoints {
  /** Rising, and strictly inside the bounds. */
  points: BreakPoint[];
  /** There are more than were looked for. */
  isCut: boolean;
  /** An uncertain one is missing from `points`, or falls together with another or with an end. */
  hidesUncertainty: boolean;
}

export function breakPointsOf(work: Work, term: Term, bounds: Bounds): BreakPoints {
  const [parts, features] = [new Set([term]), new Set<Term>()];
  for (const part of parts) {
    for (const inner of part.type === "opaque" ? part.features : partsOfTerm(part)) parts.add(inner);
    for (const feature of featuresOf(work, part)) if (feature.unknowns !== 0) features.add(feature);
  }
  const isUncertain = ({ type }: Scalar): boolean => type === "uncertain";
  const solving: Solving = { work, bounds, most: 30 };
  const found: BreakPoint[] = [];
  const floor = work.remaining * 0.7;
  // The jumps of an opaque one would pass for changes of sign, and the halving of panels finds them at less cost.
  for (const feature of [...features].filter((each) => !isOpaque(each))) {
    solving.isCut ||= work.remaining < floor;
    for (const { value } of (work.remaining >= floor && attempt(() => candidatesFor(solving, feature, NOUGHT, 0))) ||
      []) {
      const center = collapsed(work, nominal(value));
      if (isReal(center) && isWithin(work, bounds, center)) found.push({ center, value });
    }
  }
  found.sort((a, b) => compareReals(work, a.center, b.center));
  const areSame = (center: Real, other: Real | undefined): boolean =>
    !!other && compareReals(work, center, other) === 0;
  const isSpare = found.map(({ center }, at) =>
    [found[at - 1]?.center, bounds.low, bounds.high].some((other) => areSame(center, other)),
  );
  const points = found.filter((_, at) => !isSpare[at]);
  return {
    points: points.slice(0, MOST_POINTS),
    isCut: !!(solving.isCut || solving.repeats) || points.length > MOST_POINTS,
    hidesUncertainty:
      found.some(
        ({ value }, at) =>
          isUncertain(value) && (isSpare[at] || areSame(found[at]?.center as Real, found[at + 1]?.center)),
      ) || [...features].some((feature) => isOpaque(feature) && hasKnown(feature, isUncertain)),
  };
}

/** The places at which a term may have a pole, a kink, a jump or a narrow peak. An integral is split at each. */

import { attempt } from "../numbers/failure";
import { compareReals, isInteger, isReal, type Real } from "../numbers/real";
import { collapsed, type Scalar } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import { candidatesFor } from "./one-unknown";
import { quotientOf, termOf } from "./polynomials";
import type { Bounds } from "./search";
import { isCircular } from "./term-functions";
import { applied, count, isOpaque, join, NOUGHT, nominal, partsOfTerm, type Term, UNITY, unknown } from "./terms";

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

/** Rising, and strictly inside the bounds. */
export function breakPointsOf(work: Work, term: Term, bounds: Bounds): BreakPoint[] {
  const [parts, features] = [new Set([term]), new Set<Term>()];
  for (const part of parts) {
    for (const inner of part.type === "opaque" ? part.features : partsOfTerm(part)) parts.add(inner);
    for (const feature of featuresOf(work, part)) if (feature.unknowns !== 0) features.add(feature);
  }
  const points: BreakPoint[] = [];
  const floor = work.remaining * 0.7;
  for (const feature of features) {
    // The jumps of an opaque one would pass for changes of sign, and the halving of panels finds them at less cost.
    if (work.remaining < floor || isOpaque(feature)) continue;
    for (const { value } of attempt(() => candidatesFor({ work, bounds, most: 30 }, feature, NOUGHT, 0)) ?? []) {
      const point = collapsed(work, nominal(value));
      if (isReal(point)) points.push({ center: point, value });
    }
  }
  const { low, high } = bounds;
  return points
    .filter(({ center: x }) => (!low || compareReals(work, low, x) < 0) && (!high || compareReals(work, x, high) < 0))
    .sort((a, b) => compareReals(work, a.center, b.center))
    .filter(({ center }, at, all) => at === 0 || compareReals(work, all[at - 1]?.center as Real, center) !== 0)
    .slice(0, MOST_POINTS);
}

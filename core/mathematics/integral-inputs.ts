/** Passes the uncertainty and the stated figures of a function, of its jumps and of the ends on to its integral. */

import { loosened } from "../numbers/approximate";
import { decimal, fromDouble, HALF, ONE, ZERO } from "../numbers/exact";
import { restsOnStated } from "../numbers/known-digits";
import { sumOf } from "../numbers/long-sums";
import { absoluteReal, addReals, isReal, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { add, multiply, realValued, type Scalar, subtract } from "../numbers/scalar";
import { ofUnknownUncertainty } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import type { BreakPoint } from "./break-points";
import { shortened, sizeOf } from "./known-within";
import { coarsePlaces, type Estimate } from "./quadrature";
import { realAt, sampled } from "./samples";
import { type Term, valueAt } from "./terms";

/** The same sum with the term's own uncertainty and stated figures, which then pass to the integral. */
export function withInputsOf(work: Work, term: Term, estimate: Estimate, integral: Real): Scalar {
  const parts: Scalar[] = [];
  for (const { x, weight } of coarsePlaces(work, estimate)) {
    const y = sampled(work, () => valueAt(work, term, [x]));
    if (!y) return ofUnknownUncertainty(integral);
    parts.push(multiply(work, y, fromDouble(weight)));
  }
  const sum = realValued(work, sumOf(work, parts));
  if (sum.type !== "uncertain")
    return isReal(sum) && restsOnStated(sum)
      ? add(work, integral, subtract(work, sum, shortened(work, sum, 20)))
      : integral;
  // What is left of parts that cancel is only the error of the sum.
  const shifts = [...sum.shifts].flatMap(([source, shift]) => {
    const sizes = parts.map((part) =>
      Math.abs(toDouble(work, (part.type === "uncertain" && part.shifts.get(source)) || ZERO)),
    );
    const isLeftOver = Math.abs(toDouble(work, shift)) < 1e-6 * sizes.reduce((a, b) => a + b, 0);
    return isLeftOver ? [] : [[source, loosened(work, fromDouble(toDouble(work, shift)))] as const];
  });
  // A singularity that moves with an input has no slope by it, and the sum of those grows without bound.
  if (shifts.some(([, shift]) => Math.abs(toDouble(work, shift)) > 100 * estimate.size))
    return ofUnknownUncertainty(integral);
  const moves = sum.probes.map((probe) => probe && toDouble(work, subtract(work, probe, sum.value) as Real));
  if (shifts.length === 0 && moves.every((move) => move !== undefined && Math.abs(move) < 1e-6 * estimate.size))
    return integral;
  const [first, second] = moves.map((move) =>
    move === undefined ? undefined : (add(work, integral, fromDouble(move)) as Real),
  );
  return { type: "uncertain", value: integral, shifts: new Map(shifts), probes: [first, second] };
}

/** What the integral gains where a jump lies beside its nominal place. */
export function gainAtJump(work: Work, term: Term, { center, value }: BreakPoint): Scalar {
  const near = shortened(work, center, 35);
  const step = multiplyReals(work, signOf(work, near) === 0 ? ONE : absoluteReal(work, near), decimal(1n, -25));
  const [before, after] = [subtractReals, addReals].map((move) => realAt(work, term, [move(work, near, step)]));
  const jump = before && after && subtractReals(work, before, after);
  const isJump = jump && sizeOf(work, jump) > Math.max(sizeOf(work, before), sizeOf(work, after)) - 12;
  return isJump ? multiply(work, jump, subtract(work, value, center)) : ZERO;
}

/** What it gains from the place where it was ended to the real end. By the trapezoid, so the probes see the function bend. */
export function gainAtEnd(work: Work, term: Term, center: Real, end: Scalar): Scalar {
  const [near, far] = [realAt(work, term, [center]), sampled(work, () => valueAt(work, term, [end]))];
  if (!near || !far) return end.type === "uncertain" ? ofUnknownUncertainty(ZERO) : ZERO;
  return multiply(work, multiply(work, add(work, near, far), HALF), subtract(work, end, center));
}

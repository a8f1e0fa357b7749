/**
 * `derivative`. The chain rule gives the slope exactly, as it does for an uncertainty. Differences to each side, over
 * steps far below what doubles could take, check that the function has that slope and no kink, jump or pole.
 */

import { type Context, warn } from "../evaluate/context";
import { call } from "../evaluate/machine";
import { operate } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { runOf, stepUnit } from "../evaluate/step-unit";
import { aligned } from "../evaluate/sums";
import { asSpread, differenceUnit } from "../evaluate/temperature";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { ballOf } from "../numbers/approximate";
import { magnitudeOf } from "../numbers/ball";
import { modulus, power } from "../numbers/elementary";
import { HALF, integer, ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { countFigures, type Figures, figures } from "../numbers/figures";
import { scaledReal } from "../numbers/powers";
import { divideReals, isExactlyZero, isReal, type Real } from "../numbers/real";
import { exponentOf } from "../numbers/rounding";
import { add, complex, divide, multiply, partsOf, realValued, type Scalar, subtract } from "../numbers/scalar";
import { centerOf, type RealValued } from "../numbers/tower";
import { newSource } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { rescale, scaleOf } from "../units/scales";
import { knownWithin, sizeOf as sizeOfReal } from "./known-within";
import { closureOf } from "./model";
import { sampled, withSameSources } from "./samples";
import { nominal } from "./terms";

type Sampled = (x: Scalar) => Scalar | undefined;

/** The quotients of differences to the left, around the place, and to the right. */
type Quotients = (Scalar | undefined)[];

export const HIGHEST_ORDER = 6;
/** A step is so many digits smaller than the place. Each is tried until the function is smooth on that scale. */
const STEP_DIGITS = [20, 50, 110];
const FINER = 3;

function sizeOf(work: Work, value: Scalar): number {
  return sizeOfReal(work, centerOf(modulus(work, nominal(value))));
}

function quotientsOf(work: Work, f: Sampled, x: Scalar, order: number, step: Real): Quotients {
  const seen = new Map<number, Scalar | undefined>();
  const at = (halves: number): Scalar | undefined => {
    if (!seen.has(halves))
      seen.set(halves, f(add(work, x, multiply(work, multiply(work, integer(halves), HALF), step))));
    return seen.get(halves);
  };
  const difference = (times: number, from: number): Scalar | undefined => {
    if (times === 0) return at(from);
    const [before, after] = [difference(times - 1, from), difference(times - 1, from + 2)];
    return before && after && subtract(work, after, before);
  };
  return [-2 * order, -order, 0].map((from) => {
    const rise = difference(order, from);
    return rise && divide(work, rise, power(work, step, integer(order)));
  });
}

/** Keeps the uncertainty of a value, and says that it is known only to 10^error. */
function blurred(work: Work, value: Scalar, error: number): Scalar {
  const blur = (part: RealValued): RealValued => {
    if (part.type === "interval") return part;
    if (!isReal(part)) return { ...part, value: blur(part.value) as Real };
    return isExactlyZero(part) ? part : knownWithin(work, part, error);
  };
  const [real, imaginary] = partsOf(value);
  return value.type === "complex" ? complex(blur(real), blur(imaginary)) : blur(real);
}

/** A function that is itself an integral or a root is known to few digits, and needs a longer step. */
function stepsFor(work: Work, y: Scalar, order: number): number[] {
  const { middle, error } = ballOf(work, centerOf(modulus(work, nominal(y))), 150);
  const digits = (middle.isZero() ? 0 : magnitudeOf(middle)) - error;
  return digits > 100 ? STEP_DIGITS : [Math.max(1, Math.floor(digits / (order + 2)) - 1)];
}

function byDifferences(
  work: Work,
  f: Sampled,
  x: RealValued,
  y: Scalar,
  order: number,
): { slope: Scalar; error: number; isOneSided: boolean } {
  const scale = Math.min(0, exponentOf(work, centerOf(x)));
  let fault = "has no value beside this place";
  for (const digits of stepsFor(work, y, order)) {
    const finer = digits < 10 ? 1 : FINER;
    const [coarse, fine, finest] = [0, 1, 2].map((times) =>
      quotientsOf(work, f, x, order, scaledReal(work, 1n, scale - digits - times * finer + (digits < 10 ? 1 : 0))),
    ) as [Quotients, Quotients, Quotients];
    const gap = (a: Scalar | undefined, b: Scalar | undefined): number =>
      a && b ? sizeOf(work, subtract(work, a, b)) : Number.NaN;
    const defined = [0, 2].filter((side) => finest[side] && fine[side] && coarse[side]);
    // The edge of a real function's domain, past which it is complex.
    const real = defined.filter((side) => finest[side]?.type !== "complex");
    const sides = real.length > 0 ? real : defined;
    if (sides.length === 0) continue;
    // Where there is a slope, each of these gaps shrinks with the step.
    const shrinks = (earlier: number, later: number): boolean => later === -Infinity || later < earlier - 0.3;
    const settles = sides.every((side) => shrinks(gap(coarse[side], fine[side]), gap(fine[side], finest[side])));
    const meets = sides.length < 2 || shrinks(gap(coarse[0], coarse[2]), gap(finest[0], finest[2]));
    fault = settles
      ? "has a kink here, with one slope to the left and another to the right"
      : "jumps here, or is infinitely steep";
    if (!settles || !meets) continue;
    const side = sides.length === 2 ? 1 : (sides[0] as number);
    const slope = finest[side] ?? (finest[2] as Scalar);
    return {
      slope,
      error: Math.max(gap(fine[side] ?? fine[2], slope) + 1.3, scale - 1000),
      isOneSided: sides.length < 2,
    };
  }
  throw new Failure("domain", `There is no derivative: the function ${fault}`);
}

/** The first derivative of a function without an uncertainty of its own. */
function byChainRule(work: Work, f: Sampled, x: Real): Real | undefined {
  const nudge = scaledReal(work, 1n, Math.min(0, exponentOf(work, x)) - 12);
  const moved = newSource(work, "", nudge);
  const y = f(add(work, x, moved));
  const [source] = moved.shifts.keys();
  if (!y || !source || (y.type !== "uncertain" && !isReal(y))) return undefined;
  return divideReals(work, (y.type === "uncertain" && y.shifts.get(source)) || ZERO, nudge);
}

export function derivative(context: Context, given: Value, place: Quantity, order: number): Value {
  const { work } = context;
  const closure = closureOf(context, given);
  const x = realValued(work, place.magnitude);
  if (scaleOf(place.unit)?.type === "logarithmic")
    throw new Failure("domain", "A derivative cannot be taken along a logarithmic scale");
  const valueAt = withSameSources(work, ([own, at]: [Context, Scalar]) =>
    expectType(
      finished(own, call(own, closure, { ...place, magnitude: at, origin: undefined, display: undefined })),
      "quantity",
    ),
  );
  const y = valueAt([context, x]);
  const aside = { ...context, notes: [], pairs: undefined };
  const f: Sampled = (at) => sampled(work, () => aligned(aside, y, valueAt([aside, at]), "compare").magnitude);
  const magnitude = work.quietly(() => {
    const isCounted = y.magnitude.type === "figures";
    const plain: Sampled = (at) => {
      const value = f(at);
      return value?.type === "figures" ? value.value : value;
    };
    const center = x.type === "figures" ? x.value : x;
    for (let lower = 1; lower < order; lower++) byDifferences(work, plain, center, y.magnitude, lower);
    const { slope, error, isOneSided } = byDifferences(work, plain, center, y.magnitude, order);
    if (isOneSided) warn(context, "The function has a real value on one side only, so this is its slope on that side.");
    const exact = order === 1 && isReal(center) && isReal(slope) ? byChainRule(work, plain, center) : undefined;
    const result = exact && sizeOf(work, subtract(work, exact, slope)) <= error ? exact : blurred(work, slope, error);
    if (!isCounted || !isReal(result)) return result;
    return figures(result, exponentOf(work, result) - countFigures(work, y.magnitude as Figures) + 1);
  });
  const rise = quantity(magnitude, stepUnit(context, y.unit));
  const step = runOf(context, place.unit, y.unit);
  const run = quantity(rescale(work, ONE, differenceUnit(place.unit), step), step);
  return finished(context, operate(context, "/", asSpread(rise), operate(context, "^", run, quantity(integer(order)))));
}

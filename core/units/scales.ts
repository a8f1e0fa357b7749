/** Conversion between units of one dimension, through temperature scales and logarithmic ones. */
import { growthCurve, logarithmCurve } from "../numbers/curves";
import { ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { FIGURES } from "../numbers/figures";
import { divideReals, type Real, signOf, subtractReals } from "../numbers/real";
import { add, divide, multiply, realValued, type Scalar, subtract } from "../numbers/scalar";
import * as tower from "../numbers/tower";
import type { Work } from "../numbers/work";
import { factorBetween, factorOf, type Product, soleUnit } from "./product";
import type { LogarithmicScale, Unit } from "./unit";

/** The scale that a quantity in this unit is a reading on. Inside a compound unit there is none. */
export function scaleOf(product: Product): Unit["scale"] {
  return soleUnit(product)?.scale;
}

/** A defined factor limits no significant figures, even where it was measured. */
function scaled(work: Work, magnitude: Scalar, factor: tower.RealValued): Scalar {
  const isBare = magnitude.type === "figures" && factor.type === "uncertain";
  return multiply(work, magnitude, isBare ? FIGURES.lift(factor.value) : factor);
}

/** Converts by size alone, as for a difference. */
export function rescale(work: Work, magnitude: Scalar, from: Product, to: Product): Scalar {
  return scaled(work, magnitude, factorBetween(work, from, to));
}

function requireAboveAbsoluteZero(work: Work, absolute: Scalar, { type }: NonNullable<Unit["scale"]>): Scalar {
  const [lowest] = tower.endsOf(realValued(work, absolute, `A ${type} reading cannot be complex`));
  if (signOf(work, lowest) < 0) throw new Failure("domain", `This ${type} is below absolute zero`);
  return absolute;
}

/** The magnitude in base units, counted from the true zero. */
export function toBase(work: Work, magnitude: Scalar, unit: Product): Scalar {
  const scale = scaleOf(unit);
  const factor = factorOf(work, unit);
  if (!scale) return scaled(work, magnitude, factor);
  if (scale.type !== "logarithmic") {
    return requireAboveAbsoluteZero(work, add(work, multiply(work, magnitude, factor), scale.zero), scale);
  }
  const steps = realValued(work, divide(work, subtract(work, magnitude, scale.origin), scale.step));
  return multiply(work, tower.apply(work, growthCurve(scale.base), steps), factor);
}

/** step × log(ratio) + origin */
export function toLevel(work: Work, ratio: Scalar, scale: LogarithmicScale): Scalar {
  const real = realValued(work, ratio);
  if (signOf(work, tower.endsOf(real)[0]) <= 0) {
    throw new Failure("domain", "Only a quantity above zero has a place on a logarithmic scale");
  }
  return add(work, multiply(work, tower.apply(work, logarithmCurve(scale.base), real), scale.step), scale.origin);
}

export function fromBase(work: Work, magnitude: Scalar, unit: Product): Scalar {
  const scale = scaleOf(unit);
  const fromZero = scale && scale.type !== "logarithmic" ? subtract(work, magnitude, scale.zero) : magnitude;
  const linear = scaled(work, fromZero, tower.divide(work, ONE, factorOf(work, unit)));
  return scale?.type === "logarithmic" ? toLevel(work, linear, scale) : linear;
}

/** What the zero of one temperature unit reads as in another. */
export function temperatureOffset(work: Work, from: Product, to: Product): Real {
  const [source, target] = [scaleOf(from), scaleOf(to)].map((scale) =>
    scale && scale.type !== "logarithmic" ? scale.zero : ZERO,
  ) as [Real, Real];
  return divideReals(work, subtractReals(work, source, target), tower.centerOf(factorOf(work, to)));
}

export function convertMagnitude(work: Work, magnitude: Scalar, from: Product, to: Product): Scalar {
  const source = scaleOf(from);
  const target = scaleOf(to);
  if (!source && !target) return rescale(work, magnitude, from, to);
  if (
    source?.type === "logarithmic" &&
    target?.type === "logarithmic" &&
    source.step.numerator === target.step.numerator
  ) {
    // Between like levels the change is an offset, which keeps exact numbers exact.
    const offset = toLevel(work, factorBetween(work, from, to), target);
    return add(work, subtract(work, magnitude, source.origin), offset);
  }
  const base = toBase(work, magnitude, from);
  if ((source ?? target)?.type === "logarithmic") return fromBase(work, base, to);
  if (target) requireAboveAbsoluteZero(work, base, target);
  // In one step, so that significant figures are not counted on the kelvins between.
  return add(work, rescale(work, magnitude, from, to), temperatureOffset(work, from, to));
}

/** Elementary functions of balls: reduce the argument, sum a series, and widen the error by the slope. */
import type Decimal from "decimal.js";
import { type Ball, combine, fromScaled, isClearOfZero, magnitudeOf, rounded, unknownBall } from "./ball";
import { costOfDigits, floorDivide, integerRoot, powerOfTen } from "./integer";
import { LIMITS, pastLimit } from "./limits";
import {
  fixedArctangent,
  fixedExponential,
  fixedLogarithm,
  fixedLogarithmOfTen,
  fixedPi,
  fixedSine,
  lostPlaces,
} from "./series";
import type { Work } from "./work";

/** A tenth more, in logarithms: what a slope can grow by inside a ball that is clear of zero. */
const SLOPE_MARGIN = 0.1;

/** Places for a series whose result is to be right to 10^-precision. */
function placesFor(precision: number): number {
  return precision + lostPlaces(2 * precision + 40);
}

/** value × 10^places, cut to a whole number. */
export function toScaled(work: Work, value: Decimal, places: number): bigint {
  const length = value.e + places + 1;
  if (length <= 0 || value.isZero()) return 0n;
  work.spend(10 + 4 * costOfDigits(length));
  const [mantissa = ""] = value.abs().toExponential().split("e");
  return BigInt(value.s) * BigInt(mantissa.replace(".", "").slice(0, length).padEnd(length, "0"));
}

export function squareRootBall(work: Work, precision: number, x: Ball): Ball {
  if (!isClearOfZero(x)) return unknownBall(work);
  const places = precision + 2 - Math.floor(x.middle.e / 2);
  const middle = fromScaled(work, integerRoot(work, toScaled(work, x.middle, 2 * places), 2), -places, precision);
  return rounded(middle, combine(x.error - magnitudeOf(middle), 1 - places), precision);
}

export function exponentialBall(work: Work, precision: number, x: Ball): Ball {
  if (isClearOfZero(x) && x.middle.e > Math.log10(LIMITS.magnitude)) throw pastLimit("magnitude");
  if (x.error > -1) return unknownBall(work);
  const places = placesFor(precision) + 12;
  const scaled = toScaled(work, x.middle, places);
  const ten = fixedLogarithmOfTen(work, places);
  const decades = floorDivide(scaled, ten);
  const mantissa = fixedExponential(work, scaled - decades * ten, places);
  const middle = fromScaled(work, mantissa, Number(decades) - places, precision);
  return rounded(middle, magnitudeOf(middle) + combine(x.error + SLOPE_MARGIN, -precision), precision);
}

export function logarithmBall(work: Work, precision: number, x: Ball): Ball {
  if (!isClearOfZero(x)) return unknownBall(work);
  const places = placesFor(precision) + 12;
  const decades = x.middle.e;
  const ofMantissa = fixedLogarithm(work, toScaled(work, x.middle, places - decades), places);
  const middle = fromScaled(work, ofMantissa + BigInt(decades) * fixedLogarithmOfTen(work, places), -places, precision);
  return rounded(middle, combine(x.error - magnitudeOf(x.middle) + SLOPE_MARGIN, -precision), precision);
}

export function sineBall(work: Work, precision: number, x: Ball): Ball {
  if (x.error > 0) return unknownBall(work);
  const places = placesFor(precision);
  const extra = Math.max(0, x.middle.e) + 2;
  const reduced = toScaled(work, x.middle, places + extra) % (2n * fixedPi(work, places + extra));
  const middle = fromScaled(work, fixedSine(work, reduced / powerOfTen(extra), places), -places, precision);
  return rounded(middle, combine(x.error, -precision), precision);
}

export function arctangentBall(work: Work, precision: number, x: Ball): Ball {
  const places = placesFor(precision);
  const middle = fromScaled(work, fixedArctangent(work, toScaled(work, x.middle, places), places), -places, precision);
  const flattening = isClearOfZero(x) ? Math.max(0, 2 * magnitudeOf(x.middle) - SLOPE_MARGIN) : 0;
  return rounded(middle, combine(x.error - flattening, -precision), precision);
}

/** Numbers that a method has found only to within an error, which then limits the digits that are shown. */
import { approximate, ballOf } from "../numbers/approximate";
import { combine, magnitudeOf } from "../numbers/ball";
import { ZERO } from "../numbers/exact";
import { scaledReal } from "../numbers/powers";
import { type Real, signOf } from "../numbers/real";
import type { Work } from "../numbers/work";

/** log₁₀ of the size, roughly, and so also for a number with hardly a certain digit. -Infinity for zero. */
export function sizeOf(work: Work, value: Real): number {
  return signOf(work, value) === 0 ? -Infinity : magnitudeOf(ballOf(work, value).middle);
}

/** Whether it is known to so few digits that its error may show in what is made from it. */
export function isVague(work: Work, value: Real): boolean {
  const { middle, error } = ballOf(work, value, 60);
  return error > magnitudeOf(middle) - 25 && error > -50;
}

/** Known to 10^error. What is not far enough above that to have a certain digit is zero. */
export function knownWithin(work: Work, value: Real, error: number): Real {
  const size = sizeOf(work, value);
  const [center, radius] = size > error + 2.5 ? [value, error] : [ZERO, combine(size, error)];
  return approximate(work, (_work, _precision, ball) => ({ ...ball, error: combine(ball.error, radius) }), [center]);
}

/** A short decimal near it, which is quick to calculate with and has no history. */
export function shortened(work: Work, value: Real, significant = 50): Real {
  if (signOf(work, value) === 0) return ZERO;
  const { middle } = ballOf(work, value, significant + 25);
  const [mantissa = ""] = middle.toExponential(significant - 1).split("e");
  const rounded = middle.toSignificantDigits(significant);
  return scaledReal(work, BigInt(mantissa.replace(".", "")), rounded.e - significant + 1);
}

/**
 * The density and the areas of Student's t distribution with ν degrees of freedom. Without ν it is the standard normal
 * distribution, which is its limit. Here t is never negative.
 */
import { type Ball, combine, isClearOfZero, magnitudeOf, unknownBall } from "./ball";
import { Balls, greatestSize, pointAt, relativeError, widened } from "./balls";
import { logGamma } from "./gamma-balls";
import { hypergeometricSum, SERIES_GUARD } from "./hypergeometric";
import type { Work } from "./work";

/** The area from 0 to t, or the area beyond t. The two add up to a half. */
export type Area = "center" | "tail";

/** The precision at which the search for a quantile begins. */
const ROUGH_DIGITS = 30;

/** Whether the sizes of both are known. */
export function areClear(t: Ball, freedom: Ball | undefined): boolean {
  return (t.error === -Infinity || isClearOfZero(t)) && (!freedom || isClearOfZero(freedom));
}

/** (ν/2) ln(1 + t²/ν), roughly. The tail is less than e to minus this, and not by many digits. */
export function decayOf(t: Ball, freedom: Ball | undefined): number {
  const square = 2 * magnitudeOf(t.middle);
  const size = freedom ? magnitudeOf(freedom.middle) : Infinity;
  const excess = square - size;
  if (excess < -15) return 10 ** square / 2;
  return (10 ** size / 2) * (excess > 15 ? excess * Math.LN10 : Math.log1p(10 ** excess));
}

/** log₁₀ of a bound on how many times a small relative change of t or ν grows in the density or in an area. */
function sensitivityOf(t: Ball, freedom: Ball | undefined): number {
  return Math.log10(20 * (decayOf(t, freedom) + 1));
}

/** The digits that cancel where ν is very large or very small. */
function guardFor(freedom: Ball | undefined): number {
  return SERIES_GUARD + (freedom ? Math.abs(freedom.middle.e) : 0);
}

/**
 * The formulas cancel, which would magnify the errors of t and ν. So they are given the middles, and this gives a
 * function that adds what those errors can really do to a result.
 */
function wideningFor(work: Work, t: Ball, freedom: Ball | undefined): (ball: Ball) => Ball {
  const share = combine(relativeError(t), freedom ? relativeError(freedom) : -Infinity) + sensitivityOf(t, freedom);
  return (ball) => (share < -1 ? widened(ball, greatestSize(ball) + share) : unknownBall(work));
}

function densityAt(balls: Balls, square: Ball, freedom: Ball | undefined): Ball {
  if (!freedom)
    return balls.divide(balls.exponential(balls.multiply(square, -0.5)), balls.squareRoot(balls.timesPi(2)));
  const half = balls.multiply(freedom, 0.5);
  const power = balls.add(half, 0.5);
  const fall = balls.multiply(power, balls.logarithm(balls.add(1, balls.divide(square, freedom))));
  const height = balls.subtract(logGamma(balls, power), logGamma(balls, half));
  return balls.divide(balls.exponential(balls.subtract(height, fall)), balls.squareRoot(balls.timesPi(freedom)));
}

export function densityBall(work: Work, precision: number, t: Ball, freedom: Ball | undefined): Ball {
  if (!areClear(t, freedom)) return unknownBall(work);
  const balls = new Balls(work, precision + guardFor(freedom));
  const square = balls.multiply(pointAt(t.middle), pointAt(t.middle));
  return wideningFor(work, t, freedom)(densityAt(balls, square, freedom && pointAt(freedom.middle)));
}

/** t f(t) ₂F₁((ν + 1)/2, 1; 3/2; t² / (ν + t²)), whose terms are positive. `inverse` is 1/ν. */
function centerAt(balls: Balls, t: Ball, square: Ball, inverse: Ball, density: Ball): Ball {
  const third = balls.divide(square, balls.multiply(3, balls.add(1, balls.multiply(square, inverse))));
  const [first, rise] = [balls.add(1, inverse), balls.multiply(2, inverse)];
  const sum = hypergeometricSum(balls, balls.multiply(third, first), balls.multiply(third, rise), balls.divide(2, 3));
  return balls.multiply(balls.multiply(t, density), sum);
}

/** (1/t + t/ν) f(t) ₂F₁(1/2, 1; ν/2 + 1; −ν/t²), whose terms alternate, and fall at least as far as the tail does. */
function tailAt(balls: Balls, t: Ball, square: Ball, inverse: Ball, density: Ball): Ball {
  const twice = balls.multiply(2, inverse);
  const scale = balls.add(1, twice);
  const first = balls.divide(-1, balls.multiply(scale, square));
  const sum = hypergeometricSum(balls, first, balls.multiply(2, first), balls.divide(twice, scale));
  return balls.multiply(balls.multiply(balls.add(balls.divide(1, t), balls.multiply(t, inverse)), density), sum);
}

function areaAndDensity(work: Work, precision: number, area: Area, t: Ball, freedom: Ball | undefined): [Ball, Ball] {
  const tailDigits = Math.ceil(decayOf(t, freedom) / Math.LN10);
  const isFarOut = !!freedom && 2 * magnitudeOf(t.middle) - magnitudeOf(freedom.middle) > 0.47;
  const summed: Area = isFarOut || tailDigits > precision + 2 ? "tail" : "center";
  const balls = new Balls(work, precision + guardFor(freedom) + (summed === "center" ? tailDigits : 0));
  const [point, degrees] = [pointAt(t.middle), freedom && pointAt(freedom.middle)];
  const square = balls.multiply(point, point);
  const density = densityAt(balls, square, degrees);
  const inverse = degrees ? balls.divide(1, degrees) : balls.of(0);
  const sum = (summed === "tail" ? tailAt : centerAt)(balls, point, square, inverse, density);
  const widen = wideningFor(work, t, freedom);
  return [widen(summed === area ? sum : balls.subtract(0.5, sum)), widen(density)];
}

export function areaBall(work: Work, precision: number, area: Area, t: Ball, freedom: Ball | undefined): Ball {
  return areClear(t, freedom) ? areaAndDensity(work, precision, area, t, freedom)[0] : unknownBall(work);
}

/** An area that is to be taken from 1, and so needs fewer digits by as many as it has leading zeros. */
export const areaBesideOneBall: typeof areaBall = (work, precision, area, t, freedom) => {
  const zeros = areClear(t, freedom) ? Math.floor(decayOf(t, freedom) / Math.LN10) : 0;
  return areaBall(work, Math.max(precision - zeros, 10), area, t, freedom);
};

/** The t at which the bound of `decayOf` is this tail. The true one is less. */
function beyondTail(work: Work, tail: Ball, freedom: Ball | undefined): Ball {
  const balls = new Balls(work, ROUGH_DIGITS + guardFor(freedom));
  const square = balls.multiply(-2, balls.logarithm(balls.multiply(2, pointAt(tail.middle))));
  if (!freedom) return balls.squareRoot(square);
  const degrees = pointAt(freedom.middle);
  return balls.squareRoot(balls.multiply(degrees, balls.subtract(balls.exponential(balls.divide(square, degrees)), 1)));
}

/**
 * The t at which an area has a size of at most a quarter. The logarithm of either area is concave in that of t, so
 * Newton's method on those cannot overshoot from where the area is too small.
 */
export function quantileBall(work: Work, precision: number, area: Area, size: Ball, freedom: Ball | undefined): Ball {
  if (!areClear(size, freedom)) return unknownBall(work);
  const direction = area === "center" ? 1 : -1;
  let t = pointAt((area === "center" ? size : beyondTail(work, size, freedom)).middle);
  for (let digits = Math.min(ROUGH_DIGITS, precision); ; ) {
    const balls = new Balls(work, digits + 5);
    const [reached, density] = areaAndDensity(work, digits, area, t, freedom);
    const slope = balls.multiply(direction, balls.multiply(t, density));
    const step = balls.divide(balls.subtract(size, reached), slope);
    if (step.error === Infinity) return step;
    // The share by which the density can change along the step, and so the share by which the step can be wrong.
    const drift = sensitivityOf(t, freedom) + greatestSize(step);
    const isSettled = !isClearOfZero(step) || drift + greatestSize(step) < Math.max(step.error, -digits);
    if (isSettled && drift > -1) return unknownBall(work);
    if (isSettled) {
      const root = balls.multiply(t, balls.add(1, widened(step, drift + greatestSize(step))));
      if (digits === precision) return root;
      [t, digits] = [pointAt(root.middle), Math.min(2 * digits - 10, precision)];
    } else {
      const leap = balls.multiply(balls.logarithm(balls.divide(size, reached)), balls.divide(reached, slope));
      t = pointAt(balls.multiply(t, balls.exponential(pointAt(leap.middle))).middle);
    }
  }
}

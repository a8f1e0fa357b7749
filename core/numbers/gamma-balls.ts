/** ln|Γ| by Stirling's series, its slope ψ, and the points where that is zero. */
import { type Ball, combine, exactBall, isClearOfZero, magnitudeOf, rounded, unknownBall } from "./ball";
import { absoluteBall, Balls, greatestSize, pointAt, widened } from "./balls";
import { integer } from "./exact";
import { costOfDigits, logarithmOf, powerOfTen } from "./integer";
import type { Work } from "./work";

const GUARD = 8;

/** The sizes of B₂ₖ / (2k (2k − 1)) as fractions, from the tangent numbers by Knuth and Buckholtz's recurrence. */
function* stirlingCoefficients(work: Work): Generator<[above: bigint, below: bigint]> {
  const column = [1n];
  for (let k = 1; ; k++) {
    const power = 4n ** BigInt(k);
    yield [column.at(-1) as bigint, BigInt(2 * k - 1) * power * (power - 1n)];
    work.spend(k * (0.15 + k / 400));
    for (let row = 0, last = 0n; row <= k; row++) {
      last = BigInt(k - row) * (column[row] ?? 0n) + BigInt(k - row + 2) * last;
      column[row] = last;
    }
  }
}

/** 1/(12 z) − 1/(360 z³) + …, for z of at least the precision. What is left is less than the first term left out. */
function stirlingSeries(balls: Balls, z: Ball): Ball {
  const { work, precision } = balls;
  const reciprocal = balls.divide(1, z);
  const [one, inverse] = [powerOfTen(precision), balls.toFixed(reciprocal)];
  const square = (inverse * inverse) / one;
  let [term, sum, count, lastAbove, lastBelow] = [inverse, 0n, 0, 1n, 1n];
  for (const [above, below] of stirlingCoefficients(work)) {
    work.spend(4 * costOfDigits(2 * precision));
    term = (term * above * lastBelow * (count++ === 0 ? one : -square)) / (below * lastAbove * one);
    if (term === 0n) break;
    [sum, lastAbove, lastBelow] = [sum + term, above, below];
  }
  return balls.fromFixed(sum, combine(reciprocal.error, -precision) + Math.log10(5 * count));
}

/** x (x + 1) … (x + count − 1), for x of at least −1/2. */
function risingProduct(balls: Balls, x: Ball, count: number): Ball {
  const { work, precision } = balls;
  const share = combine(x.error, -precision) + Math.log10(5 * count);
  if (share > -2) return unknownBall(work);
  work.spend(count * 2 * costOfDigits(2 * precision));
  const one = powerOfTen(precision);
  let [product, factor] = [one, balls.toFixed(x)];
  for (let index = 1; index < count; index++) {
    factor += one;
    product = (product * factor) / one;
  }
  return balls.multiply(x, balls.fromFixed(product, logarithmOf(product) - precision + share));
}

/** x less the whole number that is nearest to its middle. */
function offsetFromWhole(balls: Balls, x: Ball): Ball {
  return balls.subtract(x, pointAt(x.middle.round()));
}

/** ln|Γ(x)|. It loses a few digits of the precision. */
export function logGamma(balls: Balls, x: Ball): Ball {
  if (x.middle.lessThan(-0.5)) {
    // Γ(x) Γ(1 − x) = π / sin(π x)
    const sine = absoluteBall(balls.sine(balls.timesPi(offsetFromWhole(balls, x))));
    return balls.subtract(balls.logarithm(balls.timesPi(balls.divide(1, sine))), logGamma(balls, balls.subtract(1, x)));
  }
  const shift = Math.max(0, Math.ceil(balls.precision - x.middle.toNumber()));
  const z = balls.add(x, shift);
  const main = balls.subtract(balls.multiply(balls.subtract(z, 0.5), balls.logarithm(z)), z);
  const product = shift > 0 ? absoluteBall(risingProduct(balls, x, shift)) : 1;
  const factor = balls.logarithm(balls.divide(balls.squareRoot(balls.timesPi(2)), product));
  return balls.add(balls.add(main, factor), stirlingSeries(balls, z));
}

export function logGammaBall(work: Work, precision: number, x: Ball): Ball {
  return logGamma(new Balls(work, precision + GUARD), x);
}

/** ψ(x), as the slope of a chord so short that ψ cannot change along it: ψ′ < 3/d² + 1/d, at d from a pole. */
export function digammaBall(work: Work, precision: number, x: Ball): Ball {
  const balls = new Balls(work, 2 * (precision + GUARD));
  const fromPole = x.middle.isPositive() ? x : offsetFromWhole(balls, x);
  if (!isClearOfZero(fromPole)) return unknownBall(work);
  const distance = magnitudeOf(fromPole.middle);
  const start = pointAt(x.middle);
  const step = pointAt(new (work.decimal(1))(`1e${Math.floor(distance) - precision}`));
  const rise = balls.subtract(logGamma(balls, balls.add(start, step)), logGamma(balls, start));
  const bend = combine(0.6 - 2 * distance, 0.1 - distance);
  return widened(balls.divide(rise, step), bend + combine(x.error, magnitudeOf(step.middle)));
}

/** The zero of ψ next above a pole, by the secant method. Around each, ψ′ > 1/2, so ψ itself bounds the error. */
export function turningPointBall(work: Work, precision: number, pole: bigint): Ball {
  const digits = precision + Math.ceil(logarithmOf(1n - pole));
  const balls = new Balls(work, digits);
  const origin = exactBall(work, integer(pole), digits);
  const guess =
    pole === 0n ? 1.46 : Math.atan(Math.PI / (Math.LN10 * logarithmOf(1n - 2n * pole) - Math.LN2)) / Math.PI;
  const sample = (point: Ball): [Ball, Ball] => [
    pointAt(point.middle),
    digammaBall(work, digits, pointAt(point.middle)),
  ];
  let [before, slopeBefore] = sample(balls.add(origin, 0.999 * guess));
  let [point, slope] = sample(balls.add(origin, guess));
  while (magnitudeOf(slope.middle) > GUARD / 2 - precision) {
    const run = balls.divide(balls.subtract(point, before), balls.subtract(slope, slopeBefore));
    if (run.error === Infinity) break;
    [before, slopeBefore] = [point, slope];
    [point, slope] = sample(balls.subtract(point, balls.multiply(slope, run)));
  }
  const hasStayed = Math.abs(balls.subtract(point, origin).middle.toNumber() - guess) < guess / 2;
  return hasStayed ? rounded(point.middle, greatestSize(slope) + 0.4, digits) : unknownBall(work);
}

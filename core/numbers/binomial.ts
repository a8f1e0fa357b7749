/** The binomial distribution: k successes in n trials, each with the probability p. */
import { approximate } from "./approximate";
import { type Ball, exactBall, unknownBall } from "./ball";
import { Balls, greatestSize, pointAt, relativeError, widened } from "./balls";
import { NEGLIGIBLE_DECAY, nearlyOne, quantileCurve } from "./bell";
import { digitsOf, type Exact, integer, ONE, ratio, ZERO } from "./exact";
import { Failure } from "./failure";
import { logGammaReal } from "./gamma";
import { hypergeometricSum, SERIES_GUARD } from "./hypergeometric";
import { costOfCommonDivisor, costOfDigits, logarithmOf } from "./integer";
import type { Curve } from "./layer";
import { exponentialReal, logarithmReal, squareRootReal } from "./powers";
import {
  addReals,
  compareReals,
  divideReals,
  floorReal,
  isRational,
  multiplyReals,
  type Real,
  signOf,
  subtractReals,
} from "./real";
import { toDouble } from "./rounding";
import type { Work } from "./work";

/** The most digits in the denominator of a result that is kept exact. */
const EXACT_DIGITS = 1_000;

/** 1 − p. Fails unless p is a probability. */
function complementOf(work: Work, p: Real): Real {
  const q = subtractReals(work, ONE, p);
  if (signOf(work, p) < 0 || signOf(work, q) < 0)
    throw new Failure("domain", "A probability must be from 0 to 1, as 0.3 or 30% is");
  return q;
}

/** The number of successes where that is certain. */
function certainCount(work: Work, n: bigint, p: Real, q: Real): bigint | undefined {
  return signOf(work, p) === 0 ? 0n : signOf(work, q) === 0 ? n : undefined;
}

/** The probability of `first` to `last` successes, where it is a fraction of modest size. */
function exactSum(work: Work, first: bigint, last: bigint, n: bigint, p: Real): Exact | undefined {
  const digits = isRational(p) ? Number(n) * digitsOf(p) : Infinity;
  if (!isRational(p) || digits > EXACT_DIGITS) return undefined;
  work.spend(Number(last + 2n) * (0.2 + costOfDigits(digits) / 4) + costOfCommonDivisor(digits));
  const failure = p.denominator - p.numerator;
  let [term, sum] = [failure ** n, 0n];
  for (let k = 0n; k <= last; k++) {
    if (k >= first) sum += term;
    term = (term * ((n - k) * p.numerator)) / ((k + 1n) * failure);
  }
  return ratio(sum, p.denominator ** n);
}

function logMass(work: Work, k: bigint, n: bigint, p: Real, q: Real): Real {
  const logFactorial = (count: bigint): Real => logGammaReal(work, integer(count + 1n));
  const share = (count: bigint, chance: Real): Real =>
    subtractReals(work, multiplyReals(work, integer(count), logarithmReal(work, chance)), logFactorial(count));
  return addReals(work, logFactorial(n), addReals(work, share(k, p), share(n - k, q)));
}

function mass(work: Work, k: bigint, n: bigint, p: Real): Real {
  const q = complementOf(work, p);
  if (k < 0n || k > n) return ZERO;
  const certain = certainCount(work, n, p, q);
  if (certain !== undefined) return k === certain ? ONE : ZERO;
  return exactSum(work, k, k, n, p) ?? exponentialReal(work, logMass(work, k, n, p, q));
}

/** The probability of at most k successes over that of just k: a polynomial of degree k in the odds of failure. */
function tailRatioBall(work: Work, precision: number, k: bigint, n: bigint, odds: Ball): Ball {
  const share = relativeError(odds) + logarithmOf(2n * k);
  if (share > -1) return unknownBall(work);
  const balls = new Balls(work, precision + SERIES_GUARD);
  const fall = exactBall(work, ratio(1n, n - k + 1n), balls.precision);
  const step = balls.multiply(pointAt(odds.middle), fall);
  const first = balls.multiply(step, exactBall(work, integer(k), balls.precision));
  const sum = hypergeometricSum(balls, first, balls.subtract(0, step), fall);
  return widened(sum, greatestSize(sum) + share);
}

/** The probability of at most k successes, for a k that is not above the likeliest. */
function lowerTail(work: Work, k: bigint, n: bigint, p: Real, q: Real, logOfLast: Real): Real {
  const last = exponentialReal(work, logOfLast);
  if (k === 0n) return last;
  const odds = divideReals(work, q, p);
  const sum = approximate(work, (inner, precision, ball) => tailRatioBall(inner, precision, k, n, ball), [odds]);
  return multiplyReals(work, last, sum);
}

function cumulative(work: Work, k: bigint, n: bigint, p: Real): Real {
  const q = complementOf(work, p);
  if (k < 0n || k >= n) return k < 0n ? ZERO : ONE;
  const certain = certainCount(work, n, p, q);
  if (certain !== undefined) return k < certain ? ZERO : ONE;
  const exact = exactSum(work, 0n, k, n, p);
  if (exact) return exact;
  if (work.quietly(() => compareReals(work, ratio(k + 1n, n + 1n), p)) <= 0)
    return lowerTail(work, k, n, p, q, logMass(work, k, n, p, q));
  const failures = n - k - 1n;
  const logOfLast = logMass(work, failures, n, q, p);
  if (toDouble(work, logOfLast) < -NEGLIGIBLE_DECAY) return nearlyOne(work);
  return subtractReals(work, ONE, lowerTail(work, failures, n, q, p, logOfLast));
}

/** p ↦ the probability of just k successes. */
export function binomialMassCurve(k: bigint, n: bigint): Curve {
  return {
    at: (work, p) => mass(work, k, n, p),
    slope: (work, p) =>
      multiplyReals(work, integer(n), subtractReals(work, mass(work, k - 1n, n - 1n, p), mass(work, k, n - 1n, p))),
    turns: (work, low, high) =>
      (n > 0n ? [ratio(k, n)] : []).filter(
        (peak) => compareReals(work, low, peak) < 0 && compareReals(work, peak, high) < 0,
      ),
  };
}

/** p ↦ the probability of at most k successes. */
export function binomialCumulativeCurve(k: bigint, n: bigint): Curve {
  return {
    at: (work, p) => cumulative(work, k, n, p),
    slope: (work, p) => multiplyReals(work, integer(-n), mass(work, k, n - 1n, p)),
  };
}

/** The least k from 0 on for which the probability of at most k successes reaches a level. */
export function binomialQuantile(work: Work, level: Real, n: bigint, p: Real): bigint {
  const [q, rest] = [complementOf(work, p), complementOf(work, level)];
  if (signOf(work, level) === 0 || signOf(work, p) === 0) return 0n;
  if (signOf(work, rest) === 0 || signOf(work, q) === 0) return n;
  const mean = multiplyReals(work, integer(n), p);
  const deviation = squareRootReal(work, multiplyReals(work, mean, q));
  const guess = work.quietly(() =>
    floorReal(work, addReals(work, mean, multiplyReals(work, deviation, quantileCurve().at(work, level)))),
  );
  // Strides that double from the normal approximation, and halving once they have passed the answer.
  let [short, enough] = [-1n, n];
  const start = guess.numerator < 0n ? 0n : guess.numerator < n ? guess.numerator : n - 1n;
  for (let k = start, stride = 1n; enough - short > 1n; stride *= 2n) {
    if (k <= short || k >= enough) k = (short + enough) / 2n;
    if (compareReals(work, cumulative(work, k, n, p), level) >= 0) [enough, k] = [k, k - stride];
    else [short, k] = [k, k + stride];
  }
  return enough;
}

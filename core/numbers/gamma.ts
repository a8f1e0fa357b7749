/** The gamma function and its logarithm. */
import { approximate } from "./approximate";
import { CEILING } from "./curves";
import { type Exact, integer, PI, ratio } from "./exact";
import { Failure } from "./failure";
import { digammaBall, logGammaBall, turningPointBall } from "./gamma-balls";
import { absolute, costOfCommonDivisor, costOfDigits } from "./integer";
import type { Curve } from "./layer";
import { exponentialReal, logarithmReal } from "./powers";
import {
  compareReals,
  floorReal,
  fromSignedSquare,
  isInteger,
  isRational,
  multiplyReals,
  negateReal,
  type Real,
  signOf,
} from "./real";
import { realValued, type Scalar } from "./scalar";
import { apply } from "./tower";
import type { Work } from "./work";

/** Γ of this is the last with no more than 100,000 digits. */
const LARGEST_WHOLE = 25_206n;
/** Up to this, an exact factorial is a quicker way than the series. */
const LARGEST_SHORTCUT = 100n;

/** first (first + step) (first + 2 step) …, in halves, so that the long products are few. */
function progression(first: bigint, step: bigint, count: bigint): bigint {
  if (count < 2n) return count === 1n ? first : 1n;
  const half = count / 2n;
  return progression(first, step, half) * progression(first + half * step, step, count - half);
}

function ofWhole(work: Work, x: bigint): Exact {
  work.spend(Number(x) / 4 + 4 * costOfDigits(Number(x) * String(x).length));
  return integer(progression(1n, 1n, x - 1n));
}

/** Γ(n + 1/2) */
function ofHalf(work: Work, n: bigint): Real {
  const count = absolute(n);
  work.spend(Number(count) / 4 + costOfCommonDivisor(Number(count)));
  const odd = progression(1n, 2n, count);
  return multiplyReals(work, n < 0n ? ratio((-2n) ** count, odd) : ratio(odd, 2n ** count), fromSignedSquare(work, PI));
}

/** The sign of Γ(x). Fails at a pole. */
export function signOfGamma(work: Work, x: Real): number {
  if (signOf(work, x) > 0) return 1;
  const below = floorReal(work, x);
  if (compareReals(work, x, below) === 0)
    throw new Failure("domain", "The gamma function has a pole at zero and at each negative whole number");
  return below.numerator % 2n === 0n ? 1 : -1;
}

/** ln|Γ(x)| */
export function logGammaReal(work: Work, x: Real): Real {
  signOfGamma(work, x);
  if (isInteger(x) && x.numerator <= LARGEST_SHORTCUT) return logarithmReal(work, ofWhole(work, x.numerator));
  return approximate(work, logGammaBall, [x]);
}

function gammaReal(work: Work, x: Real): Real {
  const sign = signOfGamma(work, x);
  if (isInteger(x) && x.numerator <= LARGEST_WHOLE) return ofWhole(work, x.numerator);
  if (isRational(x) && x.denominator === 2n && absolute(x.numerator) < 2n * LARGEST_SHORTCUT)
    return ofHalf(work, (x.numerator - 1n) / 2n);
  const size = exponentialReal(work, approximate(work, logGammaBall, [x]));
  return sign < 0 ? negateReal(work, size) : size;
}

function digamma(work: Work, x: Real): Real {
  return approximate(work, digammaBall, [x]);
}

/** ψ rises from one pole to the next, so there is one turning point between them. */
function turns(work: Work, low: Real, high: Real): Real[] {
  const isPositive = signOf(work, low) > 0;
  if (!isPositive && compareReals(work, CEILING.at(work, low), high) <= 0)
    throw new Failure("domain", "The gamma function has a pole in this interval: the result has no bounds");
  if (signOf(work, digamma(work, low)) >= 0 || signOf(work, digamma(work, high)) <= 0) return [];
  const pole = isPositive ? 0n : floorReal(work, low).numerator;
  return [approximate(work, (inner, precision) => turningPointBall(inner, precision, pole), [])];
}

const GAMMA: Curve = {
  at: gammaReal,
  slope: (work, x) => multiplyReals(work, gammaReal(work, x), digamma(work, x)),
  turns,
};

export const LOG_GAMMA: Curve = { at: logGammaReal, slope: digamma, turns };

export function gammaOf(work: Work, value: Scalar): Scalar {
  return apply(work, GAMMA, realValued(work, value, "The gamma function needs a real number, not a complex one"));
}

/** Powers and logarithms of real numbers. */
import { approximate } from "./approximate";
import { powerBall } from "./ball";
import { exponentialBall, logarithmBall, squareRootBall } from "./ball-functions";
import { decimal, type Exact, integer, ONE, powerExact, ratio, rootExact, TEN, ZERO } from "./exact";
import { Failure } from "./failure";
import { absolute, isSafe } from "./integer";
import { LIMITS, pastLimit } from "./limits";
import {
  absoluteReal,
  divideReals,
  divisionByZero,
  fromSignedSquare,
  isExactlyOne,
  isExactlyZero,
  isInteger,
  isRational,
  multiplyReals,
  negateReal,
  type Real,
  signOf,
  subtractReals,
} from "./real";
import { toDouble } from "./rounding";
import { statedPower } from "./stated";
import type { Work } from "./work";

/** digits × 10^exponent, approximate where it has too many digits to be exact. */
export function scaledReal(work: Work, digits: bigint, exponent: number): Real {
  if (Math.abs(exponent) < 400) return decimal(digits, exponent);
  if (Math.abs(exponent) > LIMITS.magnitude) throw pastLimit("magnitude");
  return multiplyReals(work, integer(digits), powerReal(work, TEN, integer(exponent)));
}

export function exponentialReal(work: Work, x: Real): Real {
  return isExactlyZero(x) ? ONE : approximate(work, exponentialBall, [x], { logarithm: x });
}

export function logarithmReal(work: Work, x: Real): Real {
  if (signOf(work, x) <= 0) throw new Failure("domain", "Zero and negative numbers have no real logarithm");
  if (isExactlyOne(x)) return ZERO;
  return (x.type === "approximate" && x.logarithm) || approximate(work, logarithmBall, [x]);
}

/** Exact where `x` is a power of the base, or of one of its first few roots. */
export function logarithmToBase(work: Work, x: Real, base: Real): Real {
  const quotient = divideReals(work, logarithmReal(work, x), logarithmReal(work, base));
  if (quotient.type === "exact" || base.type !== "exact") return quotient;
  const sixtieths = toDouble(work, quotient) * 60;
  if (!(Math.abs(sixtieths - Math.round(sixtieths)) < 1e-6)) return quotient;
  const guess = ratio(BigInt(Math.round(sixtieths)), 60n);
  return isExactlyZero(subtractReals(work, powerReal(work, base, guess), x)) ? guess : quotient;
}

export function squareRootReal(work: Work, x: Real): Real {
  const sign = signOf(work, x);
  if (sign < 0) throw new Failure("domain", "A negative number has no real square root");
  if (sign === 0) return zeroLike(work, x);
  return x.type === "exact" ? fromSignedSquare(work, x) : approximate(work, squareRootBall, [x]);
}

/** The result for an argument that is zero, or only taken as zero: then it stays approximate. */
function zeroLike(work: Work, x: Real): Real {
  return x.type === "exact" ? ZERO : multiplyReals(work, x, x);
}

function wholePower(work: Work, base: Real, exponent: bigint): Real {
  if (exponent === 1n) return base;
  const exact = base.type === "exact" && powerExact(work, base, exponent);
  if (exact) return exact;
  if (exponent < 0n) return divideReals(work, ONE, wholePower(work, base, -exponent));
  const square = base.type === "approximate" && base.signedSquare && powerExact(work, base.signedSquare, exponent);
  if (square) return fromSignedSquare(work, square);
  if (isSafe(exponent)) {
    return approximate(work, (inner, precision, ball) => powerBall(inner, precision, ball, exponent), [base], {
      pi: (base.pi ?? 0) * Number(exponent),
      stated: statedPower(work, base, exponent),
    });
  }
  const size = throughLogarithm(work, absoluteReal(work, base), integer(exponent));
  return signOf(work, base) < 0 && exponent % 2n === 1n ? negateReal(work, size) : size;
}

function throughLogarithm(work: Work, base: Real, exponent: Real): Real {
  return exponentialReal(work, multiplyReals(work, exponent, logarithmReal(work, base)));
}

function fractionalPower(work: Work, base: Real, { numerator, denominator }: Exact): Real | undefined {
  if (denominator === 2n) return wholePower(work, squareRootReal(work, base), numerator);
  const root = base.type === "exact" && isSafe(denominator) && rootExact(work, base, denominator);
  return root ? wholePower(work, root, numerator) : undefined;
}

/** A negative base needs a whole exponent. */
export function powerReal(work: Work, base: Real, exponent: Real): Real {
  if (isExactlyZero(exponent) || isExactlyOne(base)) return ONE;
  if (base.type === "approximate" && base.logarithm) return throughLogarithm(work, base, exponent);
  if (isInteger(exponent) && absolute(exponent.numerator) < 1000n && !isExactlyZero(base)) {
    return wholePower(work, base, exponent.numerator);
  }
  const sign = signOf(work, base);
  if (sign === 0) {
    if (signOf(work, exponent) <= 0) throw divisionByZero();
    return zeroLike(work, base);
  }
  if (isInteger(exponent)) return wholePower(work, base, exponent.numerator);
  if (sign < 0) throw new Failure("domain", "A negative number has no real power with this exponent");
  return (isRational(exponent) && fractionalPower(work, base, exponent)) || throughLogarithm(work, base, exponent);
}

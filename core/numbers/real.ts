/** Arithmetic on real numbers: exact wherever it can be. */
import { approximate, type Bounds, ballOf, narrow, type Real } from "./approximate";
import { addBalls, divideBalls, isClearOfZero, lesserBall, multiplyBalls, negateBall } from "./ball";
import { squareRootBall } from "./ball-functions";
import { addExact, type Exact, integer, invertExact, multiplyExact, negateExact, rootExact, ZERO } from "./exact";
import { Failure } from "./failure";
import { floorDivide } from "./integer";
import { LIMITS, pastLimit } from "./limits";
import { cancelled, negateStated, statedProduct, statedSum } from "./stated";
import type { Work } from "./work";

export type { Real } from "./approximate";

interface Typed {
  readonly type: string;
}

export function isReal(value: Typed): value is Real {
  return value.type === "exact" || value.type === "approximate";
}

export function isRational(value: Typed): value is Exact & { pi: 0 } {
  return value.type === "exact" && (value as Exact).pi === 0;
}

export function isInteger(value: Typed): value is Exact & { pi: 0; denominator: 1n } {
  return isRational(value) && value.denominator === 1n;
}

export function isExactlyZero(value: Typed): boolean {
  return value.type === "exact" && (value as Exact).numerator === 0n;
}

export function isExactlyOne(value: Typed): boolean {
  return isInteger(value) && value.numerator === 1n;
}

export function negateReal(work: Work, value: Real): Real {
  if (value.type === "exact") return negateExact(value);
  const signedSquare = value.signedSquare && negateExact(value.signedSquare);
  return approximate(work, negateBall, [value], { signedSquare, pi: value.pi, stated: negateStated(value.stated) });
}

export function addReals(work: Work, a: Real, b: Real): Real {
  const exact = a.type === "exact" && b.type === "exact" && addExact(work, a, b);
  if (exact) return exact;
  if (isExactlyZero(a)) return b;
  if (isExactlyZero(b)) return a;
  const stated = statedSum(work, a, b);
  return cancelled(stated) ?? approximate(work, addBalls, [a, b], { pi: a.pi === b.pi ? a.pi : 0, stated });
}

export function subtractReals(work: Work, a: Real, b: Real): Real {
  return a === b || haveOneSquare(a, b) ? ZERO : addReals(work, a, negateReal(work, b));
}

function haveOneSquare(a: Real, b: Real): boolean {
  if (a.type === "exact" || b.type === "exact" || !a.signedSquare || !b.signedSquare) return false;
  const [first, second] = [a.signedSquare, b.signedSquare];
  return first.numerator === second.numerator && first.denominator === second.denominator && first.pi === second.pi;
}

export function signedSquareOf(work: Work, value: Real): Exact | undefined {
  if (value.type === "approximate") return value.signedSquare;
  return multiplyExact(work, value, value.numerator < 0n ? negateExact(value) : value);
}

/** The number whose square, with its sign kept, is given. */
export function fromSignedSquare(work: Work, signedSquare: Exact): Real {
  if (signedSquare.numerator === 0n) return ZERO;
  if (signedSquare.numerator < 0n) return negateReal(work, fromSignedSquare(work, negateExact(signedSquare)));
  return (
    rootExact(work, signedSquare, 2n) ??
    approximate(work, squareRootBall, [signedSquare], { signedSquare, pi: signedSquare.pi / 2 })
  );
}

/** A product or quotient in which a square root takes part. */
function throughSquares(work: Work, a: Real, b: Real, invert: boolean): Real | undefined {
  const isRoot = (value: Real): boolean => value.type === "approximate" && value.signedSquare !== undefined;
  if (!isRoot(a) && !isRoot(b)) return undefined;
  const [first, second] = [signedSquareOf(work, a), signedSquareOf(work, b)];
  const product = first && second && multiplyExact(work, first, invert ? invertExact(second) : second);
  return product && fromSignedSquare(work, product);
}

export function multiplyReals(work: Work, a: Real, b: Real): Real {
  if (isExactlyOne(a)) return b;
  if (isExactlyOne(b)) return a;
  if (isExactlyZero(a) || isExactlyZero(b)) return ZERO;
  const exact =
    a.type === "exact" && b.type === "exact" ? multiplyExact(work, a, b) : throughSquares(work, a, b, false);
  if (exact) return exact;
  const stated = statedProduct(work, a, b, 1);
  return cancelled(stated) ?? approximate(work, multiplyBalls, [a, b], { pi: (a.pi ?? 0) + (b.pi ?? 0), stated });
}

export function divisionByZero(): Failure {
  return new Failure("domain", "Cannot divide by zero");
}

export function divideReals(work: Work, a: Real, b: Real): Real {
  if (signOf(work, b) === 0) throw divisionByZero();
  if (b.type === "exact") return multiplyReals(work, a, invertExact(b));
  if (isExactlyZero(a)) return ZERO;
  if (a === b) return integer(1);
  const stated = statedProduct(work, a, b, -1);
  return (
    cancelled(stated) ??
    throughSquares(work, a, b, true) ??
    approximate(work, divideBalls, [a, b], { pi: (a.pi ?? 0) - (b.pi ?? 0), stated })
  );
}

/** -1, 0 or 1. A value that no precision tells from zero is taken as zero, with a caution. */
export function signOf(work: Work, value: Real): number {
  if (value.type === "exact") return value.numerator > 0n ? 1 : value.numerator < 0n ? -1 : 0;
  if (value.stated) return signOf(work, value.stated.value);
  if (isClearOfZero(value.ball)) return value.ball.middle.s;
  return narrow(work, value, 1, ({ low, high, last }) => {
    if (low.greaterThan(0) || high.lessThan(0)) return high.s;
    if (!last) return undefined;
    work.caution(!high.isZero() && high.e > -250 ? "lost-digits" : "taken-as-zero");
    return 0;
  });
}

export function compareReals(work: Work, a: Real, b: Real): number {
  return signOf(work, subtractReals(work, a, b));
}

export function absoluteReal(work: Work, value: Real): Real {
  return signOf(work, value) < 0 ? negateReal(work, value) : value;
}

/** Unlike a comparison, this never has to tell two equal approximations apart. */
export function lesserReal(work: Work, a: Real, b: Real): Real {
  const difference = subtractReals(work, a, b);
  if (difference.type === "exact" || isClearOfZero(ballOf(work, difference)))
    return signOf(work, difference) > 0 ? b : a;
  return approximate(work, lesserBall, [a, b]);
}

export function greaterReal(work: Work, a: Real, b: Real): Real {
  const lesser = lesserReal(work, a, b);
  if (lesser === a || lesser === b) return lesser === a ? b : a;
  return subtractReals(work, addReals(work, a, b), lesser);
}

export function floorReal(work: Work, value: Real): Exact {
  if (isRational(value)) return integer(floorDivide(value.numerator, value.denominator));
  if (value.type === "approximate" && value.stated) return floorReal(work, value.stated.value);
  const decide = ({ low, high, last }: Bounds): Exact | undefined => {
    if (high.e > LIMITS.exactDigits && low.s === high.s) throw pastLimit("exactDigits");
    const floor = high.floor();
    if (!floor.equals(low.floor())) {
      if (!last || high.minus(low).e > -10) return undefined;
      work.caution(high.minus(low).e > -250 ? "lost-digits" : "taken-as-zero");
    }
    return integer(BigInt(floor.toFixed()));
  };
  return narrow(work, value, 1, decide);
}

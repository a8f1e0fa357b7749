/** The top of the tower: complex numbers, whose parts are any real-valued numbers but intervals. */
import { ONE, ZERO } from "./exact";
import { Failure } from "./failure";
import { isExactlyZero, isReal, signOf } from "./real";
import { toDouble } from "./rounding";
import type { RealValued } from "./tower";
import * as tower from "./tower";
import type { Work } from "./work";

export interface Complex {
  readonly type: "complex";
  readonly real: RealValued;
  readonly imaginary: RealValued;
}

export type Scalar = RealValued | Complex;

export function complex(real: RealValued, imaginary: RealValued): Scalar {
  if (isExactlyZero(imaginary)) return real;
  if (real.type === "interval" || imaginary.type === "interval") {
    throw new Failure("domain", "An interval and a complex number cannot be combined");
  }
  return { type: "complex", real, imaginary };
}

export const I = complex(ZERO, ONE);

export function partsOf(value: Scalar): [real: RealValued, imaginary: RealValued] {
  return value.type === "complex" ? [value.real, value.imaginary] : [value, ZERO];
}

/** Drops an imaginary part that is only the remainder of a cancellation. */
export function collapsed(work: Work, value: Scalar): Scalar {
  return value.type === "complex" && isReal(value.imaginary) && signOf(work, value.imaginary) === 0
    ? value.real
    : value;
}

export function realValued(
  work: Work,
  value: Scalar,
  refusal = "This needs a real number, not a complex one",
): RealValued {
  const result = collapsed(work, value);
  if (result.type === "complex") throw new Failure("domain", refusal);
  return result;
}

function partwise(operate: typeof tower.add): (work: Work, a: Scalar, b: Scalar) => Scalar {
  return (work, a, b) => {
    if (a.type !== "complex" && b.type !== "complex") return operate(work, a, b);
    const [[p, q], [r, s]] = [partsOf(a), partsOf(b)];
    return complex(operate(work, p, r), operate(work, q, s));
  };
}

export const add = partwise(tower.add);
export const subtract = partwise(tower.subtract);

export function negate(work: Work, value: Scalar): Scalar {
  if (value.type !== "complex") return tower.negate(work, value);
  return complex(tower.negate(work, value.real), tower.negate(work, value.imaginary));
}

export function conjugate(work: Work, value: Scalar): Scalar {
  return value.type === "complex" ? complex(value.real, tower.negate(work, value.imaginary)) : value;
}

export function multiply(work: Work, a: Scalar, b: Scalar): Scalar {
  if (a.type !== "complex" && b.type !== "complex") return tower.multiply(work, a, b);
  const [[p, q], [r, s]] = [partsOf(a), partsOf(b)];
  work.spend(2);
  return complex(
    tower.subtract(work, tower.multiply(work, p, r), tower.multiply(work, q, s)),
    tower.add(work, tower.multiply(work, p, s), tower.multiply(work, q, r)),
  );
}

export function squaredModulus(work: Work, { real, imaginary }: Complex): RealValued {
  return tower.add(work, tower.multiply(work, real, real), tower.multiply(work, imaginary, imaginary));
}

export function divide(work: Work, a: Scalar, b: Scalar): Scalar {
  if (b.type === "complex") return divide(work, multiply(work, a, conjugate(work, b)), squaredModulus(work, b));
  if (a.type !== "complex") return tower.divide(work, a, b);
  return complex(tower.divide(work, a.real, b), tower.divide(work, a.imaginary, b));
}

/** -1, 0 or 1. Fails where the values have no order. */
export function compare(work: Work, a: Scalar, b: Scalar): number {
  const [least, greatest] = signsOfDifference(work, a, b);
  if (least !== greatest) throw overlapping();
  return least;
}

export function signsOfDifference(work: Work, a: Scalar, b: Scalar): [number, number] {
  const refusal = "Complex numbers have no order";
  return tower.signsOfDifference(work, realValued(work, a, refusal), realValued(work, b, refusal));
}

export function overlapping(): Failure {
  return new Failure("domain", "The answer differs within the interval, so it is neither true nor false");
}

/** The upper end of the real part, as a double: good for telling what a line is about, and never for an answer. */
export function roughDouble(work: Work, value: Scalar): number {
  return toDouble(work, tower.endsOf(partsOf(value)[0])[1]);
}

/** Looks at a function in many places, some of which have no value, or one that is too costly. */
import { ballOf } from "../numbers/approximate";
import { isClearOfZero } from "../numbers/ball";
import { Failure } from "../numbers/failure";
import { LIMITS } from "../numbers/limits";
import { isReal, type Real, signOf } from "../numbers/real";
import { collapsed, type Scalar } from "../numbers/scalar";
import type { Source } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { type Rough, roughly, roughTerm } from "./rough";
import { nominal, type Term, valueAt } from "./terms";

export type RealFunction = (x: Real) => Real | undefined;

const WORK_FOR_A_SAMPLE = LIMITS.work / 10;

/** `undefined` outside a function's domain, and past a limit that another place may keep within. */
export function sampled<T>(work: Work, action: () => T): T | undefined {
  const reserve = Math.max(0, work.remaining - WORK_FOR_A_SAMPLE);
  work.remaining -= reserve;
  try {
    return work.quietly(action);
  } catch (error) {
    const isLocal = error instanceof Failure && (error.code === "domain" || error.code === "limit");
    if (!isLocal || (work.remaining < 0 && reserve === 0)) throw error;
    return undefined;
  } finally {
    work.remaining = Math.max(0, work.remaining) + reserve;
  }
}

/** A `±` in a function is one measurement, however often the function is called. */
export function withSameSources<Input, Output>(work: Work, f: (input: Input) => Output): (input: Input) => Output {
  const [own, start] = [new Map<string, Source>(), work.sources];
  return (input) => {
    const { repeated, sources } = work;
    [work.repeated, work.sources] = [repeated ?? own, repeated ? sources : start];
    try {
      return f(input);
    } finally {
      [work.repeated, work.sources] = [repeated, Math.max(sources, work.sources)];
    }
  };
}

/** The nominal value, if it is real. */
export function realAt(work: Work, term: Term, values: readonly Scalar[]): Real | undefined {
  return sampled(work, () => {
    const value = collapsed(work, valueAt(work, term, values, nominal));
    return isReal(value) ? value : undefined;
  });
}

/** As doubles, with as many more digits as a cancellation takes. */
export function toRough(work: Work, value: Real | undefined): Rough {
  if (!value) return [Number.NaN, Infinity];
  const rough = sampled(work, (): Rough => {
    let ball = ballOf(work, value);
    for (const precision of [90, 270]) {
      if (!isClearOfZero({ ...ball, error: ball.error + 17 }) && ball.error > -310)
        ball = ballOf(work, value, precision);
    }
    const middle = ball.middle.toNumber();
    if (middle === 0 && isClearOfZero(ball)) return [signOf(work, value) * Number.MIN_VALUE, 0];
    return roughly(middle, 10 ** ball.error);
  });
  return rough ?? [Number.NaN, Infinity];
}

/** A term in one unknown. */
export interface Graph {
  at: RealFunction;
  /** Absent where every sample needs the evaluator. */
  rough: ((x: Rough) => Rough) | undefined;
}

export function placed<T>(index: number, value: T): T[] {
  const values: T[] = [];
  values[index] = value;
  return values;
}

export function graphOf(work: Work, term: Term, index: number): Graph {
  const rough = roughTerm(work, term);
  return { at: (x) => realAt(work, term, placed(index, x)), rough: rough && ((x) => rough(placed(index, x))) };
}

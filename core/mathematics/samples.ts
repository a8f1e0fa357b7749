/** Looks at a function in many places, some of which have no value, or one that is too costly. */

import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import { isReal, type Real } from "../numbers/real";
import { collapsed, type Scalar } from "../numbers/scalar";
import type { Source } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { type Rough, roughTerm, toRough } from "./rough";
import { nominal, type Term, valueAt } from "./terms";

export type RealFunction = (x: Real) => Real | undefined;

const WORK_FOR_A_SAMPLE = LIMITS.work / 10;

export function isOutOfWork({ message }: Failure): boolean {
  return message === pastLimit("work").message;
}

/** The result or the failure of an action that may take only so much work. That the line has none left is thrown. */
export function triedWithin<T>(work: Work, allowed: number, action: () => T): T | Failure {
  const reserve = Math.max(0, work.remaining - allowed);
  work.remaining -= reserve;
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Failure) || (isOutOfWork(error) && reserve === 0)) throw error;
    return error;
  } finally {
    work.remaining = Math.max(0, work.remaining) + reserve;
  }
}

/** `undefined` outside a function's domain, and past a limit that another place may keep within. */
export function sampled<T>(work: Work, action: () => T): T | undefined {
  const result = triedWithin(work, WORK_FOR_A_SAMPLE, () => work.quietly(action));
  if (!(result instanceof Failure)) return result;
  if (result.code !== "domain" && result.code !== "limit") throw result;
  return undefined;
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

/** As `toRough`, but no value where that takes too much work. */
export function roughOf(work: Work, value: Real | undefined): Rough {
  return (value && sampled(work, () => toRough(work, value))) ?? [Number.NaN, Infinity];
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

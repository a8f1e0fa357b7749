/** First-order propagation of uncertainty, tracked by source so that correlated inputs cancel. */
import { loosened } from "./approximate";
import { digitsOf, integer, MINUS_ONE, ONE, ratio, ZERO } from "./exact";
import { attempt } from "./failure";
import type { Layer } from "./layer";
import { squareRootReal } from "./powers";
import {
  addReals,
  compareReals,
  divideReals,
  isExactlyZero,
  multiplyReals,
  negateReal,
  type Real,
  subtractReals,
} from "./real";
import type { Work } from "./work";

/** One measurement, taken as independent of all others. Sources are the same only if they are the same object. */
export interface Source {
  label: string;
  /** By how many standard uncertainties it moves in the first probe: nearly one, up or down. */
  readonly stride: Real;
  /** Only on one of the catalogue: the measurements behind it, which others may share. */
  measurements?: readonly string[];
}

/** `undefined` where the calculation has no value there. */
type Probe = Real | undefined;

export interface Uncertain {
  readonly type: "uncertain";
  readonly value: Real;
  /** How far the value moves when each source moves by its standard uncertainty. Empty if that all cancels. */
  readonly shifts: ReadonlyMap<Source, Real>;
  /**
   * The true result with every source moved by its stride, and then against it. These show what first order leaves
   * out, and tell `x * (1 - x)` at its peak from `x / x`.
   */
  readonly probes: readonly [Probe, Probe];
}

const STRIDES = 997;
/** A longer fraction would make the probes cost more than the calculation itself. */
const EXACT_PROBE_DIGITS = 60;
const EXACT_SUM_DIGITS = 300;

function kept(work: Work, value: Real, digits: number): Real {
  return value.type === "exact" && digitsOf(value) > digits ? loosened(work, value) : value;
}

/** Sources must not move in step, or a difference of two would look like none. The same line gets the same strides. */
function nextStride(work: Work, label: string): Real {
  let hash = ++work.sources;
  for (let index = 0; index < Math.min(label.length, 40); index++)
    hash = (hash * 31 + label.charCodeAt(index)) % STRIDES;
  return ratio(BigInt((work.sources % 2 === 0 ? -1 : 1) * (9_000 + (hash % STRIDES))), 10_000n);
}

/** Zero, with a new source of uncertainty. */
export function newSource(work: Work, label: string, deviation: Real): Uncertain {
  const stride = nextStride(work, label);
  const step = multiplyReals(work, deviation, stride);
  const key = work.sources + label;
  const source = work.repeated?.get(key) ?? { label, stride };
  work.repeated?.set(key, source);
  const shifts = new Map([[source, deviation]]);
  return { type: "uncertain", value: ZERO, shifts, probes: [step, negateReal(work, step)] };
}

/** A value whose uncertainty first order cannot give. */
export function ofUnknownUncertainty(value: Real): Uncertain {
  return { type: "uncertain", value, shifts: new Map(), probes: [undefined, undefined] };
}

export function varianceOf(work: Work, { shifts }: Uncertain): Real {
  let variance: Real = ZERO;
  for (const shift of shifts.values())
    variance = kept(work, addReals(work, variance, multiplyReals(work, shift, shift)), EXACT_SUM_DIGITS);
  return variance;
}

export function deviationOf(work: Work, value: Uncertain): Real {
  const [only] = value.shifts.values();
  if (value.shifts.size === 1 && only?.type === "exact") return only.numerator < 0n ? negateReal(work, only) : only;
  return work.quietly(() => squareRootReal(work, varianceOf(work, value)));
}

/** Whether first order misses a probe by more than the standard uncertainty over `divisor`. */
export function missesProbe(work: Work, value: Uncertain, divisor: number): boolean {
  let rise: Real = ZERO;
  for (const [{ stride }, shift] of value.shifts)
    rise = kept(work, addReals(work, rise, multiplyReals(work, shift, stride)), EXACT_SUM_DIGITS);
  const allowed = divideReals(work, varianceOf(work, value), integer(divisor ** 2));
  return value.probes.some((probe, side) => {
    if (!probe) return true;
    const miss = subtractReals(work, probe, (side === 0 ? addReals : subtractReals)(work, value.value, rise));
    return work.quietly(() => compareReals(work, multiplyReals(work, miss, miss), allowed)) > 0;
  });
}

function probing(work: Work, operate: (work: Work, a: Real, b: Real) => Real, a: Uncertain, b = a): [Probe, Probe] {
  const probe = (first: Probe, second: Probe): Probe => {
    const result = first && second && attempt(() => operate(work, first, second));
    return result && kept(work, result, EXACT_PROBE_DIGITS);
  };
  return work.quietly(() => [probe(a.probes[0], b.probes[0]), probe(a.probes[1], b.probes[1])]);
}

/** The chain rule: each operand comes with the result's derivative by it. */
function propagate(
  work: Work,
  value: Real,
  probes: Uncertain["probes"],
  ...operands: [Uncertain, Real][]
): Uncertain | Real {
  const shifts = new Map<Source, Real>();
  for (const [operand, derivative] of operands) {
    work.spend(operand.shifts.size / 2);
    for (const [source, shift] of operand.shifts) {
      const total = addReals(work, shifts.get(source) ?? ZERO, multiplyReals(work, shift, derivative));
      if (isExactlyZero(total)) shifts.delete(source);
      else shifts.set(source, total);
    }
  }
  const isSteady = (probe: Probe): boolean => !!probe && work.quietly(() => compareReals(work, probe, value)) === 0;
  return shifts.size === 0 && probes.every(isSteady) ? value : { type: "uncertain", value, shifts, probes };
}

export const UNCERTAIN: Layer<Uncertain> = {
  lift: (value) => ({ type: "uncertain", value, shifts: new Map(), probes: [value, value] }),
  add: (work, a, b) =>
    propagate(work, addReals(work, a.value, b.value), probing(work, addReals, a, b), [a, ONE], [b, ONE]),
  multiply(work, a, b) {
    const product = multiplyReals(work, a.value, b.value);
    return propagate(work, product, probing(work, multiplyReals, a, b), [a, b.value], [b, a.value]);
  },
  divide(work, a, b) {
    const quotient = divideReals(work, a.value, b.value);
    const byDivisor = negateReal(work, divideReals(work, quotient, b.value));
    const probes = probing(work, divideReals, a, b);
    return propagate(work, quotient, probes, [a, divideReals(work, ONE, b.value)], [b, byDivisor]);
  },
  negate: (work, x) => propagate(work, negateReal(work, x.value), probing(work, negateReal, x), [x, MINUS_ONE]),
  apply(work, curve, x) {
    const value = curve.at(work, x.value);
    const slope = attempt(() => curve.slope(work, x.value));
    const probes = probing(work, (_, probe) => curve.at(work, probe), x);
    return propagate(work, value, probes, [x, slope ?? ZERO]);
  },
};

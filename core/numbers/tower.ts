/** The real-valued numbers, and the one place that chooses a layer for an operation on them. */
import { Failure } from "./failure";
import { FIGURES, type Figures, figures } from "./figures";
import { INTERVAL, type Interval } from "./interval";
import type { Curve, Layer } from "./layer";
import {
  addReals,
  compareReals,
  divideReals,
  isExactlyOne,
  isReal,
  multiplyReals,
  negateReal,
  type Real,
  signOf,
  subtractReals,
} from "./real";
import { exponentOf, toDouble } from "./rounding";
import { deviationOf, UNCERTAIN, type Uncertain } from "./uncertain";
import type { Work } from "./work";

export type RealValued = Real | Figures | Uncertain | Interval;

const RANKS = { exact: 0, approximate: 0, figures: 1, uncertain: 2, interval: 3 } as const;
const LAYERS = { figures: FIGURES, uncertain: UNCERTAIN, interval: INTERVAL } as const;

function layerOf(value: Exclude<RealValued, Real>): Layer<RealValued, RealValued> {
  return LAYERS[value.type];
}

/** The value without its figures or its uncertainty. */
export function centerOf(value: RealValued): Real {
  if (value.type === "interval") throw new Failure("domain", "This needs a single value, not an interval");
  return isReal(value) ? value : value.value;
}

/** The lowest and the highest value; they are the same for all but an interval. */
export function endsOf(value: RealValued): [Real, Real] {
  return value.type === "interval" ? [value.low, value.high] : [centerOf(value), centerOf(value)];
}

export function intervalWithUncertainty(): Failure {
  return new Failure("domain", "An interval and an uncertainty cannot be combined");
}

/** Beside significant figures a measured constant has figures too, down to the first digit of its uncertainty. */
function beside(work: Work, value: RealValued, other: RealValued): RealValued {
  if (value.type !== "uncertain" || other.type !== "figures") return value;
  if (![...value.shifts.keys()].every(({ measurements }) => measurements)) return value;
  const deviation = deviationOf(work, value);
  return work.quietly(() =>
    signOf(work, deviation) === 0 ? value : figures(value.value, exponentOf(work, deviation)),
  );
}

function inCommonLayer(
  work: Work,
  name: "add" | "multiply" | "divide",
  left: RealValued,
  right: RealValued,
): RealValued {
  const [a, b] = [beside(work, left, right), beside(work, right, left)];
  const [lower, higher] = RANKS[a.type] < RANKS[b.type] ? [a, b] : [b, a];
  if (lower.type === "uncertain" && higher.type === "interval") throw intervalWithUncertainty();
  const layer = layerOf(higher as Exclude<RealValued, Real>);
  const lift = (value: RealValued): RealValued => (value.type === higher.type ? value : layer.lift(centerOf(value)));
  work.spend(2);
  return layer[name](work, lift(a), lift(b));
}

export function add(work: Work, a: RealValued, b: RealValued): RealValued {
  return isReal(a) && isReal(b) ? addReals(work, a, b) : inCommonLayer(work, "add", a, b);
}

export function subtract(work: Work, a: RealValued, b: RealValued): RealValued {
  return isReal(a) && isReal(b) ? subtractReals(work, a, b) : inCommonLayer(work, "add", a, negate(work, b));
}

export function multiply(work: Work, a: RealValued, b: RealValued): RealValued {
  if (isReal(a) && isReal(b)) return multiplyReals(work, a, b);
  if (isExactlyOne(a)) return b;
  return isExactlyOne(b) ? a : inCommonLayer(work, "multiply", a, b);
}

export function divide(work: Work, a: RealValued, b: RealValued): RealValued {
  if (isReal(a) && isReal(b)) return divideReals(work, a, b);
  return isExactlyOne(b) ? a : inCommonLayer(work, "divide", a, b);
}

export function negate(work: Work, value: RealValued): RealValued {
  return isReal(value) ? negateReal(work, value) : layerOf(value).negate(work, value);
}

export function apply(work: Work, curve: Curve, value: RealValued): RealValued {
  return isReal(value) ? curve.at(work, value) : layerOf(value).apply(work, curve, value);
}

/** Whether zero lies within two standard uncertainties, or a probe is on its other side. */
function isNearZero(work: Work, difference: Uncertain): boolean {
  const { value, probes } = difference;
  if (probes.some((probe) => !probe || signOf(work, probe) !== signOf(work, value))) return true;
  return Math.abs(toDouble(work, value)) < 2 * toDouble(work, deviationOf(work, difference));
}

/** The least and the greatest sign that a − b can have. They differ only where intervals overlap. */
export function signsOfDifference(work: Work, a: RealValued, b: RealValued): [number, number] {
  if (a.type === "uncertain" || b.type === "uncertain") {
    const difference = subtract(work, a, b);
    if (difference.type === "uncertain" && work.quietly(() => isNearZero(work, difference)))
      work.caution("close-comparison");
  }
  const [[aLow, aHigh], [bLow, bHigh]] = [endsOf(a), endsOf(b)];
  const least = compareReals(work, aLow, bHigh);
  return [least, aLow === aHigh && bLow === bHigh ? least : compareReals(work, aHigh, bLow)];
}

/** The numbers of a plot as doubles. */
import { HALF } from "../numbers/exact";
import { addReals, multiplyReals, type Real } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { centerOf, type RealValued } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import type { Work } from "../numbers/work";

/** Beside a pole, values further out than this many spreads of the middle ones would flatten all the rest. */
const POLE_REACH = 3;

export function middleOf(work: Work, value: RealValued): Real {
  return value.type === "interval" ? multiplyReals(work, addReals(work, value.low, value.high), HALF) : centerOf(value);
}

/** `null` where the axis has no place for it. */
export function shownValue(work: Work, value: RealValued | undefined, isLogarithmic: boolean): number | null {
  const double = value ? toDouble(work, middleOf(work, value)) : Number.NaN;
  return Number.isFinite(double) && (double > 0 || !isLogarithmic) ? double : null;
}

/** The ends of a value's error bar. They are finite, since they are stored as JSON. */
export function barOf(work: Work, value: RealValued | undefined): number[] | null {
  const finite = (real: Real): number => Math.max(-Number.MAX_VALUE, Math.min(toDouble(work, real), Number.MAX_VALUE));
  if (value?.type === "interval") return [finite(value.low), finite(value.high)];
  if (value?.type !== "uncertain") return null;
  const [center, deviation] = [finite(value.value), finite(deviationOf(work, value))];
  const ends = [Math.max(center - deviation, -Number.MAX_VALUE), Math.min(center + deviation, Number.MAX_VALUE)];
  return deviation > 0 ? ends : null;
}

/** Widens the gaps of a curve that shoots off at one of them. A lone value between two gaps does not. */
export function withoutSpikes(values: (number | null)[]): (number | null)[] {
  const sorted = values.filter((value) => value !== null).sort((a, b) => a - b);
  const [low = 0, high = 0] = [0.1, 0.9].map((share) => sorted[Math.floor(sorted.length * share)]);
  const reach = POLE_REACH * (high - low) || Infinity;
  const isSpike = (value: number | null): boolean => value !== null && (value < low - reach || value > high + reach);
  const isAtEdge = (...sides: unknown[]): boolean =>
    sides.includes(null) && sides.some((side) => typeof side === "number");
  const hasPole = values.some((value, index) => isSpike(value) && isAtEdge(values[index - 1], values[index + 1]));
  return hasPole ? values.map((value) => (isSpike(value) ? null : value)) : values;
}

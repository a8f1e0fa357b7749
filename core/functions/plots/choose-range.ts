/** Chooses a range that shows what is interesting in some curves. */
import type { Context } from "../../evaluate/context";
import { evenTicks } from "../../format/plot-ticks";
import { fromDouble, ZERO } from "../../numbers/exact";
import { Failure } from "../../numbers/failure";
import { roughDouble } from "../../numbers/scalar";
import type { Product } from "../../units/product";
import { convertMagnitude } from "../../units/scales";
import { type Curve, trial } from "./curves";
import type { Range } from "./request";

/** Eight to a decade, from 10⁻¹⁰ to 10¹⁰. None is whole, since x^x has lone values at the negative ones. */
const DISTANCES = Array.from({ length: 161 }, (_, index) => Number((10 ** (index / 8 - 9.999)).toPrecision(13)));
/** A curve with so many roots and turns goes on having them. */
const ENDLESS_FEATURES = 12;
/** A shorter period is that of noise, or of sin(1/x). */
const NOISE = 1e-8;
const MARGIN = 0.2;

/** The distance from which values that start out level have come to rest, as in a bump or a decay. */
function restingDistance(ys: number[]): number | undefined {
  const spread = Math.max(...ys) - Math.min(...ys);
  const [first = 0, second = 0, last = 0] = [ys[0], ys[1], ys.at(-1)];
  const moving = ys.findLastIndex((y) => Math.abs(y - last) > spread / 50);
  const isResting = moving >= 0 && moving < ys.length - 8 && Math.abs(second - first) < spread / 1000;
  return isResting ? DISTANCES[moving + 1] : undefined;
}

interface Side {
  hasValues: boolean;
  /** How far from zero there is something to see; 0 if there is nothing. */
  reach: number;
  /** Where the curve levels off, if it does. */
  resting?: number;
  isEndless?: boolean;
}

/** Walks away from zero, past roots, turns, poles and the edges of the domain. */
function explore(context: Context, curve: Curve, unit: Product, direction: 1 | -1): Side {
  const { work } = context;
  const ys: number[] = [];
  const features: number[] = [];
  let [sign, slope] = [0, 0];
  let yUnit: Product | undefined;
  for (const distance of DISTANCES) {
    const result = trial(context, curve, direction * distance, unit);
    if (result instanceof Failure && result.code === "limit" && yUnit) break;
    let y = Number.NaN;
    if (!(result instanceof Failure) && result.magnitude.type !== "complex") {
      yUnit ??= result.unit;
      if (yUnit.dimension.key === result.unit.dimension.key)
        y = roughDouble(work, convertMagnitude(work, result.magnitude, result.unit, yUnit));
    }
    const before = ys.at(-1) ?? y;
    if (Math.abs(y) === Infinity && Number.isFinite(before)) break;
    const [newSign, newSlope] = [Math.sign(y) || sign, Math.sign(y - before) || slope];
    const events = [newSign * sign < 0, newSlope * slope < 0, Number.isNaN(y) !== Number.isNaN(before)];
    features.push(...events.filter(Boolean).map(() => distance));
    [sign, slope] = [newSign, newSlope];
    ys.push(y);
    if (features.length >= ENDLESS_FEATURES) {
      // The fourth root or turn ends a period. It lies before the distance at which it was seen.
      const period = 0.75 * (features[3] ?? 0);
      return { hasValues: true, reach: period < NOISE && unit.terms.length === 0 ? 0 : period, isEndless: true };
    }
  }
  const resting = restingDistance(ys);
  const goesOn = features.length === 1 && !resting && !Number.isNaN(ys.at(-1));
  return { hasValues: yUnit !== undefined, reach: (features.at(-1) ?? 0) * (goesOn ? 2 : 1), resting };
}

/** A long tail gives way to roots, turns and poles. */
function reachOf({ reach, resting = 0 }: Side, all: Side[]): number {
  const furthest = Math.max(...all.map((side) => side.reach)) || Infinity;
  return Math.max(reach, Math.min(resting, 2 * furthest));
}

/** A range between round numbers, with zero in it unless the axis is logarithmic. */
export function chooseRange(context: Context, curves: Curve[], unit: Product, isLogarithmic: boolean): Range {
  const along = (direction: 1 | -1): Side[] => curves.map((curve) => explore(context, curve, unit, direction));
  const hasValues = (sides: Side[]): boolean => sides.some((side) => side.hasValues);
  const right = along(1);
  if (isLogarithmic) {
    const decades = right
      .flatMap(({ reach, resting }) => reach || resting || [])
      .map((reach) => Math.floor(Math.log10(reach)));
    const [low, high] = decades.length > 0 ? [Math.min(...decades) - 3, Math.max(...decades) + 2] : [-2, 2];
    return { low: fromDouble(Number(`1e${low}`)), high: fromDouble(Number(`1e${high}`)), unit };
  }
  // A time, a mass or a frequency is looked at from zero on.
  const left = unit.terms.length === 0 || !hasValues(right) ? along(-1) : [];
  const isOneSided = !hasValues(left) || !hasValues(right);
  const [below = 0, above = 0] = [left, right].map((sides) =>
    Math.max(
      0,
      ...sides.map(
        (side) => reachOf(side, [...left, ...right]) * (side.isEndless ? (isOneSided ? 2 : 1) : 1 + MARGIN / 2),
      ),
    ),
  );
  const least = MARGIN * (below + above) || (isOneSided ? 10 : 5);
  const from = hasValues(left) ? -Math.max(below, least) : 0;
  const ticks = evenTicks(from, hasValues(right) || from === 0 ? Math.max(above, least) : 0);
  return { low: ticks[0] ?? ZERO, high: ticks.at(-1) ?? ZERO, unit };
}

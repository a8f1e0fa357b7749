/** The statistics that go by order: extremes, the median and percentiles. */
import { type Context, note } from "../evaluate/context";
import { order } from "../evaluate/operators";
import { pureNumber } from "../evaluate/products";
import { aligned } from "../evaluate/sums";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { integer, ONE } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { hull, type Interval } from "../numbers/interval";
import {
  compareReals,
  divideReals,
  floorReal,
  isExactlyZero,
  isReal,
  multiplyReals,
  type Real,
  signOf,
  subtractReals,
} from "../numbers/real";
import { overlapping, realValued, type Scalar } from "../numbers/scalar";
import { centerOf, intervalWithUncertainty } from "../numbers/tower";
import { soleUnit } from "../units/product";
import { itemsOf } from "./items";
import { withUnitAdded } from "./repairs";
import { likeItems, meanOf, partWay, sampleOf } from "./samples";

export function compareValues(context: Context, left: Value, right: Value): number {
  context.work.spend(1);
  const [least, greatest] = order(context, left, right);
  if (least !== greatest) throw overlapping();
  return least;
}

function isInterval(item: Value): item is Quantity & { magnitude: Interval } {
  return item.type === "quantity" && item.magnitude.type === "interval";
}

function hasDoubt(item: Value): boolean {
  return item.type === "quantity" && item.magnitude.type !== "exact";
}

/** @param side -1 for an interval's least value, 1 for its greatest. Any other value is its own end. */
function endOf(item: Value, side: number): Value {
  if (!isInterval(item)) return item;
  // A higher gauge is a thinner wire.
  const isLow = side < 0 !== (soleUnit(item.unit)?.traits.gauge ?? false);
  return quantity(isLow ? item.magnitude.low : item.magnitude.high, item.unit, item.origin);
}

/** What a choice can give for any values within the intervals. It must never fall when one of its items rises. */
export function enclosing(
  context: Context,
  items: readonly Value[],
  choose: (items: readonly Value[]) => Value,
): Value {
  const first = items.find(isInterval);
  if (!first) return choose(items);
  const [least, greatest] = [-1, 1].map((side) => choose(items.map((item) => endOf(item, side)))) as [Value, Value];
  if (least === greatest) return least;
  const ends = [least, greatest].map((end) => {
    const given = expectType(end, "quantity");
    const isPlainZero = given.unit.terms.length === 0 && isExactlyZero(given.magnitude);
    const magnitude = realValued(
      context.work,
      (isPlainZero ? given : aligned(context, first, given, "compare")).magnitude,
    );
    if (magnitude.type === "uncertain") throw intervalWithUncertainty();
    return centerOf(magnitude);
  }) as [Real, Real];
  return quantity(compareReals(context.work, ...ends) === 0 ? ends[0] : hull(context.work, ends), first.unit);
}

/** @param side -1 for the least, 1 for the greatest. An interval that stands alone gives its end on that side. */
export function extreme(context: Context, values: Value[], side: number): Value {
  const [only] = values;
  if (values.length === 1 && only && only.type !== "list" && only.type !== "record") return endOf(only, side);
  return enclosing(context, itemsOf(values, 1), (items) => {
    const isBetter = (item: Value, best: Value): boolean => compareValues(context, item, best) * side > 0;
    const winner = context.work.quietly(() => items.reduce((best, item) => (isBetter(item, best) ? item : best)));
    // Only a close call with the winner leaves the answer in doubt.
    if (items.some(hasDoubt)) for (const item of items) if (item !== winner) compareValues(context, item, winner);
    return winner;
  });
}

export function median(context: Context, items: readonly Value[]): Value {
  const sorted = items.toSorted((a, b) => compareValues(context, a, b));
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.length === 1 ? (middle[0] as Value) : meanOf(context, middle);
}

/** From 0 to 1. A plain number is a share below 1, and a percentage above. */
function shareOf(context: Context, given: Quantity): Real {
  const { work } = context;
  const number = pureNumber(context, given, "The share of a percentile");
  let share = number.type === "figures" ? number.value : number;
  if (!isReal(share)) throw new Failure("domain", "The share of a percentile must be one real number");
  if (given.unit.terms.length === 0 && signOf(work, share) > 0) {
    const side = compareReals(work, share, ONE);
    if (side === 0) {
      const repairs = ["%", "00%"].flatMap((ending) =>
        withUnitAdded(context, 1, ending).map((repair) => ({ ...repair, label: `Take it as 1${ending}` })),
      );
      throw new Failure("ambiguous", "A plain 1 may mean 1% or 100%", undefined, repairs);
    }
    note(context, `The plain number was taken as ${side > 0 ? "a percentage" : "a share of 1, so that 0.5 is 50%"}.`);
    if (side > 0) share = divideReals(work, share, integer(100));
  }
  if (signOf(work, share) < 0 || compareReals(work, share, ONE) > 0)
    throw new Failure("domain", "A percentile lies from 0% to 100%");
  return share;
}

/** Definition 7 of Hyndman and Fan: the least item is at 0%, the greatest at 100%, and the rest are evenly spaced. */
export function percentile(context: Context, items: readonly Value[], share: Quantity): Value {
  const { work } = context;
  const position = multiplyReals(work, shareOf(context, share), integer(items.length - 1));
  const below = floorReal(work, position);
  const [index, rest] = [Number(below.numerator), subtractReals(work, position, below)];
  return enclosing(context, items, (ends) => {
    const pair = ends.toSorted((a, b) => compareValues(context, a, b)).slice(index, index + 2);
    if (signOf(work, rest) === 0) return pair[0] as Value;
    note(
      context,
      "The percentile lies between two values, and was interpolated linearly, as by Excel's PERCENTILE.INC and NumPy.",
    );
    const { unit, magnitudes } = sampleOf(context, pair);
    return likeItems(pair, quantity(partWay(work, ...(magnitudes as [Scalar, Scalar]), rest), unit));
  });
}

import type { Context } from "../evaluate/context";
import { note, warn } from "../evaluate/context";
import { operate, order } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import { asSpread, differenceUnit } from "../evaluate/temperature";
import { expectType, list, type Quantity, quantity, type Value } from "../evaluate/value";
import { power, squareRoot } from "../numbers/elementary";
import { integer, TWO } from "../numbers/exact";
import { hull, type Interval } from "../numbers/interval";
import { compareReals, isExactlyZero, type Real } from "../numbers/real";
import { add, divide, overlapping, realValued, type Scalar, subtract } from "../numbers/scalar";
import { centerOf, intervalWithUncertainty } from "../numbers/tower";
import { soleUnit } from "../units/product";
import { scaleOf } from "../units/scales";
import { declare } from "./declare";
import { fold, itemsOf } from "./items";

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
function enclosing(context: Context, items: readonly Value[], choose: (items: readonly Value[]) => Value): Value {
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
function extreme(context: Context, values: Value[], side: number): Value {
  const [only] = values;
  if (values.length === 1 && only && only.type !== "list") return endOf(only, side);
  return enclosing(context, itemsOf(values, 1), (items) => {
    const isBetter = (item: Value, best: Value): boolean => compareValues(context, item, best) * side > 0;
    const winner = context.work.quietly(() => items.reduce((best, item) => (isBetter(item, best) ? item : best)));
    // Only a close call with the winner leaves the answer in doubt.
    if (items.some(hasDoubt)) for (const item of items) if (item !== winner) compareValues(context, item, winner);
    return winner;
  });
}

/** In the first item's unit, so that readings on a scale have a mean too. */
function magnitudesOf(context: Context, items: readonly Value[]): { unit: Quantity["unit"]; magnitudes: Scalar[] } {
  context.work.spend(items.length);
  const first = expectType(finished(context, items[0] as Value), "quantity");
  if (scaleOf(first.unit)?.type === "logarithmic")
    note(context, "The numbers on the logarithmic scale were averaged, not the quantities behind them.");
  return {
    unit: first.unit,
    magnitudes: items.map((item) => aligned(context, first, expectType(item, "quantity"), "average").magnitude),
  };
}

function average({ work }: Context, magnitudes: Scalar[], count = magnitudes.length): Scalar {
  return divide(
    work,
    magnitudes.reduce((total, magnitude) => add(work, total, magnitude)),
    integer(count),
  );
}

function mean(context: Context, items: readonly Value[]): Value {
  const { unit, magnitudes } = magnitudesOf(context, items);
  return quantity(average(context, magnitudes), unit);
}

function median(context: Context, items: readonly Value[]): Value {
  const sorted = items.toSorted((a, b) => compareValues(context, a, b));
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.length === 1 ? (middle[0] as Value) : mean(context, middle);
}

/** A second argument after an empty list is what that list comes to, as in Frink. */
function total(context: Context, operator: "+" | "*", values: Value[]): Value {
  const [first, second] = values;
  if (values.length !== 2 || first?.type !== "list" || !second || second.type === "list")
    return fold(context, operator, itemsOf(values));
  if (first.items.length === 0) return second;
  warn(context, "The second value was applied to each item. It stands for the whole list only where that is empty.");
  return fold(context, operator, values);
}

export const STATISTICS = [
  declare(
    "sum(values...)",
    "The total; a value after an empty list stands for it",
    ["sum([1 m, 50 cm])", "1.5 m"],
    (context, ...values) => total(context, "+", values),
  ),
  declare(
    "product(values...)",
    "All multiplied together",
    ["product([2 m, 3 m, 4 m])", "24 m³"],
    (context, ...values) => total(context, "*", values),
  ),
  declare("min(values...)", "The least, or an interval's lower end", ["min(1 m, 1 ft)", "1 ft"], (context, ...values) =>
    extreme(context, values, -1),
  ),
  declare(
    "max(values...)",
    "The greatest, or an interval's upper end",
    ["max(1 m, 1 ft)", "1 m"],
    (context, ...values) => extreme(context, values, 1),
  ),
  declare("minmax(values...)", "The least and the greatest", ["minmax([3, 1, 2])", "[1, 3]"], (context, ...values) =>
    list([-1, 1].map((side) => extreme(context, values, side))),
  ),
  declare("mean|average|avg(values...)", "The arithmetic mean", ["mean([1, 2, 6] kg)", "3 kg"], (context, ...values) =>
    mean(context, itemsOf(values, 1)),
  ),
  declare("median(values...)", "The middle value", ["median([1, 2, 4, 9] s)", "3 s"], (context, ...values) =>
    enclosing(context, itemsOf(values, 1), (items) => median(context, items)),
  ),
  declare(
    "stdev(values...)",
    "The standard deviation of a sample (n − 1)",
    ["stdev([1, 3, 5] m)", "2 m"],
    (context, ...values) => {
      const { work } = context;
      const { unit, magnitudes } = magnitudesOf(context, itemsOf(values, 2));
      const center = average(context, magnitudes);
      const squares = magnitudes.map((magnitude) =>
        power(work, realValued(work, subtract(work, magnitude, center)), TWO),
      );
      const spread =
        scaleOf(unit)?.type === "logarithmic"
          ? expectType(operate(context, "-", quantity(center, unit), quantity(center, unit)), "quantity").unit
          : differenceUnit(unit);
      return asSpread(quantity(squareRoot(work, average(context, squares, squares.length - 1)), spread));
    },
  ),
];

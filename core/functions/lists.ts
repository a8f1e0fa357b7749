import { charactersOf } from "../evaluate/calls";
import type { Context } from "../evaluate/context";
import { rescaled } from "../evaluate/convert";
import { mismatch } from "../evaluate/describe";
import { call } from "../evaluate/machine";
import { finished } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import { differenceUnit } from "../evaluate/temperature";
import {
  expectType,
  isFunction,
  list,
  type Quantity,
  quantity,
  string,
  TYPE_NAMES,
  type Value,
} from "../evaluate/value";
import { integer, ONE } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import { addReals, divideReals, floorReal, multiplyReals, signOf, subtractReals } from "../numbers/real";
import { declare, realOf, whole } from "./declare";
import { itemsOf } from "./items";
import { compareValues } from "./ranks";

function items(context: Context, value: Value, fewest = 0): readonly Value[] {
  const result = itemsOf([expectType(value, "list")], fewest);
  context.work.spend(result.length / 50);
  return result;
}

/** The function and the list, in whichever order they were given. */
function functionAndItems(context: Context, first: Value, second: Value): [Value, readonly Value[]] {
  return first.type === "list" ? [second, items(context, first)] : [first, items(context, second)];
}

/** A function with one list, in either order, or a function followed by the items themselves. */
function functionAndRest(context: Context, first: Value, rest: Value[]): [Value, readonly Value[]] {
  const [second] = rest;
  const hasList = second && rest.length === 1 && (first.type === "list" || second.type === "list");
  if (hasList) return functionAndItems(context, first, second);
  if (!isFunction(first)) throw new Failure("domain", `Expected a function, but got ${TYPE_NAMES[first.type]}`);
  return [first, rest];
}

/** A comparison may give a number, as `a - b` does, or say whether a comes first. */
function comparisonBy(context: Context, compare: Value): (a: Value, b: Value) => number {
  return (a, b) => {
    const result = call(context, compare, a, b);
    if (result.type !== "boolean") return signOf(context.work, realOf(context, expectType(result, "quantity")));
    return result.truth ? -1 : expectType(call(context, compare, b, a), "boolean").truth ? 1 : 0;
  };
}

function range(context: Context, from: Quantity, to: Quantity, by: Quantity | undefined): Value {
  const { work } = context;
  const first = from.unit.terms.length === 0 ? quantity(from.magnitude, to.unit) : from;
  if (by && by.unit.dimension.key !== first.unit.dimension.key) throw mismatch(context, "make a range of", first, by);
  const start = realOf(context, first);
  const step = by
    ? realOf(context, rescaled(context, quantity(by.magnitude, differenceUnit(by.unit)), differenceUnit(first.unit)))
    : ONE;
  if (signOf(work, step) === 0) throw new Failure("domain", "A range's step cannot be zero");
  const span = subtractReals(work, realOf(context, aligned(context, first, to, "make a range of")), start);
  const count = Math.max(0, Number(floorReal(work, divideReals(work, span, step)).numerator) + 1);
  if (count > LIMITS.items) throw pastLimit("items");
  work.spend(count / 2);
  return list(
    Array.from({ length: count }, (_, index) =>
      quantity(addReals(work, start, multiplyReals(work, integer(index), step)), first.unit),
    ),
  );
}

export const LISTS = [
  declare("length|len(x)", "The number of items, fields or characters", ['length("日本語")', "3"], (context, x) =>
    whole(
      x.type === "record"
        ? x.fields.size
        : x.type === "string"
          ? charactersOf(context, x).length
          : expectType(x, "list").items.length,
    ),
  ),
  declare(
    "range(from, to?, step?)",
    "A list from one end to the other; range(n) counts from 0 to n − 1",
    ["range(0 m, 1 m, 50 cm)", "[0 m, 0.5 m, 1 m]"],
    (context, from, to?: Value, step?: Value) => {
      const first = expectType(from, "quantity");
      if (!to)
        return range(
          context,
          whole(0),
          quantity(subtractReals(context.work, realOf(context, first), ONE), first.unit),
          undefined,
        );
      return range(context, first, expectType(to, "quantity"), step && expectType(step, "quantity"));
    },
  ),
  declare(
    "map(f, values...)",
    "f of each item of a list, or of each value",
    ["map(x => 2 x, [1, 2] m)", "[2 m, 4 m]"],
    (context, first, ...rest) => {
      const [f, values] = functionAndRest(context, first, rest);
      return list(values.map((item) => finished(context, call(context, f, item))));
    },
  ),
  declare(
    "filter(test, list)",
    "The items that pass a test",
    ["filter(x => x > 1 m, [1 ft, 2 yd])", "[2 yd]"],
    (context, first, second) => {
      const [test, values] = functionAndItems(context, first, second);
      return list(values.filter((item) => expectType(call(context, test, item), "boolean").truth));
    },
  ),
  declare(
    "sort(values...)",
    "A list or values in rising order, or by a comparison before them, such as (a, b) => b - a",
    ["sort([1 m, 1 in, 1 ft])", "[1 in, 1 ft, 1 m]"],
    (context, first, ...rest) => {
      const rising = (a: Value, b: Value): number => compareValues(context, a, b);
      if (rest.length === 0) return list(items(context, first).toSorted(rising));
      if (first.type !== "list" && !isFunction(first)) return list([first, ...rest].toSorted(rising));
      const [compare, values] = functionAndRest(context, first, rest);
      return list(values.toSorted(comparisonBy(context, compare)));
    },
  ),
  declare("reverse(x)", "A list or a string, last first", ["reverse([1, 2, 3])", "[3, 2, 1]"], (context, x) =>
    x.type === "string" ? string(charactersOf(context, x).reverse().join("")) : list(items(context, x).toReversed()),
  ),
  declare("first(list)", "The first item", ["first([1, 2, 3])", "1"], (context, x) => items(context, x, 1)[0] as Value),
  declare(
    "last(list)",
    "The last item",
    ["last([1, 2, 3])", "3"],
    (context, x) => items(context, x, 1).at(-1) as Value,
  ),
  declare(
    "push(list, items...)",
    "The list with items added at its end",
    ["push([1, 2], 3)", "[1, 2, 3]"],
    (context, x, ...added) => list([...items(context, x), ...added]),
  ),
  declare(
    "unshift(list, items...)",
    "The list with items added at its start",
    ["unshift([2, 3], 1)", "[1, 2, 3]"],
    (context, x, ...added) => list([...added, ...items(context, x)]),
  ),
  declare("pop(list)", "The list without its last item", ["pop([1, 2, 3])", "[1, 2]"], (context, x) =>
    list(items(context, x, 1).slice(0, -1)),
  ),
  declare("shift(list)", "The list without its first item", ["shift([1, 2, 3])", "[2, 3]"], (context, x) =>
    list(items(context, x, 1).slice(1)),
  ),
];

/** Lists as sets. A result has each value once, in the order and the unit in which it first came. */
import type { Context } from "../evaluate/context";
import { describe } from "../evaluate/describe";
import { order } from "../evaluate/operators";
import { asStretch } from "../evaluate/stretches";
import { boolean, expectType, type List, list, type Stretch, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { asWord, declare } from "./declare";
import { identitiesOf } from "./identities";
import { itemsOf } from "./items";

/** The values that pass a test of the lists that hold them, which are given by their positions, rising. */
function selected(context: Context, lists: readonly Value[], test: (holders: number[]) => boolean): List {
  const sets = lists.map((value) => expectType(value, "list").items);
  context.work.spend(sets.reduce((count, items) => count + items.length, 0));
  const identities = identitiesOf(context, sets.flat());
  const members = new Map<number, { item: Value; holders: number[] }>();
  let index = 0;
  sets.forEach((items, position) => {
    for (const item of items) {
      const identity = identities[index++] as number;
      const holders = members.get(identity)?.holders;
      if (!holders) members.set(identity, { item, holders: [position] });
      else if (holders.at(-1) !== position) holders.push(position);
    }
  });
  return list([...members.values()].filter(({ holders }) => test(holders)).map(({ item }) => item));
}

/** One list alone holds intervals, for `union` and `intersection`. */
export function areSets(values: readonly Value[]): boolean {
  return values.length > 1 && values.every(({ type }) => type === "list");
}

export function setUnion(context: Context, lists: readonly Value[]): List {
  return selected(context, lists, () => true);
}

export function setIntersection(context: Context, lists: readonly Value[]): List {
  return selected(context, lists, (holders) => holders.length === lists.length);
}

function setDifference(context: Context, lists: readonly Value[]): List {
  return selected(context, lists, (holders) => holders.at(-1) === 0);
}

function liesWithin(context: Context, { from, to }: Stretch, value: Value): boolean {
  const holds = (point: Value): boolean => {
    const [afterStart, afterEnd] = [from ? order(context, point, from)[0] : 1, to ? order(context, point, to)[0] : -1];
    // Wire gauges run the other way, so either end may be the greater.
    return afterStart * afterEnd <= 0;
  };
  if (value.type !== "stretch" && (value.type !== "quantity" || value.magnitude.type !== "interval"))
    return holds(value);
  const inner = asStretch(context, value);
  return (inner.from ? holds(inner.from) : !from) && (inner.to ? holds(inner.to) : !to);
}

function contains(context: Context, whole: Value, part: Value): boolean {
  if (whole.type === "list") return setDifference(context, [list([part]), whole]).items.length === 0;
  if (whole.type === "record") return whole.fields.has(expectType(part, "string").text);
  if (whole.type === "string") {
    const { text } = expectType(part, "string");
    context.work.spend(whole.text.length / 20 + (whole.text.length * text.length) / 5000);
    return whole.text.includes(text);
  }
  if (whole.type === "stretch" || (whole.type === "quantity" && whole.magnitude.type === "interval"))
    return liesWithin(context, asStretch(context, whole), part);
  throw new Failure(
    "domain",
    `contains looks into a list, a string, a record or an interval, not ${describe(context, whole)}`,
  );
}

export const SETS = [
  declare("unique(values...)", "Each value once", ["unique([1 m, 100 cm, 2 m])", "[1 m, 2 m]"], (context, ...values) =>
    setUnion(context, [list(itemsOf(values))]),
  ),
  declare(
    "contains(whole, part)",
    "Whether a list has an item, a string a part, a record a key, or an interval a value",
    ["contains([1 m, 2 m], 200 cm)", "true"],
    (context, whole, part) => boolean(contains(context, whole, part)),
  ),
  declare(
    "setUnion(lists...)",
    "The items in any of the lists",
    ["setUnion([1, 2], [2, 3])", "[1, 2, 3]"],
    (context, ...lists) => setUnion(context, lists),
  ),
  declare(
    "setIntersection(lists...)",
    "The items in all of the lists",
    ["setIntersection([1, 2], [2, 3])", "[2]"],
    (context, ...lists) => setIntersection(context, lists),
  ),
  declare(
    "difference|setDifference(list, others...)",
    "The items of the first list that are in no other",
    ["difference([1, 2], [2, 3])", "[1]"],
    (context, ...lists) => setDifference(context, lists),
  ),
  declare(
    "symmetricDifference(a, b)",
    "The items in just one of two lists",
    ["symmetricDifference([1, 2], [2, 3])", "[1, 3]"],
    (context, a, b) => selected(context, [a, b], (holders) => holders.length === 1),
  ),
  declare(
    "isSubset(a, b)",
    "Whether every item of a is in b",
    ["isSubset([100 cm], [1 m, 2 m])", "true"],
    (context, a, b) => boolean(setDifference(context, [a, b]).items.length === 0),
  ),
].map(asWord);

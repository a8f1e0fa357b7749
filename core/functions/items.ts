/** What the functions of several values share. */
import type { Context } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { raiseQuantity } from "../evaluate/products";
import { expectType, quantity, type Value } from "../evaluate/value";
import { modulus } from "../numbers/elementary";
import { HALF } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { whole } from "./declare";

/** The items of one list or record, or else the arguments themselves. */
export function itemsOf(values: Value[], fewest = 0): readonly Value[] {
  const [first] = values;
  const sole = values.length === 1 ? first : undefined;
  const items = sole?.type === "list" ? sole.items : sole?.type === "record" ? [...sole.fields.values()] : values;
  if (items.length < fewest)
    throw new Failure("domain", fewest === 1 ? "The list is empty" : `This needs at least ${fewest} values`);
  return items;
}

export function fold(context: Context, operator: "+" | "*", items: readonly Value[]): Value {
  context.work.spend(items.length / 2);
  return items.length === 0
    ? whole(operator === "+" ? 0 : 1)
    : items.reduce((total, item) => operate(context, operator, total, item));
}

export function normOf(context: Context, items: readonly Value[]): Value {
  const squares = items.map((item) => {
    const { magnitude, unit } = expectType(item, "quantity");
    return operate(
      context,
      "^",
      quantity(magnitude.type === "complex" ? modulus(context.work, magnitude) : magnitude, unit),
      whole(2),
    );
  });
  // The squares keep their units as typed, so that the root is in the first item's.
  const total = fold(
    context,
    "+",
    squares.map((square) => ({ ...expectType(square, "quantity"), origin: undefined })),
  );
  return { ...raiseQuantity(context, expectType(total, "quantity"), quantity(HALF)), origin: undefined };
}

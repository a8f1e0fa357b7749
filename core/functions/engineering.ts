import { expectType, type Value } from "../evaluate/value";
import { asWord, declare } from "./declare";
import { itemsOf } from "./items";
import { parallel } from "./means";
import { columnsOf, interpolate } from "./tables";

export const ENGINEERING = [
  declare(
    "interpolate(xs, ys, x?)",
    "The value at x on straight lines through a table: two lists, or one of rows [x, y]",
    ["interpolate([0, 10, 20] s, [0, 5, 30] m, 15 s)", "17.5 m"],
    (context, first, second, x?: Value) =>
      x
        ? interpolate(context, expectType(first, "list").items, expectType(second, "list").items, x)
        : interpolate(context, ...columnsOf(context, first), second),
  ),
  declare(
    "parallel(values...)",
    "Resistances or impedances in parallel: 1/(1/a + 1/b + …)",
    ["parallel(3 kΩ, 6 kΩ)", "2 kΩ"],
    (context, ...values) => parallel(context, itemsOf(values, 1)),
  ),
].map(asWord);

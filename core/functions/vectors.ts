import { operate } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { expectType, list, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { declare } from "./declare";

import { itemsOf, normOf } from "./items";
import { totalOf } from "./totals";

export const VECTORS = [
  declare("dot(a, b)", "The dot product", ["dot([1, 2, 3] N, [4, 5, 6] m)", "32 N·m"], (context, a, b) =>
    totalOf(
      context,
      "+",
      expectType(operate(context, "*", expectType(a, "list"), expectType(b, "list")), "list").items,
    ),
  ),
  declare("cross(a, b)", "The cross product", ["cross([1, 0, 0], [0, 1, 0])", "[0, 0, 1]"], (context, a, b) => {
    const [left, right] = [expectType(a, "list").items, expectType(b, "list").items];
    if (left.length !== 3 || right.length !== 3)
      throw new Failure("domain", "A cross product needs two lists of three items");
    const times = (first: number, second: number): Value =>
      operate(context, "*", left[first % 3] as Value, right[second % 3] as Value);
    return list(
      [1, 2, 3].map((axis) => finished(context, operate(context, "-", times(axis, axis + 1), times(axis + 1, axis)))),
    );
  }),
  declare("norm(vector)", "The Euclidean length", ["norm([3, 4] m/s)", "5 m/s"], (context, vector) =>
    normOf(context, itemsOf([vector])),
  ),
];

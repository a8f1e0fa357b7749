/** A built-in function is declared once. Completion, the reference pane, the docs and the tests all read this. */
import type { Context } from "../evaluate/context";
import { pureNumber } from "../evaluate/products";
import { type Builtin, eachItem, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { integer } from "../numbers/exact";
import type { Real } from "../numbers/real";
import { realValued, type Scalar } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";

type Body = Builtin["body"];

/**
 * @param signature `round(x, places?)` or `max(values...)`. Other names may follow the first: `asin|arcsin(x)`.
 * @param example An input and its answer in en-US, which the tests run.
 */
export function declare(signature: string, summary: string, example: Builtin["example"], body: Body): Builtin {
  const bracket = signature.indexOf("(");
  const [name = "", ...aliases] = signature.slice(0, bracket).split("|");
  const parameters = signature
    .slice(bracket + 1, -1)
    .split(", ")
    .filter((parameter) => parameter !== "");
  return {
    type: "builtin",
    name,
    aliases,
    signature: name + signature.slice(bracket),
    summary,
    example,
    fewest: parameters.filter((parameter) => !parameter.endsWith("?")).length,
    most: signature.includes("...") ? Infinity : parameters.length,
    body,
  };
}

/**
 * For a function whose name is an ordinary word, or a usual name of a variable. It is the function only directly before
 * a bracket, and never in the place of a name of the user's, so `5 keys` and `gamma = 1.4` keep their meaning.
 */
export function asWord(builtin: Builtin): Builtin {
  return { ...builtin, isWord: true };
}

export function byName(builtins: readonly Builtin[]): ReadonlyMap<string, Builtin> {
  return new Map(builtins.flatMap((builtin) => [builtin.name, ...builtin.aliases].map((name) => [name, builtin])));
}

/** A body for a function of a quantity, which then also works on each item of a list. */
export function ofQuantity(body: (context: Context, value: Quantity, ...rest: Value[]) => Value): Body {
  return (context, first, ...rest) =>
    eachItem(context, first as Value, (item) => body(context, expectType(item, "quantity"), ...rest));
}

/** A body for a function from plain numbers to plain numbers. */
export function ofNumber(name: string, body: (work: Work, value: Scalar) => Scalar): Body {
  return ofQuantity((context, value) =>
    quantity(body(context.work, pureNumber(context, value, `The argument of ${name}`))),
  );
}

export function whole(value: bigint | number): Quantity {
  return quantity(integer(value));
}

/** The magnitude as one real number, without its uncertainty. */
export function realOf(context: Context, value: Quantity): Real {
  return centerOf(realValued(context.work, value.magnitude));
}

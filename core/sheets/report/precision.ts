/** How many more digits the values that are put in need, so that a checker who uses them gets the result. */
import type { Context } from "../../evaluate/context";
import { evaluate } from "../../evaluate/machine";
import type { Value } from "../../evaluate/value";
import { attempt } from "../../numbers/failure";
import { toDouble } from "../../numbers/rounding";
import { centerOf } from "../../numbers/tower";
import type { Node } from "../../syntax/tree";
import { isMoney } from "../entry";

const MOST_EXTRA = 12;

function sizeOf({ work }: Context, value: Value): number | undefined {
  if (value.type === "boolean") return Number(value.truth);
  const magnitude = value.type === "quantity" ? value.magnitude : undefined;
  return magnitude && magnitude.type !== "complex" ? toDouble(work, centerOf(magnitude)) : undefined;
}

/**
 * They may miss it by one in its last digit.
 * @param asShown A variable's value as it is shown with so many more digits.
 */
export function extraDigits(
  context: Context,
  body: Node,
  digits: number,
  asShown: (value: Value, extra: number) => Value,
): number {
  const { environment, scope } = context;
  const variables = environment.line.names.flatMap(({ name }) => {
    const value = scope.peek(name)?.value;
    return value?.type === "quantity" ? [[name, value] as const] : [];
  });
  if (variables.every(([, value]) => asShown(value, 0) === value)) return 0;
  const result = attempt(() => evaluate(context, body, environment));
  const wanted = result && sizeOf(context, result);
  if (!result || wanted === undefined) return 0;
  const lastDigit = isMoney(result) ? 0.01 : 10 ** (Math.floor(Math.log10(Math.abs(wanted))) + 1 - digits);
  for (let extra = 0; extra < MOST_EXTRA; extra++) {
    const parameters = new Map(variables.map(([name, value]) => [name, asShown(value, extra)]));
    const again = attempt(() => evaluate(context, body, { ...environment, parameters }));
    const miss = Math.abs(((again && sizeOf(context, again)) ?? Infinity) - wanted);
    if (miss <= (result.type === "boolean" ? 0 : 1.001 * lastDigit)) return extra;
  }
  // No count of digits makes a third times three a whole number.
  return 0;
}

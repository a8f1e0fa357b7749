/** Sends what the evaluator leaves to the late parts to the subject that it belongs to. */

import { itemAt } from "../evaluate/calls";
import type { Context } from "../evaluate/context";
import { areEqualRecords, fieldOf } from "../evaluate/records";
import { operateOnInfinity, operateOnStretch } from "../evaluate/stretches";
import { boolean, expectType, type RecordValue, type Value } from "../evaluate/value";
import { predict } from "../mathematics/fit";
import { matrixProduct } from "../mathematics/matrices";
import { Failure } from "../numbers/failure";
import type { BinaryOperator } from "../syntax/tree";

export function operateOnRare(
  context: Context,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  if (operator === "@") return matrixProduct(context, left, right);
  if (left.type === "infinity" || right.type === "infinity") return operateOnInfinity(context, operator, left, right);
  if (left.type === "record" && right.type === "record" && (operator === "==" || operator === "!="))
    return boolean(areEqualRecords(context, left, right) === (operator === "=="));
  // The parser cannot know that `fit(xs, ys)(4)` is a call.
  const { site } = context;
  if (left.type === "record" && site?.type === "binary" && operator === "juxtapose" && site.right.type === "group")
    return lookInto(context, left, [right]);
  return operateOnStretch(context, operator, left, right);
}

export function lookInto(context: Context, record: RecordValue, operands: Value[]): Value {
  const [only] = operands;
  if (record.points && only && only.type !== "string" && operands.length === 1)
    return predict(context, { ...record, points: record.points }, only);
  if (only && only.type !== "string")
    throw new Failure(
      "domain",
      'A record is looked into by name, as in r["width"]. Only a line that fit has made takes an x',
    );
  return operands.reduce<Value>(
    (value, key) =>
      value.type === "record" ? fieldOf(context, value, expectType(key, "string").text) : itemAt(context, value, key),
    record,
  );
}

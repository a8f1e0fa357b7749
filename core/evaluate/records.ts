/** Records: named values, in the order in which they were given. */
import { Failure, replacement } from "../numbers/failure";
import { nearNames } from "../registry/near-names";
import type { Context } from "./context";
import { operate } from "./operators";
import { expectType, type RecordValue, type Value } from "./value";

const MOST_LISTED = 8;

export function recordOf(fields: Iterable<readonly [string, Value]>): RecordValue {
  return { type: "record", fields: new Map(fields) };
}

export function fieldOf(context: Context, { fields }: RecordValue, key: string): Value {
  const value = fields.get(key);
  if (value) return value;
  const keys = [...fields.keys()];
  const { site } = context;
  const node = site?.type === "field" ? site.key : site?.type === "call" ? site.operands.at(-1) : undefined;
  const near = [...keys.filter((other) => other.toLowerCase() === key.toLowerCase()), ...nearNames(key, keys, 3)];
  const repairs =
    node?.type === "name" || node?.type === "string"
      ? near.map((other) =>
          replacement(`Use ${other}`, node.span, site?.type === "call" ? JSON.stringify(other) : other),
        )
      : [];
  const listed = keys.slice(0, MOST_LISTED).join(", ") + (keys.length > MOST_LISTED ? ", …" : "");
  const message = `The record has no field “${key}”: ${keys.length > 0 ? `it has ${listed}` : "it is empty"}`;
  throw new Failure("unknown-name", message.slice(0, 400), node?.span, repairs);
}

/** The order of the fields does not count. */
export function areEqualRecords(context: Context, first: RecordValue, second: RecordValue): boolean {
  context.work.spend(first.fields.size);
  return (
    first.fields.size === second.fields.size &&
    [...first.fields].every(([key, value]) => {
      const other = second.fields.get(key);
      return other?.type === value.type && expectType(operate(context, "==", value, other), "boolean").truth;
    })
  );
}

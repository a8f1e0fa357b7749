/** Values in words, for errors. */
import { Failure } from "../numbers/failure";
import type { Product } from "../units/product";
import { writeSymbols } from "../units/symbols";
import type { Context } from "./context";
import { TYPE_NAMES, type Value } from "./value";

const UNCOUNTED = new Set(["money", "information"]);

export function withArticle(noun: string): string {
  return UNCOUNTED.has(noun) ? noun : `${/^[aeio]/i.test(noun) ? "an" : "a"} ${noun}`;
}

/** "a length (m)" */
export function describeUnit(context: Pick<Context, "registry">, unit: Product): string {
  if (unit.terms.length === 0) return "a plain number";
  const kind = context.registry.kinds.nameOf(unit) ?? (unit.dimension.key ? undefined : "ratio");
  return kind ? `${withArticle(kind)} (${writeSymbols(unit)})` : `a quantity in ${writeSymbols(unit)}`;
}

export function describe(context: Pick<Context, "registry">, value: Value): string {
  return value.type === "quantity" ? describeUnit(context, value.unit) : TYPE_NAMES[value.type];
}

/** @param verb What cannot be done with both: "add", "compare". */
export function mismatch(context: Context, verb: string, left: Value, right: Value): Failure {
  const code = [left, right].every(({ type }) => type === "quantity" || type === "date")
    ? "dimension-mismatch"
    : "domain";
  return new Failure(code, `Cannot ${verb} ${describe(context, left)} and ${describe(context, right)}`);
}

/** Calling functions and indexing lists. */
import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import { isInteger } from "../numbers/real";
import type { Parameter } from "../syntax/tree";
import { USER_MARK, withoutAngle } from "../units/dimension";
import { type Context, type Environment, record, untraced } from "./context";
import { describe, withArticle } from "./describe";
import { ofCall } from "./nature";
import { pureNumber } from "./products";
import { finished } from "./result-unit";
import { type Builtin, type Closure, expectType, string, type Value } from "./value";

const TYPE_KINDS: Record<string, Value["type"]> = { string: "string", list: "list", date: "date", boolean: "boolean" };

/** A test for the values of a kind: one of the catalogue, a base unit of the user's, or a type. */
export function kindTest(context: Context, name: string): ((value: Value) => boolean) | undefined {
  const words = name.replaceAll("_", " ").toLowerCase();
  if (Object.hasOwn(TYPE_KINDS, words)) return (value) => value.type === TYPE_KINDS[words];
  const own = context.scope.read(name)?.unit?.dimension.key;
  const key =
    words === "number"
      ? ""
      : (context.registry.kinds.named(words)?.dimension ?? (own?.includes(USER_MARK) ? own : undefined));
  if (key === undefined && words !== "money") return undefined;
  const test = (value: Value): boolean => {
    if (value.type !== "quantity") return value.type === "list" && value.items.every(test);
    const { dimension } = value.unit;
    if (key === undefined) return context.registry.kinds.nameOf(value.unit) === "money";
    return dimension.key === key || (key === "angle" && withoutAngle(dimension).key === "");
  };
  return test;
}

function requireKind(context: Context, value: Value, kind: Parameter["kind"], role: string): void {
  if (!kind || kindTest(context, kind.name)?.(value)) return;
  throw new Failure(
    "dimension-mismatch",
    `${role} must be ${withArticle(kind.name)}, but is ${describe(context, value)}`,
  );
}

function requireCount(signature: string, fewest: number, most: number, given: number): void {
  if (given >= fewest && given <= most) return;
  const count = fewest === most ? fewest : most === Infinity ? `at least ${fewest}` : `${fewest} to ${most}`;
  throw new Failure(
    "syntax",
    `${signature} takes ${count} argument${most === 1 || count === "at least 1" ? "" : "s"}, not ${given}`,
  );
}

/** Checks the arguments, and gives the environment for the body. `leave` must follow. */
export function enter(context: Context, closure: Closure, operands: Value[]): Environment {
  const { parameters, environment } = closure;
  requireCount(closure.text, parameters.length, parameters.length, operands.length);
  if (++context.depth > LIMITS.recursion + 1) throw pastLimit("recursion");
  context.work.spend(1);
  const values = new Map<string, Value>();
  parameters.forEach(({ name, kind }, index) => {
    const value = finished(context, operands[index] as Value);
    requireKind(context, value, kind, `In ${closure.name}, ${name}`);
    values.set(name, value);
  });
  return {
    parameters: values,
    outer: environment,
    lexicon: environment.lexicon,
    line: environment.line,
    input: environment.input,
  };
}

export function leave(context: Context, closure: Closure, result: Value): Value {
  context.depth--;
  const value = finished(context, result);
  requireKind(context, value, closure.result, `The result of ${closure.name}`);
  return value;
}

export function callBuiltin(context: Context, builtin: Builtin, given: Value[]): Value {
  requireCount(builtin.signature, builtin.fewest, builtin.most, given.length);
  context.work.spend(1);
  const operands = given.map((operand) => (operand.type === "quantity" ? finished(context, operand) : operand));
  if (!context.trace || builtin.isTraced) return ofCall(builtin, operands, builtin.body(context, ...operands));
  const result = untraced(context, () => ofCall(builtin, operands, builtin.body(context, ...operands)));
  record(context, { type: "call", name: builtin.name, operands, result });
  return result;
}

export function wholeNumber(context: Context, value: Value, role: string): bigint {
  const given = pureNumber(context, expectType(value, "quantity"), role);
  const number = given.type === "figures" ? given.value : given;
  if (!isInteger(number)) throw new Failure("domain", `${role} must be a whole number`);
  return number.numerator;
}

export function charactersOf(context: Context, value: Value): string[] {
  const { text } = expectType(value, "string");
  context.work.spend(text.length / 20);
  return [...text];
}

export function itemAt(context: Context, sequence: Value, position: Value): Value {
  const items = sequence.type === "list" ? sequence.items : charactersOf(context, sequence);
  const index = wholeNumber(context, position, "An index");
  const item = index < 0n ? undefined : items[Number(index)];
  if (item !== undefined) return typeof item === "string" ? string(item) : item;
  const range = items.length === 0 ? "it is empty" : `its indexes run from 0 to ${items.length - 1}`;
  throw new Failure("domain", `The ${sequence.type} has no item ${index}: ${range}`);
}

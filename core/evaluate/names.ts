/** What a name means: a parameter, one of the user's, a word of the language, a unit, a constant or a function. */
import { ONE, PI } from "../numbers/exact";
import { Failure, replacement } from "../numbers/failure";
import { exponentialReal } from "../numbers/powers";
import { I } from "../numbers/scalar";
import { readFactor } from "../registry/factors";
import { type Meaning, nameOfMeaning } from "../registry/meanings";
import { nearNames } from "../registry/near-names";
import type { NameNode } from "../syntax/tree";
import { single } from "../units/product";
import { spellingOf, type Unit } from "../units/unit";
import { type Context, type Environment, remark } from "./context";
import { daysFromToday, now } from "./dates";
import { SPOILED } from "./scope";
import { boolean, quantity, type Value } from "./value";

/** The names that the catalogue cannot define. */
export const WORDS = new Map<string, { meaning: string; value: (context: Context) => Value }>([
  ["pi", { meaning: "A circle's circumference over its diameter", value: () => quantity(PI) }],
  ["π", { meaning: "A circle's circumference over its diameter", value: () => quantity(PI) }],
  ["e", { meaning: "The base of natural logarithms", value: ({ work }) => quantity(exponentialReal(work, ONE)) }],
  ["i", { meaning: "The imaginary unit", value: () => quantity(I) }],
  ["∞", { meaning: "The open end of an interval", value: () => ({ type: "infinity", way: quantity(ONE) }) }],
  ["true", { meaning: "A comparison that holds", value: () => boolean(true) }],
  ["false", { meaning: "A comparison that fails", value: () => boolean(false) }],
  ["now", { meaning: "The current date and time", value: (context) => now(context) }],
  ["today", { meaning: "The current date", value: (context) => daysFromToday(context, 0) }],
  ["tomorrow", { meaning: "The day after today", value: (context) => daysFromToday(context, 1) }],
  ["yesterday", { meaning: "The day before today", value: (context) => daysFromToday(context, -1) }],
]);

/** PI and Today are the words, but E and I are not. */
export function wordOf(name: string): { value: (context: Context) => Value } | undefined {
  return WORDS.get(name) ?? (name.length > 1 && name.charCodeAt(0) < 97 ? WORDS.get(name.toLowerCase()) : undefined);
}

function unitValue(unit: Unit): Value {
  return quantity(ONE, unit.traits.isImprovised && unit.expansion ? unit.expansion() : single(unit), "phrase");
}

function valueOfMeaning(context: Context, node: NameNode, meaning: Meaning): Value {
  node.shown = meaning.type === "unit" ? spellingOf(meaning.unit) : node.name;
  if (meaning.type === "unit") return unitValue(meaning.unit);
  const { constant } = meaning;
  const { magnitude, unit } = context.registry.amount(constant.definition, constant.name);
  if (constant.role === "substance") return { ...quantity(magnitude, unit, "substance"), substance: constant };
  // The laws that have a constant in them count temperatures from absolute zero.
  const isThermal = unit.dimension.key.includes("temperature");
  return isThermal ? { ...quantity(magnitude, unit), thermal: "absolute" } : quantity(magnitude, unit);
}

function parameterValue(name: string, environment: Environment | undefined): Value | undefined {
  for (let level = environment; level; level = level.outer) {
    const value = level.parameters?.get(name);
    if (value) return value;
  }
  return undefined;
}

function knownNames(context: Context, word: string, isCall: boolean): string[] {
  const own = context.scope.scope.namesLike(word);
  return isCall
    ? [...own, ...context.builtins.keys()]
    : [...own, ...context.registry.suggestions.like(word), ...WORDS.keys(), ...context.builtins.keys()];
}

function unknownName(context: Context, node: NameNode, isCall = false): Failure {
  if (node.name === "ans") return new Failure("unknown-name", "There is no earlier answer for “ans” yet", node.span);
  const near = nearNames(node.name, knownNames(context, node.name, isCall), 8);
  const repairs = near.map((name) => ({ ...replacement(`Use ${name}`, node.span, name), isGuess: true }));
  return new Failure("unknown-name", `Unknown ${isCall ? "function" : "name"} “${node.name}”`, node.span, repairs);
}

function noteOnName(context: Context, { span }: NameNode, { line }: Environment, message: string): void {
  remark(context, line === context.environment.line ? { message, span } : { message });
}

function catalogueValue(context: Context, node: NameNode, environment: Environment): Value | undefined {
  const lookup = environment.lexicon.lookUp(node.name);
  if (!lookup || lookup.isGuess) {
    const prefix = environment.lexicon.prefixNamed(node.name);
    const other = prefix ? quantity(readFactor(prefix.factor)) : context.builtins.get(node.name);
    if (other || !lookup) return other;
  }
  if (lookup.isAmbiguous) {
    const meanings = lookup.others.flatMap(({ meaning, use }) => (use === "guess" ? nameOfMeaning(meaning) : []));
    throw new Failure("ambiguous", `“${node.name}” may be ${meanings.join(" or ")}`, node.span);
  }
  if (lookup.note) noteOnName(context, node, environment, lookup.note);
  return valueOfMeaning(context, node, lookup.meaning);
}

export function nameValue(context: Context, node: NameNode, environment: Environment): Value {
  const { name } = node;
  const parameter = environment.parameters && parameterValue(name, environment);
  const binding = parameter ? undefined : context.scope.peek(name);
  if (binding?.unit) {
    context.scope.read(name);
    return valueOfMeaning(context, node, { type: "unit", unit: binding.unit });
  }
  const own = parameter ?? binding?.value;
  if (own) {
    const lookup = node.isUnit ? environment.lexicon.lookUp(name) : undefined;
    if (lookup?.meaning.type !== "unit" || lookup.isGuess) {
      if (own === SPOILED)
        throw new Failure("unknown-name", `“${name}” has no value, because its line has an error`, node.span);
      if (binding) context.scope.read(name);
      return own;
    }
    if (binding && !node.isSettled)
      noteOnName(
        context,
        node,
        environment,
        `“${name}” is the unit ${lookup.meaning.unit.name} here, not your variable. For that, put it in brackets.`,
      );
  }
  const value = wordOf(name)?.value(context) ?? catalogueValue(context, node, environment);
  if (!value) throw unknownName(context, node);
  return value;
}

/** Before a bracket a function wins over a unit or a variable: `min(1, 2)`. */
export function calleeValue(context: Context, node: NameNode, environment: Environment, count: number): Value {
  const own = parameterValue(node.name, environment) ?? context.scope.peek(node.name)?.value;
  const word = own || context.scope.peek(node.name) ? undefined : context.builtins.ofWord(node.name);
  if (word) return word;
  const builtin =
    context.builtins.get(node.name) ??
    (own || environment.lexicon.lookUp(node.name) ? undefined : context.builtins.get(node.name.toLowerCase()));
  // Before one bracket, a variable `power` and the unit `rem` are factors, since those functions need more.
  const isFactor = count === 1 && (builtin?.fewest ?? 0) > 1 && (own || environment.lexicon.lookUp(node.name));
  if (builtin && !isFactor && (!own || own.type === "quantity")) return builtin;
  if (own || context.scope.peek(node.name) || wordOf(node.name) || environment.lexicon.lookUp(node.name))
    return nameValue(context, node, environment);
  throw unknownName(context, node, true);
}

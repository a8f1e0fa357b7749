/** Runs a statement: evaluates it, and stages what it defines. */
import { ONE } from "../numbers/exact";
import { Failure, replacement } from "../numbers/failure";
import { signOf } from "../numbers/real";
import { realValued } from "../numbers/scalar";
import { centerOf, multiply } from "../numbers/tower";
import { regularPlural } from "../registry/inflection";
import type { Lexicon } from "../registry/lexicon";
import { nameOfMeaning } from "../registry/meanings";
import { nearNames } from "../registry/near-names";
import type { Registry } from "../registry/registry";
import type { NameNode, Statement, UnitStatement } from "../syntax/tree";
import { parseDimension, USER_MARK } from "../units/dimension";
import { factorOf, single } from "../units/product";
import { scaleOf, toBase } from "../units/scales";
import { spellingOf, type Unit } from "../units/unit";
import { noteDensity } from "./bridges";
import { kindTest } from "./calls";
import { type Context, note, untraced } from "./context";
import { evaluate } from "./machine";
import { wordOf } from "./names";
import { finished } from "./result-unit";
import { asAngular, warnOfDoubledTurn } from "./rotation";
import type { Binding } from "./scope";
import { toSystem } from "./systems";
import { isReading } from "./temperature";
import { type Closure, eachItem, expectType, type Quantity, quantity, type Value } from "./value";

function noteRedefinition(context: Context, name: string, type: Statement["type"]): void {
  const [isUnit, isVariable] = [type === "unit", type === "variable"];
  const lookup = context.environment.lexicon.lookUp(name);
  const meaning = lookup?.isGuess === false ? lookup.meaning : undefined;
  if (meaning?.type === "unit" && !isUnit) {
    note(
      context,
      `“${name}” is also the unit ${meaning.unit.name}. It stays the unit alone after a number, in a unit such as m/s, and after “to”, unless only your variable fits.`,
    );
  } else if (meaning)
    note(context, `“${name}” now hides the built-in ${nameOfMeaning(meaning)}. No other unit or constant changes.`);
  // No variable is in the way of a call with several arguments.
  else if (wordOf(name) || (context.builtins.has(name) && !(isVariable && (context.builtins.arityOf(name) ?? 0) > 1)))
    note(context, `“${name}” is also a built-in name. Yours is taken where both would fit.`);
}

/** A name that ends in a short word is a symbol, and one such as `eggs` is a plural already. A foot of any size has feet. */
function pluralOf(registry: Registry, name: string): string {
  const builtIn = registry.find(name);
  if (builtIn?.type === "unit" && builtIn.unit.name === name) return builtIn.unit.plural;
  return /(^|_)..?$|[^isu]s$/.test(name) ? name : regularPlural(name);
}

/** The unit that a statement without a size defines, which has a dimension of its own. */
export function baseUnitOf(registry: Registry, { name, symbol = "" }: UnitStatement): Unit {
  const dimension = parseDimension(USER_MARK + name);
  return { name, plural: pluralOf(registry, name), symbol, dimension, factor: ONE, traits: {} };
}

/** False where a built-in unit is meant even if the user has a variable of that name, as for the m of `5 m`. */
export function namesVariable({ name, isUnit }: NameNode, binding: Binding | undefined, lexicon: Lexicon): boolean {
  return !isUnit || !!binding?.unit || !lexicon.lookUp(name);
}

function defineUnit(context: Context, statement: UnitStatement): Quantity {
  const { name, body, takesPrefixes } = statement;
  const { work } = context;
  const size = body && expectType(finished(context, evaluate(context, body, context.environment)), "quantity");
  const amount = size ? realValued(work, size.magnitude) : ONE;
  if (size && (scaleOf(size.unit) || signOf(work, centerOf(amount)) <= 0)) {
    throw new Failure("domain", "A unit must be a plain amount above zero, and no reading on a scale", body?.span);
  }
  const unit: Unit = {
    ...baseUnitOf(context.registry, statement),
    ...(size && {
      dimension: size.unit.dimension,
      factor: multiply(work, amount.type === "figures" ? amount.value : amount, factorOf(work, size.unit)),
      traits: { kind: context.registry.kinds.stated(size.unit)?.name },
    }),
  };
  for (const spelling of new Set([name, spellingOf(unit)])) noteRedefinition(context, spelling, "unit");
  context.scope.write({ name, unit, takesPrefixes });
  return size ?? quantity(ONE, single(unit));
}

function defineFunction(context: Context, statement: Statement & { type: "function" }): Closure {
  const { name, parameters, result, body } = statement;
  for (const kind of [...parameters.map((parameter) => parameter.kind), result]) {
    if (!kind || kindTest(context, kind.name)) continue;
    const near = nearNames(
      kind.name,
      context.registry.kinds.all.map((known) => known.name),
    );
    throw new Failure(
      "unknown-name",
      `Unknown kind “${kind.name}”`,
      kind.span,
      near.map((other) => replacement(`Use ${other}`, kind.span, other)),
    );
  }
  // Names are looked up at each call. Reading them now records what the definition depends on.
  for (const node of statement.names) {
    const isOwn = node.name === name || parameters.some((parameter) => parameter.name === node.name);
    if (!isOwn && namesVariable(node, context.scope.peek(node.name), context.environment.lexicon))
      context.scope.read(node.name);
  }
  const typed = (kind?: { name: string }): string => (kind ? `: ${kind.name}` : "");
  const text = `${name}(${parameters.map((parameter) => parameter.name + typed(parameter.kind)).join(", ")})${typed(result)}`;
  const value: Closure = { type: "closure", name, parameters, result, body, environment: context.environment, text };
  if (!context.scope.scope.isOfSheet || context.builtins.has(name)) noteRedefinition(context, name, "function");
  context.scope.write({ name, value });
  return value;
}

/** The last checks on an answer, and the system that the settings ask for. */
function presented(context: Context, value: Value): Value {
  const { system = "typed" } = context.options;
  return eachItem(context, value, (given) => {
    if (given.type !== "quantity") return given;
    const item = given.origin === "target" ? given : asAngular(context, given);
    if (item.origin !== "target") warnOfDoubledTurn(context, item);
    if (isReading(item)) toBase(context.work, item.magnitude, item.unit);
    if (item.origin === "substance" && item.substance) noteDensity(context, item.substance);
    const isKept =
      system === "typed" ||
      item.origin === "target" ||
      item.unit.dimension.key === "" ||
      scaleOf(item.unit)?.type === "logarithmic";
    if (isKept) return item;
    const bases =
      typeof system === "string" ? [] : untraced(context, () => system.map((text) => baseUnit(context, text)));
    return { ...toSystem(context, item, typeof system === "string" ? system : "base", bases), display: item.display };
  });
}

function baseUnit(context: Context, text: string): Quantity["unit"] {
  const own = context.scope.read(text)?.unit;
  try {
    return own ? single(own) : context.registry.amount(text).unit;
  } catch {
    throw new Failure("unknown-name", `The base unit “${text}” in the settings is not a unit`);
  }
}

/** The value to show for the statement. */
export function run(context: Context, statement: Statement): Value {
  if (statement.type === "unit") return defineUnit(context, statement);
  if (statement.type === "function") return defineFunction(context, statement);
  const value = finished(context, evaluate(context, statement.body, context.environment));
  const shown = presented(context, value);
  if (statement.type === "variable") {
    if (!context.scope.scope.isOfSheet) noteRedefinition(context, statement.name, "variable");
    context.scope.write({ name: statement.name, value });
  }
  context.scope.write({ name: "ans", value: shown });
  return shown;
}

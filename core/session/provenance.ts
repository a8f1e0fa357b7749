/** What a host has to know of an evaluated line to give it the same meaning later. */
import type { Result, Span } from "../contract";
import type { Environment, Evaluation } from "../evaluate/context";
import { namesVariable } from "../evaluate/definitions";
import { Access, type Binding, RANDOM_STATE, type Scope } from "../evaluate/scope";
import type { Closure, Value } from "../evaluate/value";
import { KnownNames } from "../evaluate/vocabulary";
import { toPlain } from "../format/text";
import { writeValue } from "../format/values";
import { attempt } from "../numbers/failure";
import type { RealValued } from "../numbers/tower";
import { childrenOf, type NameNode, type Node, type Parameter } from "../syntax/tree";
import type { Session } from "./session";

const LONGEST_TEXT = 1000;

type Body = Pick<Closure, "body" | "parameters" | "environment">;

/** The names in a body that are no parameters. */
function freeNames({ body, parameters, environment }: Body): NameNode[] {
  const free: NameNode[] = [];
  const captured: string[] = [];
  for (let level: Environment | undefined = environment; level; level = level.outer)
    captured.push(...(level.parameters?.keys() ?? []));
  const namesOf = (listed: readonly Parameter[]) => listed.map(({ name }) => name);
  const waiting: [Node, string[]][] = [[body, [...captured, ...namesOf(parameters)]]];
  for (const [node, bound] of waiting) {
    const inside = node.type === "lambda" ? [...bound, ...namesOf(node.parameters)] : bound;
    for (const child of childrenOf(node)) waiting.push([child, inside]);
    if (node.type === "name" && !bound.includes(node.name)) free.push(node);
  }
  return free;
}

/** False where only a unit is looked for, as after a number, and the user has none of that spelling. */
function takesAnyName(node: NameNode, { environment }: Body, scope: Scope): boolean {
  return namesVariable(node, scope.find(node.name), environment.lexicon);
}

/** The user's names in the line and in the functions that it names, whether or not their branch was taken. */
export function namesMentioned({ statement, context }: Evaluation, scope: Scope): string[] {
  if (statement.type === "function" || !statement.body || statement.names.length === 0) return [];
  const mentioned = new Set<string>();
  const bodies: Body[] = [{ body: statement.body, parameters: [], environment: context.environment }];
  for (const body of bodies) {
    for (const { name } of freeNames(body).filter((node) => takesAnyName(node, body, scope))) {
      const binding = scope.find(name);
      // An earlier statement of the line may have defined the name anew.
      if (!binding || context.scope.scope.isOwn(name) || mentioned.has(binding.name)) continue;
      mentioned.add(binding.name);
      if (binding.value?.type === "closure") bodies.push(binding.value);
    }
  }
  return [...mentioned];
}

export function namesLookedUp({ statement, value, context }: Evaluation): string[] {
  if (value.type !== "closure" || statement.type === "expression") return [];
  const { scope } = context.scope;
  const known = new KnownNames(value.environment.lexicon, new Access(scope), context.builtins);
  const names = freeNames(value).filter(
    ({ name, isCalled }) =>
      name !== statement.name && (known.isKnown(name) || (isCalled && known.builtins.isWord(name))),
  );
  const wordOf = (node: NameNode) =>
    takesAnyName(node, value, scope) ? (scope.find(node.name)?.name ?? node.name) : `unit ${node.name}`;
  return [...new Set(names.map(wordOf))];
}

/** The spellings that a line introduces: what it defines, and its parameters. */
function declaredIn({ statement }: Evaluation): (string | undefined)[] {
  const nodes = statement.body ? [statement.body] : [];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  const parameters = [statement, ...nodes].flatMap((part) => ("parameters" in part ? part.parameters : []));
  const own =
    statement.type === "expression" ? [] : [statement.name, statement.type === "unit" ? statement.symbol : ""];
  return [...own, ...parameters.map(({ name }) => name)];
}

/** The error of a line that `used` a refused name, or that looked one up and may have settled for another meaning. */
export function refusalOf(
  input: string,
  statements: Evaluation[],
  used: readonly (Binding | undefined)[],
  seen: ReadonlyMap<string, Binding | undefined>,
): Result | undefined {
  const refused = [...seen].filter(([, binding]) => binding?.refusal);
  const declared = refused.length > 0 ? statements.flatMap(declaredIn) : [];
  const [spelling = "", glanced] = refused.find(([spelling]) => !declared.includes(spelling)) ?? [];
  const refusal = (glanced ?? used.find((binding) => binding?.refusal))?.refusal;
  if (!refusal) return undefined;
  const word = [...input.matchAll(/[\p{L}_][\p{L}\p{M}\d_]*/gu)].findLast(([text]) => text === spelling);
  const span: Span = word ? [word.index, word.index + spelling.length] : [0, input.length];
  return { ok: false, error: { ...refusal, span, fixes: [] } };
}

export function sequenceOf(scope: Scope): string | undefined {
  const state = scope.find(RANDOM_STATE)?.value;
  return state?.type === "quantity" && state.magnitude.type === "exact" ? String(state.magnitude.numerator) : undefined;
}

function withoutFigures(value: Value): Value {
  if (value.type === "list") return { ...value, items: value.items.map(withoutFigures) };
  if (value.type === "record")
    return { ...value, fields: new Map([...value.fields].map(([key, item]) => [key, withoutFigures(item)])) };
  if (value.type !== "quantity") return value;
  const bare = (part: RealValued) => (part.type === "figures" ? part.value : part);
  const { magnitude } = value;
  if (magnitude.type !== "complex") return { ...value, magnitude: bare(magnitude) };
  return { ...value, magnitude: { ...magnitude, real: bare(magnitude.real), imaginary: bare(magnitude.imaginary) } };
}

/** A value as `plain` gives it in en-US with every option at its default, cut to a length that can be stored. */
export function canonicalText(session: Session, value: Value): string {
  const { work } = session;
  const formatter = { work, lexicon: session.lexiconFor({ locale: "en-US" }), options: {} };
  work.restart();
  const text = attempt(() => toPlain(formatter, writeValue(formatter, withoutFigures(value)).pieces));
  return text?.slice(0, LONGEST_TEXT) ?? "";
}

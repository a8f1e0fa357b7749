/** The entry to the grammar: one line is a definition or an expression. */
import { attempt, Failure, replacement } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import type { Choice } from "./choices";
import { Cursor } from "./cursor";
import { lambdaAt, parseExpression } from "./expressions";
import { markFields } from "./fields";
import { weighMarks } from "./forks/marks";
import { lex } from "./lexer";
import { settleMoney } from "./money-words";
import { resolveNames } from "./names";
import { addNumberWords } from "./number-words";
import { dropTrailingMarks, plainStatement } from "./questions";
import { isAmount, isOperator, isWord, spanOf, type Token } from "./tokens";
import type { Head, Parameter, Statement } from "./tree";
import type { Reader } from "./vocabulary";
import { KEYWORDS, resolveWords } from "./words";

/** What a line defines, and the tokens of its body. */
interface Split {
  head: Head;
  body: Token[];
}

const RESERVED = new Set(["in", "as", "ans", "true", "false", "unit", "squared", "cubed"]);
const NO_NAMES: ReadonlySet<string> = new Set();

function newName(token: Token): string {
  const word = token.text.toLowerCase();
  if (KEYWORDS.has(word) || RESERVED.has(word) || /^['"%∞]$/.test(word)) {
    throw new Failure("syntax", `“${token.text}” is a word of the language, and cannot be defined`, spanOf(token));
  }
  return token.text;
}

/** Reads `: kind`, whose name may have several words. */
function kindAt(tokens: Token[], index: number): { kind: Parameter["kind"]; end: number } {
  let end = index + 1;
  while (tokens[end]?.type === "name") end++;
  const words = tokens.slice(index + 1, end);
  if (!isOperator(tokens[index], ":") || !words[0]) return { kind: undefined, end: index };
  return { kind: { name: words.map(({ text }) => text).join(" "), span: [words[0].from, words.at(-1)?.to ?? 0] }, end };
}

function splitFunction(tokens: Token[], name: Token): Split | undefined {
  const named: { token: Token; kind: Parameter["kind"] }[] = [];
  let index = 2;
  for (let token = tokens[index]; token?.type === "name"; token = tokens[index]) {
    const { kind, end } = kindAt(tokens, index + 1);
    named.push({ token, kind });
    index = end;
    if (!isOperator(tokens[index], ",") && !isOperator(tokens[index], ";")) break;
    index++;
  }
  const { kind: result, end } = kindAt(tokens, index + 1);
  if (!isOperator(tokens[index], tokens[1]?.text === "(" ? ")" : "]") || !isOperator(tokens[end], "="))
    return undefined;
  const repeated = named.find(
    ({ token }, place) => named.findIndex((other) => other.token.text === token.text) < place,
  );
  if (repeated)
    throw new Failure("syntax", `Two parameters are called “${repeated.token.text}”`, spanOf(repeated.token));
  const parameters = named.map(({ token, kind }) => ({ name: newName(token), kind }));
  return { head: { type: "function", name: newName(name), parameters, result }, body: tokens.slice(end + 1) };
}

function splitUnit(tokens: Token[], name: Token): Split {
  const takesPrefixes = isWord(tokens.at(-2), "with") && isWord(tokens.at(-1), "prefixes");
  const rest = tokens.slice(2, takesPrefixes ? -2 : undefined);
  const symbol =
    isOperator(rest[0], "(") && rest[1]?.type === "name" && isOperator(rest[2], ")") ? newName(rest[1]) : undefined;
  const [next, ...body] = rest.slice(symbol ? 3 : 0);
  if (next && !isOperator(next, "=")) {
    const repairs = next.type === "name" ? [replacement("Join the words", [name.to, next.from], "_")] : [];
    throw new Failure("syntax", "A unit is defined as: unit name (symbol) = size with prefixes", spanOf(next), repairs);
  }
  return { head: { type: "unit", name: newName(name), symbol, takesPrefixes }, body };
}

function split(tokens: Token[]): Split {
  const first = tokens[0];
  const second = tokens[1];
  if (first?.type === "name" && second) {
    if (first.text === "unit" && second.type === "name") return splitUnit(tokens, second);
    if (isOperator(second, "=")) return { head: { type: "variable", name: newName(first) }, body: tokens.slice(2) };
    const definition = (isOperator(second, "(") || isOperator(second, "[")) && splitFunction(tokens, first);
    if (definition) return definition;
  }
  return { head: { type: "expression" }, body: tokens };
}

/** The parameters of the function being defined, and of every lambda in the line. */
export function parametersOf({ head, body }: Split): ReadonlySet<string> {
  const hasLambda = body.some((token) => token.text === "=>");
  if (head.type !== "function" && !hasLambda) return NO_NAMES;
  const lambdas = hasLambda ? body.flatMap((_, index) => lambdaAt(body, index)?.parameters ?? []) : [];
  return new Set([...(head.type === "function" ? head.parameters : []), ...lambdas].map(({ name }) => name));
}

/** A cursor on plain syntax, with every word settled. */
export function cursorOn(reader: Reader, tokens: Token[], parameters = NO_NAMES): Cursor {
  const named = resolveNames(reader, plainStatement(reader, tokens), parameters);
  const words = resolveWords(reader, settleMoney(reader, addNumberWords(reader, named)), parameters);
  return new Cursor(reader, words, parameters, parseExpression);
}

/** A line's head, and a cursor on its body. */
export function prepare(reader: Reader, tokens: Token[]): { head: Head; cursor: Cursor } {
  const parts = split(dropTrailingMarks(tokens));
  const { head } = parts;
  const parameters = parametersOf(parts);
  const marked = /\.\D|\{/.test(reader.input) ? markFields(reader, parts.body, parameters) : parts.body;
  const body = reader.rephrase?.(marked, head);
  return { head, cursor: cursorOn(reader, body ?? marked, body ? parametersOf({ head, body }) : parameters) };
}

/** The tokens up to the first fault, for a line that may be half typed. */
export function lexLeniently(reader: Reader): Token[] {
  const tokens: Token[] = [];
  attempt(() => lex({ ...reader, input: reader.input.slice(0, LIMITS.characters) }, tokens));
  return tokens;
}

export function headOf(reader: Reader): Head {
  return split(lexLeniently(reader)).head;
}

export function parseStatement(reader: Reader): Statement {
  if (reader.input.length > LIMITS.characters) throw pastLimit("characters");
  const tokens = lex(reader);
  weighMarks(reader, tokens);
  const { head, cursor } = prepare(reader, tokens);
  if (head.type === "unit" && cursor.tokens.length === 0) return { ...head, names: [], converts: false };
  const body = parseExpression(cursor);
  const extra = cursor.peek();
  if (extra.type !== "end") {
    // Only a stray bracket or mark can go without changing what is calculated.
    const isStray = /^[)\],;:?]$/.test(extra.text) && !isAmount(cursor.peek(1)) && cursor.peek(1).type !== "clock";
    const repairs = isStray ? [replacement(`Remove “${cursor.textOf(spanOf(extra))}”`, spanOf(extra), "")] : [];
    throw cursor.failure("Expected an operator or the end of the line", repairs);
  }
  if (reader.rewritten) {
    const crosses = ({ span }: Choice): boolean =>
      !!reader.rewritten?.some(([from, to]) => from < span[1] && span[0] < to);
    reader.choices.splice(0, Infinity, ...reader.choices.filter((choice) => !crosses(choice)));
  }
  const { names, converts } = cursor;
  const isPhrased = !!reader.phrased;
  return head.type === "expression"
    ? { type: "expression", body, names, converts, isPhrased }
    : { ...head, body, names, converts, isPhrased };
}

import type { Span } from "../contract";
import { Failure, type Repair, replacement } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import { spanOf, type Token } from "./tokens";
import type { NameNode, Node } from "./tree";
import type { Reader, Vocabulary } from "./vocabulary";

/** A parser's place in the tokens, and what it has learned on the way. */
export class Cursor {
  index = 0;
  readonly names: NameNode[] = [];
  readonly vocabulary: Vocabulary;
  converts = false;
  /** Inside a conversion's target, where every name that can be a unit is one. */
  inTarget = false;
  #depth = 0;
  readonly #end: Token;

  /** @param expression Parses a whole expression, for the rules that nest one. */
  constructor(
    readonly reader: Reader,
    readonly tokens: Token[],
    readonly parameters: ReadonlySet<string>,
    readonly expression: (cursor: Cursor) => Node,
  ) {
    this.vocabulary = reader.vocabulary;
    const end = tokens.reduce((furthest, token) => Math.max(furthest, token.to), 0);
    this.#end = { type: "end", text: "", from: end, to: end, spaced: true };
  }

  peek(ahead = 0): Token {
    const index = this.index + ahead;
    return index >= 0 && index < this.tokens.length ? (this.tokens[index] as Token) : this.#end;
  }

  take(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  at(operator: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.type === "operator" && token.text === operator;
  }

  accept(operator: string): boolean {
    const found = this.at(operator);
    if (found) this.index++;
    return found;
  }

  expect(operator: string): Token {
    if (this.at(operator)) return this.take();
    const token = this.peek();
    const closes = token.type === "end" && ")]}".includes(operator);
    const missing = this.tokens.filter(({ type, text }) => type === "operator" && text === "(").length;
    const present = this.tokens.filter(({ type, text }) => type === "operator" && text === ")").length;
    const closing = operator === ")" ? operator.repeat(Math.max(1, missing - present)) : operator;
    throw this.failure(
      `Expected “${operator}”`,
      closes ? [replacement(`Add “${closing}”`, spanOf(token), closing)] : [],
    );
  }

  /** A syntax error at the next token. At the end of the input, the line may only be half typed. */
  failure(expected: string, repairs: Repair[] = []): Failure {
    const token = this.peek();
    // A token that was not typed may stand there too.
    const isAtEnd = token.from === this.#end.from;
    const found = isAtEnd ? "the line ends" : `found “${this.textOf(spanOf(token))}”`;
    const failure = new Failure("syntax", `${expected}, but ${found}`, spanOf(token), repairs);
    failure.incomplete = isAtEnd;
    return failure;
  }

  textOf([from, to]: Span): string {
    return this.reader.input.slice(from, to);
  }

  /** From the start of a token to the end of the last one taken. */
  spanFrom(first: Token): Span {
    const last = this.peek(-1);
    return [Math.min(first.from, last.from), Math.max(first.to, last.to)];
  }

  name(token: Token, name = token.text): NameNode {
    const node: NameNode = {
      type: "name",
      span: spanOf(token),
      name,
      isUnit: this.inTarget,
      isTarget: this.inTarget,
      isCalled: false,
      isSettled: this.parameters.has(name) || (token.type === "name" && !!token.isSettled),
      shown: undefined,
    };
    this.names.push(node);
    return node;
  }

  /** A variable or a parameter has this name. */
  isBound(name: string): boolean {
    return this.parameters.has(name) || this.vocabulary.isVariable(name);
  }

  nested<T>(parse: (cursor: Cursor) => T): T {
    if (++this.#depth > LIMITS.nesting) throw Object.assign(pastLimit("nesting"), { span: spanOf(this.peek(-1)) });
    const result = parse(this);
    this.#depth--;
    return result;
  }
}

/** The tightest levels of the grammar: atoms, calls, powers and signs. */
import { Failure, replacement } from "../numbers/failure";
import { amountLength, numberNode, parseAmount, parseClock, takePowerOfTen } from "./amounts";
import type { Cursor } from "./cursor";
import { isAmount, spanOf, type Token, wholeNumeral } from "./tokens";
import { binary, joinSpans, type NameNode, type Node } from "./tree";

/** @param keys Collects the name before each item, where they have one. */
function parseItems(cursor: Cursor, closer: string, separators: string[] = [], keys?: string[]): Node[] {
  const items: Node[] = [];
  const { inTarget } = cursor;
  cursor.inTarget = false;
  while (!cursor.at(closer)) {
    if (keys) {
      const { type, text } = cursor.peek();
      if (type !== "string" || keys.includes(text)) throw cursor.failure("Expected a new field, as in {length: 2 m}");
      keys.push(cursor.take().text);
      cursor.expect(":");
    }
    items.push(cursor.nested(cursor.expression));
    if (!cursor.accept(",") && !cursor.accept(";")) break;
    separators.push(cursor.peek(-1).text);
  }
  cursor.inTarget = inTarget;
  cursor.expect(closer);
  return items;
}

/** With both commas and semicolons, a list is one of rows: `[1, 2; 3, 5]`. */
function parseList(cursor: Cursor, open: Token): Node {
  const separators: string[] = [];
  const items = parseItems(cursor, "]", separators);
  const span = cursor.spanFrom(open);
  if (!separators.includes(",") || !separators.slice(0, items.length - 1).includes(";"))
    return { type: "list", items, span };
  const rows: Node[][] = [];
  for (const [index, item] of items.entries()) {
    if (index === 0 || separators[index - 1] === ";") rows.push([]);
    rows.at(-1)?.push(item);
  }
  const toList = (row: Node[]): Node => ({
    type: "list",
    items: row,
    span: row.map((item) => item.span).reduce(joinSpans),
  });
  return { type: "list", items: rows.map(toList), span };
}

function wholeNumber(text: string, token: Token): Node {
  if (!/\d/.test(text)) throw new Failure("syntax", "This exponent has no digits", spanOf(token));
  const number = numberNode(wholeNumeral(text.replace(/^[+-]/, "")), spanOf(token));
  return text.startsWith("-") ? { type: "unary", span: number.span, operator: "-", operand: number } : number;
}

function parseGroup(cursor: Cursor, open: Token): Node {
  const inner = cursor.nested(cursor.expression);
  cursor.expect(")");
  const group: Node = { type: "group", span: cursor.spanFrom(open), inner };
  const isMeasured =
    inner.type === "binary" &&
    ["±", "..", "+", "-"].includes(inner.operator) &&
    !cursor.at("/", -cursor.index + cursor.tokens.indexOf(open) - 1);
  const power = isMeasured ? takePowerOfTen(cursor) : undefined;
  if (power === undefined) return group;
  const last = cursor.peek(-1);
  return binary("*", group, binary("^", wholeNumber("10", last), wholeNumber(String(power), last)));
}

function parseAtom(cursor: Cursor): Node {
  if (isAmount(cursor.peek())) return parseAmount(cursor);
  const token = cursor.take();
  const span = spanOf(token);
  if (token.type === "name") return cursor.name(token);
  if (token.type === "string") return { type: "string", span, text: token.text };
  if (token.type === "moment") return { type: "moment", span, moment: token.moment, text: token.text };
  if (token.type === "clock") return parseClock(cursor, token);
  if (token.type === "operator") {
    if (token.text === "(") return parseGroup(cursor, token);
    if (token.text === "[") return parseList(cursor, token);
    if (token.text === "{") {
      const keys: string[] = [];
      return { type: "record", keys, items: parseItems(cursor, "}", [], keys), span: cursor.spanFrom(token) };
    }
    if (token.text === "√" || token.text === "∛") {
      const operand = cursor.nested(parseCalls);
      return { type: "unary", span: cursor.spanFrom(token), operator: token.text, operand };
    }
    if (token.text === "square" || token.text === "cubic") {
      if (cursor.peek().type !== "name") throw cursor.failure(`Expected a unit after “${cursor.textOf(span)}”`);
      const unit = cursor.name(cursor.take());
      unit.isUnit = true;
      return binary("^", unit, wholeNumber(token.text === "square" ? "2" : "3", token));
    }
    if (token.text === "if") {
      cursor.index--;
      return cursor.nested(cursor.expression);
    }
  }
  cursor.index--;
  throw cursor.failure("Expected a number or a name");
}

/** A space may stand before a known function's bracket, unless the name could be a unit after an amount: `5 min (2)`. */
function startsCall(cursor: Cursor, callee: Node): boolean {
  const bracket = cursor.peek();
  if (cursor.at("[")) return !bracket.spaced && callee.type !== "number";
  if (!cursor.at("(")) return false;
  if (callee.type !== "name") return !bracket.spaced && callee.type === "group" && callee.inner.type === "lambda";
  return (
    !bracket.spaced ||
    (cursor.vocabulary.arityOf(callee.name) !== undefined &&
      !(isAmount(cursor.peek(-2)) && cursor.vocabulary.unitOf(callee.name)))
  );
}

/** Whether what follows a `%` reads as a divisor: `7 % 3`, `x % n`, `(a + b) % (c + d)`, `10 % -3`. */
function isRemainder(cursor: Cursor, sign: Token): boolean {
  const next = cursor.peek();
  const isNegative = cursor.at("-") && next.spaced && !cursor.peek(1).spaced;
  const isBracket = cursor.at("(") && (sign.spaced || cursor.at(")", -2));
  return (
    amountLength(cursor) > 0 ||
    isBracket ||
    (sign.spaced && (isNegative || (next.type === "name" && cursor.isBound(next.text))))
  );
}

function parseCalls(cursor: Cursor): Node {
  let node = parseAtom(cursor);
  for (;;) {
    const token = cursor.peek();
    if (token.type === "operator" && startsCall(cursor, node)) {
      if (node.type === "name") node.isCalled = true;
      const isSquare = cursor.take().text === "[";
      const operands = parseItems(cursor, isSquare ? "]" : ")");
      node = { type: "call", span: joinSpans(node.span, spanOf(cursor.peek(-1))), callee: node, operands, isSquare };
    } else if (cursor.accept(".")) {
      const key: NameNode = { type: "name", span: spanOf(cursor.peek()), name: cursor.take().text, isUnit: false };
      node = { type: "field", span: joinSpans(node.span, key.span), source: node, key };
    } else if (cursor.accept("!")) {
      if (cursor.at("!"))
        throw new Failure(
          "ambiguous",
          "“!!” may be a double factorial or a factorial of a factorial; use brackets",
          spanOf(token),
        );
      node = { type: "unary", span: joinSpans(node.span, spanOf(token)), operator: "!", operand: node };
    } else if (token.text === "%" && token.type === "name" && !cursor.inTarget && !isUnitName(cursor, node)) {
      node = binary("juxtapose", node, cursor.name(cursor.take()));
      if (isRemainder(cursor, token)) {
        const repairs = [
          replacement("Take the remainder", spanOf(token), " mod "),
          replacement("Take a percentage", spanOf(token), "% of "),
        ];
        throw new Failure("syntax", "“%” is a percentage, never a remainder", spanOf(token), repairs);
      }
    } else return node;
  }
}

function isUnitName(cursor: Cursor, node: Node): boolean {
  return node.type === "name" && !cursor.isBound(node.name) && cursor.vocabulary.unitOf(node.name) !== undefined;
}

/** An exponent is never a fraction without brackets: `m^2/3 s` is m² over 3 s. */
function parseExponent(cursor: Cursor): Node {
  const token = cursor.peek();
  if (cursor.accept("+")) return cursor.nested(parseExponent);
  if (cursor.accept("-"))
    return { type: "unary", operator: "-", operand: cursor.nested(parseExponent), span: cursor.spanFrom(token) };
  const isBare = token.type === "number" && !cursor.at("!", 1) && cursor.peek(1).text !== "%";
  if (!isBare) return parsePower(cursor);
  cursor.take();
  return raise(cursor, numberNode(token.numeral, spanOf(token)));
}

function raise(cursor: Cursor, base: Node): Node {
  const token = cursor.peek();
  const node = token.type === "superscript" ? binary("^", base, wholeNumber(token.text, cursor.take())) : base;
  if (!cursor.accept("^")) return node;
  const { inTarget } = cursor;
  cursor.inTarget = false;
  const exponent = cursor.nested(parseExponent);
  cursor.inTarget = inTarget;
  return binary("^", node, exponent);
}

export function parsePower(cursor: Cursor): Node {
  return raise(cursor, parseCalls(cursor));
}

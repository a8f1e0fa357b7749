/** The looser levels of the grammar: operators, conversions, conditions and lambdas. */
import { numberNode } from "./amounts";
import type { Cursor } from "./cursor";
import { forkDivisor, forkRate, wholeDivisor } from "./forks/quotients";
import { forkDimensions, forkPercentage, forkQuestion } from "./forks/shorthand";
import { forkMultiplier, forkSpreads } from "./forks/spreads";
import { formAt, systemNameOf } from "./forms";
import { parseJuxtaposition } from "./juxtaposition";
import { depthChange, isAmount, spanOf, type Token, wholeNumeral } from "./tokens";
import {
  type BinaryNode,
  type BinaryOperator,
  binary,
  joinSpans,
  type Node,
  type Parameter,
  type Target,
} from "./tree";

const PRODUCT = 5;
const COMPARISON = 3;

/** Each operator's level, from loose to tight. All group to the left, but for percentages with `off`. */
const LEVELS = new Map<string, number>(
  ["or", "and", "< <= > >= == !=", "+ -", "* × · / @ per mod of off", "± .. ∠"].flatMap((operators, index) =>
    operators.split(" ").map((operator) => [operator, index + 1] as const),
  ),
);

const SYNONYMS: Record<string, BinaryOperator> = { "×": "*", "·": "*", per: "/" };

/** In `250 mg / 125 mg/5 mL` the tight slash makes one strength, which is the divisor. */
function parseDivisor(cursor: Cursor): Node {
  const divisor = parseOperators(cursor, PRODUCT + 1);
  const isTight = cursor.at("/") && !cursor.peek().spaced && !cursor.peek(1).spaced && isAmount(cursor.peek(1));
  const hasUnits =
    isTight &&
    [cursor.peek(-1), cursor.peek(2)].every(
      ({ type, text }) => type === "name" && !cursor.isBound(text) && cursor.vocabulary.unitOf(text),
    );
  if (!hasUnits) return divisor;
  cursor.take();
  const ratio = binary("/", divisor, parseOperators(cursor, PRODUCT + 1));
  cursor.reader.notes.push({ message: wholeDivisor(cursor, ratio) });
  return ratio;
}

/** In `20% off 10% off $100` the first share is taken of all that follows it. */
function parseWhole(cursor: Cursor, word: string): Node {
  const whole = parseOperators(cursor, PRODUCT + 1);
  const next = cursor.at("off") ? "off" : word === "off" && cursor.at("of") ? "of" : undefined;
  if (!next || !/^(%|percent)$/.test(cursor.peek(-1).text)) return whole;
  cursor.take();
  return binary(
    next,
    whole,
    cursor.nested(() => parseWhole(cursor, "off")),
  );
}

function forked(cursor: Cursor, node: BinaryNode): Node {
  if (node.operator === "/") {
    forkDivisor(cursor, node);
    forkRate(cursor, node);
  } else if (node.operator === "±" || node.operator === "..") forkMultiplier(cursor, node);
  else if (node.operator === "+" || node.operator === "-") forkPercentage(cursor, node);
  return node;
}

function parseOperators(cursor: Cursor, lowest: number): Node {
  const start = cursor.peek();
  let left: Node;
  if (cursor.accept("not")) {
    const operand = cursor.nested(() => parseOperators(cursor, COMPARISON));
    left = { type: "unary", span: cursor.spanFrom(start), operator: "not", operand };
  } else left = parseJuxtaposition(cursor);
  /** Those of the product that is being read. */
  let factors = [left];
  for (;;) {
    const { type, text, spaced } = cursor.peek();
    const level = type === "operator" ? LEVELS.get(text) : undefined;
    if (level !== PRODUCT && factors.length > 1) {
      forkSpreads(cursor, factors);
      forkDimensions(cursor, factors);
    }
    if (level === undefined || level < lowest) return left;
    cursor.take();
    const right =
      text === "/" && spaced
        ? parseDivisor(cursor)
        : text === "of" || text === "off"
          ? parseWhole(cursor, text)
          : parseOperators(cursor, level + 1);
    if (text === "and" || text === "or")
      left = { type: "logic", span: joinSpans(left.span, right.span), operator: text, left, right };
    else left = forked(cursor, binary(SYNONYMS[text] ?? (text as BinaryOperator), left, right));
    if (level === PRODUCT) factors.push(right);
    else factors = [left];
  }
}

function parseTargetUnit(cursor: Cursor): Node {
  const token = cursor.peek();
  if (!cursor.accept("/") && !cursor.accept("per")) return parseOperators(cursor, PRODUCT);
  return binary("/", numberNode(wholeNumeral("1"), spanOf(token)), parseOperators(cursor, PRODUCT + 1));
}

const MIXED_NAMES = new Map([
  ["hms", ["h", "min", "s"]],
  ["dms", ["°", "arcmin", "arcsec"]],
]);

function parseTarget(cursor: Cursor): Target {
  const counted = formAt(cursor.tokens, cursor.index);
  if (counted) {
    cursor.index += counted.length;
    return { type: "form", form: counted.form };
  }
  const token = cursor.peek();
  const name =
    cursor.peek(1).type === "name" && !/^units?$/i.test(cursor.peek(1).text) ? undefined : systemNameOf(token);
  const mixed = token.text.length === 3 && MIXED_NAMES.get(token.text.toLowerCase());
  if (name || mixed) cursor.index += name && cursor.peek(1).type === "name" ? 2 : 1;
  if (mixed)
    return {
      type: "units",
      units: mixed.map((unit) => ({ type: "name", span: spanOf(token), name: unit, isUnit: true })),
    };
  if (name && (name !== "base" || !cursor.accept("("))) return { type: "system", name, bases: [] };
  const { inTarget } = cursor;
  cursor.inTarget = true;
  const units = [parseTargetUnit(cursor)];
  const continues = (): boolean => {
    if (name) return cursor.accept(",") || cursor.accept(";");
    const isListed = cursor.at(",") && !cursor.tokens.some((token) => depthChange(token) > 0);
    return (cursor.at("+") || cursor.at("and") || isListed) && !isAmount(cursor.peek(1)) && !!cursor.take();
  };
  while (continues()) units.push(parseTargetUnit(cursor));
  cursor.inTarget = inTarget;
  if (!name) return { type: "units", units };
  cursor.expect(")");
  return { type: "system", name, bases: units };
}

export function conversion(cursor: Cursor, source: Node, target: Target, targetSpan: Node["span"]): Node {
  cursor.converts = true;
  const span = joinSpans(source.span, targetSpan);
  return { type: "conversion", span, source, target, targetSpan, targetText: cursor.textOf(targetSpan) };
}

/** The parameters of a lambda that starts at this token, and the index of its arrow. */
export function lambdaAt(tokens: Token[], index: number): { parameters: Parameter[]; arrow: number } | undefined {
  const isArrow = (at: number): boolean => tokens[at]?.type === "operator" && tokens[at]?.text === "=>";
  const first = tokens[index];
  if (first?.type === "name")
    return isArrow(index + 1) ? { parameters: [{ name: first.text }], arrow: index + 1 } : undefined;
  if (first?.text !== "(") return undefined;
  const parameters: Parameter[] = [];
  let at = index + 1;
  for (let token = tokens[at]; token?.type === "name"; token = tokens[at]) {
    parameters.push({ name: token.text });
    at += /^[,;]$/.test(tokens[at + 1]?.text ?? "") ? 2 : 1;
  }
  return tokens[at]?.text === ")" && isArrow(at + 1) ? { parameters, arrow: at + 1 } : undefined;
}

export function parseExpression(cursor: Cursor): Node {
  const start = cursor.peek();
  const lambda = lambdaAt(cursor.tokens, cursor.index);
  if (lambda) {
    cursor.index = lambda.arrow + 1;
    const body = cursor.nested(parseExpression);
    const span = cursor.spanFrom(start);
    return {
      type: "lambda",
      span,
      parameters: lambda.parameters,
      body,
      text: start.to > start.from ? cursor.textOf(span) : undefined,
    };
  }
  if (cursor.accept("if")) {
    const condition = cursor.nested(parseExpression);
    cursor.expect("then");
    const whenTrue = cursor.nested(parseExpression);
    cursor.expect("else");
    return { type: "if", condition, whenTrue, whenFalse: cursor.nested(parseExpression), span: cursor.spanFrom(start) };
  }
  let node = parseOperators(cursor, 1);
  while (cursor.accept("to")) {
    const first = cursor.peek();
    if (first.type === "end") throw cursor.failure("Expected a unit to convert to");
    const target = parseTarget(cursor);
    if (target.type === "units") forkQuestion(cursor, node, cursor.spanFrom(first));
    node = conversion(cursor, node, target, cursor.spanFrom(first));
  }
  return node;
}

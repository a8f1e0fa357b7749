/** Operands side by side, and the unit phrases among them. This is where a name is told to be a unit. */
import { Failure, replacement } from "../numbers/failure";
import { parseMixed } from "./amounts";
import type { Cursor } from "./cursor";
import { forkFraction } from "./forks/quotients";
import { forkBeside, forkPoint, forkSquare } from "./forks/shorthand";
import { parsePower } from "./operands";
import { depthChange, isAmount, isOperator, startsOperand } from "./tokens";
import { binary, joinSpans, type NameNode, type Node } from "./tree";

/** Where an operand stands among those side by side. */
type Place = "first" | "after amount" | "later";

/** The name of the unit that starts so many tokens ahead, if one does. */
function unitAt(cursor: Cursor, ahead: number): string | undefined {
  const isMarked = cursor.at("square", ahead) || cursor.at("cubic", ahead) || cursor.at("√", ahead);
  const index = ahead + (isMarked ? 1 : 0);
  const token = cursor.peek(index);
  if (
    token.type !== "name" ||
    cursor.at(".", index + 1) ||
    (cursor.at("(", index + 1) && !cursor.peek(index + 1).spaced)
  )
    return undefined;
  return cursor.vocabulary.unitOf(token.text) && token.text;
}

/** Whether brackets that open so many tokens ahead hold nothing but units and their powers. */
function holdsUnits(cursor: Cursor, ahead: number): boolean {
  if (!cursor.at("(", ahead) || !unitAt(cursor, ahead + 1)) return false;
  let hasFreeUnit = false;
  for (let index = ahead + 1; !cursor.at(")", index); index++) {
    const token = cursor.peek(index);
    const isExponent =
      token.type === "superscript" ||
      cursor.at("^", index - 1) ||
      (cursor.at("-", index - 1) && cursor.at("^", index - 2));
    if (token.type === "name" ? !unitAt(cursor, index) : !isExponent && !/^[*·/^√]$/.test(token.text)) return false;
    hasFreeUnit ||= token.type === "name" && !cursor.isBound(token.text);
  }
  return hasFreeUnit;
}

/** The operator that carries a unit phrase on from here. */
function jointAt(cursor: Cursor): "/" | "*" | "·" | undefined {
  const token = cursor.peek();
  if (token.type !== "operator") return undefined;
  if (token.text === "per") return unitAt(cursor, 1) && !cursor.isBound(cursor.peek(1).text) ? "/" : undefined;
  if (token.spaced || cursor.peek(1).spaced) return undefined;
  if (token.text === "/") return unitAt(cursor, 1) || holdsUnits(cursor, 1) ? "/" : undefined;
  if (token.text !== "*" && token.text !== "·") return undefined;
  const name = unitAt(cursor, 1);
  return name && (token.text === "·" || !cursor.isBound(name)) ? token.text : undefined;
}

function extendPhrase(cursor: Cursor, first: Node): Node {
  let above = first;
  let below: Node | undefined;
  const whole = (): Node => (below ? binary("/", above, below) : above);
  for (;;) {
    const joint = jointAt(cursor);
    const spaced = !joint && below && unitAt(cursor, 0);
    if (!joint && (!spaced || (cursor.isBound(spaced) && !cursor.inTarget))) return whole();
    if (joint) cursor.take();
    const next = parsePower(cursor);
    if (below && joint && joint !== "/") {
      const side = joint === "·" ? "below" : "above";
      cursor.reader.notes.push({
        message: `In “${cursor.textOf(joinSpans(first.span, next.span))}”, ${cursor.textOf(next.span)} was taken to stand ${side} the line.`,
      });
    }
    if (below && joint !== "/" && joint !== "*") below = binary("juxtapose", below, next);
    else [above, below] = joint === "/" ? [whole(), next] : [binary("juxtapose", whole(), next), undefined];
  }
}

/** In the body of the function, which for a lambda runs from its arrow to the end of its argument. */
function isUsedOnce({ tokens, index }: Cursor, name: string): boolean {
  const arrow = tokens.findLastIndex((token, at) => at < index && isOperator(token, "=>"));
  let [depth, uses] = [0, 0];
  for (const token of tokens.slice(arrow + 1)) {
    depth += depthChange(token);
    if (depth < 0 || (depth === 0 && (isOperator(token, ",") || isOperator(token, ";")))) break;
    if (token.text === name) uses++;
  }
  return uses === 1;
}

/** The s of `s * 5 m/s` is the second, but the h of `100 km/h` may be a parameter that is used nowhere else. */
function warnOfParameter(cursor: Cursor, { span }: Node, names: NameNode[], place: Place): void {
  const doubted = names.find(
    ({ name }, index) =>
      cursor.parameters.has(name) && ((place === "first" && index === 0) || isUsedOnce(cursor, name)),
  );
  if (!doubted) return;
  const text = cursor.textOf(span);
  cursor.reader.notes.push({
    message: `“${text}” was read as a unit, so its ${doubted.name} is not the parameter.`,
    weight: "warning",
    span,
    repairs: [replacement("Use the parameter", span, text.replace(/[/·]|(?<!\*)\*(?!\*)/g, " $& "))],
  });
}

/** One operand; for a unit, the whole phrase that it starts. Names that are all variables make no phrase. */
function parseItem(cursor: Cursor, place: Place): Node {
  const followsAmount = place === "after amount";
  const start = cursor.index;
  const namesBefore = cursor.names.length;
  const notesBefore = cursor.reader.notes.length;
  const choicesBefore = cursor.reader.choices.length;
  const isDivisor = !followsAmount && (cursor.at("per", -1) || (cursor.at("/", -1) && !cursor.peek().spaced));
  const name = unitAt(cursor, 0);
  const first = parsePower(cursor);
  const joint = name && jointAt(cursor);
  if (!joint || (isDivisor && joint !== "·") || (joint === "*" && cursor.isBound(name) && !cursor.inTarget))
    return first;
  const phrase = extendPhrase(cursor, first);
  const names = cursor.names.slice(namesBefore);
  const isTaken = (node: NameNode): boolean =>
    followsAmount ? cursor.parameters.has(node.name) : cursor.isBound(node.name);
  // The l of `f(l) = sqrt(l/g)` can only be the parameter.
  const isParameter = place === "first" && cursor.parameters.has(name) && isUsedOnce(cursor, name);
  if (cursor.inTarget || !(isParameter || names.every(isTaken))) {
    if (!cursor.inTarget) warnOfParameter(cursor, phrase, names, place);
    for (const node of names) node.isUnit = true;
    return phrase;
  }
  [cursor.index, cursor.names.length, cursor.reader.notes.length] = [start, namesBefore, notesBefore];
  cursor.reader.choices.length = choicesBefore;
  return parsePower(cursor);
}

/** `sin 30°`: a function without brackets takes what stands beside it, up to the next function. */
function isBareFunction(cursor: Cursor): boolean {
  const token = cursor.peek();
  if (token.type !== "name" || cursor.inTarget || cursor.at("(", 1) || cursor.at("[", 1)) return false;
  if (!startsOperand(cursor.peek(1)) && !cursor.at("of", 1)) return false;
  const { vocabulary } = cursor;
  return (
    vocabulary.arityOf(token.text) !== undefined && !cursor.parameters.has(token.text) && !vocabulary.unitOf(token.text)
  );
}

function parseBareCall(cursor: Cursor): Node {
  const callee = cursor.name(cursor.take());
  callee.isCalled = true;
  cursor.accept("of");
  const operand = cursor.nested(() => parseRun(cursor, true));
  return { type: "call", span: joinSpans(callee.span, operand.span), callee, operands: [operand], isSquare: false };
}

function baseName(node: Node): NameNode | undefined {
  const base = node.type === "binary" && node.operator === "^" ? node.left : node;
  return base.type === "name" ? base : undefined;
}

/** An amount and what follows it, up to the next amount. */
function parseRun(cursor: Cursor, isArgument = false): Node {
  const sign = cursor.peek();
  if (cursor.accept("+")) return cursor.nested(() => parseRun(cursor));
  let signs = 0;
  while (cursor.accept("-")) signs++;
  const namesBefore = cursor.names.length;
  const mixed = isAmount(cursor.peek()) ? parseMixed(cursor) : undefined;
  const head = mixed ?? (isBareFunction(cursor) ? parseBareCall(cursor) : parseItem(cursor, "first"));
  const isNumeric = cursor.names.length === namesBefore;
  let node: Node =
    signs % 2
      ? { type: "unary", span: joinSpans([sign.from, sign.to], head.span), operator: "-", operand: head }
      : head;
  const items: Node[] = [];
  while (startsOperand(cursor.peek()) && !isAmount(cursor.peek()) && cursor.peek().type !== "clock") {
    const isCall = isBareFunction(cursor);
    if (isCall && isArgument) break;
    items.push(
      isCall ? parseBareCall(cursor) : parseItem(cursor, isNumeric && items.length === 0 ? "after amount" : "later"),
    );
    node = binary("juxtapose", node, items.at(-1) as Node);
  }
  const name = items[0] && baseName(items[0]);
  if (isNumeric && name && items.length === 1 && !cursor.parameters.has(name.name)) name.isUnit = true;
  if (head.type === "fraction" && items[0]) forkFraction(cursor, head, items[0]);
  if (head.type === "number" && items[0] && !items[1]) {
    forkSquare(cursor, head, items[0]);
    forkPoint(cursor, head, items[0]);
  }
  const unit = cursor.names[namesBefore];
  if (head.type === "number" && unit && !cursor.parameters.has(unit.name)) {
    head.hasUnit =
      (unit.isUnit || !cursor.vocabulary.isVariable(unit.name)) && cursor.vocabulary.unitOf(unit.name) !== undefined;
  }
  return node;
}

export function parseJuxtaposition(cursor: Cursor): Node {
  let node = parseRun(cursor);
  while (isAmount(cursor.peek()) || cursor.peek().type === "clock") {
    const previous = cursor.peek(-1);
    const next = cursor.peek();
    if (isAmount(previous) && !cursor.at("^", -2) && !(cursor.at("-", -2) && cursor.at("^", -3))) {
      const gap: [number, number] = [Math.min(previous.to, next.from), next.from];
      const repairs = [replacement("Multiply them", gap, " * "), replacement("Add them", gap, " + ")];
      throw new Failure(
        "syntax",
        "Two numbers stand side by side, with no operator between them",
        joinSpans([previous.from, previous.to], [next.from, next.to]),
        repairs,
      );
    }
    const pair = binary("beside", node, parseRun(cursor));
    forkBeside(cursor, pair);
    node = pair;
  }
  return node;
}

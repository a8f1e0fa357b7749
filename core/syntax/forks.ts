/** The places where the grammar's grouping is not the only one that people use. Each records a choice. */
import type { Span } from "../contract";
import type { Edit } from "../numbers/failure";
import type { Unit } from "../units/unit";
import { brackets, type Choice, insertion, type Reading, reading } from "./choices";
import type { Cursor } from "./cursor";
import type { BinaryNode, NameNode, Node } from "./tree";

/** Hz, Ω, S, F and H, whose reciprocals are everyday work. */
const INVERTED = /^time\^-1$|current\^-?2/;
const PLAIN_SHARES = new Set(["2", "3", "4", "5", "8", "10", "16"]);

/** A reading that is said by writing the stretch out with its edits. */
function regrouped(cursor: Cursor, span: Span, ...edits: Edit[]): Reading {
  let text = cursor.textOf(span);
  for (const edit of edits.toSorted((a, b) => b.span[0] - a.span[0]))
    text = text.slice(0, edit.span[0] - span[0]) + edit.text + text.slice(edit.span[1] - span[0]);
  return reading(text, ...edits);
}

/** What stands side by side in a run, from the left. */
function itemsOf(run: Node): [Node, ...Node[]] {
  const items: Node[] = [];
  let node = run;
  for (; node.type === "binary" && node.operator === "juxtapose"; node = node.left) items.push(node.right);
  return [node, ...items.reverse()];
}

function firstName(item: Node | undefined): NameNode | undefined {
  let node = item;
  while (node?.type === "binary" || node?.type === "unary") node = node.type === "binary" ? node.left : node.operand;
  return node?.type === "name" ? node : undefined;
}

function unitOf(cursor: Cursor, item: Node | undefined): Unit | undefined {
  const node = firstName(item);
  return node && (node.isUnit || !cursor.isBound(node.name)) ? cursor.vocabulary.unitOf(node.name) : undefined;
}

function namesIn(cursor: Cursor, [from, to]: Span): NameNode[] {
  const start = cursor.names.findLastIndex(({ span }) => span[0] < from) + 1;
  return cursor.names.slice(start).filter(({ span }) => span[1] <= to);
}

function isPi(node: Node | undefined): boolean {
  return node?.type === "name" && /^(pi|π)$/i.test(node.name);
}

/** `3/4 cup` is a part of a cup, but `1/440 Hz` is one over a frequency. */
export function forkFraction(cursor: Cursor, fraction: Node & { type: "fraction" }, item: Node): void {
  const { numerator, denominator, span } = fraction;
  const unit = unitOf(cursor, item);
  const isHalfPi = numerator === "1" && denominator === "2" && isPi(item);
  if (fraction.whole || !cursor.textOf(span).includes("/") || !(unit?.dimension.key || isHalfPi)) return;
  const whole: Span = [span[0], item.span[1]];
  const { input } = cursor.reader;
  const isSummed =
    /\b1 ?\/ ?\([^()]*$/.test(input.slice(Math.max(0, span[0] - 200), span[0])) ||
    /^[^()]*\) ?(\^ ?\(?-1|⁻¹)/.test(input.slice(span[1], span[1] + 200));
  const isShare = PLAIN_SHARES.has(denominator);
  const isMetric = unit?.traits.family === "si" && unit.symbol !== "s";
  const isInverted = isMetric && (INVERTED.test(unit.dimension.key) || unit.dimension.key === "time");
  let odds: Choice["odds"] = "usual";
  if (numerator === "1" && ((isSummed && /[+-] ?1\//.test(input)) || (isInverted && !isShare))) odds = "unlikely";
  else if (isHalfPi || (numerator === "1" && (isInverted || (isMetric && !isShare)))) odds = "even";
  const inverse = regrouped(cursor, whole, ...brackets([span[1] - denominator.length, item.span[1]]));
  cursor.reader.choices.push({
    span: whole,
    odds,
    taken: regrouped(cursor, whole, ...brackets(span)),
    others: [{ ...inverse, isRemote: odds === "usual" }],
    key: `fraction ${numerator === "1"} ${unit?.dimension.key}`,
  });
}

export function wholeDivisor(cursor: Cursor, divisor: Node): string {
  return `All of “${cursor.textOf(divisor.span)}” was taken as the divisor.`;
}

/** `6/2(1+2)` and `pi/2 rad` are read both ways in the world; `100 km / 2 h` is not. */
export function forkDivisor(cursor: Cursor, { left, right, span }: BinaryNode): void {
  const [first, second] = itemsOf(right);
  if (!second || cursor.vocabulary.numberWordOf(firstName(second)?.name ?? "")) return;
  const unit = unitOf(cursor, second);
  const isTight = left.span[1] + 1 === right.span[0];
  const isSmall = first.type === "number" && /^[234]$/.test(first.numeral.digits) && first.numeral.isWhole;
  const push = (odds: Choice["odds"], isRemote: boolean, note?: string): void => {
    const other = { ...regrouped(cursor, span, ...brackets([span[0], first.span[1]])), isRemote };
    const taken = regrouped(cursor, span, ...brackets(right.span));
    cursor.reader.choices.push({ span, odds, taken, others: [other], note });
  };
  if (!unit) {
    const isOneWord = second.type === "name" && first.span[1] === second.span[0];
    push(isTight && first.type === "number" && !isOneWord ? "even" : "usual", true, wholeDivisor(cursor, right));
  } else if (first.type === "number" || isPi(first)) {
    const names = namesIn(cursor, left.span);
    if (names.some((name) => unitOf(cursor, name) || cursor.isBound(name.name))) return;
    const isAngle = unit.dimension.key.startsWith("angle") && (names.some(isPi) || isPi(first));
    const odds = isAngle ? "unlikely" : isTight && isSmall ? "even" : "usual";
    push(odds, odds === "usual");
  }
}

function isSpread(node: Node): node is BinaryNode {
  return node.type === "binary" && (node.operator === "±" || node.operator === "..");
}

function isSpaced({ reader }: Cursor, left: Node, right: Node): boolean {
  return /\s/.test(reader.input.slice(left.span[1], right.span[0]));
}

/** `5 ± 1 million` and `420 ± 5 ppm`: what follows the second number may be meant for both. */
export function forkMultiplier(cursor: Cursor, { left, right, span, operator }: BinaryNode): void {
  const size = left.type === "unary" ? left.operand : left;
  const [amount, item] = itemsOf(right);
  if (size.type !== "number" || amount.type !== "number") return;
  const [first, second] = [size, amount].map(({ numeral }) => Number(`${numeral.digits}e${numeral.exponent}`)) as [
    number,
    number,
  ];
  const power = /\s*[×·⋅]/.exec(cursor.textOf(amount.span));
  const word = cursor.vocabulary.numberWordOf(firstName(item)?.name ?? "");
  const unit = operator === "±" ? unitOf(cursor, item) : undefined;
  let odds: Choice["odds"];
  let note: string | undefined;
  if (power && !/[×·⋅e]/.test(cursor.textOf(size.span))) odds = first < second ? "unlikely" : "even";
  else if (word && first < second * word.value) odds = "unlikely";
  else if (unit?.dimension.key !== "") return;
  else if (unit.symbol !== "%") odds = first < 1e5 ? "unlikely" : "even";
  else if (first > 100 || item?.type !== "name") return;
  else [odds, note] = ["usual", "The percentage was taken of the value, not in percentage points."];
  const end = power ? amount.span[0] + power.index : amount.span[1];
  const shared = { ...regrouped(cursor, span, ...brackets([span[0], end])), isRemote: odds === "usual" };
  cursor.reader.choices.push({
    span,
    odds,
    note,
    taken: regrouped(cursor, span, ...brackets(right.span)),
    others: [shared],
  });
}

/** `±` and `..` bind tighter than `*` and `/`, unless the spacing says otherwise. */
export function forkSpreads(cursor: Cursor, factors: Node[]): void {
  for (const [index, node] of factors.entries()) {
    if (!isSpread(node)) continue;
    const isLoose = isSpaced(cursor, node.left, node.right);
    /** The furthest factor on one side that is joined to the spread no more loosely than `spaced` allows. */
    const reach = (step: 1 | -1, spaced: boolean): Node | undefined => {
      let end = index;
      for (let next = factors[end + step]; next && !isSpread(next); next = factors[end + step]) {
        const [left, right] = (step > 0 ? [factors[end], next] : [next, factors[end]]) as [Node, Node];
        if ((!spaced && isSpaced(cursor, left, right)) || /^10[\^⁻¹²³⁴-⁹]/.test(cursor.textOf(next.span))) break;
        end += step;
      }
      return end === index ? undefined : factors[end];
    };
    const tight = [reach(-1, false), reach(1, false)];
    const isShown = isLoose && tight.some(Boolean);
    const [first, last] = isShown || !isLoose ? tight : [reach(-1, true), reach(1, true)];
    if (!first && !last) continue;
    const span: Span = [(first ?? node).span[0], (last ?? node).span[1]];
    const before = first ? brackets([span[0], node.left.span[1]]) : [];
    const after = last ? brackets([node.right.span[0], span[1]]) : [];
    cursor.reader.choices.push({
      span,
      odds: isShown ? "unlikely" : "even",
      taken: regrouped(cursor, span, ...brackets(node.span)),
      others: [regrouped(cursor, span, ...before, ...after)],
    });
  }
}

/** `9 x 11 ft` may be a room, but `6 x 800 m` is six laps. */
export function forkDimensions(cursor: Cursor, factors: Node[]): void {
  const last = factors.at(-1) as Node;
  const [amount, item, further] = itemsOf(last);
  if (factors.length > 3 || further || item?.type !== "name" || unitOf(cursor, item)?.dimension.key !== "length")
    return;
  const sides = [...factors.slice(0, -1), amount];
  const isTimes = (side: Node, index: number): boolean =>
    /^\s*(x|×|by)\s*$/i.test(cursor.textOf([side.span[1], (factors[index + 1] as Node).span[0]]));
  if (!sides.every(({ type }) => type === "number" || type === "fraction") || !sides.slice(0, -1).every(isTimes))
    return;
  const sizes = sides.map((side) =>
    side.type === "number" ? Number(`${side.numeral.digits}e${side.numeral.exponent}`) : 1,
  );
  const isEven = sides.length === 3 || Math.max(...sizes) < 10 * Math.min(...sizes);
  const span: Span = [(factors[0] as Node).span[0], last.span[1]];
  const { input } = cursor.reader;
  const unit = cursor.textOf([amount.span[1], item.span[1]]);
  const edits = sides
    .slice(0, -1)
    .map((side) => insertion(side.span[1], /\s/.test(input.charAt(side.span[1])) ? unit : `${unit} `));
  const times = factors
    .slice(1)
    .map(({ span }, index): Edit => ({ span: [(factors[index] as Node).span[1], span[0]], text: " * " }));
  const listed = reading("separate sizes", {
    span,
    text: `[${sides.map((side) => cursor.textOf(side.span)).join("; ")}]${unit}`,
  });
  cursor.reader.choices.push({
    span,
    odds: isEven ? "even" : "usual",
    taken: reading("a multiple of one length", ...times),
    others: [regrouped(cursor, span, ...edits), ...(cursor.at("to") && isEven ? [listed] : [])].map((other) => ({
      ...other,
      isRemote: !isEven,
    })),
  });
}

/** A power belongs to the unit alone, but not in the minds of those who write `pi * 6 in^2` or `10 A^2 * 2 Ω`. */
export function forkSquare(cursor: Cursor, amount: Node, power: Node): void {
  if (power.type !== "binary" || power.operator !== "^" || power.left.type !== "name") return;
  const unit = unitOf(cursor, power.left);
  if (
    !unit ||
    power.left.span[0] < amount.span[1] ||
    power.right.type !== "number" ||
    /^1$/.test(cursor.textOf(amount.span))
  )
    return;
  if (!/^(\^|[²³])/.test(cursor.textOf([power.left.span[1], power.span[1]]))) return;
  const { input } = cursor.reader;
  const before = input.slice(Math.max(0, amount.span[0] - 80), amount.span[0]);
  const after = input.slice(power.span[1], power.span[1] + 80);
  const size = Number(cursor.textOf(amount.span).replace(",", "."));
  const isRadius = /(pi|π)(\/4)?\s*[*×x·]?\s*$/i.test(before) || /^\s*[*×x·]\s*(pi|π)/i.test(after);
  const isSide = /(sqrt|√)\s*\([^()]*$/.test(before) && (/^\s*[+-]/.test(after) || /[+-]\s*$/.test(before));
  const isHeight = unit.symbol === "m" && size > 1.2 && size < 2.3 && /kg\s*\/\s*$/.test(before);
  if (unit.dimension.key === "length" ? !isRadius && !isSide && !isHeight : !/[*×/]/.test(before + after)) return;
  const span: Span = [amount.span[0], power.span[1]];
  cursor.reader.choices.push({
    span,
    odds: "even",
    taken: regrouped(cursor, span, ...brackets(power.span)),
    others: [{ ...regrouped(cursor, span, ...brackets([span[0], power.left.span[1]])), isRemote: true }],
    key: "square",
  });
}

/** `100 + 2 * 5%` adds a tenth, and not ten percent. */
export function forkPercentage(cursor: Cursor, { right }: BinaryNode): void {
  if (right.type !== "binary" || right.operator !== "*") return;
  const [count, share] = right.left.type === "number" ? [right.left, right.right] : [right.right, right.left];
  if (count.type !== "number" || unitOf(cursor, itemsOf(share)[1])?.symbol !== "%") return;
  const other = reading(
    "a percentage of the amount before it",
    insertion(right.span[0], "("),
    insertion(right.span[1], " to %)"),
  );
  cursor.reader.choices.push({
    span: right.span,
    odds: "usual",
    taken: reading("a plain number", ...brackets(right.span)),
    others: [{ ...other, isOffer: true }],
    note: `“${cursor.textOf(right.span)}” is a plain number, not a percentage of the amount before it.`,
  });
}

/** Amounts side by side may be a sum or a product, and a conversion tells which. */
export function forkBeside(cursor: Cursor, { left, right, span }: BinaryNode): void {
  if (left.span[1] > right.span[0]) return;
  const joined = (means: string, text: string): Reading => ({
    ...reading(means, { span: [left.span[1], right.span[0]], text }),
    isRemote: true,
  });
  const others = [joined("a sum", " + "), joined("a product", " * ")];
  cursor.reader.choices.push({ span, odds: "usual", taken: reading("a product"), others, key: "beside" });
}

/** `yards in a mile` asks for yards. */
export function forkQuestion(cursor: Cursor, source: Node, target: Span): void {
  if (
    source.type === "number" ||
    source.span[1] > target[0] ||
    /[\d¼-¾⅐-⅞]/.test(cursor.textOf(source.span).replace(/\^?\d$/, ""))
  )
    return;
  const names = namesIn(cursor, source.span);
  const [asked, given] = [cursor.textOf(source.span), cursor.textOf(target)];
  const isUnits = names.length > 0 && names.every((name) => !cursor.isBound(name.name) && unitOf(cursor, name));
  if (!isUnits || /^an? /i.test(asked)) return;
  const isIn = /^\s*in\s*$/i.test(cursor.textOf([source.span[1], target[0]]));
  const isCounted = /^[\d¼-¾⅐-⅞]/.test(given);
  const isSingular = cursor.vocabulary.unitOf(given)?.name === given.toLowerCase();
  const isTurned = /^(an?|one|half) /i.test(given) || (isCounted && isIn);
  if (!isTurned && !isCounted && !(isIn && isSingular)) return;
  const span: Span = [source.span[0], target[1]];
  cursor.reader.choices.push({
    span,
    odds: isTurned ? "unlikely" : "even",
    taken: regrouped(cursor, span, insertion(span[0], "1 ")),
    others: [regrouped(cursor, span, { span, text: `${given} to ${asked}` })],
  });
}

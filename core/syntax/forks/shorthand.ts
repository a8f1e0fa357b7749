/** Lines that leave something to be understood: a unit, a bracket, an operator, or which way a question runs. */
import type { Span } from "../../contract";
import { brackets, insertion, type Reading, reading } from "../choices";
import type { Cursor } from "../cursor";
import { roughValue } from "../tokens";
import type { BinaryNode, Node } from "../tree";
import { itemsOf, namesIn, regrouped, unitOf } from "./parts";

/** `9 x 11 ft` may be a room, but `6 x 800 m` is six laps. */
function forkSides(cursor: Cursor, factors: Node[], last: number): void {
  const [amount, item, further] = itemsOf(factors[last] as Node);
  const isNumber = ({ type }: Node): boolean => type === "number" || type === "fraction";
  if (further || item?.type !== "name" || !isNumber(amount) || unitOf(cursor, item)?.dimension.key !== "length") return;
  const sides = [amount];
  const gaps: Span[] = [];
  for (let side = factors[last - 1]; side && isNumber(side) && sides.length < 3; side = factors[last - sides.length]) {
    const gap: Span = [side.span[1], (sides[0] as Node).span[0]];
    if (!/^\s*(x|×|by)\s*$/i.test(cursor.textOf(gap))) break;
    if (cursor.reader.input.charAt(side.span[0] - 1) === "/") break;
    sides.unshift(side);
    gaps.unshift(gap);
  }
  if (gaps.length === 0) return;
  const sizes = sides.map((side) => (side.type === "number" ? roughValue(side.numeral) : 1));
  const isEven = sides.length === 3 || Math.max(...sizes) < 10 * Math.min(...sizes);
  const span: Span = [(sides[0] as Node).span[0], item.span[1]];
  const unit = cursor.textOf([amount.span[1], item.span[1]]);
  const others = [regrouped(cursor, span, ...gaps.map((gap) => ({ span: gap, text: `${unit} x ` })))];
  if (isEven && sides.length === factors.length && cursor.at("to"))
    others.push(
      reading("separate sizes", { span, text: `[${sides.map((side) => cursor.textOf(side.span)).join("; ")}]${unit}` }),
    );
  cursor.reader.choices.push({
    span,
    odds: isEven ? "even" : "usual",
    taken: reading("a multiple of one length", ...gaps.map((gap) => ({ span: gap, text: " * " }))),
    others: others.map((other) => ({ ...other, isRemote: !isEven })),
    isBlind: true,
  });
}

/** In `10 m² / 0.6 m x 0.3 m` the divisor is a tile. */
function forkArea(cursor: Cursor, [dividend, first, second]: [Node, Node, Node]): void {
  const between = (left: Node, right: Node): string => cursor.textOf([left.span[1], right.span[0]]).trim();
  if (between(dividend, first) !== "/" || !/^(x|by)$/i.test(between(first, second))) return;
  if (![first, second].every((side) => unitOf(cursor, itemsOf(side)[1])?.dimension.key === "length")) return;
  const span: Span = [dividend.span[0], second.span[1]];
  cursor.reader.choices.push({
    span,
    odds: "even",
    taken: regrouped(cursor, span, ...brackets([span[0], first.span[1]])),
    others: [regrouped(cursor, span, ...brackets([first.span[0], span[1]]))],
  });
}

export function forkDimensions(cursor: Cursor, factors: Node[]): void {
  for (let last = 1; last < factors.length; last++) {
    forkSides(cursor, factors, last);
    if (last > 1) forkArea(cursor, factors.slice(last - 2, last + 1) as [Node, Node, Node]);
  }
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
  const isHeight = unit.symbol === "m" && size > 1.2 && size < 2.3 && size !== 2 && /kg\s*\/\s*$/.test(before);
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

/** A horse of 15.2 hands stands 15 hands and 2 inches. */
export function forkPoint(cursor: Cursor, amount: Node, item: Node): void {
  const { dotted, next } = (item.type === "name" && unitOf(cursor, item)?.traits) || {};
  const [, whole, rest] = (dotted && /^(\d+)[.,]([1-3])$/.exec(cursor.textOf(amount.span))) || [];
  if (!whole || !next) return;
  const span: Span = [amount.span[0], item.span[1]];
  const text = `${whole} ${cursor.textOf(item.span)} ${rest} ${cursor.vocabulary.unitOf(next)?.plural}`;
  const taken = reading("a decimal number", ...brackets(amount.span));
  cursor.reader.choices.push({
    span,
    odds: "even",
    taken,
    others: [{ ...reading(text, { span, text }), isOffer: true }],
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

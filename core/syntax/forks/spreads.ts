/** How far `±` and `..` reach. */
import type { Span } from "../../contract";
import { brackets, type Choice } from "../choices";
import type { Cursor } from "../cursor";
import { roughValue } from "../tokens";
import type { BinaryNode, Node } from "../tree";
import { firstName, itemsOf, regrouped, unitOf } from "./parts";

function isSpread(node: Node): node is BinaryNode {
  return node.type === "binary" && (node.operator === "±" || node.operator === "..");
}

function isSpaced({ reader }: Cursor, left: Node, right: Node): boolean {
  return /\s/.test(reader.input.slice(left.span[1], right.span[0]));
}

/**
 * `5 ± 1 million` and `420 ± 5 ppm`: what follows the second number may be meant for both, though hardly in
 * `32768 ± 20 ppm`.
 */
export function forkMultiplier(cursor: Cursor, { left, right, span, operator }: BinaryNode): void {
  const size = left.type === "unary" ? left.operand : left;
  const [amount, item] = itemsOf(right);
  if (size.type !== "number" || amount.type !== "number") return;
  const [first, second] = [size, amount].map(({ numeral }) => roughValue(numeral)) as [number, number];
  const power = /\s*[×·⋅]/.exec(cursor.textOf(amount.span));
  const word = cursor.vocabulary.numberWordOf(firstName(item)?.name ?? "");
  const unit = operator === "±" ? unitOf(cursor, item) : undefined;
  let odds: Choice["odds"];
  let note: string | undefined;
  if (power && !/[×·⋅e]/.test(cursor.textOf(size.span))) odds = first < second ? "unlikely" : "even";
  else if (word && first < second * word.value) odds = "unlikely";
  else if (unit?.dimension.key !== "") return;
  else if (unit.symbol !== "%") odds = first < Math.min(1e5, Math.max(1e4, 1000 * second)) ? "unlikely" : "even";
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

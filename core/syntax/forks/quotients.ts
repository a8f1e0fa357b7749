/** How far a division reaches. */
import type { Span } from "../../contract";
import { brackets, type Choice, reading, shortened } from "../choices";
import type { Cursor } from "../cursor";
import type { BinaryNode, Node } from "../tree";
import { firstName, itemsOf, namesIn, regrouped, unitOf } from "./parts";

/** Hz, Ω, S, F and H, whose reciprocals are everyday work. */
const INVERTED = /^time\^-1$|current\^-?2/;

const PLAIN_SHARES = new Set(["2", "3", "4", "5", "8", "10", "16"]);

function isPi(node: Node | undefined): boolean {
  return node?.type === "name" && /^(pi|π)$/i.test(node.name);
}

function hasUnitOrVariable(cursor: Cursor, span: Span): boolean {
  return namesIn(cursor, span).some((name) => unitOf(cursor, name) || cursor.isBound(name.name));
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
  // `120/80 mmHg` and `5/325 mg` are pairs. Sixty-fourths or thousandths of an inch are not.
  const isPair =
    numerator !== "1" &&
    Number(denominator) > 20 &&
    !(/^10+$/.test(denominator) && unit?.dimension.key === "length") &&
    !Number.isInteger(Math.log2(Number(denominator)));
  if (isPair && unit && !unit.dimension.key.startsWith("angle") && unit.dimension.key !== "time") {
    const pair = reading("a pair of values", { span, text: `[${numerator}; ${denominator}]` });
    const taken = reading("a fraction", ...brackets(span));
    cursor.reader.choices.push({ span, odds: "even", taken, others: [{ ...pair, isOffer: true }] });
  }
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
  return `All of “${shortened(cursor.textOf(divisor.span))}” was taken as the divisor.`;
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
    if (hasUnitOrVariable(cursor, left.span)) return;
    const isAngle = unit.dimension.key.startsWith("angle") && (namesIn(cursor, left.span).some(isPi) || isPi(first));
    const odds = isAngle ? "unlikely" : isTight && isSmall ? "even" : "usual";
    push(odds, odds === "usual");
  } else if (first.type === "group" && unit.dimension.key !== "") {
    // The ohms of `1/(1/220 + 1/330) ohms` are those of the answer.
    if (hasUnitOrVariable(cursor, [span[0], first.span[1]])) return;
    const isParallel = /^1 ?\/ ?\( ?1 ?\/[^()]*[+-] ?1 ?\//.test(cursor.textOf(span));
    push(isParallel ? "unlikely" : "even", !isParallel);
  }
}

/** In `ln(2) / 0.023 per min` the rate may be the divisor, and in `3 / 1/2` the fraction. */
export function forkRate(cursor: Cursor, { left, right, span }: BinaryNode): void {
  if (left.type !== "binary" || left.operator !== "/" || left.right.type !== "number") return;
  const isPer = /per/i.test(cursor.textOf([left.span[1], right.span[0]]));
  const isTighter = left.span[1] + 1 === right.span[0] && left.left.span[1] + 1 < left.right.span[0];
  const isRate = right.type === "name" && !!unitOf(cursor, right);
  if (isRate ? !isPer && !isTighter : !isTighter || right.type !== "number") return;
  cursor.reader.choices.push({
    span,
    odds: isRate && isTighter && !hasUnitOrVariable(cursor, left.span) ? "unlikely" : "even",
    taken: regrouped(cursor, span, ...brackets(left.span)),
    others: [regrouped(cursor, span, ...brackets([left.right.span[0], span[1]]))],
  });
}

/** Numbers as people write them: fractions, powers of ten, mixed units and clock times. */
import { Failure, replacement } from "../numbers/failure";
import { toDouble } from "../numbers/rounding";
import { centerOf } from "../numbers/tower";
import { Work } from "../numbers/work";
import { spellingOf, type Unit } from "../units/unit";
import { insertion, reading } from "./choices";
import type { Cursor } from "./cursor";
import { isAmount, isOperator, isWhole, type Numeral, spanOf, type Token } from "./tokens";
import { binary, type Node } from "./tree";

export function numberNode(numeral: Numeral, span: Node["span"], hasUnit = false): Node {
  return { type: "number", span, numeral, hasUnit };
}

/** How many tokens `3/4` or `¾` takes here; 0 where there is no fraction. */
function fractionLength(cursor: Cursor, ahead: number): number {
  if (cursor.peek(ahead).type === "vulgar") return 1;
  const slash = cursor.peek(ahead + 1);
  const below = cursor.peek(ahead + 2);
  const isJoined = isOperator(slash, "/") && !slash.spaced && !below.spaced;
  const isRaised = cursor.at("^", ahead + 3) || cursor.peek(ahead + 3).type === "superscript";
  return isJoined && !isRaised && isWhole(cursor.peek(ahead)) && isWhole(below) ? 3 : 0;
}

function startsName(cursor: Cursor, ahead: number): boolean {
  const token = cursor.peek(ahead);
  return token.type === "name"
    ? !cursor.at("(", ahead + 1) || cursor.peek(ahead + 1).spaced
    : cursor.at("square", ahead) || cursor.at("cubic", ahead);
}

/** How many tokens the number, fraction or mixed number here takes. */
export function amountLength(cursor: Cursor, ahead = 0): number {
  const token = cursor.peek(ahead);
  if (token.type !== "number") return token.type === "vulgar" ? 1 : 0;
  if (!token.numeral.isWhole) return 1;
  const after = fractionLength(cursor, ahead + 1);
  if (after > 0) return 1 + after;
  // A builder's 1-1/2 in.
  const isHyphened = cursor.at("-", ahead + 1) && !cursor.peek(ahead + 1).spaced && !cursor.peek(ahead + 2).spaced;
  const hyphened = isHyphened ? fractionLength(cursor, ahead + 2) : 0;
  if (hyphened > 0 && cursor.vocabulary.unitOf(cursor.peek(ahead + 2 + hyphened).text)) return 2 + hyphened;
  const isDivisor = cursor.at("/", ahead - 1) && !token.spaced;
  return !isDivisor && fractionLength(cursor, ahead) === 3 && startsName(cursor, ahead + 3) ? 3 : 1;
}

/** Takes `× 10³` or `× 10^3`, and gives the exponent. */
export function takePowerOfTen(cursor: Cursor): number | undefined {
  if (!(cursor.at("×") || cursor.at("·")) || cursor.peek(1).text !== "10") return undefined;
  const sign = cursor.at("-", 3) || cursor.at("+", 3) ? 1 : 0;
  const isRaised = cursor.at("^", 2) && isWhole(cursor.peek(3 + sign)) && !cursor.at("^", 4 + sign);
  if (!isRaised && cursor.peek(2).type !== "superscript") return undefined;
  const exponent = isRaised ? (sign ? cursor.peek(3).text : "") + cursor.peek(3 + sign).text : cursor.peek(2).text;
  if (Number.isNaN(Number(exponent))) return undefined;
  cursor.index += isRaised ? 4 + sign : 3;
  return Number(exponent);
}

/** 4/0 and 0000 are the wire gauge -3. */
function takeAughts(cursor: Cursor, length: number): Node | undefined {
  const first = cursor.peek();
  const zeros =
    length === 3 && cursor.peek(2).text === "0" ? Number(first.text) : /^00+$/.test(first.text) ? first.text.length : 0;
  if (!zeros || !cursor.vocabulary.unitOf(cursor.peek(length).text)?.traits.gauge) return undefined;
  cursor.index += length;
  const span = cursor.spanFrom(first);
  return {
    type: "unary",
    span,
    operator: "-",
    operand: numberNode({ digits: String(zeros - 1), exponent: 0, isWhole: true }, span),
  };
}

export function parseAmount(cursor: Cursor): Node {
  const length = amountLength(cursor);
  const aughts = (length === 3 || cursor.peek().text.startsWith("00")) && takeAughts(cursor, length);
  if (aughts) return aughts;
  const first = cursor.take();
  if (length === 1 && first.type === "number") {
    const isDivisor = cursor.at("/", -2);
    const power = takePowerOfTen(cursor);
    if (power === undefined) return numberNode(first.numeral, spanOf(first));
    const span = cursor.spanFrom(first);
    if (isDivisor) cursor.reader.notes.push({ message: `“${cursor.textOf(span)}” was read as one number.` });
    return numberNode({ ...first.numeral, exponent: first.numeral.exponent + power, isWhole: false }, span);
  }
  const tokens = [first, ...Array.from({ length: length - 1 }, () => cursor.take())];
  const digits = tokens.flatMap((token) =>
    token.type === "number" ? token.numeral.digits : token.type === "vulgar" ? token.text.split("/") : [],
  );
  const span = cursor.spanFrom(first);
  const [denominator = "1", numerator = "0", whole] = digits.reverse();
  if (isOperator(tokens[1], "-"))
    cursor.reader.notes.push({
      message: `“${cursor.textOf(span)}” was read as ${whole} and ${numerator}/${denominator}.`,
    });
  return { type: "fraction", span, whole, numerator, denominator };
}

function isSmaller(unit: Unit, than: Unit): boolean {
  const work = new Work();
  return (
    unit.dimension.key === than.dimension.key &&
    toDouble(work, centerOf(unit.factor)) < toDouble(work, centerOf(than.factor))
  );
}

interface Part {
  /** Tokens from the start of the mixed quantity to this part's amount, and to its unit. */
  amountAt: number;
  unitAt: number;
  unit: Unit;
  isImplied: boolean;
}

function isPlainUnit(cursor: Cursor, ahead: number): boolean {
  const token = cursor.peek(ahead);
  const isRaised = cursor.at("^", ahead + 1) || cursor.peek(ahead + 1).type === "superscript";
  return token.type === "name" && !isRaised && !cursor.parameters.has(token.text);
}

/** The longest run of falling units that goes on from `parts`. */
function extend(cursor: Cursor, parts: Part[]): Part[] {
  const last = parts.at(-1) as Part;
  // A builder's 5'-3".
  const hyphen =
    cursor.peek(last.unitAt).text === "'" && cursor.at("-", last.unitAt + 1) && !cursor.peek(last.unitAt + 1).spaced
      ? 1
      : 0;
  const amountAt = last.unitAt + 1 + hyphen;
  const length = Math.max(amountLength(cursor, amountAt), fractionLength(cursor, amountAt));
  if (length === 0) return parts;
  const unitAt = amountAt + length;
  const { vocabulary } = cursor;
  if (cursor.peek(unitAt).type !== "name") {
    const next = !hyphen && last.unit.traits.next && vocabulary.unitOf(last.unit.traits.next);
    return next && isPlainAmountEnd(cursor, unitAt)
      ? [...parts, { amountAt, unitAt, unit: next, isImplied: true }]
      : parts;
  }
  const unit =
    isPlainUnit(cursor, unitAt) &&
    vocabulary.mixedUnitsOf(cursor.peek(unitAt).text).find((other) => isSmaller(other, last.unit));
  return unit ? extend(cursor, [...parts, { amountAt, unitAt, unit, isImplied: false }]) : parts;
}

function isPlainAmountEnd(cursor: Cursor, ahead: number): boolean {
  return !cursor.at("^", ahead) && !cursor.at("!", ahead) && cursor.peek(ahead).type !== "superscript";
}

/** `5 ft 3 in`, `6 foot 4`, `1h 30m`, `12°30'15"`. */
export function parseMixed(cursor: Cursor): Node | undefined {
  const unitAt = amountLength(cursor);
  const following = cursor.peek(unitAt + 1);
  if (
    !(isAmount(following) || (following.text === "-" && cursor.peek(unitAt).text === "'")) ||
    !isPlainUnit(cursor, unitAt)
  )
    return undefined;
  const runs = cursor.vocabulary
    .mixedUnitsOf(cursor.peek(unitAt).text)
    .map((unit) => extend(cursor, [{ amountAt: 0, unitAt, unit, isImplied: false }]));
  const best = runs.reduce((longest, run) => (run.length > longest.length ? run : longest), []);
  if (best.length < 2 || best[0]?.unit.scale) return undefined;
  const first = cursor.peek();
  const start = cursor.index;
  const parts = best.map(({ amountAt, unitAt: end, unit, isImplied }) => {
    cursor.index = start + amountAt;
    const amount = end - amountAt === 3 && amountLength(cursor) !== 3 ? parseBareFraction(cursor) : parseAmount(cursor);
    const token = isImplied ? cursor.peek(-1) : cursor.take();
    const isAsTyped = !isImplied && cursor.vocabulary.unitOf(token.text) === unit;
    if (!isAsTyped && !isImplied && /\p{L}/u.test(token.text))
      cursor.reader.notes.push({ message: `“${token.text}” was read as ${unit.plural}.` });
    const name = cursor.name(token, isAsTyped ? token.text : spellingOf(unit));
    name.isUnit = true;
    name.isSettled = !isAsTyped;
    return binary("juxtapose", amount, name);
  });
  return { type: "mixed", span: cursor.spanFrom(first), parts };
}

function parseBareFraction(cursor: Cursor): Node {
  const [above, , below] = [cursor.take(), cursor.take(), cursor.take()];
  return { type: "fraction", span: cursor.spanFrom(above), numerator: above.text, denominator: below.text };
}

/** Runners and swimmers write minutes and seconds as everybody else writes hours and minutes. */
function forkClock({ reader, tokens, vocabulary }: Cursor, token: Token): void {
  const [, hour, minute] = /^(1[3-9]|2[0-3]):(\d\d)$/.exec(token.text) ?? [];
  const [first, sign, step] = tokens;
  if (hour && first === token && (isOperator(sign, "+") || isOperator(sign, "-")) && step?.type === "number") {
    const time = reading("a time of day", { span: spanOf(token), text: `${Number(hour) - 12}:${minute} pm` });
    reader.choices.push({
      span: spanOf(token),
      odds: "even",
      taken: reading("a duration", insertion(token.to, " h")),
      others: [time],
    });
  }
  const isByTheHour = ({ type, text }: Token, index: number): boolean => {
    if (type !== "name") return type === "moment";
    const isHours = /^(h|hrs?|hours?|gph)$/.test(text) && !isOperator(tokens[index - 1], "/");
    return isHours || vocabulary.unitOf(text)?.traits.currency !== undefined;
  };
  // Two times that are added or subtracted have the same digits either way.
  const clocks = tokens.filter(({ type }) => type === "clock");
  const isPlain =
    tokens.length < 2 * clocks.length &&
    clocks.length < 3 &&
    clocks.every(({ text }) => /^([01]?\d|2[0-4]):\d\d$/.test(text));
  const isConverted = first === token && isOperator(sign, "to") && vocabulary.unitOf(step?.text ?? "")?.symbol !== "s";
  if (isPlain || isConverted || tokens.some(isByTheHour)) return;
  const [taken, other] = [
    reading("hours and minutes", insertion(token.to, " h")),
    reading("minutes and seconds", insertion(token.to, " min")),
  ];
  reader.choices.push({ span: spanOf(token), odds: "even", taken, others: [other], key: "clock" });
}

/** `1:30:00` is a duration. `5:30` is hours and minutes, unless a unit after it or a pace says otherwise. */
export function parseClock(cursor: Cursor, token: Token & { type: "clock" }): Node {
  const { vocabulary } = cursor;
  if (token.numerals.slice(1).some(({ digits }) => Number(digits.slice(0, 2)) > 59)) {
    throw new Failure("syntax", "Minutes and seconds go up to 59", spanOf(token), [
      replacement("Divide", spanOf(token), token.text.replaceAll(":", " / ")),
    ]);
  }
  const named = cursor.peek().type === "name" ? vocabulary.unitOf(cursor.peek().text) : undefined;
  const stated =
    named?.symbol === "h" || (named?.symbol === "min" && token.numerals.length === 2) ? named.symbol : undefined;
  if (stated) cursor.take();
  const isPace =
    (cursor.at("/") || cursor.at("per")) && vocabulary.unitOf(cursor.peek(1).text)?.dimension.key === "length";
  const isShort = token.numerals.length === 2;
  const startsWithMinutes = isShort && (stated ? stated === "min" : isPace || !token.numerals[1]?.isWhole);
  const span = cursor.spanFrom(token);
  const parts = token.numerals.map((numeral, index) => {
    const name = ["h", "min", "s"][index + (startsWithMinutes ? 1 : 0)] ?? "";
    return binary("juxtapose", numberNode(numeral, span), { type: "name", span, name, isUnit: true });
  });
  const meaning = startsWithMinutes
    ? "minutes and seconds"
    : `hours and minutes; for minutes and seconds write ${token.text} min`;
  const note = isShort && !stated ? `“${token.text}” was read as ${meaning}.` : undefined;
  if (note && !startsWithMinutes) forkClock(cursor, token);
  return { type: "clock", span, duration: { type: "mixed", span, parts }, note };
}

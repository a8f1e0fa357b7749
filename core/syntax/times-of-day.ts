/** Decides from its neighbours whether `3 pm` is a length, `8:15` a duration and `0800` a number, or a time of day. */
import type { Span } from "../contract";
import { replacement } from "../numbers/failure";
import { type Choice, reading } from "./choices";
import { hourOfDay } from "./moments";
import { isOperator, isWord, spanOf, type TimeOfDay, type Token } from "./tokens";
import type { Reader } from "./vocabulary";

/** A number with am or pm after it, which may be a time of day. */
interface Hour {
  index: number;
  /** The number and the word as one time. */
  token: Token;
  /** As a time that cannot be misread: `3:00 pm`. */
  written: string;
  half: Token;
  /** Of a length against the time. */
  odds: Choice["odds"];
}

const HALF = /^(am|pm|AM|PM)$/;
const HOUR = /^(1[0-2]|0?[1-9])(?:(\.?)([0-5]\d))?$/;
const FOUR_DIGITS = /^([01]\d|2[0-4])([0-5]\d)$/;
/** `5:00 pm - 1:30` goes back by a duration, but `9:00 am - 5:30` is likely a day at work. */
const LONGEST_USUAL_HOURS = 2;
const SCALING = new Set(["*", "×", "·", "/", "^", "±", "..", "√", "per"]);

function timeToken(token: Token, time: TimeOfDay, text = token.text, to = token.to): Token {
  return { type: "moment", moment: { time }, text, from: token.from, to, spaced: token.spaced };
}

function scales(token: Token | undefined): boolean {
  return token?.type === "superscript" || SCALING.has(token?.text ?? "");
}

/** The token stands between the two ends of a stretch of time. */
export function isRangeWord(token: Token | undefined): boolean {
  return isOperator(token, "to") || isWord(token, "to", "until", "till");
}

function joinsEnds(tokens: Token[], index: number): boolean {
  return (
    isRangeWord(tokens[index]) ||
    (isWord(tokens[index], "and") && tokens.slice(Math.max(0, index - 3), index).some((t) => isWord(t, "between")))
  );
}

function asksForTime(token: Token | undefined): boolean {
  return isWord(token, "until", "till", "since", "before", "after", "from", "between");
}

export function isDate({ vocabulary }: Reader, token: Token | undefined): boolean {
  if (token?.type !== "name") return token?.type === "moment";
  if (vocabulary.isVariable(token.text)) return vocabulary.holdsDate(token.text);
  return isWord(token, "now", "today", "tomorrow", "yesterday");
}

function hourAt({ vocabulary }: Reader, tokens: Token[], index: number): Hour | undefined {
  const [number, half] = [tokens[index] as Token, tokens[index + 1]];
  if (number.type !== "number" || half?.type !== "name" || !HALF.test(half.text)) return undefined;
  const [, hour, point, minute] = HOUR.exec(number.text) ?? [];
  const isOwnUnit = vocabulary.isKnown(half.text) && vocabulary.unitOf(half.text)?.prefixed === undefined;
  if (!hour || isOwnUnit || (vocabulary.isVariable(half.text) && !vocabulary.unitOf(half.text))) return undefined;
  const time = { hour: hourOfDay(Number(hour), half.text), minute: Number(minute ?? 0), second: 0, fraction: "" };
  const written = `${hour}:${minute ?? "00"} ${half.text}`;
  // Atoms measure 154pm and 2.43 pm.
  const isUsual = half.text === "pm" && minute !== undefined && (half.spaced || !point);
  const odds = isUsual ? "usual" : half.text === "pm" && half.spaced ? "even" : "unlikely";
  return {
    index,
    token: timeToken(number, time, `${number.text}${half.spaced ? " " : ""}${half.text}`, half.to),
    written,
    half,
    odds,
  };
}

function isScaled(tokens: Token[], { index }: Hour): boolean {
  return scales(tokens[index - 1]) || (scales(tokens[index + 2]) && !isRangeWord(tokens[index - 1]));
}

/** Two hours in a line are times, unless all are pm and the line treats them as lengths. */
function areTimes(reader: Reader, tokens: Token[], hours: Hour[]): boolean {
  const { vocabulary } = reader;
  const hasDate = tokens.some((token) => isDate(reader, token));
  if (hours.length < 2) return hasDate && hours.every((hour) => hour.odds !== "usual" && !isScaled(tokens, hour));
  if (hasDate || new Set(hours.map(({ half }) => half.text)).size > 1) return true;
  const starts = new Set(hours.map(({ index }) => index));
  const joints = hours.flatMap(({ index }) => (starts.has(index + 3) ? index + 2 : []));
  if (joints.some((index) => joinsEnds(tokens, index))) return true;
  if (hours.some((hour) => isScaled(tokens, hour))) return false;
  if (hours.length === 2 && joints.some((index) => isOperator(tokens[index], "+"))) return false;
  // The km of km/h does not count.
  const has = (dimension: string): boolean =>
    tokens.some(
      ({ type, text }, index) =>
        type === "name" &&
        text !== "in" &&
        !starts.has(index - 1) &&
        !isOperator(tokens[index + 1], "/") &&
        vocabulary.unitOf(text)?.dimension.key === dimension,
    );
  if (hours.some(({ odds }) => odds === "unlikely")) return !has("length") || tokens.some(scales);
  const isOfTime = has("time") || joints.some((index) => isOperator(tokens[index], "-"));
  return isOfTime && !has("length") && hours.some(({ odds }) => odds === "even");
}

function isTimeByPlace(tokens: Token[], { index, half }: Hour): boolean {
  return (
    half.text.endsWith("M") ||
    asksForTime(tokens[index - 1]) ||
    (joinsEnds(tokens, index + 2) && tokens[index + 3]?.type === "clock") ||
    (tokens[index - 2]?.type === "clock" && (joinsEnds(tokens, index - 1) || isOperator(tokens[index - 1], "-")))
  );
}

function recordChoice(reader: Reader, { token, written, half, odds }: Hour, isTime: boolean): void {
  const span = spanOf(token);
  const typed = reader.input.slice(...span);
  const unit = half.text === "am" ? "attometers" : "picometers";
  const time = reading("a time of day", { span, text: written });
  const length = reading(unit, { span: spanOf(half), text: half.spaced ? unit : ` ${unit}` });
  const key = "time of day";
  if (isTime) {
    reader.choices.push({ span, odds: "usual", taken: time, others: [length], key });
    return;
  }
  const note =
    odds === "unlikely" ? `“${typed}” was read as a length. For a time of day, write ${written}.` : undefined;
  reader.choices.push({ span, odds, taken: length, others: [time], key, note });
}

function readHours(reader: Reader, tokens: Token[]): Token[] {
  const hours = tokens.flatMap((_, index) => hourAt(reader, tokens, index) ?? []);
  if (hours.length === 0) return tokens;
  const areAllTimes = areTimes(reader, tokens, hours);
  const result: (Token | undefined)[] = [...tokens];
  for (const hour of hours) {
    const isTime = areAllTimes || isTimeByPlace(tokens, hour);
    if (isTime) result.splice(hour.index, 2, hour.token, undefined);
    if (!hour.half.text.endsWith("M") && (isTime || !isScaled(tokens, hour))) recordChoice(reader, hour, isTime);
  }
  if (areAllTimes && hours.length > 1 && hours.every(({ odds }) => odds !== "unlikely"))
    reader.notes.push({ message: "With “pm”, each number was read as a time of day, not as picometers." });
  return result.filter((token) => token !== undefined);
}

/** The time that a clock shows, unless a unit or a pace after it makes it a duration. */
function clockAt({ vocabulary }: Reader, tokens: Token[], index: number): TimeOfDay | undefined {
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (token?.type !== "clock") return undefined;
  const isPace = scales(next) && vocabulary.unitOf(tokens[index + 2]?.text ?? "")?.dimension.key === "length";
  const hasUnit = next?.type === "name" && vocabulary.unitOf(next.text)?.dimension.key === "time";
  const [, hour, minute, second = "0", fraction = ""] =
    /^(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?$/.exec(token.text) ?? [];
  if (isPace || hasUnit || !hour) return undefined;
  return { hour: Number(hour), minute: Number(minute), second: Number(second), fraction };
}

/** `9:00 - 17:30` and `9:00 am - 17:30` subtract a duration, which is seldom what they are written for. */
function warnOfDash(reader: Reader, tokens: Token[], index: number, right: TimeOfDay): void {
  const [previous, first, dash, last] = [tokens[index - 3], tokens[index - 2], tokens[index - 1], tokens[index]];
  if (!first || !dash || !last || !isOperator(dash, "-") || right.hour > 24 || last.text.length > 5) return;
  if (scales(previous) || isOperator(previous, "+") || isOperator(previous, "-") || scales(tokens[index + 1])) return;
  const left = first.text.length <= 5 ? clockAt(reader, tokens, index - 2) : undefined;
  const isSuspect = left
    ? left.hour * 60 + left.minute < right.hour * 60 + right.minute
    : first.type === "moment" &&
      !!first.moment.time &&
      (right.hour > (first.moment.zone ? 12 : LONGEST_USUAL_HOURS) || !dash.spaced);
  if (!isSuspect) return;
  const span: Span = [first.from, last.to];
  const ends = [first, last].map((token) => reader.input.slice(token.from, token.to));
  const repairs = (left ? [ends.toReversed(), ends] : [ends]).map(([start, end]) =>
    replacement(`From ${start} to ${end}`, span, `${start} to ${end}`),
  );
  const message = `“${last.text}” was subtracted as a duration. For the time from one time of day to another, write “to”.`;
  reader.notes.push({ message, weight: "warning", span, repairs });
}

function readClocks(reader: Reader, tokens: Token[]): Token[] {
  const isEnd = (index: number, latest: number): boolean =>
    isDate(reader, tokens[index]) || (clockAt(reader, tokens, index)?.hour ?? Infinity) <= latest;
  return tokens.map((token, index) => {
    const time = clockAt(reader, tokens, index);
    if (!time) return token;
    const subtracted = isOperator(tokens[index + 1], "-") ? tokens[index + 2] : undefined;
    const isTime =
      (joinsEnds(tokens, index - 1) && isEnd(index - 2, 24)) ||
      (time.hour <= 24 &&
        ((joinsEnds(tokens, index + 1) && isEnd(index + 2, 99)) ||
          (asksForTime(tokens[index - 1]) && token.text.length <= 5) ||
          (subtracted?.type === "moment" && !subtracted.moment.day)));
    if (isTime) return timeToken(token, time);
    warnOfDash(reader, tokens, index, time);
    return token;
  });
}

/** A leading zero makes `0800 to 1630` two times. `1400 to 2200` and `1630 - 0800` stay numbers, with a warning. */
function readFourDigits(reader: Reader, tokens: Token[]): Token[] {
  const result = [...tokens];
  for (const [index, first] of tokens.entries()) {
    const [last, next] = [tokens[index + 2], tokens[index + 3]];
    if (first.type !== "number" || last?.type !== "number") continue;
    const ends = [first, last];
    if (!ends.every(({ text }) => FOUR_DIGITS.test(text))) continue;
    if (next?.type === "name" && !isWord(next, "to", "in", "as")) continue;
    const hasZero = ends.some(({ text }) => text.startsWith("0"));
    const isRange = joinsEnds(tokens, index + 1);
    const edits = ends.map((end) => ({ span: spanOf(end), text: end.text.replace(FOUR_DIGITS, "$1:$2") }));
    if (isRange && hasZero) {
      for (const [place, end] of ends.entries()) {
        const [hour, minute] = [Number(end.text.slice(0, 2)), Number(end.text.slice(2))];
        result[index + 2 * place] = timeToken(end, { hour, minute, second: 0, fraction: "" });
      }
      reader.notes.push({ message: `“${first.text}” and “${last.text}” were read as times of day.` });
    } else if (isRange || (hasZero && isOperator(tokens[index + 1], "-"))) {
      reader.notes.push({
        message: `“${first.text}” and “${last.text}” were read as plain numbers, not as times of day.`,
        weight: "warning",
        span: [first.from, last.to],
        repairs: [{ label: "Times of day", edits }],
      });
    }
  }
  return result;
}

export function readTimesOfDay(reader: Reader, tokens: Token[]): Token[] {
  let result = tokens;
  if (result.some(({ text }) => text.length === 2 && HALF.test(text))) result = readHours(reader, result);
  if (result.some(({ type, text }) => type === "number" && text.length === 4)) result = readFourDigits(reader, result);
  return result.some(({ type }) => type === "clock") ? readClocks(reader, result) : result;
}

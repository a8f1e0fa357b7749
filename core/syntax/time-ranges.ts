/** From one time to another: makes `9am to 5pm` one operand, and joins the name of an offset after `to`. */
import type { Span } from "../contract";
import { Failure, replacement, surrounding } from "../numbers/failure";
import { iso } from "./moments";
import { isRangeWord } from "./times-of-day";
import {
  bracketed,
  endsOperand,
  implied,
  isOperator,
  isWord,
  retyped,
  spanOf,
  type TimeOfDay,
  type Token,
  wholeNumeral,
} from "./tokens";
import type { Reader } from "./vocabulary";

type MomentToken = Token & { type: "moment" };

const SECONDS_IN_DAY = 86_400;

function secondsOf({ hour, minute, second, fraction }: TimeOfDay): number {
  return hour * 3600 + minute * 60 + second + Number(`0.${fraction}`);
}

/** The time since midnight, as in `16:45 h`. */
function sinceMidnight(token: Token, { hour, minute, second, fraction }: TimeOfDay): Token[] {
  const numerals = [hour, minute].map((count) => wholeNumeral(String(count)));
  if (second || fraction)
    numerals.push({ digits: second + fraction, exponent: 0 - fraction.length, isWhole: !fraction });
  return [{ ...token, type: "clock", numerals }, implied(token.to, "name", "h")];
}

/** `8:15 to 4:45` is more likely a day's work than 20.5 hours. */
function warnOfHalfDay(reader: Reader, start: Token, end: Token, seconds: number): void {
  if ((seconds + SECONDS_IN_DAY) % SECONDS_IN_DAY <= SECONDS_IN_DAY / 2) return;
  const clockOf = ({ text }: Token): string => /[\d:]+$/.exec(text)?.[0] ?? "";
  const unmarked = [end, start].filter(clockOf);
  const [doubtful] = unmarked;
  if (!doubtful || !unmarked.every((token) => /^([1-9]|1[0-2]):/.test(clockOf(token)))) return;
  const other = `${doubtful.text} ${clockOf(doubtful).startsWith("12") ? "am" : "pm"}`;
  reader.notes.push({
    message: `“${doubtful.text}” was read on the 24-hour clock, which makes this more than 12 hours.`,
    weight: "warning",
    span: [start.from, end.to],
    repairs: [replacement(`Use ${other}`, spanOf(doubtful), other)],
  });
}

/** With no day and no zone, the answer is read off the clock, and is the same on whichever day it is asked. */
function onTheClock(
  reader: Reader,
  [start, word, end]: [Token, Token, Token],
  from: TimeOfDay,
  to: TimeOfDay,
): Token[] {
  for (const [token, time] of [
    [start, from],
    [end, to],
  ] as const) {
    if (time.minute > 59 || time.second > 59 || secondsOf(time) > SECONDS_IN_DAY)
      throw new Failure("domain", `“${token.text}” is not a real time of day`, spanOf(token));
  }
  const span: Span = [start.from, end.to];
  const seconds = secondsOf(to) - secondsOf(from);
  if (seconds < 0) reader.notes.push({ message: `“${end.text}” was taken to be on the next day, past midnight.` });
  if (seconds === 0)
    reader.notes.push({
      message: "Both times were taken to be on one day, not 24 hours apart.",
      weight: "warning",
      span,
    });

  const later = { ...to, hour: to.hour + (seconds < 0 ? 24 : 0) };
  return [...sinceMidnight(end, later), retyped(word, "operator", "-"), ...sinceMidnight(start, from)];
}

/** In `9am to 5pm EST` the zone is that of both. */
function withZoneOf(reader: Reader, token: MomentToken, other: MomentToken): MomentToken {
  const { offset, zone = offset && (offset === "Z" ? "UTC" : `UTC${offset}`) } = other.moment;
  if (!zone || token.moment.zone || token.moment.day) return token;
  reader.notes.push({ message: `“${token.text}” was taken to be in ${zone} too.` });
  return { ...token, moment: { ...token.moment, zone } };
}

function range(reader: Reader, start: MomentToken, word: Token, end: MomentToken): Token[] {
  const [from, to] = [start, end].map(({ moment }) => (moment.day || moment.zone ? undefined : moment.time));
  if (to && start.moment.time && !start.moment.zone && !start.moment.offset)
    warnOfHalfDay(reader, start, end, secondsOf(to) - secondsOf(start.moment.time));
  if (from && to) return onTheClock(reader, [start, word, end], from, to);
  return [withZoneOf(reader, start, end), retyped(word, "operator", "to"), withZoneOf(reader, end, start)];
}

/** In `1 h + 9am to 5pm` the sum is the start, as it is before any `to`. */
function warnOfSum(reader: Reader, start: Token, end: Token): void {
  const span: Span = [start.from, end.to];
  reader.notes.push({
    message: `What stands before “${start.text}” was added to the start, not to the time between the two.`,
    weight: "warning",
    span,
    repairs: [surrounding("Add it to the time between them", span, "(", ")")],
  });
}

/** In `2026-03-08 5pm - 9am` the second time is today's, and not that day's. */
function warnOfMissingDay(reader: Reader, first: MomentToken, second: MomentToken): void {
  const [dated, dayless] = first.moment.day ? [first, second] : [second, first];
  if (!dated.moment.day || !dated.moment.time || dayless.moment.day) return;
  const text = `${iso(dated.moment.day)} ${dayless.text}`;
  reader.notes.push({
    message: `“${dayless.text}” has no day, and was not given that of the other time.`,
    weight: "warning",
    span: spanOf(dayless),
    repairs: [replacement(`Use ${text}`, spanOf(dayless), text)],
  });
}

export function turnRanges(reader: Reader, tokens: Token[]): Token[] {
  const result: Token[] = [];
  let lastEnd: number | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const [start, word, end] = [tokens[index] as Token, tokens[index + 1], tokens[index + 2]];
    if (start.type === "moment" && isOperator(word, "-") && end?.type === "moment")
      warnOfMissingDay(reader, start, end);
    if (start.type !== "moment" || !word || !isRangeWord(word) || end?.type !== "moment") {
      result.push(start);
      continue;
    }
    if (isWord(result.at(-1), "from") && !endsOperand(result.at(-2))) result.pop();
    const endsSum = (isOperator(result.at(-1), "+") || isWord(result.at(-1), "plus")) && lastEnd !== index - 2;
    if (endsSum) {
      if (!start.moment.day) warnOfSum(reader, start, end);
      result.push(start, retyped(word, "operator", "to"), end);
    } else {
      const next = tokens[index + 3];
      const isAlone = result.length === 0 && (!next || isRangeWord(next) || isWord(next, "in", "as"));
      const inner = range(reader, start, word, end);
      result.push(...(isAlone ? inner : bracketed(inner)));
    }
    index += 2;
    lastEnd = index;
  }
  return result;
}

/** After `to`, `UTC+2` is one name and no sum. */
export function joinOffsets(tokens: Token[]): Token[] {
  const result: Token[] = [];
  for (const token of tokens) {
    const [word, name, sign] = [result.at(-3), result.at(-2), result.at(-1)];
    const isOffset =
      (token.type === "number" || token.type === "clock") &&
      !token.spaced &&
      (isOperator(sign, "+") || isOperator(sign, "-")) &&
      isWord(name, "utc", "gmt") &&
      (isOperator(word, "to") || isWord(word, "to", "in", "into", "as"));
    if (isOffset && name) result.splice(-2, 2, { ...name, to: token.to });
    else result.push(token);
  }
  return result;
}

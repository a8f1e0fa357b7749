/** Reads dates and times of day. */
import type { Span } from "../contract";
import { Failure, replacement } from "../numbers/failure";
import type { Moment, TimeOfDay } from "./tokens";
import type { Reader, Vocabulary } from "./vocabulary";

interface MomentReader extends Pick<Reader, "notes"> {
  vocabulary: Pick<Vocabulary, "monthOf">;
}

type Day = NonNullable<Moment["day"]>;

/** A quick test that spares most lines the patterns below. */
export const MAY_HOLD_MOMENT = /\d:\d\d|\d{4}[-/年]|[ ./]\d{4}(?!\d)|\d ?[AaPp]\.?[Mm]\b|\d[/-]\d\d?[/-]\d\d/;

const YEAR_FIRST = /(\d{4})(?:-(\d\d)-(\d\d)|\/(\d\d)\/(\d\d)|年(\d\d?)月(\d\d?)日)(?![\d/]|[.,]\d)/y;
const UNPADDED = /(\d{4})-(1[0-2]|0?[1-9])-(3[01]|[12]\d|0?[1-9])(?![\w/-]|[.,]\d)/y;
const LOOK_ALIKE = /(?<![\w./-])(\d+)([/-])(\d\d?)\2(\d+)(?![\w/^-]|[.,]\d)/y;
const YEAR_LAST = /(\d\d?)([./])(\d\d?)\2(\d{4})(?![\d/]|[.,]\d)/y;
const DAY_FIRST = /(\d\d?)(?:st|nd|rd|th|\.)? (?:of |de )?([\p{L}\p{M}]+)\.?,? (?:de )?(\d{4})(?!\d)/uy;
const MONTH_FIRST = /([\p{L}\p{M}]+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/uy;
const BEFORE_TIME = /T|,? (?:at )?/y;
const TIME = /(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)?(?: ?([ap])\.?m\b\.?)?/iy;
const OFFSET = /Z\b|[+-]\d\d:\d\d(?!:)/y;
const ZONE =
  /\[([\w+:/-]+)\]| ((?:UTC|GMT)(?:[+-]\d\d?(?::\d\d)?)?\b|(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Europe|Indian|Pacific|Etc|US)(?:\/[A-Za-z_]+(?:-[A-Za-z_]+)*(?:(?<=GMT)[+-]\d+)?)+|(?:[ECMP][SD]?T|CES?T|EES?T|JST|AE[SD]T)\b)/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

export function iso({ year, month, day }: Day): string {
  return `${year}-${String(month).padStart(2, "0")}-${String(day).padStart(2, "0")}`;
}

/** With the day first, then with the month first. */
function possibleDays(first: number, second: number, year: number): Day[] {
  const orders = [{ year, month: second, day: first }];
  if (first !== second) orders.push({ year, month: first, day: second });
  return orders.filter(({ month, day }) => month >= 1 && month <= 12 && day >= 1 && day <= 31);
}

/** With dots the day comes first everywhere. With slashes only one of the two orders may be possible. */
function numericDay(reader: MomentReader, match: RegExpExecArray, span: Span): Day | undefined {
  const [first, second, year] = [match[1], match[3], match[4]].map(Number) as [number, number, number];
  if (match[2] === ".") return { year, month: second, day: first };
  const possible = possibleDays(first, second, year);
  if (possible.length > 1) {
    const repairs = possible.map((day, index) =>
      replacement(`${index ? "Month" : "Day"} first: ${iso(day)}`, span, iso(day)),
    );
    throw new Failure("ambiguous", `“${match[0]}” may have the day or the month first`, span, repairs);
  }
  if (possible[0]) reader.notes.push({ message: `“${match[0]}” was read as the date ${iso(possible[0])}.` });
  return possible[0];
}

function scanDay(
  reader: MomentReader,
  text: string,
  start: number,
  locate: Locate,
): { day: Day; end: number } | undefined {
  const found = (match: RegExpExecArray, year?: string, month?: number, day?: string) =>
    month === undefined
      ? undefined
      : { day: { year: Number(year), month, day: Number(day) }, end: start + match[0].length };
  let match = matchAt(YEAR_FIRST, text, start);
  if (match) return found(match, match[1], Number(match[2] ?? match[4] ?? match[6]), match[3] ?? match[5] ?? match[7]);
  match = matchAt(UNPADDED, text, start);
  if (match) {
    const span = locate(start, start + match[0].length);
    const date = iso({ year: Number(match[1]), month: Number(match[2]), day: Number(match[3]) });
    const repairs = [
      replacement(`The date ${date}`, span, date),
      replacement("Subtract", span, match[0].replaceAll("-", " - ")),
    ];
    throw new Failure("ambiguous", `“${match[0]}” may be a date or a subtraction`, span, repairs);
  }
  match = matchAt(YEAR_LAST, text, start);
  if (match) {
    const day = numericDay(reader, match, locate(start, start + match[0].length));
    return day && { day, end: start + match[0].length };
  }
  match = matchAt(DAY_FIRST, text, start);
  if (match) return found(match, match[3], reader.vocabulary.monthOf(match[2] ?? ""), match[1]);
  match = matchAt(MONTH_FIRST, text, start);
  return match ? found(match, match[3], reader.vocabulary.monthOf(match[1] ?? ""), match[2]) : undefined;
}

/** The dates that three numbers may stand for. Of short years only the near ones count, since `1/24/60` is common. */
function lookAlikeDays([whole, first = "", mark, second, third = ""]: RegExpExecArray): Day[] {
  const isYear = (digits: string): boolean => /^(19|20)\d\d$/.test(digits);
  const [left, middle, right] = [first, second, third].map(Number) as [number, number, number];
  if (isYear(first)) return possibleDays(right, middle, left).filter(({ month }) => month === middle);
  if (isYear(third)) return possibleDays(left, middle, right);
  const isShort = third.length === 2 && (/\b0/.test(whole) || (mark === "/" && right >= 20 && right < 40));
  return isShort ? possibleDays(left, middle, right + (right < 50 ? 2000 : 1900)) : [];
}

/** `25-12-2026`, `2026/1/5` and `12/25/26` are arithmetic. */
function warnOfLookAlike(reader: MomentReader, text: string, start: number, locate: Locate): void {
  const match = matchAt(LOOK_ALIKE, text, start);
  if (!match) return;
  const dates = lookAlikeDays(match).map(iso);
  if (dates.length === 0) return;
  const span = locate(start, start + match[0].length);
  reader.notes.push({
    message: `“${match[0]}” was read as a ${match[2] === "-" ? "subtraction" : "division"}, not as a date.`,
    weight: "warning",
    span,
    repairs: dates.map((date) => replacement(`The date ${date}`, span, date)),
  });
}

/** On the 24-hour clock, for an hour with am or pm. */
export function hourOfDay(hour: number, half: string): number {
  return (hour % 12) + (/^p/i.test(half) ? 12 : 0);
}

function scanTime(text: string, start: number): { time: TimeOfDay; end: number; isCertain: boolean } | undefined {
  const match = matchAt(TIME, text, start);
  const [whole = "", hours, minute, second = "0", fraction = "", half] = match ?? [];
  if (!match || (!minute && (!half || Number(hours) > 12))) return undefined;
  const hour = half && Number(hours) <= 12 ? hourOfDay(Number(hours), half) : Number(hours);
  // 13:00 pm says the same twice, and 13:00 am is no time.
  const isContrary = hour > 12 && half?.toLowerCase() === "a";
  const time = { hour: isContrary ? hour + 24 : hour, minute: Number(minute ?? 0), second: Number(second), fraction };
  return { time, end: start + whole.length, isCertain: !!half && (!!minute || /[ap]\.m|[AP]\.M/.test(whole)) };
}

/** `2026-03-08 08:00-12:00` may as well be a morning. A machine would have written a T or the seconds. */
function warnOfOffset(reader: MomentReader, offset: string, span: Span): void {
  reader.notes.push({
    message: `“${offset}” was read as an offset from UTC, not as the end of a stretch of time.`,
    weight: "warning",
    span,
    repairs: [
      replacement(`Until ${offset.slice(1)}`, span, ` to ${offset.slice(1)}`),
      replacement(`In UTC${offset}`, span, ` UTC${offset}`),
    ],
  });
}

type Locate = (from: number, to: number) => Span;

/** A time without a date is certain with a zone, with a.m., or with minutes and am. Else its neighbours decide. */
export function scanMoment(
  reader: MomentReader,
  text: string,
  start: number,
  locate: Locate,
): { moment: Moment; end: number } | undefined {
  const date = scanDay(reader, text, start, locate);
  if (!date) warnOfLookAlike(reader, text, start, locate);
  const gap = date ? matchAt(BEFORE_TIME, text, date.end)?.[0] : "";
  const clock = gap === undefined ? undefined : scanTime(text, (date?.end ?? start) + gap.length);
  if (!date && !clock) return undefined;
  let end = clock ? clock.end : (date?.end ?? start);
  const offset = date && clock ? matchAt(OFFSET, text, end)?.[0] : undefined;
  if (offset?.startsWith("-") && !/T|:\d\d:/.test(text.slice(date?.end, end)))
    warnOfOffset(reader, offset, locate(end, end + offset.length));
  end += offset?.length ?? 0;
  const zone = matchAt(ZONE, text, end);
  if (!date && !zone && !clock?.isCertain) return undefined;
  const moment = { day: date?.day, time: clock?.time, offset, zone: zone?.[1] ?? zone?.[2] };
  return { moment, end: end + (zone?.[0].length ?? 0) };
}

/** What `to` does after a date: it names a time zone, or the end of a stretch of time. */
import * as ZonedDateTime from "temporal-polyfill/fns/ZonedDateTime";
import type { ConversionNode, Node } from "../syntax/tree";
import { type Context, type Environment, note } from "./context";
import { checked, fromMoment, inZone, isSameDay, startOf, TODAYS, timeBetween, withdraw } from "./dates";
import { wordOf } from "./names";
import { type DateValue, expectType, type Value } from "./value";
import { onClockOf, whenClocksShow, type Zoned } from "./zones";

/** A time of day, on the day whose midnight in UTC is given. */
type OnDay = (context: Context, day: Zoned) => DateValue;

function isParameter(name: string, environment: Environment | undefined): boolean {
  return !!environment && (!!environment.parameters?.has(name) || isParameter(name, environment.outer));
}

/** A zone's name is not evaluated. */
function mayBeDate(context: Context, node: Node): boolean {
  if (node.type !== "name") return node.type === "moment" || node.type === "group" || node.type === "call";
  const { name } = node;
  return (
    !!wordOf(name) || context.scope.peek(name)?.value?.type === "date" || isParameter(name, context.siteEnvironment)
  );
}

function movable({ date }: DateValue): OnDay {
  const sinceMidnight = onClockOf(date, "UTC").epochNanoseconds - startOf(date).epochNanoseconds;
  return (context, day) =>
    checked(context, "This date is out of range", () =>
      whenClocksShow(context, ZonedDateTime.create(day.epochNanoseconds + sinceMidnight, "UTC"), {
        id: date.timeZoneId,
      }),
    );
}

/** The first time after the start that the clocks show a time of day. */
function nextAfter(context: Context, { date }: DateValue, onDay: OnDay): DateValue {
  const trial = { ...context, notes: [] };
  const { timeZoneId } = onDay(trial, startOf(date)).date;
  const day = startOf(ZonedDateTime.create(date.epochNanoseconds, timeZoneId));
  const isPast = onDay(trial, day).date.epochNanoseconds < date.epochNanoseconds;
  const end = onDay(context, isPast ? ZonedDateTime.addDays(day, 1) : day);
  note(context, `The end was taken to be the next such time${isPast ? ", past midnight" : " after the start"}.`);
  return end;
}

export function convertDate(
  context: Context,
  { target, targetText }: ConversionNode,
  start: DateValue,
  evaluate: (node: Node) => Value,
): Value {
  const node = target.type === "units" && target.units.length === 1 ? target.units[0] : undefined;
  if (!node || !mayBeDate(context, node)) return inZone(context, start, targetText);
  if (node.type === "moment" && !node.moment.day && start.hasTime) {
    const onDay: OnDay = (within, day) => fromMoment(within, { ...node.moment, day }, node.text, node.span[1]);
    return timeBetween(context, nextAfter(context, start, onDay), start);
  }
  // A date is never converted to a unit, so a variable called d is no day here.
  const end = expectType(evaluate(node.type === "name" ? { ...node, isUnit: false } : node), "date");
  if (end.date.epochNanoseconds >= start.date.epochNanoseconds || !start.hasTime || !end.hasTime)
    return timeBetween(context, end, start);
  if (end.isDayless) return timeBetween(context, nextAfter(context, start, movable(end)), start);
  const endsThatDay = isSameDay(start.date, ZonedDateTime.create(end.date.epochNanoseconds, start.date.timeZoneId));
  if (!start.isDayless || !endsThatDay) return timeBetween(context, end, start);
  withdraw(context, ({ message }) => message === TODAYS);
  note(context, "The start was taken to be on the day before, so the time runs past midnight.");
  return timeBetween(context, end, movable(start)(context, ZonedDateTime.addDays(startOf(start.date), -1)));
}

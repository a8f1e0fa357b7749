/** Reads a rate, a term and a period as the interest of one period and the number of periods. */
import { type Context, note, warn } from "../evaluate/context";
import { describe } from "../evaluate/describe";
import { expectType, type Quantity, quantity, string, type Value } from "../evaluate/value";
import { integer, MINUS_ONE, ONE, ratio } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { absoluteReal, compareReals, floorReal, isInteger, isReal, type Real, signOf } from "../numbers/real";
import { realValued } from "../numbers/scalar";
import { divide, endsOf, multiply, type RealValued } from "../numbers/tower";
import { productOf, single, soleUnit, UNITLESS } from "../units/product";
import { rescale } from "../units/scales";
import type { Unit } from "../units/unit";
import { withUnitAdded } from "./repairs";

interface Duration {
  amount: RealValued;
  unit: Unit;
}

export interface Schedule {
  /** The interest of one period, as a share. */
  interest: RealValued;
  periods: RealValued;
}

/** How many of each there are in a year. */
const NAMED_PERIODS = new Map(
  Object.entries({
    yearly: 1,
    annual: 1,
    annually: 1,
    semiannual: 2,
    semiannually: 2,
    quarterly: 4,
    monthly: 12,
    fortnightly: 26,
    biweekly: 26,
    weekly: 52,
    daily: 365,
  }),
);
/** Counts in a year that stand for so many weeks or days. */
const SHORT_PERIODS = new Map<bigint, [count: number, unit: string]>([
  [26n, [2, "wk"]],
  [52n, [1, "wk"]],
  [365n, [1, "d"]],
]);
/** A plain number from here up is more likely a percentage than a share. */
const DOUBTFUL_SHARE = ratio(1n, 4n);

/** A rate below this, with no time, may be one that was divided by 12 already. */
const USUAL_RATE = ratio(1n, 100n);

const isMonthly = ({ traits }: Unit): boolean => traits.calendar?.endsWith("month") ?? false;

function amountIn({ work, registry }: Context, { amount, unit }: Duration, symbol: string): RealValued {
  return realValued(work, rescale(work, amount, single(unit), single(registry.unit(symbol))));
}

function inYears(context: Context, duration: Duration): RealValued {
  // A time in hours or seconds is no count of days, and has the year of every other conversion.
  if (isMonthly(duration.unit) || !duration.unit.traits.calendar) return amountIn(context, duration, "yr");
  const isWeekly = /^(7|14) day$/.test(duration.unit.traits.calendar ?? "");
  note(context, `A year was taken as ${isWeekly ? "52 weeks" : "365 days"}.`);
  return divide(context.work, amountIn(context, duration, isWeekly ? "wk" : "d"), integer(isWeekly ? 52 : 365));
}

/** Weeks and days are compared directly, so that 14 days are two weeks. */
function timesIn(context: Context, whole: Duration, part: Duration): RealValued {
  const measure = (duration: Duration): RealValued =>
    isMonthly(whole.unit) || isMonthly(part.unit) ? inYears(context, duration) : amountIn(context, duration, "d");
  return divide(context.work, measure(whole), measure(part));
}

function durationOf(context: Context, value: Quantity, role: string): Duration {
  const { work } = context;
  if (value.unit.dimension.key !== "time")
    throw new Failure("dimension-mismatch", `${role} must be a time, not ${describe(context, value)}`);
  const unit = soleUnit(value.unit);
  // Another kind of year or month would be counted in days, and come out a little off a whole one.
  if (
    !unit ||
    (!unit.traits.calendar && compareReals(work, endsOf(amountIn(context, { amount: ONE, unit }, "d"))[0], ONE) > 0)
  )
    throw new Failure("domain", `${role} must be in plain years, months, weeks or days, or in a shorter unit`);
  return { amount: realValued(work, value.magnitude), unit };
}

function rateOf(context: Context, rate: Quantity): { share: RealValued; per: Duration } {
  const { work, registry } = context;
  const time = rate.unit.terms.find(({ unit, exponent }) => unit.dimension.key === "time" && exponent === -1);
  const rest = productOf(rate.unit.terms.filter((term) => term !== time));
  if (rest.dimension.key !== "")
    throw new Failure("dimension-mismatch", `The rate must be such as 6%/year, not ${describe(context, rate)}`);
  const share = realValued(work, rescale(work, rate.magnitude, rest, UNITLESS));
  const reaches = (size: Real): boolean =>
    endsOf(share).some((end) => compareReals(work, absoluteReal(work, end), size) >= 0);
  if (rest.terms.length === 0 && endsOf(share).some((end) => signOf(work, end) !== 0)) {
    const repairs = withUnitAdded(context, 1, "%");
    if (reaches(ONE))
      throw new Failure(
        "ambiguous",
        "As a plain number, this rate would be 100% or more. Write it with %",
        undefined,
        repairs,
      );
    (reaches(DOUBTFUL_SHARE) ? warn : note)(
      context,
      "The plain rate was taken as a share of 1, so that 0.05 is 5%.",
      repairs,
    );
  }
  if (!time) {
    const isSmall = !reaches(USUAL_RATE) && signOf(work, endsOf(share)[1]) > 0;
    if (isSmall)
      warn(
        context,
        "The rate was taken to be per year, though it is as small as a month's. That is written 0.5%/month.",
      );
    else note(context, "The rate was taken to be per year.");
  }
  return {
    share,
    per: durationOf(context, quantity(ONE, single(time?.unit ?? registry.unit("yr"))), "The time of the rate"),
  };
}

function periodOf(context: Context, given: Value): Duration {
  const { work, registry } = context;
  const named = given.type === "string" ? NAMED_PERIODS.get(given.text.toLowerCase()) : undefined;
  if (given.type === "string" && !named)
    throw new Failure(
      "domain",
      'The period must be a time, a count in a year, or one of "yearly", "semiannual", "quarterly", "monthly", "fortnightly", "weekly" and "daily"',
    );
  const { magnitude, unit } = named ? quantity(integer(named)) : expectType(given, "quantity");
  const amount = magnitude.type === "figures" ? magnitude.value : magnitude;
  if (!isReal(amount) || signOf(work, amount) <= 0)
    throw new Failure("domain", "The period must be one number above zero");
  if (unit.terms.length > 0) return durationOf(context, quantity(amount, unit), "The period");
  if (!named) note(context, "The last number was taken as the count of periods in a year.");
  const short = isInteger(amount) && SHORT_PERIODS.get(amount.numerator);
  if (short) return { amount: integer(short[0]), unit: registry.unit(short[1]) };
  return { amount: divide(work, ONE, amount), unit: registry.unit("yr") };
}

function termOf(context: Context, term: Quantity): Duration {
  if (term.unit.terms.length === 0) {
    const repairs = [" years", " months"].flatMap((unit) => withUnitAdded(context, 2, unit));
    throw new Failure("ambiguous", "The term needs a unit, such as years or months", undefined, repairs);
  }
  const duration = durationOf(context, term, "The term");
  if (signOf(context.work, endsOf(duration.amount)[0]) < 0) throw new Failure("domain", "The term cannot be negative");
  return duration;
}

/** The rate times the term. */
export function simpleInterest(context: Context, rate: Quantity, term: Quantity): RealValued {
  const { share, per } = rateOf(context, rate);
  return multiply(context.work, share, timesIn(context, termOf(context, term), per));
}

/** The rate is a nominal one: each period earns its part. Without a period, that is a month, or the rate's own time if that is shorter. */
export function scheduleOf(context: Context, rate: Quantity, term: Quantity, given: Value | undefined): Schedule {
  const { work } = context;
  const { share, per } = rateOf(context, rate);
  const period = given ? periodOf(context, given) : isMonthly(per.unit) ? periodOf(context, string("monthly")) : per;
  if (!given) {
    const name = period === per ? per.unit.name : "month";
    note(
      context,
      `Interest was compounded once each ${name}. A fourth argument, such as "yearly", sets another period.`,
    );
  }
  const interest = multiply(work, share, timesIn(context, period, per));
  if (compareReals(work, endsOf(interest)[0], MINUS_ONE) <= 0)
    throw new Failure("domain", "The rate must be above -100% for each period");
  const periods = timesIn(context, termOf(context, term), period);
  if (endsOf(periods).some((end) => compareReals(work, end, floorReal(work, end)) !== 0))
    note(
      context,
      "The term is no whole number of periods. The formula was applied to the fraction too, which a bank may not do.",
    );
  return { interest, periods };
}

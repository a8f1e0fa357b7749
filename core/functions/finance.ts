/** Loans and compound interest. */

import { type Context, note, warn } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { type Builtin, expectType, list, type Quantity, quantity, string, type Value } from "../evaluate/value";
import { loosened } from "../numbers/approximate";
import { exponential, power } from "../numbers/elementary";
import { digitsOf, HALF, ONE } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { hull } from "../numbers/interval";
import { signOf } from "../numbers/real";
import { add, divide, multiply, negate, realValued, roughDouble, type Scalar, subtract } from "../numbers/scalar";
import { centerOf, endsOf, intervalWithUncertainty } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { CURRENCY_MARK, powerOfBase } from "../units/dimension";
import { substanceOfFormula } from "./chemistry";
import { asWord, declare } from "./declare";
import { type Schedule, scheduleOf, simpleInterest } from "./interest";

const MOST_EXACT_DIGITS = 200;

type Factor = (context: Context, rate: Quantity, term: Quantity, period: Value | undefined) => Scalar;

function isContinuous(period: Value | undefined): boolean {
  return period?.type === "string" && /^continuous(ly)?$/i.test(period.text);
}

/** (1 + i)ⁿ. Over many periods its exact fraction would have thousands of digits, and is not worth them. */
function grown(work: Work, interest: Scalar, periods: Scalar): Scalar {
  const base = add(work, ONE, interest);
  const isLong = base.type === "exact" && digitsOf(base) * Math.abs(roughDouble(work, periods)) > MOST_EXACT_DIGITS;
  return power(work, isLong ? loosened(work, base) : base, periods);
}

const growth: Factor = (context, rate, term, period) => {
  const { work } = context;
  if (isContinuous(period)) return exponential(work, simpleInterest(context, rate, term));
  const { interest, periods } = scheduleOf(context, rate, term, period);
  return grown(work, interest, periods);
};

const discount: Factor = (context, ...terms) => divide(context.work, ONE, growth(context, ...terms));

/** i / (1 − (1 + i)⁻ⁿ) */
function annuity(work: Work, { interest, periods }: Schedule): Scalar {
  const types = [interest.type, periods.type];
  if (types.includes("interval")) {
    if (types.includes("uncertain")) throw intervalWithUncertainty();
    // It rises with the interest and falls with the term, so its ends lie at the corners.
    const corners = endsOf(interest).flatMap((i) =>
      endsOf(periods).map((n) => annuity(work, { interest: i, periods: n })),
    );
    return hull(
      work,
      corners.map((corner) => centerOf(realValued(work, corner))),
    );
  }
  if (signOf(work, centerOf(interest)) === 0) {
    // The limit at zero, with its slope for an uncertain rate: (1 + i (n + 1) / 2) / n.
    const rise = multiply(work, interest, multiply(work, add(work, periods, ONE), HALF));
    return divide(work, add(work, ONE, rise), periods);
  }
  return divide(work, interest, subtract(work, ONE, grown(work, interest, negate(work, periods))));
}

const repayment: Factor = (context, rate, term, period) => {
  if (isContinuous(period)) throw new Failure("domain", 'Payments need a period, such as "monthly"');
  note(
    context,
    period
      ? "Each payment falls at the end of its period, when interest is added."
      : "Payments were taken as monthly, at each month's end, when interest is added. A fourth argument sets another period.",
  );
  const schedule = scheduleOf(context, rate, term, period ?? string("monthly"));
  if (signOf(context.work, endsOf(schedule.periods)[0]) === 0)
    throw new Failure("domain", "The term of a loan cannot be zero");
  return annuity(context.work, schedule);
};

/** A body that multiplies an amount by the factor. Lists among its arguments go item by item. */
function amountTimes(factor: Factor): Builtin["body"] {
  const body: Builtin["body"] = (context, ...values) => {
    context.work.spend(20);
    const lists = values.filter((value) => value.type === "list");
    const [first] = lists;
    if (first) {
      if (lists.some(({ items }) => items.length !== first.items.length))
        throw new Failure("domain", "These lists have different lengths");
      const at = (index: number): Value[] =>
        values.map((value) => (value.type === "list" ? (value.items[index] as Value) : value));
      return list(first.items.map((_, index) => body(context, ...at(index))));
    }
    const [amount, rate, term] = values.slice(0, 3).map((value) => expectType(value, "quantity")) as [
      Quantity,
      Quantity,
      Quantity,
    ];
    const { dimension } = amount.unit;
    if (dimension.key.includes(CURRENCY_MARK) && powerOfBase(dimension, "time") === -1)
      warn(context, "The amount per time was treated as one sum, not as a series of deposits or payments.");
    return operate(context, "*", amount, quantity(factor(context, rate, term, values[3])));
  };
  return body;
}

const futureValue = amountTimes(growth);

/** The word has a meaning in chemistry too, where it takes one formula. */
const COMPOUND: Builtin = {
  ...declare(
    "compound(principal, rate, term, period?)",
    'The same as futureValue; with a formula alone, such as "NaCl", that substance',
    ['compound($1000, 5%/year, 10 years, "yearly")', "$1,628.89"],
    (context, ...values) => {
      if (values.length > 2) return futureValue(context, ...values);
      if (values.length === 1 && values[0]?.type === "string") return substanceOfFormula(context, values[0].text);
      throw new Failure("domain", 'compound takes a principal, a rate and a term, or else a formula such as "NaCl"');
    },
  ),
  fewest: 1,
};

export const FINANCE = [
  asWord(
    declare(
      "payment(principal, rate, term, period?)",
      "The payment that repays a loan; monthly unless a period is given",
      ["payment($200000, 6%/year, 30 years)", "$1,199.10"],
      amountTimes(repayment),
    ),
  ),
  asWord(
    declare(
      "futureValue(principal, rate, term, period?)",
      'What a sum grows to with compound interest; monthly unless a period or "continuous" is given',
      ["futureValue($1000, 5%/year, 10 years)", "$1,647.01"],
      futureValue,
    ),
  ),
  COMPOUND,
  asWord(
    declare(
      "presentValue(amount, rate, term, period?)",
      "The sum that grows to an amount with compound interest",
      ["presentValue($1000, 5%/year, 10 years)", "$607.16"],
      amountTimes(discount),
    ),
  ),
];

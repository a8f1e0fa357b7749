/** A function or a line as a curve, which gives a y for an x. */

import { type Context, note } from "../../evaluate/context";
import { convert } from "../../evaluate/convert";
import { describeUnit } from "../../evaluate/describe";
import { call } from "../../evaluate/machine";
import { multiplyQuantities } from "../../evaluate/products";
import { finished, settle } from "../../evaluate/result-unit";
import { differenceUnit } from "../../evaluate/temperature";
import { expectType, type Quantity, quantity } from "../../evaluate/value";
import { triedWithin } from "../../mathematics/samples";
import { fromDouble, ONE } from "../../numbers/exact";
import { Failure } from "../../numbers/failure";
import { add, realValued, roughDouble } from "../../numbers/scalar";
import { centerOf } from "../../numbers/tower";
import type { Product } from "../../units/product";
import { writeSymbols } from "../../units/symbols";
import type { Formula, Line } from "./subjects";

/** A value that costs more work than this could not be drawn anyway. */
const WORK_OF_TRIAL = 20_000;

export type Curve = (x: Quantity) => Quantity;

function nominal({ work }: Context, { magnitude, unit }: Quantity): Quantity {
  return quantity(centerOf(realValued(work, magnitude)), unit);
}

/** The unit of x that a line's slope and intercept imply. */
export function unitAlong(context: Context, { slope, intercept }: Line): Product {
  const rise = quantity(ONE, differenceUnit(intercept.unit));
  return settle(context, multiplyQuantities(context, rise, quantity(ONE, slope.unit), -1)).unit;
}

export function curveOf(context: Context, subject: Formula | Line): Curve {
  if (subject.type === "formula") return (x) => expectType(finished(context, call(context, subject.f, x)), "quantity");
  const [slope, intercept] = [nominal(context, subject.slope), nominal(context, subject.intercept)];
  return (x) => {
    if (!subject.xUnit && x.unit.dimension.key === "temperature")
      note(context, `The intercept was taken to be the value at 0 ${writeSymbols(x.unit)}.`);
    const run = subject.xUnit ? convert(context, x, subject.xUnit) : x;
    const product = run && multiplyQuantities(context, slope, quantity(run.magnitude, differenceUnit(run.unit)), 1);
    const rise =
      product &&
      convert(context, quantity(product.magnitude, differenceUnit(product.unit)), differenceUnit(intercept.unit));
    if (rise) return quantity(add(context.work, intercept.magnitude, rise.magnitude), intercept.unit);
    const [wanted, given] = [unitAlong(context, subject), x.unit].map((unit) => describeUnit(context, unit));
    throw new Failure("dimension-mismatch", `For this line x must be ${wanted}, but is ${given}`);
  };
}

/** A value that is only looked at: it leaves no note, and cannot use up the line's work. */
export function trial(context: Context, curve: Curve, x: number, unit: Product): Quantity | Failure {
  const { work, notes } = context;
  work.spend(30);
  const noted = notes.length;
  const result = triedWithin(work, WORK_OF_TRIAL, () => {
    const value = curve(quantity(fromDouble(x), unit));
    // Digits are worked out only when they are asked for.
    roughDouble(work, value.magnitude);
    return value;
  });
  notes.length = noted;
  return result;
}

/** Means other than the arithmetic one, and the sum of reciprocals. */

import { type Context, note, warn } from "../evaluate/context";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { isTooScattered } from "../mathematics/fit";
import { nominal } from "../mathematics/terms";
import { power } from "../numbers/elementary";
import { ONE, ratio, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { productOfAll, sumOf } from "../numbers/long-sums";
import { divideReals, isExactlyZero, signOf } from "../numbers/real";
import { collapsed, divide, multiply, realValued, roughDouble, type Scalar, subtract } from "../numbers/scalar";
import { endsOf } from "../numbers/tower";
import { varianceOf } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { soleUnit } from "../units/product";
import { enclosing } from "./ranks";
import { amountsOf, likeItems, sampleOf } from "./samples";

/** Units of what adds up side by side, and combines by reciprocals only in series. */
const ADDING_IN_PARALLEL = ["F", "S", "N/m", "W/K"];

function mayBeNegative(work: Work, value: Scalar): boolean {
  return signOf(work, endsOf(realValued(work, value))[0]) < 0;
}

export function geometricMean(context: Context, items: readonly Value[]): Quantity {
  const { work } = context;
  const { unit, magnitudes } = amountsOf(context, items, "Each value of a geometric mean", "average");
  if (magnitudes.some((magnitude) => mayBeNegative(work, magnitude)))
    throw new Failure("domain", "A geometric mean needs values that are not negative");
  if (soleUnit(unit)?.symbol === "%")
    note(
      context,
      "The percentages themselves were multiplied. For a mean rate of growth, write geomean(1 + rates) - 1.",
    );
  return quantity(power(work, productOfAll(work, magnitudes), ratio(1n, BigInt(magnitudes.length))), unit);
}

function inverseVariances(context: Context, magnitudes: readonly Scalar[]): Scalar[] {
  const { work } = context;
  note(
    context,
    "Each value was weighted by 1/u². The result's uncertainty follows from theirs, not from their scatter.",
  );
  return magnitudes.map((magnitude) => {
    const variance = magnitude.type === "uncertain" ? varianceOf(work, magnitude) : ZERO;
    if (signOf(work, variance) === 0)
      throw new Failure("domain", "Without a list of weights, every value needs an uncertainty");
    return divideReals(work, ONE, variance);
  });
}

export function weightedMean(context: Context, items: readonly Value[], given?: readonly Value[]): Quantity {
  const { work } = context;
  if (given && given.length !== items.length)
    throw new Failure("domain", `The values and the weights differ in number: ${items.length} and ${given.length}`);
  const { unit, magnitudes } = sampleOf(context, items);
  const weights = given
    ? amountsOf(context, given, "A weight", "compare").magnitudes
    : inverseVariances(context, magnitudes);
  if (weights.some((weight) => mayBeNegative(work, weight))) throw new Failure("domain", "A weight cannot be negative");
  if (weights.every(isExactlyZero)) throw new Failure("domain", "The weights are all zero");
  const terms = magnitudes.map((magnitude, index) => multiply(work, magnitude, weights[index] as Scalar));
  const mean = divide(work, sumOf(work, terms), sumOf(work, weights));
  if (!given && items.length > 1) {
    const misses = magnitudes.map(
      (magnitude, index) =>
        roughDouble(work, subtract(work, nominal(magnitude), nominal(mean))) ** 2 *
        roughDouble(work, weights[index] as Scalar),
    );
    if (
      isTooScattered(
        misses.reduce((a, b) => a + b),
        items.length - 1,
      )
    )
      warn(
        context,
        "The values differ by more than their uncertainties allow, so the mean's uncertainty is too small.",
      );
  }
  return likeItems(items, quantity(mean, unit));
}

function reciprocalSum(work: Work, magnitudes: readonly Scalar[]): Scalar {
  if (magnitudes.some(isExactlyZero)) return ZERO;
  const reciprocals = magnitudes.map((magnitude) => divide(work, ONE, magnitude));
  const total = collapsed(work, sumOf(work, reciprocals));
  if (total.type !== "complex" && endsOf(total).every((end) => signOf(work, end) === 0))
    throw new Failure("domain", "The reciprocals cancel, as at resonance, so the result has no bounds");
  return divide(work, ONE, total);
}

export function parallel(context: Context, items: readonly Value[]): Value {
  const { work, registry } = context;
  const { unit, magnitudes } = amountsOf(context, items, "Each value in parallel", "combine");
  if (ADDING_IN_PARALLEL.some((symbol) => registry.amount(symbol).unit.dimension.key === unit.dimension.key))
    warn(context, "This is 1/(1/a + 1/b + …), which holds for such parts in series. In parallel they add up.");
  // Without a negative value the result rises with each, so the ends of intervals give its ends, even from zero.
  if (magnitudes.some((magnitude) => magnitude.type === "complex" || mayBeNegative(work, magnitude)))
    return quantity(reciprocalSum(work, magnitudes), unit);
  const amounts = magnitudes.map((magnitude) => quantity(magnitude, unit));
  return enclosing(context, amounts, (ends) =>
    quantity(
      reciprocalSum(
        work,
        ends.map((end) => expectType(end, "quantity").magnitude),
      ),
      unit,
    ),
  );
}

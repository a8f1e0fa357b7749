/** What the statistics share: the numbers of a list in one unit, with their mean and their variance. */
import { type Context, note } from "../evaluate/context";
import { likeSource } from "../evaluate/nature";
import { finished } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { power } from "../numbers/elementary";
import { integer, ONE, TWO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { sumOf } from "../numbers/long-sums";
import { isExactlyZero } from "../numbers/real";
import { add, divide, multiply, realValued, type Scalar, subtract } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import type { Product } from "../units/product";
import { scaleOf } from "../units/scales";
import { writeSymbols } from "../units/symbols";

export interface Sample {
  unit: Product;
  magnitudes: Scalar[];
}

/** In the first item's unit, so that readings on a scale have a mean too. */
export function sampleOf(context: Context, items: readonly Value[], verb = "average"): Sample {
  context.work.spend(items.length);
  const first = expectType(finished(context, items[0] as Value), "quantity");
  if (scaleOf(first.unit)?.type === "logarithmic")
    note(context, "The numbers on the logarithmic scale were averaged, not the quantities behind them.");
  return {
    unit: first.unit,
    magnitudes: items.map((item) => aligned(context, first, expectType(item, "quantity"), verb).magnitude),
  };
}

/** For what multiplies or divides by the items, which a reading on a scale does not allow. */
export function amountsOf(context: Context, items: readonly Value[], role: string, verb: string): Sample {
  for (const item of items)
    if (item.type === "quantity" && scaleOf(item.unit))
      throw new Failure(
        "ambiguous",
        `${role} must count from a true zero, which a reading in ${writeSymbols(item.unit)} does not. Convert it first`,
      );
  return sampleOf(context, items, verb);
}

/** A result is what all the items behind it are, whatever the call's other arguments may be. */
export function likeItems(items: readonly Value[], result: Quantity): Quantity {
  const first = expectType(items[0] as Value, "quantity");
  const shared = <Key extends "substance" | "thermal" | "rotation">(key: Key): Quantity[Key] | undefined =>
    first[key] && items.every((item) => item.type === "quantity" && item[key] === first[key]) ? first[key] : undefined;
  const nature = { substance: shared("substance"), thermal: shared("thermal"), rotation: shared("rotation") };
  return likeSource({ ...first, ...nature }, result);
}

export function average(work: Work, magnitudes: readonly Scalar[]): Scalar {
  return divide(work, sumOf(work, magnitudes), integer(magnitudes.length));
}

export function meanOf(context: Context, items: readonly Value[]): Quantity {
  const { unit, magnitudes } = sampleOf(context, items);
  return quantity(average(context.work, magnitudes), unit);
}

/** With n − 1. */
export function sampleVariance(work: Work, magnitudes: readonly Scalar[]): Scalar {
  const square = (value: Scalar): Scalar => power(work, realValued(work, value), TWO);
  const center = average(work, magnitudes);
  const degrees = integer(magnitudes.length - 1);
  work.spend(magnitudes.length);
  // Σx² − n·mean² keeps a long fraction, or all the sources, out of each term. It would widen intervals and lose figures.
  if (magnitudes.every(({ type }) => type === "exact" || type === "uncertain")) {
    const shared = multiply(work, square(center), integer(magnitudes.length));
    return divide(work, subtract(work, sumOf(work, magnitudes.map(square)), shared), degrees);
  }
  const squares = magnitudes.map((magnitude) => square(subtract(work, magnitude, center)));
  return divide(work, sumOf(work, squares), degrees);
}

/** The number that lies a share of the way from one to another. */
export function partWay(work: Work, from: Scalar, to: Scalar, share: Scalar): Scalar {
  if (isExactlyZero(share)) return from;
  // An interval that appeared twice would be counted twice.
  if (from.type === "interval")
    return add(work, multiply(work, from, subtract(work, ONE, share)), multiply(work, to, share));
  return add(work, from, multiply(work, subtract(work, to, from), share));
}

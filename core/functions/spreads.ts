/** How far a sample scatters, and the uncertainty that this leaves in its mean. */

import { type Context, note, textAt } from "../evaluate/context";
import { withUncertainty } from "../evaluate/measurements";
import { stepUnit } from "../evaluate/step-unit";
import { asSpread } from "../evaluate/temperature";
import { type Quantity, quantity, type Value } from "../evaluate/value";
import { squareRoot } from "../numbers/elementary";
import { integer } from "../numbers/exact";
import { squareRootReal } from "../numbers/powers";
import { divideReals, signOf } from "../numbers/real";
import { realValued } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Statement } from "../syntax/tree";
import { raiseProduct, UNITLESS } from "../units/product";
import { rescale } from "../units/scales";
import { average, sampleOf, sampleVariance } from "./samples";

const LONGEST_LABEL = 40;

export function standardDeviation(context: Context, items: readonly Value[]): Quantity {
  const { work } = context;
  const { unit, magnitudes } = sampleOf(context, items);
  return asSpread(quantity(squareRoot(work, sampleVariance(work, magnitudes)), stepUnit(context, unit)));
}

export function variance(context: Context, items: readonly Value[]): Quantity {
  const { work } = context;
  const { unit, magnitudes } = sampleOf(context, items);
  const [magnitude, squared] = [sampleVariance(work, magnitudes), raiseProduct(stepUnit(context, unit), 2)];
  // As with any power, that of a percentage is a plain number.
  if (squared.dimension.key === "") return quantity(rescale(work, magnitude, squared, UNITLESS));
  return asSpread(quantity(magnitude, squared));
}

/** The variable that the line defines as this call, or else the call itself. */
function labelOf(context: Context, count: number): string {
  const { site } = context;
  const described = `the mean of ${count} readings`;
  if (site?.type !== "call" || site.callee.type !== "name" || site.callee.name !== "measured") return described;
  const line = context.environment.line as Statement;
  if (line.type === "variable") {
    let { body } = line;
    while (body.type === "group" || body.type === "conversion") body = body.type === "group" ? body.inner : body.source;
    if (body === site) return line.name;
  }
  const text = textAt(context, site);
  return text.length > LONGEST_LABEL ? described : text;
}

/** A Type A evaluation, by section 4.2 of the GUM. */
export function measured(context: Context, items: readonly Value[]): Quantity {
  const { work } = context;
  const { unit, magnitudes } = sampleOf(context, items);
  const readings = magnitudes.map((magnitude) => centerOf(realValued(work, magnitude)));
  const scatter = centerOf(realValued(work, sampleVariance(work, readings)));
  const mean = average(work, magnitudes);
  if (magnitudes.some(({ type }) => type === "uncertain"))
    note(
      context,
      "The readings' own uncertainty was carried into the mean, and that of their scatter was added as independent of it. Any part that is in both counts twice.",
    );
  if (signOf(work, scatter) === 0) {
    note(
      context,
      "The readings are all the same, so their scatter is zero. The instrument's resolution is not included.",
    );
    return quantity(mean, unit);
  }
  const deviation = squareRootReal(work, divideReals(work, scatter, integer(readings.length)));
  return quantity(withUncertainty(context, mean, deviation, labelOf(context, readings.length)), unit);
}

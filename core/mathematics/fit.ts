/**
 * A straight line by least squares. The slope and the level at the mean x are what is uncertain, so the intercept stays
 * correlated with the slope, and a prediction has the uncertainty of JCGM 100, annex H.3.
 */

import { type Context, note, record, warn } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { plainRatio } from "../evaluate/products";
import { fieldOf, recordOf } from "../evaluate/records";
import { finished } from "../evaluate/result-unit";
import { stepUnit } from "../evaluate/step-unit";
import { aligned } from "../evaluate/sums";
import { asSpread } from "../evaluate/temperature";
import {
  eachItem,
  expectType,
  type Points,
  type Quantity,
  quantity,
  type RecordValue,
  type Value,
} from "../evaluate/value";
import { loosened } from "../numbers/approximate";
import { integer, ONE, ZERO } from "../numbers/exact";
import { attempt, Failure } from "../numbers/failure";
import { sumOf } from "../numbers/long-sums";
import { squareRootReal } from "../numbers/powers";
import { divideReals, isExactlyZero, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { add, multiply, realValued, type Scalar, subtract } from "../numbers/scalar";
import { centerOf, type RealValued } from "../numbers/tower";
import { deviationOf, newSource, type Source } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import type { Product } from "../units/product";
import { scaleOf, toBase } from "../units/scales";
import { writeSymbols } from "../units/symbols";

const MOST_EXACT_WEIGHTS = 12;

interface Column {
  unit: Product;
  values: RealValued[];
}

function columnOf(context: Context, items: readonly Quantity[]): Column {
  const [first] = items as [Quantity];
  context.work.spend(2 * items.length);
  const values = items.map((item) => realValued(context.work, aligned(context, first, item, "fit").magnitude));
  return { unit: first.unit, values: values.map((value) => (value.type === "uncertain" ? value : centerOf(value))) };
}

/** Of each value, the variance from the sources that not all share. One that all share says nothing of their weights. */
function ownVariances(work: Work, values: RealValued[]): Real[] {
  const counts = new Map<Source, number>();
  const shiftsOf = (value: RealValued): [Source, Real][] => (value.type === "uncertain" ? [...value.shifts] : []);
  for (const [source] of values.flatMap(shiftsOf)) counts.set(source, (counts.get(source) ?? 0) + 1);
  return values.map((value) => {
    const own = shiftsOf(value).filter(([source]) => counts.get(source) !== values.length);
    return sumOf(work, [ZERO, ...own.map(([, shift]) => multiplyReals(work, shift, shift))]) as Real;
  });
}

/** Exact weights of many different sizes would make fractions of thousands of digits. */
function weightsOf(work: Work, variances: Real[]): Real[] {
  const weights = variances.map((variance) => divideReals(work, ONE, variance));
  const sizes = new Set(weights.map((weight) => (weight.type === "exact" ? weight.denominator : 0n)));
  return weights.map((weight) =>
    weight.type === "exact" && sizes.size > MOST_EXACT_WEIGHTS ? loosened(work, weight) : weight,
  );
}

/** Wilson and Hilferty's approximation: about one time in a thousand, chance alone gives a larger χ². */
export function isTooScattered(chiSquare: number, freedom: number): boolean {
  const variance = 2 / (9 * freedom);
  return Math.cbrt(chiSquare / freedom) > 1 - variance + 3.09 * Math.sqrt(variance);
}

/** So much y for each x, with the x counted from the zero of its own scale. */
function slopeOf(context: Context, magnitude: Scalar, x: Product, y: Product): Value {
  const step = quantity(ONE, stepUnit(context, x));
  return finished(
    context,
    operate(context, "/", asSpread(quantity(magnitude, stepUnit(context, y))), plainRatio(context, step, "A step")),
  );
}

function interceptOf(context: Context, magnitude: Scalar, x: Product, y: Product): Quantity {
  if (scaleOf(x)) {
    const zero = `0 ${writeSymbols(x)}`;
    note(
      context,
      `The intercept is the value at ${zero}, so the slope multiplies the distance from ${zero}. Calling the fit takes any unit.`,
    );
  }
  if (attempt(() => toBase(context.work, magnitude, y))) return quantity(magnitude, y);
  note(context, `The intercept lies below absolute zero, so it is given as a difference from 0 ${writeSymbols(y)}.`);
  return quantity(magnitude, stepUnit(context, y));
}

export function fitLine(context: Context, points: Points): RecordValue {
  const { work } = context;
  const size = points.xs.length;
  if (size !== points.ys.length)
    throw new Failure("domain", `These lists have different lengths: ${size} and ${points.ys.length}`);
  if (size < 2) throw new Failure("domain", "A line needs at least 2 points");
  const [x, y] = [columnOf(context, points.xs), columnOf(context, points.ys)];
  const [xs, ys] = [x.values.map(centerOf), y.values.map(centerOf)];
  const variances = ownVariances(work, y.values);
  const isWeighted = variances.every((variance) => signOf(work, variance) > 0);
  const isMixed = !isWeighted && !variances.every(isExactlyZero);
  const weights = weightsOf(work, isWeighted ? variances : variances.map(() => ONE));
  const total = (term: (at: number) => Scalar): Scalar =>
    sumOf(
      work,
      weights.map((weight, at) => multiply(work, weight, term(at))),
    );
  const plainTotal = (term: (at: number) => Real): Real => total(term) as Real;
  const weight = plainTotal(() => ONE);
  const [xMean, yMean] = [xs, ys].map((values) =>
    divideReals(
      work,
      plainTotal((at) => values[at] as Real),
      weight,
    ),
  ) as [Real, Real];
  const [across, up] = [
    xs.map((value) => subtractReals(work, value, xMean)),
    ys.map((value) => subtractReals(work, value, yMean)),
  ];
  const product = (a: Real[], b: Real[]): Real => plainTotal((at) => multiplyReals(work, a[at] as Real, b[at] as Real));
  const [xx, xy, yy] = [product(across, across), product(across, up), product(up, up)];
  if (signOf(work, xx) === 0) throw new Failure("domain", "All the points have the same x, so no line fits them");
  const rise = divideReals(work, xy, xx);
  const residuals = up.map((value, at) => subtractReals(work, value, multiplyReals(work, rise, across[at] as Real)));
  const freedom = integer(Math.max(1, size - 2));
  const squares = sumOf(
    work,
    residuals.map((value) => multiplyReals(work, value, value)),
  ) as Real;
  const spread = work.quietly(() => squareRootReal(work, divideReals(work, squares, freedom)));

  const readings = isMixed ? ys : y.values;
  let level = multiply(
    work,
    total((at) => readings[at] as Scalar),
    divideReals(work, ONE, weight),
  );
  let slope = multiply(
    work,
    total((at) => multiply(work, across[at] as Real, readings[at] as Scalar)),
    divideReals(work, ONE, xx),
  );
  const hasScatter = work.quietly(() => signOf(work, spread)) > 0;
  if (!isWeighted && hasScatter) {
    const source = (label: string, sum: Real): Scalar =>
      newSource(work, label, divideReals(work, spread, squareRootReal(work, sum)));
    level = add(work, level, source("the fit's level", weight));
    slope = add(work, slope, source("the fit's slope", xx));
  }
  if (isMixed)
    warn(
      context,
      "Only some of the ys have an uncertainty of their own, so all uncertainties were left out and no weights were used.",
    );
  else if (isWeighted)
    note(context, "Each point was weighted by the uncertainty of its y, and the line's uncertainty comes from those.");
  else if (size === 2) note(context, "A line goes through any two points, so they say nothing of its uncertainty.");
  else if (hasScatter) note(context, "The line's uncertainty comes from the scatter of the points.");
  if (isWeighted && size > 2 && isTooScattered(toDouble(work, product(residuals, residuals)), size - 2))
    warn(
      context,
      "The points lie further from the line than their uncertainties allow, so the line's uncertainty is too small.",
    );
  remarkOnXs(context, x.values, rise, (at) => (isWeighted ? squareRootReal(work, variances[at] as Real) : spread));

  const isLevel = signOf(work, yy) === 0;
  const r = isLevel ? undefined : divideReals(work, xy, squareRootReal(work, multiplyReals(work, xx, yy)));
  const fields: [string, Value][] = [
    ["slope", slopeOf(context, slope, x.unit, y.unit)],
    ["intercept", interceptOf(context, subtract(work, level, multiply(work, slope, xMean)), x.unit, y.unit)],
    ["spread", asSpread(quantity(spread, stepUnit(context, y.unit)))],
  ];
  if (r)
    fields.push(
      ["r", quantity(r)],
      ["r2", quantity(divideReals(work, multiplyReals(work, xy, xy), multiplyReals(work, xx, yy)))],
    );
  return { ...recordOf(fields), points };
}

function remarkOnXs(context: Context, xs: RealValued[], slope: Real, scatterAt: (at: number) => Real): void {
  const { work } = context;
  if (!xs.some(({ type }) => type === "uncertain")) return;
  const matters = xs.some(
    (x, at) =>
      x.type === "uncertain" &&
      Math.abs(toDouble(work, multiplyReals(work, slope, deviationOf(work, x)))) > toDouble(work, scatterAt(at)) / 2,
  );
  if (matters) warn(context, "The uncertainty of the xs was left out, though it is large enough to matter here.");
  else note(context, "The uncertainty of the xs was left out. It is small beside that of the ys.");
}

/** The line's y at an x. */
export function predict(context: Context, line: RecordValue & { points: Points }, at: Value): Value {
  const first = line.points.xs[0] as Quantity;
  return eachItem(context, finished(context, at), (item) => {
    const { magnitude } = aligned(context, first, expectType(item, "quantity"), "compare");
    const run = quantity(magnitude, stepUnit(context, first.unit));
    const intercept = expectType(fieldOf(context, line, "intercept"), "quantity");
    const rise = expectType(
      finished(context, operate(context, "*", fieldOf(context, line, "slope"), plainRatio(context, run, "A step"))),
      "quantity",
    );
    const step = aligned(context, quantity(ONE, stepUnit(context, intercept.unit)), rise, "add");
    const result = quantity(add(context.work, intercept.magnitude, step.magnitude), line.points.ys[0]?.unit);
    record(context, { type: "operation", operator: "+", operands: [intercept, step], result });
    return result;
  });
}

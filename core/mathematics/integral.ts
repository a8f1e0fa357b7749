/** `integrate`: exact for a polynomial, and otherwise a number that is known to its error estimate and no further. */
import { type Context, note, remark, warn } from "../evaluate/context";
import { call } from "../evaluate/machine";
import { operate } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { differenceUnit } from "../evaluate/temperature";
import { expectType, quantity, type Value } from "../evaluate/value";
import { loosened } from "../numbers/approximate";
import { fromDouble, ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { countFigures, figures } from "../numbers/figures";
import { restsOnStated } from "../numbers/known-digits";
import { sumOf } from "../numbers/long-sums";
import { compareReals, isReal, type Real } from "../numbers/real";
import { exponentOf, toDouble } from "../numbers/rounding";
import { add, divide, multiply, negate, realValued, type Scalar, subtract } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import { ofUnknownUncertainty } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { fromBase, scaleOf, toBase } from "../units/scales";
import { writeSymbols } from "../units/symbols";
import { breakPointsOf } from "./break-points";
import { isVague, knownWithin, shortened } from "./known-within";
import { closureOf, type Model, modelOf } from "./model";
import { quotientOf, termOf } from "./polynomials";
import { coarsePlaces, type Estimate, estimateIntegral } from "./quadrature";
import type { Reach } from "./reach";

import { graphOf, sampled } from "./samples";
import { count, join, NOUGHT, partsOfTerm, type Term, unknown, valueAt } from "./terms";

function ofPolynomial(work: Work, term: Term, low: Scalar, high: Scalar): Scalar | undefined {
  const { above, below: [divisor, further] = [] } = quotientOf(work, term, 0) ?? {};
  if (!above || !divisor || further) return undefined;
  const raised = [NOUGHT, ...above.map((factor, power) => join(work, factor, "/", count(power + 1)))];
  const antiderivative = join(work, termOf(work, raised, unknown(0, "x")), "/", divisor);
  return subtract(work, valueAt(work, antiderivative, [high]), valueAt(work, antiderivative, [low]));
}

/** The same sum with the term's own uncertainty and stated figures, which then pass to the integral. */
function withInputsOf(work: Work, term: Term, estimate: Estimate, integral: Real): Scalar {
  const parts: Scalar[] = [];
  for (const { x, weight } of coarsePlaces(work, estimate)) {
    const y = sampled(work, () => valueAt(work, term, [x]));
    if (!y) return ofUnknownUncertainty(integral);
    parts.push(multiply(work, y, fromDouble(weight)));
  }
  const sum = realValued(work, sumOf(work, parts));
  if (sum.type !== "uncertain")
    return isReal(sum) && restsOnStated(sum)
      ? add(work, integral, subtract(work, sum, shortened(work, sum, 20)))
      : integral;
  // What is left of parts that cancel is only the error of the sum.
  const shifts = [...sum.shifts].flatMap(([source, shift]) => {
    const sizes = parts.map((part) =>
      Math.abs(toDouble(work, (part.type === "uncertain" && part.shifts.get(source)) || ZERO)),
    );
    const isLeftOver = Math.abs(toDouble(work, shift)) < 1e-6 * sizes.reduce((a, b) => a + b, 0);
    return isLeftOver ? [] : [[source, loosened(work, fromDouble(toDouble(work, shift)))] as const];
  });
  const moves = sum.probes.map((probe) => probe && toDouble(work, subtract(work, probe, sum.value) as Real));
  if (shifts.length === 0 && moves.every((move) => move !== undefined && Math.abs(move) < 1e-6 * estimate.size))
    return integral;
  const [first, second] = moves.map((move) =>
    move === undefined ? undefined : (add(work, integral, fromDouble(move)) as Real),
  );
  return { type: "uncertain", value: integral, shifts: new Map(shifts), probes: [first, second] };
}

function numerically(context: Context, { equations, bounds, place }: Model, ends: (Scalar | undefined)[]): Scalar {
  const { work } = context;
  const term = equations[0]?.left as Term;
  const isFirm = (end: Scalar): boolean => isReal(end) && !restsOnStated(end) && !isVague(work, end);
  // The integral is taken between firm ends, and what the real ones differ by is added.
  const [low, high] = [bounds.low, bounds.high].map((end) => (!end || isFirm(end) ? end : shortened(work, end, 30)));
  if (low && high && compareReals(work, low, high) === 0) return ZERO;
  const graph = graphOf(work, term, 0);
  const estimate = estimateIntegral(work, graph, [low, ...breakPointsOf(work, term, { low, high }), high]);
  const { value, error, size, isUnresolved } = estimate;
  if (size < 1e-230) warn(context, "The function was zero, or too small to count, at every place that was looked at.");
  else if (isUnresolved)
    warn(context, "The function could not be followed closely everywhere, so few digits of the integral are known.");
  const integral = knownWithin(work, fromDouble(value), Math.log10(error + 1e-249));
  let result: Scalar = integral;
  const sample = place && valueAt(work, term, place);
  if (sample?.type === "figures")
    result = figures(integral, exponentOf(work, integral) - countFigures(work, sample) + 1);
  else if (!sample || !isReal(sample) || restsOnStated(sample) || hasInputs(term))
    result = withInputsOf(work, term, estimate, integral);
  for (const [side, end] of ends.entries()) {
    const center = side === 0 ? low : high;
    if (!end || !center || isFirm(end)) continue;
    const height = graph.at(center);
    if (!height) return end.type === "uncertain" ? ofUnknownUncertainty(centerOf(realValued(work, result))) : result;
    const moved = subtract(work, end, center);
    result = (side === 0 ? subtract : add)(work, result, multiply(work, height, moved));
  }
  return result;
}

/** An uncertain input may stand in a branch that one sample does not take. */
function hasInputs(term: Term): boolean {
  if (term.type === "known") return !isReal(term.value) || restsOnStated(term.value);
  return (term.type === "opaque" ? term.features : partsOfTerm(term)).some(hasInputs);
}

export function integrate(context: Context, f: Value, reach: Reach, isReversed: boolean): Value {
  const { work } = context;
  const closure = closureOf(context, f);
  if (closure.parameters.length !== 1) throw new Failure("domain", "Only a function of one variable can be integrated");
  const model = modelOf(context, closure, [[closure.body]], reach);
  const { reader, place, failure } = model;
  const [unit = reach.unit] = reader.units;
  if (!place) throw failure ?? new Failure("limit", "The ends of an integral are limited to about ±10³⁰⁰");
  if (scaleOf(unit)?.type === "logarithmic")
    throw new Failure("domain", "An integral cannot run along a logarithmic scale");
  if (reach.unit.terms.length === 0 && unit.dimension.key !== "")
    note(context, `The ends were taken in ${writeSymbols(unit)}.`);
  const own = reader.aside();
  const y = expectType(
    finished(
      own,
      work.quietly(() => call(own, closure, ...reader.quantitiesAt(place))),
    ),
    "quantity",
  );
  // That an angle looks like degrees is true of this one value at most.
  for (const assumed of own.notes) if (!assumed.message.includes("radians")) remark(context, assumed);
  const times = (magnitude: Scalar): Value =>
    finished(
      context,
      operate(
        context,
        "*",
        { ...y, magnitude, origin: undefined, display: undefined },
        quantity(ONE, differenceUnit(unit)),
      ),
    );
  times(ONE);
  const ends = [reach.low, reach.high].map((end) => end && toBase(work, end, unit));
  const [low, high] = ends;
  const total = work.quietly(
    () =>
      (low && high && ofPolynomial(work, model.equations[0]?.left as Term, low, high)) ??
      numerically(context, model, ends),
  );
  const perStep = fromBase(work, isReversed ? negate(work, total) : total, differenceUnit(unit));
  return times(divide(work, perStep, reader.inBase(quantity(ONE, y.unit))));
}

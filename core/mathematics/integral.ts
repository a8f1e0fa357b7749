/** `integrate`: exact for a polynomial, and otherwise a number that is known to its error estimate and no further. */

import { type Context, note, remark, warn } from "../evaluate/context";
import { call } from "../evaluate/machine";
import { operate } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { runOf } from "../evaluate/step-unit";
import { comparable } from "../evaluate/sums";
import { type Closure, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { fromDouble, ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { countFigures, figures } from "../numbers/figures";
import { restsOnStated } from "../numbers/known-digits";
import { sumOf } from "../numbers/long-sums";
import { compareReals, isExactlyZero, isReal, type Real } from "../numbers/real";
import { exponentOf, toDouble } from "../numbers/rounding";
import { add, divide, negate, type Scalar, subtract } from "../numbers/scalar";
import { ofUnknownUncertainty } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { fromBase, scaleOf, toBase } from "../units/scales";
import { writeSymbols } from "../units/symbols";
import { breakPointsOf } from "./break-points";
import { gainAtEnd, gainAtJump, withInputsOf } from "./integral-inputs";
import { isVague, knownWithin, shortened } from "./known-within";
import { closureOf, isOnRadians, type Model, modelOf, remarkOnDegrees } from "./model";
import { quotientOf, termOf } from "./polynomials";
import { estimateIntegral } from "./quadrature";
import type { Reach } from "./reach";
import { roughly } from "./rough";
import { type Graph, graphOf, roughOf, sampled } from "./samples";
import { count, hasKnown, isOpaque, join, NOUGHT, nominal, type Term, unknown, valueAt } from "./terms";

function ofPolynomial(work: Work, term: Term, low: Scalar, high: Scalar): Scalar | undefined {
  const { above, below: [divisor, further] = [] } = quotientOf(work, term, 0) ?? {};
  if (!above || !divisor || further) return undefined;
  const raised = [NOUGHT, ...above.map((factor, power) => join(work, factor, "/", count(power + 1)))];
  const antiderivative = join(work, termOf(work, raised, unknown(0, "x")), "/", divisor);
  return subtract(work, valueAt(work, antiderivative, [high]), valueAt(work, antiderivative, [low]));
}

/** The integrand by the evaluator, at places where the terms may disagree with it. */
class Integrand {
  /** One of its values, whose unit the integral takes. A plain zero says nothing of that. */
  sample: Quantity | undefined;

  constructor(
    readonly context: Context,
    readonly closure: Closure,
    readonly model: Model,
  ) {}

  at(x: Scalar): Quantity | undefined {
    const { context, closure, model } = this;
    const own = model.reader.aside();
    const y = sampled(context.work, () =>
      expectType(finished(own, call(own, closure, ...model.reader.quantitiesAt([x]))), "quantity"),
    );
    if (y && this.sample) comparable(own, this.sample, y);
    if (y && (!this.sample || (this.sample.unit.terms.length === 0 && isExactlyZero(this.sample.magnitude))))
      this.sample = y;
    // That an angle looks like degrees is true of this one value at most.
    for (const assumed of own.notes) if (!isOnRadians(assumed)) remark(context, assumed);
    return y;
  }

  /** Whether doubles give what it gives, at one place in each piece. */
  agreesWith({ rough }: Graph, ends: (Real | undefined)[]): boolean {
    const { work } = this.context;
    const places = ends.slice(1).map((end, at) => {
      const [low, high] = [ends[at], end].map((each) => each && toDouble(work, each));
      if (low !== undefined && high !== undefined) return 0.62 * low + 0.38 * high;
      return low !== undefined ? low + 0.38 * (Math.abs(low) || 1) : (high ?? 0) - 0.38 * (Math.abs(high ?? 0) || 1);
    });
    const verdicts = places.filter(Number.isFinite).map((x) => {
      const y = this.at(fromDouble(x));
      const [value = Number.NaN, error = 0] = rough?.(roughly(x)) ?? [];
      const exact = y && nominal(this.model.reader.inBase(y));
      return (
        !exact || !isReal(exact) || !(Math.abs(roughOf(work, exact)[0] - value) > 10 * error + 1e-12 * Math.abs(value))
      );
    });
    return verdicts.every(Boolean);
  }
}

function numerically(integrand: Integrand, term: Term, ends: (Scalar | undefined)[]): Scalar {
  const { context, model } = integrand;
  const { work } = context;
  const isFirm = (end: Scalar): boolean => isReal(end) && !restsOnStated(end) && !isVague(work, end);
  // The integral is taken between firm ends, and what the real ones differ by is added.
  const firm = [model.bounds.low, model.bounds.high].map((end) =>
    !end || isFirm(end) ? end : shortened(work, end, 30),
  );
  const [low, high] = firm;
  const gains = firm.map((center, side) => {
    const end = ends[side];
    const gain = center && end && !isFirm(end) ? gainAtEnd(work, term, center, end) : ZERO;
    return side === 0 ? negate(work, gain) : gain;
  });
  if (low && high && compareReals(work, low, high) === 0) return sumOf(work, gains);
  const { points, isCut, hidesUncertainty } = breakPointsOf(work, term, { low, high });
  const places = [low, ...points.map(({ center }) => center), high];
  const graph = graphOf(work, term, 0);
  if (!integrand.sample) for (const place of places) if (place) integrand.at(place);
  const isTrusted = !isOpaque(term) || integrand.agreesWith(graph, places);
  const estimate = estimateIntegral(work, isTrusted ? graph : { ...graph, rough: undefined }, places);
  const { value, error, size, isUnresolved } = estimate;
  if (size < 1e-230) warn(context, "The function was zero, or too small to count, at every place that was looked at.");
  else if (isUnresolved)
    warn(context, "The function could not be followed closely everywhere, so few digits of the integral are known.");
  if (isCut && isOpaque(term))
    warn(
      context,
      "The function jumps or bends in more places than were looked for, so a narrow part of it may be missing.",
    );
  const integral = knownWithin(work, fromDouble(value), Math.log10(error + 1e-249));
  const isMeasured = (number: Scalar): boolean => !isReal(number) || restsOnStated(number);
  const sample = integrand.sample?.magnitude;
  if (sample?.type === "figures") return figures(integral, exponentOf(work, integral) - countFigures(work, sample) + 1);
  const hasInputs = (sample && isMeasured(sample)) || hasKnown(term, isMeasured);
  const jumps = isOpaque(term) ? points.filter((point) => point.value.type === "uncertain") : [];
  const parts = [...gains, ...jumps.map((point) => gainAtJump(work, term, point))];
  const total = parts.reduce(
    (sum, part) => add(work, sum, part),
    hasInputs ? withInputsOf(work, term, estimate, integral) : integral,
  );
  return hidesUncertainty && isOpaque(term) ? add(work, total, ofUnknownUncertainty(ZERO)) : total;
}

export function integrate(context: Context, f: Value, reach: Reach, isReversed: boolean): Value {
  const { work } = context;
  const closure = closureOf(context, f);
  if (closure.parameters.length !== 1) throw new Failure("domain", "Only a function of one variable can be integrated");
  const model = modelOf(context, closure, [[closure.body]], reach);
  const { reader, place, failure } = model;
  const [unit = reach.unit] = reader.units;
  if (failure?.code === "domain") throw failure;
  if (scaleOf(unit)?.type === "logarithmic")
    throw new Failure("domain", "An integral cannot run along a logarithmic scale");
  if (reach.unit.terms.length === 0 && unit.dimension.key !== "")
    note(context, `The ends were taken in ${writeSymbols(unit)}.`);
  remarkOnDegrees(context, reader, model.bounds, [[closure.body]]);
  const integrand = new Integrand(context, closure, model);
  if (place) integrand.at(place[0] as Scalar);
  const term = model.equations[0]?.left as Term;
  const ends = [reach.low, reach.high].map((end) => end && toBase(work, end, unit));
  const [low, high] = ends;
  const total = work.quietly(
    () => (low && high && ofPolynomial(work, term, low, high)) ?? numerically(integrand, term, ends),
  );
  const y = integrand.sample;
  if (!y) throw failure ?? new Failure("limit", "The ends of an integral are limited to about ±10³⁰⁰");
  const step = runOf(context, unit, y.unit);
  const size = divide(
    work,
    fromBase(work, isReversed ? negate(work, total) : total, step),
    reader.inBase(quantity(ONE, y.unit)),
  );
  return finished(
    context,
    operate(context, "*", { ...y, magnitude: size, origin: undefined, display: undefined }, quantity(ONE, step)),
  );
}

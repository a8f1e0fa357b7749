import { type Context, note } from "../evaluate/context";
import { likeSource } from "../evaluate/nature";
import { operate } from "../evaluate/operators";
import { isRatio, pureNumber } from "../evaluate/products";
import { finished } from "../evaluate/result-unit";
import { stepUnit } from "../evaluate/step-unit";
import { aligned } from "../evaluate/sums";
import { asSpread, differenceUnit } from "../evaluate/temperature";
import { type Builtin, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { cumulativeCurve, densityCurve, quantileCurve } from "../numbers/bell";
import { binomialCumulativeCurve, binomialMassCurve, binomialQuantile } from "../numbers/binomial";
import { HALF, ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import type { Curve } from "../numbers/layer";
import { compareReals, isExactlyZero, isInteger, type Real, signOf } from "../numbers/real";
import { add, divide, multiply, realValued, type Scalar, subtract } from "../numbers/scalar";
import { apply, centerOf, endsOf, type RealValued } from "../numbers/tower";
import { soleUnit } from "../units/product";
import { scaleOf } from "../units/scales";
import { declare, ofQuantity, whole } from "./declare";

function plain(context: Context, value: Value | undefined, role: string): RealValued {
  return realValued(context.work, pureNumber(context, expectType(value as Value, "quantity"), role));
}

/** A parameter through which no uncertainty or interval is carried. */
function parameter(context: Context, value: Value | undefined, role: string): Real {
  const number = plain(context, value, role);
  if (number.type === "uncertain" || number.type === "interval")
    throw new Failure("domain", `${role} must be a single number, with no uncertainty`);
  return centerOf(number);
}

/** The mean, and the deviation in the unit of differences from it. */
interface Normal {
  mean: Quantity;
  deviation: Quantity;
}

function normalOf(context: Context, [first, second]: Value[]): Normal {
  const given = first ? expectType(first, "quantity") : whole(0);
  if (!second && given.unit.terms.length > 0)
    throw new Failure("domain", "A mean with a unit needs a deviation too, as the third argument");
  const spread = second ? expectType(second, "quantity") : whole(1);
  const step = quantity(spread.magnitude, differenceUnit(spread.unit));
  // A plain zero is zero in any unit, but not on a scale.
  const isPlainZero = given.unit.terms.length === 0 && isExactlyZero(given.magnitude) && !scaleOf(spread.unit);
  const mean = isPlainZero ? quantity(ZERO, spread.unit) : given;
  if (soleUnit(step.unit)?.symbol === "%" && !isRatio(mean))
    throw new Failure("ambiguous", "Give the deviation in the mean's unit. For a share of the mean, multiply by it");
  if (scaleOf(step.unit)) throw new Failure("domain", "A deviation is a difference, so give it in dB, not as a level");
  const deviation = aligned(context, quantity(ONE, stepUnit(context, mean.unit)), step, "combine");
  if (signOf(context.work, endsOf(realValued(context.work, deviation.magnitude))[0]) <= 0)
    throw new Failure("domain", "The deviation must be more than zero");
  return { mean, deviation };
}

/** The curve at the number of deviations by which x lies above the mean. */
function atScore(context: Context, curve: Curve, x: Quantity, { mean, deviation }: Normal): Scalar {
  const { work } = context;
  const isPlainZero = x.unit.terms.length === 0 && isExactlyZero(x.magnitude) && !scaleOf(mean.unit);
  const { magnitude } = isPlainZero ? x : aligned(context, mean, x, "compare");
  const score = divide(work, subtract(work, magnitude, mean.magnitude), deviation.magnitude);
  return apply(work, curve, realValued(work, score));
}

function freedomOf(context: Context, value: Value | undefined): Real {
  const freedom = parameter(context, value, "The number of degrees of freedom");
  if (signOf(context.work, freedom) <= 0)
    throw new Failure("domain", "The number of degrees of freedom must be more than zero");
  return freedom;
}

function ofStudent(curveFor: (freedom: Real) => Curve): Builtin["body"] {
  return ofQuantity((context, t, freedom) =>
    quantity(apply(context.work, curveFor(freedomOf(context, freedom)), plain(context, t, "t"))),
  );
}

/** Other calculators have other orders, so each refusal gives this one. */
function misplaced(problem: string, first: string): Failure {
  return new Failure("domain", `${problem}. The order is ${first}, the trials n, and the probability p of a success`);
}

function trialsOf(context: Context, value: Value | undefined, first: string): bigint {
  const n = parameter(context, value, "The number of trials");
  if (!isInteger(n) || n.numerator < 0n) throw misplaced("n must be a whole number that is not negative", first);
  return n.numerator;
}

function ofBinomial(curveFor: (k: bigint, n: bigint) => Curve): Builtin["body"] {
  const first = "the successes k";
  return ofQuantity((context, successes, trials, p) => {
    const [k, n] = [parameter(context, successes, "The number of successes"), trialsOf(context, trials, first)];
    if (!isInteger(k) || k.numerator > n) throw misplaced("k must be a whole number of at most n", first);
    return quantity(apply(context.work, curveFor(k.numerator, n), plain(context, p, "A probability")));
  });
}

export const DISTRIBUTIONS = [
  declare(
    "normpdf(x, mean?, deviation?)",
    "The density of a normal distribution, by default the standard one",
    ["normpdf(0)", "0.3989422804"],
    ofQuantity((context, x, ...rest) => {
      const normal = normalOf(context, rest);
      const height = quantity(atScore(context, densityCurve(), x, normal));
      return finished(context, operate(context, "/", height, asSpread(normal.deviation)));
    }),
  ),
  declare(
    "normcdf(x, mean?, deviation?)",
    "The probability that a normal variable is at most x",
    ["normcdf(190 cm, 175 cm, 7 cm)", "0.9839377144"],
    ofQuantity((context, x, ...rest) => quantity(atScore(context, cumulativeCurve(), x, normalOf(context, rest)))),
  ),
  declare(
    "norminv(p, mean?, deviation?)",
    "The x at which normcdf is p",
    ["norminv(0.975)", "1.959963985"],
    ofQuantity((context, p, ...rest) => {
      const { work } = context;
      const { mean, deviation } = normalOf(context, rest);
      const score = apply(work, quantileCurve(), plain(context, p, "A probability"));
      return likeSource(
        mean,
        quantity(add(work, mean.magnitude, multiply(work, score, deviation.magnitude)), mean.unit),
      );
    }),
  ),
  declare(
    "tpdf(t, df)",
    "The density of Student's t distribution, with df degrees of freedom",
    ["tpdf(1, 4)", "0.2146625258"],
    ofStudent(densityCurve),
  ),
  declare(
    "tcdf(t, df)",
    "The probability that Student's t is at most t",
    ["tcdf(2, 4)", "0.9419417382"],
    ofStudent(cumulativeCurve),
  ),
  declare(
    "tinv(p, df)",
    "The t at which tcdf is p: the one-sided quantile",
    ["tinv(0.975, 4)", "2.776445105"],
    ofQuantity((context, probability, freedom) => {
      const { work } = context;
      const p = plain(context, probability, "A probability");
      const t = apply(work, quantileCurve(freedomOf(context, freedom)), p);
      if (compareReals(work, endsOf(p)[0], HALF) < 0)
        note(context, "p was taken as the area to the left of t. Excel's two-sided TINV(p, df) is tinv(1 - p/2, df).");
      return quantity(t);
    }),
  ),
  declare(
    "binompdf(k, n, p)",
    "The probability of just k successes in n trials",
    ["binompdf(3, 10, 0.5)", "0.1171875"],
    ofBinomial(binomialMassCurve),
  ),
  declare(
    "binomcdf(k, n, p)",
    "The probability of at most k successes in n trials",
    ["binomcdf(3, 10, 0.5)", "0.171875"],
    ofBinomial(binomialCumulativeCurve),
  ),
  declare(
    "binominv(probability, n, p)",
    "The least k at which binomcdf reaches the probability",
    ["binominv(0.95, 100, 0.5)", "58"],
    ofQuantity((context, probability, trials, p) => {
      const n = trialsOf(context, trials, "the probability to reach");
      const [level, chance] = [
        parameter(context, probability, "A probability"),
        parameter(context, p, "A probability"),
      ];
      return whole(binomialQuantile(context.work, level, n, chance));
    }),
  ),
];

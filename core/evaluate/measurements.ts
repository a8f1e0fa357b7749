/** The operators that make a measurement of two quantities: `±`, `..` and `∠`. */
import { fromPolar, modulus } from "../numbers/elementary";
import { Failure } from "../numbers/failure";
import { interval } from "../numbers/interval";
import { compareReals, isExactlyZero, type Real, signOf } from "../numbers/real";
import { add, multiply, realValued, type Scalar } from "../numbers/scalar";
import { centerOf, endsOf, intervalWithUncertainty } from "../numbers/tower";
import { newSource } from "../numbers/uncertain";
import { productOf, sameUnits, single, soleUnit, UNITLESS } from "../units/product";
import { rescale, scaleOf } from "../units/scales";
import { type Context, note, operandAt, textAt, untraced } from "./context";
import { convert } from "./convert";
import { mismatch } from "./describe";
import { isRatio, pureNumber } from "./products";
import { settle } from "./result-unit";
import { aligned } from "./sums";
import { differenceUnit } from "./temperature";
import { type Quantity, quantity } from "./value";

/** A new, independent source of uncertainty on a value. */
export function withUncertainty(context: Context, value: Scalar, deviation: Real, text: string): Scalar {
  if (isExactlyZero(deviation)) return value;
  const label = context.label ?? text;
  return add(context.work, value, newSource(context.work, label, deviation));
}

/** In `5.1 ± 0.1 ft` and `-40..100 °C` the unit is that of both numbers. */
function sharingUnit(left: Quantity, right: Quantity): Quantity {
  return left.unit.terms.length === 0 ? quantity(left.magnitude, right.unit) : left;
}

/** The value, and its uncertainty in the same unit. */
function valueAndDeviation(context: Context, left: Quantity, right: Quantity): [Quantity, Scalar] {
  const { work } = context;
  const [first, ...rest] = right.unit.terms;
  const share = first?.unit.dimension.key === "" && first.exponent === 1 && productOf([first]);
  if (share && isRatio(left) && sameUnits(left.unit, right.unit)) {
    note(context, "The uncertainty was taken in the value's own unit, not as a share of it.");
  } else if (share && (rest.length === 0 || left.unit.terms.length === 0)) {
    if (scaleOf(left.unit)) note(context, "The share was taken of the number on the scale.");
    const deviation = multiply(work, modulus(work, left.magnitude), rescale(work, right.magnitude, share, UNITLESS));
    return [rest.length > 0 ? quantity(left.magnitude, productOf(rest)) : left, deviation];
  }
  const value = sharingUnit(left, right);
  const isOnLevel = scaleOf(value.unit)?.type === "logarithmic" && !soleUnit(value.unit)?.traits.gauge;
  if (sameUnits(value.unit, right.unit)) return [value, right.magnitude];
  const unit = isOnLevel ? single(context.registry.unit("dB")) : differenceUnit(value.unit);
  const deviation = !scaleOf(unit) && convert(context, quantity(right.magnitude, differenceUnit(right.unit)), unit);
  if (!deviation) throw mismatch(context, "join with ±", value, right);
  return [value, deviation.magnitude];
}

export function plusOrMinus(context: Context, left: Quantity, right: Quantity): Quantity {
  const { work, site } = context;
  if (left.magnitude.type === "interval" || right.magnitude.type === "interval") throw intervalWithUncertainty();
  realValued(work, left.magnitude, "Give the real and the imaginary part each its own uncertainty");
  const [value, spread] = untraced(context, () =>
    valueAndDeviation(context, settle(context, left), settle(context, right)),
  );
  const deviation = centerOf(realValued(work, spread));
  if (signOf(work, deviation) < 0)
    throw new Failure("domain", "An uncertainty cannot be negative", operandAt(context, "right")?.span);
  return quantity(withUncertainty(context, value.magnitude, deviation, site ? textAt(context, site) : "±"), value.unit);
}

export function between(context: Context, first: Quantity, second: Quantity): Quantity {
  const { work } = context;
  const right = settle(context, second);
  const left = sharingUnit(settle(context, first), right);
  const [low, high] = [left, aligned(context, left, right, "make an interval of")].map(({ magnitude }, index) => {
    const end = realValued(work, magnitude, "The ends of an interval cannot be complex");
    if (end.type === "uncertain") throw intervalWithUncertainty();
    return endsOf(end)[index];
  }) as [Real, Real];
  if (compareReals(work, low, high) <= 0) return quantity(interval(low, high), left.unit);
  const [from, to] = [operandAt(context, "left"), operandAt(context, "right")];
  const swap = from &&
    to && {
      label: "Swap the ends",
      edits: [
        { span: from.span, text: textAt(context, to) },
        { span: to.span, text: textAt(context, from) },
      ],
    };
  throw new Failure("domain", "An interval starts at its lower end", undefined, swap ? [swap] : []);
}

export function atAngle(context: Context, size: Quantity, angle: Quantity): Quantity {
  const radians = realValued(context.work, pureNumber(context, angle, "What follows ∠"));
  if (angle.unit.terms.length === 0 && !isExactlyZero(radians)) note(context, "The angle was taken in radians.");
  const { magnitude, unit } = settle(context, size);
  return quantity(fromPolar(context.work, magnitude, radians), unit);
}

/** Products, quotients and powers of quantities. */

import { power } from "../numbers/elementary";
import { Failure, type Repair, replacement, surrounding } from "../numbers/failure";
import { isExactlyOne, isInteger, isRational } from "../numbers/real";
import { divide, multiply, type Scalar } from "../numbers/scalar";
import { raiseDimension, withoutAngle } from "../units/dimension";
import { fromFraction } from "../units/exponent";
import { mergeProducts } from "../units/merge";
import { appendProduct, expandProduct, type Product, raiseProduct, single, soleUnit, UNITLESS } from "../units/product";
import { rescale, scaleOf } from "../units/scales";
import { writeSymbols } from "../units/symbols";
import { noteDensity, propertyOf } from "./bridges";
import { type Context, doubt, note, operandAt, record, textAt, warn } from "./context";
import { rescaled } from "./convert";
import { describe } from "./describe";
import { namedUnit } from "./result-unit";
import { warnOfHandConversion } from "./rotation";
import { inBaseUnits } from "./systems";
import { differenceUnit, isReading } from "./temperature";
import { type Quantity, quantity } from "./value";

type Side = "left" | "right";

const IN_A_YEAR = new Map(Object.entries({ month: 12n, week: 52n, day: 365n }));

/** A ratio such as % or ppm. */
export function isRatio({ unit }: Quantity): boolean {
  return unit.dimension.key === "" && soleUnit(unit) !== undefined;
}

/** The value of a pure number. An angle counts in radians. */
export function pureNumber(context: Context, value: Quantity, role: string): Scalar {
  if (value.unit.terms.length === 0) return value.magnitude;
  if (withoutAngle(value.unit.dimension).key !== "" || scaleOf(value.unit)) {
    throw new Failure("dimension-mismatch", `${role} must be a plain number, not ${describe(context, value)}`);
  }
  return rescale(context.work, value.magnitude, value.unit, UNITLESS);
}

/** A ratio such as 5% as its plain number, and any other quantity as it is. */
export function plainRatio(context: Context, value: Quantity, role: string): Quantity {
  return isRatio(value) ? quantity(pureNumber(context, value, role)) : value;
}

const WRITTEN_READING = /^[-−\d.,\s]+(°\p{L}|[℃℉]|deg\p{L}|(degrees? )?(celsius|fahrenheit))$/iu;

/** A reading on a scale has no multiples. The repairs offer what may have been meant. */
function refuseScale(context: Context, value: Quantity, side: Side): Failure {
  const site = context.site;
  const node =
    operandAt(context, side) ?? (site?.type === "call" && site.operands.length === 1 ? site.operands[0] : undefined);
  const symbol = writeSymbols(value.unit);
  const named = namedUnit(context, value.unit.dimension.key);
  const linear = writeSymbols(named ? single(named) : inBaseUnits(context, value.unit.dimension));
  const repairs: Repair[] = node
    ? [surrounding(`Convert it to ${linear} first`, node.span, "(", ` to ${linear})`)]
    : [];
  if (scaleOf(value.unit)?.type === "logarithmic") {
    return new Failure(
      "ambiguous",
      `${symbol} is a logarithmic scale: its number and the quantity behind it multiply differently`,
      node?.span,
      repairs,
    );
  }
  const difference = writeSymbols(differenceUnit(value.unit));
  const inner = node?.type === "group" ? node.inner : node;
  if (inner?.type === "binary" && inner.operator === "+" && site?.type === "binary" && site.operator === "/") {
    // The sum of two readings is no temperature, so converting it would mend nothing.
    const [first, second, divisor] = [inner.left, inner.right, site.right].map((part) => textAt(context, part));
    repairs.splice(
      0,
      1,
      ...(divisor === "2" && [first, second].every((text) => WRITTEN_READING.test(text ?? ""))
        ? [replacement("Take their mean", site.span, `mean(${first}; ${second})`)]
        : []),
    );
  } else if (inner?.type === "binary" && inner.operator === "juxtapose" && inner.right.type === "name") {
    repairs.push(replacement(`Take it as a difference in ${difference}`, inner.right.span, difference));
  } else if (node && isReading(value))
    repairs.push(surrounding(`Take it as a difference in ${difference}`, node.span, "(", ` to ${difference})`));
  return new Failure(
    "ambiguous",
    `A reading in ${symbol} may stand for ${isReading(value) ? "a temperature in kelvins" : "an absolute pressure"} or for a difference`,
    node?.span,
    repairs,
  );
}

/** An operand as a plain multiple of its unit. A reading is one only where it cancels a degree in the other unit. */
function asFactor(context: Context, value: Quantity, other: Quantity, side: Side, direction: number): Quantity {
  const unit = soleUnit(value.unit);
  if (unit?.traits.isImprovised && unit.expansion) return rescaled(context, value, unit.expansion());
  if (!unit?.scale) return value;
  const cancels = other.unit.terms.some(
    (term) =>
      term.exponent * direction < 0 &&
      !soleUnit(other.unit) &&
      (term.unit.scale?.type === "temperature" || term.unit.traits.isDifference),
  );
  if (unit.scale.type !== "temperature" || !cancels) throw refuseScale(context, value, side);
  note(context, `The temperature in ${unit.symbol} was taken as a difference.`);
  return value;
}

function requireLinear(unit: Product): Product {
  const level = unit.terms.find((term) => term.unit.scale?.type === "logarithmic");
  if (level && !soleUnit(unit))
    throw new Failure("domain", `${level.unit.symbol} is a logarithmic scale, and cannot be part of a compound unit`);
  return unit;
}

/** Unit names on the right are appended as typed: `5 kg m/s^2`, `5 mg/kg`. */
function attach(left: Quantity, right: Quantity, direction: number): Quantity {
  const unit = requireLinear(appendProduct(left.unit, right.unit, direction));
  if (left.unit.terms.length === 0)
    return quantity(left.magnitude, unit, left.origin === "phrase" ? "phrase" : undefined);
  const isCounted = direction > 0 && soleUnit(right.unit)?.traits.isThing;
  const origin = isCounted
    ? "product"
    : left.origin === "phrase" || left.origin === "product"
      ? left.origin
      : undefined;
  return quantity(left.magnitude, differenceUnit(unit), origin);
}

function scaledBy(context: Context, left: Quantity, right: Quantity, direction: number): Quantity {
  const magnitude = (direction > 0 ? multiply : divide)(context.work, left.magnitude, right.magnitude);
  const isLeftPlain = left.unit.terms.length === 0;
  const { unit, origin } = isLeftPlain ? right : left;
  const isInverted = isLeftPlain && direction < 0 && unit.terms.length > 0;
  return isInverted
    ? quantity(magnitude, raiseProduct(unit, -1), "product")
    : quantity(magnitude, unit, origin === "product" ? origin : undefined);
}

/** `$1850/mo * 12` is still a sum for each month. */
function warnOfYearlySum(context: Context, left: Quantity, right: Quantity): void {
  const [rate, count] = left.unit.terms.length > 0 ? [left, right] : [right, left];
  const [money, time, further] = rate.unit.terms;
  if (money?.unit.traits.currency === undefined || time?.exponent !== -1 || further || !isInteger(count.magnitude))
    return;
  if (count.magnitude.numerator !== IN_A_YEAR.get(time.unit.name)) return;
  const node = operandAt(context, count === left ? "left" : "right");
  const repairs =
    node?.type === "number"
      ? [surrounding(`Take it as ${time.unit.plural}`, node.span, "", ` ${time.unit.plural}`)]
      : [];
  warn(
    context,
    `The answer is still per ${time.unit.name}, since the ${count.magnitude.numerator} has no unit.`,
    repairs,
  );
}

/** A percentage of something is in that thing's unit; so is any ratio of something that has one. */
function dissolved(context: Context, value: Quantity, other: Quantity, isKept: boolean): Quantity {
  if (!isRatio(value)) return value;
  const staysRatio = other.unit.terms.length === 0 && (isKept || soleUnit(value.unit)?.symbol !== "%");
  return staysRatio ? value : quantity(rescale(context.work, value.magnitude, value.unit, UNITLESS));
}

function isAmountOfSubstance({ unit }: Quantity): boolean {
  return (
    unit.terms.some(({ unit: { dimension }, exponent }) =>
      /^(mass|length\^3|amount)$/.test(raiseDimension(dimension, exponent).key),
    ) || /^(length\^3|amount,length\^-3)$/.test(unit.dimension.key)
  );
}

/** `2 cups of flour` is two cups, which know their density. A length of it may still grow into a volume. */
export function ofSubstance(context: Context, left: Quantity, right: Quantity): Quantity | undefined {
  if (right.origin !== "substance") return undefined;
  if (
    left.substance &&
    left.origin !== "substance" &&
    left.substance !== right.substance &&
    isAmountOfSubstance(left)
  ) {
    const name = `${left.substance.name} ${right.substance?.name}`;
    throw new Failure("ambiguous", `The catalogue has no substance “${name}”, and an amount cannot be of both`);
  }
  if (isAmountOfSubstance(left)) return { ...left, substance: right.substance };
  const name = right.substance?.name;
  if (!/^length(\^2)?$/.test(left.unit.dimension.key))
    doubt(
      context,
      `No mass or volume of ${name} is given, so this was multiplied by its ${right.substance ? propertyOf(right.substance) : "density"}.`,
    );
  return undefined;
}

/** A resolution is pixels over a length where it meets a length, and not a plain ratio. */
function opened(context: Context, value: Quantity, other: Quantity): Quantity {
  if (!isRatio(value) || !other.unit.dimension.key.startsWith("length")) return value;
  const open = expandProduct(value.unit);
  return open.terms.some(({ unit }) => unit.traits.counted) ? rescaled(context, value, open) : value;
}

/** @param direction 1 to multiply, -1 to divide. */
export function multiplyQuantities(context: Context, first: Quantity, second: Quantity, direction: 1 | -1): Quantity {
  if (second.origin === "phrase") return attach(first, second, direction);
  for (const { origin, substance } of [first, second])
    if (origin === "substance" && substance) noteDensity(context, substance);
  let left = first;
  let right = second;
  if (left.unit.terms.length > 0 || right.unit.terms.length > 0) {
    left = dissolved(
      context,
      asFactor(context, opened(context, first, second), second, "left", direction),
      second,
      direction < 0,
    );
    right = dissolved(
      context,
      asFactor(context, opened(context, second, first), first, "right", direction),
      first,
      false,
    );
  }
  const operator = direction > 0 ? "*" : "/";
  if (left.unit.terms.length === 0 || right.unit.terms.length === 0) {
    warnOfHandConversion(context, left, right, direction);
    if (direction > 0) warnOfYearlySum(context, left, right);
    const result = scaledBy(context, left, right, direction);
    if (context.trace) record(context, { type: "operation", operator, operands: [first, second], result });
    return result;
  }
  context.work.spend(3);
  const magnitude = (direction > 0 ? multiply : divide)(context.work, left.magnitude, right.magnitude);
  const unmerged = quantity(magnitude, appendProduct(left.unit, right.unit, direction));
  const merged = differenceUnit(mergeProducts(left.unit, raiseProduct(right.unit, direction)));
  const shown = quantity(magnitude, differenceUnit(unmerged.unit));
  record(context, { type: "operation", operator, operands: [left, right], result: shown });
  const { terms } = shown.unit;
  if (merged.terms.length === 0 && terms.length === 2 && terms.some(({ unit }) => unit.traits.counted)) return shown;
  return quantity(rescaled(context, shown, merged).magnitude, merged, "product");
}

export function raiseQuantity(context: Context, base: Quantity, exponentValue: Quantity): Quantity {
  const { work } = context;
  const exponent = pureNumber(context, exponentValue, "An exponent");
  if (base.origin !== "phrase" && scaleOf(base.unit) && !isExactlyOne(exponent))
    throw refuseScale(context, base, "left");
  let result: Quantity;
  if (base.unit.dimension.key === "" && base.origin !== "phrase") {
    result = quantity(power(work, pureNumber(context, base, "A base"), exponent));
  } else {
    const fraction = exponent.type === "figures" ? exponent.value : exponent;
    if (!isRational(fraction)) {
      throw new Failure("dimension-mismatch", `The exponent of ${describe(context, base)} must be an exact fraction`);
    }
    const unit = requireLinear(raiseProduct(base.unit, fromFraction(fraction)));
    if (base.origin === "phrase") return quantity(base.magnitude, unit, "phrase");
    result = quantity(
      power(work, base.magnitude, fraction),
      isExactlyOne(fraction) ? unit : differenceUnit(unit),
      "product",
    );
  }
  if (context.trace) record(context, { type: "operation", operator: "^", operands: [base, exponentValue], result });
  return result;
}

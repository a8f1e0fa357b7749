/** The values of numbers as typed, and of mixed units. */
import { ratio, smallRatio } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { figures } from "../numbers/figures";
import { scaledReal } from "../numbers/powers";
import { divisionByZero } from "../numbers/real";
import { add } from "../numbers/scalar";
import type { Node } from "../syntax/tree";
import { type Context, type Environment, note, record } from "./context";
import { rescaled } from "./convert";
import { mismatch } from "./describe";
import { withUncertainty } from "./measurements";
import { expectType, type Quantity, quantity, type Value } from "./value";

export function numberValue(context: Context, node: Node & { type: "number" }, environment: Environment): Quantity {
  const { digits, exponent, isWhole, uncertainty } = node.numeral;
  const { work } = context;
  if (!Number.isFinite(exponent)) throw new Failure("limit", "This power of ten is past the limit of ±1,000,000,000");
  if (digits.length > 100) work.spend(digits.length / 10);
  const small = exponent <= 0 && exponent > -16 ? smallRatio(Number(digits), 10 ** -exponent) : undefined;
  const value = small ?? scaledReal(work, BigInt(digits), exponent);
  if (uncertainty) {
    const deviation = scaledReal(work, BigInt(uncertainty), exponent);
    return quantity(withUncertainty(context, value, deviation, environment.input.slice(...node.span)));
  }
  if (!context.options.significantFigures || (isWhole && !node.hasUnit)) return quantity(value);
  const zeros = isWhole && /[1-9]/.test(digits) ? digits.length - digits.replace(/0+$/, "").length : 0;
  if (zeros > 0)
    note(context, `The zeros at the end of ${digits} were not counted as significant. Write ${digits}. to count them.`);
  return quantity(figures(value, exponent + zeros));
}

export function fractionValue({ whole = "0", numerator, denominator }: Node & { type: "fraction" }): Quantity {
  const below = BigInt(denominator);
  if (below === 0n) throw divisionByZero();
  return quantity(ratio(BigInt(whole) * below + BigInt(numerator), below));
}

/** `5 ft 3 in` is one measurement, so strict mode has no say in it. */
export function mixedValue(context: Context, values: Value[]): Quantity {
  const parts = values.map((value) => expectType(value, "quantity"));
  const notesBefore = context.notes.length;
  const total = parts.reduce((sum, part) => {
    if (sum.unit.dimension.key !== part.unit.dimension.key) throw mismatch(context, "add", sum, part);
    const converted = rescaled(context, part, sum.unit);
    const result = quantity(add(context.work, sum.magnitude, converted.magnitude), sum.unit);
    record(context, { type: "operation", operator: "+", operands: [sum, converted], result });
    return result;
  });
  return { ...total, parts, remarksOnSum: context.notes.slice(notesBefore) };
}

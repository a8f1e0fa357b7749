/** Operators on values of every type. Lists work element by element. */
import { oddRootCurve } from "../numbers/curves";
import { modulus } from "../numbers/elementary";
import { type Exact, HALF, integer, invertExact, ONE, ZERO } from "../numbers/exact";
import { Failure, replacement } from "../numbers/failure";
import { costOfDigits } from "../numbers/integer";
import { pastLimit } from "../numbers/limits";
import { isInteger } from "../numbers/real";
import { add, compare, negate, overlapping, type Scalar, subtract } from "../numbers/scalar";
import { apply } from "../numbers/tower";
import type { BinaryOperator } from "../syntax/tree";
import { type Context, operandAt, record, untraced, warn } from "./context";
import { shiftDate, timeBetween } from "./dates";
import { describe, mismatch } from "./describe";
import { atAngle, between, plusOrMinus } from "./measurements";
import { likeSource, ofOperation } from "./nature";
import { multiplyQuantities, ofSubstance, pureNumber, raiseQuantity } from "./products";
import { addQuantities, comparable, orderOf, remainderOf } from "./sums";
import { boolean, eachItem, expectType, isMatrix, list, type Quantity, quantity, string, type Value } from "./value";

type Comparison = "<" | "<=" | ">" | ">=" | "==" | "!=";
type Arithmetic = Exclude<BinaryOperator, Comparison | "@">;
type Operation = (context: Context, left: Quantity, right: Quantity) => Quantity;

/** 25,205! is the last with no more than 100,000 digits. */
const LARGEST_FACTORIAL = 25_205n;

const times: Operation = (context, left, right) => multiplyQuantities(context, left, right, 1);
const amountOf: Operation = (context, left, right) => ofSubstance(context, left, right) ?? times(context, left, right);

/** `3 in 5 ft` and `5 kg 3` could be a sum or a product; `2 kg 3 m` can only be a product. */
const beside: Operation = (context, left, right) => {
  const isDoubtful =
    left.unit.terms.length > 0 &&
    (right.unit.terms.length === 0 || left.unit.dimension.key === right.unit.dimension.key);
  if (!isDoubtful) return times(context, left, right);
  const start = operandAt(context, "right")?.span[0] ?? 0;
  const repairs = [replacement("Add them", [start, start], "+ "), replacement("Multiply them", [start, start], "* ")];
  throw new Failure(
    "ambiguous",
    "These stand side by side, and may be meant as a sum or as a product",
    undefined,
    repairs,
  );
};

const ARITHMETIC: Record<Arithmetic, [verb: string, operation: Operation]> = {
  "+": ["add", (context, left, right) => addQuantities(context, left, right, 1)],
  "-": ["subtract", (context, left, right) => addQuantities(context, left, right, -1)],
  "*": ["multiply", times],
  "/": ["divide", (context, left, right) => multiplyQuantities(context, left, right, -1)],
  "^": ["make a power of", raiseQuantity],
  juxtapose: ["multiply", amountOf],
  of: ["multiply", amountOf],
  off: ["subtract", (context, share, whole) => addQuantities(context, whole, share, -1)],
  beside: ["multiply", beside],
  mod: ["take the remainder of", remainderOf],
  "±": ["join with ±", plusOrMinus],
  "..": ["make an interval of", between],
  "∠": ["join with ∠", atAngle],
};

const RARE = new Set<Value["type"]>(["stretch", "infinity", "record"]);

const COMPARISONS: Record<Comparison, (sign: number) => boolean> = {
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
  "==": (sign) => sign === 0,
  "!=": (sign) => sign !== 0,
};

/** The least and the greatest sign that left − right can have. */
export function order(context: Context, left: Value, right: Value): [number, number] {
  if (left.type === "quantity" && right.type === "quantity") return orderOf(context, left, right);
  if (left.type === "date" && right.type === "date")
    return orderOf(context, timeBetween(context, left, right), quantity(ZERO));
  if (left.type !== "string" || right.type !== "string") throw mismatch(context, "compare", left, right);
  context.work.spend(Math.min(left.text.length, right.text.length) / 100);
  const sign = left.text < right.text ? -1 : left.text > right.text ? 1 : 0;
  return [sign, sign];
}

function holds(context: Context, operator: Comparison, left: Value, right: Value): boolean {
  const isEquality = operator === "==" || operator === "!=";
  const test = COMPARISONS[operator];
  if (isEquality && left.type === "boolean" && right.type === "boolean")
    return test(left.truth === right.truth ? 0 : 1);
  if (isEquality && left.type === "list" && right.type === "list") {
    context.work.spend(left.items.length);
    const isSame =
      left.items.length === right.items.length &&
      left.items.every((item, index) => {
        const other = right.items[index] as Value;
        return item.type === "record" && other.type === "record"
          ? expectType(operate(context, "==", item, other), "boolean").truth
          : holds(context, "==", item, other);
      });
    return test(isSame ? 0 : 1);
  }
  if (
    isEquality &&
    left.type === "quantity" &&
    right.type === "quantity" &&
    [left, right].some(({ magnitude }) => magnitude.type === "complex")
  ) {
    return test(
      compare(context.work, modulus(context.work, subtract(context.work, ...comparable(context, left, right))), ZERO),
    );
  }
  const [least, greatest] = order(context, left, right);
  if (test(least) !== test(greatest) || (least < 0 && greatest > 0)) throw overlapping();
  return test(least);
}

function elementwise(context: Context, operator: BinaryOperator, left: Value, right: Value): Value {
  const items = left.type === "list" ? left.items : expectType(right, "list").items;
  if (left.type === "list" && right.type === "list" && left.items.length !== right.items.length) {
    throw new Failure("domain", `These lists have different lengths: ${left.items.length} and ${right.items.length}`);
  }
  const isProduct = (operator === "*" || operator === "juxtapose") && left.type === "list" && right.type === "list";
  if (isProduct ? isMatrix(left) || isMatrix(right) : operator === "^" && isMatrix(left))
    warn(context, "Lists are multiplied item by item, and not as matrices. The matrix product is written @.");
  if (isMatrix(left) && isMatrix(right)) context.late().warnOfMatrices(context, operator, left, right);
  context.work.spend(1 + items.length);
  const itemOf = (value: Value, index: number): Value =>
    value.type === "list" ? (value.items[index] as Value) : value;
  return list(items.map((_, index) => operate(context, operator, itemOf(left, index), itemOf(right, index))));
}

function operateOnOthers(context: Context, operator: Arithmetic, left: Value, right: Value): Value {
  if (operator === "+" && left.type === "string" && right.type === "string") {
    context.work.spend((left.text.length + right.text.length) / 200);
    return string(left.text + right.text);
  }
  if (operator === "-" && left.type === "date" && right.type === "date") return timeBetween(context, left, right);
  if (operator === "+" && left.type === "quantity" && right.type === "date") return shiftDate(context, right, left, 1);
  if ((operator === "+" || operator === "-") && left.type === "date" && right.type === "quantity") {
    return shiftDate(context, left, right, operator === "+" ? 1 : -1);
  }
  throw mismatch(context, ARITHMETIC[operator][0], left, right);
}

export function operate(context: Context, operator: BinaryOperator, left: Value, right: Value): Value {
  if (operator === "@") return context.late().operateOnRare(context, operator, left, right) as Value;
  const isComparison = operator in COMPARISONS;
  if (!isComparison && left.type === "quantity" && right.type === "quantity")
    return ofOperation(context, operator, left, right, ARITHMETIC[operator as Arithmetic][1](context, left, right));
  const comparesWholes = (operator === "==" || operator === "!=") && left.type === right.type;
  if ((left.type === "list" || right.type === "list") && !comparesWholes)
    return elementwise(context, operator, left, right);
  const isRare = operator === ".." || RARE.has(left.type) || RARE.has(right.type);
  const rare = isRare && context.late().operateOnRare(context, operator, left, right);
  if (rare) return rare;
  const result = isComparison
    ? boolean(holds(context, operator as Comparison, left, right))
    : operateOnOthers(context, operator as Arithmetic, left, right);
  if (context.trace) record(context, { type: "operation", operator, operands: [left, right], result });
  return result;
}

/** A real root where there is one: the cube root of -8 is -2. */
export function rootOf(context: Context, value: Quantity, degree: Exact): Quantity {
  const exponent = quantity(invertExact(degree));
  if (!isInteger(degree) || degree.numerator % 2n === 0n || value.magnitude.type === "complex")
    return raiseQuantity(context, value, exponent);
  const base = value.unit.dimension.key === "" ? quantity(pureNumber(context, value, "A base")) : value;
  const { unit, origin } = untraced(context, () => raiseQuantity(context, { ...base, magnitude: ONE }, exponent));
  return quantity(
    apply(context.work, oddRootCurve(degree), base.magnitude as Exclude<Scalar, { type: "complex" }>),
    unit,
    origin,
  );
}

function productOfRange(low: bigint, high: bigint): bigint {
  if (high - low < 2n) return high > low ? low * high : low;
  const middle = (low + high) / 2n;
  return productOfRange(low, middle) * productOfRange(middle + 1n, high);
}

/** low × (low + 1) × … × high, for a result within the limit of exact numbers. */
export function fallingProduct(context: Context, low: bigint, high: bigint): bigint {
  if (high < low) return 1n;
  if (high - low >= 4n * LARGEST_FACTORIAL) throw pastLimit("exactDigits");
  const count = Number(high - low) + 1;
  context.work.spend(count / 4 + 4 * costOfDigits(count * String(high).length));
  return productOfRange(low, high);
}

export function factorial(context: Context, value: Quantity): Quantity {
  const number = pureNumber(context, value, "The argument of a factorial");
  if (!isInteger(number)) return quantity(context.late().gammaOf(context.work, add(context.work, number, ONE)));
  if (number.numerator < 0n) throw new Failure("domain", "A negative whole number has no factorial");
  if (number.numerator > LARGEST_FACTORIAL) throw pastLimit("exactDigits");
  return quantity(integer(fallingProduct(context, 1n, number.numerator)));
}

function negated(context: Context, value: Quantity): Quantity {
  const origin = value.origin === "product" ? "product" : undefined;
  const result = likeSource(value, quantity(negate(context.work, value.magnitude), value.unit, origin));
  const { parts, remarksOnSum } = value;
  return parts ? { ...result, remarksOnSum, parts: parts.map((part) => negated(context, part)) } : result;
}

export function operateOnOne(context: Context, operator: "-" | "!" | "not" | "√" | "∛", operand: Value): Value {
  return eachItem(context, operand, (item) => {
    if (operator === "not") return boolean(!expectType(item, "boolean").truth);
    if (item.type === "infinity" && operator === "-") return { ...item, way: negated(context, item.way) };
    if (item.type !== "quantity")
      throw new Failure("domain", `“${operator}” needs a number, not ${describe(context, item)}`);
    if (operator === "-") return negated(context, item);
    if (operator === "√") return operate(context, "^", item, quantity(HALF));
    const result = operator === "!" ? factorial(context, item) : rootOf(context, item, integer(3));
    record(context, { type: "call", name: operator === "!" ? "factorial" : "cbrt", operands: [item], result });
    return result;
  });
}

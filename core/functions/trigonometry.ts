import { type Context, note, warn } from "../evaluate/context";
import { convertOnRequest } from "../evaluate/convert";
import { describe } from "../evaluate/describe";
import { pureNumber } from "../evaluate/products";
import { aligned } from "../evaluate/sums";
import { type Builtin, expectType, type Quantity, quantity } from "../evaluate/value";
import * as circular from "../numbers/circular";
import { angleOf } from "../numbers/elementary";
import { type Exact, HALF_PI, ONE } from "../numbers/exact";
import { Failure, surrounding } from "../numbers/failure";
import { absolute } from "../numbers/integer";
import { isExactlyZero, isRational } from "../numbers/real";
import { divide, realValued, type Scalar } from "../numbers/scalar";
import { type Product, single } from "../units/product";
import { declare, ofNumber, ofQuantity } from "./declare";

type ScalarFunction = circular.ScalarFunction;

export function inRadians(context: Context, magnitude: Scalar): Quantity {
  return quantity(magnitude, single(context.registry.unit("rad")));
}

/** A short number past a full turn was most likely meant in degrees, and more so up to 360 or beside units. */
function remarkOnRadians(context: Context, { numerator, denominator }: Exact): void {
  const size = absolute(numerator);
  if (100n % denominator !== 0n || size * 10n < denominator * 63n) return;
  const { site } = context;
  const operand = site?.type === "call" ? site.operands[0] : undefined;
  const isPlain = operand?.type === "number";
  const repairs = operand
    ? [surrounding("Take it in degrees", operand.span, isPlain ? "" : "(", isPlain ? "°" : ")°")]
    : [];
  const message = "The angle was taken in radians. For degrees, add °.";
  const isTyped = (isPlain || operand?.type === "name") && size >= denominator * 15n;
  const isMeasuring = context.environment.line.names.some(({ isUnit }) => isUnit);
  if (size <= denominator * 360n && (isTyped || isMeasuring)) warn(context, message, repairs);
  else if (denominator === 1n) note(context, message, repairs);
}

function ofAngle(name: string, body: ScalarFunction): Builtin["body"] {
  return ofQuantity((context, angle) => {
    const { key } = angle.unit.dimension;
    if (key !== "" && key !== "angle")
      throw new Failure(
        "dimension-mismatch",
        `${name} needs an angle or a plain number, not ${describe(context, angle)}`,
      );
    const radians = pureNumber(context, angle, "An angle");
    if (key === "" && isRational(radians)) remarkOnRadians(context, radians);
    return quantity(body(context.work, radians));
  });
}

function toAngle(name: string, body: ScalarFunction): Builtin["body"] {
  return ofQuantity((context, x) =>
    inRadians(context, body(context.work, pureNumber(context, x, `The argument of ${name}`))),
  );
}

/** @param plain The unit of an argument that has none. */
function inUnit(plain: string, wanted: string): Builtin["body"] {
  return ofQuantity((context, angle) => {
    const [from, to] = [plain, wanted].map((symbol) => single(context.registry.unit(symbol))) as [Product, Product];
    return convertOnRequest(context, angle.unit.terms.length === 0 ? quantity(angle.magnitude, from) : angle, to);
  });
}

const reciprocalOf =
  (body: ScalarFunction): ScalarFunction =>
  (work, x) =>
    divide(work, ONE, body(work, x));
const ofReciprocal =
  (body: ScalarFunction): ScalarFunction =>
  (work, x) =>
    body(work, divide(work, ONE, x));
const cotangent: ScalarFunction = (work, x) => divide(work, circular.cos(work, x), circular.sin(work, x));
const arccotangent: ScalarFunction = (work, x) => (isExactlyZero(x) ? HALF_PI : ofReciprocal(circular.atan)(work, x));

type Row = [name: string, noun: string, body: ScalarFunction, example: string, answer: string];

const CIRCULAR: Row[] = [
  ["sin", "sine", circular.sin, "sin(30°)", "0.5"],
  ["cos", "cosine", circular.cos, "cos(60°)", "0.5"],
  ["tan", "tangent", circular.tan, "tan(45°)", "1"],
  ["sec", "secant", reciprocalOf(circular.cos), "sec(60°)", "2"],
  ["csc", "cosecant", reciprocalOf(circular.sin), "csc(30°)", "2"],
  ["cot", "cotangent", cotangent, "cot(90°)", "0"],
];

const INVERSE_CIRCULAR: Row[] = [
  ["sin", "sine", circular.asin, "asin(0.5) to °", "30°"],
  ["cos", "cosine", circular.acos, "acos(0.5) to °", "60°"],
  ["tan", "tangent", circular.atan, "atan(1) to °", "45°"],
  ["sec", "secant", ofReciprocal(circular.acos), "asec(2) to °", "60°"],
  ["csc", "cosecant", ofReciprocal(circular.asin), "acsc(2) to °", "30°"],
  ["cot", "cotangent", arccotangent, "acot(1) to °", "45°"],
];

const HYPERBOLIC: Row[] = [
  ["sinh", "sine", circular.sinh, "sinh(ln(2))", "0.75"],
  ["cosh", "cosine", circular.cosh, "cosh(ln(2))", "1.25"],
  ["tanh", "tangent", circular.tanh, "tanh(ln(2))", "0.6"],
  ["sech", "secant", reciprocalOf(circular.cosh), "sech(ln(2))", "0.8"],
  ["csch", "cosecant", reciprocalOf(circular.sinh), "csch(ln(3))", "0.75"],
  ["coth", "cotangent", reciprocalOf(circular.tanh), "coth(ln(3))", "1.25"],
];

const INVERSE_HYPERBOLIC: Row[] = [
  ["sinh", "sine", circular.asinh, "exp(asinh(0.75))", "2"],
  ["cosh", "cosine", circular.acosh, "exp(acosh(1.25))", "2"],
  ["tanh", "tangent", circular.atanh, "exp(atanh(0.6))", "2"],
  ["sech", "secant", ofReciprocal(circular.acosh), "exp(asech(0.8))", "2"],
  ["csch", "cosecant", ofReciprocal(circular.asinh), "exp(acsch(0.75))", "3"],
  ["coth", "cotangent", ofReciprocal(circular.atanh), "exp(acoth(1.25))", "3"],
];

export const TRIGONOMETRY = [
  ...CIRCULAR.map(([name, noun, body, ...example]) =>
    declare(`${name}(angle)`, `The ${noun}`, example, ofAngle(name, body)),
  ),
  ...INVERSE_CIRCULAR.map(([name, noun, body, ...example]) =>
    declare(`a${name}|arc${name}(x)`, `The angle with this ${noun}`, example, toAngle(`a${name}`, body)),
  ),
  declare(
    "atan2|arctan2(y, x)",
    "The angle of the point (x, y)",
    ["atan2(1 m, -100 cm) to °", "135°"],
    (context, y, x) => {
      const { work } = context;
      const above = expectType(y, "quantity");
      const along = aligned(context, above, expectType(x, "quantity"), "take the angle of");
      return inRadians(context, angleOf(work, realValued(work, above.magnitude), realValued(work, along.magnitude)));
    },
  ),
  declare(
    "radians(angle)",
    "An angle, or a number of degrees, in radians",
    ["cos(radians(60))", "0.5"],
    inUnit("°", "rad"),
  ),
  declare(
    "degrees(angle)",
    "An angle, or a number of radians, in degrees",
    ["degrees(pi/2)", "90°"],
    inUnit("rad", "°"),
  ),
  ...HYPERBOLIC.map(([name, noun, body, ...example]) =>
    declare(`${name}(x)`, `The hyperbolic ${noun}`, example, ofNumber(name, body)),
  ),
  ...INVERSE_HYPERBOLIC.map(([name, noun, body, ...example]) =>
    declare(`a${name}|arc${name}|ar${name}(x)`, `The inverse hyperbolic ${noun}`, example, ofNumber(`a${name}`, body)),
  ),
];

/** Questions about a value. */
import type { Context } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { type Builtin, boolean, eachItem, expectType, quantity, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { isInteger, isRational } from "../numbers/real";
import { collapsed, type Scalar } from "../numbers/scalar";
import { type Dimension, parseDimension, powerOfBase } from "../units/dimension";
import { toFraction } from "../units/exponent";
import { UNITLESS } from "../units/product";
import { rescale } from "../units/scales";
import { declare, ofQuantity, whole } from "./declare";
import { compareValues } from "./ranks";

function isType(...types: Value["type"][]): Builtin["body"] {
  return (_context, value) => boolean(types.includes((value as Value).type));
}

/** @param needsPureNumber A quantity with a dimension fails the test, whatever its magnitude. */
function isNumber(test: (magnitude: Scalar) => boolean, needsPureNumber = false): Builtin["body"] {
  return ({ work }: Context, given) => {
    const value = given as Value;
    if (value.type !== "quantity" || (needsPureNumber && value.unit.dimension.key !== "")) return boolean(false);
    const magnitude = collapsed(
      work,
      needsPureNumber ? rescale(work, value.magnitude, value.unit, UNITLESS) : value.magnitude,
    );
    return boolean(test(magnitude.type === "figures" ? magnitude.value : magnitude));
  };
}

/** Of the number as it is written, like `sign`: -5 °C is negative. */
function comparedWithZero(operator: "<" | ">"): Builtin["body"] {
  return ofQuantity((context, x) => operate(context, operator, quantity(x.magnitude), whole(0)));
}

/** That of a kind or else of a unit, or none. A guess at a spelling does not count. */
function dimensionNamed(context: Context, name: string): Dimension | undefined {
  const kind = context.registry.kinds.named(name);
  if (kind) return parseDimension(kind.dimension);
  const own = context.scope.read(name)?.unit;
  if (own) return own.dimension;
  const lookup = context.siteEnvironment.lexicon.lookUp(name);
  return lookup?.meaning.type === "unit" && !lookup.isGuess ? lookup.meaning.unit.dimension : undefined;
}

export const INSPECTION = [
  declare("isInteger(x)", "Whether x is an exact whole number", ["isInteger(6/3)", "true"], isNumber(isInteger, true)),
  declare("isRational(x)", "Whether x is an exact fraction", ["isRational(pi)", "false"], isNumber(isRational, true)),
  declare(
    "isNumber(x)",
    "Whether x is a number without a dimension",
    ["isNumber(2 m)", "false"],
    isNumber(() => true, true),
  ),
  declare(
    "isReal(x)",
    "Whether x has no imaginary part",
    ["isReal(i^2)", "true"],
    isNumber(({ type }) => type !== "complex"),
  ),
  declare(
    "isComplex(x)",
    "Whether x has an imaginary part",
    ["isComplex(sqrt(-1))", "true"],
    isNumber(({ type }) => type === "complex"),
  ),
  declare("isInterval(x)", "Whether x is an interval", ["isInterval(1..2 m)", "true"], (context, x) =>
    x.type === "stretch" ? boolean(true) : isNumber(({ type }) => type === "interval")(context, x),
  ),
  declare(
    "isUncertain(x)",
    "Whether x carries an uncertainty",
    ["isUncertain(G)", "true"],
    isNumber(({ type }) => type === "uncertain"),
  ),
  declare(
    "isExact(x)",
    "Whether x is held exactly",
    ["isExact(sqrt(2))", "false"],
    isNumber(({ type }) => type === "exact"),
  ),
  declare("isNegative(x)", "Whether x is below zero", ["isNegative(-3 m)", "true"], comparedWithZero("<")),
  declare("isPositive(x)", "Whether x is above zero", ["isPositive(0)", "false"], comparedWithZero(">")),
  declare(
    "compare(a, b)",
    "-1, 0 or 1, as a is less than, equal to or greater than b",
    ["compare(1 ft, 1 m)", "-1"],
    (context, a, b) => eachItem(context, a, (item) => whole(compareValues(context, item, b))),
  ),
  declare(
    "isQuantity|isUnit(x)",
    "Whether x is a number, with or without a unit",
    ["isQuantity(2 m)", "true"],
    isType("quantity"),
  ),
  declare("isList|isArray(x)", "Whether x is a list", ["isList([1])", "true"], isType("list")),
  declare("isString(x)", "Whether x is a string", ['isString("a")', "true"], isType("string")),
  declare("isBoolean(x)", "Whether x is true or false", ["isBoolean(1 < 2)", "true"], isType("boolean")),
  declare("isDate(x)", "Whether x is a date", ["isDate(2026-03-08)", "true"], isType("date")),
  declare("isFunction(x)", "Whether x is a function", ["isFunction(sqrt)", "true"], isType("closure", "builtin")),
  declare(
    "getExponent(x, baseUnit)",
    "The power of a base dimension in x",
    ["getExponent(9.81 m/s^2, s)", "-2"],
    ofQuantity((context, x, given) => {
      const base = given as Value;
      const dimension =
        base.type === "string" ? dimensionNamed(context, base.text) : expectType(base, "quantity").unit.dimension;
      const powers = dimension?.powers ?? [];
      const [power] = powers;
      if (powers.length !== 1 || power?.[1] !== 1)
        throw new Failure("domain", "getExponent needs a unit of one base dimension, such as m, kg or s");
      return quantity(toFraction(powerOfBase(x.unit.dimension, power[0])));
    }),
  ),
];

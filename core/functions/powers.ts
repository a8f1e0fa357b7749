import { wholeNumber } from "../evaluate/calls";
import { type Context, note } from "../evaluate/context";
import { operate, rootOf } from "../evaluate/operators";
import { pureNumber } from "../evaluate/products";
import { finished } from "../evaluate/result-unit";
import { expectType, list, type Quantity, quantity, type Value } from "../evaluate/value";
import { exponential, logarithm, logarithmTo } from "../numbers/elementary";
import { HALF, integer, TEN, TWO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { isExactlyZero } from "../numbers/real";
import { declare, ofNumber, ofQuantity, whole } from "./declare";
import { itemsOf, normOf } from "./items";

function squareRoot(context: Context, value: Value): Quantity {
  return expectType(operate(context, "^", expectType(value, "quantity"), quantity(HALF)), "quantity");
}

export const POWERS = [
  declare("pow|power(x, y)", "x to the power y, as x^y", ["pow(3 m, 2)", "9 m²"], (context, x, y) =>
    operate(context, "^", x, y),
  ),
  declare("sqrt(x)", "The square root", ["sqrt(16 m^2)", "4 m"], ofQuantity(squareRoot)),
  declare(
    "cbrt(x)",
    "The real cube root",
    ["cbrt(-8 m^3)", "-2 m"],
    ofQuantity((context, x) => rootOf(context, x, integer(3))),
  ),
  declare(
    "root|nthroot(x, n)",
    "The nth root; real for odd n",
    ["root(-32, 5)", "-2"],
    ofQuantity((context, x, n) => {
      const degree = wholeNumber(context, n as Value, "A root's degree");
      if (degree === 0n) throw new Failure("domain", "A root's degree cannot be zero");
      return rootOf(context, x, integer(degree));
    }),
  ),
  declare("exp(x)", "e to a power", ["exp(1)", "2.718281828"], ofNumber("exp", exponential)),
  declare("ln(x)", "The natural logarithm", ["ln(e^2)", "2"], ofNumber("ln", logarithm)),
  declare(
    "log|log10(x, base?)",
    "The logarithm to base 10, or to another",
    ["log(1000)", "3"],
    ofQuantity((context, x, base) => {
      const radix = base ? pureNumber(context, expectType(base, "quantity"), "A logarithm's base") : TEN;
      return quantity(logarithmTo(context.work, pureNumber(context, x, "The argument of log"), radix));
    }),
  ),
  declare(
    "lg(x)",
    "The logarithm to base 10",
    ["lg(1000)", "3"],
    ofQuantity((context, x) => {
      // ISO 80000-2 gives it base 10, but books on algorithms give it base 2.
      note(context, "lg was taken to base 10. For base 2, use log2.");
      return quantity(logarithmTo(context.work, pureNumber(context, x, "The argument of lg"), TEN));
    }),
  ),
  declare(
    "log2(x)",
    "The logarithm to base 2",
    ["log2(1024)", "10"],
    ofNumber("log2", (work, x) => logarithmTo(work, x, TWO)),
  ),
  declare("hypot(values...)", "The root of the sum of squares", ["hypot(3 m, 400 cm)", "5 m"], (context, ...values) =>
    normOf(context, itemsOf(values)),
  ),
  declare(
    "quadratic|quad(a, b, c)",
    "Both roots of a x² + b x + c",
    ["quadratic(1, -3, 2)", "[1, 2]"],
    (context, a, b, c) => {
      if (isExactlyZero(expectType(a, "quantity").magnitude))
        throw new Failure("domain", "In a quadratic, a cannot be zero");
      const over = (above: Value, below: Value): Value => operate(context, "/", above, below);
      const middle = over(b, operate(context, "*", whole(-2), a));
      const spread = squareRoot(context, operate(context, "-", operate(context, "^", middle, whole(2)), over(c, a)));
      return list((["-", "+"] as const).map((sign) => finished(context, operate(context, sign, middle, spread))));
    },
  ),
];

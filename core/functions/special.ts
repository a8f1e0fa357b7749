import { note } from "../evaluate/context";
import { pureNumber } from "../evaluate/products";
import { type Builtin, quantity } from "../evaluate/value";
import { COMPLEMENTARY_ERROR_FUNCTION, ERROR_FUNCTION, INVERSE_ERROR_FUNCTION } from "../numbers/bell";
import { gammaOf, LOG_GAMMA, signOfGamma } from "../numbers/gamma";
import type { Curve } from "../numbers/layer";
import { realValued } from "../numbers/scalar";
import { apply, endsOf } from "../numbers/tower";
import { asWord, declare, ofNumber, ofQuantity } from "./declare";

function ofCurve(name: string, curve: Curve): Builtin["body"] {
  return ofNumber(name, (work, x) => apply(work, curve, realValued(work, x)));
}

export const SPECIAL = [
  asWord(
    declare(
      "gamma|Γ(x)",
      "The gamma function; gamma(n + 1) is n!",
      ["gamma(0.5)", "1.772453851"],
      ofNumber("gamma", gammaOf),
    ),
  ),
  declare(
    "lgamma(x)",
    "The natural logarithm of the size of gamma(x)",
    ["lgamma(1000)", "5,905.220423"],
    ofQuantity((context, value) => {
      const { work } = context;
      const x = realValued(work, pureNumber(context, value, "The argument of lgamma"));
      const result = apply(work, LOG_GAMMA, x);
      if (signOfGamma(work, endsOf(x)[0]) < 0)
        note(context, "The gamma function is negative here, so the logarithm of its absolute value was taken.");
      return quantity(result);
    }),
  ),
  declare("erf(x)", "The error function", ["erf(1)", "0.8427007929"], ofCurve("erf", ERROR_FUNCTION)),
  declare("erfc(x)", "1 − erf(x)", ["erfc(2)", "0.004677734981"], ofCurve("erfc", COMPLEMENTARY_ERROR_FUNCTION)),
  declare(
    "erfinv(x)",
    "The inverse of erf",
    ["erfinv(0.5)", "0.4769362762"],
    ofCurve("erfinv", INVERSE_ERROR_FUNCTION),
  ),
];

/** The functions that a term can see into. Any other is left to the evaluator. */
import * as circular from "../numbers/circular";
import { oddRootCurve } from "../numbers/curves";
import { exponential, logarithm, logarithmTo, modulus } from "../numbers/elementary";
import { integer, TEN, TWO } from "../numbers/exact";
import { realValued } from "../numbers/scalar";
import { apply } from "../numbers/tower";

interface TermFunction {
  exact: circular.ScalarFunction;
  rough: (x: number) => number;
}

export const TERM_FUNCTIONS = {
  sin: { exact: circular.sin, rough: Math.sin },
  cos: { exact: circular.cos, rough: Math.cos },
  tan: { exact: circular.tan, rough: Math.tan },
  asin: { exact: circular.asin, rough: Math.asin },
  acos: { exact: circular.acos, rough: Math.acos },
  atan: { exact: circular.atan, rough: Math.atan },
  sinh: { exact: circular.sinh, rough: Math.sinh },
  cosh: { exact: circular.cosh, rough: Math.cosh },
  tanh: { exact: circular.tanh, rough: Math.tanh },
  asinh: { exact: circular.asinh, rough: Math.asinh },
  acosh: { exact: circular.acosh, rough: Math.acosh },
  atanh: { exact: circular.atanh, rough: Math.atanh },
  exp: { exact: exponential, rough: Math.exp },
  ln: { exact: logarithm, rough: Math.log },
  log: { exact: (work, x) => logarithmTo(work, x, TEN), rough: Math.log10 },
  log2: { exact: (work, x) => logarithmTo(work, x, TWO), rough: Math.log2 },
  abs: { exact: modulus, rough: Math.abs },
  cbrt: { exact: (work, x) => apply(work, oddRootCurve(integer(3)), realValued(work, x)), rough: Math.cbrt },
} satisfies Record<string, TermFunction>;

export type FunctionName = keyof typeof TERM_FUNCTIONS;

export function isCircular(name: FunctionName): boolean {
  return name === "sin" || name === "cos" || name === "tan";
}

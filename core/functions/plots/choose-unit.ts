/** Chooses the unit of a plot's variable, where the line gives none. */
import type { Context } from "../../evaluate/context";
import type { Quantity } from "../../evaluate/value";
import { Failure } from "../../numbers/failure";
import { familiarityOf, KIND } from "../../registry/familiarity";
import { type Product, UNITLESS } from "../../units/product";
import { type Curve, trial } from "./curves";

/** The units to try, each with the names of the variables that usually have it. The likeliest come first. */
const UNITS = Object.entries({
  s: "t time",
  m: "r d h l z",
  kg: "m M mass",
  K: "T",
  Hz: "f",
  "m/s": "v speed",
  A: "I",
  V: "U V",
  Ω: "R",
  Pa: "p P",
  "m^3": "volume",
  N: "F",
  J: "E",
});
const LIKELY_UNITS = 5;
/** What counts against a unit of the variable, where each power of a unit in the result counts as 1. */
const ODDNESS = { usual: -5, likely: 0, rare: 2.5, unknownKind: 10 };
const TRIAL_VALUES = [1, 0.3, 700, -2, 4e-7, 6e7];

function firstValue(context: Context, curve: Curve, unit: Product): Quantity | Failure {
  let result: Quantity | Failure | undefined;
  for (const x of TRIAL_VALUES) {
    result = trial(context, curve, x, unit);
    if (!(result instanceof Failure) || (result.code !== "domain" && result.code !== "limit")) break;
  }
  return result as Quantity | Failure;
}

/** The unit that every curve takes, and that gives their values the simplest units. */
export function chooseUnit(context: Context, curves: Curve[], variable: string): Product {
  const { registry } = context;
  const oddness = (results: (Quantity | Failure)[]): number =>
    results.reduce((sum, result) => {
      if (result instanceof Failure) return Infinity;
      const powers = result.unit.terms.reduce((total, { exponent }) => total + Math.abs(exponent), 0);
      return sum + powers + (familiarityOf(registry, result.unit) === KIND ? 0 : ODDNESS.unknownKind);
    }, 0);
  const plain = curves.map((curve) => firstValue(context, curve, UNITLESS));
  let best = { unit: UNITLESS, score: oddness(plain) };
  if (best.score === 0) return UNITLESS;
  for (const [rank, [symbol, names]] of UNITS.entries()) {
    const { unit } = registry.amount(symbol);
    const standing = names.split(" ").includes(variable) ? "usual" : rank < LIKELY_UNITS ? "likely" : "rare";
    const score = oddness(curves.map((curve) => firstValue(context, curve, unit))) + ODDNESS[standing];
    if (score < best.score) best = { unit, score };
  }
  const refusal = plain.find((result) => result instanceof Failure && result.code === "dimension-mismatch");
  if (best.score < Infinity || !(refusal instanceof Failure)) return best.unit;
  const advice = `No usual unit of ${variable} fits. Give an interval with its unit, such as 0..3 s`;
  throw new Failure(refusal.code, `${refusal.message}. ${advice}`, refusal.span);
}

/**
 * A term is a formula in some unknowns, with every quantity as its number in base units. Whatever is known is worked
 * out as the term is made, and keeps the text that it came from.
 */

import { modulus, power } from "../numbers/elementary";
import { HALF, integer, PI } from "../numbers/exact";
import { isInteger, type Real, signOf } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { add, collapsed, complex, divide, multiply, partsOf, type Scalar, subtract } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import type { Product } from "../units/product";
import type { Sketch } from "./piecewise";
import { type FunctionName, TERM_FUNCTIONS } from "./term-functions";
import { atom, callText, type Formula, negatedText, operationText } from "./term-text";

export type Operator = "+" | "-" | "*" | "/" | "^";

interface Shared {
  /** One bit for each unknown in it. */
  readonly unknowns: number;
  /** Absent where it is too long to read, or was found by a search. */
  readonly formula: Formula | undefined;
}

export interface Known extends Shared {
  readonly type: "known";
  readonly value: Scalar;
  /** Only on one that was typed. */
  readonly unit?: Product;
}

/** What only the evaluator can work out. */
export interface Opaque extends Shared {
  readonly type: "opaque";
  /** What stands for each unknown of the line. */
  readonly inputs: readonly Term[];
  /** It may jump, bend or peak where one of these is zero. */
  readonly features: readonly Term[];
  readonly at: (inputs: Scalar[]) => Scalar;
  /** The same in doubles, where it is made of pieces that are terms. */
  readonly sketch?: Sketch;
}

export type Term =
  | Known
  | Opaque
  | (Shared & { readonly type: "unknown"; readonly index: number })
  | (Shared & { readonly type: "operation"; readonly operator: Operator; readonly left: Term; readonly right: Term })
  | (Shared & { readonly type: "call"; readonly name: FunctionName; readonly operand: Term });

export function known(value: Scalar, formula?: Formula, unit?: Product): Known {
  return { type: "known", unknowns: 0, value, formula, unit };
}

export function count(value: number): Known {
  return known(integer(value), value < 0 ? negatedText(atom(String(-value))) : atom(String(value)));
}

/** These, by their identity, drop out of sums and products. A typed `1 m` must not. */
export const NOUGHT = count(0);
export const UNITY = count(1);
export const ROOT = known(HALF, { text: "1/2", level: 1 });
export const HALF_TURN = known(PI, atom("π"));

export function unknown(index: number, name: string): Term {
  return { type: "unknown", index, unknowns: 1 << index, formula: atom(name) };
}

export function has(term: Term, index: number): boolean {
  return (term.unknowns & (1 << index)) !== 0;
}

export function nominal(value: Scalar): Scalar {
  const [real, imaginary] = partsOf(value).map(centerOf) as [Real, Real];
  return complex(real, imaginary);
}

export function isZero(work: Work, value: Scalar): boolean {
  return signOf(work, centerOf(modulus(work, nominal(value)))) === 0;
}

export function vanishes(work: Work, term: Term): boolean {
  return term.type === "known" && isZero(work, term.value);
}

const OPERATIONS = { "+": add, "-": subtract, "*": multiply, "/": divide, "^": power };

function isNegation(term: Term): term is Term & { type: "operation" } {
  return term.type === "operation" && term.operator === "-" && term.left === NOUGHT;
}

function simplified(work: Work, left: Term, operator: Operator, right: Term): Term | undefined {
  if (operator === "+" || operator === "-")
    return right === NOUGHT ? left : left === NOUGHT && operator === "+" ? right : undefined;
  if (right === UNITY) return left;
  if (operator === "*") return left === UNITY ? right : left === NOUGHT || right === NOUGHT ? NOUGHT : undefined;
  const isSquare = operator === "^" && right.type === "known" && isInteger(right.value) && right.value.numerator === 2n;
  if (!isSquare || left.type !== "operation") return undefined;
  if (isNegation(left)) return join(work, left.right, "^", right);
  return left.operator === "^" && left.right === ROOT ? left.left : undefined;
}

export function join(work: Work, left: Term, operator: Operator, right: Term): Term {
  work.spend(1);
  const simple = simplified(work, left, operator, right);
  if (simple) return simple;
  const formula =
    left === NOUGHT && operator === "-"
      ? right.formula && negatedText(right.formula)
      : left.formula &&
        right.formula &&
        operationText(left.formula, right === ROOT && operator === "^" ? "√" : operator, right.formula);
  if (left.type === "known" && right.type === "known")
    return known(OPERATIONS[operator](work, left.value, right.value), formula);
  return { type: "operation", operator, left, right, unknowns: left.unknowns | right.unknowns, formula };
}

export function negated(work: Work, term: Term): Term {
  return join(work, NOUGHT, "-", term);
}

export function applied(work: Work, name: FunctionName, operand: Term): Term {
  const formula = operand.formula && callText(name, operand.formula);
  if (operand.type === "known") return known(TERM_FUNCTIONS[name].exact(work, operand.value), formula);
  return { type: "call", name, operand, unknowns: operand.unknowns, formula };
}

export function partsOfTerm(term: Term): readonly Term[] {
  if (term.type === "operation") return [term.left, term.right];
  return term.type === "call" ? [term.operand] : term.type === "opaque" ? term.inputs : [];
}

/** Makes a term anew, with other leaves. */
function rebuilt(work: Work, term: Term, leaf: (term: Term) => Term | undefined): Term {
  const rebuild = (part: Term): Term => rebuilt(work, part, leaf);
  const replaced = leaf(term);
  if (replaced) return replaced;
  if (term.type === "operation") return join(work, rebuild(term.left), term.operator, rebuild(term.right));
  if (term.type === "call") return applied(work, term.name, rebuild(term.operand));
  if (term.type !== "opaque") return term;
  const inputs = term.inputs.map(rebuild);
  const unknowns = inputs.reduce((all, input) => all | input.unknowns, 0);
  if (unknowns !== 0) return { ...term, inputs, unknowns, features: [], sketch: undefined, formula: undefined };
  return known(term.at(inputs.map((input) => (input as Known).value)));
}

export function substituted(work: Work, term: Term, index: number, value: Term): Term {
  return rebuilt(work, term, (part) => (!has(part, index) ? part : part.type === "unknown" ? value : undefined));
}

/** @param values By the unknowns' indexes. `adjust` is applied to all that is known. */
export function valueAt(work: Work, term: Term, values: readonly Scalar[], adjust = (value: Scalar) => value): Scalar {
  work.spend(0.5);
  const of = (part: Term): Scalar => valueAt(work, part, values, adjust);
  switch (term.type) {
    case "known":
      return adjust(term.value);
    case "unknown":
      return values[term.index] as Scalar;
    case "operation":
      return OPERATIONS[term.operator](work, of(term.left), of(term.right));
    case "call":
      return TERM_FUNCTIONS[term.name].exact(work, of(term.operand));
    case "opaque":
      return adjust(term.at(term.inputs.map(of)));
  }
}

/** Whether anything that is known in it passes a test. */
export function hasKnown(term: Term, test: (value: Scalar) => boolean): boolean {
  if (term.type === "known") return test(term.value);
  return (term.type === "opaque" ? term.features : partsOfTerm(term)).some((part) => hasKnown(part, test));
}

export function isOpaque(term: Term): boolean {
  return term.type === "opaque" || partsOfTerm(term).some(isOpaque);
}

/** Within two standard uncertainties, where a quotient by it is far from what first order says. */
export function isNearlyZero(work: Work, value: Scalar): boolean {
  return (
    value.type === "uncertain" && Math.abs(toDouble(work, value.value)) < 2 * toDouble(work, deviationOf(work, value))
  );
}

/** Whether every part of it is real there. `x √(x − 1)` is zero at 0 only through a complex factor. */
export function staysReal(work: Work, term: Term, values: readonly Scalar[]): boolean {
  const mayLeave = term.type === "call" || (term.type === "operation" && term.operator === "^");
  if (mayLeave && collapsed(work, valueAt(work, term, values, nominal)).type === "complex") return false;
  return partsOfTerm(term).every((part) => staysReal(work, part, values));
}

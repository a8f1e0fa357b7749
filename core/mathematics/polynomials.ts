/** Terms as quotients of polynomials, and the real roots of those. */

import { ONE, TWO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import {
  absoluteReal,
  addReals,
  divideReals,
  greaterReal,
  isInteger,
  multiplyReals,
  negateReal,
  type Real,
} from "../numbers/real";
import { realValued } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { shortened } from "./known-within";
import { crossing, signAtTurn } from "./refine";
import { graphOf } from "./samples";
import { count, has, join, type Known, known, NOUGHT, type Term, UNITY, unknown, vanishes } from "./terms";

/** The coefficients, from the constant up. They may hold other unknowns. */
export type Polynomial = readonly Term[];

export interface Quotient {
  above: Polynomial;
  below: Polynomial;
}

const HIGHEST_DEGREE = 24;

function sum(work: Work, a: Polynomial, operator: "+" | "-", b: Polynomial): Polynomial {
  const length = Math.max(a.length, b.length);
  return Array.from({ length }, (_, power) => join(work, a[power] ?? NOUGHT, operator, b[power] ?? NOUGHT));
}

function product(work: Work, a: Polynomial, b: Polynomial): Polynomial {
  const result: Term[] = [];
  for (const [first, left] of a.entries()) {
    for (const [second, right] of b.entries())
      result[first + second] = join(work, result[first + second] ?? NOUGHT, "+", join(work, left, "*", right));
  }
  return result;
}

function areSame(work: Work, a: Polynomial, b: Polynomial): boolean {
  return (
    a.length === b.length &&
    a.every((term, power) => term === b[power] || isPlainZero(join(work, term, "-", b[power] as Term)))
  );
}

function isPlainZero(term: Term): boolean {
  return term.type === "known" && isInteger(term.value) && term.value.numerator === 0n;
}

function combined(work: Work, term: Term & { type: "operation" }, index: number): Quotient | undefined {
  const left = quotientOf(work, term.left, index);
  if (!left) return undefined;
  if (term.operator === "^") {
    const exponent =
      term.right.type === "known" && isInteger(term.right.value) ? Number(term.right.value.numerator) : Infinity;
    if (
      Math.abs(exponent) * (Math.max(left.above.length, left.below.length) - 1) > HIGHEST_DEGREE ||
      !Number.isFinite(exponent)
    )
      return undefined;
    const raised = (base: Polynomial): Polynomial =>
      base.length === 1
        ? [base[0] === UNITY ? UNITY : join(work, base[0] as Term, "^", count(Math.abs(exponent)))]
        : Array.from({ length: Math.abs(exponent) }).reduce<Polynomial>((all) => product(work, all, base), [UNITY]);
    const [above, below] = [raised(left.above), raised(left.below)];
    return exponent < 0 ? { above: below, below: above } : { above, below };
  }
  const right = quotientOf(work, term.right, index);
  if (!right) return undefined;
  const times = (a: Polynomial, b: Polynomial): Polynomial => product(work, a, b);
  if (term.operator === "*") return { above: times(left.above, right.above), below: times(left.below, right.below) };
  if (term.operator === "/") {
    if (term.right.type !== "known")
      return { above: times(left.above, right.below), below: times(left.below, right.above) };
    return {
      above: left.above.map((part) => (part === NOUGHT ? part : join(work, part, "/", term.right))),
      below: left.below,
    };
  }
  if (areSame(work, left.below, right.below))
    return { above: sum(work, left.above, term.operator, right.above), below: left.below };
  const above = sum(work, times(left.above, right.below), term.operator, times(right.above, left.below));
  return { above, below: times(left.below, right.below) };
}

/** `undefined` where the term is no such quotient, or its degree is too high. */
export function quotientOf(work: Work, term: Term, index: number): Quotient | undefined {
  if (!has(term, index)) return { above: [term], below: [UNITY] };
  if (term.type === "unknown") return { above: [NOUGHT, UNITY], below: [UNITY] };
  const quotient = term.type === "operation" ? combined(work, term, index) : undefined;
  return quotient && Math.max(quotient.above.length, quotient.below.length) <= HIGHEST_DEGREE + 1
    ? quotient
    : undefined;
}

/** Without the highest powers that cancel. Zero has no coefficients. */
export function trimmed(work: Work, polynomial: Polynomial): Polynomial {
  return polynomial.slice(0, polynomial.findLastIndex((term) => !vanishes(work, term)) + 1);
}

export function termOf(work: Work, polynomial: Polynomial, variable: Term): Term {
  return polynomial.reduceRight((higher, term) => join(work, join(work, higher, "*", variable), "+", term));
}

/**
 * Every real root, rising and as often as it is repeated, of a polynomial with known coefficients. Between two roots of its derivative it has one at
 * most, and a repeated root is one of the derivative too.
 */
export function realRootsOf(work: Work, polynomial: Polynomial): Real[] {
  const numbers = polynomial.map((term) => centerOf(realValued(work, (term as Known).value)));
  const leading = numbers.at(-1) as Real;
  if (numbers.length === 2) return [negateReal(work, divideReals(work, numbers[0] as Real, leading))];
  const derivative = numbers.slice(1).map((number, power) => join(work, known(number), "*", count(power + 1)));
  const largest = numbers.reduce(
    (most, number) => greaterReal(work, most, absoluteReal(work, divideReals(work, number, leading))),
    ONE,
  );
  // Cauchy's bound, with room to spare.
  const bound = shortened(work, multiplyReals(work, addReals(work, largest, ONE), TWO), 2);
  const graph = graphOf(work, termOf(work, polynomial, unknown(0, "x")), 0);
  const turns = [negateReal(work, bound), ...realRootsOf(work, derivative), bound];
  const signs = turns.map((x) => signAtTurn(work, graph.at, x));
  return turns.flatMap((x, place) => {
    if (signs[place] === 0) return turns[place + 1] === x ? x : [x, x];
    if ((signs[place] ?? 0) * (signs[place + 1] ?? 0) >= 0) return [];
    const [from, to] = [x, turns[place + 1] as Real].map((end) => shortened(work, end, 38)) as [Real, Real];
    const root = crossing(work, graph, from, to);
    if (!root) throw new Failure("limit", "The roots of this polynomial lie too close together to be told apart");
    return root;
  });
}

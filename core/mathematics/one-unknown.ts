/** Solves one equation for one unknown: by rearranging it, as a polynomial, or else by a search. */
import { decimal, HALF } from "../numbers/exact";
import { figures } from "../numbers/figures";
import { restsOnStated } from "../numbers/known-digits";
import { addReals, divideReals, isExactlyZero, isReal, multiplyReals, type Real, subtractReals } from "../numbers/real";
import { exponentOf, toDouble } from "../numbers/rounding";
import { collapsed, divide, type Scalar, subtract } from "../numbers/scalar";
import { ofUnknownUncertainty } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { shortened, sizeOf } from "./known-within";
import { type Polynomial, quotientOf, realRootsOf, termOf, trimmed } from "./polynomials";
import { undone } from "./rearrange";
import { roughly } from "./rough";
import { graphOf, placed, sampled } from "./samples";
import { type Bounds, searchRoots } from "./search";
import {
  applied,
  count,
  has,
  hasKnown,
  isNearlyZero,
  join,
  type Known,
  known,
  NOUGHT,
  negated,
  nominal,
  ROOT,
  type Term,
  unknown,
  valueAt,
  vanishes,
} from "./terms";

/** What a solution is asked for, and what turns up on the way to it. */
export interface Solving {
  readonly work: Work;
  readonly bounds: Bounds;
  /** Of roots that a search finds. */
  readonly most: number;
  /** Of each unknown's unit. */
  readonly sizes?: readonly number[];
  wasSearched?: boolean;
  isCut?: boolean;
  /** Only one period of an angle was given. */
  repeats?: boolean;
  hasComplex?: boolean;
  /** A power such as x^(2/3) was undone, which by hand has values for a negative x too. */
  hasOddRoot?: boolean;
  /** A divisor was hardly larger than its uncertainty. */
  isShaky?: boolean;
  /** A square root was taken, whose complex values are as good as real ones. */
  isQuadratic?: boolean;
  /** Any value solves it, or every value of some stretch. */
  flat?: "everywhere" | "somewhere";
}

const MOST_PERIODS = 160;

/** Steps of Newton's method leave a root's value as it is, and give it the uncertainty and the figures of the term. */
function rootWithInputs(work: Work, term: Term, index: number, root: Real): Scalar {
  const at = (x: Scalar): Scalar | undefined => sampled(work, () => valueAt(work, term, placed(index, x)));
  const there = at(root);
  if (!there || there.type === "complex" || (isReal(there) && !restsOnStated(there))) return root;
  const graph = graphOf(work, term, index);
  const near = shortened(work, root, 38);
  const step = isExactlyZero(near) ? decimal(1n, -30) : multiplyReals(work, near, decimal(1n, -7));
  const [after, before] = [graph.at(addReals(work, near, step)), graph.at(subtractReals(work, near, step))];
  const rise = after && before && multiplyReals(work, subtractReals(work, after, before), HALF);
  // At a repeated root the term bends more than it rises.
  const isLevel = !after || !before || !rise || sizeOf(work, rise) <= sizeOf(work, addReals(work, after, before));
  if (!rise || isLevel) return there.type === "uncertain" ? ofUnknownUncertainty(root) : root;
  const slope = shortened(work, divideReals(work, rise, step), 12);
  if (there.type === "figures") return figures(root, there.place - exponentOf(work, slope));
  const first = subtract(work, root, divide(work, there, slope));
  if (first.type !== "uncertain") return first;
  // A second step shows the probes how the term bends.
  const again = at(first);
  const second = again && subtract(work, first, divide(work, again, slope));
  return { ...first, value: root, probes: second?.type === "uncertain" ? second.probes : [undefined, undefined] };
}

function quadraticRoots(solving: Solving, [c, b, a]: [Term, Term, Term]): Term[] {
  const { work } = solving;
  solving.isQuadratic = true;
  const fourAc = join(work, join(work, count(4), "*", a), "*", c);
  const spread = join(work, join(work, b === NOUGHT ? b : join(work, b, "^", count(2)), "-", fourAc), "^", ROOT);
  return (["-", "+"] as const).map((sign) =>
    join(work, join(work, negated(work, b), sign, spread), "/", join(work, count(2), "*", a)),
  );
}

function isShakyDivisor(work: Work, term: Term): boolean {
  return term.type === "known" && isNearlyZero(work, term.value);
}

function polynomialRoots(solving: Solving, polynomial: Polynomial): Term[] | undefined {
  const { work } = solving;
  const [constant, linear, square] = polynomial;
  if (!constant) solving.flat = "everywhere";
  if (!constant || !linear) return [];
  if (!square) solving.isShaky ||= isShakyDivisor(work, linear);
  if (!square) return [join(work, negated(work, constant), "/", linear)];
  if (vanishes(work, constant) && (constant as Known).value.type !== "uncertain")
    return [NOUGHT, ...(polynomialRoots(solving, polynomial.slice(1)) ?? [])];
  if (polynomial.length === 3) return quadraticRoots(solving, [constant, linear, square]);
  if (polynomial.some((term) => (term as Known).value.type === "complex")) return undefined;
  const roots = realRootsOf(work, polynomial);
  solving.hasComplex ||= roots.length < polynomial.length - 1;
  const term = termOf(work, polynomial, unknown(0, "x"));
  return [...new Set(roots)].map((root) => known(rootWithInputs(work, term, 0, root)));
}

function searched(solving: Solving, term: Term, index: number): Term[] {
  const { work, bounds, most } = solving;
  // Where a complex term is zero, so is its size, which only touches zero.
  const terms = hasKnown(term, ({ type }) => type === "complex") ? [term, applied(work, "abs", term)] : [term];
  solving.wasSearched = true;
  return terms.flatMap((each) => {
    const { roots, isCut, isFlat } = searchRoots(
      work,
      graphOf(work, each, index),
      bounds,
      most,
      solving.sizes?.[index],
    );
    solving.isCut ||= isCut;
    if (isFlat) solving.flat ??= "somewhere";
    return roots.map((root) => known(rootWithInputs(work, each, index, root)));
  });
}

/** The multiples of a period that bring an angle of the first period within reach. `undefined` for too many. */
function turnsFor(solving: Solving, angle: Term, index: number, period: Term): number[] | undefined {
  const { work, bounds } = solving;
  if (!bounds.low || !bounds.high) {
    const { above = [], below = [] } = quotientOf(work, angle, index) ?? {};
    const isEven = !bounds.low && !bounds.high && above.length === 2 && below.length === 1;
    solving.repeats ||= isEven;
    return isEven ? [0] : undefined;
  }
  const { rough } = graphOf(work, angle, index);
  const [low, high] = [toDouble(work, bounds.low), toDouble(work, bounds.high)];
  const length = toDouble(work, (period as Known).value as Real);
  const turns = Array.from(
    { length: 201 },
    (_, step) => (rough?.(roughly(low + ((high - low) * step) / 200))[0] ?? Number.NaN) / length,
  );
  const [first, last] = [Math.floor(Math.min(...turns)) - 1, Math.ceil(Math.max(...turns))];
  const isFew = last - first <= MOST_PERIODS && Number.isSafeInteger(first);
  return isFew ? Array.from({ length: last - first + 1 }, (_, step) => first + step) : undefined;
}

function isComplexTerm(work: Work, term: Term): boolean {
  return term.type === "known" && collapsed(work, term.value).type === "complex";
}

/** The values at which a term may equal a known target. */
function isolated(solving: Solving, term: Term, index: number, target: Term): Term[] {
  const { work } = solving;
  if (term.type === "unknown") return [target];
  // A size, an angle or an exponential takes each of its complex values in endless ways. Only real ones are looked for.
  const isManyToOne =
    term.type === "call"
      ? !/^(ln|log2?|a.*)$/.test(term.name) || term.name === "abs"
      : term.type === "operation" && term.operator === "^" && !has(term.left, index);
  const isOfComplex = hasKnown(term, ({ type }) => type === "complex");
  const step = isManyToOne && isOfComplex ? undefined : undone(work, term, index, target);
  const targets = step?.targets.filter((each) => !isManyToOne || !isComplexTerm(work, each)) ?? [];
  const turns = step?.period && targets.length > 0 ? turnsFor(solving, step.part, index, step.period) : [0];
  if (step && turns) {
    solving.hasComplex ||= step.hasComplex;
    solving.hasOddRoot ||= step.hasOddRoot;
    if (term.type === "operation" && term.operator === "*")
      solving.isShaky ||= [term.left, term.right].some((factor) => isShakyDivisor(work, factor));
    solving.isQuadratic ||= term.type === "operation" && term.operator === "^" && targets.length === 2;
    const shifted = (each: Term, turn: number): Term =>
      turn === 0 || !step.period ? each : join(work, each, "+", join(work, count(turn), "*", step.period));
    return turns.flatMap((turn) => targets.flatMap((each) => isolated(solving, step.part, index, shifted(each, turn))));
  }
  if (
    term.type === "operation" &&
    vanishes(work, target) &&
    (term.operator === "*" || term.operator === "/") &&
    (target as Known).value.type !== "uncertain"
  ) {
    const factors = term.operator === "*" ? [term.left, term.right] : [term.left];
    if (factors.every((factor) => has(factor, index)))
      return factors.flatMap((factor) => isolated(solving, factor, index, NOUGHT));
  }
  const difference = join(work, term, "-", target);
  const quotient = quotientOf(work, difference, index);
  const polynomial = quotient && trimmed(work, quotient.above);
  const roots = polynomial && polynomialRoots(solving, polynomial);
  if (!roots) return searched(solving, difference, index);
  // A highest coefficient that is zero only within its uncertainty still moves the roots.
  const isMoved = quotient.above
    .slice(polynomial.length)
    .some((part) => hasKnown(part, ({ type }) => type === "uncertain"));
  return roots.map((root) => {
    const center = isMoved ? nominal((root as Known).value) : undefined;
    return center && isReal(center) ? known(rootWithInputs(work, difference, index, center)) : root;
  });
}

/** Some of the values may not solve the equation after all, so each has to be checked. */
export function candidatesFor(solving: Solving, left: Term, right: Term, index: number): Known[] {
  const [term, target] = !has(left, index)
    ? [right, left]
    : has(right, index)
      ? [join(solving.work, left, "-", right), NOUGHT]
      : [left, right];
  return isolated(solving, term, index, target) as Known[];
}

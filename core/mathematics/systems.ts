/** Solves several equations by taking out one unknown after another, and what is left by Newton's method. */
import { attempt } from "../numbers/failure";
import type { Scalar } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import { newtonSolutions } from "./newton";
import { candidatesFor, type Solving } from "./one-unknown";
import { quotientOf, trimmed } from "./polynomials";
import { undone } from "./rearrange";
import { atom } from "./term-text";
import { has, join, type Known, known, NOUGHT, negated, substituted, type Term, unknown, vanishes } from "./terms";

export interface Equation {
  left: Term;
  right: Term;
}

/** Each unknown's value, in the order in which they were found, with the formula that gave it. */
export type Solution = Map<number, Known>;

export interface SolvingSystem extends Solving {
  readonly names: readonly string[];
  /** The equations ran out before the unknowns. */
  isUndetermined?: boolean;
}

/** A linear term as one sum, so that it does not grow with each unknown that is taken out. */
function compacted(work: Work, names: readonly string[], term: Term): Term {
  let [rest, sum]: [Term, Term] = [term, NOUGHT];
  for (const [index, name] of names.entries()) {
    const { above: [constant, factor, square] = [], below = [] } = quotientOf(work, rest, index) ?? {};
    if (!constant || square || below.length > 1 || below[0]?.type !== "known" || (factor && factor.type !== "known"))
      return term;
    rest = join(work, constant, "/", below[0]);
    if (factor && !(factor.value.type !== "uncertain" && vanishes(work, factor)))
      sum = join(work, sum, "+", join(work, join(work, factor, "/", below[0]), "*", unknown(index, name)));
  }
  return join(work, sum, "+", rest);
}

function withValue(
  { work, names }: SolvingSystem,
  equations: Equation[],
  index: number,
  value: Term,
): Equation[] | undefined {
  const side = (term: Term): Term =>
    has(term, index) ? compacted(work, names, substituted(work, term, index, value)) : term;
  return attempt(() => equations.map(({ left, right }) => ({ left: side(left), right: side(right) })));
}

/** Puts `value` in the place of an unknown, solves the rest, and then works `value` out. */
function eliminating(
  solving: SolvingSystem,
  others: Equation[],
  open: number[],
  index: number,
  value: Term,
): Solution[] {
  const { work, names } = solving;
  const named = (at: number, { value }: Known): Known => known(value, atom(names[at] ?? ""));
  const rest = withValue(solving, others, index, value.type === "known" ? named(index, value) : value);
  const solutions = rest
    ? solveSystem(
        solving,
        rest,
        open.filter((other) => other !== index),
      )
    : [];
  return solutions.flatMap((solution) => {
    if (value.type === "known") return new Map([[index, value], ...solution]);
    const found = attempt(() =>
      [...solution].reduce<Term>((term, [at, each]) => substituted(work, term, at, named(at, each)), value),
    );
    return found?.type === "known" ? new Map([...solution, [index, found]]) : [];
  });
}

/** What an unknown that stands once in an equation is, in terms of the others. */
function rearranged(solving: SolvingSystem, term: Term, index: number, target: Term): Term[] | undefined {
  if (term.type === "unknown") return [target];
  const step = undone(solving.work, term, index, target);
  if (!step || step.period) return undefined;
  const branches = step.targets.map((each) => rearranged(solving, step.part, index, each));
  return branches.every((branch) => !!branch) ? branches.flat() : undefined;
}

function byLinearEquation(solving: SolvingSystem, equations: Equation[], open: number[]): Solution[] | undefined {
  const { work } = solving;
  const linear = equations.flatMap((equation) =>
    open.flatMap((index) => {
      const { above = [] } = quotientOf(work, join(work, equation.left, "-", equation.right), index) ?? {};
      const [constant, factor, square] = trimmed(work, above);
      return constant && factor && !square ? { equation, index, constant, factor } : [];
    }),
  );
  const best = linear.find(({ factor }) => factor.type === "known") ?? linear[0];
  if (!best) return undefined;
  const { index, constant, factor } = best;
  const others = equations.filter((equation) => equation !== best.equation);
  const solutions = eliminating(solving, others, open, index, join(work, negated(work, constant), "/", factor));
  if (factor.type === "known") return solutions;
  // Dividing by the factor loses the solutions at which it is zero.
  const bothZero = [factor, constant].map((left) => ({ left, right: NOUGHT }));
  return [...solutions, ...solveSystem(solving, [...bothZero, ...others], open)];
}

export function solveSystem(solving: SolvingSystem, given: Equation[], open: number[]): Solution[] {
  const { work } = solving;
  const unknownsOf = ({ left, right }: Equation): number[] =>
    open.filter((index) => has(left, index) || has(right, index));
  const equations = given.filter((equation) => unknownsOf(equation).length > 0);
  const holds = ({ left, right }: Equation): boolean => vanishes(work, join(work, left, "-", right));
  if (!given.every((equation) => equations.includes(equation) || holds(equation))) return [];
  if (open.length === 0) return [new Map()];
  if (equations.length === 0) {
    if (solving.names.length === 1) solving.flat = "everywhere";
    else solving.isUndetermined = true;
    return [];
  }
  // A polynomial gives all of its roots, where an angle would give only its first period.
  const isPolynomial = (equation: Equation): boolean =>
    unknownsOf(equation).every((index) => quotientOf(work, join(work, equation.left, "-", equation.right), index));
  const alone = equations.filter((equation) => unknownsOf(equation).length === 1);
  const equation = alone.length > 1 ? (alone.find(isPolynomial) ?? alone[0]) : alone[0];
  if (equation) {
    const [index = 0] = unknownsOf(equation);
    const others = equations.filter((other) => other !== equation);
    const values = candidatesFor(solving, equation.left, equation.right, index);
    if (!solving.flat || (others.length === 0 && solving.names.length === 1))
      return values.flatMap((value) => eliminating(solving, others, open, index, value));
    // It says nothing of the unknown, or too little. The check of each solution still covers it.
    solving.flat = undefined;
    return solveSystem(solving, others, open);
  }
  const solutions = byLinearEquation(solving, equations, open);
  if (solutions) return solutions;
  solving.wasSearched = true;
  for (const equation of equations) {
    for (const index of unknownsOf(equation)) {
      const values = rearranged(solving, join(work, equation.left, "-", equation.right), index, NOUGHT);
      const others = equations.filter((other) => other !== equation);
      if (values) return values.flatMap((value) => eliminating(solving, others, open, index, value));
    }
  }
  if (equations.length < open.length) return solveSystem(solving, [], open);
  const terms = equations.slice(0, open.length).map(({ left, right }) => join(work, left, "-", right));
  return newtonSolutions(solving, terms, open).map(
    (values) => new Map(open.map((index) => [index, known(values[index] as Scalar)])),
  );
}

/** What a term can see of a built-in function, a condition or a remainder. */
import type { Context } from "../evaluate/context";
import { type Builtin, expectType, quantity, type Value } from "../evaluate/value";
import { ZERO } from "../numbers/exact";
import { attempt } from "../numbers/failure";
import type { Work } from "../numbers/work";
import type { BinaryNode, Node } from "../syntax/tree";
import { choice, remainder, type Sketch, sketchOf, stairs } from "./piecewise";
import { type FunctionName, TERM_FUNCTIONS } from "./term-functions";
import { atom } from "./term-text";
import { applied, count, HALF_TURN, join, known, NOUGHT, ROOT, type Term, UNITY } from "./terms";

export interface Reading {
  context: Context;
  /** @param isStep A reading on a scale stands for a difference here. */
  read: (node: Node, isStep?: boolean) => Term;
  /** Whether no quantity of the line has a unit. */
  isPlain: () => boolean;
}

/** Of what only the evaluator can work out exactly. See `Opaque`. */
export interface Pieces {
  features: Term[];
  sketch?: Sketch;
}

const MOST_OPERANDS = 8;
const ROUNDINGS = new Map(
  Object.entries({ floor: Math.floor, ceil: Math.ceil, trunc: Math.trunc, round: Math.round, rint: Math.round }),
);
const QUOTIENTS = new Map<string, [above: FunctionName | undefined, below: FunctionName]>([
  ["sec", [undefined, "cos"]],
  ["csc", [undefined, "sin"]],
  ["cot", ["cos", "sin"]],
]);

/** These are integrated out to infinity, where the evaluator would be slow and then underflow. */
function densityOf({ context, read }: Reading, builtin: Builtin, operands: Node[]): Term | undefined {
  const { work } = context;
  const [x, first, second] = operands.map((operand, at) => read(operand, at === 2));
  const peakOf = (...rest: Value[]): Term =>
    known(expectType(builtin.body(context, quantity(ZERO), ...rest), "quantity").magnitude, atom(`${builtin.name}(0)`));
  const over = (above: Term, below: Term): Term => join(work, above, "/", below);
  const squared = (term: Term): Term => join(work, term, "^", count(2));
  if (x && builtin.name === "normpdf") {
    const distance = over(join(work, x, "-", first ?? NOUGHT), second ?? UNITY);
    return over(join(work, peakOf(), "*", applied(work, "exp", over(squared(distance), count(-2)))), second ?? UNITY);
  }
  if (!x || first?.type !== "known") return undefined;
  const base = join(work, UNITY, "+", over(squared(x), first));
  return join(
    work,
    peakOf(quantity(first.value)),
    "*",
    join(work, base, "^", over(join(work, first, "+", UNITY), count(-2))),
  );
}

/** `undefined` for a function that is left to the evaluator. */
export function termOfCall(reading: Reading, builtin: Builtin, operands: Node[]): Term | undefined {
  const { work } = reading.context;
  const { name } = builtin;
  const terms = (): [Term, Term] => operands.map((operand) => reading.read(operand)) as [Term, Term];
  if (name === "normpdf" || name === "tpdf") return densityOf(reading, builtin, operands);
  if (operands.length === 2 && (name === "pow" || name === "log")) {
    const [first, second] = terms();
    return name === "pow"
      ? join(work, first, "^", second)
      : join(work, applied(work, "ln", first), "/", applied(work, "ln", second));
  }
  if (operands.length !== 1) return undefined;
  if (Object.hasOwn(TERM_FUNCTIONS, name)) return applied(work, name as FunctionName, terms()[0]);
  if (name === "sqrt") return join(work, terms()[0], "^", ROOT);
  const [above, below] = QUOTIENTS.get(name) ?? [];
  const [angle] = below ? terms() : [];
  return below && angle && join(work, above ? applied(work, above, angle) : UNITY, "/", applied(work, below, angle));
}

/** The terms of those nodes that are quantities. */
function readable({ read }: Reading, nodes: Node[]): Term[] {
  return nodes.slice(0, MOST_OPERANDS).flatMap((node) => attempt(() => read(node)) ?? []);
}

/** Zero at every whole number, or at every half of one. */
function zeroAtSteps(work: Work, term: Term, perWhole: number): Term {
  return applied(work, "sin", join(work, join(work, count(perWhole), "*", HALF_TURN), "*", term));
}

/** Any function may change its course where an argument is zero, or equals the first. */
export function piecesOfCall(reading: Reading, name: string, operands: Node[]): Pieces {
  const { work } = reading.context;
  const [first, ...rest] = readable(reading, operands);
  if (!first) return { features: [] };
  const round = ROUNDINGS.get(name);
  if (round) {
    const sketch = operands.length === 1 ? stairs(first, round, reading.isPlain) : undefined;
    return { features: [zeroAtSteps(work, first, round === Math.round ? 2 : 1)], sketch };
  }
  const gaps = rest.map((other) => join(work, first, "-", other));
  const features = [first, ...rest, ...gaps];
  if (name === "sign") return { features, sketch: stairs(first, Math.sign, reading.isPlain) };
  const [gap, other] = [gaps[0], rest[0]];
  if (!gap || !other || operands.length > 2 || (name !== "max" && name !== "min")) return { features };
  const [above, below] = name === "max" ? [first, other] : [other, first];
  return { features, sketch: choice(gap, sketchOf(above), sketchOf(below)) };
}

export function piecesOfOperation(reading: Reading, { operator, left, right }: BinaryNode): Pieces {
  const { work } = reading.context;
  const [first, second] = readable(reading, [left, right]);
  const quotient = operator === "mod" && first && second && attempt(() => join(work, first, "/", second));
  if (quotient) return { features: [zeroAtSteps(work, quotient, 1)], sketch: remainder(quotient, second) };
  return { features: first ? [first] : [] };
}

export function piecesOfCondition(reading: Reading, { condition, whenTrue, whenFalse }: Node & { type: "if" }): Pieces {
  const features = readable(reading, [whenTrue, whenFalse]);
  const none: Sketch = () => undefined;
  const [first, second] = features.length === 2 ? features.map(sketchOf) : [];
  const sketchFor = (test: Node, holds: Sketch, fails: Sketch): Sketch => {
    if (test.type === "group") return sketchFor(test.inner, holds, fails);
    if (test.type === "unary") return sketchFor(test.operand, fails, holds);
    if (test.type === "logic") {
      const right = sketchFor(test.right, holds, fails);
      return test.operator === "and" ? sketchFor(test.left, right, fails) : sketchFor(test.left, holds, right);
    }
    const [left, right] = test.type === "binary" ? readable(reading, [test.left, test.right]) : [];
    if (test.type !== "binary" || !left || !right) return none;
    const gap = join(reading.context.work, left, "-", right);
    features.push(gap);
    if (test.operator.startsWith(">")) return choice(gap, holds, fails);
    return test.operator.startsWith("<") ? choice(gap, fails, holds) : none;
  };
  return { sketch: sketchFor(condition, first ?? none, second ?? none), features };
}

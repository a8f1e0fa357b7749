/** A term in doubles, with a bound on the error. It is quick, and only ever says where to look or when not to trust it. */
import { ballOf, type Real } from "../numbers/approximate";
import { isClearOfZero } from "../numbers/ball";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { isCircular, TERM_FUNCTIONS } from "./term-functions";
import type { Operator, Term } from "./terms";

/** NaN where there is no value, or none that doubles can give. An infinite value is one too large for them. */
export type Rough = readonly [value: number, error: number];

export type RoughTerm = (values: readonly Rough[]) => Rough;

const NONE: Rough = [Number.NaN, Infinity];
const UNDERFLOW = 1e-307;
/** A factor smaller than this may bring an overflow back into range. */
const SAFE_FACTOR = 1e-150;

export function roughly(value: number, error = 0): Rough {
  return [value, error + Number.EPSILON * Math.abs(value) + UNDERFLOW];
}

/** -1 or 1; 0 where the sign is not certain, and NaN where there is no value. */
export function roughSign([value, error]: Rough): number {
  return Math.abs(value) > error || !Number.isFinite(value) ? Math.sign(value) : 0;
}

/** With as many more digits as a cancellation takes. */
export function toRough(work: Work, value: Real): Rough {
  let ball = ballOf(work, value);
  for (const precision of [90, 270])
    if (!isClearOfZero({ ...ball, error: ball.error + 17 }) && ball.error > -310) ball = ballOf(work, value, precision);
  const middle = ball.middle.toNumber();
  return middle === 0 && isClearOfZero(ball)
    ? [ball.middle.s * Number.MIN_VALUE, 0]
    : roughly(middle, 10 ** ball.error);
}

function through(f: (x: number) => number, [x, error]: Rough): Rough {
  const value = f(x);
  if (!Number.isFinite(x)) return Number.isFinite(value) ? roughly(value) : NONE;
  const change = Math.max(Math.abs(f(x - error) - value), Math.abs(f(x + error) - value));
  return roughly(value, Number.isNaN(change) ? Infinity : change + Number.EPSILON * Math.abs(value));
}

function ofAngle(f: (x: number) => number, angle: Rough): Rough {
  return angle[1] < 0.1 ? through(f, angle) : [f(angle[0]), 2];
}

function product([a, first]: Rough, [b, second]: Rough): Rough {
  if (Number.isFinite(a) && Number.isFinite(b))
    return roughly(a * b, Math.abs(a) * second + Math.abs(b) * first + first * second);
  return Math.min(Math.abs(a), Math.abs(b)) > SAFE_FACTOR ? roughly(a * b) : NONE;
}

function reciprocal(divisor: Rough): Rough {
  const [x, error] = divisor;
  if (!Number.isFinite(x)) return [1 / x, SAFE_FACTOR];
  return error < Math.abs(x) / 2 ? roughly(1 / x, error / Math.abs(x) / (Math.abs(x) - error)) : NONE;
}

const OPERATIONS: Record<Operator, (left: Rough, right: Rough) => Rough> = {
  "+": ([a, first], [b, second]) => roughly(a + b, first + second),
  "-": ([a, first], [b, second]) => roughly(a - b, first + second),
  "*": product,
  "/": (left, right) => product(left, reciprocal(right)),
  "^": (base, exponent) => {
    const [value, error] = through((x) => x ** exponent[0], base);
    if (exponent[0] < 0 && roughSign(base) === 0) return NONE;
    return [value, exponent[1] > 0 ? error + through((y) => base[0] ** y, exponent)[1] : error];
  },
};

function compiled(work: Work, term: Term, size: { nodes: number }): RoughTerm | undefined {
  size.nodes++;
  work.spend(1);
  if (term.type === "opaque") return term.sketch?.((part) => compiled(work, part, size));
  if (term.type === "unknown") return (values) => values[term.index] as Rough;
  if (term.type === "known") {
    if (term.value.type === "complex") return undefined;
    const center = centerOf(term.value);
    const [value, error] = toRough(work, center);
    const isWhole = center.type === "exact" && center.pi === 0 && center.denominator === 1n;
    if (Math.abs(value) === Number.MIN_VALUE || !Number.isFinite(value)) return undefined;
    const rough: Rough = [value, isWhole && Number.isSafeInteger(value) ? 0 : error];
    return () => rough;
  }
  if (term.type === "operation") {
    const [left, right] = [compiled(work, term.left, size), compiled(work, term.right, size)];
    const operation = OPERATIONS[term.operator];
    return left && right && ((values) => operation(left(values), right(values)));
  }
  const operand = compiled(work, term.operand, size);
  const { rough } = TERM_FUNCTIONS[term.name];
  if (!operand || !isCircular(term.name)) return operand && ((values) => through(rough, operand(values)));
  if (term.name !== "tan") return (values) => ofAngle(rough, operand(values));
  // As a quotient it has no value within rounding of a pole, where Math.tan levels off.
  return (values) => {
    const angle = operand(values);
    return product(ofAngle(Math.sin, angle), reciprocal(ofAngle(Math.cos, angle)));
  };
}

/** `undefined` where a part of the term needs the evaluator. */
export function roughTerm(work: Work, term: Term): RoughTerm | undefined {
  const size = { nodes: 2 };
  const rough = compiled(work, term, size);
  return (
    rough &&
    ((values) => {
      work.spend(size.nodes / 8);
      return rough(values);
    })
  );
}

/** Undoes the outermost operation of a term, on the way to an unknown that stands in only one part of it. */

import { fromPolar, logarithmTo } from "../numbers/elementary";
import { ONE, ratio } from "../numbers/exact";
import { attempt } from "../numbers/failure";
import { isInteger, isRational, signOf } from "../numbers/real";
import { negate, partsOf } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import type { FunctionName } from "./term-functions";
import { atom, negatedText } from "./term-text";
import {
  applied,
  count,
  HALF_TURN,
  has,
  hasKnown,
  join,
  known,
  NOUGHT,
  negated,
  nominal,
  ROOT,
  type Term,
  UNITY,
  vanishes,
} from "./terms";

/** `part` equals one of `targets`. Some of those may be no solution after all, as after squaring. */
export interface Undone {
  part: Term;
  targets: Term[];
  /** Any multiple of it may be added to each target. */
  period?: Term;
  /** Complex values solve it too, which are not among the targets. */
  hasComplex?: boolean;
  /** The exponent is a fraction with an odd denominator. */
  hasOddRoot?: boolean;
}

const INVERSES: Partial<Record<FunctionName, FunctionName>> = {
  asin: "sin",
  acos: "cos",
  atan: "tan",
  sinh: "asinh",
  tanh: "atanh",
  asinh: "sinh",
  acosh: "cosh",
  atanh: "tanh",
  exp: "ln",
  ln: "exp",
};

const EXPONENTS: Partial<Record<FunctionName, number>> = { log: 10, log2: 2 };

/** Of the real part; 1 for a term that is not known yet. */
function signOfTerm(work: Work, term: Term): number {
  return term.type === "known" ? signOf(work, centerOf(partsOf(term.value)[0])) : 1;
}

function eitherSign(work: Work, size: Term): Term[] {
  return vanishes(work, size) ? [size] : [negated(work, size), size];
}

function undoCall(work: Work, name: FunctionName, part: Term, target: Term): Undone {
  const turn = join(work, count(2), "*", HALF_TURN);
  const inFirst = (period: Term, angles: Term[]): Undone => {
    const targets = angles.map((angle) => (signOfTerm(work, angle) < 0 ? join(work, angle, "+", period) : angle));
    return { part, targets, period };
  };
  if (name === "tan") return inFirst(HALF_TURN, [applied(work, "atan", target)]);
  if (name === "cos") return inFirst(turn, eitherSign(work, applied(work, "acos", target)));
  if (name === "sin") {
    const angle = applied(work, "asin", target);
    return inFirst(turn, [angle, join(work, HALF_TURN, "-", angle)]);
  }
  if (name === "abs" || name === "cosh")
    return { part, targets: eitherSign(work, name === "abs" ? target : applied(work, "acosh", target)) };
  const [inverse, base] = [INVERSES[name], EXPONENTS[name]];
  if (inverse) return { part, targets: [applied(work, inverse, target)] };
  return { part, targets: [base ? join(work, count(base), "^", target) : join(work, target, "^", count(3))] };
}

/** The principal root, turned by each share of a full turn. */
function complexRoots(work: Work, target: Term, exponent: Term, degree: number): Term[] {
  work.spend(200 * degree);
  const principal = join(work, target, "^", join(work, UNITY, "/", exponent));
  return Array.from({ length: degree }, (_, share) => {
    const turn = fromPolar(work, ONE, ratio(BigInt(2 * share), BigInt(degree), 1));
    return share === 0 ? principal : join(work, principal, "*", known(turn, atom(`e^(${2 * share}πi/${degree})`)));
  });
}

function undoPower(work: Work, part: Term, exponent: Term, target: Term): Undone {
  if (exponent === ROOT) return { part, targets: [join(work, target, "^", count(2))] };
  const value = exponent.type === "known" && exponent.value.type !== "uncertain" ? nominal(exponent.value) : undefined;
  if (!value || !isInteger(value))
    return {
      part,
      targets: [join(work, target, "^", join(work, UNITY, "/", exponent))],
      hasOddRoot: !!value && isRational(value) && value.denominator % 2n === 1n,
    };
  if (value.numerator < 0n)
    return undoPower(
      work,
      part,
      known(negate(work, value), exponent.formula && negatedText(exponent.formula)),
      join(work, UNITY, "/", target),
    );
  if (value.numerator === 2n) return { part, targets: eitherSign(work, join(work, target, "^", ROOT)) };
  if ([part, target].some((term) => hasKnown(term, ({ type }) => type === "complex")))
    return { part, targets: complexRoots(work, target, exponent, Number(value.numerator)) };
  const isNegative = signOfTerm(work, target) < 0;
  const size = join(work, isNegative ? negated(work, target) : target, "^", join(work, UNITY, "/", exponent));
  const isEven = value.numerator % 2n === 0n;
  const targets = isEven ? (isNegative ? [] : eitherSign(work, size)) : [isNegative ? negated(work, size) : size];
  const isOdd = !isEven && target.type !== "known";
  return {
    part,
    targets: isOdd
      ? [size, negated(work, join(work, negated(work, target), "^", join(work, UNITY, "/", exponent)))]
      : targets,
    hasComplex: value.numerator > 2n && !vanishes(work, target),
  };
}

/** As one logarithm, which is exact where the target is a power of the base. */
function undoGrowth(work: Work, base: Term, part: Term, target: Term): Undone {
  const quotient = join(work, applied(work, "ln", target), "/", applied(work, "ln", base));
  if (base.type !== "known" || target.type !== "known") return { part, targets: [quotient] };
  return { part, targets: [known(logarithmTo(work, target.value, base.value), quotient.formula)] };
}

function undoOperation(
  work: Work,
  { operator, left, right }: Term & { type: "operation" },
  isLeft: boolean,
  target: Term,
): Undone {
  const [part, other] = isLeft ? [left, right] : [right, left];
  const only = (value: Term): Undone => ({ part, targets: [value] });
  switch (operator) {
    case "+":
      return only(join(work, target, "-", other));
    case "-":
      return only(isLeft ? join(work, target, "+", other) : join(work, other, "-", target));
    case "*":
      return only(join(work, target, "/", other));
    case "/":
      return only(isLeft ? join(work, target, "*", other) : join(work, other, "/", target));
    case "^":
      return isLeft ? undoPower(work, part, other, target) : undoGrowth(work, other, part, target);
  }
}

/** A factor of zero, an exponent of zero and a base of one leave the unknown no say. A negative base has no logarithm. */
function isReversible(work: Work, { operator, left, right }: Term & { type: "operation" }, isLeft: boolean): boolean {
  const other = isLeft ? right : left;
  if (operator === "+" || operator === "-") return true;
  if (operator !== "^" || isLeft) return !vanishes(work, other);
  return signOfTerm(work, other) > 0 && !vanishes(work, join(work, other, "-", UNITY));
}

/** `undefined` where the unknown stands on both sides of the operation, or the operation has no inverse. */
export function undone(work: Work, term: Term, index: number, target: Term): Undone | undefined {
  const none: Undone = { part: NOUGHT, targets: [] };
  if (term.type === "call") return attempt(() => undoCall(work, term.name, term.operand, target)) ?? none;
  if (term.type !== "operation") return undefined;
  const isLeft = has(term.left, index);
  if ((isLeft && has(term.right, index)) || !isReversible(work, term, isLeft)) return undefined;
  return attempt(() => undoOperation(work, term, isLeft, target)) ?? none;
}

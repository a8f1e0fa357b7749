/** An approximate number remembers how it was made, so that it can be made again with more digits. */
import type Decimal from "decimal.js";
import { type Ball, exactBall, isClearOfZero, magnitudeOf, rounded, unknownBall } from "./ball";
import { digitsOf, type Exact } from "./exact";
import { Failure } from "./failure";
import type { Work } from "./work";

export type Real = Exact | Approximate;

type Operation = (work: Work, precision: number, first: Ball, second: Ball) => Ball;

/** A figure that its source gives rounded. Two are the same only if they are the same object. */
export interface StatedFigure {
  readonly value: Exact;
  /** The power of ten of its last digit. */
  readonly place: number;
  readonly halfUnit: Exact;
}

/** What a number is with each stated figure taken as exact. */
export interface Stated {
  readonly value: Exact;
  /** The power of each figure, where the number is a plain multiple of their product. */
  readonly powers: ReadonlyMap<StatedFigure, number> | undefined;
}

/** What is known exactly about an irrational number. */
export interface Facts {
  /** value × |value|, which makes √2 × √8 exact. */
  signedSquare?: Exact;
  /** ln(value), which makes ln(e²) exact. */
  logarithm?: Real;
  /** The power of π among its factors. */
  pi?: number;
  stated?: Stated;
}

export interface Approximate extends Readonly<Facts> {
  readonly type: "approximate";
  readonly operation: Operation;
  readonly operands: readonly Real[];
  /** The most digits that anything on the way to it spanned. So many can cancel. */
  readonly reach: number;
  /** The stated figures on the way to it, if any. */
  readonly restsOn: readonly StatedFigure[] | undefined;
  /** The best ball so far, and the precision that made it. */
  ball: Ball;
  precision: number;
}

const FIRST_PRECISION = 30;
/** Digits searched, past twice the reach, before a value that stays on a boundary is taken to be on it. */
const SEARCHED_DIGITS = 300;

function reachOf(value: Real): number {
  return value.type === "exact" ? digitsOf(value) : value.reach;
}

function compute(work: Work, operation: Operation, operands: readonly Real[], precision: number): Ball {
  const balls = operands.map((operand) => {
    if (operand.type === "exact") return exactBall(work, operand, precision);
    const { ball } = operand;
    if (operand.precision <= precision) return ball;
    return rounded(ball.middle.toSignificantDigits(precision), ball.error, precision);
  });
  if (balls.some((ball) => ball.error === Infinity)) return unknownBall(work);
  return operation(work, precision, balls[0] as Ball, balls[1] as Ball);
}

function figuresUnder(operands: readonly Real[]): Approximate["restsOn"] {
  let figures: Approximate["restsOn"];
  for (const operand of operands) {
    const own = operand.type === "approximate" ? operand.restsOn : undefined;
    if (own) figures = figures ? [...new Set([...figures, ...own])] : own;
  }
  return figures;
}

export function approximate(work: Work, operation: Operation, operands: Real[], facts?: Facts): Approximate {
  const ball = compute(work, operation, operands, FIRST_PRECISION);
  const reach = Math.max(isClearOfZero(ball) ? Math.abs(magnitudeOf(ball.middle)) : 0, ...operands.map(reachOf));
  const restsOn = figuresUnder(operands);
  return { type: "approximate", operation, operands, reach, restsOn, ball, precision: FIRST_PRECISION, ...facts };
}

/** The same number, as one that operations no longer keep exact. */
export function loosened(work: Work, value: Exact, facts?: Facts): Approximate {
  return approximate(work, (_work, _precision, ball) => ball, [value], facts);
}

/** A number that is known to so many significant digits, and never to more. */
export function knownTo(work: Work, value: Real, digits: number): Approximate {
  const blur: Operation = (_work, _precision, ball) => rounded(ball.middle, ball.error, digits);
  return approximate(work, blur, [value]);
}

export function ballOf(work: Work, value: Real, precision: number = FIRST_PRECISION): Ball {
  if (value.type === "exact") return exactBall(work, value, precision);
  // A sum of a long list is a chain too deep for recursion.
  const pending = [value];
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    const coarse = node.operands.find((operand) => operand.type === "approximate" && operand.precision < precision);
    if (coarse?.type === "approximate") pending.push(coarse);
    else {
      if (node.precision < precision) {
        node.ball = compute(work, node.operation, node.operands, precision);
        node.precision = precision;
      }
      pending.pop();
    }
  }
  return value.ball;
}

export interface Bounds {
  low: Decimal;
  high: Decimal;
  /** More precision will not be tried: the caller must decide. */
  last: boolean;
}

/** Offers ever closer bounds on a value until `decide` gives an answer. */
export function narrow<T>(work: Work, value: Real, digits: number, decide: (bounds: Bounds) => T | undefined): T {
  const ceiling = Math.ceil(digits + SEARCHED_DIGITS + 2 * reachOf(value));
  const start = digits + 5 <= FIRST_PRECISION ? FIRST_PRECISION : digits + 15;
  for (let precision = start; ; precision = Math.min(3 * precision, ceiling)) {
    const { middle, error } = ballOf(work, value, precision);
    const last = precision >= ceiling;
    if (error < Infinity) {
      const Wide = work.decimal(Math.max(precision, middle.precision()) + 10);
      const radius = error === -Infinity ? 0 : `2e${Math.ceil(error)}`;
      const decision = decide({ low: Wide.sub(middle, radius), high: Wide.add(middle, radius), last });
      if (decision !== undefined) return decision;
    }
    if (last) throw new Failure("limit", "No digit of this is certain within the limit of precision");
  }
}

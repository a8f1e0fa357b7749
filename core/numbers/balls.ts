/** Ball arithmetic at one precision, for operations that are whole formulas. */
import type Decimal from "decimal.js";
import {
  addBalls,
  type Ball,
  combine,
  divideBalls,
  exactBall,
  fromScaled,
  magnitudeOf,
  multiplyBalls,
  rounded,
} from "./ball";
import { exponentialBall, logarithmBall, sineBall, squareRootBall, toScaled } from "./ball-functions";
import { PI } from "./exact";
import type { Work } from "./work";

/** A double stands for the decimal that it prints as. */
type Operand = Ball | number;

/** The middle of a ball, as an exact number. */
export function pointAt(middle: Decimal): Ball {
  return { middle, error: -Infinity };
}

export function absoluteBall({ middle, error }: Ball): Ball {
  return { middle: middle.abs(), error };
}

/** log₁₀ of the greatest size that the ball's value can have. */
export function greatestSize({ middle, error }: Ball): number {
  return combine(magnitudeOf(middle), error);
}

/** log₁₀ of the error as a share of the middle. */
export function relativeError({ middle, error }: Ball): number {
  return error === -Infinity ? error : error - magnitudeOf(middle);
}

export function widened(ball: Ball, error: number): Ball {
  return { middle: ball.middle, error: combine(ball.error, error) };
}

/** Whatever is made from a ball that tells nothing tells nothing either. */
export class Balls {
  constructor(
    readonly work: Work,
    readonly precision: number,
  ) {}

  of(value: Operand): Ball {
    return typeof value === "number" ? pointAt(new (this.work.decimal(this.precision))(value)) : value;
  }

  #apply(operation: typeof addBalls, first: Operand, second: Operand = first): Ball {
    const [a, b] = [this.of(first), this.of(second)];
    return [a, b].find(({ error }) => error === Infinity) ?? operation(this.work, this.precision, a, b);
  }

  add(a: Operand, b: Operand): Ball {
    return this.#apply(addBalls, a, b);
  }

  subtract(a: Operand, b: Operand): Ball {
    const { middle, error } = this.of(b);
    return this.add(a, { middle: middle.negated(), error });
  }

  multiply(a: Operand, b: Operand): Ball {
    return this.#apply(multiplyBalls, a, b);
  }

  divide(a: Operand, b: Operand): Ball {
    return this.#apply(divideBalls, a, b);
  }

  squareRoot(x: Ball): Ball {
    return this.#apply(squareRootBall, x);
  }

  exponential(x: Ball): Ball {
    return this.#apply(exponentialBall, x);
  }

  logarithm(x: Ball): Ball {
    return this.#apply(logarithmBall, x);
  }

  sine(x: Ball): Ball {
    return this.#apply(sineBall, x);
  }

  timesPi(x: Operand): Ball {
    return this.multiply(x, exactBall(this.work, PI, this.precision));
  }

  /** The middle in fixed point, with as many places as the precision has digits. */
  toFixed({ middle }: Ball): bigint {
    return toScaled(this.work, middle, this.precision);
  }

  fromFixed(value: bigint, error: number): Ball {
    return rounded(fromScaled(this.work, value, -this.precision, this.precision), error, this.precision);
  }
}

/** A function of one quantity, looked at along an interval. */
import type { Context } from "../evaluate/context";
import { call } from "../evaluate/machine";
import { finished } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { type Exact, ratio } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { addReals, compareReals, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { collapsed } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Product } from "../units/product";

/** A place along the interval, from 0 to 1, and the function's value there if it has a real one. */
export interface Sample {
  share: Exact;
  y: Real | undefined;
}

export function halfway({ share: a }: Sample, { share: b }: Sample): Exact {
  return ratio(a.numerator * b.denominator + b.numerator * a.denominator, 2n * a.denominator * b.denominator);
}

export class Sampler {
  readonly xUnit: Product;
  readonly low: Real;
  readonly width: Real;
  /** The first value, whose unit all others take. */
  first: Quantity | undefined;
  /** Some value had an uncertainty, which the samples leave out. */
  wasUncertain = false;
  #failure: Failure | undefined;

  constructor(
    readonly context: Context,
    readonly f: Value,
    range: Value,
  ) {
    const { magnitude, unit } = expectType(range, "quantity");
    if (magnitude.type !== "interval" || compareReals(context.work, magnitude.low, magnitude.high) >= 0) {
      throw new Failure("domain", "The second argument must be an interval, such as 0..3 s");
    }
    if (f.type !== "builtin") expectType(f, "closure");
    this.xUnit = unit;
    this.low = magnitude.low;
    this.width = subtractReals(context.work, magnitude.high, magnitude.low);
  }

  x(share: Real): Real {
    return addReals(this.context.work, this.low, multiplyReals(this.context.work, this.width, share));
  }

  y(x: Real): Real | undefined {
    const { context } = this;
    return context.work.quietly(() => {
      try {
        const value = expectType(finished(context, call(context, this.f, quantity(x, this.xUnit))), "quantity");
        this.first ??= value;
        const magnitude = collapsed(context.work, aligned(context, this.first, value, "join").magnitude);
        this.wasUncertain ||= magnitude.type === "uncertain";
        return magnitude.type === "complex" ? undefined : centerOf(magnitude);
      } catch (error) {
        if (!(error instanceof Failure) || error.code !== "domain") throw error;
        this.#failure = error;
        return undefined;
      }
    });
  }

  at(share: Exact): Sample {
    return { share, y: this.y(this.x(share)) };
  }

  sizeOf({ y }: Sample): number {
    return y ? Math.abs(toDouble(this.context.work, y)) : Infinity;
  }

  /** NaN where the function has no real value. */
  signOf({ y }: Sample): number {
    return y ? signOf(this.context.work, y) : Number.NaN;
  }

  /** Fails where the function has no real value at any of the places. */
  evenly(steps: number): Sample[] {
    const samples = Array.from({ length: steps + 1 }, (_, index) => this.at(ratio(BigInt(index), BigInt(steps))));
    if (samples.some(({ y }) => y)) return samples;
    throw this.#failure ?? new Failure("domain", "The function has no real value in this interval");
  }
}

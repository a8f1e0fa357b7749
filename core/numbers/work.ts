import Decimal from "decimal.js";
import { LIMITS, pastLimit } from "./limits";
import type { Source } from "./uncertain";

/** Something that arithmetic had to assume. The session turns each into a note. */
export type Caution =
  | "taken-as-zero"
  | "lost-digits"
  | "rough-uncertainty"
  | "nonlinear"
  | "vanished-uncertainty"
  | "correlated-constants"
  | "principal-root"
  | "fewer-digits"
  | "stated-digits"
  | "unfounded-digits"
  | "close-comparison";

/** The context of all arithmetic in one calculator: its budget, its cautions and its caches. */
export class Work {
  remaining: number = LIMITS.work;
  cautions: Caution[] = [];
  /** The sources of uncertainty that this line has made. */
  sources = 0;
  /** While a function is being sampled: the sources that its earlier calls made. */
  repeated: Map<string, Source> | undefined;
  /** π and ln 10 in fixed point, at a few lengths. */
  readonly constants = new Map<string, { places: number; value: bigint }>();
  #decimal: Decimal.Constructor | undefined;

  restart(budget: number = LIMITS.work): void {
    this.remaining = budget;
    this.sources = 0;
    this.cautions = [];
  }

  /** Call it before the work is done, so that a step too large is never begun. */
  spend(microseconds: number): void {
    this.remaining -= microseconds;
    if (!(this.remaining >= 0)) throw pastLimit("work");
  }

  caution(caution: Caution): void {
    if (!this.cautions.includes(caution)) this.cautions.push(caution);
  }

  /** Runs a side calculation whose cautions do not concern the answer. */
  quietly<T>(action: () => T): T {
    const cautions = this.cautions;
    this.cautions = [];
    try {
      return action();
    } finally {
      this.cautions = cautions;
    }
  }

  /** decimal.js at this precision, until the next call. */
  decimal(precision: number): Decimal.Constructor {
    this.#decimal ??= Decimal.clone({ defaults: true });
    (this.#decimal as { precision: number }).precision = precision;
    return this.#decimal;
  }
}

/**
 * The parts of the core that an everyday line does not need. The package has them from the start. The page's worker
 * fetches them later, and a line that asks for them before that throws `NotLoaded`, to be tried again.
 */
import type { Repair } from "../numbers/failure";
import type { Scalar } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import type { CompiledCatalogue, ConstantRecord } from "../registry/records";
import type { BinaryOperator } from "../syntax/tree";
import type { Product } from "../units/product";
import type { Context } from "./context";
import type { Builtin, Quantity, RecordValue, Value } from "./value";
import type { Zone } from "./zones";

/** What the evaluator asks of them. */
export interface LateEvaluation {
  builtins: ReadonlyMap<string, Builtin>;
  /** Their atomic weights. */
  elements: readonly ConstantRecord[];
  gammaOf(work: Work, x: Scalar): Scalar;
  /** Crosses dimensions by a law of physics or a property of a substance. */
  convertByLaw(context: Context, from: Quantity, to: Product): Quantity | undefined;
  /** For a conversion that lacks a substance: what to say of that, and some substances to try. */
  wayOut(context: Context, from: Quantity, to: Product): { hint: string; repairs: Repair[] } | undefined;
  zoneOfPlace(context: Context, name: string): Zone | undefined;
  /** For `@`, and for an operand that is a record, `∞` or an interval that is no number. */
  operateOnRare(context: Context, operator: BinaryOperator, left: Value, right: Value): Value | undefined;
  warnOfMatrices(context: Context, operator: BinaryOperator, left: Value, right: Value): void;
  /** A record's field, or a fit's prediction. */
  lookInto(context: Context, record: RecordValue, operands: Value[]): Value;
}

/** No answer may be made of this: whatever catches errors must let it pass. */
export class NotLoaded extends Error {}

/** The built-in functions. The names of the late ones are known from the start, so that a line is read the same. */
export class Builtins {
  constructor(
    readonly early: ReadonlyMap<string, Builtin>,
    readonly names: Pick<CompiledCatalogue, "lateArities" | "lateWords">,
    readonly late: () => LateEvaluation,
  ) {}

  has(name: string): boolean {
    return this.early.has(name) || Object.hasOwn(this.names.lateArities, name);
  }

  get(name: string): Builtin | undefined {
    return this.early.get(name) ?? (this.has(name) ? this.late().builtins.get(name) : undefined);
  }

  /** Whether it is a function only before a bracket. The other methods but `keys` leave those out. */
  isWord(name: string): boolean {
    return this.names.lateWords.includes(name);
  }

  ofWord(name: string): Builtin | undefined {
    return this.isWord(name) ? this.late().builtins.get(name) : undefined;
  }

  arityOf(name: string): number | undefined {
    return this.has(name) ? (this.early.get(name)?.most ?? this.names.lateArities[name] ?? Infinity) : undefined;
  }

  keys(): string[] {
    return [...this.early.keys(), ...Object.keys(this.names.lateArities), ...this.names.lateWords];
  }
}

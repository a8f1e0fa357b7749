import type * as ZonedDateTime from "temporal-polyfill/fns/ZonedDateTime";
import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import type { Scalar } from "../numbers/scalar";
import type { RealValued } from "../numbers/tower";
import type { ConstantRecord } from "../registry/records";
import type { Remark } from "../syntax/choices";
import type { Node, Parameter } from "../syntax/tree";
import { type Product, UNITLESS } from "../units/product";
import type { Unit } from "../units/unit";
import type { Context, Environment } from "./context";

/** How a conversion asked for a quantity to be written. Arithmetic drops it. */
export interface Display {
  digits?: number;
  decimals?: number;
  notation?: "scientific" | "engineering" | "fixed";
  radix?: 2 | 8 | 10 | 16;
  fraction?: boolean;
  polar?: boolean;
  mixed?: Unit[];
  /** The number written out, as in Roman numerals. A time on a clock `hasUnit` in its text. */
  spelled?: { text: string; exact: boolean; hasUnit?: boolean };
}

/** What a quantity is, where its unit does not say. nature.ts carries it through operations and calls. */
export interface Nature {
  readonly substance?: ConstantRecord;
  /** Of computed kelvins. */
  readonly thermal?: "absolute" | "difference" | "either";
  /** A rate that is in radians (`angular`), most likely is (an unscaled `root`, as of k/m), or may be. */
  readonly rotation?: "angular" | "root" | "either";
}

export interface Quantity extends Nature {
  readonly type: "quantity";
  readonly magnitude: Scalar;
  readonly unit: Product;
  /**
   * `phrase`: unit names with no number, which stay as typed. `product`: the unit may still take a simpler name.
   * `target`: the unit was asked for. `substance`: the density that a substance's name stands for.
   */
  readonly origin: "phrase" | "product" | "target" | "substance" | undefined;
  readonly display?: Display;
  /** The parts of `1 month 3 days`, which a date adds one by one. */
  readonly parts?: readonly Quantity[];
  /** What was assumed to add the parts up, which a date does not need. */
  readonly remarksOnSum?: readonly Remark[];
}

export interface List {
  readonly type: "list";
  readonly items: readonly Value[];
}

export interface DateValue {
  readonly type: "date";
  /** A date without a time is kept as its midnight in UTC. */
  readonly date: ZonedDateTime.Record;
  readonly hasTime: boolean;
  /** It was given as a time of day alone, and today was assumed. */
  readonly isDayless?: boolean;
  /** Its seconds are only those of the present moment, so they are not shown. */
  readonly isToTheMinute?: boolean;
}

/** An interval of dates, or one that lacks an end. Other intervals are numbers. */
export interface Stretch {
  readonly type: "stretch";
  readonly from?: Quantity | DateValue;
  readonly to?: Quantity | DateValue;
  /** That of `-∞..∞ m`, which has no end to carry it. */
  readonly unit?: Product;
}

/** `∞`, times a quantity that gives its sign and its unit. It can only end an interval. */
export interface Endless {
  readonly type: "infinity";
  readonly way: Quantity;
}

/** The readings that a line was fitted to. */
export interface Points {
  readonly xs: readonly Quantity[];
  readonly ys: readonly Quantity[];
}

export interface RecordValue {
  readonly type: "record";
  readonly fields: ReadonlyMap<string, Value>;
  /** Only on a fit. */
  readonly points?: Points;
  /** Its fields are lists of one length, to be drawn side by side. */
  readonly isTable?: boolean;
}

export interface Closure {
  readonly type: "closure";
  readonly name: string;
  readonly parameters: readonly Parameter[];
  readonly result?: Parameter["kind"];
  readonly body: Node;
  readonly environment: Environment;
  /** How it is shown: its signature, or a lambda's source. */
  readonly text: string;
}

export interface Builtin {
  readonly type: "builtin";
  readonly name: string;
  readonly aliases: readonly string[];
  /** `round(x, places?)`, `max(values...)` */
  readonly signature: string;
  readonly summary: string;
  readonly example: readonly [input: string, answer: string];
  readonly fewest: number;
  readonly most: number;
  /** See `asWord`. */
  readonly isWord?: boolean;
  /** It records its own steps of the working. */
  readonly isTraced?: boolean;
  readonly body: (context: Context, ...operands: Value[]) => Value;
}

export interface PlotAxis {
  readonly name: string;
  readonly unit: Product;
  readonly isLogarithmic: boolean;
}

/** Its numbers are in the units of the axes. The curves of one plot have the same `xs`. */
export interface Series {
  readonly name: string;
  readonly style: "line" | "points";
  readonly xs: readonly RealValued[];
  readonly ys: readonly (RealValued | undefined)[];
}

export interface PlotValue {
  readonly type: "plot";
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly series: readonly Series[];
}

export type Value =
  | Quantity
  | List
  | DateValue
  | Stretch
  | Endless
  | RecordValue
  | Closure
  | Builtin
  | PlotValue
  | { readonly type: "boolean"; readonly truth: boolean }
  | { readonly type: "string"; readonly text: string };

export function quantity(magnitude: Scalar, unit: Product = UNITLESS, origin?: Quantity["origin"]): Quantity {
  return { type: "quantity", magnitude, unit, origin };
}

export function boolean(truth: boolean): Value {
  return { type: "boolean", truth };
}

export function string(text: string): Value {
  if (text.length > LIMITS.items && [...text].length > LIMITS.items) throw pastLimit("items");
  return { type: "string", text };
}

export function list(items: readonly Value[]): List {
  if (items.length > LIMITS.items) throw pastLimit("items");
  return { type: "list", items };
}

export const TYPE_NAMES: Record<Value["type"], string> = {
  quantity: "a number",
  list: "a list",
  date: "a date",
  stretch: "an interval of dates, or one without an end",
  infinity: "∞",
  record: "a record",
  closure: "a function",
  builtin: "a function",
  plot: "a plot",
  boolean: "true or false",
  string: "a string",
};

export function expectType<Type extends Value["type"]>(value: Value, type: Type): Extract<Value, { type: Type }> {
  if (value.type !== type)
    throw new Failure("domain", `Expected ${TYPE_NAMES[type]}, but got ${TYPE_NAMES[value.type]}`);
  return value as Extract<Value, { type: Type }>;
}

export function isFunction(value: Value): value is Closure | Builtin {
  return value.type === "closure" || value.type === "builtin";
}

export function isMatrix(value: Value): boolean {
  return value.type === "list" && value.items[0]?.type === "list";
}

/** Applies an action to a value, or to each item of a list and each field of a record, at any depth. */
export function eachItem(context: Context, value: Value, action: (item: Value) => Value): Value {
  if (value.type === "record") {
    context.work.spend(value.fields.size);
    return {
      ...value,
      fields: new Map([...value.fields].map(([key, item]) => [key, eachItem(context, item, action)])),
    };
  }
  if (value.type !== "list") return action(value);
  context.work.spend(1 + value.items.length / 2);
  return list(value.items.map((item) => eachItem(context, item, action)));
}

import type { Options } from "../contract";
import type { Repair } from "../numbers/failure";
import type { Work } from "../numbers/work";
import type { Lexicon } from "../registry/lexicon";
import type { Registry } from "../registry/registry";
import type { Remark } from "../syntax/choices";
import type { BinaryNode, Node, Statement } from "../syntax/tree";
import type { Builtins, LateEvaluation } from "./late";
import type { Access } from "./scope";
import type { Quantity, Value } from "./value";

/** Where a piece of syntax is evaluated. */
export interface Environment {
  readonly parameters?: ReadonlyMap<string, Value>;
  readonly outer?: Environment;
  /** Of the dialect that the syntax was written in. */
  readonly lexicon: Lexicon;
  /** The line that the syntax came from, which alone its spans point into. */
  readonly line: Pick<Statement, "names">;
  /** That line's text. */
  readonly input: string;
}

/** One thing that the evaluator did, for showing the working. */
export type TraceEntry =
  | { type: "operation"; operator: string; operands: Value[]; result: Value }
  | { type: "call"; name: string; operands: Value[]; result: Value }
  | { type: "formula"; title: string; name: string; text: string; result: Value }
  /** `link` is a factor that comes from elsewhere than the units' sizes: a density, a rate, 2π. */
  | { type: "conversion"; from: Quantity; result: Quantity; link?: Link };

export interface Link {
  title: string;
  above: Quantity;
  below: Quantity;
}

export interface SideBySide {
  left: Quantity;
  right: Quantity;
  result: Quantity;
}

export interface Evaluation {
  statement: Statement;
  value: Value;
  context: Context;
}

/** What the evaluation of one line shares. */
export interface Context {
  readonly work: Work;
  readonly registry: Registry;
  readonly builtins: Builtins;
  readonly late: () => LateEvaluation;
  readonly options: Options;
  readonly scope: Access;
  /** That of the line itself. */
  readonly environment: Environment;
  readonly notes: Remark[];
  /** The quantities with units that stand side by side in the line, for the tests of its sense. */
  pairs: Map<BinaryNode, SideBySide> | undefined;
  /** The name of what is being defined, for a source of uncertainty. */
  label: string | undefined;
  trace: TraceEntry[] | undefined;
  /** The node whose operands are being combined, and where it stands. */
  site: Node | undefined;
  siteEnvironment: Environment;
  /** Calls of the user's functions under way. */
  depth: number;
}

const MOST_NOTES = 20;
export const MOST_STEPS = 200;

/** Plain notes never crowd out a warning. */
export function remark({ notes }: Context, added: Remark): void {
  const isFull = notes.length >= (added.weight ? 2 : 1) * MOST_NOTES;
  if (!isFull && !notes.some(({ message }) => message === added.message)) notes.push(added);
}

/** A remark on the operation at hand. Within a function from another line it has no place in this one. */
function remarkHere(context: Context, message: string, weight: Remark["weight"], repairs?: Repair[]): void {
  const isOwn = context.siteEnvironment.line === context.environment.line;
  remark(context, isOwn ? { message, weight, span: context.site?.span, repairs } : { message, weight });
}

/** States an assumption. */
export function note(context: Context, message: string, repairs?: Repair[]): void {
  if (repairs) remarkHere(context, message, undefined, repairs);
  else remark(context, { message });
}

/** Says that the answer may well not be what was meant. */
export function warn(context: Context, message: string, repairs?: Repair[]): void {
  remarkHere(context, message, "warning", repairs);
}

/** A warning that another reading of the line may lift. */
export function doubt(context: Context, message: string, repairs?: Repair[]): void {
  remarkHere(context, message, "doubt", repairs);
}

/** States an assumption that joins what does not quite fit, so that a reading without it is looked for. */
export function noteBridge(context: Context, message: string): void {
  remarkHere(context, message, "bridge");
}

/** One entry past the most is kept, to show that there were more. */
export function record(context: Context, entry: TraceEntry): void {
  if (context.trace && context.trace.length <= MOST_STEPS) context.trace.push(entry);
}

/** Runs work that is no step of its own. */
export function untraced<T>(context: Context, action: () => T): T {
  const { trace } = context;
  context.trace = undefined;
  try {
    return action();
  } finally {
    context.trace = trace;
  }
}

/** An operand of the operation at hand, for a repair to point at. */
export function operandAt(context: Context, side: "left" | "right"): Node | undefined {
  return context.site?.type === "binary" ? context.site[side] : undefined;
}

export function textAt(context: Context, node: Node): string {
  return context.siteEnvironment.input.slice(...node.span);
}

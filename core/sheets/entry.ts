/** What a line of a sheet came to, and what a line may know of the others. */
import type { SheetLine, Span } from "../contract";
import type { Access, Binding, Scope } from "../evaluate/scope";
import type { Value } from "../evaluate/value";
import type { LineRequest, Session } from "../session/session";
import { CURRENCY_MARK } from "../units/dimension";
import { identifierOf, type WordedNames } from "./worded-names";

export const PROSE: SheetLine = { type: "comment", role: "prose" };

/** What was handed to the calculator for a line. */
export interface Source {
  /** The line without its labels, and with every name as one word. */
  input: string;
  /** Where that stands in the line. */
  span: Span;
  /** What its totals and references stand for. */
  borrowed: readonly Binding[];
}

export interface Entry {
  line: SheetLine;
  access?: Access;
  source?: Source;
  /** The names of several words that it defines. */
  worded?: readonly string[];
  /** The mark that was taken as that of a list. */
  bullet?: string;
  /** It is prose with a number, which a total may have been meant to count. */
  hasAmount?: boolean;
  /** It has a `total` or a `subtotal`, or else an `average` or a `count`. */
  aggregate?: "total" | "subtotal" | "other";
  /** The values of the names that it read, and of those that it only adds up, converts or repeats. */
  operands?: readonly Value[];
  summands?: readonly Value[];
  /** For a table's header: the names of its columns, and the lines of its rows. */
  columns?: readonly string[];
  rows?: readonly SheetLine[];
}

/** The sheet as it is being run. The line at hand has the index `entries.length`. */
export interface Run {
  readonly session: Session;
  readonly request: LineRequest;
  readonly texts: readonly string[];
  readonly entries: readonly Entry[];
  readonly scope: Scope;
  readonly names: WordedNames;
}

/** Asks something of the other lines. The line is computed again once the answer has other items. */
export type Consult = <Items extends readonly unknown[]>(question: (run: Run) => Items) => Items;

/** The line at hand. */
export interface Place {
  readonly run: Run;
  /** Records every name that any reading of the line looked for. */
  readonly access: Access;
  readonly consult: Consult;
}

/** The name that these words define. One that a line above has defined keeps its letter case. */
export function identifierFor({ consult }: Place, words: string): string {
  const [known] = consult(({ names }) => [names.wordsOf(words)] as const);
  return identifierOf(known ?? words);
}

export function answerOf({ access }: Entry): Binding | undefined {
  return access?.writes.find(({ name }) => name === "ans");
}

export function hasError({ line }: Entry): boolean {
  return line.type === "statement" && !line.result.ok;
}

export function isMoney(value: Value): boolean {
  return value.type === "quantity" && value.unit.dimension.key.includes(CURRENCY_MARK);
}

/** What the stages of reading a line leave for the decision on it: the forks that they met, and their remarks. */
import type { Span } from "../contract";
import type { Edit, Repair } from "../numbers/failure";
import type { Unit } from "../units/unit";

/** A note whose repairs have not been tried yet. */
export interface Remark {
  message: string;
  /**
   * `warning`: the answer may not be what was meant, however the line is read. `doubt`: a warning that another reading
   * may lift. `bridge`: a plain note, but a reading that needs none is better.
   */
  weight?: "warning" | "doubt" | "bridge";
  span?: Span;
  repairs?: Repair[];
}

/** One way through a fork. */
export interface Reading {
  /** Completes “… was read as”. */
  means: string;
  /** Make the line say this and nothing else. */
  edits: Edit[];
  /** It is too far from what was typed to be taken, unless the line has a conversion to check it. */
  isRemote?: boolean;
  /** It is never taken, only offered as a fix. */
  isOffer?: boolean;
  /** It means to take a name for a variable of the user's. */
  usesVariables?: boolean;
}

export interface Choice {
  span: Span;
  /**
   * How the reading taken stands to the others. `usual`: they are tried only after a failure or a doubt. `even`: one
   * that makes as much sense earns a warning. `unlikely`: one that makes as much sense is taken.
   */
  odds: "usual" | "even" | "unlikely";
  taken: Reading;
  others: Reading[];
  /** Choices with one key go the same way. */
  key?: string;
  /** That only one reading gives a known kind of quantity is too little to go by, as between kN and kn. */
  isBlind?: boolean;
  /** The unit that was taken. An answer in it confirms nothing, so the others stay open even if they fail. */
  unit?: Unit;
  /** The others earn a warning even if they fail. */
  staysOpen?: boolean;
  /** It is open only while the line gives no known kind of quantity. */
  endsWithKind?: boolean;
  /** Said where the reading taken stands. */
  note?: string;
}

const LONGEST_QUOTE = 80;

export function reading(means: string, ...edits: Edit[]): Reading {
  return { means: shortened(means), edits };
}

export function insertion(at: number, text: string): Edit {
  return { span: [at, at], text };
}

export function brackets([from, to]: Span): Edit[] {
  return [insertion(from, "("), insertion(to, ")")];
}

export function isWarning({ weight }: Remark): boolean {
  return weight === "warning" || weight === "doubt";
}

/** A stretch of the line, as a message quotes it. */
export function shortened(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 20)}…${text.slice(-19)}` : text;
}

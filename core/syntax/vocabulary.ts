import type { Conventions } from "../locale/conventions";
import type { Unit } from "../units/unit";
import type { Choice, Remark } from "./choices";

/** What the lexer and the parser need to know about names. */
export interface Vocabulary {
  readonly conventions: Conventions;
  /** The unit of this spelling, even where a variable shares it. */
  unitOf(name: string): Unit | undefined;
  /** Its meaning as typed, then those that it can have among mixed units. */
  mixedUnitsOf(name: string): Unit[];
  isVariable(name: string): boolean;
  holdsDate(name: string): boolean;
  /** A count is `five`, and no `dozen` or `million`. The value of a fraction such as `half` is not a number. */
  numberWordOf(name: string): { value: number; isCount: boolean } | undefined;
  /** It has a meaning of any sort that is not a guess. */
  isKnown(name: string): boolean;
  /** The most arguments that a function of this name takes. */
  arityOf(name: string): number | undefined;
  startsPhrase(word: string): boolean;
  isPhrase(text: string): boolean;
  /** From 1 to 12, for a month's name or abbreviation. */
  monthOf(word: string): number | undefined;
}

/** The state that the stages of reading one statement share. */
export interface Reader {
  readonly input: string;
  readonly vocabulary: Vocabulary;
  readonly notes: Remark[];
  readonly choices: Choice[];
}

export function readerOf(input: string, vocabulary: Vocabulary): Reader {
  return { input, vocabulary, notes: [], choices: [] };
}

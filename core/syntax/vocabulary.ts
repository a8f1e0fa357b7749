import type { Span } from "../contract";
import type { Conventions } from "../locale/conventions";
import type { Unit } from "../units/unit";
import type { Choice, Remark } from "./choices";
import type { Token } from "./tokens";
import type { Head } from "./tree";

/** What the lexer and the parser need to know about names. */
export interface Vocabulary {
  readonly conventions: Conventions;
  /** The unit of this spelling, even where a variable shares it. */
  unitOf(name: string): Unit | undefined;
  /** Its meaning as typed, then those that it can have among mixed units. */
  mixedUnitsOf(name: string): Unit[];
  isVariable(name: string): boolean;
  holdsDate(name: string): boolean;
  holdsRecord(name: string): boolean;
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
  /** Puts the phrases of a statement's body into plain syntax, if it has any. */
  rephrase?: (tokens: Token[], head: Head) => Token[] | undefined;
  /** It had some. A guess is a word that was taken as misspelled, or as a thing that is counted. */
  phrased?: "understood" | "guessed";
  /** The words that they took. An edit of the text across these would not mean what a fork intends. */
  rewritten?: Span[];
}

export function readerOf<Names extends Vocabulary>(input: string, vocabulary: Names): Reader & { vocabulary: Names } {
  return { input, vocabulary, notes: [], choices: [], rephrase: undefined, phrased: undefined };
}

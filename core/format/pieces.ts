/** An answer after rounding and before a locale: one list of pieces is written as text, as plain text and as LaTeX. */
import type { Options, Part } from "../contract";
import type { Digits } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import type { Lexicon } from "../registry/lexicon";
import type { Product, Term } from "../units/product";
import type { Unit } from "../units/unit";

export interface NumberPiece {
  type: "number";
  digits: Digits;
  /** The digits are shown divided by this power of ten. */
  power: number;
  /** Zeros are added down to this power of ten. */
  place: number | undefined;
  /** The power is written elsewhere, once for a value and its uncertainty. */
  sharesPower?: boolean;
}

export type Piece =
  | NumberPiece
  | { type: "power"; power: number }
  /** With the space before it. `amount` chooses between singular and plural. */
  | { type: "unit"; unit: Product; amount: NumberPiece | undefined }
  | { type: "money"; amount: NumberPiece; currency: Unit }
  | { type: "separator" }
  /** `per` holds the units that the text divides a price by. */
  | { type: "text"; tag: Part["tag"]; text: string; plain?: string; per?: readonly Term[] };

export interface Formatter {
  work: Work;
  /** Of the reader's locale. */
  lexicon: Lexicon;
  options: Options;
}

export interface Written {
  pieces: Piece[];
  exact: boolean;
}

export function operator(text: string): Piece {
  return { type: "text", tag: "operator", text };
}

export function words(text: string, plain?: string): Piece {
  return { type: "text", tag: "text", text, plain };
}

export function bracketed(pieces: Piece[]): Piece[] {
  return [operator("("), ...pieces, operator(")")];
}

import type { Span } from "../contract";

/** digits × 10^exponent, with the digits as typed: "1.50" is "150" and -2. */
export interface Numeral {
  digits: string;
  exponent: number;
  /** Written with no decimal separator and no power of ten. */
  isWhole: boolean;
  /** The digits in brackets in 9.81(2). */
  uncertainty?: string;
}

export interface TimeOfDay {
  hour: number;
  minute: number;
  second: number;
  /** The digits after the seconds' decimal separator. */
  fraction: string;
}

/** A date, a time of day, or both. */
export interface Moment {
  day?: { year: number; month: number; day: number };
  time?: TimeOfDay;
  offset?: string;
  zone?: string;
}

interface Located {
  /** With look-alikes folded. Every operator has one spelling here, whichever was typed. */
  text: string;
  from: number;
  to: number;
  /** White space stands before it. */
  spaced: boolean;
}

export type Token = Located &
  (
    | { type: "number"; numeral: Numeral }
    | { type: "moment"; moment: Moment }
    /** 1:30 or 1:30:00 */
    | { type: "clock"; numerals: Numeral[] }
    | { type: "name"; dotted?: boolean; isSettled?: boolean }
    /** `vulgar` is ½, as "1/2"; `superscript` is ⁻², as "-2". */
    | { type: "operator" | "string" | "vulgar" | "superscript" | "comment" | "end" }
  );

export function spanOf(token: Token): Span {
  return [token.from, token.to];
}

/** A token that stands in another's place. */
export function retyped(token: Token, type: "operator" | "name" | "superscript", text: string): Token {
  return { type, text, from: token.from, to: token.to, spaced: token.spaced };
}

export function wholeNumeral(digits: string): Numeral {
  return { digits, exponent: 0, isWhole: true };
}

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.type === "operator" && token.text === text;
}

export function isWord(token: Token | undefined, ...words: string[]): boolean {
  return token?.type === "name" && words.includes(token.text.toLowerCase());
}

export function isWhole(token: Token | undefined): token is Token & { type: "number" } {
  return token?.type === "number" && token.numeral.isWhole;
}

export function isAmount(token: Token | undefined): boolean {
  return token?.type === "number" || token?.type === "vulgar";
}

const CLOSERS = new Set([")", "]", "}", "!"]);

export function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && token.type !== "end" && (token.type !== "operator" || CLOSERS.has(token.text));
}

const OPENERS = new Set(["(", "[", "{", "√", "∛", "square", "cubic"]);

export function startsOperand(token: Token | undefined): boolean {
  if (token === undefined || token.type === "end" || token.type === "superscript") return false;
  return token.type !== "operator" || OPENERS.has(token.text);
}

/** A token that was not typed, and so takes no room. */
export function implied(at: number, type: "operator" | "name", text: string): Token {
  return { type, text, from: at, to: at, spaced: true };
}

export function bracketed(tokens: Token[]): Token[] {
  const from = tokens.reduce((least, token) => Math.min(least, token.from), Infinity);
  const to = tokens.reduce((most, token) => Math.max(most, token.to), 0);
  return [implied(from, "operator", "("), ...tokens, implied(to, "operator", ")")];
}

/** Near enough to tell sizes apart. */
export function roughValue({ digits, exponent }: Numeral): number {
  return Number(`${digits}e${exponent}`);
}

/** 1 for an opening bracket, -1 for a closing one. */
export function depthChange(token: Token | undefined): number {
  if (token?.type !== "operator") return 0;
  return "([{".includes(token.text) ? 1 : ")]}".includes(token.text) ? -1 : 0;
}

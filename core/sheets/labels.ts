/** Where a line's labels end and start: before a colon, or as words before and after one whole expression. */
import type { Span } from "../contract";
import { monthNumber } from "../locale/months";
import type { Place } from "./entry";
import {
  ADJUSTMENTS,
  isCurrency,
  isFunctionWord,
  isUnitWord,
  LINKS,
  looksOwn,
  NOUNS,
  type Objection,
  objectionAfter,
  objectionBefore,
  PREPOSITIONS,
} from "./label-words";

/** A longer run of words is no label. */
const MOST_WORDS = 30;

const COLON = /(?<!\d):(?!\/\/\w)|:(?![\d/])|：/g;
const FUNCTION_HEAD = /^\s*[\p{L}_][\p{L}\d_]*[([]/u;

/** A colon with a space before it divides an amount or a name, as in `120 € : 4`. French puts one after any label. */
function isDividend(place: Place, words: string): boolean {
  const isAmount = /^\s*\d|[\p{Sc}<>?*+]/u.test(words);
  return /\s$/.test(words) && (isAmount || looksOwn(place, words.trim()));
}

/** Where the line goes on after its last `Label:`. */
export function afterColon(place: Place, code: string, from: number): number | undefined {
  const text = code.slice(from).split("=", 1)[0] ?? "";
  if (FUNCTION_HEAD.test(text) && code.includes("=")) return undefined;
  const isLabel = (label: string): boolean =>
    /[\p{L}\p{Extended_Pictographic}]/u.test(label) &&
    label.split(/[([{]/).length <= label.split(/[)\]}]/).length &&
    !isDividend(place, label.slice(label.lastIndexOf(":") + 1));
  const colon = [...text.matchAll(COLON)].slice(0, 8).findLast(({ index }) => isLabel(text.slice(0, index)));
  return colon && from + colon.index + 1;
}

interface Chunk {
  text: string;
  from: number;
  to: number;
}

const WORDS = /^[("'“‘„]*\p{L}[\p{L}\p{M}\d'’&./-]*[)"'”’“,.;!?…]*$/u;
const ORNAMENT =
  /^(?:[\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\p{Variation_Selector}\p{Join_Control}]+|&|—|…|\.{3,}|"+)$/u;
const AMOUNT = /^[-−+~≈]?[(√]*(?:[A-Z]{0,3}\p{Sc}|\.?[\d¼-¾⅐-⅞])|^[\p{L}_][\p{L}\d_]*\(/u;

function chunksOf(code: string, from: number): Chunk[] {
  return [...code.slice(from).matchAll(/\S+/g)].map(({ 0: text, index }) => ({
    text,
    from: from + index,
    to: from + index + text.length,
  }));
}

function isWordy({ text }: Chunk): boolean {
  return WORDS.test(text) || ORNAMENT.test(text);
}

function wordsOf(chunks: Chunk[]): string[] {
  return chunks
    .flatMap(({ text }) => text.match(/[\p{L}\p{M}\d]+(?:['’]\p{L}+)?/gu) ?? [])
    .map((word) => word.replace(/^.*n['’]t$/, "not"));
}

/** `EUR 50`, `May 5` and `sqrt 16` start with a word. */
function startsExpression(place: Place, { text }: Chunk, next: Chunk): boolean {
  const { session, names } = place.run;
  if (!/^[\d(.]/.test(next.text)) return false;
  const isFunction = session.late().builtins.has(text) && !NOUNS.has(text);
  return isFunction || (text.length < 4 && isCurrency(place, text)) || !!monthNumber(text, names.lexicon.conventions);
}

function isReference(chunks: Chunk[], index: number): boolean {
  const [word, next = ""] = chunks.slice(index, index + 2).map(({ text }) => text);
  const operator =
    word === "line" && /^\d+$/.test(next) ? (chunks[index + 2]?.text ?? "") : word === "prev" ? next : "";
  return /^[-+*/×x]$/.test(operator);
}

export interface Leading {
  /** Where the words end, and where the expression starts. */
  span: Span;
  objection?: Objection;
  /** A dash between them, which may be a minus. */
  dash?: Span;
  /** The words would give a plain number a unit, or another sense: `km 5`, `Dinner for 2`. */
  needsUnit: boolean;
}

export function leadingLabel(place: Place, code: string, from: number): Leading | undefined {
  const chunks = chunksOf(code, from);
  let count = chunks.findIndex((chunk, index) => !isWordy(chunk) || isReference(chunks, index));
  const [number, mark, amount, unit] = chunks.slice(count).map(({ text }) => text);
  // In `Day 1 - $50` the number is part of the label.
  const isNumbered = /^\d+$/.test(number ?? "") && /^[-–—]$/.test(mark ?? "");
  if (count > 0 && isNumbered && (/\p{Sc}/u.test(amount ?? "") || /^[\p{L}\p{Sc}]/u.test(unit ?? "")))
    count += mark === "—" ? 2 : 1;
  const dash = /^[-–]$/.test(chunks[count]?.text ?? "") ? chunks[count] : undefined;
  const first = chunks[dash ? count + 1 : count];
  if (count < 1 || count > MOST_WORDS || !first || !(AMOUNT.test(first.text) || isReference(chunks, count)))
    return undefined;
  if (!dash && startsExpression(place, chunks[count - 1] as Chunk, first)) count--;
  const [label, start] = [chunks.slice(0, count), dash ? first : (chunks[count] as Chunk)];
  const words = wordsOf(label);
  // `budget - $5` is a difference with a name that is not defined.
  if (count === 0 || (/^[-–−+]/.test((dash ?? start).text) && /^\p{Ll}\S*$/u.test(words.join(" ")))) return undefined;
  return {
    span: [(label.at(-1) as Chunk).to, start.from],
    objection: words.length > 0 ? objectionBefore(place, words) : undefined,
    dash: dash && [dash.from, dash.to],
    needsUnit:
      words.some((word) => word.length > 1 && isUnitWord(place, word)) ||
      isFunctionWord(place, words.at(-1) ?? "") ||
      PREPOSITIONS.has(words.at(-1) ?? ""),
  };
}

/** Whether an expression can end in `last` with the label `first` after it. */
function canEnd(place: Place, last: Chunk, first: Chunk, isMoney: boolean): boolean {
  const word = first.text.toLowerCase();
  const isSetOff = /^[(—]/.test(word) || ORNAMENT.test(word) || /[\p{L}%],$/u.test(last.text);
  if (LINKS.has(last.text) || !/[\p{L}\p{N}\p{Sc})\]%°'"′″,]$/u.test(last.text)) return false;
  if (/(\d|^)[ap]m$/i.test(last.text)) return false;
  if (isSetOff || word === "for") return true;
  // What a percentage is for decides how it applies.
  if (last.text.endsWith("%")) return !PREPOSITIONS.has(word) && !ADJUSTMENTS.has(word);
  // After a plain number, a word is a unit or a thing that is counted.
  if (/^([\d.,]+|0[xbo]\w+)$/.test(last.text) && !isMoney) return /^(on|at)$/.test(word);
  if (PREPOSITIONS.has(word) || !isWordy(last)) return true;
  const meaning = place.run.names.lexicon.lookUp(wordsOf([last]).at(-1) ?? "")?.meaning;
  return meaning?.type === "unit" || meaning?.constant.role === "substance";
}

export interface Trailing {
  /** Where the expression ends, and where the words start. */
  span: Span;
  objection?: Objection;
}

/** The longest label that nothing speaks against, or else the longest with what does. */
export function trailingLabel(place: Place, code: string, from: number): Trailing | undefined {
  const chunks = chunksOf(code, from);
  const isDash = (index: number): boolean => /^[-–]$/.test(chunks[index]?.text ?? "") && chunks.length > index + 2;
  const least = chunks.findLastIndex((chunk, index) => !isWordy(chunk) && !isDash(index)) + 1;
  // After an operator, a word is an operand.
  if (chunks.length - least > MOST_WORDS || !/[\p{N}\p{Sc}%°)·^]/u.test(chunks[least - 1]?.text ?? ""))
    return undefined;
  let refused: Trailing | undefined;
  for (let cut = least; cut < chunks.length; cut++) {
    const [before, last, first] = [chunks[cut - 2]?.text ?? "", chunks[cut - 1] as Chunk, chunks[cut] as Chunk];
    const isMoney =
      /\p{Sc}[\d.,]*[km]?$/u.test(last.text) ||
      isCurrency(place, last.text) ||
      (/^\d/.test(last.text) && isCurrency(place, before));
    if (!isDash(cut) && !canEnd(place, last, first, isMoney)) continue;
    const objection = objectionAfter(place, wordsOf(chunks.slice(cut)), isMoney);
    const span: Span = [last.to - (last.text.endsWith(",") ? 1 : 0), first.from];
    if (!objection) return { span };
    if (!refused?.objection?.isChanging) refused = { span, objection };
  }
  return refused;
}

/** The gap before the last amount of a line, if nothing but words and numbers stand before it. */
export function lastAmount(code: string, from: number): Span | undefined {
  const chunks = chunksOf(code, from);
  const last = chunks.findLastIndex(({ text }) => /^\p{Sc}?\d/u.test(text));
  const isPlain = chunks.slice(0, last).every(({ text }) => /^[\p{L}\d(#][^*+/^=]*$|^[-–]$/u.test(text));
  const end = chunks.slice(0, last).findLast(({ text }) => !/^[-–]$/.test(text));
  return last > 0 && isPlain && !/^(of|to|in|by|per|x)$/.test(end?.text ?? "of") && /\p{L}/u.test(chunks[0]?.text ?? "")
    ? [(end as Chunk).to, (chunks[last] as Chunk).from]
    : undefined;
}

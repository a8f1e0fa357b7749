/** Whether a line that gives no sound answer is prose, or a calculation that went wrong. */
import type { Problem } from "../contract";
import { NEAR_MARK } from "../evaluate/scope";
import { monthNumber } from "../locale/months";
import { nearNames } from "../registry/near-names";
import { KEYWORDS } from "../syntax/words";
import type { Place } from "./entry";
import { isChanging, isNumberWord, isUnitWord, looksOwn, WORD_FAULTS } from "./label-words";
import { namesIn } from "./marks";
import { identifierOf } from "./worded-names";

/** A hyphen or a slash between words, a dash among them and Markdown's emphasis are no operators. */
const OPERATOR = /[=^×÷±√≤≥∞π]|\s[*+<>](\s|$)|\w\*\w|^\s*[+*/] |(^|\s)[\p{L}_][\p{L}\d_]+[([](?!s\))|"$(?<!\s"+.*)/u;
const NUMBER = /(?<![\p{L}\d_])[\p{Nd}¼-¾⅐-⅞]|\d ?\p{Sc}/u;
const ORDINAL_HEAD =
  /(?:^\s*| (?=week))(day|week|month|year|step|part|chapter|section|phase|stage|option|case|trial|figure|table|question|exercise) \d{1,4}(\.\d{1,2})*[a-z]?(?=$|[,.)]| [-–—(] ?\p{L})/iu;
const FEWEST_IN_SENTENCE = 5;
const MOST_IN_CALCULATION = 7;

/** The text without the numbers that only name something: `Day 1`, `May 2026`, `in 1990`. */
function withoutNames({ run }: Place, code: string): string {
  return code
    .replace(/\bhttps?:\/\/\S+/g, "link")
    .replace(/ \(\p{L}+ [\p{L}\d ]{1,40}\)$/u, "")
    .replace(/^(\p{Lu}\p{Ll}+) \d{1,3}(?= \p{Lu}\p{Ll}{3})/u, (whole, word: string) =>
      ORDINAL_HEAD.test(whole) ? word : whole,
    )
    .replace(ORDINAL_HEAD, " $1")
    .replace(/(?<!\p{L})(\p{L}+) (?:19|20)\d\d(?=$|[,.)])/gu, (whole, word: string) =>
      word === "in" || monthNumber(word, run.names.lexicon.conventions) ? word : whole,
    );
}

export function hasNumber(place: Place, code: string): boolean {
  return NUMBER.test(withoutNames(place, code));
}

/** It starts with a capital and ends with a full stop. */
export function isSentence(code: string): boolean {
  return (
    /^\s*\p{Lu}/u.test(code) && /[.!?]$/.test(code) && (code.match(/\p{L}{2,}/gu)?.length ?? 0) >= FEWEST_IN_SENTENCE
  );
}

/** `Bake at 180 °C for 25 min` has numbers, but no money, no operator, and no word that asks for a calculation. */
export function isRemark(place: Place, code: string, { code: fault, fixes }: Problem): boolean {
  const words = namesIn(code);
  return (
    /^\s*\p{Lu}\p{Ll}.*\d.* (is|are|was|were|for|and|at|with|until|clause) /u.test(code.slice(0, 500)) &&
    WORD_FAULTS.has(fault) &&
    !fixes.some(({ label }) => label.startsWith("Use ")) &&
    !/\p{Sc}/u.test(code) &&
    !OPERATOR.test(code) &&
    words.length > 3 &&
    words.length < 60 &&
    !words.some((word) => isChanging(place, word) || place.access.peek(word))
  );
}

/** Also one in words that ends a short line: `Lunch fifty bucks`. */
export function hasAmount(place: Place, code: string): boolean {
  const words = code.split(" ");
  return hasNumber(place, code) || (words.length < 5 && words.slice(1).some((word) => isNumberWord(place, word)));
}

/** A word of the sheet's that this one is a slip for. */
function sheetWordNear(word: string): string | undefined {
  const [near] = /^\p{Ll}/u.test(word) ? nearNames(word, ["total", "average", "prev"], 1) : [];
  return near === word ? undefined : near;
}

/** For `totl`, or a slip in a name of several words, of which the calculator's own error would not know. */
export function slipIn({ access, run }: Place, text: string, code: string, from: number): Problem | undefined {
  for (const { 0: typed, index } of [...code.slice(from).matchAll(/\p{L}[\p{L}\d_]*(?: \p{L}[\p{L}\d_]*)*/gu)].slice(
    0,
    4,
  )) {
    const words = typed.replace(/ (to|in|as) .*/, "");
    const near = words.includes(" ") ? access.peek(NEAR_MARK + identifierOf(words))?.name : undefined;
    const meant = near ? (run.names.wordsOf(near) ?? near) : access.peek(words) ? undefined : sheetWordNear(words);
    const [start, end] = [from + index, from + index + words.length];
    if (!meant || meant === words || /^ *=/.test(code.slice(end))) continue;
    const fixes = [{ label: `Use ${meant}`, input: text.slice(0, start) + meant + text.slice(end) }];
    return { code: "unknown-name", message: `Unknown name “${words}”`, span: [start, end], fixes };
  }
  return undefined;
}

/** Its words are the user's names, slips for them, and what converts or combines those. */
function isAboutNames(place: Place, code: string): boolean {
  const words = namesIn(code);
  if (words.length > MOST_IN_CALCULATION) return false;
  if (words.length === 1 && /_|^ans$/.test(code.trim())) return true;
  const isLink = (word: string): boolean => KEYWORDS.has(word) || /^(in|as|x)$/.test(word);
  const isOwn = (word: string): boolean => looksOwn(place, word) || /^(ans|prev)$/.test(word);
  const isUnit = (word: string): boolean => isUnitWord(place, word);
  const foreign = words.filter((word) => !isLink(word) && !isOwn(word) && !isUnit(word));
  const isOperation = words.length === 3 && /^(to|in|into|as|plus|minus|times|per|x)$/.test(words[1] ?? "");
  const hasSign = words.length < 4 && /\s[-−/]\s|^\s*\S+\/\S+$/.test(code);
  if (words.length === 2 && /^(to|in|as|per)$/.test(words[0] ?? "") && foreign.length === 0) return true;
  if (/^ *\p{Ll}\w* [-−/] \p{Ll}\w*$/u.test(code)) return true;
  if (words.length === 3 && /^(x|times)$/.test(words[1] ?? "")) return true;
  if (words.some(isOwn)) return foreign.length < words.filter(isOwn).length || isOperation || hasSign;
  return isOperation && foreign.length === 0;
}

export function isProse(place: Place, code: string): boolean {
  if (hasNumber(place, code)) return isSentence(code);
  if (isSentence(code)) return true;
  const hasWords = /[\p{L}\p{Extended_Pictographic}]/u.test(code);
  if (!hasWords) return /^\s*([-*_=~.·—]\s*){3,}$|^\s*(`{3}|>)?$/.test(code);
  return !OPERATOR.test(withoutNames(place, code)) && !isAboutNames(place, code);
}

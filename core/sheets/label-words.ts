/** Which words cannot be a label without a colon, since leaving them out could change a value. */

import type { Problem } from "../contract";
import { NEAR_MARK } from "../evaluate/scope";
import { setOf } from "../phrases/idle-words";
import { isNearScale, nearUnits } from "../phrases/spelling";
import type { Place } from "./entry";

/** The errors that words which are no part of the calculation can cause. */
export const WORD_FAULTS = new Set<Problem["code"]>(["unknown-name", "syntax", "ambiguous"]);

const CHANGING = setOf(`
  not no never non cannot neither nor without except excluding excl minus less plus negative neg each every apiece half halved halve
  double doubled twice triple tripled thrice quadruple quarter quarters third thirds fifth tenth split splits shared divided divide
  multiplied multiply times x subtract deduct off percent percentage squared cubed root inverse reciprocal factorial sine cosine
  tangent logarithm mod modulo between than ago since until till dozen prev ans sphere circle how what which
  nicht kein keine ohne je halb halbe hälfte doppelt geteilt mal zweimal dreimal drittel viertel abzüglich zuzüglich halbiert verdoppelt wurzel racine raíz radice
  tiers tercio cuarto terzo terço pas sans chacun chacune chaque moitié demi moins fois
  sin cada mitad medio menos doble veces senza ogni metà meno não sem metade niet zonder elk helft`);

/** `Monthly rent $1200` is that amount, but `$1200 monthly` is a rate. */
const CHANGING_AFTER = setOf(`
  per pro par por or but if unless more extra before after over under above below both ways later earlier early late ahead back
  hourly daily nightly weekly fortnightly monthly quarterly yearly annually pp pa pcm ea up down increased decreased reduced
  troy imperial metric nautical gauge absolute rise drop difference square cubic sq cu fluid rounded discounted
  higher lower longer shorter heavier lighter faster slower warmer colder cheaper dearer bigger smaller
  mil mill mio mln bil mrd grand lakh crore täglich wöchentlich monatlich jährlich mensuel annuel mensual anual mensile annuo`);

export const ADJUSTMENTS = setOf("tip tax vat gst discount interest markup margin fee fees");

/** The names of functions that are everyday nouns too. */
export const NOUNS =
  setOf(`power floor ceiling sign length range filter product index match payment distance density plot fit
  mode max min sum average mean count total left right first last keys values round remainder shift cross difference`);

export const PREPOSITIONS = setOf("for on at to in from with via of by including incl für pour para voor");
const DETERMINERS = setOf("the my our your his her their this that");
const MEANS = setOf(
  "ferry car bus train bike plane boat taxi road rail foot air sea card cash cheque check hand advance total all",
);
/** No label ends in one of these, and no expression does. */
export const LINKS = setOf("of to in into as by per and or from on off with a an the line");

export interface Objection {
  word: string;
  /** Otherwise the word looks like a name or a unit, and the calculator's own error says it best. */
  isChanging: boolean;
}

function meaningOf({ run }: Place, word: string): "unit" | "number" | "substance" | undefined {
  const lookup = run.names.lexicon.lookUp(word) ?? run.names.lexicon.lookUp(word.toLowerCase());
  if (lookup?.meaning.type === "unit") return lookup.standing === "rare" ? undefined : "unit";
  const role = lookup?.meaning.constant.role;
  return role && (role === "substance" ? role : "number");
}

export function isNumberWord(place: Place, word: string): boolean {
  return meaningOf(place, word) === "number" || /^(twen|thir|four|for|fif|six|seven|eigh|nine)(ty|teen)$/i.test(word);
}

export function isUnitWord(place: Place, word: string): boolean {
  return meaningOf(place, word) === "unit";
}

/** A name of the user's, or a slip for one. */
export function looksOwn({ access }: Place, word: string): boolean {
  return !!(access.peek(word) ?? (word.length > 2 ? access.peek(NEAR_MARK + word) : undefined));
}

/** `x2`, a number word, and a currency that would not be the sign's. */
export function isChanging(place: Place, word: string): boolean {
  const isCode = /^[A-Z]{3}$/.test(word) && isCurrency(place, word);
  return CHANGING.has(word.toLowerCase()) || /^[x×]\d+$/i.test(word) || isCode || isNumberWord(place, word);
}

export function isCurrency({ run }: Place, word: string): boolean {
  const lookup = run.names.lexicon.lookUp(word);
  return (
    lookup?.isGuess === false && lookup.meaning.type === "unit" && lookup.meaning.unit.traits.currency !== undefined
  );
}

/** In any letter case, since `Tan 45` is a tangent. */
export function isFunctionWord({ run }: Place, word: string): boolean {
  return /^(square|cube)$/i.test(word) || run.session.late().builtins.has(word.toLowerCase());
}

function isFunction({ run }: Place, word: string): boolean {
  const lower = word.toLowerCase();
  return (
    !NOUNS.has(lower) &&
    (run.session.late().builtins.has(word) || /^(sq[rt]{1,2}|squ[ar]rt|srqt|qsrt|sqrt\w|sqroot|cbtr)$/.test(lower))
  );
}

export function objectionBefore(place: Place, words: string[]): Objection | undefined {
  for (const word of words) {
    if (looksOwn(place, word)) return { word, isChanging: false };
    if (isChanging(place, word)) return { word, isChanging: true };
  }
  const last = words.at(-1) ?? "";
  const isSymbol = (word: string): boolean => word.length < 2 || (word.length < 3 && isUnitWord(place, word));
  return /^(is|are|was)$/i.test(words[0] ?? "") ||
    LINKS.has(last) ||
    /^line$/i.test(last) ||
    isFunction(place, last) ||
    words.every(isSymbol)
    ? { word: last, isChanging: false }
    : undefined;
}

function looksLikeUnit(place: Place, word: string, isAfterMoney: boolean): boolean {
  const { names, session } = place.run;
  const meaning = meaningOf(place, word);
  if (meaning) return meaning !== "substance" || !isAfterMoney;
  const isWord =
    /^(\p{Lu}?\p{Ll}{3,}|\p{Lu}\p{Ll}{2}|\p{Lo}+|VAT)$/u.test(word) && !/^[b-df-hj-np-tv-xz]+$/i.test(word);
  const isKnown = names.lexicon.lookUp(word)?.isGuess === false && !isAfterMoney;
  session.work.restart();
  return (
    !isWord ||
    isKnown ||
    isNearScale(word) ||
    /^(sq|cub)/.test(word) ||
    nearUnits({ lexicon: names.lexicon, context: session }, word).length > 0
  );
}

/** Whether a word would go on with the calculation, after the word before it or at the start of the label. */
function goesOn(place: Place, word: string, before: string | undefined, isAfterMoney: boolean): boolean {
  const lower = word.toLowerCase();
  if (before === undefined)
    return (
      /^(a|an|and|as|into)$/.test(lower) ||
      (!PREPOSITIONS.has(lower) && !DETERMINERS.has(lower) && looksLikeUnit(place, word, isAfterMoney))
    );
  if (DETERMINERS.has(lower) || MEANS.has(lower)) return false;
  if (before === "by") return !/^\p{Lu}\p{Ll}/u.test(word);
  if (before === "with") return ADJUSTMENTS.has(lower);
  // `to Porto` names a place, and `to smoots` a unit that is not known.
  if (/^(to|in|into|as)$/.test(before))
    return looksLikeUnit(place, word, false) || (!isAfterMoney && !/^\p{Lu}/u.test(word));
  return /^(a|an|for|at)$/.test(before) && word.length > 1 && isUnitWord(place, word);
}

export function objectionAfter(place: Place, words: string[], isAfterMoney: boolean): Objection | undefined {
  const [last = "", lastButOne = ""] = words.slice(-2).reverse();
  // Two words may be a conversion in a language that is not known.
  const mayConvert =
    words.length === 2 && !DETERMINERS.has(lastButOne) && !PREPOSITIONS.has(lastButOne) && isUnitWord(place, last);
  if (LINKS.has(last) || mayConvert) return { word: last, isChanging: false };
  for (const [index, word] of words.entries()) {
    const [lower, before] = [word.toLowerCase(), words[index - 1]?.toLowerCase()];
    const isOfCurrency = index === 0 && isAfterMoney && place.run.names.lexicon.isPhrase(`${word} dollar`);
    if (isChanging(place, word) || CHANGING_AFTER.has(lower) || isOfCurrency) return { word, isChanging: true };
    const isNamed = DETERMINERS.has(before ?? "");
    if (!isNamed && (looksOwn(place, word) || goesOn(place, word, before, isAfterMoney)))
      return { word, isChanging: false };
  }
  return undefined;
}

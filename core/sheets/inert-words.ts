/**
 * Trying a line whole is slow where it fails, since every phrase gets its turn. These tell where no word can have a
 * part in an answer, so that the trial can be spared.
 */
import { wordOf } from "../evaluate/names";
import { IDLE, SMALL_WORDS } from "../phrases/idle-words";
import { KEYWORDS } from "../syntax/words";
import type { Place } from "./entry";
import { isChanging } from "./label-words";
import { namesIn } from "./marks";

const LINKING = /^(the|a|an|to|of|for|and|with|on|at|from|is|are|was|be)$/;
const FEWEST_STRANGE = 3;

function isStrange(place: Place, word: string): boolean {
  const { session, names } = place.run;
  // The words of other languages' phrases are not listed.
  if (!names.lexicon.conventions.isEnglish) return false;
  const lower = word.toLowerCase();
  const isKnown = place.access.peek(word) ?? names.lexicon.lookUp(word) ?? wordOf(word) ?? KEYWORDS.get(lower);
  return (
    !isKnown && !session.late().builtins.has(lower) && !session.phrases.words.has(lower) && !isChanging(place, word)
  );
}

/** Some word is unknown, and the others only link. */
export function isInert(place: Place, text: string): boolean {
  const words = text.length > 500 ? [] : namesIn(text).filter((word) => !LINKING.test(word));
  return words.length > 0 && words.every((word) => isStrange(place, word));
}

/** So many words are unknown that no phrase could make a sound answer of the rest. */
export function isMostlyStrange(place: Place, text: string): boolean {
  const words = namesIn(text.slice(0, 500)).filter((word, index) => index === 0 || /^\p{Ll}/u.test(word));
  const isIdle = (word: string): boolean => IDLE.has(word.toLowerCase()) || SMALL_WORDS.has(word.toLowerCase());
  const strange = words.filter((word) => word.length > 3 && !isIdle(word) && isStrange(place, word));
  return strange.length >= FEWEST_STRANGE && !/\b(time|date|now|mass|weight)\b/i.test(text);
}

/**
 * Names of several words. `car hire` is a way to write the name `car_hire`, and a line is respelled before it is read.
 * That keeps its length, so every span holds for the line as typed.
 */
import type { Lexicon } from "../registry/lexicon";
import { KEYWORDS } from "../syntax/words";
import { codeOf } from "./marks";

const MOST_WORDS = 8;
const WORD = /[\p{L}\p{M}\d_]+/gu;
const NAME = /^[\p{L}_][\p{L}\p{M}\d_]*(?:[ '’-][\p{L}\p{M}\d_]+){0,7}$/u;
/** These open a statement of another sort, or go on from an amount. */
const NO_FIRST_WORD = /^(unit|solve|find|let|const|var|set|define|in|as|how|what|x)$/i;
const OPERATOR_WORDS = /^(plus|minus|times|divided|multiplied|over|mod|squared|cubed)$/i;

export function identifierOf(words: string): string {
  return words.replace(/[ '’-]/g, "_");
}

/** `m a` is a product, whatever stands after it. */
export function isWordedName(text: string): boolean {
  const words = text.match(WORD) ?? [];
  const first = words[0] ?? "";
  return (
    words.length > 1 &&
    NAME.test(text) &&
    /\p{L}{3}/u.test(text) &&
    !NO_FIRST_WORD.test(first) &&
    (!KEYWORDS.has(first.toLowerCase()) || /^(square|cubic)$/i.test(first)) &&
    !words.some((word) => OPERATOR_WORDS.test(word))
  );
}

/** The case of a word does not count, but that of a symbol does: `T max` is not `t max`. */
function keyOf(words: string): string {
  return identifierOf(words).replace(/\p{L}{2,}/gu, (word) => word.toLowerCase());
}

export class WordedNames {
  readonly #byKey = new Map<string, string>();

  constructor(readonly lexicon: Lexicon) {}

  add(words: string): void {
    if (!this.#byKey.has(keyOf(words))) this.#byKey.set(keyOf(words), words);
  }

  /** The words that a name stands for, if it was defined by words. */
  wordsOf(identifier: string): string | undefined {
    return this.#byKey.get(keyOf(identifier));
  }

  /** Like a name of one word, one that spells a unit gives way to it after a number and after “to”. */
  #isUnitAfter(before: string, words: string): boolean {
    const isOfUnit = (word: string): boolean =>
      KEYWORDS.has(word) || this.lexicon.lookUp(word)?.meaning.type === "unit";
    return (
      /(\d|\b(to|in|as|per)) ?$/.test(before) && (this.lexicon.isPhrase(words) || words.split(" ").every(isOfUnit))
    );
  }

  /** The longest name wins. */
  respell(text: string): string {
    if (this.#byKey.size === 0) return text;
    const words = [...codeOf(text).matchAll(WORD)];
    let spelled = "";
    for (const [place, { index: from }] of words.entries()) {
      if (from < spelled.length) continue;
      for (const last of words.slice(place + 1, place + MOST_WORDS).reverse()) {
        const typed = text.slice(from, last.index + last[0].length);
        const name = this.wordsOf(typed);
        if (!name || this.#isUnitAfter(text.slice(Math.max(0, from - 5), from), typed)) continue;
        // `rent-tax` stays a difference beside a name `rent tax`.
        if (typed.includes("-") && !name.includes("-")) continue;
        spelled += text.slice(spelled.length, from) + identifierOf(name);
        break;
      }
    }
    return spelled + text.slice(spelled.length);
  }

  /** Puts the words back into a message or a fix. */
  restore(text: string): string {
    return this.#byKey.size === 0 ? text : text.replace(WORD, (word) => this.wordsOf(word) ?? word);
  }
}

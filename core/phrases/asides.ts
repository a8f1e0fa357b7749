/**
 * The last resort for a sentence that no phrase takes whole: `I ran 5 km in 27 minutes`, `23 kg luggage in pounds`. The
 * words that say nothing of a value are left out. That gets a warning unless each is known to be idle.
 */
import { NEAR_MARK } from "../evaluate/scope";
import { endsOperand, isAmount, isOperator, type Token } from "../syntax/tokens";
import { KEYWORDS } from "../syntax/words";
import { CALCULATING, IDLE, isIdle, SMALL_WORDS } from "./idle-words";
import { wordOf } from "./patterns";
import type { Scene } from "./scene";
import { JOINING_WORDS } from "./slots";
import { nearUnits } from "./spelling";

export const LEFT_OUT = "Left out:";

const ALSO_CALCULATING = /^(pace|rate|last|increase|decrease|up|down|each|per|many)$/;

/** @param isLast The phrases have had their turn, so their words go too. */
function isAside(scene: Scene, tokens: Token[], index: number, isLast: boolean): boolean {
  const [before, token, next] = [tokens[index - 1], tokens[index] as Token, tokens[index + 1]];
  const word = wordOf(token);
  if (token.type !== "name" || token.isSettled || scene.isOwn(token.text) || scene.isCount(before)) return false;
  if (SMALL_WORDS.has(word) && !/^[-+*/^]$/.test(next?.text ?? ""))
    return !/^(to|in|per|[-+*/^])$/.test(before?.text ?? "") || scene.isUnknown(token);
  if (JOINING_WORDS.has(word) || KEYWORDS.has(word) || (scene.words.has(word) && !isLast)) return false;
  // A name beside an operator is meant as a value, and one after `per` is a thing.
  const isOperand = [before, next].some((other) => /^([-+*/^×·=]|plus|minus|times)$/.test(other?.text ?? ""));
  if (
    isOperand ||
    isOperator(before, "(") ||
    (/^(per|to|in|into|as)$/.test(before?.text ?? "") && !IDLE.has(word)) ||
    (isOperator(next, "(") && !next?.spaced)
  )
    return false;
  if (IDLE.has(word) && (scene.isUnknown(token) || scene.context.builtins.has(token.text))) return true;
  const lookup = scene.lexicon.lookUp(token.text);
  if (lookup)
    return (
      lookup.standing === "rare" && /^[a-z]+$/.test(token.text) && !!before && !/^(in|into|as|many)$/.test(before.text)
    );
  return (
    scene.isUnknown(token) &&
    /^\p{L}{2,}$/u.test(token.text) &&
    !scene.context.scope.peek(NEAR_MARK + token.text) &&
    nearUnits(scene, token.text).length === 0
  );
}

/** What joined the words that have gone, and now joins nothing. */
function isLoose(tokens: Token[], index: number): boolean {
  const [before, word = "", next] = [index - 1, index, index + 1].map((at) => tokens[at] && wordOf(tokens[at]));
  const joins = (other: string | undefined): boolean =>
    other === undefined || /^(,|to|in|into|as|at|for|on|with|of|and|is|per)$/.test(other);
  if (/^[,?!:]$/.test(word)) return word !== "," || joins(before) || joins(next);
  if (/^(is|are|was|what|how|if|then)$/.test(word)) return true;
  if (/^an?$/.test(word)) return joins(before) && (next === undefined || joins(next) || isAmount(tokens[index + 1]));
  if (
    !/^(to|in|at|for|on|with|of|and|from|by)$/.test(word) ||
    (word === "in" && (isAmount(tokens[index - 1]) || /^(to|in|into)$/.test(before ?? "")) && joins(next))
  )
    return false;
  return before === undefined || (joins(next) && next !== "per" && !(next === "in" && index + 2 === tokens.length));
}

export class Asides {
  readonly #dropped: Token[] = [];
  #isDoubtful = false;

  constructor(readonly scene: Scene) {}

  leaveOut(tokens: Token[], isLast: boolean): Token[] {
    const { scene } = this;
    let kept = tokens.filter((token, index) => {
      if (!isAside(scene, tokens, index, isLast)) return true;
      this.#isDoubtful ||= !isIdle(scene, tokens, index);
      this.#dropped.push(token);
      return false;
    });
    while (isLast) {
      const loose = kept.findIndex((_, index) => isLoose(kept, index));
      if (loose < 0) break;
      if (kept[loose]?.type === "name") this.#dropped.push(kept[loose]);
      kept = kept.toSpliced(loose, 1);
    }
    return kept.length === tokens.length ? tokens : kept;
  }

  /** Says what was left out. False where nothing was, or where what is left asks nothing. */
  account(left: Token[]): boolean {
    const words = this.#dropped.toSorted((a, b) => a.from - b.from);
    const isAsking = left.some(({ text }) =>
      /^([-+*/(×x]|to|in|into|as|of|off|per|many|plus|minus|times|ago|until|from|since)$/.test(text),
    );
    // Two amounts, or an amount and a “per”, that only a word kept apart do not belong together.
    const hasGap = left.some((token, index) => {
      const before = left[index - 1];
      const isStart = isAmount(token) || /^(per|\p{Sc})$/u.test(token.text);
      const isApart = before && words.some(({ from }) => from >= before.to && from < token.from);
      return isStart && isApart && endsOperand(before) && !JOINING_WORDS.has(before.text) && !KEYWORDS.has(before.text);
    });
    if (
      words.every((token) => wordOf(token) === "in") ||
      !isAsking ||
      hasGap ||
      left.some(({ text }) => text === "..") ||
      words.some((token) => CALCULATING.test(wordOf(token)) || ALSO_CALCULATING.test(wordOf(token)))
    )
      return false;
    // Which verbs stood round an “and” says whether it adds.
    this.#isDoubtful ||= /\band\b.*\d/i.test(this.scene.reader.input);
    const quoted = words.map((token) => `“${this.scene.textOf([token])}”`).join(", ");
    const message = `${LEFT_OUT} ${quoted}.${this.#isDoubtful ? " The answer may not be what they ask for." : ""}`;
    this.scene.note(message, words.slice(0, 1), undefined, this.#isDoubtful ? "warning" : undefined);
    return true;
  }
}

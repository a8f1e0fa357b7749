/** Turns `3 days ago`, `in 2 weeks` and `days until 2026-12-25` into arithmetic on dates, wherever they stand. */
import { LIMITS, pastLimit } from "../numbers/limits";
import type { Unit } from "../units/unit";
import { joinOffsets, turnRanges } from "./time-ranges";
import { isDate, isRangeWord, readTimesOfDay } from "./times-of-day";
import {
  bracketed,
  depthChange,
  endsOperand,
  implied,
  isAmount,
  isOperator,
  isWhole,
  isWord,
  retyped,
  spanOf,
  type Token,
} from "./tokens";
import type { Reader } from "./vocabulary";

const PHRASE_WORDS = new Set(["ago", "from", "after", "before", "until", "till", "since", "between"]);
const COUNTING_WORDS = ["until", "till", "since", "between"];
const CLAUSE_MARKS = new Set([",", ";", "<", "<=", ">", ">=", "==", "!=", "=", "=>", "to", "and", "or"]);
const CLAUSE_WORDS = ["to", "into", "as", "and", "or", "not", "if", "then", "else"];

/** The tokens that stand for a phrase, and the index of the first one after it. */
interface Turned {
  tokens: Token[];
  end: number;
}

function signOf(token: Token | undefined): number {
  if (isOperator(token, "+") || isWord(token, "plus")) return 1;
  return isOperator(token, "-") || isWord(token, "minus") ? -1 : 0;
}

function isProductMark(token: Token | undefined): boolean {
  return ["*", "×", "·", "/"].some((mark) => isOperator(token, mark)) || isWord(token, "times");
}

function grouped(tokens: Token[]): Token[] {
  return tokens.length > 1 ? bracketed(tokens) : tokens;
}

class Phrases {
  readonly result: Token[] = [];

  /** @param depth How many phrases these tokens stand in. */
  constructor(
    readonly reader: Reader,
    readonly tokens: Token[],
    readonly depth = 0,
  ) {}

  run(): Token[] {
    const { tokens, result } = this;
    for (let index = 0; index < tokens.length; ) {
      const turned = this.#fromNow(index) ?? this.#count(index) ?? this.#shift(index);
      result.push(...(turned?.tokens ?? [tokens[index] as Token]));
      index = turned?.end ?? index + 1;
    }
    return result;
  }

  #inner(from: number, to: number): Token[] {
    if (this.depth >= LIMITS.nesting) throw pastLimit("nesting");
    return new Phrases(this.reader, this.tokens.slice(from, to), this.depth + 1).run();
  }

  #timeUnit(token: Token | undefined): Unit | undefined {
    const unit = token?.type === "name" ? this.reader.vocabulary.unitOf(token.text) : undefined;
    return unit?.dimension.key === "time" ? unit : undefined;
  }

  #isPhraseWord(token: Token | undefined): token is Token {
    return token?.type === "name" && PHRASE_WORDS.has(token.text) && !this.reader.vocabulary.isKnown(token.text);
  }

  /** Whether no sum reaches across this token. The `and` of `2 days and 3 hours` only joins. */
  #endsClause(tokens: Token[], index: number): boolean {
    const token = tokens[index] as Token;
    const mayJoin =
      isWord(token, "and") || (isOperator(token, ",") && this.depth === 0 && !this.tokens.some(depthChange));
    if (mayJoin && this.#timeUnit(tokens[index - 1]) && (isAmount(tokens[index + 1]) || isWord(tokens[index + 1], "a")))
      return false;
    return token.type === "operator" ? CLAUSE_MARKS.has(token.text) : isWord(token, ...CLAUSE_WORDS);
  }

  /** Where the term that starts here ends. One that is a date ends at a product too, since no date has a factor. */
  #termEnd(start: number): number {
    const { tokens } = this;
    let index = start;
    for (let depth = 0, hasDate = false; index < tokens.length; index++) {
      const token = tokens[index];
      const stops = signOf(token) || isWord(token, "in", "until", "till") || (hasDate && isProductMark(token));
      if (depth === 0 && ((index > start && stops) || this.#endsClause(tokens, index))) break;
      depth += depthChange(token);
      if (depth < 0) break;
      hasDate ||= isDate(this.reader, token) || isWord(token, "ago");
    }
    return index;
  }

  /** Where a term and the durations that are added to it end. */
  #sumEnd(start: number): number {
    const { tokens } = this;
    let end = this.#termEnd(start);
    while (signOf(tokens[end])) {
      const next = this.#termEnd(end + 1);
      const term = tokens.slice(end + 1, next + 1);
      const isPlainNumber = term.slice(0, next - end - 1).every(isAmount);
      if (isPlainNumber || term.some((token) => isWord(token, ...COUNTING_WORDS))) break;
      end = next;
    }
    return end;
  }

  /** Whether a sum is a date: one date is, and the difference of two is not. A lone parameter is taken for one. */
  #isDated(sum: Token[]): boolean {
    const signs = [1];
    let dates = 0;
    for (const [index, token] of sum.entries()) {
      const sign = (signs.at(-1) ?? 1) * (signOf(sum[index - 1]) || 1);
      if (depthChange(token) > 0) signs.push(sign);
      else if (depthChange(token) < 0) signs.pop();
      else if (isDate(this.reader, token)) dates += sign;
    }
    const [first, second] = sum;
    const isParameter =
      first?.type === "name" &&
      (!second || signOf(second) !== 0) &&
      !this.reader.vocabulary.isVariable(first.text) &&
      !isDate(this.reader, first);
    return dates + Number(isParameter) !== 0;
  }

  /** Takes the duration before a word: the whole sum, or its last term where that is taken from a date. */
  #takeDuration(): Token[] {
    const { result } = this;
    let start = result.length;
    let lastSign: number | undefined;
    for (let depth = 0; start > 0; start--) {
      depth -= depthChange(result[start - 1]);
      if (depth < 0 || (depth === 0 && this.#endsClause(result, start - 1))) break;
      if (depth === 0 && signOf(result[start - 1]) && endsOperand(result[start - 2])) lastSign ??= start - 1;
    }
    if (lastSign !== undefined && signOf(result[lastSign]) < 0 && this.#isDated(result.slice(start, lastSign)))
      start = lastSign + 1;
    const isBare = !result.slice(start).some(depthChange);
    return result
      .splice(start)
      .filter((token) => !isBare || !isOperator(token, ","))
      .map((token, index) => (index === 0 && token.text === "A" ? { ...token, text: "a" } : token));
  }

  /** Whole days and longer units count from today, and anything finer from now. */
  #present(word: Token, duration: Token[]): Token {
    const steps = duration.flatMap((token) => {
      const unit = this.#timeUnit(token);
      return unit ? (unit.traits.calendar ?? "") : token.type === "clock" ? "" : [];
    });
    const hasFraction = duration.some(
      (token) => (isAmount(token) && !isWhole(token)) || isOperator(token, "/") || isWord(token, "half"),
    );
    const isByCalendar = steps.length > 0 && steps.every((step) => step && !(hasFraction && step.endsWith("day")));
    return retyped(word, "name", isByCalendar ? "today" : "now");
  }

  /** After `in`, a unit would make it the inch: `in lbf s`. */
  #isCount(token: Token | undefined): boolean {
    if (token?.type !== "name") return isAmount(token) || token?.type === "clock";
    const { vocabulary } = this.reader;
    return (
      isWord(token, "a", "an") ||
      (!isWord(token, "per") && (vocabulary.isVariable(token.text) || !vocabulary.unitOf(token.text)))
    );
  }

  /** `in 2 weeks` */
  #fromNow(index: number): Turned | undefined {
    const { tokens, result } = this;
    const [word, first] = [tokens[index] as Token, tokens[index + 1]];
    if (!isWord(word, "in") || !first?.spaced) return undefined;
    const previous = result.at(-1);
    const isStart =
      !previous || depthChange(previous) > 0 || signOf(previous) < 0 || this.#endsClause(result, result.length - 1);
    const isTarget = isOperator(previous, "to") || isWord(previous, "to", "into", "as");
    if (!isStart || isTarget || !this.#isCount(isOperator(first, "(") ? tokens[index + 2] : first)) return undefined;
    const end = this.#termEnd(index + 1);
    const duration = tokens.slice(index + 1, end);
    if (duration.some((token) => isWord(token, "from"))) return { tokens: [], end: index + 1 };
    const last = duration.findLast((token) => depthChange(token) === 0);
    const isRate = duration.some((token, at) => /^(\/|per)$/.test(token.text) && this.#timeUnit(duration[at + 1]));
    if (isRate || (!this.#timeUnit(last) && last?.type !== "clock")) return undefined;
    const present = this.#present(word, tokens.slice(index + 1, this.#sumEnd(index + 1)));
    return { tokens: bracketed([present, implied(word.to, "operator", "+"), ...duration]), end };
  }

  /** `days until X`, `hours since X`, `weeks between X and Y` */
  #count(index: number): Turned | undefined {
    const { tokens, result } = this;
    const [name, word] = [tokens[index] as Token, tokens[index + 1]];
    if (!this.#isPhraseWord(word) || !isWord(word, ...COUNTING_WORDS, "from")) return undefined;
    const unit = this.#timeUnit(name);
    const isAsked = isWord(result.at(-2), "how") && isWord(result.at(-1), "many");
    const previous = result.at(-1);
    const isStart =
      !endsOperand(previous) ||
      signOf(previous) !== 0 ||
      isProductMark(previous) ||
      this.#endsClause(result, result.length - 1);
    if (!unit || !(isAsked || isStart)) return undefined;
    let end = this.#sumEnd(index + 2);
    const first = grouped(this.#inner(index + 2, end));
    let joint = word;
    let ends: Token[][];
    if (isWord(word, "between", "from")) {
      joint = tokens[end] ?? word;
      if (!isRangeWord(joint) && !isWord(joint, "and")) return undefined;
      const start = end + 1;
      end = this.#sumEnd(start);
      ends = [first, grouped(this.#inner(start, end))];
    } else {
      const hasTime = first.some((token) => (token.type === "moment" ? token.moment.time : isWord(token, "now")));
      const present = [retyped(word, "name", unit.traits.calendar && !hasTime ? "today" : "now")];
      ends = isWord(word, "since") ? [first, present] : [present, first];
    }
    const [earlier = [], later = []] = ends;
    if (earlier.length === 0 || later.length === 0) return undefined;
    if (isAsked) result.length -= 2;
    // Only `to` runs past midnight, and only `-` takes lists and every variable.
    const isRange = [...earlier, ...later].some((token) => token.type === "moment" && !token.moment.day);
    const stretch =
      isRange && later.length === 1
        ? [...earlier, retyped(joint, "operator", "to"), ...later]
        : [...later, retyped(joint, "operator", "-"), ...earlier];
    return { tokens: bracketed([...stretch, retyped(word, "operator", "to"), name]), end };
  }

  /** `3 days ago`, `2 h from now`, `1 month before X` */
  #shift(index: number): Turned | undefined {
    const { reader, tokens, result } = this;
    const [last, word] = [result.at(-1), tokens[index]];
    if (!last || !this.#isPhraseWord(word) || isWord(word, ...COUNTING_WORDS)) return undefined;
    const isVariable = last.type === "name" && reader.vocabulary.isVariable(last.text);
    if (!this.#timeUnit(last) && !isVariable && last.type !== "clock" && depthChange(last) >= 0) return undefined;
    const isAgo = word.text === "ago";
    const end = isAgo ? index + 1 : this.#termEnd(index + 1);
    const origin = this.#inner(index + 1, end);
    if (!isAgo && origin.length === 0) return undefined;
    const hasDate = isAgo || this.#isDated(origin);
    // Nothing in `a from b` says that it is about time.
    if (!hasDate && !this.#timeUnit(last)) return undefined;
    if (word.text === "from" && !hasDate && (isAmount(origin[0]) || origin.length === 1)) {
      const message = "No date follows “from”, so the two were added, not one taken from the other.";
      reader.notes.push({ message, weight: "warning", span: spanOf(word) });
    }
    const duration = this.#takeDuration();
    const start = isAgo ? [this.#present(word, duration)] : grouped(origin);
    // Negated and added, a duration that turns out to be a date is refused. Subtracted, it would give a difference.
    const moved = isAgo || word.text === "before" ? [retyped(word, "operator", "-"), ...bracketed(duration)] : duration;
    return { tokens: bracketed([...moved, retyped(word, "operator", "+"), ...start]), end };
  }
}

export function turnTimePhrase(reader: Reader, tokens: Token[]): Token[] {
  let result = readTimesOfDay(reader, tokens);
  if (result.some(({ text }) => text.length === 3 && /utc|gmt/i.test(text))) result = joinOffsets(result);
  const mayHoldPhrase = result.some(
    (token, index) =>
      token.type === "name" &&
      (PHRASE_WORDS.has(token.text) || (index < result.length - 1 && /^in$/i.test(token.text))),
  );
  if (mayHoldPhrase) result = new Phrases(reader, result).run();
  return result.some(({ type }) => type === "moment") ? turnRanges(reader, result) : result;
}

/**
 * Phrases are patterns in tables, one file to a subject, that turn a line's tokens into those of the plain syntax. The
 * parser and the evaluator do not know them. sense/phrased.ts says which lines are read so.
 */
import type { Context } from "../evaluate/context";
import { parametersOf } from "../syntax/statements";
import { spanOf, type Token } from "../syntax/tokens";
import type { Head } from "../syntax/tree";
import type { Reader } from "../syntax/vocabulary";
import { Asides } from "./asides";
import { BASES_AND_BITS, BIT_FORMS, BIT_OPERATORS, BIT_SLOTS } from "./bits";
import { CALENDAR, CALENDAR_SLOTS, DAYS } from "./calendar";
import { CLOCK_SLOTS, CLOCKS } from "./clocks";
import { CONVERSIONS, FILLERS, GOING_ON } from "./conversions";
import { FREQUENCIES } from "./frequencies";
import { LANGUAGES } from "./language-words";
import { phrasesOf, segmented, WORD_ORDER } from "./languages";
import { NUMBER_SLOTS, NUMBER_WORDS } from "./number-words";
import { FORMS, NUMBERS } from "./numbers";
import { applyAll, compile, type Pattern, type Phrase, wordsOfPatterns } from "./patterns";
import { PERCENTAGES } from "./percentages";
import { LOOSE_AMOUNTS, QUESTION_SLOTS, QUESTIONS } from "./questions";
import { RANGES } from "./ranges";
import { RATES } from "./rates";
import { Scene } from "./scene";
import { OPERATORS, SCHOOL, SCHOOL_SLOTS } from "./school";
import { SCIENCE, SCIENCE_SLOTS } from "./science";
import { SLOTS } from "./slots";
import { joinNames, mendSlips, SPELLING } from "./spelling";
import { withThings } from "./things";
import { withUnknowns } from "./unknowns";

/** A longer line is no sentence. */
const MOST_TOKENS = 150;
/** A phrase that needs the value of another is met in a later round. */
const MOST_ROUNDS = 4;

const ALL_SLOTS = {
  ...SLOTS,
  ...NUMBER_SLOTS,
  ...SCHOOL_SLOTS,
  ...BIT_SLOTS,
  ...SCIENCE_SLOTS,
  ...CALENDAR_SLOTS,
  ...CLOCK_SLOTS,
  ...QUESTION_SLOTS,
};

/** The patterns, made when a line first needs them. */
export class Phrases {
  readonly #languages = new Map<string, Pattern[]>();
  readonly #operators = compiled(OPERATORS, BIT_OPERATORS);
  /** These settle single words and numbers. */
  readonly #words = compiled(SPELLING, FILLERS, NUMBER_WORDS, GOING_ON, DAYS, CLOCKS, SCIENCE, BASES_AND_BITS);
  /** From the tightest to the loosest. */
  readonly #clauses = compiled(
    NUMBERS,
    RANGES,
    FREQUENCIES,
    OPERATORS,
    SCHOOL,
    PERCENTAGES,
    RATES,
    BIT_OPERATORS,
    CALENDAR,
    BIT_FORMS,
    FORMS,
    CONVERSIONS,
  );
  readonly #amounts = compiled(NUMBERS, RANGES, LOOSE_AMOUNTS, FREQUENCIES);
  readonly #questions = compiled(QUESTIONS);
  readonly words = new Set(wordsOfPatterns([...this.#words, ...this.#clauses]).flatMap((words) => words.split(" ")));

  #ofLanguage(language: string): Pattern[] {
    const known =
      this.#languages.get(language) ?? (LANGUAGES[language] && compiled(phrasesOf(LANGUAGES[language]), WORD_ORDER));
    if (known) this.#languages.set(language, known);
    return known ?? [];
  }

  #inRounds(scene: Scene, given: Token[]): Token[] {
    let tokens = given;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const before = tokens;
      tokens = applyAll(scene, this.#clauses, before);
      if (tokens === before) break;
    }
    return tokens;
  }

  #loosely(scene: Scene, given: Token[]): Token[] | undefined {
    const { notes } = scene.reader;
    const noted = notes.length;
    const amounts = applyAll(scene, this.#amounts, given);
    const answer = applyAll(scene, this.#questions, amounts, 1);
    if (answer !== amounts) return answer;
    notes.length = noted;
    const asides = new Asides(scene);
    let tokens = given;
    for (const isLast of [false, true])
      tokens = this.#inRounds(scene, applyAll(scene, this.#words, asides.leaveOut(tokens, isLast)));
    return asides.account(tokens) ? tokens : undefined;
  }

  /** For the formulas in a body that have unknowns. Its failures are those of a line that was understood. */
  bind(reader: Reader, body: Token[], head: Head, context: Context): Token[] | undefined {
    const scene = new Scene(reader, context, parametersOf({ head, body }), this.words, (_, tokens) => tokens);
    context.work.spend(body.length ** 2 / 20);
    reader.phrased = "understood";
    const tokens = body.length > 0 ? withUnknowns(scene, joinNames(scene, body), head) : undefined;
    if (!tokens) reader.phrased = undefined;
    return tokens && tokens.length <= MOST_TOKENS ? applyAll(scene, this.#operators, tokens) : tokens;
  }

  /** `undefined` where the body has no phrase. `isLoose` leaves out the words that none takes. */
  rephrase(reader: Reader, body: Token[], head: Head, context: Context, isLoose: boolean): Token[] | undefined {
    if (body.length > MOST_TOKENS) return undefined;
    const scene = new Scene(reader, context, parametersOf({ head, body }), this.words, withThings);
    const joined = joinNames(scene, body);
    let tokens = joined;
    let guessed = joined;
    // A function looks its names up at each call, so none of its words may be taken for good.
    if (head.type === "function") guessed = tokens = applyAll(scene, this.#operators, joined);
    else {
      const local = applyAll(scene, this.#ofLanguage(reader.vocabulary.conventions.language), segmented(scene, joined));
      const settled = applyAll(scene, this.#words, local);
      const mended = mendSlips(scene, settled);
      const read = isLoose ? this.#loosely(scene, mended) : this.#inRounds(scene, mended);
      if (!read) return undefined;
      tokens = read;
      guessed = withThings(scene, tokens, true);
      if (mended !== settled) tokens = joined;
    }
    if (guessed === joined) return undefined;
    reader.rewritten = body
      .filter(
        (token) =>
          !guessed.some(({ from, to, text }) => from === token.from && to === token.to && text === token.text) &&
          joined.includes(token),
      )
      .map(spanOf);
    reader.phrased = tokens === joined ? "guessed" : "understood";
    return guessed;
  }
}

function compiled(...tables: (readonly Phrase[])[]): Pattern[] {
  return compile(tables.flat(), ALL_SLOTS);
}

/** The words by which a line takes the answers of others: `total`, `average`, `count`, `prev` and `line 4`. */
import type { Note, Span } from "../contract";
import type { Binding } from "../evaluate/scope";
import { Failure } from "../numbers/failure";
import { answerOf, type Entry, hasError, type Place, PROSE, type Run } from "./entry";
import { codeOf } from "./marks";
import { type Aggregate, reachOf, totalled } from "./totals";

export const AGGREGATES = new Map<string, Aggregate>(
  Object.entries({ total: "sum", subtotal: "sum", sum: "sum", average: "mean", avg: "mean", count: "count" }),
);

const JOINERS = "of|on|off|from|and|or|not|plus|minus|times|by|over|per|mod|x|if|then|else|is|at|for";
const FOLLOWERS = `${JOINERS.replace("of|", "")}|to|in|into|as|divided|multiplied|split|squared|cubed|rounded`;

/** Where an operand can stand. Elsewhere these are ordinary words: `$50 total`, `sum of squares`, `sum(xs)`. */
const REFERENCE = new RegExp(
  String.raw`(?<=(?:^|[-+−*/×÷·^(\[,;=<>≤≥±√|:]|\.\.|\b(?:${JOINERS}|half|twice)(?: the)?(?= )) {0,3})(?:${[...AGGREGATES.keys()].join("|")})` +
    String.raw`(?= {0,3}(?:$|[-+−*/×÷·^)\],;<>≤≥±|²³?!]|==|\.\.)| (?:${FOLLOWERS})\b)` +
    String.raw`|(?<![\p{L}_.]|\p{L} (?<!\b(?:${JOINERS}|to|in|as|half|twice) ))(?:prev|line ?(?:\d{1,6}(?![.,]?\d)|\?))` +
    String.raw`(?![\p{L}\d_]| *(?::|=(?!=)))`,
  "giu",
);

/** A letter that stands for the space of `line 4`, and that no name of the user's is likely to have. */
const GAP = "ǂ";

export interface Reference {
  span: Span;
  /** In lower case, without a line's number. */
  word: string;
  /** The one word that is read in its place, and has its length. */
  name: string;
}

/** The user's own names win. */
export function referencesIn({ access }: Place, input: string): Reference[] {
  if (!/total|sum|av|count|prev|line/i.test(input)) return [];
  return [...codeOf(input).matchAll(REFERENCE)].flatMap(({ 0: typed, index }) => {
    const written = /^\p{L}+/u.exec(typed)?.[0] ?? "";
    const word = written.toLowerCase();
    if ([typed, written, word].some((spelling) => access.peek(spelling))) return [];
    return { span: [index, index + typed.length] as Span, word, name: typed.replace(/[ ?]/g, GAP) };
  });
}

export function restoreReferences(text: string): string {
  return text.replace(/(?<=line)ǂ(?=\d)/gi, " ");
}

export interface Borrowing {
  input: string;
  borrowed: Binding[];
  uses: number[];
  notes: Note[];
}

function answerAt(place: Place, typed: string): [index: number, binding: Binding] {
  if (typed.endsWith("?")) throw new Failure("unknown-name", "The line that this referred to was deleted");
  const wanted = Number(/\d+/.exec(typed)?.[0]) - 1;
  const indexIn = ({ entries }: Run): number =>
    Number.isNaN(wanted) ? entries.findLastIndex((entry) => entry.columns || answerOf(entry)) : wanted;
  const [index] = place.consult((run) => [indexIn(run), run.entries[indexIn(run)]?.line] as const);
  const entry = place.run.entries[index];
  const binding = entry && !hasError(entry) ? answerOf(entry) : undefined;
  if (binding) return [index, binding];
  const missing = Number.isNaN(wanted) ? "There is no answer above this line" : `There is no ${typed} above this one`;
  const lacking = `Line ${index + 1} has ${entry && hasError(entry) ? "an error" : "no answer"}`;
  throw new Failure("unknown-name", entry ? lacking : missing);
}

/** `Grand total` is prose, so `prev` under it takes the last item. */
function passedTotal({ consult }: Place, taken: number, span: Span): Note[] {
  const [passed] = consult(({ texts, entries }) => {
    const isLikeTotal = (entry: Entry, offset: number): boolean =>
      entry.line === PROSE && /\b(totals?|sum|summe|average)\b/i.test(texts[taken + offset] ?? "");
    return [entries.slice(taken).findIndex(isLikeTotal)] as const;
  });
  const message = `Line ${taken + passed + 1} is prose, so this is the answer of line ${taken + 1}.`;
  return passed < 0 ? [] : [{ message, level: "warning", span }];
}

/** Throws a `Failure` with the span of the reference that has no value. */
export function borrow(place: Place, typed: string, references: Reference[]): Borrowing {
  const borrowing: Borrowing = { input: typed, borrowed: [], uses: [], notes: [] };
  for (const { span, word, name } of references) {
    borrowing.input = borrowing.input.slice(0, span[0]) + name + borrowing.input.slice(span[1]);
    if (borrowing.borrowed.some((binding) => binding.name === name)) continue;
    const aggregate = AGGREGATES.get(word);
    try {
      if (aggregate) {
        const [from, to] = reachOf(place.run, word === "subtotal");
        place.consult((run) => [
          run.entries.length,
          ...run.entries
            .slice(Math.max(0, reachOf(run, false)[0] - 1))
            .map((entry) => (entry.line === PROSE ? entry : entry.line)),
        ]);
        const { binding, counted, notes } = totalled(place.run, aggregate, from, to);
        borrowing.borrowed.push({ ...binding, name, isDoubted: false });
        borrowing.uses = borrowing.uses.concat(counted);
        borrowing.notes.push(...notes.map((note) => (note.level ? { ...note, span } : note)));
      } else {
        const [index, binding] = answerAt(place, typed.slice(...span));
        borrowing.borrowed.push({ ...binding, name });
        borrowing.uses.push(index);
        if (word === "prev") borrowing.notes.push(...passedTotal(place, index, span));
      }
    } catch (error) {
      if (error instanceof Failure) error.span = span;
      throw error;
    }
  }
  return { ...borrowing, uses: [...new Set(borrowing.uses)].sort((a, b) => a - b) };
}

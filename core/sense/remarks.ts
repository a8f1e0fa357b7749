import { Failure, type Repair } from "../numbers/failure";
import { KIND, SEEN, UNKNOWN } from "../registry/familiarity";
import { type Remark, shortened } from "../syntax/choices";
import { soleUnit } from "../units/product";
import type { Unit } from "../units/unit";
import { type Candidate, type Change, editsOf, type Fork, needsBridge, readingOf, type Trial } from "./trials";
import { describeWord } from "./word-doubts";

function quoted(input: string, { choices: [{ span }] }: Fork): string {
  return `“${shortened(input.slice(...span).trim())}”`;
}

export function repairOf(input: string, changes: Change[], labelled = changes): Repair {
  const names = labelled.map((change) => `${quoted(input, change[0])} as ${readingOf(change).means}`);
  return { label: `Read ${[...new Set(names)].join(" and ")}`, edits: editsOf(changes) };
}

function changesFork({ changes }: Candidate, fork: Fork): boolean {
  return changes.some(([changed]) => changed === fork);
}

/** A failure that a rare word caused says so, and points at it. */
export function explained({ line }: Trial, failure: Failure): Failure {
  const [from, to] = failure.span ?? [0, Infinity];
  const word = line?.words.find(
    ({ node: { span, isTarget }, lookup }) =>
      lookup.standing === "rare" && !isTarget && span[0] >= from && span[1] <= to,
  );
  if (!line || !word || failure.code !== "dimension-mismatch") return failure;
  const message = `${failure.message}. ${describeWord(word, line.lexicon).slice(0, -1)}`;
  return new Failure(failure.code, message, word.node.span, failure.repairs);
}

export function tie(input: string, best: Candidate[], { outcome }: Trial): Failure {
  const repairs = best.map(({ changes }) => repairOf(input, changes));
  const [fork] = best[0]?.changes.find((change) => best.some((other) => !other.changes.includes(change))) ?? [];
  const ways = best.flatMap(({ changes }) => changes.filter(([other]) => other === fork).map(readingOf));
  const meanings = [...new Set(ways.map(({ means }) => means))];
  if (fork && meanings.length > 1)
    return new Failure(
      "ambiguous",
      `${quoted(input, fork)} may be ${meanings.join(" or ")}`,
      fork.choices[0].span,
      repairs,
    );
  const span = outcome instanceof Failure ? outcome.span : undefined;
  return new Failure("ambiguous", "This line can be read in more than one way", span, repairs);
}

/** Says what was changed, and offers the line at its word where that has an answer. */
export function changeNotes(literal: Trial, { changes }: Candidate): Remark[] {
  const { input, outcome } = literal;
  const edits = changes.flatMap(([{ choices }]) => choices.flatMap(({ taken }) => taken.edits));
  return changes.map((change, index) => {
    const [{ span, taken }] = change[0].choices;
    const repair = { label: `Read ${quoted(input, change[0])} as ${taken.means}`, edits };
    const isOffered = index === 0 && !(outcome instanceof Failure) && edits.length > 0;
    const message = `${quoted(input, change[0])} was read as ${readingOf(change).means}.`;
    return { message, span, repairs: isOffered ? [repair] : undefined };
  });
}

/** The readings of a fork that the winner left as it was, and that make as much sense as the winner. */
function rivalsOf(fork: Fork, winner: Candidate, sound: Candidate[]): Candidate[] {
  const [{ isBlind, taken }] = fork.choices;
  const { familiarity } = winner.trial;
  // A reading that only mends is worth a warning where it alone gives a known kind of quantity.
  if (fork.odds === "usual" && familiarity > UNKNOWN) return [];
  const blindLeast = fork.odds === "even" ? familiarity : UNKNOWN;
  const least = fork.odds === "usual" ? KIND : isBlind ? blindLeast : Math.max(familiarity, SEEN);
  const isRival = ({ changes, fingerprint, trial }: Candidate): boolean =>
    changes.some((change) => change[0] === fork && readingOf(change).means !== taken.means) &&
    (familiarity === UNKNOWN || changes.every(([other]) => other.odds !== "usual" || changesFork(winner, other))) &&
    fingerprint !== winner.fingerprint &&
    !(trial.outcome instanceof Failure) &&
    (needsBridge(winner.trial) || !needsBridge(trial)) &&
    trial.familiarity >= least;
  const rivals = sound.filter(isRival);
  const fewest = Math.min(...rivals.map(({ changes }) => changes.length));
  return rivals.filter(({ changes }) => changes.length === fewest);
}

function isInUnit({ outcome }: Trial, unit: Unit | undefined): boolean {
  const value = outcome instanceof Failure ? undefined : outcome.value;
  return !!unit && value?.type === "quantity" && value.origin !== "target" && soleUnit(value.unit) === unit;
}

/** A warning where another reading is as good, or could not be tried; else the fork's own note. */
export function forkRemark(
  input: string,
  fork: Fork,
  winner: Candidate,
  sound: Candidate[],
  isTried: boolean,
): Remark[] {
  const [{ span, taken, others, note, unit, staysOpen }] = fork.choices;
  const isTaken = winner.changes.some(([{ choices }]) => choices.some((choice) => choice.span.join() === span.join()));
  if (isTaken || (fork.choices[0].endsWithKind && winner.trial.familiarity === KIND && !note)) return [];
  const all = others.map((_, index): Change[] => [...winner.changes, [fork, index]]);
  const found = rivalsOf(fork, winner, sound).map(({ changes }) => changes);
  const isOpen = fork.odds !== "usual" && (!isTried || staysOpen || isInUnit(winner.trial, unit));
  const rivals = found.length === 0 && isOpen ? all : found;
  const own = (changes: Change[]): Change[] => changes.filter(([changed]) => changed === fork);
  const added = (changes: Change[]): Change[] => changes.filter(([changed]) => !changesFork(winner, changed));
  const repairs = (rivals.length > 0 ? rivals : all).map((changes) => repairOf(input, changes, added(changes)));
  if (rivals.length === 0) return note ? [{ message: note, span, repairs }] : [];
  const meanings = new Set(rivals.flatMap(own).map((change) => readingOf(change).means));
  const message = `${quoted(input, fork)} was read as ${taken.means}. It may mean ${[...meanings].join(" or ")}.`;
  return [{ message, weight: "warning", span, repairs }];
}

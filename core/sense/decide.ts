/**
 * The decision on a line. One with no failure, no doubt and no open fork is evaluated once. Otherwise its other
 * readings are tried: the one best is taken with a note, several are `ambiguous`, and with none it stands with a warning.
 */
import type { Evaluation } from "../evaluate/context";
import { attempt, Failure, type Repair } from "../numbers/failure";
import type { Remark } from "../syntax/choices";
import { describeWord } from "./doubts";
import { typedRepair, typedSpan } from "./edits";
import { nameChoices } from "./name-choices";
import {
  type Candidate,
  type Change,
  costOf,
  editsOf,
  type Fork,
  forksOf,
  type Judge,
  needsBridge,
  readingOf,
  type Trial,
  tryReadings,
} from "./trials";

/** The reading that stands, with its notes. Their spans and repairs are those of the line as typed. */
export interface Decision {
  trial: Trial;
  evaluation: Evaluation;
  remarks: Remark[];
}

/** The failures that another reading may mend. */
const MENDABLE = new Set<Failure["code"]>(["dimension-mismatch", "ambiguous", "unknown-name"]);

function quoted(input: string, { choices: [{ span }] }: Fork): string {
  return `“${input.slice(...span).trim()}”`;
}

function repairOf(input: string, changes: Change[], labelled = changes): Repair {
  const names = labelled.map((change) => `${quoted(input, change[0])} as ${readingOf(change).means}`);
  return { label: `Read ${[...new Set(names)].join(" and ")}`, edits: editsOf(changes) };
}

function changesFork({ changes }: Candidate, fork: Fork): boolean {
  return changes.some(([changed]) => changed === fork);
}

/** A failure that a rare word caused says so, and points at it. */
function explained({ line }: Trial, failure: Failure): Failure {
  const [from, to] = failure.span ?? [0, Infinity];
  const word = line?.words.find(
    ({ node: { span, isTarget }, lookup }) =>
      lookup.standing === "rare" && !isTarget && span[0] >= from && span[1] <= to,
  );
  if (!line || !word || failure.code !== "dimension-mismatch") return failure;
  const message = `${failure.message}. ${describeWord(word, line.lexicon).slice(0, -1)}`;
  return new Failure(failure.code, message, word.node.span, failure.repairs);
}

function canBeTaken({ changes, trial }: Candidate, literal: Trial): boolean {
  const readings = changes.map(readingOf);
  const hasFailed = literal.outcome instanceof Failure;
  if (readings.some(({ isOffer }) => isOffer) || (trial.outcome instanceof Failure && !hasFailed)) return false;
  if (readings.some(({ isRemote }) => isRemote) && !literal.line?.statement.converts) return false;
  if (!hasFailed && trial.familiarity === 0 && changes.some(([{ odds }]) => odds !== "unlikely")) return false;
  const isInNeed = hasFailed || literal.doubts.length > 0 || needsBridge(literal);
  return isInNeed || changes.some(([{ odds }]) => odds !== "usual");
}

/** The cheapest readings, one for each answer. The line as typed comes first among equals. */
function cheapest(candidates: Candidate[]): Candidate[] {
  const least = Math.min(...candidates.map(({ cost }) => cost));
  const best = candidates.filter(({ cost }) => cost === least);
  if (best[0]?.changes.length === 0) return [best[0]];
  return best.filter(
    ({ fingerprint }, index) => best.findIndex((other) => other.fingerprint === fingerprint) === index,
  );
}

function tie(input: string, best: Candidate[], { outcome }: Trial): Failure {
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
function changeNotes(literal: Trial, { changes }: Candidate): Remark[] {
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
  if (fork.odds === "usual" && familiarity > 0) return [];
  const blindLeast = fork.odds === "even" ? familiarity : 0;
  const least = fork.odds === "usual" ? 2 : isBlind ? blindLeast : Math.max(familiarity, 1);
  const isRival = ({ changes, fingerprint, trial }: Candidate): boolean =>
    changes.some((change) => change[0] === fork && readingOf(change).means !== taken.means) &&
    changes.every(([other]) => other.odds !== "usual" || other === fork || changesFork(winner, other)) &&
    fingerprint !== winner.fingerprint &&
    !(trial.outcome instanceof Failure) &&
    (needsBridge(winner.trial) || !needsBridge(trial)) &&
    trial.familiarity >= least;
  const rivals = sound.filter(isRival);
  const fewest = Math.min(...rivals.map(({ changes }) => changes.length));
  return rivals.filter(({ changes }) => changes.length === fewest);
}

/** A warning where another reading is as good, or could not be tried; else the fork's own note. */
function forkRemark(input: string, fork: Fork, winner: Candidate, sound: Candidate[], isTried: boolean): Remark[] {
  const [{ span, taken, others, note }] = fork.choices;
  const isTaken = winner.changes.some(([{ choices }]) => choices.some((choice) => choice.span.join() === span.join()));
  if (isTaken) return [];
  const all = others.map((_, index): Change[] => [...winner.changes, [fork, index]]);
  const rivals = isTried || fork.odds === "usual" ? rivalsOf(fork, winner, sound).map(({ changes }) => changes) : all;
  const own = (changes: Change[]): Change[] => changes.filter(([changed]) => changed === fork);
  const repairs = (rivals.length > 0 ? rivals : all).map((changes) => repairOf(input, changes, own(changes)));
  if (rivals.length === 0) return note ? [{ message: note, span, repairs }] : [];
  const meanings = new Set(rivals.flatMap(own).map((change) => readingOf(change).means));
  const message = `${quoted(input, fork)} was read as ${taken.means}. It may mean ${[...meanings].join(" or ")}.`;
  return [{ message, weight: "warning", span, repairs }];
}

function conclude(literal: Trial, winner: Candidate, remarks: Remark[]): Decision {
  const { trial, edits } = winner;
  const typed = (repairs: Repair[] = []): Repair[] =>
    trial === literal ? repairs : repairs.map((repair) => typedRepair(literal.input, trial.input, repair));
  const { outcome } = trial;
  if (outcome instanceof Failure) {
    const span = outcome.span && typedSpan(edits, outcome.span);
    throw new Failure(outcome.code, outcome.message, span, typed(outcome.repairs));
  }
  const own = outcome.context.notes
    .filter(({ weight }) => weight !== "doubt")
    .map((note) => ({ ...note, span: note.span && typedSpan(edits, note.span), repairs: typed(note.repairs) }));
  // A warning on a word says all that a note on it would.
  const isCovered = ({ weight, span }: Remark): boolean =>
    !weight && remarks.some((remark) => remark.weight && remark.span?.join() === span?.join());
  return { trial, evaluation: outcome, remarks: [...remarks, ...own.filter((note) => !isCovered(note))] };
}

export function decide(judge: Judge, literal: Trial): Decision {
  const { input, outcome, line, doubts } = literal;
  const hasFailed = outcome instanceof Failure;
  if (hasFailed && outcome.code === "limit") throw outcome;
  const isThorough = hasFailed
    ? MENDABLE.has(outcome.code)
    : doubts.length > 0 || literal.familiarity < 2 || needsBridge(literal);
  const choices = [...literal.choices, ...(line ? nameChoices(line, isThorough, literal.familiarity) : [])];
  if (choices.length === 0 && !hasFailed && doubts.length === 0)
    return { trial: literal, evaluation: outcome, remarks: outcome.context.notes };

  const forks = forksOf(choices);
  // A function's body is not evaluated where it is defined, so nothing there can tell its readings apart.
  const open = line?.statement.type === "function" ? [] : forks.filter(({ odds }) => isThorough || odds !== "usual");
  const { sound, tried } = tryReadings(judge, input, open);
  const fingerprint = (!hasFailed && sound.length > 0 && attempt(() => judge.fingerprint(outcome))) || "";
  const typed: Candidate = { changes: [], edits: [], trial: literal, cost: costOf(forks, [], literal), fingerprint };
  const isBlind = hasFailed && choices.some((choice) => choice.isBlind && choice.odds === "unlikely");
  const takeable = sound
    .filter((candidate) => canBeTaken(candidate, literal))
    .map((candidate) =>
      isBlind
        ? { ...candidate, cost: costOf(forks, candidate.changes, { ...candidate.trial, familiarity: 2 }) }
        : candidate,
    );
  const best = cheapest(hasFailed || doubts.length > 0 ? takeable : [typed, ...takeable]);
  if (best.length > 1) throw tie(input, best, literal);

  const lone = sound.filter(({ changes }) => changes.length === 1);
  const offers = hasFailed ? [...cheapest(sound), ...lone] : lone.toSorted((a, b) => a.cost - b.cost);
  const repairs = offers.map(({ changes }) => repairOf(input, changes));
  if (!best[0] && hasFailed) {
    outcome.repairs.push(...repairs);
    throw explained(literal, outcome);
  }
  const isSame = best[0]?.fingerprint === fingerprint && doubts.length === 0 && !needsBridge(literal);
  const winner = !best[0] || isSame ? typed : best[0];
  const warnings =
    winner === typed ? doubts.map((doubt) => ({ ...doubt, repairs: [...(doubt.repairs ?? []), ...repairs] })) : [];
  return conclude(literal, winner, [
    ...warnings,
    ...changeNotes(literal, winner),
    ...forks.flatMap((fork) =>
      warnings.length > 0 && fork.odds === "usual" && !fork.choices[0].note
        ? []
        : forkRemark(input, fork, winner, sound, tried.has(fork)),
    ),
  ]);
}

/**
 * The decision on a line. One with no failure, no doubt and no open fork is evaluated once. Otherwise its other
 * readings are tried: the one best is taken with a note, several are `ambiguous`, and with none it stands with a warning.
 */

import type { Evaluation } from "../evaluate/context";
import { attempt, Failure, type Repair } from "../numbers/failure";
import { KIND, UNKNOWN } from "../registry/familiarity";
import { isWarning, type Remark } from "../syntax/choices";
import { soleUnit } from "../units/product";
import { typedRepair, typedSpan } from "./edits";
import { nameChoices } from "./name-choices";
import { changeNotes, explained, forkRemark, repairOf, tie } from "./remarks";
import {
  type Candidate,
  costOf,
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

function canBeTaken({ changes, trial }: Candidate, literal: Trial): boolean {
  const readings = changes.map(readingOf);
  const hasFailed = literal.outcome instanceof Failure;
  if (readings.some(({ isOffer }) => isOffer) || (trial.outcome instanceof Failure && !hasFailed)) return false;
  if (readings.some(({ isRemote }) => isRemote) && !literal.line?.statement.converts) return false;
  if (!hasFailed && trial.familiarity === UNKNOWN && changes.some(([{ odds }]) => odds !== "unlikely")) return false;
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
  // A warning on a word says how it was read, but not what size that is.
  const isCovered = ({ weight, span, message }: Remark): boolean =>
    !weight &&
    message.includes(" was read as ") &&
    !!span &&
    [...remarks, ...own].some((remark) => isWarning(remark) && remark.span?.join() === span?.join());
  return { trial, evaluation: outcome, remarks: [...remarks, ...own.filter((note) => !isCovered(note))] };
}

/** Of readings that are equally good, the one whose units cancel: `240 km at 80 km/h` is a time. */
function simplest(best: Candidate[]): Candidate[] {
  const isSimple = ({ trial: { outcome } }: Candidate): boolean =>
    !(outcome instanceof Failure) && outcome.value.type === "quantity" && !!soleUnit(outcome.value.unit);
  return best.filter(isSimple).length === 1 ? best.filter(isSimple) : best;
}

/** The readings that may stand: none, one, or several that nothing tells apart. */
function bestOf(typed: Candidate, forks: Fork[], sound: Candidate[]): Candidate[] {
  const literal = typed.trial;
  const takeable = sound.filter((candidate) => canBeTaken(candidate, literal));
  if (!(literal.outcome instanceof Failure))
    return literal.doubts.length > 0 ? simplest(cheapest(takeable)) : cheapest([typed, ...takeable]);
  const isBlind = forks.some(({ odds, choices }) => odds === "unlikely" && choices[0].isBlind);
  const blindly = (candidate: Candidate): Candidate => ({
    ...candidate,
    cost: costOf(forks, candidate.changes, { ...candidate.trial, familiarity: KIND }),
  });
  return cheapest(isBlind ? takeable.map(blindly) : takeable);
}

/** Whether the readings that only mend are worth trying. */
function isInTrouble(literal: Trial): boolean {
  const { outcome, doubts, familiarity } = literal;
  return outcome instanceof Failure
    ? MENDABLE.has(outcome.code)
    : doubts.length > 0 || familiarity < KIND || needsBridge(literal);
}

export function decide(judge: Judge, literal: Trial): Decision {
  const { input, outcome, line, doubts } = literal;
  const hasFailed = outcome instanceof Failure;
  if (hasFailed && outcome.code === "limit") throw outcome;
  const isThorough = isInTrouble(literal);
  const choices = line ? literal.choices.concat(nameChoices(line, isThorough, literal.familiarity)) : literal.choices;
  if (choices.length === 0 && !hasFailed && doubts.length === 0)
    return { trial: literal, evaluation: outcome, remarks: outcome.context.notes };

  const forks = forksOf(choices);
  // A function's body is not evaluated where it is defined, so nothing there can tell its readings apart.
  const isFunction = line?.statement.type === "function";
  const open = isFunction ? [] : forks.filter(({ odds }) => isThorough || odds !== "usual");
  const { sound, tried } = tryReadings(judge, literal, open);
  const fingerprint = (!hasFailed && sound.length > 0 && attempt(() => judge.fingerprint(outcome))) || "";
  const typed: Candidate = { changes: [], edits: [], trial: literal, cost: costOf(forks, [], literal), fingerprint };
  const [best, ...equals] = bestOf(typed, forks, sound);
  if (best && equals.length > 0) throw tie(input, [best, ...equals], literal);

  const isWorthOffering = (candidate: Candidate): boolean =>
    candidate.changes.length === 1 &&
    (hasFailed || candidate.trial.familiarity > UNKNOWN || candidate.fingerprint === fingerprint);
  const lone = sound.filter(isWorthOffering).sort((a, b) => a.cost - b.cost);
  const offers = [...(hasFailed ? cheapest(sound) : []), ...lone].map(({ changes }) => repairOf(input, changes));
  if (!best && hasFailed) {
    outcome.repairs.push(...offers);
    throw explained(literal, outcome);
  }
  const gainsNothing = best?.fingerprint === fingerprint && doubts.length === 0 && !needsBridge(literal);
  const winner = !best || gainsNothing ? typed : best;
  const standing = winner === typed ? doubts : [];
  const remarks = standing.map((doubt): Remark => ({ ...doubt, repairs: [...(doubt.repairs ?? []), ...offers] }));
  remarks.push(...changeNotes(literal, winner));
  const mendings = new Set<Remark>();
  for (const fork of forks) {
    // Once there is a warning, the readings that only mend would bury it, unless it is their equal on the same word.
    const [{ note, span }] = fork.choices;
    const isWeightier = (remark: Remark): boolean =>
      isWarning(remark) && !(mendings.has(remark) && remark.span?.join() === span.join());
    const isNeedless = fork.odds === "usual" && !note && remarks.some(isWeightier);
    // A conversion in a function's body will check it at each call.
    const isTried = tried.has(fork) || (isFunction && line.statement.converts);
    const isDoubted = standing.some((doubt) => doubt.span?.join() === span.join());
    for (const remark of isNeedless || isDoubted ? [] : forkRemark(input, fork, winner, sound, isTried)) {
      remarks.push(remark);
      if (fork.odds === "usual") mendings.add(remark);
    }
  }
  return conclude(literal, winner, remarks);
}

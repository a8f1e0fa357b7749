/**
 * Whether a line is read with its phrases. One that is sound as plain syntax is not, so no phrase can change what it
 * answers, and it does not wait for them to load. Formulas with unknowns are a reading of their own.
 */
import { Failure } from "../numbers/failure";
import { isWarning } from "../syntax/choices";
import { type Decision, decide } from "./decide";
import type { Judge, Trial } from "./trials";

function settled(judge: Judge, trial: Trial): Decision | Failure {
  try {
    return decide(judge, trial);
  } catch (error) {
    if (error instanceof Failure && error.code !== "limit") return error;
    throw error;
  }
}

/** Lines that have an answer as plain syntax, though nobody means it. */
const LIKELY_PHRASES = [
  /^\s*([A-F]+|[MDCLXVI]+) +(to|in|as) +(decimal|binary|octal)\s*$/, // MM to decimal
  /^\s*([+-] |plus |in +(?!to |in |per )\p{L})/u, // in miles
  /\broot of \d+\/\d/, // square root of 1/4
  /^\s*how many \S+ (at|r) /, // how many hours at $20/h to make $1000
  /\dk (at \d+:|an? (hour|day|week|month|year)\b)/, // 10k at 5:00/km
  /\p{Sc}[\d.,]+ ?bn\b.{1,40}\dm\s*$/u, // $2.4bn / 80m
  /as a decimal\s*$/,
  /and a half +([-+*/x×]|times|plus|minus|divided) /,
  /^\s*(average|avg|mean) (of )?\d.{0,40} \+/,
  /\b(to|in) \S{1,20} at \d/, // 1200 px to cm at 150 dpi
  /^\s*(half|\d\/\d) off /,
  /^\s*round .{1,40} to \d/i,
  /\bat .{1,40} (per|a) (day|week|month|year)\s*$/, // 2 h a day at $25/h per week
  /\bat .{1,30}( and|,) \p{Sc}?\d/u, // 900 miles at 30 mpg and $3.40 a gallon
  /(mg\/dl|mmol\/l) (of )?sugar/i,
  /\bat +(\p{Sc}[\d.,]+|[\d.,]+ *(\p{Sc}|cents|dollars|euros))\s*$/u, // 40 hours at $25
];

/** Four words or more. */
const SENTENCE = /\S +\S{1,40} +\S{1,40} +\S/;

/** A function's body is not evaluated where it is defined, so an unknown word is all that shows. */
function isSound({ remarks, trial: { line } }: Decision): boolean {
  if (line?.statement.type === "function")
    return line.statement.names.every(({ name, isSettled }) => isSettled || !/^(xor|div|choose|nCr|nPr)$/.test(name));
  return !remarks.some(isWarning);
}

/** These take a formula with a free name for a function. */
const TAKES_FORMULA = /\b(solve|integra[lt]e?|derivative|plot|loglog|semilog[xy])\b/i;

/** In an integral the end of an interval reaches further than elsewhere: `0..L - a`. */
const OPEN_END = /integra.{1,400}(\.\.[^,;]{1,80}[-+*/]|\w ?[-+*/][^,;]{1,80}\.\.)/i;

/** `loose` leaves out the words that no phrase takes. `unknowns` reads equations and formulas, and no phrases. */
export type Phrasing = "none" | "whole" | "loose" | "unknowns";

/** @param plain The line as typed, read without phrases. */
export function decideWithPhrases(judge: (phrasing: Phrasing) => Judge, plain: Trial): Decision {
  const first = settled(judge("none"), plain);
  const isLikely = LIKELY_PHRASES.some((pattern) => pattern.test(plain.input));
  const withUnknowns = (isAsked: boolean): Decision | undefined => {
    const bound = judge("unknowns").run(plain.input);
    const isMalformed = bound.outcome instanceof Failure && bound.outcome.code === "syntax";
    return !isAsked && isMalformed ? undefined : bound.phrased && decide(judge("unknowns"), bound);
  };
  const hasFormula =
    TAKES_FORMULA.test(plain.input) &&
    (first instanceof Failure || plain.line?.statement.type === "function" || OPEN_END.test(plain.input));
  const asked = hasFormula && withUnknowns(true);
  if (asked) return asked;
  if (!(first instanceof Failure) && isSound(first) && !isLikely) return first;
  const trial = judge("whole").run(plain.input);
  const second = trial.phrased ? settled(judge("whole"), trial) : first;
  const best = [second, first].find((outcome): outcome is Decision => !(outcome instanceof Failure));
  const isUnlikely = best === first && isLikely;
  if (best && !isUnlikely && !best.remarks.some(isWarning)) return best;
  const equation = !best && plain.input.includes("=") && withUnknowns(false);
  if (equation) return equation;
  const loose =
    SENTENCE.test(plain.input) && !/=>|[{@].*[\]}]/.test(plain.input) ? judge("loose").run(plain.input) : undefined;
  const third = loose?.phrased ? settled(judge("loose"), loose) : first;
  // With words left out, a line has to be beyond any other doubt.
  const isBetter = !(third instanceof Failure) && !!third.trial.phrased && third.trial.doubts.length === 0;
  if (isBetter && (!best || isUnlikely || best.trial.doubts.length > 0)) return third;
  if (best) return best;
  // Where a guess at a word leads nowhere, the fault is with that word.
  const codes = [first, second].map((failure) => (failure as Failure).code);
  throw trial.phrased === "understood" && codes.some((code) => code !== "syntax") ? second : first;
}

/** Hands a stretch of a line to the calculator, with values for its totals and references. */
import type { Detail, Note, Problem, Result, Span } from "../contract";
import type { Evaluation } from "../evaluate/context";
import { Access, Scope } from "../evaluate/scope";
import { Failure } from "../numbers/failure";
import { LEFT_OUT } from "../phrases/asides";
import { inLine, warningsFirst } from "../session/statements";
import type { Entry, Place, Run, Source } from "./entry";
import { NOUNS } from "./label-words";
import { codeOf } from "./marks";
import { AGGREGATES, borrow, type Reference, referencesIn } from "./references";
import { countStatements, reachOf } from "./totals";

export interface Attempt extends Pick<Entry, "aggregate" | "worded" | "bullet"> {
  source: Source;
  /** Its spans and fixes are those of the whole line. */
  result: Result;
  access: Access;
  /** One for each statement that has a value. */
  evaluations: Evaluation[];
  uses?: number[];
}

export function isWarned({ result }: Attempt): boolean {
  return result.ok && result.notes.some(({ level }) => level);
}

/** The note of a phrase that passed over some words. */
export function leftOutIn({ result }: Attempt): Note | undefined {
  return result.ok ? result.notes.find(({ message }) => message.startsWith(LEFT_OUT)) : undefined;
}

export function isPhrased({ evaluations }: Attempt): boolean {
  return evaluations.some(({ statement }) => statement.isPhrased);
}

export function isPlainAndSound(attempt: Attempt): boolean {
  return attempt.result.ok && !isWarned(attempt) && !isPhrased(attempt);
}

/** The longer stretch keeps an answer that has no warning, unless the shorter gives the same. */
export function better(longer: Attempt, shorter: Attempt): Attempt {
  if (!longer.result.ok || !shorter.result.ok) return longer.result.ok ? longer : shorter;
  return shorter.result.plain === longer.result.plain || (isWarned(longer) && !isWarned(shorter)) ? shorter : longer;
}

/** Warnings come first. */
export function withNotes(attempt: Attempt, added: Note[]): Attempt {
  const { result } = attempt;
  if (!result.ok) return attempt;
  if (added.some(({ level }) => level)) attempt.access.markDoubted();
  return {
    ...attempt,
    result: { ...result, notes: warningsFirst([...added, ...result.notes]) },
  };
}

export function problemOf({ code, message, span = [0, 0] }: Failure): Problem {
  return { code, message, span, fixes: [] };
}

export function withProblem(attempt: Attempt, problem: Problem): Attempt {
  return { ...attempt, access: attempt.access.trial(), evaluations: [], result: { ok: false, error: problem } };
}

/** @param outer Sees the names above the line, and keeps those that are looked for. */
export function answerSource({ session, request }: Run, outer: Access, source: Source, details?: Detail[]) {
  const { input, borrowed } = source;
  const scope = borrowed.length > 0 ? new Scope(session.registry, outer.scope) : outer.scope;
  for (const binding of borrowed) scope.bind(binding);
  const access = new Access(scope, outer.seen);
  const evaluations: Evaluation[] = [];
  const result = session.answer(input, details ? { ...request, details } : request, access, (evaluation) => {
    if (evaluation) evaluations.push(evaluation);
  });
  for (const { name } of borrowed) outer.peek(name);
  if (result.ok && borrowed.length > 0)
    result.reads = result.reads.filter((name) => !borrowed.some((binding) => binding.name === name));
  return { result, access, evaluations: result.ok ? evaluations : [] };
}

function attempted({ run, access }: Place, line: string, source: Source): Attempt {
  const attempt = { ...answerSource(run, access, source), source };
  const { result } = attempt;
  if (source.input.length === line.length) return attempt;
  attempt.result = result.ok
    ? { ...result, notes: result.notes.map((note) => inLine(line, source.span, note)) }
    : { ok: false, error: inLine(line, source.span, result.error) };
  return attempt;
}

/** `f = sum` names the function, if a line below calls it or maps with it. */
function namesFunction({ consult }: Place, { result }: Attempt): boolean {
  const name = result.ok && result.defines?.name;
  if (!name) return false;
  const calls = (text: string): boolean =>
    text.includes(name) && (text.includes(`${name}(`) || text.includes(`${name}[`) || /\b(map|filter)\(/.test(text));
  return consult(({ texts, entries }) => [texts.slice(entries.length + 1).some(calls)] as const)[0];
}

/** Whether the words have a sense of their own here, as a parameter, an unknown or the name of a function has. */
function needsNoReferences(place: Place, plain: Attempt, references: Reference[]): boolean {
  const { result, evaluations, source } = plain;
  if (!result.ok || isWarned(plain)) return false;
  if (result.defines?.type === "function") return true;
  if (references.some(({ word }) => word === "line")) return false;
  if (evaluations.at(-1)?.value.type === "builtin") return namesFunction(place, plain);
  return !isPhrased(plain) || (source.input.includes("=") && !result.defines);
}

function withReferences(place: Place, line: string, source: Source, references: Reference[]): Attempt {
  const { span } = source;
  const aggregates = references.flatMap(({ word }) => AGGREGATES.get(word) ?? []);
  const closing = references.some(({ word }) => word === "subtotal") ? "subtotal" : "total";
  const aggregate = aggregates.includes("sum") ? closing : aggregates[0] && "other";
  try {
    const { input, borrowed, uses, notes } = borrow(place, source.input, references);
    const attempt = attempted(place, line, { input, span, borrowed });
    return withNotes(
      { ...attempt, uses, aggregate },
      notes.map((note) => inLine(line, span, note)),
    );
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    const error = inLine(line, span, problemOf(failure));
    return { source, access: place.access.trial(), evaluations: [], result: { ok: false, error }, aggregate, uses: [] };
  }
}

/** `Sign $40` and `Steel 20 kg * 3` have answers, which a label's reading is to replace. */
function withFirstWordDoubted({ run }: Place, attempt: Attempt): Attempt {
  const { result, source } = attempt;
  const word = /^\p{Lu}\p{Ll}+(?= \p{Sc}?\d)/u.exec(source.input)?.[0];
  if (!word || !result.ok || isWarned(attempt) || result.reads.includes(word)) return attempt;
  const meaning = run.names.lexicon.lookUp(word)?.meaning;
  const isSubstance = meaning?.type === "constant" && meaning.constant.role === "substance";
  const isFunction = NOUNS.has(word.toLowerCase()) && result.reading.toLowerCase().startsWith(`${word.toLowerCase()}(`);
  if (isSubstance ? !!result.kind : !isFunction) return attempt;
  const message = `“${word}” was read as a ${isSubstance ? "density" : "function"}, not as a label.`;
  return withNotes(attempt, [{ message, level: "warning", span: [source.span[0], source.span[0] + word.length] }]);
}

function attemptAt(place: Place, line: string, [from, to]: Span): Attempt {
  const start = from === 0 ? 0 : to - line.slice(from, to).trimStart().length;
  const source: Source = { input: line.slice(start, to), span: [start, to], borrowed: [] };
  const references = referencesIn(place, source.input);
  if (references.length === 0) return withFirstWordDoubted(place, attempted(place, line, source));
  const plain = /=|sum|av/i.test(source.input) ? attempted(place, line, source) : undefined;
  if (plain && needsNoReferences(place, plain, references)) return plain;
  const attempt = withReferences(place, line, source, references);
  // With nothing to count, `f = sum` can only name the function.
  const isAlias = plain?.result.ok && plain.result.defines && !isPhrased(plain) && !attempt.result.ok;
  return isAlias && place.consult((run) => [countStatements(run, ...reachOf(run, false)) === 0] as const)[0]
    ? plain
    : attempt;
}

/** The stretches of one line that have been tried. */
export class Attempts {
  /** `spelled` up to its comment. */
  readonly code: string;
  readonly #tried = new Map<string, Attempt>();

  /** @param spelled The text with its names of several words respelled. */
  constructor(
    readonly place: Place,
    readonly text: string,
    readonly spelled: string,
  ) {
    this.code = codeOf(spelled);
  }

  at(from: number, to = this.text.length): Attempt {
    const key = `${from} ${to}`;
    const attempt = this.#tried.get(key) ?? attemptAt(this.place, this.spelled, [from, to]);
    this.#tried.set(key, attempt);
    return attempt;
  }

  /** The same line, with one more name as one word. */
  respelled(from: number, name: string): Attempts {
    return new Attempts(
      this.place,
      this.text,
      this.spelled.slice(0, from) + name + this.spelled.slice(from + name.length),
    );
  }

  replaced([from, to]: Span, by: string): string {
    return this.text.slice(0, from) + by + this.text.slice(to);
  }
}

/** A line of several statements: `w = 3; w * 4`. Each sees the names of those before it, and the last one answers. */
import type { Answer, Fix, Note, Problem, Request, Result, Span } from "../contract";
import { Access, Scope } from "../evaluate/scope";
import { LIMITS } from "../numbers/limits";
import { semicolonsInSystems } from "../phrases/semicolons";
import { depthChange, isOperator } from "../syntax/tokens";
import type { LineRequest, OnDecided, Session } from "./session";

/** The stretches between the semicolons that stand outside brackets, strings and comments. None is empty. */
export function statementSpans(session: Session, input: string, request: Request, scope: Access): Span[] {
  if (!input.includes(";") || input.length > LIMITS.characters) return [[0, input.length]];
  const spans: Span[] = [];
  let [start, depth, isEmpty] = [0, 0, true];
  const tokens = session.tokensOf(input, request, scope);
  const joined = semicolonsInSystems(tokens, (name) => !!scope.peek(name));
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth > 0 || !isOperator(token, ";") || joined.has(token)) isEmpty &&= token.type === "comment";
    else {
      if (!isEmpty) spans.push([start, token.from]);
      [start, isEmpty] = [token.to, true];
    }
  }
  const hasUnread = input.slice(tokens.at(-1)?.to ?? 0).trim() !== "";
  return !isEmpty || hasUnread || spans.length === 0 ? [...spans, [start, input.length]] : spans;
}

/** A note or an error of one statement, as one of the whole line. */
export function inLine<Remark extends Note | Problem>(input: string, [from, to]: Span, remark: Remark): Remark {
  const whole = (fix: Fix): Fix => ({ ...fix, input: input.slice(0, from) + fix.input + input.slice(to) });
  return {
    ...remark,
    ...(remark.span && { span: [remark.span[0] + from, remark.span[1] + from] }),
    ...(remark.fixes && { fixes: remark.fixes.map(whole) }),
  };
}

export function warningsFirst(notes: readonly Note[]): Note[] {
  return [...notes.filter(({ level }) => level), ...notes.filter(({ level }) => !level)];
}

function trimmed(input: string, [from, to]: Span): Span {
  return [to - input.slice(from, to).trimStart().length, to];
}

/** Changes nothing unless every statement works. */
function answerEach(
  session: Session,
  input: string,
  spans: Span[],
  request: LineRequest,
  outer: Access,
  onDecided?: OnDecided,
): Result {
  const answers: Answer[] = [];
  let scope = outer.scope;
  for (const span of spans) {
    const access = new Access(scope, new Map(), outer.consulted);
    const details = span === spans.at(-1) ? request.details : undefined;
    const result = session.answerStatement(input.slice(...span), { ...request, details }, access, (evaluation) => {
      for (const spelling of access.seen?.keys() ?? []) if (!scope.isOwn(spelling)) outer.peek(spelling);
      onDecided?.(evaluation);
    });
    for (const name of access.reads) if (!scope.isOwn(name)) outer.read(name);
    if (!result.ok) {
      outer.writes.length = 0;
      return { ok: false, error: inLine(input, span, result.error) };
    }
    for (const binding of access.writes) outer.write(binding);
    scope = new Scope(session.registry, outer.scope);
    outer.commit(scope);
    const alternatives = result.alternatives?.map((other) => ({
      ...other,
      input: input.slice(0, span[0]) + other.input,
    }));
    const notes = result.notes.map((note) => inLine(input, span, note));
    answers.push({ ...result, notes, ...(alternatives && { alternatives }) });
  }
  // `3; 4` may be meant as a list or a decimal, and its first number would be lost without a word.
  const idle = answers.findIndex(
    ({ writes }, index) =>
      writes.every((name) => name === "ans") && answers[index + 1]?.reads.includes("ans") === false,
  );
  const notes = answers.flatMap((answer) => answer.notes);
  const message = "“;” separates statements, and only the last one is answered.";
  if (idle >= 0) notes.unshift({ message, level: "warning", span: spans[idle] });
  return {
    ...(answers.at(-1) as Answer),
    reading: answers.map(({ reading }) => reading).join("; "),
    notes: warningsFirst(notes).filter(
      ({ message }, index, all) => all.findIndex((other) => other.message === message) === index,
    ),
    reads: outer.reads,
    writes: outer.writes.map(({ name }) => name),
  };
}

export function answerInTurn(
  session: Session,
  input: string,
  request: LineRequest,
  scope: Access,
  onDecided?: OnDecided,
): Result | undefined {
  const spansOf = (text: string): Span[] =>
    statementSpans(session, text, request, scope.trial()).map((span) => trimmed(text, span));
  const spans = spansOf(input);
  if (spans.length === 1 && spans[0]?.[1] === input.length && input.slice(0, spans[0][0]).trim() === "")
    return undefined;
  const result = answerEach(session, input, spans, request, scope, onDecided);
  // A fix of one statement has to work with all the others.
  const works = (fix: Fix): boolean => {
    session.work.restart(LIMITS.work / 40);
    return answerEach(session, fix.input, spansOf(fix.input), { ...request, details: undefined }, scope.trial()).ok;
  };
  if (!result.ok) return { ok: false, error: { ...result.error, fixes: result.error.fixes.filter(works) } };
  for (const note of result.notes.slice(0, 4)) if (note.fixes) note.fixes = note.fixes.filter(works);
  for (const note of result.notes.slice(4)) delete note.fixes;
  return result;
}

import type { Problem, Span } from "../contract";

export interface Edit {
  span: Span;
  text: string;
}

/** A change to the input that may mend it. It is offered only if the changed input works. */
export interface Repair {
  label: string;
  edits: Edit[];
  /** It only guesses at what was meant, so it is offered only if the changed input has no warning either. */
  isGuess?: boolean;
}

/** The one thing that the core throws. Lower layers leave `span` to the evaluator, which knows the place. */
export class Failure extends Error {
  incomplete = false;
  /** The span is known to lie in the line being answered, and not in a function that it called. */
  isLocated = false;

  constructor(
    readonly code: Problem["code"],
    message: string,
    public span?: Span,
    public repairs: Repair[] = [],
  ) {
    super(message);
  }
}

export function replacement(label: string, span: Span, text: string): Repair {
  return { label, edits: [{ span, text }] };
}

/** A repair that puts text before and after a span. */
export function surrounding(label: string, [from, to]: Span, before: string, after: string): Repair {
  return {
    label,
    edits: [
      { span: [from, from], text: before },
      { span: [to, to], text: after },
    ],
  };
}

/** Runs an attempt that may not apply. A limit is never swallowed. */
export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure && error.code !== "limit") return undefined;
    throw error;
  }
}

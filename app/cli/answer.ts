import { randomInt } from "node:crypto";
import { createCalculator, type Fix, type Note, type Options, type Problem } from "../../core/index";
import { labelledNote, warningsFirst } from "../model/notes";

/** What the core takes from its host: the environment's locale and time zone, the time and a seed. */
export function hostOptions(): Options & { locale: string } {
  const { locale, timeZone } = new Intl.DateTimeFormat().resolvedOptions();
  return { locale, timeZone, now: new Date().toISOString(), seed: randomInt(2 ** 32) };
}

const describeFix = ({ input }: Fix) => `Try: ${input}`;

export function describeProblem(input: string, { message, span: [from, to], fixes }: Problem): string {
  const pointer = " ".repeat(from) + "^".repeat(Math.max(1, to - from));
  return [message, `  ${input}`, `  ${pointer}`, ...fixes.map(describeFix)].join("\n");
}

/** One text for each note, with a line for each of its fixes. Warnings come first. */
export function describeNotes(notes: readonly Note[]): string[] {
  return warningsFirst(notes).map((note) => [labelledNote(note), ...(note.fixes ?? []).map(describeFix)].join("\n"));
}

/** Only the answer goes to standard output, so that a script can take it. Warnings and notes go to standard error. */
export function printAnswer(input: string): void {
  const result = createCalculator(hostOptions()).evaluate(input);
  if (!result.ok) throw new Error(describeProblem(input, result.error));
  console.log(result.text);
  for (const note of describeNotes(result.notes)) console.error(note);
}

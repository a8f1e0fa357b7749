/** A sheet's lines as inputs for a calculator, which knows no labels, totals, references or tables. */

import type { Sheet } from "../contract";
import type { Binding } from "../evaluate/scope";
import { toText } from "../format/text";
import { writeValue } from "../format/values";
import { Failure } from "../numbers/failure";
import { LIMITS } from "../numbers/limits";
import { type Entry, hasError, type Run } from "./entry";
import { codeOf } from "./marks";

/** `undefined` unless the text gives the very value again. */
function literalOf({ session, names }: Run, { value, isDoubted }: Binding): string | undefined {
  const formatter = { work: session.work, lexicon: names.lexicon, options: {} };
  session.work.restart();
  try {
    const { pieces, exact } = writeValue(formatter, value ?? { type: "list", items: [] });
    const text = toText(formatter, pieces);
    // An uncertainty that is written out loses its tie to the others.
    return exact && !isDoubted && text !== "[]" && !text.includes("±") ? text : undefined;
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function inputsOf(run: Run, { source, access }: Entry): (string | undefined)[] {
  if (!source)
    return (access?.writes ?? []).map((binding) => {
      const literal = literalOf(run, binding);
      return literal && `${binding.name} = ${literal}`;
    });
  const literals = new Map(source.borrowed.map((binding) => [binding.name, literalOf(run, binding)]));
  if ([...literals.values()].includes(undefined)) return [undefined];
  const code = codeOf(source.input);
  const asLiteral = (word: string, at: number): string =>
    literals.has(word) && code.startsWith(word, at) && code[at + word.length] !== ":"
      ? `(${literals.get(word)})`
      : word;
  return [source.input.replace(/[\p{L}\d_]+/gu, asLiteral).trim()];
}

export function statementsOf(run: Run): ReturnType<Sheet["statements"]> {
  const inputs: string[] = [];
  const lacking = new Set<string>();
  let leftOut = 0;
  for (const entry of run.entries) {
    const { line, access } = entry;
    if (line.type !== "statement" || !access || hasError(entry)) continue;
    const written = inputsOf(run, entry);
    const isWhole =
      line.result.ok &&
      !line.result.reads.some((name) => lacking.has(name)) &&
      written.every((input) => input && input.length <= LIMITS.characters);
    if (isWhole) inputs.push(...(written as string[]));
    else leftOut++;
    for (const { name } of access.writes) lacking[isWhole ? "delete" : "add"](name);
  }
  return { inputs, failed: run.entries.filter(hasError).length, leftOut, outdated: [...lacking] };
}

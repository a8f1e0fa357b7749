/** In a calculator these only get a note. In a column of amounts, nobody would read that. */
import type { Note, Span } from "../contract";
import { LEFT_OUT } from "../phrases/asides";
import { type Attempt, isPhrased, isWarned, withNotes } from "./attempt";
import { codeOf } from "./marks";

const EACH = /\b(each|apiece)\b/i;
const COUNT_BESIDE_PRICE =
  /^\d+(?: \p{L}{3,}){1,3}(?<! (?:for|times|each|plus|minus|off|over)) (?:\p{Sc}\d[\d.,]*|\d[\d.,]* ?(?:\p{Sc}|[A-Z]{3}))$|\(\d+ \p{L}+\) \p{Sc}\d[\d.,]*$|\p{Sc}\d[\d.,]* \(\d+ \p{L}+\)/u;

export function withWordDoubts(attempt: Attempt): Attempt {
  const { result, source } = attempt;
  if (!result.ok || !isPhrased(attempt) || isWarned(attempt)) return attempt;
  const code = codeOf(source.input);
  const on = (found: RegExpExecArray, message: string): Note => {
    const from = source.span[0] + found.index;
    return { message, level: "warning", span: [from, from + found[0].length] as Span };
  };
  const leftOut = result.notes.find(({ message }) => message.startsWith(LEFT_OUT));
  if (leftOut) {
    const others = { ...result, notes: result.notes.filter((note) => note !== leftOut) };
    return withNotes({ ...attempt, result: others }, [{ ...leftOut, level: "warning" }]);
  }
  const each = EACH.exec(code);
  const isLone = code.match(/\d[\d.,]*/g)?.length === 1 && result.reads.length === 0 && !attempt.uses;
  if (each && isLone && !/[/×]/.test(result.reading))
    return withNotes(attempt, [on(each, `The amount is counted once, though the line says “${each[0]}”.`)]);
  const beside = each ? null : COUNT_BESIDE_PRICE.exec(code);
  return beside
    ? withNotes(attempt, [
        on(beside, "The price was multiplied by the count. If it is for all, put a colon before it."),
      ])
    : attempt;
}

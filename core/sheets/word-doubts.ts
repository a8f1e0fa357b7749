/** Readings that a calculator may take at their word, but that in a notepad are as likely meant otherwise. */
import type { Note, Span } from "../contract";
import { type Attempt, type Attempts, isWarned, leftOutIn, withNotes } from "./attempt";
import { codeOf } from "./marks";

type Doubt = (line: Attempts, attempt: Attempt, code: string) => Note | undefined;

const MONEY = String.raw`(?:[A-Z]{0,2}\p{Sc} ?\d[\d.,]*|\d[\d.,]* ?(?:\p{Sc}|[A-Z]{3}))`;
const LAST_PRICE = new RegExp(String.raw`(?<=[\p{L}\d)]) +(?=${MONEY}$)`, "u");
const BRACKET_AFTER_PRICE = new RegExp(String.raw`(?<=${MONEY}) \(\d+( \p{L}+)*\)`, "u");
const JOINS =
  /(^| )(of|at|for|on|off|x|times|plus|minus|less|to|in|into|by|per|from|and|is|over|than|half|twice|double|each|with|an?|the)$/i;

function warning({ source }: Attempt, [from, to]: Span, message: string): Note {
  return { message, level: "warning", span: [source.span[0] + from, source.span[0] + to] };
}

function spanOf({ index, 0: found }: RegExpExecArray): Span {
  return [index, index + found.length];
}

/** `3 coffees $12`, `Five Guys $18` */
const wordsBeforePrice: Doubt = (line, attempt, code) => {
  const gap = LAST_PRICE.exec(code);
  const words = code.slice(0, gap?.index);
  if (!gap || /[-+−*/×÷^=<>]|\p{Sc}/u.test(words) || JOINS.test(words) || !/\p{L}/u.test(words)) return undefined;
  const [from, to] = spanOf(gap).map((offset) => attempt.source.span[0] + offset) as Span;
  const price = line.at(to, attempt.source.span[1]).result;
  if (!price.ok || (attempt.result.ok && attempt.result.plain === price.plain)) return undefined;
  const fixes = [{ label: "Take the words as a label", input: line.replaced([from, to], ": ") }];
  return {
    ...warning(attempt, [0, gap.index], `“${words.trim()}” was calculated with the price, and not taken as its label.`),
    fixes,
  };
};

const bracketAfterPrice: Doubt = (_, attempt, code) => {
  const found = code.includes("(") && BRACKET_AFTER_PRICE.exec(code);
  return found ? warning(attempt, spanOf(found), "The price was multiplied by what stands in brackets.") : undefined;
};

const idleEach: Doubt = (_, attempt, code) => {
  const { result, uses } = attempt;
  const each = /(?<=[\d\p{Sc}A-Z] )(each|apiece|ea|pp)\b/u.exec(code);
  const isLone = code.match(/\d[\d.,]*/g)?.length === 1 && result.ok && result.reads.length === 0 && !uses;
  return each && isLone && !/[/×]/.test(result.reading)
    ? warning(attempt, spanOf(each), `The amount is counted once, though the line says “${each[0]}”.`)
    : undefined;
};

/** `Day 1 412 miles`, unless the locale groups digits so. */
const numberOfLabel: Doubt = (line, attempt, code) => {
  const [from] = attempt.source.span;
  const found = /\p{L} +$/u.test(line.text.slice(Math.max(0, from - 9), from)) && /^\d{1,3}(?= \d{3}(?!\d))/.exec(code);
  if (!found || /\s/.test(line.place.run.names.lexicon.conventions.nativeGroup)) return undefined;
  const end = from + found[0].length;
  const fixes = [{ label: "Take it as part of the label", input: line.replaced([end, end], ":") }];
  return { ...warning(attempt, spanOf(found), `“${found[0]}” was read as the start of the number after it.`), fixes };
};

/** `Invoice 2024-117`, `Serves 4-6` */
const hyphenedCode: Doubt = (_, attempt, code) =>
  attempt.source.span[0] > 0 &&
  /^\d[\d.]*(-\d[\d.]*)+$/.test(code) &&
  attempt.result.ok &&
  attempt.result.value !== undefined
    ? warning(attempt, [0, code.length], "The hyphen was read as a minus.")
    : undefined;

/** `sum(hours)` beside a column `Hours`, and `5 nights` beside a variable `nights`. */
const nameOrWord: Doubt = ({ place: { access } }, attempt, code) => {
  for (const { name, span, shown, isUnit } of attempt.evaluations.length === 1
    ? (attempt.evaluations[0]?.statement.names ?? [])
    : []) {
    if (!/^\p{Ll}{3,}$/u.test(name)) continue;
    const capital = name.charAt(0).toUpperCase() + name.slice(1);
    if (shown && !isUnit && access.peek(capital)?.value)
      return warning(attempt, span, `“${name}” was read as a unit, not as your “${capital}”.`);
    const value = shown ? undefined : access.peek(name)?.value;
    const at = value?.type === "quantity" ? code.search(new RegExp(String.raw`(?<=\d )${name}\b`)) : -1;
    const isCount =
      value?.type === "quantity" && value.unit.terms.length === 0 && /[^s]s$|people|children|staff/.test(name);
    if (at >= 0 && (isCount || /\p{Sc}[\d.,]+ $/u.test(code.slice(Math.max(0, at - 30), at))))
      return warning(attempt, [at, at + name.length], `The number was multiplied by your “${name}”.`);
  }
  return undefined;
};

/** `Hotel 3 * $100 = $300` */
const solvedLabel: Doubt = (_, attempt, code) => {
  const word = /^\p{Lu}\p{Ll}{2,}(?= \p{Sc}?\d)/u.exec(code);
  return word && attempt.result.ok && attempt.result.reading.endsWith(` for ${word[0]})`)
    ? warning(attempt, spanOf(word), `“${word[0]}” was taken as an unknown, not as a label.`)
    : undefined;
};

const DOUBTS = [wordsBeforePrice, bracketAfterPrice, idleEach, numberOfLabel, hyphenedCode, nameOrWord, solvedLabel];

export function withWordDoubts(line: Attempts, attempt: Attempt): Attempt {
  const { result, source } = attempt;
  if (!result.ok || isWarned(attempt)) return attempt;
  // Labels are drawn, but words that a phrase leaves out of the middle are not.
  const leftOut = leftOutIn(attempt);
  const code = codeOf(source.input);
  const doubt = DOUBTS.reduce<Note | undefined>((found, test) => found ?? test(line, attempt, code), undefined);
  const note = doubt ?? (leftOut && { ...leftOut, level: "warning" });
  const notes = result.notes.filter((other) => doubt || other !== leftOut);
  return note ? withNotes({ ...attempt, result: { ...result, notes } }, [note]) : attempt;
}

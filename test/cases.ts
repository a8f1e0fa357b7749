/**
 * Runs case files. A case is `INPUT ⇒ EXPECTED | EXTRA | ...`, and a line without an arrow must succeed.
 * A blank line starts a new calculator, and `@ {json}` starts one with those options.
 *
 *   EXPECTED   TEXT                    `text`, with every kind of space as one space
 *              ~ NUMBER [± U] [UNIT]   `value` within 1e-9, `uncertainty` within 1e-6, and `unit`
 *              = NUMBER UNIT           the same quantity, in whatever unit it is shown
 *              has: TEXT               `text` contains it
 *              ! CODE[,CODE] [WORD…]   an error, whose message has these words; `any` takes every code
 *              plain: TEXT             `plain`
 *              ok                      any answer
 *   EXTRA      note, note: WORDS, no note, warning, warning: WORDS, no warning, exact, approx, kind: NAME,
 *              fix: TEXT, no fix: TEXT, within: RELATIVE
 *
 * After `@ {"sheet": true}` the lines up to the next blank one are one sheet, in which `¶` stands before a blank or `#`
 * line. There `prose` expects a line without an answer, and the extra `label: TEXT` that TEXT is drawn as a label.
 *
 * An answer may carry a warning only if its case says `warning`. Spans must lie in the input, and fixes must work.
 */
import { expect } from "vitest";
import {
  type Answer,
  type Calculator,
  createCalculator,
  type Options,
  type Problem,
  type Result,
  type SheetLine,
} from "../core/index";

export const spaced = (text: string) => text.normalize("NFC").replaceAll("\u03bc", "µ").replace(/\s+/gu, " ").trim();

export function answerOf(input: string, calculator: Calculator = createCalculator()): Answer {
  const result = calculator.evaluate(input);
  if (!result.ok) throw new Error(`${input}: ${result.error.message}`);
  return result;
}

export function expectClose(actual: number | undefined, expected: number, tolerance: number, label?: string) {
  const isClose = Math.abs((actual ?? Number.NaN) - expected) <= Math.abs(expected) * tolerance;
  expect(isClose ? expected : actual, label).toBe(expected);
}

export const warns = (result: Result) => result.ok && result.notes.some(({ level }) => level === "warning");

function checkFixes(works: (fix: string) => boolean, input: string, result: Result, extras: string[]) {
  const holders = result.ok ? result.notes : [result.error];
  for (const { span: [from, to] = [0, 0] } of holders)
    expect([0, from, to, input.length]).toEqual([0, from, to, input.length].sort((a, b) => a - b));
  const fixes = holders.flatMap((holder) => holder.fixes ?? []).map((fix) => fix.input);
  for (const fix of fixes) expect(works(fix), fix).toBe(true);
  for (const extra of extras) {
    if (extra.startsWith("fix: ")) expect(fixes.join("\n")).toContain(extra.slice(5));
    if (extra.startsWith("no fix: ")) expect(fixes.join("\n")).not.toContain(extra.slice(8));
  }
}

function checkProblem(problem: Problem, expected: string, extras: string[]) {
  const [mark, codes, ...words] = expected.split(" ");
  expect(mark, problem.message).toBe("!");
  if (codes !== "any") expect(codes.split(",")).toContain(problem.code);
  for (const word of words) expect(problem.message.toLowerCase()).toContain(word);
  for (const extra of extras) expect(extra).toMatch(/^((no )?fix|label): /);
}

function checkAnswer(calculator: Calculator, answer: Answer, expected: string, extras: string[]) {
  const tolerance = Number(extras.find((extra) => extra.startsWith("within: "))?.slice(8) ?? 1e-9);
  const numeric = /^~ (\S+)(?: ± (\S+))?(?: (.+))?$/.exec(expected);
  const same = /^= (\S+) (.+)$/.exec(expected);
  if (numeric) {
    const [, value, uncertainty, unit] = numeric;
    if (unit) expect(spaced(answer.unit ?? "")).toBe(unit);
    expectClose(answer.value, Number(value), tolerance);
    if (uncertainty) expectClose(answer.uncertainty ?? 0, Number(uncertainty), Math.max(tolerance, 1e-6));
  } else if (same) {
    const ratio = answerOf(`${answer.value} * (1 ${answer.unit}) / (1 ${same[2]}) to base`);
    expect(ratio.unit, answer.text).toBe("");
    expectClose(ratio.value, Number(same[1]), tolerance);
  } else if (expected.startsWith("plain: ")) expect(answer.plain).toBe(expected.slice(7));
  else if (expected.startsWith("has: ")) expect(spaced(answer.text)).toContain(expected.slice(5));
  else if (expected !== "ok") expect(spaced(answer.text)).toBe(expected);
  const warnings = answer.notes.filter(({ level }) => level === "warning");
  if (!extras.some((extra) => extra.startsWith("warning")))
    expect(warnings.map(({ message }) => message).join()).toBe("");
  for (const extra of extras) {
    const [name, argument = ""] = extra.split(/: (.*)/);
    if (name === "note" || name === "warning") {
      const notes = name === "note" ? answer.notes : warnings;
      expect(
        notes.filter(({ message }) => message.includes(argument)),
        extra,
      ).not.toEqual([]);
    } else if (name === "no note") expect(answer.notes).toEqual([]);
    else if (name === "exact" || name === "approx") expect(answer.exact).toBe(name === "exact");
    else if (name === "kind") expect(answer.kind).toBe(argument);
    else expect(["within", "no warning", "fix", "no fix", "label"]).toContain(name);
  }
  if (Number.isFinite(answer.value)) expect(calculator.preview(answer.text).ok, answer.text).toBe(true);
}

interface Block {
  options: Options & { sheet?: boolean };
  cases: { number: number; input: string; expected: string; extras: string[] }[];
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = [{ options: {}, cases: [] }];
  for (const [index, line] of text.split("\n").entries()) {
    if (line === "" || line.startsWith("@ ")) blocks.push({ options: JSON.parse(line.slice(2) || "{}"), cases: [] });
    if (line === "" || /^(@ |#)/.test(line)) continue;
    const [input, expectation = line.startsWith("¶") ? "prose" : "ok"] = line.split(/ +⇒ /);
    const [expected, ...extras] = expectation.split(" | ").map(spaced);
    blocks.at(-1)?.cases.push({ number: index + 1, input: input.replace(/^¶/, ""), expected, extras });
  }
  return blocks;
}

/** Gives the result of each case in turn, what tells whether a fix of it works, and its labels. */
function runnerOf({ options: { sheet, ...options }, cases }: Block, calculator = createCalculator(options)) {
  const inputs = cases.map(({ input }) => input);
  const worksheet = calculator.createSheet();
  const lines = sheet ? worksheet.run(inputs.join("\n")) : [];
  const resultOf = (line?: SheetLine) => (line?.type === "statement" ? line.result : undefined);
  return (index: number) => ({
    calculator,
    result: sheet ? resultOf(lines[index]) : calculator.evaluate(inputs[index]),
    works: (fix: string) =>
      sheet
        ? resultOf(calculator.createSheet().run(inputs.with(index, fix).join("\n"))[index])?.ok === true
        : calculator.preview(fix).ok,
    labels: (worksheet.highlight(index, index + 1)[0] ?? []).flatMap(({ tag, span }) =>
      tag === "label" ? inputs[index].slice(...span) : [],
    ),
  });
}

/** Checks every case of the text, and gives their number. Throws with the line of each that fails. */
export function runCases(text: string): number {
  const faults: string[] = [];
  const blocks = blocksOf(text).filter(({ cases }) => cases.length > 0);
  for (const block of blocks) {
    const run = runnerOf(block);
    for (const [index, { number, input, expected, extras }] of block.cases.entries()) {
      const { calculator, result, works, labels } = run(index);
      try {
        for (const extra of extras) if (extra.startsWith("label: ")) expect(labels).toContain(extra.slice(7));
        if (!result) expect("prose").toBe(expected);
        else if (result.ok) checkAnswer(calculator, result, expected, extras);
        else checkProblem(result.error, expected, extras);
        if (result) checkFixes(works, input, result, extras);
      } catch (error) {
        faults.push(`line ${number}, ${input.slice(0, 80)}: ${(error as Error).message}`);
      }
    }
  }
  if (faults.length > 0) throw new Error(faults.join("\n"));
  return blocks.flatMap(({ cases }) => cases).length;
}

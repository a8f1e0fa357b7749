/** A sheet as a report: its lines as headings, prose, errors and typeset calculations. */
import type { Calculation, Formula, Report, ReportBlock, Table } from "../../contract";
import { Access } from "../../evaluate/scope";
import type { Value } from "../../evaluate/value";
import { Failure } from "../../numbers/failure";
import { answerSource } from "../attempt";
import { cellsOf, headingOf, isRule, textOf } from "../cells";
import { type Entry, PROSE, type Run, type Source } from "../entry";
import { inOwnWords, restored } from "../line";
import { codeOf, markerOf } from "../marks";
import { AGGREGATES } from "../references";
import { calculationOf, type Style } from "./calculation";
import { ofName, word } from "./formula";
import { latexOf } from "./latex";

const DEFAULT_DIGITS = 4;
const MOST_DIGITS = 15;

type Content<Block = ReportBlock> = Block extends unknown ? Omit<Block, "line" | "isApart"> : never;

/** The cells as they were typed, since they are inputs. */
function typedTable({ texts }: Run, index: number, { rows = [], access }: Entry): Table {
  const [header = [], ...cells] = texts
    .slice(index, index + rows.length + 1)
    .flatMap((text, row) => (row === 1 && isRule(text) ? [] : [cellsOf(text)]));
  const columns = header.map((cell, position) => {
    const { words = cell.text, unit = "" } = headingOf(cell) ?? {};
    const values = access?.writes[position]?.value;
    const isNumeric = values?.type !== "list" || values.items[0]?.type !== "string";
    return {
      name: words,
      unit,
      isNumeric,
      texts: cells.map((row) =>
        textOf(row[position] ?? { ...cell, text: "" }).replace(/^"(.*)"$/, (_, inner: string) =>
          inner.replace(/\\(.)/g, "$1"),
        ),
      ),
    };
  });
  return { columns, data: "" };
}

/** A checker needs to know which lines a total or `prev` took. */
function referenceText(word: string, uses: readonly number[]): string {
  const aggregate = AGGREGATES.get(word.toLowerCase());
  const [first = 0, last = 0] = [uses[0], uses.at(-1)].map((index) => (index ?? 0) + 1);
  const lines = first === last ? `line ${first}` : `lines ${first}–${last}`;
  return aggregate ? `${aggregate} of ${lines}` : lines;
}

function calculationsOf(
  run: Run,
  source: Source,
  uses: readonly number[],
  style: Omit<Style, "nameOf">,
): Omit<Calculation, "latex">[] {
  const { work } = run.session;
  const nameOf = (name: string): Formula => {
    if (source.borrowed.length === 1 && source.borrowed[0]?.name === name) return word(referenceText(name, uses));
    const words = restored(run, name);
    return words === name && !source.borrowed.some((binding) => binding.name === name) ? ofName(name) : word(words);
  };
  const { result, evaluations } = answerSource(run, new Access(run.scope), source);
  const calculations = evaluations.map((evaluation) => {
    const within = (isBrief: boolean) => {
      work.restart();
      return work.quietly(() => calculationOf({ ...style, nameOf }, evaluation, isBrief));
    };
    try {
      return within(false);
    } catch (error) {
      // Putting values in takes more work than the line itself did.
      if (error instanceof Failure) return within(true);
      throw error;
    }
  });
  if (result.ok) for (const { plot, table } of calculations) inOwnWords(run, { ...result, plot, table });
  return calculations;
}

function wordsAround(run: Run, text: string, { span: [from, to], input }: Source, bullet: string | undefined) {
  const marker = bullet === undefined || bullet === "1." ? undefined : markerOf(text);
  const { session, request, scope } = run;
  const comment = session.tokensOf(input, request, new Access(scope)).find(({ type }) => type === "comment");
  const end = comment ? from + comment.from : to < text.length ? codeOf(text).length : to;
  const after = [
    text.slice(Math.min(to, end), end).replace(/^[\s,–—-]+/, ""),
    text.slice(end).replace(/^\s*(#+|\/\/)/, ""),
  ];
  return {
    label: text
      .slice(marker?.end ?? 0, from)
      .replace(/(?<![\s:：–—-])[\s:：–—-]+$/, "")
      .trim(),
    comment: after
      .map((words) => words.trim())
      .filter(Boolean)
      .join("; "),
  };
}

function contentOf(run: Run, entry: Entry, index: number, style: Omit<Style, "nameOf">): Content | undefined {
  const { line, source, bullet, columns } = entry;
  const text = run.texts[index] ?? "";
  const [marks = "", hashes = ""] = /^\s*(?:(#+)|\/\/)\s*/.exec(text) ?? [];
  if (line.type === "heading") return { type: "heading", level: hashes.length, text: text.slice(marks.length).trim() };
  if (line.type !== "statement") {
    const words = (line === PROSE ? text : text.slice(marks.length)).trim();
    return line.role === "row" || !/[^-*_=~`#\s]/.test(words) ? undefined : { type: "prose", text: words };
  }
  const { result } = line;
  if (!result.ok) return { type: "error", text: text.trim(), message: result.error.message };
  const notes = result.notes.map(({ message, level }) => (level ? { message, level } : { message }));
  const calculations: Omit<Calculation, "latex">[] =
    columns || !source
      ? [{ stages: [], table: typedTable(run, index, entry) }]
      : calculationsOf(run, source, line.uses ?? [], style);
  return {
    type: "calculations",
    label: "",
    comment: "",
    ...(source && wordsAround(run, text, source, bullet)),
    calculations: calculations.map((calculation) => ({ ...calculation, latex: latexOf(calculation) })),
    notes,
  };
}

/** @param lines Each with the names that stood above it. */
export function reportOf(lines: Iterable<[Run, Entry, number]>, asked = DEFAULT_DIGITS): Report {
  if (!Number.isInteger(asked) || asked < 1 || asked > MOST_DIGITS)
    throw new RangeError("digits must be a whole number from 1 to 15");
  const blocks: ReportBlock[] = [];
  const inputs = new WeakMap<Value, Formula>();
  for (const [run, entry, index] of lines) {
    const { formatter } = run.session;
    const style = {
      formatter: { ...formatter, options: { ...formatter.options, digits: undefined } },
      digits: asked,
      inputs,
    };
    const content = contentOf(run, entry, index, style);
    const [only, ...others] = content?.type === "calculations" ? content.calculations : [];
    const typed = only?.isInput && others.length === 0 ? only.stages.at(-1) : undefined;
    for (const { value } of entry.access?.writes ?? []) if (value && typed) inputs.set(value, typed);
    if (content) blocks.push({ ...content, line: index, isApart: run.entries[index - 1]?.line.type === "blank" });
  }
  return { digits: asked, blocks };
}

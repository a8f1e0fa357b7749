/** A block of rows defines one list for each column. A bad cell spoils only its column. */
import type { Answer, Note, Problem, SheetLine, Span } from "../contract";
import type { Context } from "../evaluate/context";
import { numberValue } from "../evaluate/literals";
import { Access, Scope, SPOILED } from "../evaluate/scope";
import { list, type Quantity, quantity, string, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { multiply, negate, type Scalar } from "../numbers/scalar";
import { answerSource } from "./attempt";
import { type Cell, cellsOf, type Heading, headingOf, isRow, isRule, textOf } from "./cells";
import type { Entry, Place, Run } from "./entry";
import { identifierOf } from "./worded-names";

const ROW: SheetLine = { type: "comment", role: "row" };
const MOST_NOTES = 5;
const STARTS_AMOUNT = /^([-+−(]?[\p{Sc}.,]?\p{N}|[-−]?\p{Sc}|[A-Z]{3} ?\d|\?)/u;
/** A column's name, the unit that it speaks against, and what to say. */
const MISTAKEN: [RegExp, RegExp, string][] = [
  [/^(Δ|delta|dT$)|diff|rise|change/i, /^°[CF]$/, "These are temperatures. For differences, write Δ before the °."],
  [/^(acc|a_?[xyz]?$)/i, /^g$/, "“g” is the gram. For standard gravity, write g0."],
];
const TOTAL_LABEL = /^[*_"]*((grand |sub-?)?totals?|sum|average|mean):?[*_"]*$/i;
const PLAIN_NUMBER = /^([-+−]?)(\d{1,30})(?:([.,])(\d{1,30}))?(?:[eE]([-+]?\d{1,3}))?$/;

/** What `1 unit` came to. */
interface Measure {
  size: Scalar;
  one: Quantity;
  context: Context;
}

function answered(run: Run, scope: Access, input: string) {
  const {
    result,
    access: written,
    evaluations,
  } = answerSource({ ...run, request: { ...run.request, system: "typed" } }, scope, {
    input,
    span: [0, input.length],
    borrowed: [],
  });
  const isPlain = evaluations.length === 1 && evaluations[0]?.statement.type === "expression";
  return { result, written, evaluation: isPlain ? evaluations[0] : undefined };
}

/** The number of lines in the table that starts at the line at hand, if one does: `|x|` is an absolute value. */
export function tableLength(run: Run): number {
  const { texts, entries } = run;
  const header = texts[entries.length] ?? "";
  let length = 0;
  while (isRow(texts[entries.length + length])) length++;
  const headings = cellsOf(header).map(headingOf);
  const isNamed = headings.length > 0 && headings.every(Boolean);
  if (
    isNamed &&
    /\|\s*(#.*|\/\/.*)?$/.test(header.slice(-400)) &&
    (headings.length > 1 || (length > 1 && headings[0]?.unit))
  )
    return length;
  const { result } = answered(run, new Access(run.scope), header);
  const isAbsolute =
    result.ok &&
    !(isNamed && result.reads.length === 0 && /^\s*\| /.test(header)) &&
    !isRule(texts[entries.length + 1] ?? "");
  return length < 2 || isAbsolute ? 0 : length;
}

class Table {
  readonly notes: Note[] = [];
  /** By the index of the row, where the header is 0. */
  readonly problems = new Map<number, Problem>();
  readonly #decimal: string;
  readonly #units: Scope;

  constructor(
    readonly place: Place,
    readonly rows: [index: number, cells: Cell[]][],
  ) {
    const { names, session, scope } = place.run;
    this.#decimal = names.lexicon.conventions.decimal;
    // A header's `m` is the unit, whatever variables there are.
    this.#units = new Scope(session.registry);
    for (const [, binding] of scope.entries()) if (binding.unit) this.#units.bind(binding);
  }

  refuse(row: number, { code, message }: Pick<Problem, "code" | "message">, span: Span): void {
    if (!this.problems.has(row)) this.problems.set(row, { code, message, span, fixes: [] });
  }

  #note({ message, level }: Note, where: string): void {
    const isKnown = this.notes.some((note) => note.message.endsWith(message));
    if (!isKnown && this.notes.length < (level ? 2 : 1) * MOST_NOTES)
      this.notes.push({ message: `${where}: ${message}`, ...(level && { level }) });
  }

  #measure({ unit, unitSpan, words }: Heading): Measure {
    const { place } = this;
    const units = new Access(this.#units, new Map());
    const input = /^\d/.test(unit) ? unit : `1 ${unit}`;
    const { result, evaluation } = answered(place.run, units, input);
    for (const spelling of units.seen?.keys() ?? []) place.access.peek(spelling);
    const one = evaluation?.value;
    if (
      !result.ok ||
      one?.type !== "quantity" ||
      one.substance ||
      evaluation?.statement.isPhrased ||
      /^\d+$/.test(unit)
    )
      throw new Failure("unknown-name", `“${unit}” is no unit. A column’s brackets hold its unit`, unitSpan);
    const mistaken = MISTAKEN.flatMap(([name, meant, message]): Note[] =>
      name.test(words) && meant.test(unit) ? [{ message, level: "warning" }] : [],
    );
    for (const note of [...mistaken, ...result.notes]) this.#note(note, `Column ${words}`);
    const { context } = evaluation as NonNullable<typeof evaluation>;
    return { one, size: one.magnitude.type === "figures" ? one.magnitude.value : one.magnitude, context };
  }

  #respelled(text: string): string {
    return /\p{L}[ '’-]/u.test(text) ? this.place.consult(({ names }) => [names.respell(text)] as const)[0] : text;
  }

  /** Most cells are plain numbers, and skip the reader. */
  #plainNumber(text: string, { context, one }: Measure): Scalar | undefined {
    const [, sign, whole, mark = this.#decimal, fraction = "", power] = PLAIN_NUMBER.exec(text) ?? [];
    if (whole === undefined || mark !== this.#decimal) return undefined;
    const numeral = {
      digits: whole + fraction,
      exponent: Number(power ?? 0) - fraction.length,
      isWhole: !fraction && !power,
    };
    context.notes.length = 0;
    context.work.restart();
    const hasUnit = one.unit.terms.length > 0;
    const { magnitude } = numberValue(context, { type: "number", span: [0, 0], numeral, hasUnit }, context.environment);
    if (context.notes.length > 0) return undefined;
    return sign === "" || sign === "+" ? magnitude : negate(context.work, magnitude);
  }

  #valueOf(text: string, heading: Heading, measure: Measure, where: string, doubts: Note[]): Value {
    const { work } = measure.context;
    const inUnit = (amount: Scalar): Value => quantity(multiply(work, amount, measure.size), measure.one.unit);
    const plain = this.#plainNumber(text, measure);
    if (plain) return inUnit(plain);
    const { place } = this;
    if (text === "" || text === "?") throw new Failure("syntax", "This cell has no value");
    if (/^\d[\d.,]*[-–]\d[\d.,/]*$/.test(text))
      throw new Failure(
        "ambiguous",
        `“${text}” may be a range, a difference or a mixed number. Write it as 3..4, 3 - 4 or 1 1/2`,
      );
    const input = this.#respelled(text);
    if (text.startsWith("?") || (!/[\p{N}"]/u.test(text) && !place.access.peek(input)))
      throw new Failure("syntax", `“${text.replace(/^\? "(.*)"$/, "$1")}” is no number`);
    let { result, evaluation, written } = answered(place.run, place.access, input);
    const first = evaluation?.value;
    const isBare = first?.type === "quantity" && first.unit.terms.length === 0;
    if (heading.unit && first && !isBare)
      ({ result, evaluation, written } = answered(place.run, place.access, `${input} to ${heading.unit}`));
    if (!result.ok) throw new Failure(result.error.code, result.error.message);
    if (!evaluation || written.reads.includes("ans")) throw new Failure("syntax", `“${text}” is no value`);
    for (const note of result.notes) this.#note(note, where);
    doubts.push(...result.notes.filter(({ level }) => level));
    const { value } = evaluation;
    if (value.type !== "quantity") return value;
    return isBare ? inUnit(value.magnitude) : { ...value, origin: undefined, display: undefined };
  }

  /** `undefined` where a cell has no value. */
  column(heading: Heading, position: number): { values: Value[]; isDoubted: boolean } | undefined {
    const before = this.notes.length;
    const measure = this.#measure(heading);
    const doubts = this.notes.slice(before).filter(({ level }) => level);
    const cells = this.rows.map(([, row]): Cell => row[position] ?? { text: "", span: [0, row.at(-1)?.span[1] ?? 1] });
    const isText = !heading.unit && !cells.some(({ text }) => STARTS_AMOUNT.test(text));
    const values: Value[] = [];
    for (const [at, cell] of cells.entries()) {
      const row = this.rows[at]?.[0] ?? 0;
      const where = `Column ${heading.words}, row ${at + 1}`;
      try {
        const text = textOf(cell);
        values.push(
          isText && !/^".*"$/.test(text) ? string(text) : this.#valueOf(text, heading, measure, where, doubts),
        );
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        this.refuse(row, { code: error.code, message: `${where}: ${error.message}` }, cell.span);
      }
    }
    return values.length === cells.length ? { values, isDoubted: doubts.length > 0 } : undefined;
  }
}

function nameOf(place: Place, { words, span }: Heading, taken: readonly string[]): string {
  const { session, request } = place.run;
  const [known] = place.consult(({ names }) => [names.wordsOf(words)] as const);
  const head = session.headOf(`${identifierOf(known ?? words)} = 1`, request, place.access);
  if (head?.type !== "variable")
    throw new Failure("syntax", `“${words}” is a word of the language, and cannot name a column`, span);
  if (taken.includes(head.name)) throw new Failure("syntax", `Two columns are called “${words}”`, span);
  return head.name;
}

function summaryOf(count: number, headings: string[], notes: Note[], writes: string[]): Answer {
  const text = `${count} ${count === 1 ? "row" : "rows"}`;
  const ordered = [...notes.filter(({ level }) => level), ...notes.filter(({ level }) => !level)];
  return {
    ok: true,
    text,
    plain: text,
    parts: [{ tag: "text", text }],
    exact: true,
    reading: headings.join(", "),
    notes: ordered,
    reads: [],
    writes,
  };
}

export function tableEntry(place: Place, texts: readonly string[]): Entry {
  const { access, run } = place;
  const header = cellsOf(texts[0] ?? "");
  const all = texts.flatMap((text, index): Table["rows"] =>
    index === 0 || (index === 1 && isRule(text)) ? [] : [[index, cellsOf(text)]],
  );
  const rows = all.filter(([, cells], at) => at === 0 || !TOTAL_LABEL.test(cells.find(({ text }) => text)?.text ?? ""));
  const table = new Table(place, rows);
  if (rows.length < all.length)
    table.notes.push({
      message: "A row that is labelled as a total or an average is no data, and is left out of the lists.",
    });
  const [columns, worded]: [string[], string[]] = [[], []];
  const long = rows.filter(([, cells]) => cells.slice(header.length).some(({ text }) => text));
  const short = rows.filter(([, cells]) => cells.length < header.length);
  for (const [index, cells] of [...long, ...short]) {
    const message = `This row has ${cells.length} ${cells.length === 1 ? "cell" : "cells"}, and the header ${header.length}`;
    table.refuse(index, { code: "syntax", message }, [0, texts[index]?.length ?? 0]);
  }
  for (const [position, cell] of header.entries()) {
    try {
      const heading = headingOf(cell);
      if (!heading)
        throw new Failure(
          "syntax",
          `Column ${position + 1} needs a name, and then perhaps a unit, as in “t (s)”`,
          cell.span,
        );
      const name = nameOf(place, heading, columns);
      columns.push(name);
      if (identifierOf(heading.words) !== heading.words) worded.push(heading.words);
      access.write({ name, value: SPOILED });
      // With a cell too many or too few, any column may hold another's value.
      const column = table.column(heading, position);
      if (column && long.length + short.length === 0)
        access.write({ name, value: list(column.values), isDoubted: column.isDoubted });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      table.refuse(0, error, error.span ?? cell.span);
    }
  }
  for (const words of worded) run.names.add(words);
  const lineAt = (index: number, sound: SheetLine): SheetLine => {
    const error = table.problems.get(index);
    return error ? { type: "statement", result: { ok: false, error } } : sound;
  };
  const result = summaryOf(
    rows.length,
    header.map(({ text }) => text),
    table.notes,
    columns,
  );
  return {
    line: lineAt(0, { type: "statement", result }),
    access,
    columns,
    worded,
    rows: texts.slice(1).map((_, index) => lineAt(index + 1, ROW)),
  };
}

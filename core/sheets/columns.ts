/** A block of rows defines one list for each column. A bad cell spoils only its column. */
import type { Answer, Note, SheetLine } from "../contract";
import { Access, SPOILED } from "../evaluate/scope";
import { list } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { warningsFirst } from "../session/statements";
import { answered, CellValues } from "./cell-values";
import { cellsOf, type Heading, headingOf, isRow, isRule } from "./cells";
import { type Entry, identifierFor, type Place, type Run } from "./entry";
import { identifierOf } from "./worded-names";

const ROW: SheetLine = { type: "comment", role: "row" };
const TOTAL_LABEL = /^[*_"]*((grand |sub-?)?totals?|sum|average|mean|summe|gesamt|somme|suma|totale|totaal):?[*_"]*$/i;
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

function nameOf(place: Place, { words, span }: Heading, taken: readonly string[]): string {
  const { session, request } = place.run;
  const head = session.headOf(`${identifierFor(place, words)} = 1`, request, place.access);
  if (head?.type !== "variable")
    throw new Failure("syntax", `“${words}” is a word of the language, and cannot name a column`, span);
  if (taken.includes(head.name)) throw new Failure("syntax", `Two columns are called “${words}”`, span);
  return head.name;
}

function summaryOf(count: number, headings: string[], notes: Note[], writes: string[]): Answer {
  const text = `${count} ${count === 1 ? "row" : "rows"}`;
  return {
    ok: true,
    text,
    plain: text,
    parts: [{ tag: "text", text }],
    exact: true,
    reading: headings.join(", "),
    notes: warningsFirst(notes),
    reads: [],
    writes,
  };
}

export function tableEntry(place: Place, texts: readonly string[]): Entry {
  const { access, run } = place;
  const header = cellsOf(texts[0] ?? "");
  const all = texts.flatMap((text, index): CellValues["rows"] =>
    index === 0 || (index === 1 && isRule(text)) ? [] : [[index, cellsOf(text)]],
  );
  const rows = all.filter(([, cells], at) => at === 0 || !TOTAL_LABEL.test(cells.find(({ text }) => text)?.text ?? ""));
  const table = new CellValues(place, rows);
  if (rows.length < all.length)
    table.notes.push({
      message: "A row that is labelled as a total or an average is no data, and is left out of the lists.",
    });
  const endsInTotal = rows.length > 1 && /^\W*(grand |sub-?)?total\b/i.test(rows.at(-1)?.[1][0]?.text ?? "");
  if (endsInTotal)
    table.notes.push({
      message: "The last row may be a total, and is in the lists like the others.",
      level: "warning",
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
        access.write({ name, value: list(column.values), isDoubted: column.isDoubted || endsInTotal });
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

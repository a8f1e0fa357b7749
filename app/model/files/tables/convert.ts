/** Writes a grid of cells as a table block, and says what it assumed. */
import type { Calculator } from "../../../../core/index";
import { limitPassedBy } from "../../sheetLimits";
import { isPlainNumber, narrowed } from "./amounts";
import { isGap } from "./cells";
import { cellAt, gapsOf, readColumn, writeColumn } from "./columns";
import { decimalOf } from "./decimals";
import { cited, columnLetter, commentOf, type Grid, listed, TableError } from "./grid";
import { readHeading } from "./headings";
import { type Layout, layoutOf } from "./layout";
import { namer } from "./names";
import { type Unit, unitsOf } from "./units";

export interface Converted {
  /** Comments. */
  above: string[];
  /** Each with its header cell first, if there is a header. */
  columns: string[][];
  below: string[];
  hasHeader: boolean;
  notes: string[];
}

export type Destination = "file" | "paste" | "rows";

const mostColumns = 1000;

function widthOf({ rows }: Grid): number {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  if (width > mostColumns)
    throw new TableError(`column ${columnLetter(width - 1)}: a table has at most 1,000 columns.`);
  const limit = limitPassedBy({ length: rows.length * width, lines: 0 });
  if (limit) throw new TableError(`row ${rows.at(-1)?.number}: the table is too large. ${limit}`);
  return width;
}

/** A number past the last heading shows that a delimiter within a cell has shifted the row. */
function checkLengths({ header, body }: Layout): void {
  const long = header && body.find(({ cells }) => cells.slice(header.length).some(isPlainNumber));
  if (!long) return;
  throw new TableError(
    `row ${long.number}: ${cited(long.text)} has ${long.cells.length} cells, but the header has ${header.length}. Add a heading, or put quotes round a cell that holds the delimiter.`,
  );
}

function headerCell(name: string, unit?: Unit): string {
  if (!unit) return name;
  return unit.text.includes("(") ? `${name} [${unit.text}]` : `${name} (${unit.text})`;
}

/** `rows` go on with a table that is there: they need no header, and keep their empty columns. */
export function convert(calculator: Calculator, grid: Grid, text: string, destination: Destination): Converted {
  const width = widthOf(grid);
  const finders = unitsOf(calculator);
  const { ofHeading: unitOf, inColumn } = finders;
  const layout = layoutOf(grid, finders, destination !== "rows");
  const { header, units, body } = layout;
  checkLengths(layout);
  const hasHeader = header !== undefined || destination !== "rows";
  const rows = body.map((row) => row.number);
  const headings = header?.cells.with(0, header.cells[0]?.replace(/^# (?!of )/, "") ?? "") ?? [];
  const all = headings.join(" ");

  const parts = [...Array(width).keys()].flatMap((index) => {
    const [written = "", unitCell = ""] = [headings[index], units?.cells[index]];
    const cells = body.map((row) => row.cells[index] ?? "");
    if (hasHeader && !written && !cells.some(Boolean)) return [];
    const heading = readHeading(narrowed(written), narrowed(unitCell), all, unitOf);
    const source = { letter: columnLetter(index), cells, rows };
    const expectsNumbers = heading.unit !== undefined || (!hasHeader && cells.every(isGap));
    const column = readColumn(source, expectsNumbers, inColumn(index));
    return { written, column, heading: column.type === "numbers" ? heading : { label: `${written} ${unitCell}` } };
  });

  const half = calculator.preview("1/2");
  const separator = (half.ok && /[,٫]/.exec(half.text)?.[0]) || ".";
  const decimal = decimalOf(
    parts.map(({ column }) => column),
    { text, delimiter: grid.delimiter, own: separator === "," ? "," : ".", isPasted: destination !== "file" },
  );

  const nameOf = namer(calculator);
  const named = parts.map((part) => ({ ...part, name: nameOf(part.heading.label, part.column.letter) }));
  const style = { from: decimal.mark, to: separator, unitOf };
  const columns = named.map(({ name, column, heading: { unit } }) => {
    const cells = writeColumn(column, unit, style);
    return hasHeader ? [headerCell(name.text, unit), ...cells] : cells;
  });

  const renamed = named.flatMap(({ written, column, name }) => {
    const was = written ? `, “${written}”,` : " has no heading, and";
    return header && name.isChanged ? `Column ${column.letter}${was} is called ${name.text}.` : [];
  });
  const gaps = parts.flatMap(({ column }) => gapsOf(column).map((index) => cellAt(column, index)));
  const notes = [
    grid.delimiter === " " && "Spaces are read as separating the columns.",
    ...layout.notes,
    hasHeader && !header && "No row has headings, so the columns are named by their letters.",
    ...renamed,
    ...parts.flatMap(({ written, column, heading }) => [
      heading.note && `Column ${column.letter}, ${cited(written)}: ${heading.note}`,
      column.note,
    ]),
    decimal.note,
    gaps.length > 0 && `A value is missing or cannot be read, and shows as an error on its row: ${listed(gaps)}.`,
  ].filter((note) => typeof note === "string");
  return { above: layout.above.map(commentOf), columns, below: layout.below.map(commentOf), hasHeader, notes };
}

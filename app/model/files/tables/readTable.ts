/** CSV and TSV files, and cells pasted from a spreadsheet, as a table block of a sheet. */
import type { Calculator, Options } from "../../../../core/index";
import { FileError } from "../../fileLimits";
import type { WrittenDialect } from "../../records";
import { limitPassedByText } from "../../sheetLimits";
import { isPlainNumber } from "./amounts";
import { isGap } from "./cells";
import { convert } from "./convert";
import { type Grid, type Row, readGrid, TableError } from "./grid";

type CreateCalculator = (options: Options) => Calculator;

export interface TableText {
  text: string;
  notes: string[];
}

/** A longer cell pushes its own row out of line, not the whole column. */
const widestPadding = 40;

/** The block between other lines, with its pipes in line if the sheet has room for that. */
function writeBlock(before: string[], columns: string[][], after: string[]): string {
  const write = (widths: number[]) => {
    const rows = (columns[0] ?? []).map(
      (_, row) => `| ${columns.map((cells, column) => cells[row]?.padEnd(widths[column] ?? 0)).join(" | ")} |`,
    );
    return [...before, ...rows, ...(after.length > 0 ? ["", ...after] : [])].join("\n");
  };
  const widen = (width: number, { length }: string) => (length > widestPadding ? width : Math.max(width, length));
  const padded = write(columns.map((cells) => cells.reduce(widen, 0)));
  return limitPassedByText(`${padded}\n`) ? write([]) : padded;
}

/** Any other file than a CSV or TSV one needs rows of numbers between tabs, which no sheet has. */
export function isTableFile(name: string, text: string): boolean {
  if (/\.(?:csv|tsv|tab)$/i.test(name)) return true;
  if (!/\.(?:txt|dat)$/i.test(name) || !text.includes("\t") || /^# measurand: /m.test(text)) return false;
  const lines = text.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("#"));
  const isNumbers = (line: string) => line.split("\t").filter((cell) => isPlainNumber(cell.trim())).length > 1;
  const first = lines.findIndex(isNumbers);
  const rows = first < 0 ? [] : lines.slice(first);
  const numeric = rows.filter(isNumbers).length;
  return numeric > Math.max(1, first - 2, rows.length * 0.7) && !lines.some((line) => /^\||=/.test(line));
}

/** Its numbers are written in `own`. Each note also stands in the text, as a comment. Throws a `FileError`. */
export function readTableFile(
  createCalculator: CreateCalculator,
  name: string,
  text: string,
  own: WrittenDialect,
): TableText {
  try {
    const grid = readGrid(text);
    if (grid.rows.length === 0) throw new FileError(`${name} is empty.`);
    const { above, columns, below, notes } = convert(createCalculator(own), grid, text, "file");
    const title = above.length > 0 ? above : [`# ${name.replace(/\s/g, " ")}`];
    const before = [...title, ...notes.map((note) => `# Note: ${note}`), ""];
    return { text: `${writeBlock(before, columns, below)}\n`, notes: notes.map((note) => `${name}: ${note}`) };
  } catch (error) {
    throw error instanceof TableError ? new FileError(`${name}, ${error.message}`) : error;
  }
}

/** A definition, a row of a block, or something before a comment. */
function isSheetLine({ cells, text }: Row): boolean {
  const isComment = (cell: string) => /^(?:#.|\/\/)/.test(cell) && !isGap(cell) && !/^#[\da-f]+$/i.test(cell);
  return /^\s*\||^[^=]*[^=\t]\t*= |\t=\t| =\t/.test(text.slice(0, 200)) || cells.slice(1).some(isComment);
}

/** Text from a CSV file has headings, and then rows with as many fields and no space after their delimiters. */
function csvDelimiterOf(text: string): string | undefined {
  const [header = "", ...rows] = text.trim().split("\n", 3);
  return [";", ","].find((delimiter) => {
    const headings = header.split(delimiter);
    const isRow = (fields: string[]) =>
      fields.length === headings.length &&
      fields.some(isPlainNumber) &&
      !fields.some((field) => /^ |[=([]|: /.test(field));
    return (
      headings.length > 1 &&
      headings.every((heading) => /^ ?"?\p{L}[^=]*$/u.test(heading)) &&
      rows.length > 1 &&
      rows.every((row) => isRow(row.split(delimiter)))
    );
  });
}

function isCells({ rows }: Grid, isInTable: boolean): boolean {
  const [first] = rows;
  if (!first || rows.some((row) => row.length !== first.length)) return false;
  if (rows.filter(isSheetLine).length * 2 >= rows.length) return false;
  // Indented lines have one cell each.
  if (!rows.some(({ cells }) => cells.filter(Boolean).length > 1)) return false;
  return rows.length > 1 || isInTable || first.cells.every(isPlainNumber);
}

/**
 * `undefined` where the text is no grid of cells. The block has no line break at its end. In a table, cells with
 * headings of their own start with an empty line, which makes them another table. Throws for an ambiguous number.
 */
export function readPastedCells(
  createCalculator: CreateCalculator,
  text: string,
  written: WrittenDialect,
  isInTable: boolean,
): TableText | undefined {
  const lines = text.normalize().replace(/\r\n?/g, "\n");
  const delimiter = text.includes("\t") ? "\t" : csvDelimiterOf(lines);
  if (!delimiter) return undefined;
  const grid = readGrid(lines, delimiter);
  if (!isCells(grid, isInTable)) return undefined;
  const table = convert(createCalculator(written), grid, text, isInTable ? "rows" : "paste");
  const before = isInTable && table.hasHeader ? ["", ...table.above] : table.above;
  return { text: writeBlock(before, table.columns, table.below), notes: table.notes };
}

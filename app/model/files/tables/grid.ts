/** Splits text into rows of cells, and finds the delimiter that does so. */
import papa from "papaparse";
import { isPlainNumber } from "./amounts";

/** Why text makes no table. The file's name is put before the message. */
export class TableError extends Error {}

export interface Row {
  /** As a spreadsheet counts, from 1. */
  number: number;
  /** Trimmed, and without the empty ones at the end. */
  cells: string[];
  /** With those. */
  length: number;
  /** The whole row, for a comment. */
  text: string;
}

export interface Grid {
  /** Without the empty ones. */
  rows: Row[];
  delimiter: string;
}

/** The earlier wins a tie. */
const delimiters = ["\t", ";", ",", "|"];
/** How far down the header may be, and how many rows show what the columns hold. */
export const sampleRows = 200;

export function columnLetter(index: number): string {
  return (index < 26 ? "" : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

export const cited = (text: string) => `“${text.length > 40 ? `${text.slice(0, 40).replace(/\p{Cs}$/u, "")}…` : text}”`;

/** The first three, and how many more there are. */
export function listed(items: readonly string[]): string {
  return items.slice(0, 3).join(", ") + (items.length > 3 ? ` and ${items.length - 3} more` : "");
}

const tidy = (cell: string) => (/[\s\u0085]/.test(cell) ? cell.replace(/[\s\u0085]+/g, " ").trim() : cell);

/** With `isLenient`, quotes that do not pair up are mere text. */
function parse(text: string, delimiter: string, isLenient: boolean) {
  // Papa Parse sees a quote only right after the delimiter.
  const tight = text.replace(/"[^"]*"|([,;]) +(?=")/g, (match, before) => (before === delimiter ? before : match));
  const parsed = papa.parse<string[]>(tight, { delimiter, newline: "\n" });
  const isLiteral = isLenient && parsed.errors.length > 0;
  return isLiteral ? papa.parse<string[]>(text, { delimiter, newline: "\n", fastMode: true }) : parsed;
}

/** One heading over numbers such as `1,5`, whose commas separate nothing. */
function isOneColumn(lines: string[]): boolean {
  const first = lines.slice(0, sampleRows).findIndex((line) => isPlainNumber(tidy(line)));
  const isWhole = (line: string) => !/[,;\t|]/.test(line) || isPlainNumber(tidy(line));
  return first > 0 && lines.slice(first - 1).every(isWhole);
}

/**
 * A tab or a semicolon that splits all rows alike. Otherwise, of those that split most rows, the one that leaves the
 * most in numbers, and then the most rows of one length.
 */
function delimiterOf(text: string): string {
  const all = text.split("\n").filter((line) => line.trim() !== "" && !line.startsWith("#"));
  const sample = all.slice(0, sampleRows).join("\n");
  if (isOneColumn(all)) return "\t";
  const present = delimiters.filter((delimiter) => sample.includes(delimiter));
  const trials = present.flatMap((delimiter) => {
    const rows = parse(sample, delimiter, true).data;
    const split = rows.filter((row) => row.length > 1);
    const inNumbers = split.flat().map(tidy).filter(isPlainNumber).join("").length;
    const even = split.filter((row) => row.length === split.at(-1)?.length).length;
    const isCertain = even === rows.length && /[\t;]/.test(delimiter);
    return split.length * (inNumbers > 0 ? 4 : 2) > rows.length ? { delimiter, inNumbers, even, isCertain } : [];
  });
  trials.sort((one, other) => other.inNumbers - one.inNumbers || other.even - one.even);
  return (trials.find(({ isCertain }) => isCertain) ?? trials[0])?.delimiter ?? "\t";
}

/** A heading keeps the unit in brackets after it, and a comment stays whole. */
const fieldsOf = (line: string) =>
  line.startsWith("#")
    ? [line]
    : line
        .trim()
        .replace(/ +/g, " ")
        .split(/ (?![([])/);

/** Numbers between spaces, as many as the first row has fields. Under one heading, `400 120` is one number. */
function isSpaced(text: string): boolean {
  const lines = text.split("\n", sampleRows).filter((line) => line.trim() !== "" && !line.startsWith("#"));
  const [first = [], ...rest] = lines.map(fieldsOf);
  const isNumbers = (fields: string[]) => fields.length === first.length && fields.every(isPlainNumber);
  return first.length > 1 && rest.length > 0 && rest.every(isNumbers);
}

export function readGrid(file: string, known?: string): Grid {
  const [declaration = "", declared] = /^"?sep=([^"\n])"?[,;\t]*\n/i.exec(file) ?? [];
  // A table that was copied from Markdown has its fences round it.
  const text = file.slice(declaration.length).replace(/^```\w*$/gm, "");
  const delimiter = known ?? declared ?? (isSpaced(text) ? " " : delimiterOf(text));
  const { data, errors } =
    delimiter === " "
      ? parse(
          text
            .split("\n")
            .map((line) => fieldsOf(line).join("\t"))
            .join("\n"),
          "\t",
          true,
        )
      : parse(text, delimiter, delimiter === "\t");
  if (errors[0]) {
    throw new TableError(
      `row ${(errors[0].row ?? 0) + 1}: a cell starts with a quote and does not end with one. Close it, and double each quote inside it.`,
    );
  }
  const rows = data.flatMap((raw, index) => {
    const all = raw.map(tidy);
    const end = all.findLastIndex((cell) => cell !== "") + 1;
    if (end === 0) return [];
    return { number: index + 1, cells: all.slice(0, end), length: all.length, text: raw.slice(0, end).join(delimiter) };
  });
  return { rows, delimiter };
}

export const commentOf = ({ text }: Row) => `# ${tidy(text).replace(/^#+ ?/, "")}`.trimEnd();

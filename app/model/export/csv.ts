/** The history or a table for a spreadsheet. It writes numbers, so it runs in the worker. */
import papa from "papaparse";
import type { Calculator, Dialect, Options } from "../../../core/index";
import type { Row } from "./rows";

const fields = ["Time", "Input", "Answer", "Exact", "Value", "Uncertainty", "Unit", "Notes", "Locale"];

/** What a spreadsheet would run. A bare negative number is no formula, and must stay a number. */
const formula = /^(?!-\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$)(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

type CreateCalculator = (options: Options) => Calculator;

function separatorsOf(createCalculator: CreateCalculator, dialect: Dialect) {
  const half = createCalculator(dialect).preview("1/2");
  return half.ok && half.text.includes(",") ? { decimal: ",", delimiter: ";" } : { decimal: ".", delimiter: "," };
}

function writeFile(rows: (string | undefined)[][], delimiter: string): string {
  // A reader that splits at the other separator must not find the start of a formula either.
  const quotes = (cell: unknown) => /[,;\t]\s*[^\d\s]/.test(String(cell));
  // Excel takes a file for UTF-8 only if it has a byte-order mark.
  return `\ufeff${papa.unparse(rows, { delimiter, quotes, escapeFormulae: formula })}\r\n`;
}

export function writeCsv(createCalculator: CreateCalculator, rows: readonly Row[], dialect: Dialect): string {
  const { decimal, delimiter } = separatorsOf(createCalculator, dialect);
  const number = (value?: number) => value?.toString().replace(".", decimal);
  const data = rows.map((row) => [
    row.time,
    row.input,
    row.text,
    row.exact ? "yes" : "no",
    number(row.value),
    number(row.uncertainty),
    row.unit,
    row.notes,
    [...new Set([row.inputLocale, row.answerLocale])].join(" → "),
  ]);
  return writeFile([fields, ...data], delimiter);
}

/** `data` is that of a `Table`: tab-separated rows, with the dialect's decimal separator. */
export function writeTableCsv(createCalculator: CreateCalculator, data: string, dialect: Dialect): string {
  const lines = data.replace(/\n$/, "").split("\n");
  const rows = lines.map((line) => line.split("\t"));
  return writeFile(rows, separatorsOf(createCalculator, dialect).delimiter);
}

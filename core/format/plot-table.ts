/** Columns of numbers as text that a spreadsheet takes. */
import { differenceUnit } from "../evaluate/temperature";
import type { PlotValue, Series } from "../evaluate/value";
import { PLAIN } from "../locale/conventions";
import { ZERO } from "../numbers/exact";
import type { Real } from "../numbers/real";
import { endsOf, type RealValued } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import type { Product } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { roundReal } from "./magnitudes";
import { writeNumber } from "./numerals";
import type { Formatter } from "./pieces";
import { middleOf } from "./plot-values";

/** As many as a spreadsheet keeps. */
export const DIGITS = 15;
const COST_OF_CELL = 8;

/** An apostrophe keeps a spreadsheet from running a cell as a formula. */
export function asText(given: string): string {
  const text = given.replace(/\s+/g, " ");
  return /^[ =+\-−@"＝＋－＠]/.test(text) ? `'${text}` : text;
}

export function heading(name: string, unit: Product): string {
  return asText(unit.terms.length > 0 ? `${name} (${writeSymbols(unit)})` : name);
}

export function rowsOf(columns: string[][]): string {
  const length = Math.max(...columns.map((column) => column.length));
  return Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? "").join("\t")).join("\n");
}

/** The values, then their uncertainties and their ends if they have any. Each column starts with its heading. */
export function columnsOf(formatter: Formatter, name: string, unit: Product, values: Series["ys"]): string[][] {
  const { work, lexicon } = formatter;
  const conventions = { ...PLAIN, decimal: lexicon.conventions.decimal };
  const cell = (value: Real): string => {
    work.spend(COST_OF_CELL);
    const piece = roundReal(formatter, value, { digits: DIGITS, notation: "scientific" });
    return writeNumber(piece.power >= -6 && piece.power < DIGITS ? { ...piece, power: 0 } : piece, conventions, true);
  };
  const column = (title: string, part: (value: RealValued) => Real): string[] => [
    title,
    ...values.map((value) => (value ? cell(part(value)) : "")),
  ];
  const columns = [column(heading(name, unit), (value) => middleOf(work, value))];
  if (values.some((value) => value?.type === "uncertain")) {
    const title = heading(`uncertainty of ${name}`, differenceUnit(unit));
    columns.push(column(title, (value) => (value.type === "uncertain" ? deviationOf(work, value) : ZERO)));
  }
  if (values.some((value) => value?.type === "interval")) {
    columns.push(column(heading(`low end of ${name}`, unit), (value) => endsOf(value)[0]));
    columns.push(column(heading(`high end of ${name}`, unit), (value) => endsOf(value)[1]));
  }
  return columns;
}

/** The series stand side by side, each after its x, unless the one before it has the same. */
export function writeTable(formatter: Formatter, { x, y, series }: PlotValue): string {
  const columns = series.flatMap(({ name, style, xs, ys }, index) => [
    ...(xs === series[index - 1]?.xs ? [] : columnsOf(formatter, x.name, x.unit, xs)),
    ...columnsOf(formatter, style === "points" && series.length === 1 ? y.name : name, y.unit, ys),
  ]);
  return rowsOf(columns);
}

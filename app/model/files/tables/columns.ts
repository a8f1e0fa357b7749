/** Decides what a column holds, and writes its cells. */
import { type Amount, type Mark, writeAmount } from "./amounts";
import { amountIn, isGap, quoted, writeTexts } from "./cells";
import { isDate, needsOrder, orderOf, writeDate } from "./dates";
import { cited } from "./grid";
import type { Unit, UnitOf } from "./units";

export interface Column {
  letter: string;
  cells: string[];
  /** The number of each cell's row. */
  rows: number[];
  type: "numbers" | "dates" | "text";
  /** One to a cell in a column of numbers, and otherwise none. */
  amounts: (Amount | undefined)[];
  note?: string;
}

type Cells = Pick<Column, "letter" | "cells" | "rows">;

export const addressOf = ({ letter, rows }: Cells, index: number) => `${letter}${rows[index]}`;

export const cellAt = (column: Cells, index: number) =>
  `${addressOf(column, index)} (${column.cells[index] ? cited(column.cells[index]) : "empty"})`;

function asText(column: Cells, index: number, reason: string): Column {
  const note = index < 0 ? undefined : `Column ${column.letter} is kept as text: ${cellAt(column, index)} ${reason}.`;
  return { ...column, type: "text", amounts: [], note };
}

function asDates(column: Cells): Column {
  const index = column.cells.findIndex(needsOrder);
  if (index < 0) return { ...column, type: "dates", amounts: [] };
  const order = orderOf(column.cells);
  if (!order) return asText(column, index, "may have the day or the month first. Write dates as year-month-day");
  const note = `The dates of column ${column.letter} are read with the ${order} first.`;
  return { ...column, type: "dates", amounts: [], note };
}

/** It holds what half of its cells do, gaps aside. Where numbers are expected, one is enough. */
export function readColumn(column: Cells, expectsNumbers: boolean, unitOf: UnitOf): Column {
  const { cells } = column;
  const amounts = cells.map((cell) => amountIn(cell, unitOf));
  const numbers = amounts.filter(Boolean).length;
  const others = cells.filter((cell, index) => !amounts[index] && !isGap(cell));
  const dates = others.filter(isDate).length;
  if (dates > 0 && dates * 2 >= numbers + others.length) return asDates(column);
  const code = expectsNumbers ? -1 : cells.findIndex((cell) => /^0\d+$/.test(cell));
  if (code >= 0) return asText(column, code, "starts with a zero");
  const isNumbers = numbers > 0 ? expectsNumbers || numbers >= others.length : others.length === 0 && expectsNumbers;
  if (isNumbers) {
    const bracketed = cells.findIndex((cell, index) => cell.startsWith("(") && amounts[index]);
    const note = bracketed < 0 ? undefined : `A number in brackets, as ${cellAt(column, bracketed)}, is negative.`;
    return { ...column, type: "numbers", amounts, note };
  }
  const looksNumeric = cells.some((cell) => /^[-+]?\p{Sc}?\d/u.test(cell));
  return asText(column, looksNumeric ? cells.indexOf(others[0] ?? "") : -1, "is no number");
}

/** The indexes of the cells that lack the value that their column needs. */
export function gapsOf({ type, cells, amounts }: Column): number[] {
  if (type === "text") return [];
  return [...cells.keys()].filter((index) => (type === "dates" ? !isDate(cells[index] ?? "") : !amounts[index]));
}

/** An error on its row, which keeps what the cell said. */
const writeGap = (cell: string) => (isGap(cell) ? "?" : `? ${quoted(cell)}`);

export interface Style {
  /** The decimal separators of the file and of the sheet. */
  from: Mark;
  to: string;
  unitOf: UnitOf;
  isName(cell: string): boolean;
}

export function writeColumn(column: Column, unit: Unit | undefined, { from, to, unitOf, isName }: Style): string[] {
  const { type, cells, amounts } = column;
  if (type === "text") return writeTexts(cells, isName);
  if (type === "dates") {
    const order = orderOf(cells);
    return cells.map((cell) => (isDate(cell) ? writeDate(cell, order) : writeGap(cell)));
  }
  return amounts.map((amount, index) => {
    if (!amount) return writeGap(cells[index] ?? "");
    const isRepeated = unit && unitOf(amount.currency + amount.unit)?.symbol === unit.symbol;
    return writeAmount(isRepeated ? { ...amount, currency: "", unit: "" } : amount, from, to);
  });
}

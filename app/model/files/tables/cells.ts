/** What one cell holds, whatever its column. */
import { type Amount, readAmount } from "./amounts";
import { isDate } from "./dates";
import type { UnitOf } from "./units";

const gap = /^(?:[-–—−.?]*|n\/?a|n\.[ad]\.|k\.a\.|nan|null|none|missing|#n\/?[av]|#[\w/]+[!?])$/i;

/** Empty, or what people and programs write for a missing value. */
export const isGap = (cell: string) => gap.test(cell);

/** A number, with nothing after it but a unit that is beyond doubt. */
export function amountIn(cell: string, unitOf: UnitOf): Amount | undefined {
  const amount = readAmount(cell);
  if (!amount?.unit) return amount;
  const unit = unitOf(amount.unit);
  return unit && !unit.isDoubtful ? { ...amount, unit: unit.text } : undefined;
}

export type Kind = "gap" | "value" | "text";

export function kindOf(cell: string, unitOf: UnitOf): Kind {
  if (isGap(cell)) return "gap";
  return isDate(cell) || amountIn(cell, unitOf) ? "value" : "text";
}

/** As a string of the language, which takes look-alikes for quotes and backslashes. */
export const quoted = (cell: string) => `"${cell.replace(/["“”„‟″ʺ＂\\＼﹨|]/g, "\\$&")}"`;

/** Bare, unless the sheet could take any of the cells for something else, such as `CHF 5`. */
export function writeTexts(cells: readonly string[], isName: (cell: string) => boolean): string[] {
  const isSafe = (cell: string) => /^\p{L}/u.test(cell) && !/[\\#"\p{Sc}]|\/\/|^[A-Z]{3} ?\d/u.test(cell);
  const isBare = cells.every(isSafe) && !cells.every(isName);
  return isBare ? cells.map((cell) => cell.replaceAll("|", "\\|")) : cells.map(quoted);
}

/** A record of lists as columns: for people, and for a spreadsheet. */
import type { Table } from "../contract";
import { type Quantity, quantity, type RecordValue, type Value } from "../evaluate/value";
import { isReal } from "../numbers/real";
import { type Product, sameUnits, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import type { Formatter, Piece } from "./pieces";
import { asText, columnsOf, DIGITS, heading, rowsOf } from "./plot-table";
import { toPlain, toText } from "./text";
import { writeValue } from "./values";

/** The amounts of a column that has one unit, which its heading can then carry. */
function amountsOf(items: readonly Value[]): Quantity[] | undefined {
  const [first] = items;
  const isLike = (item: Value): item is Quantity =>
    item.type === "quantity" &&
    first?.type === "quantity" &&
    sameUnits(item.unit, first.unit) &&
    !item.display?.mixed &&
    !item.display?.spelled;
  return first && items.every(isLike) ? [...items] : undefined;
}

/** The pieces of an amount, less the unit that its heading has. */
function withoutUnit(piece: Piece): Piece[] {
  if (piece.type === "money") return [piece.amount];
  return piece.type === "unit" || (piece.type === "text" && piece.per) ? [] : [piece];
}

function bareText(formatter: Formatter, { magnitude, display }: Quantity, unit: Product): string {
  const { pieces } = writeValue(formatter, { ...quantity(magnitude, unit), display });
  return toText(formatter, pieces.flatMap(withoutUnit)).replace(/^\((.*)\)$/, "$1");
}

function shownText(formatter: Formatter, item: Value): string {
  return item.type === "string" ? item.text : toText(formatter, writeValue(formatter, item).pieces);
}

function spreadsheetText(formatter: Formatter, item: Value): string {
  if (item.type === "string") return asText(item.text);
  const inFull = item.type === "quantity" && isReal(item.magnitude) ? { ...item, display: { digits: DIGITS } } : item;
  return asText(toPlain(formatter, writeValue(formatter, inFull).pieces));
}

function writeColumn(formatter: Formatter, name: string, items: readonly Value[]) {
  const amounts = amountsOf(items);
  const unit = amounts?.[0]?.unit ?? UNITLESS;
  const texts =
    amounts?.map((amount) => bareText(formatter, amount, unit)) ?? items.map((item) => shownText(formatter, item));
  const reals = amounts?.flatMap(({ magnitude }) => (magnitude.type === "complex" ? [] : magnitude));
  return {
    column: { name, unit: writeSymbols(unit), texts, isNumeric: items.every(({ type }) => type === "quantity") },
    data:
      reals?.length === items.length
        ? columnsOf(formatter, name, unit, reals)
        : [[heading(name, UNITLESS), ...items.map((item) => spreadsheetText(formatter, item))]],
  };
}

export function writeColumns(formatter: Formatter, { fields }: RecordValue): Table | undefined {
  const written = [...fields].flatMap(([name, column]) =>
    column.type === "list" ? writeColumn(formatter, name, column.items) : [],
  );
  if (written.length < fields.size) return undefined;
  return { columns: written.map(({ column }) => column), data: rowsOf(written.flatMap(({ data }) => data)) };
}

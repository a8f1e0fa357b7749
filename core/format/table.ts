/** A record of lists as columns: for people, and for a spreadsheet. */
import type { Table } from "../contract";
import { type Quantity, quantity, type RecordValue, type Value } from "../evaluate/value";
import { isReal } from "../numbers/real";
import { sameUnits, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import type { Formatter } from "./pieces";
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

function writeColumn(formatter: Formatter, name: string, items: readonly Value[]) {
  const amounts = amountsOf(items);
  const unit = amounts?.[0]?.unit ?? UNITLESS;
  const texts = items.map((item) => {
    if (item.type === "string") return item.text;
    const { pieces } = writeValue(
      formatter,
      item.type === "quantity" && amounts ? { ...quantity(item.magnitude, unit), display: item.display } : item,
    );
    const bare = amounts
      ? pieces.flatMap((piece) =>
          piece.type === "money"
            ? piece.amount
            : piece.type === "unit" || (piece.type === "text" && piece.per)
              ? []
              : piece,
        )
      : pieces;
    return toText(formatter, bare).replace(amounts ? /^\((.*)\)$/ : /$^/, "$1");
  });
  const reals = amounts?.flatMap(({ magnitude }) => (magnitude.type === "complex" ? [] : magnitude));
  const plain = (item: Value): string =>
    asText(
      item.type === "string"
        ? item.text
        : toPlain(
            formatter,
            writeValue(
              formatter,
              item.type === "quantity" && isReal(item.magnitude) ? { ...item, display: { digits: DIGITS } } : item,
            ).pieces,
          ),
    );
  return {
    column: { name, unit: writeSymbols(unit), texts, isNumeric: items.every(({ type }) => type === "quantity") },
    data:
      reals?.length === items.length
        ? columnsOf(formatter, name, unit, reals)
        : [[heading(name, UNITLESS), ...items.map(plain)]],
  };
}

export function writeColumns(formatter: Formatter, { fields }: RecordValue): Table | undefined {
  const written = [...fields].flatMap(([name, column]) =>
    column.type === "list" ? writeColumn(formatter, name, column.items) : [],
  );
  if (written.length < fields.size) return undefined;
  return { columns: written.map(({ column }) => column), data: rowsOf(written.flatMap(({ data }) => data)) };
}

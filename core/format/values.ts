/** A value of any type to pieces. */
import type { List, Quantity, RecordValue, Value } from "../evaluate/value";
import { ONE } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { absoluteReal, compareReals, isReal } from "../numbers/real";
import { single, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { hidesSeconds, writeDate } from "./dates";
import { writeFraction } from "./exact-forms";
import { type Magnitude, polarParts, roundReal, writeMagnitude } from "./magnitudes";
import { writeMixed } from "./mixed";
import { writeMoney } from "./money";
import { bracketed, type Formatter, operator, type Piece, type Written, words } from "./pieces";

/** A longer list or string is cut short, and marked as not exact. */
const MOST_ITEMS = 1_000;
const MOST_CHARACTERS = 9_000;

function withUnit({ pieces, exact, isCompound, amount }: Magnitude, unit: Quantity["unit"]): Written {
  if (unit.terms.length === 0) return { pieces, exact };
  return { pieces: [...(isCompound ? bracketed(pieces) : pieces), { type: "unit", unit, amount }], exact };
}

function writeQuantity(formatter: Formatter, value: Quantity): Written {
  const { magnitude, unit, display } = value;
  if (display?.spelled) {
    const { text, exact, hasUnit } = display.spelled;
    return withUnit({ pieces: [{ type: "text", tag: "number", text }], exact }, hasUnit ? UNITLESS : unit);
  }
  if (display?.mixed) return writeMixed(formatter, value, display);
  if (display?.polar) {
    const [size, angle] = polarParts(formatter, magnitude, display);
    const degrees = withUnit(angle, single(formatter.lexicon.registry.unit("°")));
    const first = size.isCompound && unit.terms.length === 0 ? bracketed(size.pieces) : withUnit(size, unit).pieces;
    return { pieces: [...first, operator(" ∠ "), ...degrees.pieces], exact: size.exact && angle.exact };
  }
  if (display?.fraction && isReal(magnitude)) {
    const isSingular = compareReals(formatter.work, absoluteReal(formatter.work, magnitude), ONE) <= 0;
    const amount = isSingular ? roundReal(formatter, ONE) : undefined;
    return withUnit({ ...writeFraction(formatter, magnitude, unit.terms.length > 0), amount }, unit);
  }
  const written =
    writeMoney(formatter, value, display) ?? withUnit(writeMagnitude(formatter, magnitude, display), unit);
  const isAmount = /^(mass|length\^3|amount)(,time\^-1)?$/.test(value.substance ? unit.dimension.key : "");
  if (value.substance && value.origin === undefined && isAmount)
    written.pieces.push(words(` of ${value.substance.name}`));
  return written;
}

/** What stands before a field's value. */
export function labelOf(key: string | undefined): string {
  return key === undefined ? "" : `${/^[a-z_]\w*$/i.test(key) ? key : quoted(key)}: `;
}

function writeSeveral(formatter: Formatter, value: List | RecordValue, room: { items: number }): Written {
  const isList = value.type === "list";
  const items = isList ? value.items : [...value.fields.values()];
  const keys = isList ? undefined : [...value.fields.keys()];
  const closer = operator(isList ? "]" : "}");
  const pieces: Piece[] = [operator(isList ? "[" : "{")];
  let exact = true;
  for (const [index, item] of items.entries()) {
    if (index > 0) pieces.push({ type: "separator" });
    if (room.items-- <= 0)
      return { pieces: [...pieces, words(`… ${items.length - index} more`), closer], exact: false };
    if (keys) pieces.push({ type: "text", tag: "name", text: labelOf(keys[index]) });
    const written =
      item.type === "list" || item.type === "record"
        ? writeSeveral(formatter, item, room)
        : writeValue(formatter, item);
    for (const piece of written.pieces) pieces.push(piece);
    exact &&= written.exact;
  }
  pieces.push(closer);
  return { pieces, exact };
}

export function quoted(text: string): string {
  return `"${text
    .replace(/["\\“”″„‟ʺ＂]/g, "\\$&")
    .replaceAll("\n", "\\n")
    .replaceAll("\t", "\\t")}"`;
}

export function writeValue(formatter: Formatter, value: Value): Written {
  const exactly = (piece: Piece): Written => ({ pieces: [piece], exact: true });
  switch (value.type) {
    case "quantity":
      return writeQuantity(formatter, value);
    case "list":
    case "record":
      return writeSeveral(formatter, value, { items: MOST_ITEMS });
    case "infinity":
      throw new Failure("domain", "∞ can only end an interval, as in 0..∞");
    case "date":
      formatter.work.spend(500);
      return { pieces: [writeDate(value, formatter.lexicon.conventions)], exact: !hidesSeconds(value) };
    case "stretch": {
      const [from, to] = [value.from, value.to].map((end) => (end ? writeValue(formatter, end) : undefined));
      const pieces = [...(from?.pieces ?? [operator("-∞")]), operator(" .. "), ...(to?.pieces ?? [operator("∞")])];
      return { pieces, exact: from?.exact !== false && to?.exact !== false };
    }
    case "boolean":
      return exactly(words(String(value.truth)));
    case "string":
      formatter.work.spend(Math.min(value.text.length, MOST_CHARACTERS) / 5);
      if (value.text.length <= MOST_CHARACTERS) return exactly(words(quoted(value.text)));
      return { pieces: [words(`${quoted(value.text.slice(0, MOST_CHARACTERS))}…`)], exact: false };
    case "closure":
      return exactly({ type: "text", tag: "name", text: value.text });
    case "builtin":
      return exactly({ type: "text", tag: "name", text: value.name });
    case "plot": {
      const [x, y] = [value.x, value.y].map(({ name, unit }) =>
        unit.terms.length > 0 ? `${name} (${writeSymbols(unit)})` : name,
      );
      return exactly(words(`Plot of ${y} against ${x}`));
    }
  }
}

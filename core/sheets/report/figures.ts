/** How many digits a report shows of a value. */
import type { Formula } from "../../contract";
import type { Display, Quantity, Value } from "../../evaluate/value";
import { roundReal } from "../../format/magnitudes";
import type { Formatter } from "../../format/pieces";
import { toParts } from "../../format/text";
import { writeValue } from "../../format/values";
import { scaledReal } from "../../numbers/powers";
import { isReal, type Real } from "../../numbers/real";
import { toDigits } from "../../numbers/rounding";
import type { Node } from "../../syntax/tree";
import { isMoney } from "../entry";
import { ofParts, row, sign, word } from "./formula";

/** A whole part up to this long is written out. */
const MOST_WHOLE_DIGITS = 6;
const CENTS = 2;
const MOST_ITEMS = 24;

/** Uncertain values, and those that were asked for in some form, have digits of their own. */
function isRoundable(value: Value): value is Quantity & { magnitude: Real } {
  return (
    value.type === "quantity" &&
    isReal(value.magnitude) &&
    Object.keys(value.display ?? {}).every((key) => key === "mixed")
  );
}

function displayFor({ work, options }: Formatter, value: Real, digits: number): Display | undefined {
  const { exponent, exact } = toDigits(work, value, { significant: digits });
  const isAutomatic = (options.notation ?? "auto") === "auto";
  if (exponent >= MOST_WHOLE_DIGITS + (exact ? 1 : 0) || exponent < -4)
    return { digits, notation: isAutomatic ? "engineering" : undefined };
  // A zero at the end of a rounded value is one of its digits.
  const isPadded = !exact && isAutomatic && exponent < digits - 1;
  return isPadded ? { decimals: digits - 1 - exponent } : { digits: Math.max(digits, exponent + 1) };
}

/** Money has its cents whatever the digits, and both get the `extra` ones. */
export interface Precision {
  digits: number;
  extra?: number;
  /** An exact value that ends within this many more digits keeps them all. */
  spare?: number;
}

/** With the digits to show. */
export function rounded(formatter: Formatter, value: Value, precision: Precision): Value {
  const each = (item: Value): Value => rounded(formatter, item, precision);
  if (value.type === "list") return { ...value, items: value.items.map(each) };
  if (value.type === "record")
    return { ...value, fields: new Map([...value.fields].map(([key, item]) => [key, each(item)])) };
  if (!isRoundable(value)) return value;
  const { digits, extra = 0, spare = 0 } = precision;
  const { work } = formatter;
  if (value.display?.mixed) return { ...value, display: { ...value.display, digits: digits + extra } };
  if (isMoney(value)) {
    const { digits: kept, exponent, exact } = toDigits(work, value.magnitude, { place: -CENTS - extra });
    const decimals = exact ? kept.length - 1 - exponent : CENTS + extra;
    return extra > 0 && decimals > CENTS ? { ...value, display: { decimals } } : value;
  }
  const longer = toDigits(work, value.magnitude, { significant: digits + extra + spare });
  return { ...value, display: displayFor(formatter, value.magnitude, digits + extra + (longer.exact ? spare : 0)) };
}

/** The number that a reader sees of a value, or the very value if that is all of it. */
export function asShown(formatter: Formatter, value: Value, precision: Precision): Value {
  if (!isRoundable(value) || value.display) return value;
  const [piece] = writeValue(formatter, rounded(formatter, value, precision)).pieces;
  const shown = piece?.type === "money" ? piece.amount.digits : piece?.type === "number" ? piece.digits : undefined;
  if (!shown || shown.exact) return value;
  const whole = BigInt(shown.digits || 0) * (shown.negative ? -1n : 1n);
  return { ...value, magnitude: scaledReal(formatter.work, whole, shown.exponent + 1 - shown.digits.length) };
}

/** The numbers of a column get one count of decimals, so that their points line up. */
export function roundedColumn(formatter: Formatter, column: Value, digits: number): Value {
  if (
    column.type !== "list" ||
    !column.items.every(isRoundable) ||
    column.items.some((item) => isMoney(item) || item.display)
  )
    return rounded(formatter, column, { digits });
  const shown = column.items.map(({ magnitude }) => toDigits(formatter.work, magnitude, { significant: digits }));
  const decimals = shown.reduce(
    (most, { digits: kept, exponent, exact }) => Math.max(most, (exact ? kept.length : digits) - 1 - exponent),
    0,
  );
  if (decimals > digits + 2 || shown.some(({ exponent }) => exponent >= MOST_WHOLE_DIGITS))
    return rounded(formatter, column, { digits });
  return { ...column, items: column.items.map((item) => ({ ...item, display: { decimals } })) };
}

export function ofValue(formatter: Formatter, value: Value): Formula {
  if (value.type === "string") return word(`“${value.text.slice(0, 2000)}”`);
  if (value.type !== "list" || value.items.length <= MOST_ITEMS)
    return ofParts(toParts(formatter, writeValue(formatter, value).pieces));
  const start = toParts(
    formatter,
    writeValue(formatter, { ...value, items: value.items.slice(0, MOST_ITEMS / 2) }).pieces,
  );
  return row(ofParts(start.slice(0, -1)), word(` … ${value.items.length - MOST_ITEMS / 2} more`), sign("]"));
}

/** A number with the digits and the power of ten that it was typed with, in the reader's locale. */
export function ofNumeral(
  formatter: Formatter,
  { numeral }: Node & { type: "number" },
  value: Real,
  typed: string,
): Formula {
  const significant = Math.max(1, numeral.digits.replace(/^0+/, "").length);
  const piece = roundReal(formatter, value, { digits: significant });
  const typedPower = /^[\d.,]+e([-+]?\d+)$/i.exec(typed)?.[1];
  const power = typedPower ? Number(typedPower) : piece.power;
  return ofParts(
    toParts(formatter, [{ ...piece, power, place: numeral.exponent < power ? numeral.exponent : undefined }]),
  );
}

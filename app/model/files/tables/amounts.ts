/** Numbers as spreadsheets write them: grouped, in brackets, with a currency, an uncertainty or a unit. */

export type Mark = "." | ",";

/** Digits with their separators. */
export interface Numeral {
  text: string;
  /** The decimal separator that it shows its file to have. */
  proves?: Mark;
  /** The separator of `1,234` or `1.234`, which may be of either kind. */
  doubtful?: Mark;
}

export interface Amount {
  sign: "" | "-";
  currency: string;
  numeral: Numeral;
  exponent: string;
  uncertainty?: { numeral: Numeral; exponent: string };
  /** Whatever follows. The cell is a number only if this is a unit. */
  unit: string;
}

/** It also bounds the time that the patterns take. */
const longestAmount = 120;
const digits = String.raw`([.,]?\d(?:[.,'’ ]?\d)*)\.?(e[+-]?\d+)?`;
const amountPattern = new RegExp(
  String.raw`^([+-]?) ?((?:[A-Z]{0,2}\p{Sc})?) ?([+-]?)${digits}(?: ?(?:±|\+/-) ?${digits})?( ?)([\p{L}\p{Sc}%‰°].*|-)?$`,
  "iu",
);
const grouped = /^[1-9]\d{0,2}([.,'’ ])(?:\d{3}\1)*\d{3}$|^[1-9]\d?,(?:\d\d,)+\d{3}$/;

/** Full-width digits, letters and brackets as the usual ones. */
export const narrowed = (text: string) => text.replace(/[！-～]/g, (character) => character.normalize("NFKC"));

export const otherMark = (mark: Mark): Mark => (mark === "." ? "," : ".");

function readNumeral(text: string): Numeral | undefined {
  if (/^\d+$/.test(text)) return { text };
  if (/^\d+\.(?:\d\d?|\d{4,})$/.test(text)) return { text, proves: "." };
  const at = Math.max(text.lastIndexOf("."), text.lastIndexOf(","));
  if (at < 0) return grouped.test(text) ? { text } : undefined;
  const mark = text[at] === "." ? "." : ",";
  const isRepeated = text.indexOf(mark) < at;
  if (grouped.test(text)) return isRepeated ? { text, proves: otherMark(mark) } : { text, doubtful: mark };
  const whole = text.slice(0, at);
  const isNumber = !isRepeated && (/^\d*$/.test(whole) || grouped.test(whole)) && /^\d+$/.test(text.slice(at + 1));
  return isNumber ? { text, proves: mark } : undefined;
}

/** Nobody groups the digits before an exponent. */
function readMantissa(text: string, exponent: string): Numeral | undefined {
  const numeral = readNumeral(text);
  return exponent && numeral?.doubtful ? { text, proves: numeral.doubtful } : numeral;
}

export function readAmount(cell: string): Amount | undefined {
  if (cell.length > longestAmount) return undefined;
  // Most cells are as simple as this.
  const simple = /^\d+(?:[.,]\d+)?$/.test(cell) && readNumeral(cell);
  if (simple) return { sign: "", currency: "", numeral: simple, exponent: "", unit: "" };
  const text = narrowed(cell).replace(/[−–]/g, "-");
  const isBracketed = text.startsWith("(") && text.endsWith(")");
  const match = amountPattern.exec(isBracketed ? text.slice(1, -1) : text);
  if (!match) return undefined;
  const [, outer, currency = "", inner, first = "", exponent = "", second, secondExponent = "", space, rest = ""] =
    match;
  const signs = `${isBracketed ? "-" : ""}${outer}${inner}${rest === "-" ? "-" : ""}`;
  const numeral = readMantissa(first, exponent);
  const spread = second === undefined ? undefined : readMantissa(second, secondExponent);
  // 12A is a seat or a flat more often than a current.
  const isCode = !space && /^(?![ghlms])[A-Za-z]$/.test(rest);
  if (!numeral || (second && !spread) || signs.length > 1 || isCode) return undefined;
  return {
    sign: signs === "-" ? "-" : "",
    currency,
    numeral,
    exponent,
    uncertainty: spread && { numeral: spread, exponent: secondExponent },
    unit: rest === "-" ? "" : rest,
  };
}

export const isPlainNumber = (cell: string) => readAmount(cell)?.unit === "";

function writeNumber({ numeral, exponent }: Pick<Amount, "numeral" | "exponent">, from: Mark, to: string): string {
  const { text, proves = from } = numeral;
  if (proves === "." && to === "." && !exponent && /^\d[\d.]*$/.test(text)) return text;
  const [whole = "", fraction] = text.split(proves);
  return `${whole.replace(/\D/g, "") || "0"}${fraction ? to + fraction : ""}${exponent.toLowerCase()}`;
}

/** Without grouping. `from` is the file's decimal separator, and `to` the sheet's. */
export function writeAmount(amount: Amount, from: Mark, to: string): string {
  const { sign, currency, uncertainty, unit } = amount;
  const spread = uncertainty ? ` ± ${currency}${writeNumber(uncertainty, from, to)}` : "";
  return `${sign}${currency}${writeNumber(amount, from, to)}${spread}${unit === "" || unit === "%" ? "" : " "}${unit}`;
}

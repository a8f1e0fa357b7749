/** Amounts of money: the currency's usual decimals, and its sign where the locale puts it. */
import type { Display, Quantity } from "../evaluate/value";
import { AMERICAN } from "../locale/conventions";
import { isReal, type Real } from "../numbers/real";
import { type Digits, toDigits } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import type { Lexicon } from "../registry/lexicon";
import { productOf } from "../units/product";
import { splitTerms } from "../units/symbols";
import { spellingOf, type Unit } from "../units/unit";
import { cautionIfUnfounded, numberPiece } from "./magnitudes";
import type { Formatter, Piece, Written } from "./pieces";
import { symbolsFor } from "./unit-names";

/** Past this power of ten an amount is written like any other quantity. */
const LARGEST_POWER = 20;
const RATE_DIGITS = 21;
const CONVERTED_RATE_DIGITS = 6;

/** A rate whose decimals end. Those of a converted one may be a factor's, as in $7.570823568/gal, so fewer count. */
function wholeRate(work: Work, rate: Real, isConverted: boolean): Digits | undefined {
  const digits = toDigits(work, rate, { significant: isConverted ? CONVERTED_RATE_DIGITS : RATE_DIGITS });
  return digits.exact ? digits : undefined;
}

/** `undefined` for anything but one real amount of a currency, or a price per some unit. */
export function writeMoney(
  formatter: Formatter,
  { magnitude, unit, origin }: Quantity,
  display: Display | undefined,
): Written | undefined {
  const currency = unit.terms.find((term) => term.exponent === 1 && term.unit.traits.currency !== undefined)?.unit;
  if (!currency || !isReal(magnitude) || display) return undefined;
  const [above, below] = splitTerms(unit);
  const { work, lexicon, options } = formatter;
  const leading = toDigits(work, magnitude, { significant: 2 });
  if (above.length > 1 || Math.abs(leading.exponent) > LARGEST_POWER) return undefined;
  const place = 0 - (currency.traits.currency ?? 0);
  const usual = toDigits(work, magnitude, { place });
  const isTooCoarse = !usual.exact && (usual.digits === "" || (below.length > 0 && leading.exponent <= place));
  const whole = below.length > 0 && !usual.exact ? wholeRate(work, magnitude, origin === "target") : undefined;
  const digits = whole ?? (isTooCoarse ? leading : usual);
  if (digits.isShort) return undefined;
  cautionIfUnfounded(formatter, magnitude, place);
  const amount = numberPiece(formatter, digits, { notation: "fixed" }, place);
  const { exact } = amount.digits;
  if (options.unitNames === "name") return { pieces: [amount, { type: "unit", unit, amount }], exact };
  const pieces: Piece[] = [{ type: "money", amount, currency }];
  if (below.length > 0) {
    const [text, plain] = [false, true].map((isPlain) => {
      const symbols = symbolsFor(lexicon, productOf(below), false, isPlain);
      return below.length > 1 || symbols.includes("/") ? `/(${symbols})` : `/${symbols}`;
    });
    pieces.push({ type: "text", tag: "unit", text: text ?? "", plain, per: below });
  }
  return { pieces, exact };
}

/** The first sign that means this currency to the reader: in Canada, `$` does not mean the US dollar. */
export function signFor(lexicon: Lexicon, currency: Unit): string {
  const isTheirs = (sign: string): boolean => {
    const meaning = lexicon.lookUp(sign)?.meaning;
    return meaning?.type === "unit" && meaning.unit === currency;
  };
  return currency.traits.signs?.find(isTheirs) ?? spellingOf(currency);
}

/** Whether the locale writes the sign before the number, and with what between them. */
export function signPlacement({ conventions: { locale } }: Lexicon): { isFirst: boolean; gap: string } {
  if (locale === AMERICAN.locale) return { isFirst: true, gap: "" };
  const parts = new Intl.NumberFormat([locale, "en"], { style: "currency", currency: "EUR" }).formatToParts(1);
  const [sign, number] = ["currency", "integer"].map((type) => parts.findIndex((part) => part.type === type)) as [
    number,
    number,
  ];
  return {
    isFirst: sign < number,
    gap: parts.some((part) => part.type === "literal" && /\s/.test(part.value)) ? "\u00a0" : "",
  };
}

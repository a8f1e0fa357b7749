/** Units as the reader sees them: symbols or names, always in a spelling that reads back as the same unit. */
import { foldLookAlikes } from "../locale/look-alikes";
import { britishSpelling } from "../registry/inflection";
import type { Lexicon } from "../registry/lexicon";
import { type Product, soleUnit, type Term } from "../units/product";
import { splitTerms, superscript, writeSymbols } from "../units/symbols";
import { rootOf, type Unit } from "../units/unit";

/** `gal` from a line written in the US is `US gal` to a reader for whom a gallon is imperial. */
function unmistakable(lexicon: Lexicon, unit: Unit): Unit {
  const meaning = { type: "unit", unit } as const;
  return unit.traits.imperial && lexicon.inRegion(meaning) !== meaning
    ? lexicon.registry.unit(`US ${unit.name}`)
    : unit;
}

function englishName(lexicon: Lexicon, given: Unit, isPlural: boolean): string {
  const unit = unmistakable(lexicon, given);
  const name = isPlural ? unit.plural : unit.name;
  const { isEnglish, region } = lexicon.conventions;
  return isEnglish && region !== "US" && region !== "PH" && lexicon.registry.find(name) ? britishSpelling(name) : name;
}

export function symbolsFor(lexicon: Lexicon, product: Product, isPlural: boolean, isPlain: boolean): string {
  const sole = soleUnit(product);
  if (sole?.symbol && !sole.traits.imperial) return sole.symbol;
  // Without brackets ms⁻² would read back as m·s⁻². For ms⁻¹ there is a warning instead.
  const isRaised = product.terms.every(({ exponent }) => exponent < 0) && product.dimension.key !== "time^-1";
  return writeSymbols(product, isPlain, (unit, isCounted) => {
    const { symbol } = unmistakable(lexicon, unit);
    if (isRaised && lexicon.splitsOf(symbol).length > 0) return `(${symbol})`;
    return symbol || englishName(lexicon, unit, isCounted && isPlural);
  });
}

function englishTerm(lexicon: Lexicon, { unit, exponent }: Term, isPlural: boolean): string {
  const name = englishName(lexicon, unit, isPlural);
  if (exponent === 1) return name;
  if (exponent > 3) return name + superscript(exponent);
  if (unit.dimension.key === "length") return `${exponent === 2 ? "square" : "cubic"} ${name}`;
  return `${name} ${exponent === 2 ? "squared" : "cubed"}`;
}

/** "meters per second squared", "joules per kilogram kelvin" */
export function englishNames(lexicon: Lexicon, product: Product, isPlural: boolean): string | undefined {
  if (!product.terms.every((term) => Number.isInteger(term.exponent))) return undefined;
  const [above, below] = splitTerms(product);
  // In words, a power or a "per" would reach only a part of a name that is itself made of units.
  const isCompound = ({ unit }: Term): boolean => !!unit.expansion && / /.test(unit.name);
  if (
    product.terms.some(
      (term) => isCompound(term) && (term.exponent !== 1 || (above[0] !== term && term.unit.name.includes(" per "))),
    )
  )
    return undefined;
  const words = above.map((term, index) => englishTerm(lexicon, term, isPlural && index === above.length - 1));
  if (below.length > 0) words.push("per", ...below.map((term) => englishTerm(lexicon, term, false)));
  return words.join(" ");
}

function identifierOf(unit: Unit): string | undefined {
  const { intl } = rootOf(unit).traits;
  return unit.prefixed ? intl?.find((identifier) => identifier === unit.name) : intl?.[0];
}

/** The name in the locale's language, where `Intl` has one that reads back. */
export function localName(lexicon: Lexicon, product: Product, amount: number): string | undefined {
  const [first, second] = product.terms;
  const sole = soleUnit(product);
  const isRate = product.terms.length === 2 && first?.exponent === 1 && second?.exponent === -1;
  const identifiers = (sole ? [sole] : isRate ? [first.unit, second.unit] : []).map(identifierOf);
  if (
    identifiers.length === 0 ||
    identifiers.some((identifier) => !identifier || (isRate && identifier.includes("-per-")))
  )
    return undefined;
  const name = lexicon.localNames?.nameFor(identifiers.join("-per-"), amount);
  const meaning = name ? lexicon.lookUp(foldLookAlikes(name).text.normalize("NFC"))?.meaning : undefined;
  if (meaning?.type !== "unit") return undefined;
  return (sole ? meaning.unit === sole : meaning.unit.symbol === writeSymbols(product)) ? name : undefined;
}

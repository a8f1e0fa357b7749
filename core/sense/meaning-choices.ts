/** The other meanings that the catalogue lists for a spelling, and how each stands in its line. */
import type { Other } from "../registry/lexicon";
import { isSameDimension, isSameMeaning } from "../registry/meanings";
import type { ConstantRecord } from "../registry/records";
import type { Choice } from "../syntax/choices";
import type { Line, Word } from "./line";
import { asTyped, choiceOf, type Odds, spelledAs } from "./respelling";

function substanceAfter(line: Line, { node }: Word): ConstantRecord | undefined {
  const next = line.words.find((word) => word.node.span[0] >= node.span[1])?.lookup.meaning;
  return next?.type === "constant" ? next.constant : undefined;
}

/** Nobody converts grams to grams, so `500 gr to g` is in grains. */
function wouldDoNothing(line: Line, { meaning }: Other): boolean {
  const hasIt = line.words.some(({ lookup }) => isSameMeaning(lookup.meaning, meaning));
  return line.statement.converts && line.words.length === 2 && hasIt;
}

/** `2.5M` may be millions, but `2.5 M` and `2.5M * 3 L` are not. */
function mayMultiply(line: Line, { node }: Word): boolean {
  return (
    (node.name.length > 1 || /\d/.test(line.input.charAt(node.span[0] - 1))) &&
    line.words.every((word) => /^([kKMBb%]|mil|MM)$/.test(word.node.name))
  );
}

function isRaised(line: Line, { node }: Word): boolean {
  return /^\^?[23²³]/.test(line.input.slice(node.span[1], node.span[1] + 2));
}

/** Right after an amount, though not one such as `1.6e-19`, which only a scientist writes. */
function followsPlainAmount(line: Line, { node }: Word): boolean {
  return line.followsAmount(node) && !/\de[-+]?\d+$|10\^-?\d+$/i.test(line.around(node).before);
}

/** The m of `120W * 45m`: at most one to a term, and nothing else in the line shows it to be a length. */
function isShortForTime(line: Line, { node }: Word): boolean {
  const isTight = (word: Word): boolean => /\d/.test(line.input.charAt(word.node.span[0] - 1)) && !isRaised(line, word);
  const alike = line.words.filter((word) => word.node.name === node.name);
  return !line.statement.converts && alike.length <= line.input.split("+").length && alike.every(isTight);
}

function isTemperature({ meaning }: Other): boolean {
  return meaning.type === "unit" && meaning.unit.dimension.key === "temperature";
}

/** Two amounts in C or F, with nothing electrical beside them, are temperatures even if as such they fail. */
function repeatsAlone(line: Line, { node, lookup }: Word): boolean {
  const isElectrical = ({ lookup: { meaning } }: Word): boolean =>
    meaning.type !== "unit" || meaning.unit.dimension.key.includes("current");
  const electrical = line.words.filter(isElectrical);
  const isAlike = (word: Word): boolean =>
    word.node.name === node.name && followsPlainAmount(line, word) && !/^\/\p{L}/u.test(line.around(word.node).after);
  return lookup.meaning.type === "unit" && electrical.length > 1 && electrical.every(isAlike);
}

/** A rival needs an amount before it (not `0.9 c` or `1.6e-19 C`) or the right company, unless it is a region's size. */
function isRival(line: Line, word: Word, other: Other): boolean {
  const { node, lookup } = word;
  if (wouldDoNothing(line, other)) return false;
  if (other.isRegional && isSameDimension(lookup.meaning, other.meaning)) return true;
  if (other.apart) return !line.hasUnit(other.apart);
  if (other.beside) return line.hasUnit(other.beside) && !(other.use === "liquid" && substanceAfter(line, word));
  const isShare = lookup.meaning.type === "constant" && /(^|\D)0?[.,]\d+$/.test(line.around(node).before);
  return other.use === "rival" && followsPlainAmount(line, word) && !isShare;
}

/** How the meaning taken stands to another. `undefined` where that one is out of the question. */
function oddsAgainst(line: Line, word: Word, other: Other, isKind: boolean): Odds | undefined {
  const { node } = word;
  const { use, meaning } = other;
  const typed = word.lookup.meaning;
  if (use === "guess") {
    // Before a unit, the k of `10k gal` can only multiply.
    const countsUnit = line.words.some(
      (next) =>
        next.lookup.meaning.type === "unit" &&
        next.node.span[0] === node.span[1] + 1 &&
        line.input.charAt(node.span[1]) === " ",
    );
    if (countsUnit && meaning.type === "unit" && typed.type === "constant") return undefined;
    const isInFormula = !node.isUnit && line.words.length > 1 && !line.followsAmount(node);
    return isInFormula && line.lexicon.bareMeanings(node.name).length > 0 ? undefined : "unlikely";
  }
  if (use === "mixed" && isShortForTime(line, word) && isRival(line, word, other)) return "even";
  if (use === "only" && !line.hasUnit(other.beside ?? [])) return undefined;
  // The Nm of Nm³ is no nautical mile, but M3 may be m³.
  const isNear = isSameDimension(typed, meaning) || other.spelling.toLowerCase() === node.name.toLowerCase();
  if (isRaised(line, word) && !isNear) return undefined;
  if (use === "mixed") return isKind ? "usual" : undefined;
  if (use === "kindless") return isKind ? "usual" : "even";
  if (meaning.type === "constant" && !mayMultiply(line, word)) return undefined;
  const isVolume = use && meaning.type === "unit" && meaning.unit.dimension.key === "length^3";
  const { isFood, isLiquid } = (isVolume && substanceAfter(line, word)) || {};
  // A tesla of butter is no amount of it, but a tonne is.
  const isAmount = typed.type === "unit" && /^(mass|length\^3)$/.test(typed.unit.dimension.key);
  if (isFood && use !== "liquid") return isAmount ? "even" : "unlikely";
  return (isFood && isLiquid) || isRival(line, word, other) ? "even" : "usual";
}

/** @param isKind The line as typed gives a known kind of quantity. */
export function catalogueChoices(line: Line, word: Word, isThorough: boolean, isKind: boolean): Choice[] {
  const { node, lookup } = word;
  if (
    !lookup.others.some(
      ({ use, beside, apart }) => isThorough || beside || apart || (use && use !== "mixed" && use !== "kindless"),
    )
  )
    return [];
  const allOdds = lookup.others.map((other) => oddsAgainst(line, word, other, isKind));
  return (["unlikely", "even", "usual"] as const).flatMap((odds) => {
    if (!allOdds.includes(odds) || (odds === "usual" && !isThorough)) return [];
    const others = lookup.others
      .filter((_, index) => allOdds[index] === odds)
      .map((other) => ({
        ...spelledAs(line, node, other),
        isRemote: odds !== "unlikely",
        isOffer: other.use === "mixed",
      }));
    const isBlind = odds === "unlikely" && lookup.isAmbiguous && node.name.length > 1;
    const endsWithKind = lookup.others.every(({ use }, index) => allOdds[index] !== odds || use === "kindless");
    const isAlone = (other: Word): boolean =>
      other.node.name === node.name || !isSameDimension(other.lookup.meaning, lookup.meaning);
    const unit =
      odds === "even" &&
      lookup.meaning.type === "unit" &&
      line.words.every(isAlone) &&
      !/^[/·]\p{L}/u.test(line.input.slice(node.span[1], node.span[1] + 2))
        ? lookup.meaning.unit
        : undefined;
    return choiceOf(node, odds, odds, asTyped(line, node, lookup.meaning), others, isBlind).map((choice) => ({
      ...choice,
      unit,
      endsWithKind,
      staysOpen: odds === "even" && lookup.others.some(isTemperature) && repeatsAlone(line, word),
    }));
  });
}

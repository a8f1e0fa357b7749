import type { Lookup, Other } from "../registry/lexicon";
import { isSameMeaning } from "../registry/meanings";
import type { ConstantRecord } from "../registry/records";
import { type Choice, reading } from "../syntax/choices";
import type { NameNode } from "../syntax/tree";
import type { Line, Word } from "./line";
import { asTyped, choiceOf, type Odds, readingOf, respelled } from "./respelling";

function substanceAfter(line: Line, { node }: Word): ConstantRecord | undefined {
  const next = line.words.find((word) => word.node.span[0] >= node.span[1])?.lookup.meaning;
  return next?.type === "constant" ? next.constant : undefined;
}

/** Nobody converts grams to grams, so `500 gr to g` is in grains. */
function wouldDoNothing(line: Line, { meaning }: Other): boolean {
  const [, target, further] = line.words;
  return line.statement.converts && !!target && !further && isSameMeaning(target.lookup.meaning, meaning);
}

/** The catalogue's readings. A rival after an amount is as likely as what was taken; the others only mend. */
export function catalogueChoices(line: Line, word: Word, isThorough: boolean, isKind: boolean): Choice[] {
  const { node, lookup } = word;
  if (!isThorough && !lookup.others.some(({ use }) => use === "rival" || use === "food" || use === "liquid")) return [];
  const isSymbolOfPhysics =
    !node.isUnit &&
    line.lexicon.bareMeanings(node.name).length > 0 &&
    !line.followsAmount(node) &&
    line.words.length > 1;
  const oddsOf = (other: Other): Odds | undefined => {
    if (other.use === "guess") return isSymbolOfPhysics ? undefined : "unlikely";
    if (other.use === "weight") return isKind ? "usual" : "even";
    if (other.meaning.type === "unit" && other.meaning.unit.dimension.key === "length^3") {
      const { isFood, isLiquid } = substanceAfter(line, word) ?? {};
      if (isFood && (other.use === "liquid" ? isLiquid : other.use))
        return other.use === "liquid" ? "even" : "unlikely";
    }
    // `2.5M` may be millions, but `2.5 M` and `2.5M * 3 L` are not.
    const isMultiplier = other.meaning.type === "constant";
    const isTight = /\d/.test(line.input.charAt(node.span[0] - 1));
    if (isMultiplier && !(isTight && line.words.every((word) => /^[kKMB]$|%/.test(word.node.name)))) return undefined;
    // A share of a constant, such as 0.9 c, is meant.
    const isShare = lookup.meaning.type === "constant" && /(^|\D)0?[.,]\d+$/.test(line.around(node).before);
    const isRival = other.use === "rival" && !isShare && line.followsAmount(node) && !wouldDoNothing(line, other);
    return isRival ? "even" : "usual";
  };
  return (["unlikely", "even", "usual"] as const).flatMap((odds) => {
    const others = lookup.others
      .filter((other) => oddsOf(other) === odds)
      .map((other) => ({
        ...readingOf(line, node, other),
        isRemote: odds !== "unlikely",
        isOffer: other.use === "mixed",
      }));
    const isBlind = odds === "unlikely" && lookup.isAmbiguous && node.name.length > 1;
    return choiceOf(node, odds, odds, asTyped(line, node, lookup.meaning), others, isBlind);
  });
}

/** In a formula `h` may be the Planck constant and `g` the acceleration of gravity. */
export function bareChoices(line: Line, node: NameNode, lookup: Lookup | undefined): Choice[] {
  const meanings = line.lexicon.bareMeanings(node.name);
  if (meanings.length === 0 || node.isTarget || line.statement.names.length < 2) return [];
  if (!lookup && !line.words.some(({ lookup: { meaning } }) => meaning.type === "unit")) return [];
  const { before, after } = line.around(node);
  if (!lookup && /^(\^|\*\*|[⁻²³])/.test(after)) return [];
  const isFactor = /[*×·⋅]$/.test(before) || (/^[*×·⋅]/.test(after) && !line.followsAmount(node));
  const isPerHour = node.name === "h" && /(\/|per)$/i.test(before) && !/eV|\de-?\d|10\^|10⁻/.test(line.input);
  const leads = /(^|[(=+-])$/.test(before) && /^[*×·⋅/\p{L}\d(]/u.test(after) && !node.isUnit;
  const odds = leads ? "unlikely" : (isFactor || !node.isUnit) && !isPerHour ? "even" : "usual";
  const taken = lookup
    ? asTyped(line, node, lookup.meaning)
    : reading("the number 2.718…", respelled(line, node, "exp(1)"));
  const isOffer = line.followsAmount(node) && node.isUnit;
  const others = meanings.map((other) => ({ ...readingOf(line, node, other), isOffer }));
  // The number e is no guess, so the charge is taken only where the line asks for it.
  return choiceOf(node, `bare ${odds}`, lookup ? odds : "even", taken, others);
}

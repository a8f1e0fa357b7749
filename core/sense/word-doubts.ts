import type { Span } from "../contract";
import { replacement } from "../numbers/failure";
import { describeMeaning, isSameMeaning, wasReadAs } from "../registry/meanings";
import { hasExoticPrefix } from "../registry/standing";
import { type Remark, shortened } from "../syntax/choices";
import { type Product, single } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { doubtOn, hasDimension, isBelowLine, isChecked, MOST_LOOKS } from "./findings";
import type { Line, Word } from "./line";

/** In `$3/sheet * 4 sheets` it does not matter what a sheet is. */
function cancels(line: Line, word: Word): boolean {
  const alike = line.words.filter(({ lookup }) => isSameMeaning(lookup.meaning, word.lookup.meaning));
  return alike.length % 2 === 0 && alike.filter(({ node }) => isBelowLine(line, node)).length * 2 === alike.length;
}

export function describeWord({ node, lookup }: Word, { registry }: Line["lexicon"]): string {
  const { meaning } = lookup;
  if (meaning.type !== "unit")
    return `“${node.name}” was read as ${meaning.constant.role ? `the number ${meaning.constant.definition}` : describeMeaning(meaning)}.`;
  const kind = registry.kinds.nameOf(single(meaning.unit));
  const rarity = registry.standings.isEveryday(meaning.unit) ? "a" : "a seldom used";
  return `“${node.name}” was read as ${describeMeaning(meaning)}, ${rarity} unit${kind ? ` of ${kind}` : ""}.`;
}

/** That `1.5 em` fits where a length is wanted does not make it exameters. */
function isConfirmed(line: Line, word: Word): boolean {
  const { isGuess, meaning } = word.lookup;
  if (cancels(line, word) || line.hasUnit(word.lookup.companions ?? [])) return true;
  if (isGuess && meaning.type === "unit" && hasExoticPrefix(meaning.unit)) return false;
  return (hasDimension(word) || !!word.node.isTarget) && isChecked(line, word.node);
}

export function rareSpellings(line: Line): Remark[] {
  const rare = line.words.filter(({ lookup }) => lookup.standing === "rare");
  const firsts = [...new Map(rare.toReversed().map((word) => [word.node.name, word])).values()]
    .slice(-MOST_LOOKS)
    .reverse();
  return firsts
    .filter((word) => !isConfirmed(line, word))
    .map((word) => doubtOn(describeWord(word, line.lexicon), word.node));
}

/** A guess at a spelling has to lead somewhere. This is no doubt, since it must not favour another guess. */
export function fruitlessGuesses(line: Line, unit: Product): Remark[] {
  const word = line.words.find(({ lookup }) => lookup.isGuess && lookup.standing !== "rare");
  if (!word) return [];
  const message = `${wasReadAs(word.node.name, word.lookup.meaning).slice(0, -1)}, but ${writeSymbols(unit)} is no known kind of quantity.`;
  return [{ message, weight: "warning", span: word.node.span }];
}

/** A unit before a bracket multiplies it, which `C(52,5)` does not mean. */
export function calledUnits(line: Line): Remark[] {
  const called = line.words.filter(({ node }) => node.isCalled).slice(0, MOST_LOOKS);
  return called.flatMap(({ node, lookup: { meaning } }) => {
    const isMultiplier = meaning.type === "unit" ? meaning.unit.traits.currency !== undefined : meaning.constant.role;
    if (isMultiplier || line.followsAmount(node) || isChecked(line, node)) return [];
    return doubtOn(
      `There is no function “${node.name}”: the bracket was multiplied by ${describeMeaning(meaning)}.`,
      node,
    );
  });
}

/** The `sec` of `sec 60°` is a function as well as a unit. */
export function leadingFunctions(line: Line): Remark[] {
  const [first] = line.words;
  const leads = first?.node.span[0] === 0 && line.names.builtins.has(first.node.name);
  if (!leads || !/^\d/.test(line.around(first.node).after)) return [];
  return [doubtOn(`“${first.node.name}” was read as a unit, not as a function.`, first.node)];
}

/** `five` counts what follows it, and multiplies nothing that stands before it. */
export function misplacedCounts(line: Line): Remark[] {
  return line.words.flatMap(({ node, lookup: { meaning } }) => {
    if (meaning.type !== "constant" || meaning.constant.role !== "count") return [];
    if (/^-\p{L}/u.test(line.input.slice(node.span[1], node.span[1] + 2)))
      return doubtOn(`The hyphen after “${node.name}” was read as a minus.`, node);
    const parent = line.parentOf(node);
    const isBeside =
      parent?.type === "binary" &&
      (parent.operator === "beside" || (parent.operator === "juxtapose" && parent.right === node));
    return isBeside
      ? doubtOn(`“${shortened(line.textOf(parent.span))}” was read as a product of its parts.`, parent)
      : [];
  });
}

/** A formula's letter that was never defined is taken for a unit: the m of `m * 9.81 m/s^2`. */
export function undefinedLetters(line: Line): Remark[] {
  const letters = line.words.filter(({ node }) => node.name.length === 1 && !node.isUnit);
  return letters.flatMap(({ node, lookup: { meaning } }) => {
    if (meaning.type !== "unit" || !/\p{L}/u.test(node.name)) return [];
    const { before, after } = line.around(node);
    const leads = /(^|[(=+-])$/.test(before) && /^([*×·/+^²³-]|\p{L}\b)/u.test(after);
    const isInside = /[*×]$/.test(before) && /^[*×]/.test(after);
    const isHeld =
      line.statement.converts && line.words.every((word) => word.node.isTarget || !line.followsAmount(word.node));
    if (!(leads || isInside) || isHeld) return [];
    return doubtOn(`“${node.name}” is not defined, so it was read as one ${meaning.unit.name}.`, node);
  });
}

/** Bits and bytes convert by themselves, so an 8 between them most likely does it a second time. */
export function handmadeBytes(line: Line): Remark[] {
  const names = line.words.flatMap(({ lookup: { meaning } }) =>
    meaning.type === "unit" && meaning.unit.dimension.key.includes("information") ? meaning.unit.name : [],
  );
  const eight = names.length > 1 && /[*×x/] ?8(?![\d.,]| ?\p{L}(?<! [it]))/u.exec(line.input);
  if (!eight || !names.some((name) => name.includes("bit")) || !names.some((name) => name.includes("byte"))) return [];
  const span: Span = [eight.index, eight.index + eight[0].length];
  const message = "Bits and bytes are converted as it is, and the 8 was applied on top of that.";
  return [{ message, weight: "doubt", span, repairs: [replacement("Leave the 8 out", span, "")] }];
}

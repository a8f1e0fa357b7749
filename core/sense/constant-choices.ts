/** Names that may be a unit or a constant: the h and g of a formula, and `kilo`. */
import type { Lookup } from "../registry/lexicon";
import { spellingOfMeaning } from "../registry/meanings";
import { type Choice, reading } from "../syntax/choices";
import type { NameNode } from "../syntax/tree";
import { isBelowLine } from "./findings";
import type { Line } from "./line";
import { asTyped, choiceOf, respelled, spelledAs } from "./respelling";

/** In a formula `h` may be the Planck constant and `g` the acceleration of gravity. */
export function bareChoices(line: Line, node: NameNode, lookup: Lookup | undefined, isThorough: boolean): Choice[] {
  const meanings = line.lexicon.bareMeanings(node.name);
  if (meanings.length === 0 || node.isTarget || line.statement.names.length < 2) return [];
  if (!lookup && !line.words.some(({ lookup: { meaning } }) => meaning.type === "unit")) return [];
  const { before, after } = line.around(node);
  if (!lookup && /^(\^|\*\*|[⁻²³])/.test(after)) return [];
  const isFactor = /[*×·⋅]$/.test(before) || (/^[*×·⋅]/.test(after) && !line.followsAmount(node));
  const isPerHour = node.name === "h" && /(\/|per)$/i.test(before) && !/eV|\de-?\d|10\^|10⁻/.test(line.input);
  const leads = /(^|[(=+-])$/.test(before) && /^[*×·⋅/\p{L}\d(]/u.test(after) && !node.isUnit;
  // `g / L` is a unit, and no formula.
  const isUnitAlone =
    !/\d/.test(line.input) &&
    line.words.length === line.statement.names.length &&
    line.words.every((word) => word.lookup.meaning.type === "unit");
  const odds = isUnitAlone ? "usual" : leads ? "unlikely" : (isFactor || !node.isUnit) && !isPerHour ? "even" : "usual";
  if (lookup && odds === "usual" && !isThorough) return [];
  const taken = lookup
    ? asTyped(line, node, lookup.meaning)
    : reading("the number 2.718…", respelled(line, node, "exp(1)"));
  const isOffer = line.followsAmount(node) && node.isUnit;
  const others = meanings.map((other) => ({ ...spelledAs(line, node, other), isOffer }));
  // The number e is no guess, so the charge is taken only where the line asks for it.
  return choiceOf(node, `bare ${odds}`, lookup ? odds : "even", taken, others);
}

/** A `kilo` that is counted or divided by is a kilogram, unless a unit follows it or the line is about prefixes. */
export function prefixChoices(line: Line, node: NameNode): Choice[] {
  const { lexicon } = line;
  const lookup = lexicon.lookUp(node.name);
  const prefix = lookup && lexicon.prefixNamed(node.name);
  if (!lookup || !prefix) return [];
  const isAmongPrefixes = line.statement.names.some(({ name }) => name !== node.name && lexicon.prefixNamed(name));
  const parent = line.parentOf(node);
  const isUnit =
    node.isUnit || (parent?.type === "binary" && parent.operator === "juxtapose") || isBelowLine(line, node);
  const taken = reading("the prefix", respelled(line, node, `(${prefix.factor})`));
  const note = `“${node.name}” was read as the prefix, a plain number.`;
  const unit = spelledAs(line, node, { meaning: lookup.meaning, spelling: spellingOfMeaning(lookup.meaning) });
  const isBeforeUnit = line.words.some(
    ({ node: next, lookup: { meaning, standing } }) =>
      meaning.type === "unit" &&
      standing !== "rare" &&
      next.name !== "in" &&
      /^ +$/.test(line.textOf([node.span[1], next.span[0]])),
  );
  if (isBeforeUnit) {
    const others = [unit, ...lookup.others.map((other) => spelledAs(line, node, other))];
    const mending = choiceOf(
      node,
      "prefix",
      "usual",
      taken,
      others.map((other) => ({ ...other, isRemote: true })),
    );
    return [...mending, { span: node.span, odds: "usual", taken, others: [], note }];
  }
  const odds = isAmongPrefixes ? "usual" : isUnit ? "unlikely" : "even";
  return choiceOf(node, "prefix", odds, taken, [unit]).map((choice) => ({ ...choice, note }));
}

/** The general tests that an evaluated line must pass to be believed. */
import type { Context, Evaluation, SideBySide } from "../evaluate/context";
import type { Quantity, Value } from "../evaluate/value";
import type { Repair } from "../numbers/failure";
import { describeMeaning, isSameMeaning, wasReadAs } from "../registry/meanings";
import { type Choice, insertion, type Reading, type Remark, reading } from "../syntax/choices";
import type { BinaryNode, Node } from "../syntax/tree";
import { CURRENCY_MARK } from "../units/dimension";
import { type Product, productOf, soleUnit, type Term } from "../units/product";
import { writeSymbols } from "../units/symbols";
import type { Line, Word } from "./line";

/** What the tests found, and the forks that they came upon. */
export interface Findings {
  doubts: Remark[];
  choices: Choice[];
  /** As `Registry.familiarity` gives it, of the answer's unit. */
  familiarity: number;
}

const CHECKING = new Set(["+", "-", "<", "<=", ">", ">=", "==", "!=", "±", "..", "mod"]);

function doubt(message: string, { span }: Node, repairs?: Repair[]): Remark {
  return { message, weight: "doubt", span, repairs };
}

function hasDimension({ lookup: { meaning } }: Word): boolean {
  return meaning.type === "unit" ? meaning.unit.dimension.key !== "" : !meaning.constant.role;
}

/** Whether a conversion, a sum or a comparison holds this part against units that it does not have itself. */
function isChecked(line: Line, node: Node): boolean {
  const own = line.wordsIn(node);
  const isOther = (word: Word): boolean =>
    hasDimension(word) && !own.some(({ lookup }) => isSameMeaning(lookup.meaning, word.lookup.meaning));
  for (const [parent, child] of line.ancestorsOf(node)) {
    if (parent.type === "mixed") return true;
    if (parent.type === "conversion" && parent.target.type !== "form") {
      const isAlone = line.wordsIn(parent.source).length === own.length;
      if (parent.target.type === "units" || child !== parent.source || isAlone) return true;
    }
    if (parent.type !== "binary" || !CHECKING.has(parent.operator)) continue;
    const other = child === parent.left ? parent.right : parent.left;
    const hasVariable = line.statement.names.some(
      ({ name, span }) => span[0] >= other.span[0] && span[1] <= other.span[1] && line.names.isVariable(name),
    );
    if (hasVariable || line.wordsIn(other).some(isOther)) return true;
  }
  return false;
}

function isBelowLine(line: Line, node: Node): boolean {
  const divides = ([parent, child]: [Node, Node]): boolean =>
    parent.type === "binary" && parent.operator === "/" && parent.right === child;
  return [...line.ancestorsOf(node)].filter(divides).length % 2 === 1;
}

/** In `$3/sheet * 4 sheets` it does not matter what a sheet is. */
function cancels(line: Line, word: Word): boolean {
  const alike = line.words.filter(({ lookup }) => isSameMeaning(lookup.meaning, word.lookup.meaning));
  return alike.length % 2 === 0 && alike.filter(({ node }) => isBelowLine(line, node)).length * 2 === alike.length;
}

export function describeWord({ node, lookup }: Word, { registry }: Line["lexicon"]): string {
  const { meaning } = lookup;
  if (meaning.type !== "unit") return wasReadAs(node.name, meaning);
  const kind = registry.kinds.nameOf({
    terms: [{ unit: meaning.unit, exponent: 1 }],
    dimension: meaning.unit.dimension,
  });
  return `“${node.name}” was read as ${describeMeaning(meaning)}, a seldom used unit${kind ? ` of ${kind}` : ""}.`;
}

function rareSpellings(line: Line): Remark[] {
  const rare = line.words.filter(({ lookup }) => lookup.standing === "rare");
  const firsts = [...new Map(rare.toReversed().map((word) => [word.node.name, word])).values()].slice(-8).reverse();
  return firsts
    .filter(
      (word) => !((hasDimension(word) || word.node.isTarget) && isChecked(line, word.node)) && !cancels(line, word),
    )
    .map((word) => doubt(describeWord(word, line.lexicon), word.node));
}

/** A unit before a bracket multiplies it, which `gamma(6)` and `C(52,5)` do not mean. */
function calledUnits(line: Line): Remark[] {
  return line.words.flatMap(({ node, lookup: { meaning } }) => {
    const isMultiplier = meaning.type === "unit" ? meaning.unit.traits.currency !== undefined : meaning.constant.role;
    if (!node.isCalled || isMultiplier || line.followsAmount(node) || isChecked(line, node)) return [];
    return doubt(
      `There is no function “${node.name}”: the bracket was multiplied by ${describeMeaning(meaning)}.`,
      node,
    );
  });
}

/** `five` counts what follows it, and multiplies nothing that stands before it. */
function misplacedCounts(line: Line): Remark[] {
  return line.words.flatMap(({ node, lookup: { meaning } }) => {
    if (meaning.type !== "constant" || meaning.constant.role !== "count") return [];
    const parent = line.parentOf(node);
    const isBeside =
      parent?.type === "binary" &&
      (parent.operator === "beside" || (parent.operator === "juxtapose" && parent.right === node));
    return isBeside ? doubt(`“${line.textOf(parent.span)}” was read as a product of its parts.`, parent) : [];
  });
}

/** A formula's letter that was never defined is taken for a unit: the m of `m * 9.81 m/s^2`. */
function undefinedLetters(line: Line): Remark[] {
  return line.words.flatMap(({ node, lookup: { meaning } }) => {
    if (node.name.length > 1 || node.isUnit || meaning.type !== "unit" || !/\p{L}/u.test(node.name)) return [];
    const { before, after } = line.around(node);
    const leads = /(^|[(=+-])$/.test(before) && /^([*×·/+^²³-]|\p{L}\b)/u.test(after);
    const isInside = /[*×]$/.test(before) && /^[*×]/.test(after);
    const isHeld =
      line.statement.converts && line.words.every((word) => word.node.isTarget || !line.followsAmount(word.node));
    if (!(leads || isInside) || isHeld) return [];
    return doubt(`“${node.name}” is not defined, so it was read as one ${meaning.unit.name}.`, node);
  });
}

function isAlike(first: Term, second: Term): boolean {
  const [one, other] = [first.unit.dimension.key, second.unit.dimension.key];
  const isMoney = one.startsWith(CURRENCY_MARK) && other.startsWith(CURRENCY_MARK);
  return (isMoney || (one === other && one !== "")) && first.exponent === second.exponent;
}

function repeats(left: Product, right: Product): boolean {
  return left.terms.some((first) => right.terms.some((second) => first.exponent === 1 && isAlike(first, second)));
}

/** What the space between two things may stand for. */
function gapChoice(node: BinaryNode, right: Quantity, isRepeated: boolean): Choice {
  const gap = (means: string, text: string, isOffer = true): Reading => ({
    ...reading(means, { span: [node.left.span[1], node.right.span[0]], text }),
    isOffer,
  });
  const isName =
    node.right.type === "name" &&
    node.right.name === soleUnit(right.unit)?.plural &&
    node.right.name !== soleUnit(right.unit)?.symbol;
  const converts = isRepeated && node.operator === "juxtapose";
  const other = converts ? gap("a conversion", " to ", !isName) : gap("a quotient", " / ");
  return { span: node.span, odds: "usual", taken: gap("a product", " * "), others: [other, gap("a product", " * ")] };
}

/** The whole run of things side by side that this pair is in. */
function runOf(line: Line, node: Node): Node {
  let run = node;
  for (const [parent] of line.ancestorsOf(node)) {
    if (parent.type !== "binary" || (parent.operator !== "juxtapose" && parent.operator !== "beside")) break;
    run = parent;
  }
  return run;
}

function sideBySide(line: Line, { registry, pairs }: Context, findings: Findings): void {
  for (const [node, { left, right }] of pairs ?? new Map<BinaryNode, SideBySide>()) {
    const hasSign = /[^\s(),]/.test(line.textOf([node.left.span[1], node.right.span[0]]).replace(/\band\b/, ""));
    const isBareCall = node.right.type === "call" && !line.textOf(node.right.span).includes("(");
    const isTyped =
      node.operator === "beside" || isBareCall || (right.origin === "phrase" && line.wordsIn(node.right).length > 0);
    if (hasSign || !isTyped || node.left.span[0] > node.right.span[0]) continue;
    const run = runOf(line, node);
    const unit = (run.type === "binary" && pairs?.get(run)?.result.unit) || right.unit;
    const isRepeated = repeats(left.unit, right.unit);
    const isTechnical = unit.terms.some(({ exponent }) => exponent < 0) && node.operator !== "beside";
    const isSound = isRepeated
      ? node.operator === "beside" || isBelowLine(line, node)
      : findings.familiarity > 0 || isTechnical || registry.familiarity(unit) > 0;
    if (isSound || isChecked(line, run)) continue;
    const fault = isRepeated ? "has the same kind of unit twice" : "is no known kind of quantity";
    const symbols = writeSymbols(unit);
    findings.doubts.push(doubt(`“${line.textOf(run.span)}” was read as a product, but ${symbols} ${fault}.`, run));
    findings.choices.push(gapChoice(node, right, isRepeated));
  }
}

/** `$48000/year per month` is no amount per year and per month. */
function repeatedDivisor(line: Line, { registry }: Context, { unit, origin }: Quantity): Remark[] {
  const below = unit.terms.filter(({ exponent }) => exponent === -1);
  const isRepeated = below.some((first, index) => below.slice(index + 1).some((second) => isAlike(first, second)));
  const isRateOfTime = below.filter(({ unit: { dimension } }) => dimension.key === "time").length > 1;
  if (!isRepeated || !isRateOfTime || origin === "target" || registry.kinds.of(unit) || !line.statement.body) return [];
  return [doubt(`The answer is in ${writeSymbols(unit)}, which divides by time twice.`, line.statement.body)];
}

/** In `40 h * $20` the $20 is for each hour. */
function priceWithoutRate(line: Line, { unit }: Quantity): Remark[] {
  const money = unit.terms.find((term) => term.exponent === 1 && term.unit.traits.currency !== undefined);
  const rest = productOf(unit.terms.filter((term) => term !== money));
  const word = line.words.find(({ lookup: { meaning } }) => meaning.type === "unit" && meaning.unit === money?.unit);
  const amount = word && line.parentOf(word.node);
  const product = amount && line.parentOf(amount);
  if (!amount || product?.type !== "binary" || product.operator !== "*" || !soleUnit(rest)) return [];
  const per = `/${writeSymbols(rest)}`;
  const repair = { label: `Take the price ${per.replace("/", "per ")}`, edits: [insertion(amount.span[1], per)] };
  return [
    doubt(`The answer is in ${writeSymbols(unit)}, since the price is not given per ${writeSymbols(rest)}.`, amount, [
      repair,
    ]),
  ];
}

/** The last item stands for a list, since `[1, 500 m]` has its unit there. */
function resultOf({ value }: Evaluation): Quantity | undefined {
  let item = value;
  while (item.type === "list" && item.items.length > 0) item = item.items.at(-1) as Value;
  return item.type === "quantity" ? item : undefined;
}

/** A unit that was asked for is meant, and so is that of a constant in the line. */
function familiarityOf(line: Line, { registry }: Context, { unit, origin }: Quantity): number {
  const isOwn = ({ lookup: { meaning } }: Word): boolean =>
    meaning.type === "constant" &&
    registry.amount(meaning.constant.definition, meaning.constant.name).unit.dimension.key === unit.dimension.key;
  return origin === "target" ? 2 : registry.familiarity(unit) || Number(line.words.some(isOwn));
}

export function examine(line: Line, evaluation: Evaluation): Findings {
  const { context } = evaluation;
  const result = resultOf(evaluation);
  const familiarity = result ? familiarityOf(line, context, result) : 2;
  const findings: Findings = {
    doubts: context.notes.filter(({ weight }) => weight === "doubt"),
    choices: [],
    familiarity,
  };
  if (line.words.some(({ node, lookup }) => lookup.standing !== "everyday" || node.isCalled))
    findings.doubts.push(...rareSpellings(line), ...calledUnits(line), ...misplacedCounts(line));
  if (line.statement.names.length > 1) findings.doubts.push(...undefinedLetters(line));
  if (result && familiarity === 0) findings.doubts.push(...priceWithoutRate(line, result));
  if (context.pairs) sideBySide(line, context, findings);
  if (result && result.unit.terms.length > 2) findings.doubts.push(...repeatedDivisor(line, context, result));
  return findings;
}

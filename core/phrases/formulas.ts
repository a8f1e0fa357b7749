/** The arguments of `integrate`, `derivative` and `plot`, where a formula stands for a function of its variable. */

import { Failure } from "../numbers/failure";
import { isAmount, isOperator, type Token, wholeNumeral } from "../syntax/tokens";
import {
  closerOf,
  cutAt,
  hasLambda,
  isMark,
  isRange,
  joinedBy,
  lambdaOf,
  rangeOf,
  soleName,
  withWholeEnds,
} from "./clauses";
import { freedFromUnits, freeNames, isSymbol, type Rank } from "./free-names";
import type { Scene } from "./scene";

export const PLOTS = new Set(["plot", "loglog", "semilogx", "semilogy"]);
const USUAL_VARIABLES = ["x", "t"];

function isIntegral(word: string): boolean {
  return word === "integrate" || word === "integral";
}

function mentions(tokens: Token[], name: string): boolean {
  return tokens.some((token) => token.type === "name" && token.text === name);
}

/** The variable of some formulas. A name that has a meaning is taken only where the formula is no list or function as it is. */
function variableOf(scene: Scene, formulas: Token[][]): string | undefined {
  const open = formulas.filter((tokens) => (scene.valueOf(tokens)?.type ?? "quantity") === "quantity");
  // A name alone among other arguments is more likely a list that was never defined.
  const telling = open.filter(
    (tokens) => !soleName(tokens) || (formulas.length === 1 && USUAL_VARIABLES.includes(soleName(tokens) ?? "")),
  );
  const free = freeNames(scene, joinedBy(",", telling));
  const isUsual = (name: string): boolean => USUAL_VARIABLES.includes(name);
  const ranks: Rank[] = free.own.includes("x") ? ["unknown", "own"] : ["unknown", "guessed", "bare", "tight", "own"];
  const rank =
    ranks.find((each) => free[each].length > 0) ??
    (["factor", "spaced"] as const).find((each) => free[each].includes("t"));
  const name = rank && (USUAL_VARIABLES.find((usual) => free[rank].includes(usual)) ?? free[rank][0]);
  if (!rank || !name) return undefined;
  const isDoubtful = !isUsual(name) && (rank === "tight" || free[rank].length > 1);
  if (rank !== "unknown")
    scene.note(`“${name}” was taken as the variable.`, telling.flat(), undefined, isDoubtful ? "warning" : undefined);
  return name;
}

/** `x^2 dx` and `dx/x`. After a number, `dm` and `dB` are units. */
function withoutDifferential(scene: Scene, formula: Token[]): { formula: Token[]; name: string } | undefined {
  const at = formula.findLastIndex((token, index) => {
    const name =
      token.type === "name" && token.text.startsWith("d") && !scene.isOwn(token.text) ? token.text.slice(1) : "";
    const lookup = scene.lexicon.lookUp(token.text);
    const isUnit =
      isAmount(formula[index - 1]) &&
      lookup?.isGuess === false &&
      lookup.standing !== "rare" &&
      !mentions(formula, name);
    const isPlaced = index === formula.length - 1 || isOperator(formula[index + 1], "/");
    return name !== "" && isPlaced && !isUnit && (isSymbol(name) || (!lookup && mentions(formula, name)));
  });
  const token = formula[at];
  if (!token) return undefined;
  const one: Token = { ...token, type: "number", text: "1", numeral: wholeNumeral("1") };
  const before = formula.slice(0, isMark(formula[at - 1], "*", "·", "×") ? at - 1 : at);
  return { formula: [...(before.length > 0 ? before : [one]), ...formula.slice(at + 1)], name: token.text.slice(1) };
}

/** The x of `dx`, of `x = 3`, or of an argument of its own. */
function withoutNaming(
  scene: Scene,
  word: string,
  [formula = [], ...others]: Token[][],
): { operands: Token[][]; name?: string } {
  const [first = [], ...rest] = others;
  const differential = isIntegral(word) && !hasLambda(formula) ? withoutDifferential(scene, formula) : undefined;
  if (differential) return { operands: [differential.formula, ...others], name: differential.name };
  const name = soleName(isOperator(first[1], "=") ? first.slice(0, 1) : rest.length > 0 ? first : undefined);
  const isEnd = first.length === 1 && scene.isOwn(name ?? "") && rest.length < 2 && !isRange(rest[0] ?? []);
  if (!name || isEnd || !mentions(formula, name)) return { operands: [formula, ...others] };
  return { operands: [formula, ...(first.length > 1 ? [first.slice(2)] : []), ...rest], name };
}

function asLambda(scene: Scene, name: string, formula: Token[]): Token[] {
  return lambdaOf([name], freedFromUnits(scene, formula, name));
}

function ofPlot(scene: Scene, given: Token[][]): Token[][] | undefined {
  const isList = (tokens: Token[]): boolean =>
    isOperator(tokens[0], "[") && closerOf(tokens, 0) === tokens.length - 1 && !scene.valueOf(tokens);
  const curves = (tokens: Token[]): Token[][] =>
    isList(tokens)
      ? cutAt(tokens.slice(1, -1), ",", ";")
      : [isMark(tokens[0], "y") && isOperator(tokens[1], "=") ? tokens.slice(2) : tokens];
  const isEnd = (tokens: Token[]): boolean =>
    !isRange(tokens) &&
    !USUAL_VARIABLES.some((name) => mentions(tokens, name)) &&
    scene.valueOf(tokens)?.type === "quantity";
  const { operands, name: named } = given.some(isRange)
    ? withoutNaming(scene, "plot", given)
    : { operands: given, name: undefined };
  const [from = [], to = []] = operands.slice(-2);
  const hasEnds = operands.length > 2 && isEnd(from) && isEnd(to);
  const all = (hasEnds ? [...operands.slice(0, -2), rangeOf(from, to)] : operands).flatMap(curves);
  const formulas = all.filter((tokens) => !hasLambda(tokens) && !isRange(tokens));
  const name = named ?? variableOf(scene, formulas);
  if (!name) return hasEnds ? all : undefined;
  return all.map((tokens) =>
    !formulas.includes(tokens)
      ? withWholeEnds(tokens)
      : mentions(tokens, name)
        ? asLambda(scene, name, tokens)
        : tokens,
  );
}

/** An interval's ends become arguments of their own, which may be sums, uncertain, or in falling order. */
function withEndsApart(operands: Token[][]): Token[][] {
  const [f = [], range = [], further] = operands;
  const ends = cutAt(range, "..");
  const isOpen =
    withWholeEnds(range, "*", "/", "±") !== range ||
    range.some((token) => isOperator(token, "±") || token.type === "name");
  return !further && ends.length === 2 && isOpen && ends.every((end) => end.length > 0) ? [f, ...ends] : operands;
}

/** `undefined` where they stand as they are. */
export function withFunctions(scene: Scene, word: string, given: Token[][]): Token[][] | undefined {
  if (PLOTS.has(word)) return ofPlot(scene, given);
  const { operands: named, name: stated } = withoutNaming(scene, word, given);
  if (named.length === 1) {
    const example = isIntegral(word) ? "its ends, as in integrate(x^2, 0..3)" : "a place, as in derivative(x^2, 3)";
    throw Object.assign(new Failure("syntax", `The answer is a number and no formula, so this needs ${example}`), {
      incomplete: true,
    });
  }
  const operands = isIntegral(word) ? withEndsApart(named) : named;
  const [formula = [], ...rest] = operands;
  const name = stated ?? (hasLambda(formula) ? undefined : variableOf(scene, [formula]));
  if (name) return [asLambda(scene, name, formula), ...rest];
  if (!isIntegral(word) || hasLambda(formula) || scene.valueOf(formula)?.type !== "quantity")
    return operands === named ? undefined : operands;
  const isDoubtful = freeNames(scene, formula).spaced.length > 0 && !rest.flat().some((token) => scene.unitOf(token));
  scene.note(
    "There is no variable in the formula, so it was taken as a constant.",
    formula,
    undefined,
    isDoubtful ? "warning" : undefined,
  );
  return [lambdaOf(["_"], formula), ...rest];
}

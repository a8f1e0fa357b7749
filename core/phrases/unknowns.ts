/** Gives `solve`, `integrate`, `derivative` and `plot` the function that a formula with a free name stands for. */
import { Failure, surrounding } from "../numbers/failure";
import { implied, isOperator, retyped, spanOf, type Token } from "../syntax/tokens";
import type { Head } from "../syntax/tree";
import {
  callOf,
  closerOf,
  cutAt,
  hasLambda,
  isMark,
  isRange,
  joinedBy,
  lambdaOf,
  outermost,
  rangeOf,
  soleName,
  withWholeEnds,
} from "./clauses";
import { askedEquations, bareEquations } from "./equations";
import { freedFromUnits, freeNames, type Rank } from "./free-names";
import { type Scene, spanOfAll } from "./scene";

const PLOTS = new Set(["plot", "loglog", "semilogx", "semilogy"]);
const WORDS = new Set(["solve", "integrate", "integral", "derivative", ...PLOTS]);
const USUAL_VARIABLES = ["x", "t"];

function wordAt(scene: Scene, token: Token | undefined): string | undefined {
  const word = token?.type === "name" && !scene.isOwn(token.text) ? token.text.toLowerCase() : "";
  return WORDS.has(word) ? word : undefined;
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

/** `x^2 dx from 0 to 3` and `x^2 at x = 3`, as arguments. */
function operandsOfWords(word: string, given: Token[]): { operands: Token[][]; tail: Token[] } {
  const tokens = isMark(given[0], "of") ? given.slice(1) : given;
  const [start = tokens.length] = outermost(tokens, "from", "between", "at", "for", "over");
  const [formula, clause] = [tokens.slice(0, start), tokens.slice(start + 1)];
  const [link = -1] = isMark(tokens[start], "for") ? outermost(clause, "in", "from", "=") : [];
  const named = link > 0 ? [clause.slice(0, link)] : [];
  const [first = [], second, ...more] = cutAt(clause.slice(link + 1), "to", "and");
  const hasOneEnd = word === "derivative" || isRange(first);
  const converts = hasOneEnd ? second : more[0];
  const tail = converts?.[0] ? tokens.slice(tokens.indexOf(converts[0]) - 1) : [];
  const ends =
    hasOneEnd || !second
      ? [withWholeEnds(first, "*", "/")]
      : PLOTS.has(word)
        ? [rangeOf(first, second)]
        : [first, second];
  return {
    operands: [...cutAt(formula, ",", ";", "and"), ...named, ...ends].filter((operand) => operand.length > 0),
    tail,
  };
}

/** The x of `dx`, of `x = 3`, or of an argument of its own. */
function withoutNaming(scene: Scene, [formula = [], ...others]: Token[][]): { operands: Token[][]; name?: string } {
  const [first = [], ...rest] = others;
  const last = formula.at(-1);
  const differential = scene.isUnknown(last) || last?.text.length === 2 ? last?.text.replace(/^d/, "") : undefined;
  if (differential && differential !== last?.text && mentions(formula, differential))
    return { operands: [formula.slice(0, isMark(formula.at(-2), "*") ? -2 : -1), ...others], name: differential };
  const name = soleName(isOperator(first[1], "=") ? first.slice(0, 1) : rest.length > 0 ? first : undefined);
  const isEnd = first.length === 1 && scene.isOwn(name ?? "") && rest.length < 2 && !isRange(rest[0] ?? []);
  if (!name || isEnd || !mentions(formula, name)) return { operands: [formula, ...others] };
  return { operands: [formula, ...(first.length > 1 ? [first.slice(2)] : []), ...rest], name };
}

function withFunctions(scene: Scene, word: string, given: Token[][]): Token[][] | undefined {
  const isPlot = PLOTS.has(word);
  const isList = (tokens: Token[]): boolean =>
    isOperator(tokens[0], "[") && closerOf(tokens, 0) === tokens.length - 1 && !scene.valueOf(tokens);
  const curves = (tokens: Token[]): Token[][] =>
    isList(tokens)
      ? cutAt(tokens.slice(1, -1), ",", ";")
      : [isMark(tokens[0], "y") && isOperator(tokens[1], "=") ? tokens.slice(2) : tokens];
  const { operands, name: named } =
    isPlot && !given.some(isRange) ? { operands: given, name: undefined } : withoutNaming(scene, given);
  const [from, to] = operands.slice(-2);
  const hasEnds =
    isPlot &&
    operands.length > 2 &&
    !!from &&
    !!to &&
    [from, to].every(
      (end) =>
        !isRange(end) &&
        !end.some(({ text }) => text === "x" || text === "t") &&
        scene.valueOf(end)?.type === "quantity",
    );
  const all = isPlot ? (hasEnds ? [...operands.slice(0, -2), rangeOf(from, to)] : operands).flatMap(curves) : operands;
  const formulas = all.filter((tokens, at) => (isPlot || at === 0) && !hasLambda(tokens) && !isRange(tokens));
  const name = named ?? variableOf(scene, formulas);
  const [first = []] = all;
  const isConstant =
    word.startsWith("integra") && formulas.includes(first) && scene.valueOf(first)?.type === "quantity";
  if (!name && isConstant) {
    const isDoubtful =
      freeNames(scene, first).spaced.length > 0 &&
      !all
        .slice(1)
        .flat()
        .some((token) => scene.unitOf(token));
    scene.note(
      "There is no variable in the formula, so it was taken as a constant.",
      first,
      undefined,
      isDoubtful ? "warning" : undefined,
    );
  }
  if (!name) return isConstant ? [lambdaOf(["_"], first), ...all.slice(1)] : hasEnds ? all : undefined;
  return all.map((tokens) =>
    formulas.includes(tokens) && mentions(tokens, name)
      ? lambdaOf([name], freedFromUnits(scene, tokens, name))
      : tokens,
  );
}

function isOfFunction(scene: Scene, first: Token[]): boolean {
  const type = hasLambda(first) ? "closure" : scene.valueOf(first)?.type;
  return type === "closure" || type === "builtin" || (!!soleName(first) && !type);
}

/** An argument as it is meant here: a word as its function, a parameter as no part of a unit, and an interval's ends whole. */
function asMeant(scene: Scene, word: string, operand: Token[]): Token[] {
  const [first, second] = operand;
  if (!first) return operand;
  if (isOperator(second, "=>")) return freedFromUnits(scene, operand, first.text);
  if (!hasLambda(operand) && isRange(operand))
    return withWholeEnds(operand, ...(word.startsWith("integra") ? ["*", "/"] : []));
  const namesFunction =
    !!soleName(operand) && !scene.isOwn(first.text) && scene.context.builtins.ofWord(first.text)?.most === 1;
  return namesFunction ? lambdaOf(["x"], callOf(first, [[implied(first.to, "name", "x")]])) : operand;
}

/** `|x - 3|` */
function withAbsolute(tokens: Token[]): Token[] {
  const bars = tokens.filter((token) => isOperator(token, "|"));
  if (bars.length === 0 || bars.length % 2 === 1) return tokens;
  return tokens.flatMap((token) => {
    if (!bars.includes(token)) return token;
    return bars.indexOf(token) % 2 === 1
      ? retyped(token, "operator", ")")
      : [implied(token.from, "name", "abs"), { ...token, text: "(", spaced: false }];
  });
}

/** Each call in brackets, the innermost first. */
function inCalls(scene: Scene, given: Token[]): Token[] {
  let tokens = given;
  for (let at = tokens.length - 2; at >= 0; at--) {
    const word = isOperator(tokens[at + 1], "(") ? wordAt(scene, tokens[at]) : undefined;
    const end = word ? closerOf(tokens, at + 1) : -1;
    if (!word || end < 0) continue;
    const [name, inside] = [retyped(tokens[at] as Token, "name", word), tokens.slice(at + 2, end)];
    const typed = cutAt(inside, ",", ";");
    const operands = typed.map((operand) => asMeant(scene, word, operand));
    const freed = operands.some((operand, place) => operand !== typed[place]) ? operands : undefined;
    const isBracket =
      at === 0 &&
      word === "solve" &&
      end < tokens.length - 1 &&
      operands.length === 1 &&
      outermost(inside, "=", "==").length === 0;
    if (isBracket || operands.some((operand) => operand.length === 0)) continue;
    const functions = (word === "solve" ? undefined : withFunctions(scene, word, operands)) ?? freed;
    const call =
      word === "solve" && !isOfFunction(scene, operands[0] as Token[])
        ? askedEquations(scene, name, inside)
        : functions && callOf(name, functions);
    if (call) tokens = [...tokens.slice(0, at), ...call, ...tokens.slice(end + 1)];
  }
  return tokens;
}

/** A line that starts with one of the words, and has no brackets round the rest. */
function inWords(scene: Scene, tokens: Token[]): Token[] | undefined {
  const word = wordAt(scene, tokens[0]);
  const end = isOperator(tokens[1], "(") ? closerOf(tokens, 1) : 0;
  const isWhole = end < 0 || cutAt(tokens.slice(2, end), ",", ";", "=>").length > 1 || end === tokens.length - 1;
  if (
    !word ||
    tokens.length < 2 ||
    (end !== 0 && (isWhole || (!tokens[1]?.spaced && outermost(tokens, "=", "from", "at").length === 0)))
  )
    return undefined;
  const name = retyped(tokens[0] as Token, "name", word);
  if (word === "solve") return askedEquations(scene, name, tokens.slice(1));
  // `plot size = 600 m^2` is no formula.
  if (isOperator(tokens[2], "=") && !isMark(tokens[1], "y")) return undefined;
  const { operands, tail } = operandsOfWords(word, tokens.slice(1));
  return operands.length > 0 ? [...callOf(name, withFunctions(scene, word, operands) ?? operands), ...tail] : undefined;
}

/** `x = cos(x)` is a definition, and stays one. */
function offerSolving(scene: Scene, body: Token[], name: string): void {
  const own = body.find((token) => token.text === name && scene.isUnknown(token));
  const repair = surrounding("Solve it as an equation", [0, spanOfAll(body)[1]], "solve ", ` for ${name}`);
  if (own)
    throw new Failure("unknown-name", `Unknown name “${name}”: a definition cannot use its own name`, spanOf(own), [
      repair,
    ]);
}

/** `undefined` where the line has no free name of this sort. */
export function withUnknowns(scene: Scene, body: Token[], head: Head): Token[] | undefined {
  if (head.type === "variable" && !body.some((token) => wordAt(scene, token))) offerSolving(scene, body, head.name);
  const spelled = body.map((token) =>
    /^(inf|infinity)$/.test(token.text) && scene.isUnknown(token) ? { ...token, text: "∞" } : token,
  );
  const isSpelled = spelled.some((token, at) => token !== body[at]);
  const barred = withAbsolute(spelled);
  const called = inCalls(scene, barred);
  const isBare = head.type === "expression" && !wordAt(scene, called[0]);
  const tokens = inWords(scene, called) ?? (isBare ? bareEquations(scene, called) : undefined) ?? called;
  return tokens === barred && !isSpelled ? undefined : tokens;
}

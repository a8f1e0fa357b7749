/** Gives `solve`, `integrate`, `derivative` and `plot` the function that a formula with a free name stands for. */
import { Failure, surrounding } from "../numbers/failure";
import {
  depthChange,
  endsOperand,
  implied,
  isAmount,
  isOperator,
  retyped,
  spanOf,
  type Token,
  wholeNumeral,
} from "../syntax/tokens";
import type { Head } from "../syntax/tree";
import { callOf, closerOf, cutAt, hasLambda, isMark, isRange, lambdaOf, outermost, rangeOf, soleName } from "./clauses";
import { askedEquations, bareEquations } from "./equations";
import { PLOTS, withFunctions } from "./formulas";
import { freedFromUnits } from "./free-names";
import { type Scene, spanOfAll } from "./scene";

const WORDS = new Set(["solve", "integrate", "integral", "derivative", ...PLOTS]);

function wordAt(scene: Scene, token: Token | undefined): string | undefined {
  const word = token?.type === "name" && !scene.isOwn(token.text) ? token.text.toLowerCase() : "";
  return WORDS.has(word) ? word : undefined;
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
  const ends = hasOneEnd || !second ? [first] : PLOTS.has(word) ? [rangeOf(first, second)] : [first, second];
  return {
    operands: [...cutAt(formula, ",", ";", "and"), ...named, ...ends].filter((operand) => operand.length > 0),
    tail,
  };
}

function isOfFunction(scene: Scene, first: Token[]): boolean {
  const type = hasLambda(first) ? "closure" : scene.valueOf(first)?.type;
  return type === "closure" || type === "builtin" || (!!soleName(first) && !type);
}

/** An argument as it is meant here: a word as its function, and a parameter as no part of a unit. */
function asMeant(scene: Scene, operand: Token[]): Token[] {
  const [first, second] = operand;
  if (!first) return operand;
  if (isOperator(second, "=>")) return freedFromUnits(scene, operand, first.text);
  const namesFunction =
    !!soleName(operand) && !scene.isOwn(first.text) && scene.context.builtins.ofWord(first.text)?.most === 1;
  return namesFunction ? lambdaOf(["x"], callOf(first, [[implied(first.to, "name", "x")]])) : operand;
}

/** `|x - 3|` */
function withAbsolute(tokens: Token[]): Token[] {
  const places = [...tokens.keys()].filter((at) => isOperator(tokens[at], "|"));
  const bars = places.map((at) => tokens[at]);
  // After an operand a bar is the bitwise or, but for that of `2|x|`.
  const opens = (at: number, index: number): boolean => {
    const inner = tokens.slice(at + 1, places[index + 1]);
    const isFactor = isAmount(tokens[at - 1]) && inner[0]?.type === "name" && !inner[0].spaced;
    return (
      (!endsOperand(tokens[at - 1]) || isMark(tokens[at - 1], "solve", "integrate", "plot", "of") || isFactor) &&
      inner.reduce((depth, token) => depth + depthChange(token), 0) === 0
    );
  };
  if (bars.length === 0 || bars.length % 2 === 1 || !places.every((at, index) => index % 2 === 1 || opens(at, index)))
    return tokens;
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
    const operands = typed.map((operand) => asMeant(scene, operand));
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

/** `second derivative of x^4 at 2` */
function withOrder(scene: Scene, [first, ...rest]: Token[]): Token[] | undefined {
  const order = String(["first", "second", "third", "fourth"].indexOf(first?.text.toLowerCase() ?? "") + 1);
  const call = first && order !== "0" && wordAt(scene, rest[0]) === "derivative" ? inWords(scene, rest) : undefined;
  const end = call ? closerOf(call, 1) : 0;
  return (
    first &&
    call?.toSpliced(end, 0, implied(first.from, "operator", ","), {
      ...first,
      type: "number",
      numeral: wholeNumeral(order),
    })
  );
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
  const tokens =
    withOrder(scene, called) ?? inWords(scene, called) ?? (isBare ? bareEquations(scene, called) : undefined) ?? called;
  return tokens === barred && !isSpelled ? undefined : tokens;
}

/** Equations as they are written become a call of `solve`, with the unknowns as the parameters of a function. */
import { Failure, replacement, surrounding } from "../numbers/failure";
import { reading } from "../syntax/choices";
import { implied, isAmount, isOperator, retyped, spanOf, type Token, wholeNumeral } from "../syntax/tokens";
import {
  callOf,
  cutAt,
  isMark,
  isRange,
  joinedBy,
  lambdaOf,
  listOf,
  outermost,
  rangeOf,
  soleName,
  withWholeEnds,
} from "./clauses";
import { freedFromUnits, freeNames, isSymbol, RANKS, type Rank, slashesBefore, unitPlaces } from "./free-names";
import { type Scene, spanOfAll } from "./scene";

interface Problem {
  /** Equations, and inequalities that choose among their solutions. */
  statements: Token[][];
  names: string[];
  range: Token[] | undefined;
  /** What converts the answer. */
  tail: Token[];
}

const EQUALS = ["=", "=="];
const INEQUALITIES = ["<", "<=", ">", ">=", "!="];

function isEquation(tokens: Token[]): boolean {
  return outermost(tokens, ...INEQUALITIES).length === 0;
}

/** Takes an interval, and then a conversion, off the end. */
function withoutEnding(tokens: Token[]): Pick<Problem, "range" | "tail"> & { rest: Token[] } {
  const start = outermost(tokens, ...EQUALS, "for").at(-1) ?? 0;
  const later = (from: number, ...texts: string[]): number[] => outermost(tokens, ...texts).filter((at) => at > from);
  const [dots = -1] = later(start, "..");
  const [words] = later(start, "from", "between");
  const [link] = words === undefined ? [] : later(words, "to", "and");
  const opening =
    link !== undefined ? words : later(start, "in").find((at) => at < dots - 1 && !isMark(tokens[at + 1], "in"));
  const converts = (at: number): boolean =>
    tokens[at]?.text !== "in" ||
    (!isAmount(tokens[at - 1]) && tokens[at + 1]?.type === "name" && !isMark(tokens[at + 1], "to"));
  const [end = tokens.length] = later(Math.max(start, dots, link ?? 0), "to", "in", "as").filter(converts);
  const tail = tokens.slice(end).map((token, at) => (at === 0 ? retyped(token, "operator", "to") : token));
  if (opening === undefined) return { rest: tokens.slice(0, end), range: undefined, tail };
  const range =
    link === undefined
      ? withWholeEnds(tokens.slice(opening + 1, end), "*", "/")
      : rangeOf(tokens.slice(opening + 1, link), tokens.slice(link + 1, end));
  return { rest: tokens.slice(0, opening), range, tail };
}

function problemOf(tokens: Token[]): Problem {
  // `solve for x: 2 x = 6`
  const [colon] = isMark(tokens[0], "for")
    ? outermost(tokens, ":", "in", "if", "where", ",")
        .filter((at) => outermost(tokens.slice(0, at), ...EQUALS).length === 0)
        .slice(-1)
    : [];
  const leading = colon === undefined ? [] : cutAt(tokens.slice(1, colon), ",", "and");
  const { rest, range, tail } = withoutEnding(tokens.slice(colon === undefined ? 0 : colon + 1));
  const [before = [], ...after] = cutAt(rest, "for");
  const itemsOf = (part: Token[]): Token[][] => cutAt(part, ",", ";", "and", "where").filter((item) => item.length > 0);
  const [items, named] = [itemsOf(before), [...leading, ...after.flatMap(itemsOf)]];
  const isAside = (item: Token[], at: number): boolean => at > 0 && (!!soleName(item) || isRange(item));
  const asides = [...items.filter(isAside), ...named];
  const odd = named.find((item) => !soleName(item) && !isRange(item) && isEquation(item));
  if (odd || (after.length > 0 && named.length === 0))
    throw Object.assign(new Failure("syntax", "Expected the name of the unknown after “for”", odd && spanOfAll(odd)), {
      incomplete: !odd,
    });
  const conditions = named.filter((item) => !isEquation(item));
  const names = [
    ...asides.map(soleName),
    ...(named.some(soleName)
      ? []
      : conditions.map((item) =>
          cutAt(item, ...INEQUALITIES)
            .map(soleName)
            .find(Boolean),
        )),
  ];
  return {
    statements: [...items.filter((item, at) => !isAside(item, at)), ...conditions],
    names: [...new Set(names.filter((name) => name !== undefined))],
    range: range ?? asides.filter(isRange).map((item) => withWholeEnds(item, "*", "/"))[0],
    tail,
  };
}

/** As many names as there are equations, if the likeliest ranks hold just so many. */
function likelyUnknowns(scene: Scene, statements: Token[][], ranks: readonly Rank[]): { names: string[]; rank?: Rank } {
  const free = freeNames(scene, joinedBy(",", statements));
  const wanted = statements.filter(isEquation).length;
  const names: string[] = [];
  for (const rank of ranks) {
    // A constant such as c is an unknown only among others, and one of several variables hardly ever.
    if (rank === "constant" && names.length === 0) continue;
    if (rank === "own" && free.own.length > wanted && free.factor.length > 0) continue;
    names.push(...free[rank]);
    if (names.length >= wanted) return { names, rank: names.length === wanted ? rank : undefined };
  }
  return { names };
}

/** A formula's letter that was never defined would be taken for a unit. The evaluator weighs g and h itself. */
function refuseUndefined(scene: Scene, tokens: Token[], names: string[]): void {
  const places = unitPlaces(scene, tokens, names);
  const isUndefined = (token: Token, index: number): boolean =>
    /^[^gh\P{L}]$/u.test(token.text) &&
    !names.includes(token.text) &&
    !scene.isOwn(token.text) &&
    !!scene.unitOf(token) &&
    !places.has(index) &&
    !isOperator(tokens[index - 1], "/");
  const letter = tokens.find(isUndefined);
  if (!letter) return;
  const repair = {
    ...surrounding(`Take it as one ${scene.unitOf(letter)?.name}`, spanOf(letter), "1 ", ""),
    isGuess: true,
  };
  throw new Failure(
    "unknown-name",
    `“${letter.text}” has no value. Define it first, or write its amount in its place`,
    spanOf(letter),
    [repair],
  );
}

/** In `m g0 * 2 m = 100 J for m` the second m is the meter. */
function forkUnits(scene: Scene, tokens: Token[], names: string[]): void {
  const places = unitPlaces(scene, tokens);
  const hasUnits = tokens.some(
    (token) => !names.includes(token.text) && (scene.unitOf(token) || scene.isOwn(token.text)),
  );
  for (const [index, token] of tokens.entries()) {
    const unit =
      names.includes(token.text) && scene.lexicon.lookUp(token.text)?.isGuess === false
        ? scene.unitOf(token)
        : undefined;
    const isLeading =
      isOperator(tokens[index + 1], "/") && !tokens[index + 1]?.spaced && !!scene.unitOf(tokens[index + 2]);
    const slash = unit && slashesBefore(scene, tokens, token.text).includes(index - 1) ? tokens[index - 1] : undefined;
    if (slash) {
      const others = [reading("the unknown", { span: spanOf(slash), text: " / " })];
      scene.reader.choices.push({ span: spanOf(token), odds: "usual", taken: reading("a unit"), others });
    }
    const isElsewhere = tokens.some((other) => other !== token && other.text === token.text);
    if (!unit || !isAmount(tokens[index - 1]) || isLeading || !isElsewhere || !(hasUnits || token.spaced)) continue;
    // Where it also stands without a number, all that have one are likely to be the same.
    const key = tokens.some((other, at) => other.text === token.text && !places.has(at))
      ? `unknown ${token.text}`
      : undefined;
    const span = spanOf(token);
    const others = [reading(`the unit ${unit.name}`, { span, text: unit.name })];
    scene.reader.choices.push({
      span,
      key,
      odds: key && token.spaced ? "unlikely" : "even",
      taken: reading("the unknown"),
      others,
    });
  }
}

/** `0 < x < 5` is two conditions. */
function unchained(tokens: Token[]): Token[][] {
  const signs = outermost(tokens, ...INEQUALITIES);
  if (outermost(tokens, "or", "not").length > 0) return [tokens];
  const conditions = signs.map((_, at) => tokens.slice((signs[at - 1] ?? -1) + 1, signs[at + 1]));
  return conditions.filter((condition) => !condition.some((token) => isMark(token, "∞")));
}

function toCall(scene: Scene, word: Token, { statements: given, names, range, tail }: Problem): Token[] {
  const all = names.reduce((tokens, name) => freedFromUnits(scene, tokens, name), joinedBy(",", given));
  const statements = cutAt(all, ",");
  const missing = names.find((name) => !all.some((token) => token.type === "name" && token.text === name));
  if (missing) {
    const advice = all.some(({ text }) => text.includes(missing))
      ? ". Letters that multiply need a space between them"
      : "";
    throw new Failure("domain", `“${missing}” does not occur in the equation${advice}`);
  }
  refuseUndefined(scene, all, names);
  forkUnits(scene, all, names);
  const items = statements.flatMap((statement) => {
    const sides = cutAt(statement, ...EQUALS);
    const zero: Token = {
      ...implied(spanOfAll(statement)[1], "name", "0"),
      type: "number",
      numeral: wholeNumeral("0"),
    };
    const empty = sides.some((side) => side.length === 0);
    if (empty)
      throw Object.assign(new Failure("syntax", "An equation needs both of its sides", spanOfAll(statement)), {
        incomplete: true,
      });
    if (sides.length === 1 && !isEquation(statement)) return unchained(statement);
    if (sides.length === 1) {
      scene.note("The formula was set equal to zero.", statement);
      return [joinedBy("==", [statement, [zero]])];
    }
    const signs = outermost(statement, ...EQUALS).map((at) => retyped(statement[at] as Token, "operator", "=="));
    return signs.map((sign, at) => [...(sides[at] ?? []), sign, ...(sides[at + 1] ?? [])]);
  });
  return [
    ...callOf(retyped(word, "name", "solve"), [lambdaOf(names, listOf(items)), ...(range ? [range] : [])]),
    ...tail,
  ];
}

function noteUnknowns(scene: Scene, tokens: Token[], names: string[], isDoubtful: boolean): void {
  const message = `The equation was solved for ${names.map((name) => `“${name}”`).join(" and ")}${isDoubtful ? ", which is also a unit" : ""}.`;
  scene.note(message, tokens, undefined, isDoubtful ? "warning" : undefined);
}

/** What follows the word `solve`, or stands in its brackets. */
export function askedEquations(scene: Scene, word: Token, tokens: Token[]): Token[] {
  const problem = problemOf(tokens);
  if (problem.statements.length === 0)
    throw Object.assign(new Failure("syntax", "Expected an equation, as in solve 2 x = 6", spanOf(word)), {
      incomplete: true,
    });
  if (!problem.statements.some(isEquation))
    throw new Failure(
      "domain",
      "Only an equation can be solved. An inequality may follow it, as in x^2 = 4, x > 0",
      spanOfAll(tokens),
    );
  if (problem.names.length > 0) return toCall(scene, word, problem);
  const { names, rank } = likelyUnknowns(scene, problem.statements, RANKS);
  if (!rank && names.length > 0 && names.length < problem.statements.length)
    return toCall(scene, word, { ...problem, names });
  if (!rank) {
    const [, end] = spanOfAll(joinedBy(",", problem.statements));
    const repairs = names.slice(0, 4).map((name) => replacement(`Solve for ${name}`, [end, end], ` for ${name}`));
    const message =
      names.length > 0
        ? `There is no telling which of ${names.join(", ")} to solve for. Name it after “for”, and give the others values`
        : "The equation has no unknown";
    throw new Failure(names.length > 0 ? "ambiguous" : "domain", message, spanOfAll(tokens), repairs);
  }
  if (rank !== "unknown" && rank !== "guessed") noteUnknowns(scene, tokens, names, false);
  return toCall(scene, word, { ...problem, names });
}

/** A line that is nothing but equations. `undefined` unless it plainly has one unknown for each. */
export function bareEquations(scene: Scene, tokens: Token[]): Token[] | undefined {
  if (outermost(tokens, "=").length === 0 || tokens.some((token) => isMark(token, "?", "=>"))) return undefined;
  const problem = problemOf(tokens);
  const word = implied(tokens[0]?.from ?? 0, "name", "solve");
  if (problem.names.length > 0) return toCall(scene, word, problem);
  const isSum = outermost(tokens, "+", "-").length > 0;
  const isAlone =
    new Set(tokens.filter(({ type }) => type === "name").map(({ text }) => text)).size <= problem.statements.length;
  const ranks: Rank[] = ["unknown", "guessed", "bare", "tight", "constant"];
  const { names, rank } = likelyUnknowns(scene, problem.statements, isSum && isAlone ? [...ranks, "spaced"] : ranks);
  if (!rank || ((rank === "tight" || rank === "spaced") && !isAlone)) return undefined;
  const isExactUnit = names.some((name) => scene.lexicon.lookUp(name)?.isGuess === false);
  const isUnit = isExactUnit && (rank === "spaced" || (rank === "tight" && !isSum));
  if ((rank !== "unknown" && rank !== "guessed") || !names.every(isSymbol)) noteUnknowns(scene, tokens, names, isUnit);
  return toCall(scene, word, { ...problem, names });
}

/** Which names of a formula stand for its unknowns or its variable, where the line does not say. */
import { wordOf as languageWordOf } from "../evaluate/names";
import { NEAR_MARK } from "../evaluate/scope";
import { isAmount, isOperator, type Token } from "../syntax/tokens";
import { KEYWORDS } from "../syntax/words";
import type { Scene } from "./scene";

/**
 * From the likeliest down: a name with no meaning; a letter with only a guessed one; a unit's letter where no unit
 * would stand; one directly after a number (`2t`); a constant's letter; a variable of the user's; one that stands
 * among the factors after a number (`2 g t`, `2 T sin(x)`); one that is all the unit of a number.
 */
export const RANKS = ["unknown", "guessed", "bare", "tight", "constant", "own", "factor", "spaced"] as const;
export type Rank = (typeof RANKS)[number];

const OTHER_WORDS = /^(in|as|squared|cubed|divided|multiplied|over|an|ans)$/i;
const SYMBOL = /^(\p{L}(_?\d+|_\w+)?|alpha|beta|gamma|delta|theta|lambda|mu|phi|rho|sigma|tau|omega)$/u;

export function isSymbol(name: string): boolean {
  return SYMBOL.test(name);
}

/** The indexes of the names that stand where a unit would: after an amount, a bracket or another such unit. */
export function unitPlaces(scene: Scene, tokens: Token[], amounts: readonly string[] = []): Set<number> {
  const places = new Set<number>();
  for (const [index, token] of tokens.entries()) {
    let at = index - 1;
    if (isOperator(tokens[at], "(") && isOperator(tokens[at - 1], "/")) at--;
    const isJoint = /^(\/|·|per)$/.test(tokens[at]?.text ?? "") || (isOperator(tokens[at], "*") && !token.spaced);
    if (isJoint && (!token.spaced || tokens[at]?.text === "per")) at--;
    if (tokens[at]?.type === "superscript") at--;
    else if (isOperator(tokens[at - 1], "^") && places.has(at - 2)) at -= 2;
    const before = tokens[at];
    const followsUnit = places.has(at) && !!scene.unitOf(before) && (isJoint || !scene.isOwn(before?.text ?? ""));
    const follows =
      !isJoint &&
      (isAmount(before) ||
        isOperator(before, ")") ||
        isOperator(before, "]") ||
        /^(to|in)$/.test(before?.text ?? "") ||
        amounts.includes(before?.text ?? ""));
    if (token.type === "name" && (followsUnit || follows)) places.add(index);
  }
  return places;
}

function rankOf(scene: Scene, tokens: Token[], index: number, places: Set<number>): Rank | undefined {
  const token = tokens[index] as Token;
  const { text } = token;
  const isCalled = isOperator(tokens[index + 1], "(") && !tokens[index + 1]?.spaced;
  if (token.type !== "name" || KEYWORDS.has(text.toLowerCase()) || OTHER_WORDS.test(text) || languageWordOf(text))
    return undefined;
  if (scene.parameters.has(text) || (isCalled && text.length > 1)) return undefined;
  const binding = scene.context.scope.peek(text);
  if (binding)
    return binding.value?.type === "quantity" && !(places.has(index) && scene.unitOf(token)) ? "own" : undefined;
  const isPower =
    places.has(index) && token.spaced && /\d$/.test(text) && !!scene.vocabulary.unitOf(text.replace(/\d+$/, ""));
  if (isPower || (isCalled && !tokens.some((other, at) => other.text === text && !isOperator(tokens[at + 1], "("))))
    return undefined;
  if (scene.isUnknown(token)) {
    // A longer word may be a slip for a name of the user's, or for a unit.
    const isSlip = scene.context.scope.peek(NEAR_MARK + text) || (places.has(index) && token.spaced);
    return isSymbol(text) || !isSlip ? "unknown" : undefined;
  }
  const lookup = scene.lexicon.lookUp(text);
  // The dT of a formula is no decitesla.
  const isOdd = text.length === 2 && lookup?.standing === "rare" && !places.has(index);
  if (!(isSymbol(text) || isOdd) || scene.context.builtins.has(text)) return undefined;
  if (!lookup || lookup.isGuess || lookup.standing === "rare")
    return places.has(index) && token.spaced && lookup ? "spaced" : "guessed";
  if (lookup.meaning.type !== "unit" && text.length > 1) return undefined;
  if (lookup.meaning.type === "constant") return "constant";
  if (!places.has(index)) return "bare";
  const [before, next] = [tokens[index - 1], tokens[index + 1]];
  if (isAmount(before) && !token.spaced) return "tight";
  const isFactor =
    before?.type === "name" || (next?.type === "name" && scene.vocabulary.arityOf(next.text) !== undefined);
  return isFactor ? "factor" : "spaced";
}

/** By rank, in the order in which they stand. A name has the best rank of its places. */
export function freeNames(scene: Scene, tokens: Token[]): Record<Rank, string[]> {
  const places = unitPlaces(scene, tokens);
  const ranks = tokens.map((_, index) => rankOf(scene, tokens, index, places));
  const seen = new Set<string>();
  const entries = RANKS.map((rank) => {
    const names = [
      ...new Set(tokens.filter(({ text }, index) => ranks[index] === rank && !seen.has(text)).map(({ text }) => text)),
    ];
    for (const name of names) seen.add(name);
    return [rank, names] as const;
  });
  return Object.fromEntries(entries) as Record<Rank, string[]>;
}

/** The indexes of the slashes that join this name to a unit, as in `10 m/t`. */
export function slashesBefore(scene: Scene, tokens: Token[], name: string): number[] {
  const places = unitPlaces(scene, tokens);
  const isJoined = (at: number): boolean =>
    isOperator(tokens[at], "/") && tokens[at + 1]?.text === name && places.has(at + 1);
  return scene.vocabulary.unitOf(name) ? [...tokens.keys()].filter(isJoined) : [];
}

/** A name that stands nowhere but in such units is no part of them. */
export function freedFromUnits(scene: Scene, tokens: Token[], name: string): Token[] {
  const slashes = slashesBefore(scene, tokens, name);
  const isUsed = (token: Token, at: number): boolean =>
    token.text === name && !slashes.includes(at - 1) && !isOperator(tokens[at + 1], "=>");
  if (slashes.length === 0 || tokens.some(isUsed)) return tokens;
  return tokens.map((token, at) =>
    slashes.includes(at) || slashes.includes(at - 1) ? { ...token, spaced: true } : token,
  );
}

/** Tells the semicolons between equations that are solved together from those between statements. */
import { isAmount, isOperator, type Token } from "../syntax/tokens";
import { cutAt, isMark, outermost } from "./clauses";
import { isSymbol } from "./free-names";

const MOST_STATEMENTS = 60;

function isDefinition([first, second]: Token[]): boolean {
  return first?.type === "name" && (isOperator(second, "=") || isOperator(second, "(") || first.text === "unit");
}

/** A part belongs to the equations before it if it is one too, and it or a later one has one of their unknowns. */
export function semicolonsInSystems(tokens: Token[], isDefined: (name: string) => boolean): Set<Token> {
  const joined = new Set<Token>();
  const semicolons = outermost(tokens, ";");
  const parts = semicolons.length < MOST_STATEMENTS ? cutAt(tokens, ";") : [];
  const defined = new Set<string>();
  // The x of `3 x 4` multiplies, and the m of `3 m` is the meter.
  const freeIn = (part: Token[]): string[] =>
    part.flatMap(({ type, text, spaced }, at) => {
      const isUnit = isAmount(part[at - 1]) && spaced && (isAmount(part[at + 1]) || !/^[xyzab]$/.test(text));
      return type === "name" && isSymbol(text) && !isUnit && !defined.has(text) && !isDefined(text) ? text : [];
    });
  const isRelation = (part: Token[]): boolean =>
    outermost(part, "=", "<", ">", "<=", ">=").length > 0 && !part.some((token) => isMark(token, "solve"));
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as Token[];
    const body = isOperator(part[1], "=") ? part.slice(2) : part;
    const isAsked = isMark(body[0], "solve", "Solve") && !isDefined("solve");
    const system = outermost(body, "=").length > 0 && (isAsked || !isDefinition(part)) ? [...body] : undefined;
    for (let next = parts[at + 1]; system && next; next = parts[at + 1]) {
      const isShared = (other: Token[]): boolean => freeIn(other).some((name) => freeIn(system).includes(name));
      const ahead = parts.slice(at + 1);
      const end = ahead.findIndex((other) => !isRelation(other));
      const namesUnknown =
        next[0]?.type === "name" &&
        system.some(({ text }) => text === next?.[0]?.text) &&
        /^(|in|to|from)$/.test(next[1]?.text ?? "");
      const isNamed =
        isAsked && ahead.slice(0, end < 0 ? undefined : end).some((other) => outermost(other, "for").length > 0);
      const goesOn =
        outermost(system, "for").length > 0
          ? namesUnknown
          : isNamed || ahead.slice(0, end < 0 ? undefined : end).some(isShared);
      if (!goesOn) break;
      joined.add(tokens[semicolons[at++] as number] as Token);
      system.push(...next);
    }
    if (isDefinition(part)) defined.add(part[0]?.text ?? "");
  }
  return joined;
}

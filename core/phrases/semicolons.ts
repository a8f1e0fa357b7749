/** Tells the semicolons between equations that are solved together from those between statements. */
import { isAmount, isOperator, type Token } from "../syntax/tokens";
import { closerOf, cutAt, isMark, outermost } from "./clauses";

const MOST_STATEMENTS = 40;

function isFunction(part: Token[]): boolean {
  const [equals = -1] = outermost(part, "=");
  return (
    part[0]?.type === "name" &&
    isOperator(part[1], "(") &&
    isOperator(part[equals - 1], ")") &&
    closerOf(part, 1) === equals - 1
  );
}

function isRelation(part: Token[]): boolean {
  const hasSign = outermost(part, "=", "<", ">", "<=", ">=", "!=").length > 0;
  return hasSign && !isFunction(part) && !part.some((token) => isMark(token, "solve", "unit"));
}

/** The x of `3 x 4` multiplies. */
function namesIn(part: Token[]): string[] {
  return part.flatMap(({ type, text }, at) =>
    type === "name" && !(isAmount(part[at - 1]) && isAmount(part[at + 1])) ? text : [],
  );
}

/**
 * A part belongs to the equations before it if it is one too, and it or a later one shares a name with them. Without
 * the word `solve`, that has to be an x, a y or a z that has no value.
 */
export function semicolonsInSystems(tokens: Token[], isDefined: (name: string) => boolean): Set<Token> {
  const joined = new Set<Token>();
  const semicolons = outermost(tokens, ";");
  const parts = semicolons.length < MOST_STATEMENTS ? cutAt(tokens, ";") : [];
  const [names, relations] = [parts.map((part) => [...new Set(namesIn(part))]), parts.map(isRelation)];
  const defined = new Set<string>();
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at] as Token[];
    const isVariable = isOperator(part[1], "=");
    const body = isVariable ? part.slice(2) : part;
    const isAsked = isMark(body[0], "solve", "Solve") && !isDefined("solve");
    const mayBeUnknown = (name: string): boolean =>
      isAsked || (/^[xyz]$/.test(name) && !defined.has(name) && !isDefined(name));
    const shared = new Set(namesIn(body).filter(mayBeUnknown));
    const goesOn = (): boolean => {
      if (shared.has("for")) {
        const [first, second] = parts[at + 1] ?? [];
        return shared.has(first?.text ?? "") && (!second || isMark(second, "in", "to", "from", "<", ">", "<=", ">="));
      }
      const end = relations.indexOf(false, at + 1);
      return names
        .slice(at + 1, end < 0 ? undefined : end)
        .flat()
        .some((name) => shared.has(name));
    };
    const isSystem = outermost(body, "=").length > 0 && (isAsked || (!isVariable && relations[at]));
    while (isSystem && goesOn()) {
      joined.add(tokens[semicolons[at++] as number] as Token);
      for (const name of names[at] ?? []) if (mayBeUnknown(name)) shared.add(name);
    }
    if (isVariable) defined.add(part[0]?.text ?? "");
  }
  return joined;
}

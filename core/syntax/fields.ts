/** The names of a record's fields become strings, so that no later stage takes one for a unit or a word. */
import { implied, isAmount, isOperator, type Token } from "./tokens";
import type { Reader } from "./vocabulary";

/** After any other known name a dot shortens or multiplies: `5 ft. in`, `N.m`. */
export function markFields({ vocabulary }: Reader, tokens: Token[], parameters: ReadonlySet<string>): Token[] {
  const result: Token[] = [];
  let isInRecord = false;
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1];
    // A parameter's dot multiplies before another parameter, and where a field would bind otherwise: `2^a.c`, `2 A.h`.
    const isFactor = (): boolean =>
      parameters.has(token.text) ||
      (vocabulary.isKnown(token.text) &&
        (/^[!(]$/.test(tokens[index + 1]?.text ?? "") ||
          /^([√∛^]|to)$/.test(tokens[index - 2]?.text ?? "") ||
          (isAmount(tokens[index - 2]) && !!vocabulary.unitOf(before?.text ?? ""))));
    const isOfName =
      token.type === "name" &&
      before?.type === "name" &&
      before.dotted &&
      !token.spaced &&
      (result.at(-1) !== before || (parameters.has(before.text) && !isFactor()) || vocabulary.holdsRecord(before.text));
    if (isOfName) result.push(implied(token.from, "operator", "."));
    isInRecord ||= isOperator(token, "{");
    const isKey = isOperator(result.at(-1), ".") || (isInRecord && isOperator(tokens[index + 1], ":"));
    result.push(isKey && token.type === "name" ? { ...token, type: "string" } : token);
  }
  return result;
}

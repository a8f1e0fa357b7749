/** Colours for a line as it is typed, from the same tokens that it is read by. */

import type { Highlight } from "../contract";
import { wordOf } from "../evaluate/names";
import type { KnownNames } from "../evaluate/vocabulary";
import { Failure } from "../numbers/failure";
import type { Phrasing } from "../sense/phrased";
import type { Cursor } from "../syntax/cursor";
import { formAt, isSystemName } from "../syntax/forms";
import { lexLeniently, prepare } from "../syntax/statements";
import { isOperator, spanOf, type Token } from "../syntax/tokens";
import type { Reader } from "../syntax/vocabulary";

type Tag = Highlight["tag"];

const LITERALS: Partial<Record<Token["type"], Tag>> = {
  number: "number",
  vulgar: "number",
  moment: "number",
  clock: "number",
  string: "string",
  comment: "comment",
};

/** Goes as far as the line makes sense. */
function leniently<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure) return undefined;
    throw error;
  }
}

function tagOfName(names: KnownNames, cursor: Cursor, index: number, isUnit: boolean): Tag | undefined {
  const { tokens } = cursor;
  const { text } = tokens[index] as Token;
  const isCalled = isOperator(tokens[index + 1], "(") || isOperator(tokens[index + 1], "[");
  const isTarget = isOperator(tokens[index - 1], "to")
    ? isSystemName(tokens[index]) || formAt(tokens, index)
    : isOperator(tokens[index - 2], "to") && formAt(tokens, index - 1);
  if (isTarget) return "keyword";
  if (names.arityOf(text) !== undefined && (isCalled || !names.unitOf(text)) && !cursor.parameters.has(text))
    return "function";
  if (isCalled && names.builtins.isWord(text) && !cursor.isBound(text)) return "function";
  if (cursor.isBound(text) && !(isUnit && names.unitOf(text))) return "variable";
  if (names.unitOf(text)) return "unit";
  return wordOf(text) || names.lexicon.lookUp(text) ? "constant" : undefined;
}

/** `isWhole` where the line parses to its end, and every word of it has a colour. */
function colour(reader: Reader & { vocabulary: KnownNames }): { highlights: Highlight[]; isWhole: boolean } {
  const { input, vocabulary: names } = reader;
  const tokens = lexLeniently(reader);
  const { head, cursor } = leniently(() => prepare(reader, tokens)) ?? {};
  let isWhole = !!cursor && !!leniently(() => cursor.expression(cursor)) && cursor.peek().type === "end";
  const unitStarts = new Set(cursor?.names.filter((node) => node.isUnit).map((node) => node.span[0]));
  const highlights: Highlight[] = [];
  const add = (token: Token, tag: Tag | undefined): void => {
    isWhole &&= !!tag;
    if (tag && token.to > token.from) highlights.push({ span: spanOf(token), tag });
  };
  cursor?.tokens.forEach((token, index) => {
    const isWord = /\p{L}/u.test(input.charAt(token.from));
    if (token.type === "name" && token.isSettled && !names.unitOf(token.text)) add(token, "keyword");
    else if (token.type === "name") add(token, tagOfName(names, cursor, index, unitStarts.has(token.from)));
    else if (token.type === "string" && /[\p{L}_]/u.test(input.charAt(token.from))) add(token, "variable");
    else if (token.type === "superscript")
      add(token, isWord ? "keyword" : cursor.tokens[index - 1]?.type === "name" ? highlights.at(-1)?.tag : "number");
    else add(token, LITERALS[token.type] ?? (isWord ? "keyword" : "operator"));
  });
  const bodyStart = Math.min(...(cursor?.tokens.slice(0, 50).map((token) => token.from) ?? []));
  for (const token of tokens) {
    if (token.type === "comment") add(token, "comment");
    else if (token.from >= bodyStart) {
      const isTaken = reader.phrased && !cursor?.tokens.some(({ from, to }) => from < token.to && token.from < to);
      if (isTaken) add(token, LITERALS[token.type] ?? (token.type === "name" ? "keyword" : "operator"));
    } else if (token.type !== "name") add(token, LITERALS[token.type] ?? "operator");
    else if (head && "name" in head && head.name === token.text) add(token, head.type);
    else add(token, cursor?.parameters.has(token.text) ? "variable" : "keyword");
  }
  highlights.sort((a, b) => a.span[0] - b.span[0]);
  const apart: Highlight[] = [];
  for (const next of highlights) if (next.span[0] >= (apart.at(-1)?.span[1] ?? 0)) apart.push(next);
  return { highlights: apart, isWhole };
}

export function highlight(readerOf: (phrasing: Phrasing) => Reader & { vocabulary: KnownNames }): Highlight[] {
  const plain = colour(readerOf("none"));
  for (const phrasing of plain.isWhole ? [] : (["unknowns", "whole"] as const)) {
    const phrased = colour(readerOf(phrasing));
    if (phrased.isWhole) return phrased.highlights;
  }
  return plain.highlights;
}

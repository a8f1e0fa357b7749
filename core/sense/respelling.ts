/** A reading of a name is the line with that name spelled so that it can mean nothing else. */
import type { Edit } from "../numbers/failure";
import type { Other } from "../registry/lexicon";
import { describeMeaning, type Meaning, nameOfMeaning } from "../registry/meanings";
import { type Choice, type Reading, reading } from "../syntax/choices";
import type { NameNode } from "../syntax/tree";
import type { Line } from "./line";

export type Odds = Choice["odds"];

export function respelled(line: Line, { span }: NameNode, spelling: string): Edit {
  const isMark = !/^\p{L}/u.test(line.textOf(span));
  const isWord = spelling.length > 3 && /\d/.test(line.input.charAt(span[0] - 1));
  const gap = isMark && /\d/.test(line.input.charAt(span[1])) ? " " : "";
  return { span, text: (isMark || isWord ? " " : "") + spelling + gap };
}

/** A variable must not catch the new spelling, so a unit's name stands in for a symbol that has one. */
export function spelledAs(line: Line, node: NameNode, { meaning, spelling }: Other): Reading {
  const free = line.names.isVariable(spelling) ? nameOfMeaning(meaning) : spelling;
  return reading(describeMeaning(meaning), respelled(line, node, free));
}

export function asTyped(line: Line, node: NameNode, meaning: Meaning): Reading {
  return spelledAs(line, node, { meaning, spelling: nameOfMeaning(meaning) });
}

export function choiceOf(
  node: NameNode,
  source: string,
  odds: Odds,
  taken: Reading,
  others: Reading[],
  isBlind = false,
): Choice[] {
  return others.length === 0 ? [] : [{ span: node.span, odds, taken, others, isBlind, key: `${source} ${node.name}` }];
}

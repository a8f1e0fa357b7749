/** Number words in falling order add: `two thousand five hundred`, `1 crore 20 lakh`, `a hundred and five`. */
import { bracketed, implied, isWord, roughValue, type Token, wholeNumeral } from "./tokens";
import type { Reader } from "./vocabulary";

/** A stretch of the number, such as `five hundred`. */
interface Part {
  tokens: Token[];
  value: number;
  /** That of its last word, where that multiplies. */
  scale?: number;
}

function summed(parts: Part[]): Token[] {
  const terms = parts.flatMap(({ tokens }, index) =>
    index === 0 ? tokens : [implied((tokens[0] as Token).from, "operator", "+"), ...tokens],
  );
  return parts.length > 1 ? bracketed(terms) : terms;
}

/** The number that starts here, and the index after it, if it has parts to add. */
function numberAt({ vocabulary }: Reader, tokens: Token[], start: number): [Token[], number] | undefined {
  const parts: Part[] = [];
  let [index, hasSum] = [start, false];
  for (; index < tokens.length; index++) {
    const last = parts.at(-1);
    const skip = last?.scale && isWord(tokens[index], "and") ? 1 : 0;
    const typed = tokens[index + skip];
    if (!typed) break;
    const isArticle = index === start && isWord(typed, "a") && !vocabulary.isVariable(typed.text);
    const token: Token = isArticle ? { ...typed, type: "number", numeral: wholeNumeral("1") } : typed;
    const word = token.type === "name" ? vocabulary.numberWordOf(token.text) : undefined;
    const value = token.type === "number" ? roughValue(token.numeral) : word?.value;
    if (value === undefined || Number.isNaN(value)) break;
    if (!word || word.isCount) {
      if (last && !(last.scale && value < last.scale)) break;
      parts.push({ tokens: [token], value });
    } else {
      const taken = parts.splice(parts.findLastIndex((part) => (part.scale ?? 0) > value) + 1);
      const total = taken.reduce((sum, part) => sum + part.value, 0);
      if (value < 100 || skip || (taken.length === 0 && last) || total * value >= (parts.at(-1)?.scale ?? Infinity)) {
        parts.push(...taken);
        break;
      }
      hasSum ||= taken.length > 1;
      parts.push({ tokens: [...summed(taken), token], value: (taken.length > 0 ? total : 1) * value, scale: value });
    }
    index += skip;
  }
  return hasSum || parts.length > 1 ? [summed(parts), index] : undefined;
}

export function addNumberWords(reader: Reader, tokens: Token[]): Token[] {
  const isScale = ({ type, text }: Token): boolean =>
    type === "name" && text.length > 3 && (reader.vocabulary.numberWordOf(text)?.value ?? 0) >= 100;
  if (!tokens.some(isScale)) return tokens;
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; ) {
    const [number, end] = numberAt(reader, tokens, index) ?? [[tokens[index] as Token], index + 1];
    result.push(...number);
    index = end;
  }
  return result;
}

/** Sums of money as people write them: `$5`, `$5k`, `60K EUR`, `$45 CAD`. */
import type { Unit } from "../units/unit";
import { endsOperand, isAmount, retyped, spanOf, type Token } from "./tokens";
import type { Reader } from "./vocabulary";

const MULTIPLIERS = new Map(
  Object.entries({ k: "thousand", m: "million", mm: "million", mn: "million", b: "billion", bn: "billion" }),
);

/** The currencies that a sign stands for besides its own, by their names. */
const SHARED_SIGNS = new Map(Object.entries({ $: /dollar|peso/, "£": /pound/, "¥": /yuan|yen/ }));

function currencyOf({ vocabulary }: Reader, token: Token | undefined): Unit | undefined {
  const unit = token?.type === "name" ? vocabulary.unitOf(token.text) : undefined;
  return unit?.traits.currency === undefined ? undefined : unit;
}

/** Whether a sign only repeats what a code or a name beside the amount says. */
function isRepeated(reader: Reader, sign: Token, code: Token | undefined): boolean {
  const currency = currencyOf(reader, code);
  if (!currency || !/\p{Sc}/u.test(sign.text) || /\p{Sc}/u.test(code?.text ?? "")) return false;
  return currency === currencyOf(reader, sign) || !!SHARED_SIGNS.get(sign.text)?.test(currency.name);
}

function multiplied(reader: Reader, suffix: Token | undefined): Token | undefined {
  const scale = suffix?.type === "name" ? MULTIPLIERS.get(suffix.text.toLowerCase()) : undefined;
  if (!suffix || !scale) return undefined;
  // Apart from its number, m may well be the meter.
  const weight = suffix.spaced && reader.vocabulary.isKnown(suffix.text) ? "warning" : undefined;
  if (suffix.text !== "bn")
    reader.notes.push({ message: `“${suffix.text}” was read as ${scale}.`, weight, span: spanOf(suffix) });
  return retyped(suffix, "name", scale);
}

/** `$-4.50` is no dollar less 4.50. */
function hasSignWithin(reader: Reader, tokens: Token[], index: number): boolean {
  const [before, sign, amount] = [tokens[index - 1], tokens[index + 1], tokens[index + 2]];
  const isSigned = /^[-+]$/.test(sign?.text ?? "") && isAmount(amount) && !amount?.spaced;
  return isSigned && !endsOperand(before) && before?.text !== "/" && !!currencyOf(reader, tokens[index]);
}

/** Puts each currency after its amount, where a unit stands, and spells out the letters that multiply. */
export function settleMoney(reader: Reader, tokens: Token[]): Token[] {
  if (!tokens.some((token) => currencyOf(reader, token))) return tokens;
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    if (hasSignWithin(reader, tokens, index))
      tokens.splice(index, 2, tokens[index + 1] as Token, tokens[index] as Token);
    const [token, next, suffix] = [tokens[index] as Token, tokens[index + 1], tokens[index + 2]];
    const followsAmount = isAmount(result.at(-1));
    if (!currencyOf(reader, token)) {
      const isFree = !reader.vocabulary.isVariable(token.text) || !token.spaced;
      result.push(
        (followsAmount && isFree && currencyOf(reader, next) && !isAmount(suffix) && multiplied(reader, token)) ||
          token,
      );
    } else if (followsAmount || next?.type !== "number") {
      const isSaid = isRepeated(reader, token, next);
      if (next && isRepeated(reader, next, token) && isAmount(suffix)) tokens[index + 1] = token;
      else if (!isSaid) result.push(token);
    } else {
      const scale = suffix && !suffix.spaced ? multiplied(reader, suffix) : undefined;
      const word = scale ?? (reader.vocabulary.numberWordOf(suffix?.text ?? "") && suffix);
      index += word ? 2 : 1;
      const sign = isRepeated(reader, token, tokens[index + 1]) ? [] : [{ ...token, spaced: false }];
      result.push({ ...next, spaced: token.spaced }, ...(word ? [word] : []), ...sign);
    }
  }
  return result;
}

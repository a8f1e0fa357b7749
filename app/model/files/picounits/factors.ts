/** A unit as PicoUnits writes it: symbols with powers, multiplied and divided. */
import { EntryError } from "./entries";

export interface Factor {
  symbol: string;
  power: number;
}

const factor = /^([^\s^]+?)\s*(?:\^\s*([+-]?\d{1,3}(?:\.\d{1,3})?)|(⁻?[⁰¹²³⁴-⁹]{1,3}))?$/;

/** The letter x multiplies, unless it is part of a symbol, as in `lx`. */
export function withTimesSigns(expression: string, isSymbol: (word: string) => boolean): string {
  return expression.replace(/[\p{L}\d_]+/gu, (word) => {
    const isProduct =
      word.includes("x") && !isSymbol(word) && word.split("x").every((part) => /^\d*$/.test(part) || isSymbol(part));
    return isProduct ? word.replaceAll("x", "*") : word;
  });
}

/** PicoUnits works from left to right, so a slash divides by one factor alone. */
export function readFactors(expression: string): Factor[] {
  if (expression.trim() === "") return [];
  const pieces = expression
    .replaceAll("−", "-")
    .replaceAll("**", "^")
    .split(/([*·⋅∙×/÷])/);
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return [];
    const [, symbol = "", plain, raised] = factor.exec(piece.trim()) ?? [];
    if (symbol === "∅" || symbol === "1") return [];
    if (!/^[\p{L}_°%][\p{L}0-9_]{0,99}$/u.test(symbol))
      throw new EntryError(`“${expression.slice(0, 40)}” is not a unit`);
    const power = Number(plain ?? raised?.normalize("NFKC").replace("−", "-") ?? 1);
    return { symbol, power: /[/÷]/.test(pieces[index - 1] ?? "") ? -power : power };
  });
}

export function writeFactors(factors: Factor[]): string {
  const raised = ({ symbol, power }: Factor) => (power === 1 ? symbol : `${symbol}^${power}`);
  const above = factors.filter(({ power }) => power > 0);
  if (above.length === 0) return factors.map(raised).join("*");
  const below = factors.filter(({ power }) => power < 0).map(({ symbol, power }) => raised({ symbol, power: -power }));
  return [above.map(raised).join("*"), ...below].join("/");
}

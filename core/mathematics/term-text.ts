/** A term as the working shows it, with no more brackets than it needs. */
import type { Operator } from "./terms";

/** `level` is 0 for a sum, 1 for a product, 2 for a power and 3 for what needs no brackets. */
export interface Formula {
  readonly text: string;
  readonly level: number;
  /** What it is the negative of. */
  readonly positive?: Formula;
  /** For a difference: the same the other way round. */
  readonly reversed?: () => Formula | undefined;
}

const LONGEST = 240;

export function atom(text: string): Formula {
  return { text, level: 3 };
}

function at(least: number, { text, level }: Formula): string {
  return level >= least ? text : `(${text})`;
}

export function negatedText(formula: Formula): Formula {
  return formula.positive ?? formula.reversed?.() ?? { text: `−${at(1, formula)}`, level: 0, positive: formula };
}

export function callText(name: string, { text }: Formula): Formula {
  return atom(`${name}(${text})`);
}

export function operationText(left: Formula, operator: Operator | "√", right: Formula): Formula | undefined {
  if (left.text.length + right.text.length > LONGEST) return undefined;
  if (operator === "√") return { text: `√${at(3, left)}`, level: 2 };
  if (operator === "^") return { text: at(3, left) + (right.text === "2" ? "²" : `^${at(3, right)}`), level: 2 };
  if (operator === "+" || operator === "-") {
    if (right.positive) return operationText(left, operator === "+" ? "-" : "+", right.positive);
    if (right.text === "0") return left;
    if (left.text === "0") return operator === "+" ? right : negatedText(right);
    if (operator === "+") return { text: `${left.text} + ${right.text}`, level: 0 };
    return { text: `${left.text} − ${at(1, right)}`, level: 0, reversed: () => operationText(right, "-", left) };
  }
  if (left.positive || right.positive) {
    const size = operationText(left.positive ?? left, operator, right.positive ?? right);
    return size && (left.positive && right.positive ? size : negatedText(size));
  }
  if (right.text === "1" || right.text === "ln(e)") return left;
  if (operator === "/") return { text: `${at(1, left)} / ${at(2, right)}`, level: 1 };
  // Without brackets, the product of a / b and c reads as a quotient by b c.
  const factor = (formula: Formula): string => at(formula.text.includes(" / ") ? 2 : 1, formula);
  return left.text === "1" ? right : { text: `${factor(left)} × ${factor(right)}`, level: 1 };
}

/** Judges an answer against what mpmath or SciPy gives for a problem of mathematics.py. */
import Decimal from "decimal.js";
import { createCalculator } from "../../core/index";

export interface Problem {
  kind: string;
  input: string;
  /** The value or the roots; for a fit, a prediction and its uncertainty. */
  values: string[];
}

export type Verdict = "right" | "right, fewer digits" | "warned" | "refused" | "wrong";

/** Ten digits are shown, less the zeros at the end, unless a note says that fewer are certain. */
function isRounded(shown: string, value: string, isShort: boolean): boolean {
  const digits = Math.max(new Decimal(shown).precision(), isShort ? 1 : 10);
  return new Decimal(value).toSignificantDigits(digits, Decimal.ROUND_HALF_UP).equals(shown);
}

export function verdictOf({ kind, input, values }: Problem): { verdict: Verdict; shown: string } {
  const result = createCalculator().evaluate(input);
  if (!result.ok) return { verdict: "refused", shown: result.error.message };
  const shown = [result.plain, ...result.notes.map(({ message }) => message)].join(" | ");
  const isShort = shown.includes("digits that are certain");
  const numbers = result.plain.match(/(?<!\^)-?\d[\d.]*(e[-+]?\d+)?/g) ?? [];
  // The other tools' search for roots is coarser, so ours may find more.
  const isRight =
    kind === "fit"
      ? [result.value, result.uncertainty].every(
          (own = Number.NaN, at) => Math.abs(own / Number(values[at]) - 1) < 1e-8,
        )
      : values.every((value) => numbers.some((number) => isRounded(number, value, isShort))) &&
        (kind === "equation" || numbers.length === new Set(values).size);
  if (isRight) return { verdict: isShort ? "right, fewer digits" : "right", shown };
  return { verdict: result.notes.some(({ level }) => level) ? "warned" : "wrong", shown };
}

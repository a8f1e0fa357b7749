/** The conversion targets that are not units. */
import { isWhole, type Token } from "./tokens";
import type { Form } from "./tree";

const FORMS: [words: string, form: Form][] = [
  ["fraction fractions frac", { type: "fraction" }],
  ["polar", { type: "polar" }],
  ["scientific sci", { type: "scientific" }],
  ["engineering eng", { type: "engineering" }],
  ["fixed", { type: "fixed" }],
  ["hex hexadecimal", { type: "radix", radix: 16 }],
  ["binary bin", { type: "radix", radix: 2 }],
  ["octal oct", { type: "radix", radix: 8 }],
  ["decimal dec", { type: "radix", radix: 10 }],
];

const FORM_WORDS = new Map(FORMS.flatMap(([words, form]) => words.split(" ").map((word) => [word, form] as const)));

/** Longer phrases come before those that they start with. */
const COUNTED: [phrase: RegExp, type: "digits" | "decimals"][] = [
  [/^(significant (digits?|figures?)|sig figs?|s f|digits?|figures?|sf|sigfigs?)\b/, "digits"],
  [/^(decimal places?|d p|decimals?|places?|dp)\b/, "decimals"],
];

const SYSTEMS = new Map(
  Object.entries({ si: "si", metric: "si", cgs: "cgs", us: "us", imperial: "imperial", base: "base" }),
);

/** The words that a target may be, for completion. */
export const TARGET_WORDS = ["fraction", "hex", "binary", "octal", "polar", "SI", "cgs", "US", "imperial", "base"];

/** The form that starts at this token, and how many tokens it takes. */
export function formAt(tokens: Token[], index: number): { form: Form; length: number } | undefined {
  const token = tokens[index];
  if (!isWhole(token)) {
    const form = token?.type === "name" ? FORM_WORDS.get(token.text.toLowerCase()) : undefined;
    return form && { form, length: 1 };
  }
  const words = tokens
    .slice(index + 1, index + 3)
    .map((next) => next.text.toLowerCase())
    .join(" ");
  for (const [phrase, type] of COUNTED) {
    const match = phrase.exec(words)?.[0];
    if (match) return { form: { type, count: Number(token.numeral.digits) }, length: 1 + match.split(" ").length };
  }
  return undefined;
}

/** `us` is the microsecond, and `uS` the microsiemens. */
export function systemNameOf(token: Token | undefined): string | undefined {
  return token?.type === "name" && !/^u[sS]$/.test(token.text) ? SYSTEMS.get(token.text.toLowerCase()) : undefined;
}

export function isSystemName(token: Token | undefined): boolean {
  return systemNameOf(token) !== undefined;
}

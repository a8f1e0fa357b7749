/** Formulas as LaTeX. */
import type { Calculation, Formula } from "../../contract";
import { latexSymbol, latexText } from "../../format/exports";
import { GREEK } from "./formula";

// biome-ignore format: a table
const SIGNS = new Map(Object.entries({
  "−": "-", "×": "\\times", "·": "\\cdot", "±": "\\pm", "≤": "\\le", "≥": "\\ge", "≠": "\\ne", "…": "\\ldots", "↦": "\\mapsto",
  "∠": "\\angle", "∞": "\\infty", "-∞": "-\\infty", "−∞": "-\\infty", "[": "\\lbrack", "]": "\\rbrack", "{": "\\lbrace", "}": "\\rbrace",
  "⌊": "\\lfloor", "⌋": "\\rfloor", "⌈": "\\lceil", "⌉": "\\rceil", "|": "\\vert", "‖": "\\Vert",
}));

/** LaTeX has no names for the Greek letters that look like Latin ones. */
const LETTERS = new Map(
  [...GREEK].flatMap(([name, letter]): [string, string][] =>
    /^(omicron|Alpha|Beta|Epsilon|Zeta|Eta|Iota|Kappa|Mu|Nu|Omicron|Rho|Tau|Chi)$/.test(name)
      ? []
      : [[letter, `\\${name.replace(/^(epsilon|phi)$/, "var$1")} `]],
  ),
).set("µ", "\\mu ");

const signOf = (text: string): string => SIGNS.get(text) ?? text;

/** Where a reader of Markdown knows no mathematics, it must find no tag, link or emphasis here either. */
function asText(text: string): string {
  const marks: Record<string, string> = { "<": "\\textless{}", ">": "\\textgreater{}", "`": "‘", "*": "∗" };
  return latexText(text.replace(/\s/g, " ")).replace(
    /[<>`*[\]@]|:(?=\S)|(?<=www)\./gi,
    (mark) => marks[mark] ?? `{${mark}}`,
  );
}

function write(formula: Formula): string {
  switch (formula.type) {
    case "number":
      return /^[−\d.,\s]+$/.test(formula.text)
        ? formula.text.replace("−", "-").replaceAll(",", "{,}").replace(/\s/g, "\\,")
        : asText(formula.text);
    case "unit":
      return `\\mathrm{${formula.text.split("·").map(latexSymbol).join("{\\cdot}")}}`;
    case "symbol":
      return [...formula.text].map((letter) => LETTERS.get(letter) ?? letter).join("");
    case "word":
      return /^[−!/,]$/.test(formula.text) ? signOf(formula.text) : asText(formula.text);
    case "operator":
      return ` ${signOf(formula.text)} `;
    case "space":
      return "\\,";
    case "row":
      return formula.items.map(write).join("");
    case "fraction":
      return `\\frac{${write(formula.above)}}{${write(formula.below)}}`;
    case "root":
      return `\\sqrt${formula.degree ? `[{${write(formula.degree)}}]` : ""}{${write(formula.inner)}}`;
    case "script": {
      const { base, lower, upper } = formula;
      const raised = base.type === "script" || base.type === "row" ? `{${write(base)}}` : write(base).trimEnd();
      return raised + (lower ? `_{${write(lower)}}` : "") + (upper ? `^{${write(upper)}}` : "");
    }
    case "brackets":
      return `\\left${signOf(formula.open)} ${write(formula.inner)} \\right${signOf(formula.close)} `;
  }
}

export function latexOf({ stages, passes }: Pick<Calculation, "stages" | "passes">): string {
  return stages
    .map(write)
    .join(passes === undefined ? " = " : " \\quad\\to\\quad ")
    .replace(/ {2,}(?![^{]*\})/g, " ")
    .trim();
}

/** Formulas as MathML, which every browser draws. */
import type { Formula } from "../../../core/index";
import { type Element, element } from "./markup";

/** Where a browser's own are too tight to read. */
const spacings: Record<string, [left: string, right: string]> = {
  "×": ["0.25em", "0.25em"],
  "+": ["0.25em", "0.25em"],
  "−": ["0.25em", "0.25em"],
  "→": ["0.7em", "0.7em"],
  ",": ["0", "0.4em"],
  ";": ["0", "0.4em"],
  ":": ["0.1em", "0.6em"],
};

function isTall(formula: Formula): boolean {
  if (formula.type === "row") return formula.items.some(isTall);
  if (formula.type === "script") return isTall(formula.base);
  return (
    formula.type === "fraction" || formula.type === "root" || (formula.type === "brackets" && isTall(formula.inner))
  );
}

function write(formula: Formula): Element {
  switch (formula.type) {
    case "number":
      return element("mn", {}, formula.text);
    case "unit":
      return element("mi", { mathvariant: "normal" }, formula.text);
    case "symbol": {
      const letters = [...formula.text].map((letter) =>
        element("mi", /[Α-Ω]/.test(letter) ? { mathvariant: "normal" } : {}, letter),
      );
      return letters.length === 1 ? (letters[0] as Element) : element("mrow", {}, letters);
    }
    case "word":
      return element("mtext", {}, formula.text.replace(/^ | $/g, "\u00a0"));
    case "operator": {
      // A piece of a broken row may start with any of them.
      const form = /^[([{]$/.test(formula.text) ? "prefix" : /^[)\]}]$/.test(formula.text) ? "postfix" : "infix";
      const [lspace = "", rspace] = spacings[formula.text] ?? [];
      return element("mo", { form, stretchy: "false", ...(rspace && { lspace, rspace }) }, formula.text);
    }
    case "space":
      return element("mspace", { width: "0.2em" });
    case "row":
      return element("mrow", {}, formula.items.map(write));
    case "fraction":
      return element("mfrac", {}, write(formula.above), write(formula.below));
    case "root":
      return element(
        formula.degree ? "mroot" : "msqrt",
        {},
        write(formula.inner),
        formula.degree && write(formula.degree),
      );
    case "script": {
      const { base, lower, upper } = formula;
      return element(
        lower && upper ? "msubsup" : lower ? "msub" : "msup",
        {},
        write(base),
        lower && write(lower),
        upper && write(upper),
      );
    }
    case "brackets": {
      const stretchy = String(isTall(formula.inner));
      const [open, close] = [formula.open, formula.close].map((text) => element("mo", { stretchy }, text));
      return element("mrow", {}, open, write(formula.inner), close);
    }
  }
}

/** Round brackets that need not stretch are opened, so that what they hold can be broken too. */
function itemsOf(formula: Formula): Formula[] {
  if (formula.type === "row") return formula.items.flatMap(itemsOf);
  if (formula.type !== "brackets" || formula.open !== "(" || isTall(formula)) return [formula];
  return [{ type: "operator", text: "(" }, ...itemsOf(formula.inner), { type: "operator", text: ")" }];
}

const longestWords = 40;

/** Browsers break no formula, so it is given in pieces: before a sign of a sum or a comparison, and after a comma. */
export function toMathml(formula: Formula, lead?: string): Element[] {
  const pieces: Formula[][] = [lead ? [{ type: "operator", text: lead }] : []];
  for (const item of itemsOf(formula)) {
    const sign = item.type === "operator" ? item.text : "";
    if (/^[+−<>≤≥=≠]$/.test(sign) || (sign === "×" && (pieces.at(-1)?.length ?? 0) > 8)) pieces.push([]);
    for (const part of item.type === "word" && item.text.length > longestWords
      ? item.text.split(/(?<= )/)
      : [undefined]) {
      if (part) pieces.push([{ type: "word", text: part }]);
      else pieces.at(-1)?.push(item);
    }
    if (/^[,;]$/.test(sign)) pieces.push([]);
  }
  return pieces
    .filter((items) => items.length > 0)
    .map((items) => element("math", { displaystyle: "true" }, items.map(write)));
}

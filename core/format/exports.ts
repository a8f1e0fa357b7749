/** An answer for other places: a bare number, LaTeX, and speech. */
import type { Exports } from "../contract";
import { PLAIN } from "../locale/conventions";
import { toFraction } from "../units/exponent";
import { type Product, single, type Term } from "../units/product";
import { splitTerms } from "../units/symbols";
import { spellingOf } from "../units/unit";
import { writeNumber } from "./numerals";
import type { Formatter, NumberPiece, Piece } from "./pieces";
import { toPlain, toText } from "./text";

const LATEX_LETTERS: Record<string, string> = {
  µ: "\\mu ",
  Ω: "\\Omega ",
  Δ: "\\Delta ",
  π: "\\pi ",
  "°": "{}^{\\circ}",
  Å: "\\mathring{A}",
  " ": "\\ ",
  "′": "'",
  "″": "''",
};
const LATEX_TEXT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
};
const LATEX_OPERATORS: Record<string, string> = {
  " ± ": " \\pm ",
  "..": " \\ldots ",
  " .. ": " \\ldots ",
  " ∠ ": " \\angle ",
  "{": "\\{",
  "}": "\\}",
};
const SPOKEN_OPERATORS: Record<string, string> = {
  " ± ": " plus or minus ",
  "..": " to ",
  " .. ": " to ",
  " ∠ ": " at ",
  "(": "",
  ")": "",
};

export function latexText(text: string): string {
  return `\\text{${text.replace(/[\\^~#$%&_{}]/g, (character) => LATEX_TEXT[character] ?? `\\${character}`)}}`;
}

/** A power may be part of a symbol, as in π² and MeV/c^2. */
export function latexSymbol(symbol: string): string {
  return symbol.replace(/(\^-?\d+(?:\.\d+)?|⁻?[⁰¹²³⁴-⁹]+)|./gu, (character, power?: string) => {
    if (power) return `^{${power.normalize("NFKC").replace("^", "").replace("−", "-")}}`;
    return (
      LATEX_LETTERS[character] ??
      (/[\\^~]/.test(character) ? latexText(character) : character.replace(/[#$%&_{}]/, "\\$&"))
    );
  });
}

/** @param isAlone Nothing stands beside it that a division within its symbol could reach. */
function latexTerm({ unit, exponent }: Term, isAlone: boolean): string {
  const spelling = spellingOf(unit);
  const symbol = latexSymbol(spelling);
  const isLoose = !spelling.startsWith("(") && spelling.includes("/");
  if (exponent === 1) return isLoose && !isAlone ? `(${symbol})` : symbol;
  const { numerator, denominator } = toFraction(exponent);
  const base = isLoose || symbol.endsWith("}") ? `(${symbol})` : symbol;
  return `${base}^{${numerator}${denominator === 1n ? "" : `/${denominator}`}}`;
}

function latexTerms(terms: readonly Term[], isAlone = false): string {
  return terms.map((term) => latexTerm(term, isAlone)).join("\\cdot ");
}

function latexDivisor(terms: readonly Term[]): string {
  return `/${terms.length > 1 ? `(${latexTerms(terms)})` : latexTerms(terms)}`;
}

function latexUnit(product: Product): string {
  const [above, below] = splitTerms(product);
  const symbols =
    above.length === 0 || below.length === 0
      ? latexTerms(product.terms, product.terms.length === 1)
      : latexTerms(above) + latexDivisor(below);
  return `${product.terms[0]?.unit.symbol === "°" ? "" : "\\,"}\\mathrm{${symbols}}`;
}

function latexPower(power: number): string {
  return power === 0 ? "" : ` \\times 10^{${power}}`;
}

function latexNumber(piece: NumberPiece): string {
  return (writeNumber(piece, PLAIN, true).split("e")[0] ?? "") + (piece.sharesPower ? "" : latexPower(piece.power));
}

function latexOf(piece: Piece): string {
  if (piece.type === "number") return latexNumber(piece);
  if (piece.type === "power") return latexPower(piece.power);
  if (piece.type === "unit") return latexUnit(piece.unit);
  if (piece.type === "money") return latexNumber(piece.amount) + latexUnit(single(piece.currency));
  if (piece.type === "separator") return ", ";
  if (piece.per) return `\\mathrm{${latexDivisor(piece.per)}}`;
  const text = piece.plain ?? piece.text;
  if (piece.tag === "operator") return LATEX_OPERATORS[text] ?? text;
  if (piece.tag === "number") return latexSymbol(text).replace(/(\d+)\/(\d+)/, "\\frac{$1}{$2}");
  return /^[ ′″]?$/.test(text) ? latexSymbol(text) : latexText(text);
}

function spokenText(formatter: Formatter, pieces: Piece[]): string {
  const speaker: Formatter = { ...formatter, options: { ...formatter.options, unitNames: "name" } };
  const named = pieces.flatMap((piece): Piece[] =>
    piece.type === "money"
      ? [piece.amount, { type: "unit", unit: single(piece.currency), amount: piece.amount }]
      : [piece],
  );
  if (!formatter.lexicon.conventions.isEnglish) return toText(speaker, named);
  const worded = named.map((piece) =>
    piece.type === "text" && piece.tag === "operator"
      ? { ...piece, text: SPOKEN_OPERATORS[piece.text] ?? piece.text }
      : piece,
  );
  return toText(speaker, worded).replace(
    / × 10([⁻⁰¹²³⁴-⁹]+)/g,
    (_, power: string) => ` times ten to the ${power.normalize("NFKC").replace("−", "minus ")}`,
  );
}

/** @param bare The answer's pieces without their unit, where it has just one. */
export function writeExports(formatter: Formatter, pieces: Piece[], bare: Piece[]): Exports {
  return {
    number: toPlain(formatter, bare),
    latex: pieces.map(latexOf).join(""),
    spoken: spokenText(formatter, pieces),
  };
}

/** The pieces that formulas are built from. */
import type { Formula, Part } from "../../contract";

export const SPACE: Formula = { type: "space" };

export function word(text: string): Formula {
  return { type: "word", text };
}

export function sign(text: string): Formula {
  return { type: "operator", text };
}

/** Rows within it are opened, so that a long one can be broken anywhere. */
export function row(...items: Formula[]): Formula {
  const flat = items.flatMap((item) => (item.type === "row" ? item.items : item));
  return flat.length === 1 ? (flat[0] as Formula) : { type: "row", items: flat };
}

export function joined(items: Formula[], separator: Formula): Formula {
  return row(...items.flatMap((item, index) => (index > 0 ? [separator, item] : item)));
}

export function brackets(inner: Formula, open = "(", close = ")"): Formula {
  return { type: "brackets", open, close, inner };
}

/** With real powers for the raised digits of `m²` and `10⁶`. */
export function scripted(type: "number" | "unit", text: string): Formula {
  const items = [...text.matchAll(/([^⁻⁰¹²³⁴-⁹^]+)(?:([⁻⁰¹²³⁴-⁹]+)|\^\(?(-?[\d./]+)\)?)?/g)].map(
    ([, letters = "", raised, written]): Formula => {
      const base: Formula = { type, text: letters.replace(/^-/, "−") };
      const power = (raised?.normalize("NFKC") ?? written)?.replace("-", "−");
      return power ? { type: "script", base, upper: { type: "number", text: power } } : base;
    },
  );
  return row(...items);
}

export function ofParts(parts: readonly Part[]): Formula {
  const items = parts.map(({ tag, text }): Formula => {
    if (text.trim() === "") return SPACE;
    if (tag === "operator") return sign(text.trim().replace("-", "−").replace("..", "…"));
    if (tag === "unit") return scripted(tag, text);
    if (tag !== "number") return word(text);
    const [size = "", power] = text.split(/\s?×\s?/);
    const digits = size === "" ? [] : [scripted(tag, size)];
    return power ? row(...digits, sign("×"), scripted(tag, power)) : row(...digits);
  });
  return row(...items);
}

const GREEK = new Map(
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho final sigma tau upsilon phi chi psi omega"
    .split(" ")
    .flatMap((name, index): [string, string][] => [
      [name, String.fromCharCode(0x3b1 + index)],
      [name.charAt(0).toUpperCase() + name.slice(1), String.fromCharCode(0x391 + index)],
    ])
    .filter(([name]) => !/^final$/i.test(name)),
);

function letters(text: string): Formula | undefined {
  const greek = GREEK.get(text) ?? (text === "eps" ? "ε" : undefined);
  const [, change, of = ""] = /^(Delta|Δ)(\p{L})$/u.exec(text) ?? [];
  if (change) return row({ type: "symbol", text: "Δ" }, { type: "symbol", text: of });
  return greek || /^[\p{sc=Latin}\p{sc=Greek}µ]{1,2}$/u.test(text)
    ? { type: "symbol", text: greek ?? text }
    : undefined;
}

/** `M_Ed`, `sigma_max` and `x1` get their Greek letters and subscripts. Any other name is a word. */
export function ofName(name: string): Formula {
  const [, head = "", digits, tail] = /^(\p{L}+)(?:(\d+)|_(.+))?$/u.exec(name) ?? [];
  const index = digits ?? tail;
  const base = letters(head) ?? (tail && tail.length < 4 ? word(head) : undefined);
  if (!base || !index) return base ?? word(name);
  const indexes = index.split("_").map((text): Formula => {
    if (/^\d+$/.test(text)) return { type: "number", text };
    return ((text.length === 1 || GREEK.has(text)) && letters(text)) || word(text);
  });
  return { type: "script", base, lower: joined(indexes, word(",")) };
}

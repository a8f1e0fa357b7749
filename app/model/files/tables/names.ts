/** Turns headings into names that a table's header can have. */
import type { Calculator } from "../../../../core/index";

const mostWords = 6;
const longestName = 120;

const symbolWords: Record<string, string> = {
  "%": "percent",
  "‰": "permille",
  "°": "deg",
  "#": "number",
  $: "dollar",
  "€": "euro",
  "£": "pound",
  "<": "below",
  ">": "above",
};

export interface Name {
  text: string;
  /** More has changed than punctuation. */
  isChanged: boolean;
}

/** To a sheet `Run 1` is `run_1`, but `T` is not `t`. */
const keyOf = (name: string) => name.replace(/[ '’-]/g, "_").replace(/\p{L}{2,}/gu, (word) => word.toLowerCase());

/** Gives a function that names one column after another, each differently. */
export function namer(calculator: Calculator): (label: string, letter: string) => Name {
  const taken = new Set<string>();
  const isDefinable = (word: string) => {
    const trial = calculator.preview(`${word} = 1`);
    return trial.ok && trial.defines !== undefined && word !== "ans";
  };
  return (label, letter) => {
    const plain = label.normalize("NFKC");
    const spelled = plain.replace(/[%‰°#$€£<>]/g, (symbol) => ` ${symbolWords[symbol]} `);
    const words = spelled.match(/[\p{L}0-9_][\p{L}\p{M}0-9_]*/gu) ?? [];
    const kept = words.slice(0, mostWords);
    const start = [...kept.join(" ")]
      .slice(0, longestName)
      .join("")
      .trim()
      .replace(/^(?=\d)/, "_");
    const usable = start.includes(" ") ? [start] : [start, `${start}_${letter}`].filter(isDefinable);
    let text = (start && usable[0]) || `column_${letter}`;
    while (taken.has(keyOf(text))) text += `_${letter}`;
    taken.add(keyOf(text));
    const losesSymbol = /[^\p{L}\p{M}0-9_ .,:()[\]-]/u.test(plain);
    return { text, isChanged: losesSymbol || text !== words.join(" ") };
  };
}

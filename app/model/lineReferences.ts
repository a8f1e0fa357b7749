/** Where a sheet's text says `line 4`. The editor must know at once, so it cannot ask the core, whose rules these are. */

export interface LineReference {
  /** Offsets into the sheet: of the word, of the number, and of the end. */
  from: number;
  numberFrom: number;
  to: number;
  /** `undefined` for `line ?`. */
  target?: number;
}

const operatorWords =
  "of|to|in|as|on|off|from|and|or|not|plus|minus|times|by|over|per|mod|x|if|then|else|is|at|for|half|twice|see";
const reference = new RegExp(
  String.raw`(?<![\p{L}_.]|\p{L} (?<!\b(?:${operatorWords}) ))(line ?)(\d{1,6}(?![.,]?\d)|\?)(?![\p{L}\d_]| *(?::|=(?!=)))`,
  "giu",
);
const endsInOperator = new RegExp(String.raw`(?:[-+*/^=<>([{,;:×·÷−±]|(?<![\p{L}\d_])(?:${operatorWords}))$`, "iu");
/** After a number a quote is inches, and before one `#` and `//` start no comment. */
const commentOrString = /^\s*(?:#|\/\/).*|(?<![\d\\])"(?:[^"\\]|\\.)*"|#(?!\d).*|\/\/(?= *(?:\p{L}|$)).*/gu;
const ownName = /(?<![\p{L}\d_]|\p{L} )(?:unit +(line\d*)\b|(line\d*) *(?:\([^()]*\) *)?=(?![=>]))/giu;
const ownColumn = /\| *(line\d*) *(?=[|([/]|$)/gi;

/** The line with `#` for each character of its comments and strings. */
export function masked(text: string): string {
  return text.replace(commentOrString, (found) => "#".repeat(found.length));
}

export function isTableLine(text: string): boolean {
  return /^\s*\|/.test(text);
}

/** Where the last `Label: ` of a masked line has its colon, or -1. A colon within brackets or after `=` ends none. */
export function labelEnd(code: string): number {
  let [end, depth] = [-1, 0];
  for (const { 0: mark, index } of code.matchAll(/[([{}\])=]|:(?!\S)/g)) {
    if (mark === "=") break;
    if (mark !== ":") depth += "([{".includes(mark) ? 1 : -1;
    else if (depth <= 0) end = index;
  }
  return end;
}

export function findReferences(lines: Iterable<string>): LineReference[] {
  const found: LineReference[] = [];
  const ownNames = new Set<string | undefined>();
  let [offset, above] = [0, ""];
  for (const text of lines) {
    const isRow = isTableLine(above) && isTableLine(text);
    if (/line/i.test(text) && !isRow) {
      const code = masked(text);
      const label = labelEnd(code);
      for (const { 0: whole, 1: word = "", 2: number, index } of code.matchAll(reference)) {
        if (index < label || [whole, word.trim(), "line"].some((name) => ownNames.has(name))) continue;
        const [from, target] = [offset + index, number === "?" ? undefined : Number(number)];
        found.push({ from, numberFrom: from + word.length, to: from + whole.length, target });
      }
      for (const match of code.matchAll(isTableLine(code) ? ownColumn : ownName)) ownNames.add(match[1] ?? match[2]);
    }
    offset += text.length + 1;
    above = text;
  }
  return found;
}

/** What to type between these two parts of a line for a reference to `target`, if an operand is missing there. */
export function referenceBetween(before: string, after: string, target: number): string | undefined {
  const isAwaited = `${before}${after}`.trim() === "" || endsInOperator.test(masked(before).trimEnd());
  if (!isAwaited || /^\s*[\p{L}\p{N}(]/u.test(after)) return undefined;
  return `${/[^\s([{]$/.test(before) ? " " : ""}line ${target}`;
}

/** Where a sheet's text says `line 4`. The editor must know at once, so it cannot ask the core, whose rules these are. */

export interface LineReference {
  /** Offsets into the sheet: of the word, of the number, and of the end. */
  from: number;
  numberFrom: number;
  to: number;
  /** `undefined` for `line ?`. */
  target?: number;
}

const operatorWord =
  /^(?:of|to|in|as|on|off|from|and|or|not|plus|minus|times|by|over|per|mod|x|if|then|else|is|at|for|see)$/i;
const reference = /(?<![\p{L}\p{N}_])(line[ \t]*)(\d+(?![\p{L}\p{N}_])|\?)/giu;
const lastWord = /(?<![\p{L}\p{N}_])[\p{L}_][\p{L}\p{N}_]*(?=\s*$)/u;
/** After a number a quote is inches, and before one `//` divides. */
const commentOrString = /#.*|^\s*\/\/.*|\/\/(?!\s*[\d(]).*|(?<!\d)"(?:[^"\\]|\\.)*"?/g;
const ownLine = /(?:^|;|:\s)\s*(?:[-*•]\s+)?(?:unit\s+line\b|line\s*(?:\([^()]*\)\s*)?=(?![=>]))/;
const ownColumn = /\|\s*line\s*(?:[([][^|]*)?(?:\||$)/;

/** The line with `#` for each character of its comments and strings. */
export function masked(text: string): string {
  return text.replace(commentOrString, (found) => "#".repeat(found.length));
}

export function isTableLine(text: string): boolean {
  return /^\s*\|/.test(text);
}

function wordBefore(text: string, end: number): string | undefined {
  return lastWord.exec(text.slice(Math.max(0, end - 80), end))?.[0];
}

/** Those of one line that starts at `offset`, if `line` is not the user's own name there. */
function referencesOfLine(code: string, offset: number): LineReference[] {
  const labelEnd = `${code} `.lastIndexOf(": ");
  return [...code.matchAll(reference)].flatMap(({ 0: whole, 1: word = "", 2: number, index }) => {
    const before = wordBefore(code, index);
    if (index < labelEnd || (before && !operatorWord.test(before))) return [];
    const from = offset + index;
    const target = number === "?" ? undefined : Number(number);
    return { from, numberFrom: from + word.length, to: from + whole.length, target };
  });
}

export function findReferences(lines: Iterable<string>): LineReference[] {
  const found: LineReference[] = [];
  let offset = 0;
  let above = "";
  for (const text of lines) {
    if (/line/i.test(text)) {
      const code = masked(text);
      for (const one of referencesOfLine(code, offset)) found.push(one);
      if (ownLine.test(code) || (isTableLine(code) && !isTableLine(above) && ownColumn.test(code))) break;
    }
    offset += text.length + 1;
    above = text;
  }
  return found;
}

/** What to type between these two parts of a line for a reference to `target`, if an operand is missing there. */
export function referenceBetween(before: string, after: string, target: number): string | undefined {
  const code = masked(before);
  const isAwaited =
    `${before}${after}`.trim() === "" ||
    /[-+*/^=<>([{,;:×·÷−±]$/.test(code.trimEnd()) ||
    operatorWord.test(wordBefore(code, code.length) ?? "");
  if (!isAwaited || /^\s*[\p{L}\p{N}(]/u.test(after)) return undefined;
  return `${/[^\s([{]$/.test(before) ? " " : ""}line ${target}`;
}

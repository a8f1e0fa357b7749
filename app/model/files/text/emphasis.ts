/** Takes Markdown's emphasis and backticks away, but only where the marks cannot be arithmetic or part of a name. */

// The bound keeps a line of marks that never close from taking quadratic time.
const marked = /(\*{1,3}|_{1,3}|`{1,2})(?![\s*_])(.{1,200}?)(?<!\s)\1/.source;
const quoted = /"[^"]*"/.source;

/** At the start of a line, a value or a cell, where no operator could stand. */
const atStart = new RegExp(`(?<=^\\s{0,20}|[:=|]\\s{1,20})${marked}(?=$|[\\s:|])|${quoted}`, "g");
/** At the end of one, likewise. */
const atEnd = new RegExp(`(?<=\\s)${marked}(?=\\s{0,20}(?:$|\\|))|${quoted}`, "g");

function unwrap(line: string): string {
  const inner = (whole: string, _mark?: string, content?: string) => content ?? whole;
  return line.replace(atStart, inner).replace(atEnd, inner);
}

export function withoutEmphasis(line: string): string {
  // Twice, for code within emphasis.
  return unwrap(unwrap(line)).replace(/\\([*_$])/g, "$1");
}

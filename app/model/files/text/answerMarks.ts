/** The ways in which calculators write an answer after its line. */

export interface Split {
  input: string;
  mark: string;
  answer: string;
}

export interface Style {
  /** Where this line's answer would begin, if the file is in this style. */
  split(line: string): Split | undefined;
  /** A program pads its marks so, and a person who types an equation seldom does. */
  isPadded?: boolean;
  /** A file so named needs no other evidence. */
  extension?: RegExp;
}

const nameOrFunction =
  /^[\p{L}_][\p{L}\p{N}_]*(?: [\p{L}_][\p{L}\p{N}_]*)*(?: ?\((?! *\d)[\p{L}\p{N}_ ,;:]*\)(?::[^=]*)?)?$/u;
/** A conversion or a reference, which only looks like a name. */
const question = / (?:to|in|as) |^(?:total|sum|average|count|prev|ans|now|today)$/i;

const blanked = (text: string) => "_".repeat(text.length);
const count = (text: string, characters: RegExp) => text.match(characters)?.length ?? 0;

/** `choose` picks among the marks outside strings, and outside comments unless they are `inComments` too. */
function splitter(
  marks: RegExp,
  choose: (found: RegExpExecArray[]) => RegExpExecArray | undefined,
  inComments = false,
) {
  return (line: string): Split | undefined => {
    const code = line.replace(inComments ? /"[^"]*"/g : /"[^"]*"|(?:#|\/\/)(?<!^#|^\/\/).*/g, blanked);
    const found = choose([...code.matchAll(marks)]);
    const input = line.slice(0, found?.index ?? 0).trimEnd();
    const answer = line.slice(found ? found.index + found[0].length : 0).trim();
    if (!found || input === "" || count(answer, /[)\]]/g) > count(answer, /[([]/g)) return undefined;
    return { input, mark: found[0].trim(), answer };
  };
}

const last = (found: RegExpExecArray[]) => found.at(-1);

/** A definition keeps its own `=`. Qalculate may write several answers, as in `2/6 = 1/3 ≈ 0.33`. */
function afterDefinition([first, second]: RegExpExecArray[]): RegExpExecArray | undefined {
  const head = first?.input.slice(0, first.index).trim() ?? "";
  if (!first?.[0].includes("=") || !nameOrFunction.test(head)) return first;
  return second ?? (question.test(head) ? first : undefined);
}

const afterBar = splitter(/ \|(?= |$)/g, last);

export const styles: Style[] = [
  // The command's own.
  { split: splitter(/ {2}[=≈] /g, last, true), isPadded: true },
  // Numi's.
  { split: splitter(/\u00a0=\u00a0/g, last, true), isPadded: true, extension: /\.numi$/i },
  // Calca's.
  { split: splitter(/=>/g, last) },
  // Qalculate's, and Soulver's three.
  { split: splitter(/\s[=≈]\s/g, afterDefinition), extension: /\.numi$/i },
  { split: splitter(/\t(?![\s=])/g, last) },
  { split: (line) => (line.trimStart().startsWith("|") ? undefined : afterBar(line)) },
];

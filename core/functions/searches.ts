/** Finds a pattern in a text, by RE2's syntax and in linear time, with all of the work counted. */
import { RE2JS, RE2JSSyntaxException } from "re2js";
import { type Context, warn } from "../evaluate/context";
import { Failure, type Repair } from "../numbers/failure";
import type { Work } from "../numbers/work";
import { withString } from "./repairs";

export interface Found {
  /** In UTF-16 units, which no answer shows. */
  from: number;
  to: number;
  /** The whole match, and then each group. One that took no part is empty. */
  groups: string[];
}

export interface Search {
  matches: Found[];
  groupCount: number;
}

const LONGEST_PATTERN = 1_000;
/** RE2 allows no more, even to repeats within repeats together. */
const MOST_REPEATS = 1_000;
const SPECIAL = /[\\^$.|?*+()[\]{}]/;

function asPlainText(context: Context, pattern: string): Repair[] {
  return withString(context, 1, "Take it as plain text", RE2JS.quote(pattern));
}

function plainMatches(work: Work, text: string, part: string, most: number): Found[] {
  work.spend(text.length / 20 + (text.length * part.length) / 5000);
  const matches: Found[] = [];
  for (
    let from = text.indexOf(part);
    from >= 0 && matches.length < most;
    from = text.indexOf(part, from + part.length)
  ) {
    work.spend(0.5);
    matches.push({ from, to: from + part.length, groups: [part] });
  }
  return matches;
}

/** An upper bound. Counted repeats are written out, and a class that ignores case is folded letter by letter. */
function costOfCompiling(pattern: string): number {
  const count = (part: RegExp): number => pattern.match(part)?.length ?? 0;
  const repeats = [...pattern.matchAll(/(\d+),?\}/g)].reduce(
    (product, [, most]) => Math.min(MOST_REPEATS, product * Math.max(1, Number(most))),
    1,
  );
  const [classes, wideRanges] = [count(/\\p/gi), count(/-(\\x\{|[^\0-\xff])/g)];
  const folding = /\(\?[a-zA-Z]*i/.test(pattern) ? 20_000 * wideRanges + 3_000 * classes : 0;
  return 100 + folding + 1_000 * classes + repeats * (5 * pattern.length + 100 * classes);
}

function compiled(context: Context, pattern: string): RE2JS {
  if (pattern.length > LONGEST_PATTERN) throw new Failure("limit", "A pattern is limited to 1,000 characters");
  context.work.spend(costOfCompiling(pattern));
  try {
    return RE2JS.compile(pattern);
  } catch (error) {
    if (!(error instanceof RE2JSSyntaxException)) throw error;
    const part = error.getPattern() ?? "";
    const feature = /^\\[1-9k]/.test(part)
      ? "a backreference"
      : /^\(\?<?[=!]/.test(part)
        ? "a lookahead or a lookbehind"
        : undefined;
    if (feature)
      throw new Failure("domain", `A pattern cannot have ${feature}, since it must be matched in linear time`);
    const message = `This is no valid pattern: ${error.getDescription()}${part && ` in “${part}”`}`;
    throw new Failure("domain", message, undefined, asPlainText(context, pattern));
  }
}

/** Without alternatives, and with no open repeat but at its very end, a search cannot read far past its match. */
function staysNear(pattern: string): boolean {
  return !/[|*+]|,\}/.test(pattern.replace(/([^)])[*+]\)*$/, "$1"));
}

/** One search is linear, but each of many may read on to the end of the text, as those of `a.*b|a` do. */
function patternMatches(context: Context, text: string, pattern: string, most: number): Search {
  const { work } = context;
  const program = compiled(context, pattern);
  const [groupCount, size] = [program.groupCount(), program.programSize()];
  // At each character, every instruction may be under way, with its own copy of the groups.
  const costOfCharacter = size * (groupCount === 0 ? 0.04 : 0.08 + groupCount / 200);
  const readsAgain = staysNear(pattern) ? size : Infinity;
  work.spend((text.length + 10) * costOfCharacter);
  const matcher = program.matcher(text);
  const matches: Found[] = [];
  while (matches.length < most && matcher.find()) {
    const [from, to] = [matcher.start(), matcher.end()];
    const groups = Array.from({ length: groupCount + 1 }, (_, group) => matcher.group(group) ?? "");
    matches.push({ from, to, groups });
    if (matches.length < most) work.spend(4 + groupCount + Math.min(readsAgain, text.length - to) * costOfCharacter);
  }
  return { matches, groupCount };
}

/** The matches that do not overlap, from the left. A pattern of one character is that character. */
export function search(context: Context, text: string, pattern: string, most = Infinity): Search {
  const { work } = context;
  work.spend(pattern.length / 100);
  if (pattern.length === 1 || (pattern !== "" && !SPECIAL.test(pattern)))
    return { matches: plainMatches(work, text, pattern, most), groupCount: 0 };
  const result = patternMatches(context, text, pattern, most);
  const plain = pattern === "" ? [] : plainMatches(work, text, pattern, most);
  const agrees =
    plain.length === result.matches.length &&
    result.matches.every(({ from, to }, index) => plain[index]?.from === from && plain[index].to === to);
  if (plain.length > 0 && !agrees)
    warn(
      context,
      "This was read as a pattern with special characters. It is in the text as it stands too, which would give another answer.",
      asPlainText(context, pattern),
    );
  return result;
}

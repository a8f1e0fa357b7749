/** Cutting, joining and searching strings. */
import { type Context, warn } from "../evaluate/context";
import { describe } from "../evaluate/describe";
import { expectType, list, string, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import { isRational } from "../numbers/real";
import { toDigits } from "../numbers/rounding";
import { asWord, declare } from "./declare";
import { withString } from "./repairs";
import { type Found, search } from "./searches";

const MOST_PLAIN_DIGITS = 100;

const textOf = (value: Value): string => expectType(value, "string").text;

const groupsOf = ({ groups }: Found): Value => list(groups.map(string));

/** The length is checked before the string is made. A code point takes at most two units. */
function joined({ work }: Context, pieces: readonly string[], separator = ""): Value {
  const length = pieces.reduce((total, piece) => total + piece.length + separator.length, -separator.length);
  if (length > 2 * LIMITS.items) throw pastLimit("items");
  work.spend((pieces.length + Math.max(0, length)) / 20);
  return string(pieces.join(separator));
}

/** A string has no way to say that it was rounded, so only a number whose decimals end is written. */
function plainText(context: Context, item: Value): string {
  if (item.type === "string") return item.text;
  if (item.type !== "quantity" || item.unit.terms.length > 0)
    throw new Failure("domain", `join takes strings and plain numbers, not ${describe(context, item)}`);
  context.work.spend(8);
  const number = item.magnitude.type === "figures" ? item.magnitude.value : item.magnitude;
  const written = isRational(number) ? toDigits(context.work, number, { significant: MOST_PLAIN_DIGITS }) : undefined;
  if (!written?.exact || Math.abs(written.exponent) >= MOST_PLAIN_DIGITS)
    throw new Failure("domain", "join writes only exact numbers whose decimals end within 100 digits. Round it first");
  const { negative, digits, exponent } = written;
  const point = Math.max(0, exponent) + 1;
  const all = ("0".repeat(Math.max(0, -exponent)) + digits).padEnd(point, "0");
  return (negative ? "-" : "") + all.slice(0, point) + (all.length > point ? `.${all.slice(point)}` : "");
}

function split(context: Context, text: string, pattern: string): Value {
  const pieces: Value[] = [];
  let start = 0;
  for (const { from, to } of search(context, text, pattern).matches) {
    // An empty match cuts only between two characters of a piece.
    if (to === start || from === text.length) continue;
    pieces.push(string(text.slice(start, from)));
    start = to;
  }
  return list(text === "" && pattern === "" ? [] : [...pieces, string(text.slice(start))]);
}

/** Texts, and the numbers of the groups between them. There is no `$0`, so that `$0.50` cannot pass for a group. */
function templateOf(context: Context, replacement: string, groupCount: number): (string | number)[] {
  context.work.spend(replacement.length / 5);
  if (groupCount > 0 && /\\[1-9]/.test(replacement))
    warn(context, "A backslash and a digit were put in as they stand. The first group is written $1.");
  return replacement.split(/(\$(?:[$&]|\d+|\{\d+\}))/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece === "$$" || piece === "$&") return piece === "$$" ? "$" : 0;
    const group = Number(piece.replace(/\D/g, ""));
    if (group >= 1 && group <= groupCount) return group;
    const repairs = withString(context, 2, "Take it as plain text", replacement.split("$").join("$$"));
    const message = `The pattern has no group ${piece.slice(0, 12)}. Write $$ for a dollar sign, and $& for the whole match`;
    throw new Failure("domain", message, undefined, repairs);
  });
}

function replace(context: Context, text: string, pattern: string, replacement: string): Value {
  const { matches, groupCount } = search(context, text, pattern);
  const template = templateOf(context, replacement, groupCount);
  context.work.spend((matches.length * template.length) / 4);
  const pieces: string[] = [];
  let start = 0;
  for (const { from, to, groups } of matches) {
    pieces.push(text.slice(start, from));
    for (const part of template) pieces.push(typeof part === "string" ? part : (groups[part] as string));
    start = to;
  }
  return joined(context, [...pieces, text.slice(start)]);
}

export const PATTERNS = [
  declare(
    "split(text, pattern)",
    "The pieces between the matches",
    ['split("a,b", ",")', '["a", "b"]'],
    (context, text, pattern) => split(context, textOf(text), textOf(pattern)),
  ),
  declare(
    "join(list, separator?)",
    "The strings and numbers of a list as one string; the separator may come first",
    ['join(["a", "b"], "-")', '"a-b"'],
    (context, first, second?: Value) => {
      const [items, separator] = second?.type === "list" ? [second, first] : [first, second];
      const pieces = expectType(items, "list").items.map((item) => plainText(context, item));
      return joined(context, pieces, separator && textOf(separator));
    },
  ),
  declare(
    "match(text, pattern)",
    "The first match and its groups, or the empty list",
    ['match("M8x1.25", "M([0-9]+)")', '["M8", "8"]'],
    (context, text, pattern) => search(context, textOf(text), textOf(pattern), 1).matches.map(groupsOf)[0] ?? list([]),
  ),
  declare(
    "matchAll(text, pattern)",
    "Every match, each with its groups",
    ['matchAll("3x40", "[0-9]+")', '[["3"], ["40"]]'],
    (context, text, pattern) => list(search(context, textOf(text), textOf(pattern)).matches.map(groupsOf)),
  ),
  declare(
    "replace(text, pattern, replacement)",
    "The text with every match replaced; $1 is the first group",
    ['replace("3x40", "([0-9]+)x", "$1 by ")', '"3 by 40"'],
    (context, text, pattern, replacement) => replace(context, textOf(text), textOf(pattern), textOf(replacement)),
  ),
].map(asWord);

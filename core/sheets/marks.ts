/** What can be told of a line from its marks alone: comments, headings, bullets, and where its own text ends. */
import type { SheetLine } from "../contract";

const BLANK: SheetLine = { type: "blank" };
const COMMENT: SheetLine = { type: "comment" };
const HEADING: SheetLine = { type: "heading" };

/** `## Title` is a heading, and so is a `#` line that opens the sheet. */
export function markedLine(text: string, index: number): SheetLine | undefined {
  const start = text.trim();
  if (start === "") return BLANK;
  if (!start.startsWith("#")) return start.startsWith("//") ? COMMENT : undefined;
  return start.startsWith("##") || (index === 0 && start.startsWith("# ")) ? HEADING : COMMENT;
}

/** The `#` of `Invoice #12` and the `//` of an address start no comment here, so that the rest of its line is not lost unseen. */
const STRING_OR_COMMENT = /(?<![\d\\])"(?:[^"\\]|\\.)*"|#(?!\d)|(?<!\w:)\/\/(?= *(?:\p{L}|$))/gu;

/** The line up to its comment, with quotes in the place of what its strings hold. */
export function codeOf(text: string): string {
  let code = "";
  for (const { 0: found, index } of text.matchAll(STRING_OR_COMMENT)) {
    code += text.slice(code.length, index);
    if (!found.startsWith('"')) return code.trimEnd();
    code += '"'.repeat(found.length);
  }
  return (code + text.slice(code.length)).trimEnd();
}

export function namesIn(text: string): string[] {
  return text.match(/[\p{L}_][\p{L}\p{M}\d_]*/gu) ?? [];
}

export interface Marker {
  /** `-`, `•`, `>`, or `1.` for any number. */
  mark: string;
  /** Where the item's own text starts. */
  end: number;
}

const MARKER = /^\s*(?:([-*+•◦▪‣·–—>]|[a-z]\))|(\d{1,3})[.)]|(?=\[[ xX]\]))(?: ?\[[ xX]\])?(?:\s+|(?<=[•◦▪‣]))(?=\S)/;

export function markerOf(text: string): Marker | undefined {
  const found = MARKER.exec(text);
  return found ? { mark: found[2] ? "1." : (found[1] ?? "•"), end: found[0].length } : undefined;
}

const AMOUNT_OF_THING = /^[^=*+]{1,40} \p{L}{3,}$/u;
const LABELLED_ITEM = /^(?:\p{L}[^:=]{0,80}:\s|\p{Lu}\p{Ll}{2,} \p{Sc}?\d)/u;

/**
 * How surely a line's mark is that of a list. It is `certain` beside an item with words or among rising numbers, and
 * `likely` where several like marks follow no calculation.
 */
export type Listing = "certain" | "likely" | undefined;

export function listingsOf(texts: readonly string[]): Listing[] {
  const markers = texts.map(markerOf);
  const listings: Listing[] = [];
  for (let from = 0, to = 1; from < texts.length; from = to++) {
    const mark = markers[from]?.mark;
    if (!mark) continue;
    while (markers[to]?.mark === mark) to++;
    const items = texts.slice(from, to);
    const above = texts[from - 1] ?? "";
    const isLikely = items.length > 1 && (!!markedLine(above, from - 1) || above.trimEnd().endsWith(":"));
    const isTelling = (item: string): boolean => LABELLED_ITEM.test(item) || (isLikely && AMOUNT_OF_THING.test(item));
    const isCertain =
      mark === "1."
        ? items.length > 1 && items.every((item, at) => parseInt(item, 10) === parseInt(items[0] ?? "", 10) + at)
        : items.some((item, at) => isTelling(item.slice(markers[from + at]?.end)));
    for (let at = from; at < to; at++) listings[at] = isCertain ? "certain" : isLikely ? "likely" : undefined;
  }
  return listings;
}

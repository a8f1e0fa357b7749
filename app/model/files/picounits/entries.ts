/** The layout that PicoUnits' .uiv and .ut files share: `[section]`, `key: value` and `# comment`. */

export interface Entry {
  type: "entry";
  line: number;
  section: string;
  /** Empty on a line with a fault that starts with no name. */
  key: string;
  /** A list of several lines is joined into one. */
  value: string;
  comment: string;
  /** Its lines, as the file has them. */
  source: string[];
  /** Why its layout cannot be read. */
  fault?: string;
}

export type Item = Entry | { type: "section" | "comment"; text: string };

export interface PicoFile {
  name: string;
  items: Item[];
}

/** A fault in one entry, which spoils no other. */
export class EntryError extends Error {}

export const quotedText = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/;
// An escaped quote starts no string. Trying each as a start would take quadratic time.
// A semicolon within a word or a number, as in `1;5`, starts no comment.
const structure = new RegExp(`(?<!\\\\)(?:${quotedText.source})|[#[\\]]|(?<![^\\s)\\]"']);`, "g");
const keyAtStart = /^[^"'[\]:]+:/;
const listItem = /^(?:[-+−.\d][-+−.\d_ej]*|true|false|["'].*|)$/i;

/** A line with more characters could not be a statement of a sheet. */
const longestLine = 10_000;

/** `opened` is how many more brackets the line opens than it closes. */
function splitLine(line: string): { content: string; comment: string; opened: number } {
  let opened = 0;
  for (const { 0: mark, index } of line.matchAll(structure)) {
    if (mark === "#" || mark === ";") {
      return { content: line.slice(0, index).trim(), comment: line.slice(index + 1).trim(), opened };
    }
    if (mark === "[") opened++;
    if (mark === "]") opened--;
  }
  return { content: line.trim(), comment: "", opened };
}

/** `[1, 2]` is a row wherever it stands, and `[1]` is one within a list. */
function isSection(content: string, isInList: boolean): boolean {
  if (!/^\[[^[\]]+\]$/.test(content)) return false;
  const parts = content.slice(1, -1).split(",");
  return parts.length === 1 && !isInList ? true : !parts.every((part) => listItem.test(part.trim()));
}

/** A line without a colon still spoils the name that it starts with. */
function readPair(content: string): Pick<Entry, "key" | "value" | "fault"> {
  const colon = content.indexOf(":");
  if (colon > 0) return { key: content.slice(0, colon).trim(), value: content.slice(colon + 1).trim() };
  const key = /^[\p{L}_°%][^\s=;]*/u.exec(content)?.[0] ?? "";
  return { key, value: "", fault: "expected “key: value” or “[section]”" };
}

export function parsePicoFile(name: string, text: string): PicoFile {
  const items: Item[] = [];
  let section = "";
  /** The entry whose list is open, or may yet begin. */
  let open: Entry | undefined;
  let depth = 0;
  const endEntry = () => {
    if (open && depth > 0) open.fault ??= "this list has no closing bracket";
    [open, depth] = [undefined, 0];
  };
  const startSection = (title: string) => {
    section = title.trim();
    items.push({ type: "section", text: section });
  };
  for (const [index, line] of text.split("\n").entries()) {
    const { content, comment, opened } = splitLine(line.slice(0, longestLine));
    const isHeading = isSection(content, open !== undefined);
    if (isHeading || keyAtStart.test(content) || (depth === 0 && !content.startsWith("["))) endEntry();
    if (open) {
      open.value += open.value ? ` ${content}` : content;
      if (comment) open.comment += open.comment ? ` ${comment}` : comment;
      open.source.push(line);
    } else if (content === "") {
      if (comment) items.push({ type: "comment", text: comment + line.slice(longestLine) });
      continue;
    } else if (isHeading) {
      startSection(content.slice(1, -1));
      continue;
    } else {
      // The keys below `[coil` must not pass for those of the section above.
      if (/^\[\p{L}[^[\],:]*$/u.test(content)) startSection(content.slice(1));
      open = { type: "entry", line: index + 1, section, comment, source: [line], ...readPair(content) };
      items.push(open);
    }
    if (line.length > longestLine) open.fault = "a line holds at most 10,000 characters";
    if (depth > 0 || open.value.startsWith("[")) depth += opened;
    if (depth <= 0 && (open.value || open.fault)) endEntry();
  }
  endEntry();
  return { name, items };
}

export function entriesOf({ items }: PicoFile): Entry[] {
  return items.filter((item) => item.type === "entry");
}

/** The entries that describe the file, and are none of its content. */
export function isHeader({ section, key, fault }: Entry): boolean {
  return !fault && section.toLowerCase() === "version" && /^(format|unit_frame)$/i.test(key);
}

/** Without any folder, since the .ut file is looked for only beside the file that names it. */
export function unitFileNameOf(file: PicoFile): string | undefined {
  const named = entriesOf(file).find((entry) => isHeader(entry) && entry.key.toLowerCase() === "unit_frame");
  return named?.value.replace(/["']/g, "").split(/[/\\]/).at(-1) || undefined;
}

/** Where a pasted table block goes. */
import type { Text } from "@codemirror/state";
import { isTableLine } from "../../../model/lineReferences";

export interface Paste {
  from: number;
  to: number;
  text: string;
}

/** Whether rows that are put here join a table. */
export function isInTable(doc: Text, { from }: Paste): boolean {
  const line = doc.lineAt(from);
  const before = doc.sliceString(line.from, from);
  if (before.trim() !== "") return isTableLine(before);
  return line.number > 1 && isTableLine(doc.line(line.number - 1).text);
}

/**
 * The changes that put it there. It splits no line, but goes above or below the one that it was pasted into. It neither
 * cuts in two the table that it joins, nor runs into another.
 */
export function onOwnLines(doc: Text, paste: Paste, block: string) {
  const { from, to } = paste;
  const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
  const isAtStart = doc.sliceString(first.from, from).trim() === "";
  const after = doc.sliceString(to, last.to);
  const joins = isInTable(doc, paste);
  if (isAtStart && after.trim() !== "") {
    return [{ from: first.from, to, insert: isTableLine(after) && !joins ? `${block}\n\n` : `${block}\n` }];
  }
  const isAmongRows =
    joins && isTableLine(last.text) && last.number < doc.lines && isTableLine(doc.line(last.number + 1).text);
  const insert = isAmongRows ? block : `${block}\n`;
  if (isAtStart) return [{ from: first.from, to: last.to, insert }];
  return [
    { from, to, insert: "" },
    { from: last.to, to: last.to, insert: `\n${insert}` },
  ];
}

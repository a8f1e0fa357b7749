/** Makes a sheet's text of a text file that may have been written for, or by, something else. */
import type { Sheet } from "../../../../core/index";
import { withoutAnswers } from "./answers";
import { readMarkdown } from "./markdown";
import { readNumbat, readTranscript, withoutMessages } from "./programs";

function readMarkup(name: string, lines: string[]): { lines: string[]; notes: string[] } {
  if (/\.(md|markdown|calca)$/i.test(name)) return readMarkdown(name, lines);
  const typed = readTranscript(lines);
  const notes = typed ? [`${name} was read as a terminal session. What was not typed at a prompt is a comment.`] : [];
  if (!/\.nbt$/i.test(name)) return { lines: typed ?? lines, notes };
  const note = `${name} was read without Numbat’s types. Its units and functions have Measurand’s meanings.`;
  return { lines: readNumbat(typed ?? lines), notes: [...notes, note] };
}

export function convertText(createSheet: () => Sheet, name: string, text: string): { text: string; notes: string[] } {
  const { lines, notes } = readMarkup(name, withoutMessages(text.split("\n")));
  const inputs = withoutAnswers(createSheet, name, lines);
  if (!inputs) return { text: lines.join("\n"), notes };
  notes.push(`${name} has answers after its lines. They were left out, and are computed again.`);
  // Calca may also write an answer on a line of its own.
  return { text: inputs.map((line) => line.replace(/^\s*(?==>)/, "$&// ")).join("\n"), notes };
}

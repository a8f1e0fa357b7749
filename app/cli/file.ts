import { closeSync, openSync, readdirSync, readFileSync, readSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { createCalculator, type SheetLine } from "../../core/index";
import { checkSize, FileError } from "../model/fileLimits";
import { headLength, refuseForeignFile } from "../model/files/foreignFiles";
import { companionNameOf, isValueFile, type RawFile, readSheetFiles } from "../model/files/sheetFiles";
import { describeNotes, describeProblem, hostOptions } from "./answer";

/** A longer line pushes its own answer out of line, not the whole column. */
const widestColumn = 60;

const reasons: Record<string, string> = { ENOENT: "it does not exist", EACCES: "permission is denied" };

function readHead(path: string): Uint8Array {
  const head = new Uint8Array(headLength);
  const descriptor = openSync(path, "r");
  try {
    return head.subarray(0, readSync(descriptor, head));
  } finally {
    closeSync(descriptor);
  }
}

function readFile(path: string): RawFile {
  try {
    const status = statSync(path);
    // A device or a pipe has no size to check, and may never end.
    if (!status.isFile()) throw new FileError(`${path} is not a file.`);
    refuseForeignFile(basename(path), readHead(path));
    checkSize(path, status.size, "sheet");
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new FileError(`${path} cannot be read: ${reasons[code] ?? code}.`) : error;
  }
}

/** Without hidden files, such as the `._units.ut` that macOS leaves on other systems' disks. */
function filesIn(folder: string): string[] {
  try {
    const entries = readdirSync(folder, { withFileTypes: true });
    return entries.filter((entry) => !entry.isDirectory() && !entry.name.startsWith("._")).map(({ name }) => name);
  } catch {
    return [];
  }
}

function withCompanion(path: string): RawFile[] {
  const file = readFile(path);
  const name = isValueFile(file.name) && companionNameOf(file, filesIn(dirname(path)));
  return name ? [file, readFile(join(dirname(path), name))] : [file];
}

function printLines(texts: string[], lines: SheetLine[]): void {
  const widths = texts.map((text, index) => (lines[index]?.type === "statement" ? text.length : 0));
  const width = Math.max(0, ...widths.filter((length) => length <= widestColumn));
  for (const [index, text] of texts.entries()) {
    const line = lines[index];
    const result = line?.type === "statement" ? line.result : undefined;
    console.log(result?.ok ? `${text.padEnd(width)}  ${result.exact ? "=" : "≈"} ${result.text}` : text);
    if (result?.ok) for (const note of describeNotes(result.notes)) console.error(`Line ${index + 1}: ${note}`);
    else if (result) {
      console.error(`Line ${index + 1}: ${describeProblem(text, result.error)}`);
      process.exitCode = 1;
    }
  }
}

/** Each line, with its answer beside it. Notes and errors go to standard error, and an error stops no other line. */
export function printFile(path: string): void {
  for (const { text, written, notes, warnings = [] } of readSheetFiles(createCalculator, withCompanion(path))) {
    for (const warning of warnings) console.error(`Warning: ${warning}`);
    for (const note of notes) console.error(`Note: ${note}`);
    const trimmed = text.trimEnd();
    const texts = trimmed === "" ? [] : trimmed.split("\n").map((line) => line.trimEnd());
    printLines(texts, createCalculator(hostOptions()).createSheet({ written }).run(texts.join("\n")));
  }
}

/** Turns files into sheets, for the page's worker and for the command. */
import type { Calculator, Options } from "../../../core/index";
import { FileError } from "../fileLimits";
import type { WrittenDialect } from "../records";
import { limitPassedByText, maximumNameLength } from "../sheetLimits";
import { decodeFile } from "./decode";
import { refuseForeignFile, refuseJson } from "./foreignFiles";
import { convertPicoUnits } from "./picounits/convert";
import { type PicoFile, parsePicoFile, unitFileNameOf } from "./picounits/entries";
import { convertText } from "./text/convert";
import { readTextSheet } from "./textSheet";

export interface RawFile {
  name: string;
  bytes: Uint8Array;
}

export interface OpenedSheet {
  name: string;
  text: string;
  /** Absent when the file does not say, and so is read in the user's own. */
  written?: WrittenDialect;
  notes: string[];
  /** Assumptions that may well be wrong. */
  warnings?: string[];
}

type CreateCalculator = (options: Options) => Calculator;

/** Any will do to see whether a line works. */
const anyMoment = { now: "2000-01-01T00:00:00Z", seed: 1 };

export const isValueFile = (name: string) => /\.uiv$/i.test(name);
const isUnitFile = (name: string) => /\.ut$/i.test(name);

function decodeLines({ name, bytes }: RawFile) {
  refuseForeignFile(name, bytes);
  const { text, notes } = decodeFile(name, bytes);
  refuseJson(name, text);
  checkFits(name, text);
  if (text.trim() === "") throw new FileError(`${name} is empty.`);
  return { text: text.normalize().replace(/[\u0085\u2028\u2029]/g, "\n"), notes };
}

function checkFits(name: string, text: string): void {
  const limit = limitPassedByText(text);
  if (limit) throw new FileError(`${name} is too long. ${limit}`);
}

function readPicoFile(file: RawFile): PicoFile & { notes: string[] } {
  const { text, notes } = decodeLines(file);
  return { ...parsePicoFile(file.name, text), notes };
}

/** Which of these files gives a .uiv file its units: the one that it names, or the only .ut file if it names none. */
export function companionNameOf(file: RawFile, names: readonly string[]): string | undefined {
  if (!isValueFile(file.name)) return undefined;
  const named = unitFileNameOf(readPicoFile(file));
  const unitFiles = names.filter(isUnitFile);
  if (named === undefined) return unitFiles.length === 1 ? unitFiles[0] : undefined;
  return unitFiles.includes(named) ? named : unitFiles.find((name) => name.toLowerCase() === named.toLowerCase());
}

function readTextFile(createCalculator: CreateCalculator, file: RawFile) {
  const decoded = decodeLines(file);
  const sheet = readTextSheet(file.name, decoded.text);
  const createSheet = () => createCalculator(anyMoment).createSheet({ written: sheet.written });
  const { text, notes } = convertText(createSheet, file.name, sheet.text);
  return { ...sheet, text, notes: [...decoded.notes, ...notes] };
}

function readContent(createCalculator: CreateCalculator, file: RawFile, companion?: RawFile) {
  if (!isValueFile(file.name) && !isUnitFile(file.name)) return readTextFile(createCalculator, file);
  const written = { locale: "en-US" };
  const values = isValueFile(file.name) ? readPicoFile(file) : undefined;
  const units = values ? companion && readPicoFile(companion) : readPicoFile(file);
  const { text, notes, warnings } = convertPicoUnits(createCalculator(written), { values, units });
  return { text, written, warnings, notes: [...(values?.notes ?? []), ...(units?.notes ?? []), ...notes] };
}

/** One sheet per file, except that a .ut file goes into the sheets of the files that use it. Throws a `FileError`. */
export function readSheetFiles(createCalculator: CreateCalculator, files: readonly RawFile[]): OpenedSheet[] {
  const names = files.map(({ name }) => name);
  const companions = files.map((file) => {
    const wanted = companionNameOf(file, names);
    return files.find(({ name }) => name === wanted);
  });
  return files.flatMap((file, index) => {
    if (companions.includes(file)) return [];
    const content = readContent(createCalculator, file, companions[index]);
    checkFits(file.name, content.text);
    return { name: file.name.replace(/(?<=.)\.\w+$/, "").slice(0, maximumNameLength), ...content };
  });
}

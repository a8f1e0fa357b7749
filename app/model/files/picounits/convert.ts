/** Writes PicoUnits files as the text of a sheet, in en-US. Each note and warning also stands in it, as a comment. */
import type { Calculator } from "../../../../core/index";
import { FileError } from "../../fileLimits";
import { type Entry, EntryError, entriesOf, isHeader, type PicoFile, unitFileNameOf } from "./entries";
import { asName, Names } from "./freeNames";
import { isCompound, UnitTable } from "./units";
import { writeValue } from "./values";

function checkFormat(file: PicoFile): void {
  const format = entriesOf(file).find((entry) => isHeader(entry) && entry.key.toLowerCase() === "format");
  if (format && !/^["']?0\.1\b/.test(format.value)) {
    throw new FileError(`${file.name}, line ${format.line}: only format 0.1 of PicoUnits can be read.`);
  }
}

function withComment(statement: string, { comment }: Entry): string {
  return comment ? `${statement}  # ${comment}` : statement;
}

function attempt<Value>(read: () => Value): Value | EntryError {
  try {
    return read();
  } catch (error) {
    if (error instanceof EntryError) return error;
    throw error;
  }
}

export function convertPicoUnits(calculator: Calculator, files: { values?: PicoFile; units?: PicoFile }) {
  const notes: string[] = [];
  const noted = (note: string) => {
    notes.push(note);
    return `# Note: ${note}`;
  };
  const named = files.values && unitFileNameOf(files.values);
  const missing = files.units ? undefined : named;
  const names = new Names(calculator);
  const units = new UnitTable(calculator, names, missing !== undefined);
  /** Nothing defines it, so a line that is set to it shows an error, and so do those that need that line. */
  const unreadable = names.claim("unreadable_line", "value");

  /** An entry that cannot be read keeps its text. `define` sets its name to what it is given. */
  function linesOf(file: PicoFile, entry: Entry, read: () => string[], define: (value: string) => string[]): string[] {
    const lines = entry.fault ? new EntryError(entry.fault) : attempt(read);
    if (!(lines instanceof EntryError)) return lines;
    const reason = noted(`${file.name}, line ${entry.line}: ${lines.message}.`);
    const source = entry.source.filter((line) => line.trim() !== "").map((line) => `# ${line}`);
    const spoiled = entry.key ? attempt(() => define(unreadable)) : undefined;
    return [reason, ...source, ...(Array.isArray(spoiled) ? spoiled : [unreadable])];
  }

  function unitLines(file: PicoFile): string[] {
    const matching: string[] = [];
    const entries = entriesOf(file).filter(({ section, fault }) => fault || section.toLowerCase() !== "version");
    // A name such as V/s is checked against its parts, so those come first.
    entries.sort((first, second) => Number(isCompound(first.key)) - Number(isCompound(second.key)));
    const lines = entries.flatMap((entry) => {
      const read = () => {
        const { statement, note } = units.define(entry.key, entry.value);
        if (!statement && !note) matching.push(entry.key);
        return [
          ...(note ? [noted(`In ${file.name}, ${note}`)] : []),
          ...(statement ? [withComment(statement, entry)] : []),
        ];
      };
      return linesOf(file, entry, read, (size) => [units.defineAs(entry.key, size).statement]);
    });
    const matches = matching.length > 0 ? [`# The same as the built-in units: ${matching.join(", ")}`] : [];
    return ["", `## Units of ${file.name}`, ...matches, ...lines];
  }

  function entryLines(file: PicoFile, entry: Entry): string[] {
    const wanted = asName(entry.section ? `${entry.section}_${entry.key}` : entry.key);
    const define = (value: string) => {
      const name = names.claim(wanted, "value");
      const renamed = `${wanted} has a meaning already, so line ${entry.line} of ${file.name} defines ${name}.`;
      return [...(name === wanted ? [] : [noted(renamed)]), `${name} = ${value}`];
    };
    return linesOf(file, entry, () => define(withComment(writeValue(entry.value, units), entry)), define);
  }

  function valueLines(file: PicoFile): string[] {
    const items = file.items.filter((item) => item.type !== "entry" || !isHeader(item));
    return items.flatMap((item, index) => {
      if (item.type === "entry") return entryLines(file, item);
      if (item.type === "comment") return [`# ${item.text}`];
      const isEmpty = (items[index + 1]?.type ?? "section") === "section";
      return isEmpty ? [] : ["", `## ${item.text}`];
    });
  }

  for (const file of [files.values, files.units]) if (file) checkFormat(file);
  const body = [...(files.units ? unitLines(files.units) : []), ...(files.values ? valueLines(files.values) : [])];
  const remarks = [
    missing && `${missing} was not found with this file, so SI symbols have their usual meanings.`,
    !named && files.values && files.units && `${files.values.name} names no .ut file, so ${files.units.name} was used.`,
    units.unknown.length > 0 && `Nothing defines ${units.unknown.join(", ")}, so the lines that need it have no value.`,
  ].flatMap((remark) => (remark ? noted(remark) : []));
  const lack = files.units ? `${files.units.name} does not define` : "No .ut file defines";
  const borrowed = missing ? "" : [...units.borrowed].join(", ");
  const warnings = borrowed ? [`${lack} ${borrowed}, so the built-in meaning was taken.`] : [];
  const title = `# ${(files.values ?? files.units)?.name.replace(/\s/g, " ")}`;
  const head = [title, ...warnings.map((warning) => `# Warning: ${warning}`), ...remarks];
  return { text: [...head, ...body, ""].join("\n"), notes, warnings };
}

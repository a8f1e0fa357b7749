import { type OpenedSheet, readSheetFiles } from "../../../../app/model/files/sheetFiles";
import { createCalculator } from "../../../../core/index";

/** Opens files together, by name, and gives the first sheet. */
export function open(files: Record<string, string | Uint8Array>): OpenedSheet {
  const raw = Object.entries(files).map(([name, content]) => ({ name, bytes: Buffer.from(content) }));
  const [sheet] = readSheetFiles(createCalculator, raw, { locale: "en-US" });
  if (!sheet) throw new Error("No sheet was made.");
  return sheet;
}

export function resultsOf({ text, written }: OpenedSheet, ...added: string[]) {
  const lines = createCalculator()
    .createSheet({ written })
    .run([text, ...added].join("\n"));
  return lines.flatMap((line) => (line.type === "statement" ? line.result : []));
}

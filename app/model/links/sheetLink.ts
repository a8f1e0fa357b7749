/** A sheet as a link, and back. It is a released format: see docs/formats.md. */

import { type SheetContent, sheetContentSchema } from "../sheet";
import { limitPassedByText } from "../sheetLimits";
import { fieldsOf, LinkError } from "./fragment";
import { readData, writeData } from "./linkData";

export async function writeSheetFragment({ name, text, written, seed, reportDigits }: SheetContent): Promise<string> {
  return `#sheet&${await writeData(1, JSON.stringify({ name, text, written, seed, reportDigits }))}`;
}

/** Rejects with a `LinkError`. */
export async function readSheetFragment(fragment: string): Promise<SheetContent> {
  const content = await readData(fieldsOf(fragment), sheetContentSchema);
  const limit = limitPassedByText(content.text);
  if (limit) throw new LinkError(limit);
  return content;
}

/** The shapes in which a sheet is stored and linked. They are released formats: see docs/formats.md. */
import * as v from "valibot";
import { dialectSchema, idSchema as id, sourceSchema } from "./records";
import { maximumNameLength } from "./sheetLimits";

export const sheetContentSchema = v.object({
  name: v.pipe(
    v.string(),
    v.check((name) => name.length <= maximumNameLength),
  ),
  text: v.pipe(
    v.string(),
    v.check((text) => !text.includes("\r")),
  ),
  written: dialectSchema,
  seed: sourceSchema.entries.seed,
  reportDigits: v.optional(v.picklist([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])),
});

/** Every edit makes a new `revision`. */
export const sheetRecordSchema = v.object({ id, revision: id, ...sheetContentSchema.entries });

/** An edit that is not stored yet. `bases` are the revisions that it was made from, and so may replace. */
export const draftSchema = v.object({ sheet: sheetRecordSchema, bases: v.array(id) });

export type SheetContent = v.InferOutput<typeof sheetContentSchema>;
export type SheetRecord = v.InferOutput<typeof sheetRecordSchema>;
export type Draft = v.InferOutput<typeof draftSchema>;

/** A sheet goes by its first heading until it is given a name. */
export function titleOf({ name, text }: Pick<SheetContent, "name" | "text">): string {
  const heading = () => /(?:^ *# |(?:^|\n) *##+(?!#))(.*\S)/.exec(text)?.[1]?.trim().slice(0, maximumNameLength);
  return name.trim() || heading() || "Untitled";
}

export function sameContent(first: SheetContent, second: SheetContent): boolean {
  return first.text === second.text && first.name === second.name && first.reportDigits === second.reportDigits;
}

/** A version that is kept beside another of the same sheet. Its id is its revision, so it is never kept twice. */
export function copyOf(sheet: SheetRecord, label: string): SheetRecord {
  const suffix = ` (${label})`;
  return { ...sheet, id: sheet.revision, name: titleOf(sheet).slice(0, maximumNameLength - suffix.length) + suffix };
}

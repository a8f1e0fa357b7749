/** Makes sheets of files that the user has chosen or dropped. */
import { FileError, maximumFilesAtOnce } from "../model/fileLimits";
import { headLength, isBackup, refuseForeignFile } from "../model/files/foreignFiles";
import type { OpenedSheet } from "../model/files/sheetFiles";
import { messageOf } from "../model/wording";
import { readBytes } from "../platform/files";
import { hideMessages, showMessage } from "./messages";
import { showPanel } from "./navigation";
import { startSheet } from "./sheets";
import type { Tab } from "./tab";

/** Several notes that stand in the sheets as comments are only counted. */
function summaryOf(opened: readonly OpenedSheet[]): string {
  const warnings = opened.flatMap((sheet) => sheet.warnings ?? []).map((warning) => `Warning: ${warning}`);
  const notes = opened.flatMap((sheet) => sheet.notes);
  const comments = new Set(opened.flatMap(({ text }) => text.split("\n")));
  const commented = new Set(notes.filter((note) => comments.has(`# Note: ${note}`)));
  if (commented.size < 2) return [...warnings, ...notes].join(" ");
  const others = notes.filter((note) => !commented.has(note));
  return [...warnings, ...others, `${commented.size} notes stand in the sheet as comments.`].join(" ");
}

/** Nothing for a file that cannot be read, which `readBytes` will report. */
async function readHead(file: File): Promise<Uint8Array> {
  return new Uint8Array(
    await file
      .slice(0, headLength)
      .arrayBuffer()
      .catch(() => new ArrayBuffer(0)),
  );
}

function offerRestoring(tab: Tab, message: string): void {
  showMessage(tab, message, { label: "Backup and export", run: () => showPanel(tab, "backup") });
}

async function openSheets(tab: Tab, files: readonly File[]): Promise<void> {
  if (files.length > maximumFilesAtOnce) throw new FileError(`At most ${maximumFilesAtOnce} files open at once.`);
  for (const file of files) {
    const head = await readHead(file);
    if (isBackup(head)) return offerRestoring(tab, `${file.name} is a backup, not a sheet. Restore it from here:`);
    if (/\.json$/i.test(file.name)) {
      return offerRestoring(tab, `${file.name} is JSON, not a sheet. If it is a backup, restore it from here:`);
    }
    refuseForeignFile(file.name, head);
  }
  const raw = await Promise.all(files.map((file) => readBytes(file, "sheet")));
  const opened = await tab.worker.ask<OpenedSheet[]>((host) => host.readSheetFiles(raw));
  for (const { name, text, written } of opened) startSheet(tab, name, text, written);
  const message = summaryOf(opened);
  if (message) showMessage(tab, message);
  else hideMessages(tab, ({ action }) => !action);
}

/** Makes a sheet of each file, or of none if one cannot be read. */
export async function openFiles(tab: Tab, files: readonly File[]): Promise<void> {
  await openSheets(tab, files).catch((error: unknown) => showMessage(tab, messageOf(error)));
}

/** Files that are no sheets, told by their content. Each is refused as what it is, with what to do instead. */
import { FileError } from "../fileLimits";

/** How much of a file tells what it is, so that one of any size can be named. */
export const headLength = 1000;

const longestStatement = 10_000;

const asText = "Save it as plain text, and open that.";
const asCsv = "Save it as CSV, and open that.";
const backup = "is a backup, not a sheet. Restore it in the page, under “Backup and export”.";
const backupMark = /"format"\s*:\s*"measurand-backup"/;

const officeFiles: [extension: RegExp, refusal: string][] = [
  [/\.(xls[xmb]?|ods|numbers)$/i, `is a spreadsheet. ${asCsv}`],
  [/\.(doc[xm]?|odt|pages)$/i, `is a word processor’s document. ${asText}`],
  [/\.(ppt[xm]?|odp|key)$/i, "is a presentation. Copy its text into a sheet."],
];

/** Enough of a decoding to find ASCII marks in UTF-8 and UTF-16. */
function headOf(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, headLength).filter((byte) => byte !== 0));
}

export function isBackup(bytes: Uint8Array): boolean {
  const head = headOf(bytes);
  return /^[\s\xbb\xbf\xef\xfe\xff]*\{/.test(head) && backupMark.test(head);
}

function refusalOf(name: string, bytes: Uint8Array): string | undefined {
  const head = headOf(bytes);
  if (isBackup(bytes)) return backup;
  if (/\.(slvr|soulver)$/i.test(name)) return "is Soulver’s own document. Export it as text, and open that.";
  if (head.startsWith("%PDF-")) return "is a PDF. Copy its text into a sheet.";
  if (head.startsWith("{\\rtf")) return `is rich text (RTF). ${asText}`;
  const office = officeFiles.find(([extension]) => extension.test(name))?.[1];
  if (head.startsWith("\xd0\xcf\x11\xe0")) return office ?? "is an office file. Save it as plain text or CSV.";
  if (!head.startsWith("PK\x03\x04")) return undefined;
  return office ?? "is a ZIP archive or an office file. Unpack it, or save it as plain text or CSV.";
}

/** `bytes` may be the file's first `headLength` alone. */
export function refuseForeignFile(name: string, bytes: Uint8Array): void {
  const refusal = refusalOf(name, bytes);
  if (refusal) throw new FileError(`${name} ${refusal}`);
}

/** Short JSON on one line, such as `[1, 2]` or `{"a": 1}`, is also a statement, and opens as one. */
function isJson(text: string): boolean {
  if (!/^[[{]/.test(text) || (text.length <= longestStatement && !/\n|[:,[]\s*null\b/.test(text))) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

export function refuseJson(name: string, text: string): void {
  if (!/\.json$/i.test(name) && !isJson(text.trim())) return;
  const other = "is JSON, not a sheet. Save its data as CSV, or as lines such as “length = 5 m”.";
  throw new FileError(`${name} ${backupMark.test(text) ? backup : other}`);
}

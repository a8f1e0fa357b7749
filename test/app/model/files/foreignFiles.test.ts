import { expect, test } from "vitest";
import { open } from "./open";

const backup = '{"format": "measurand-backup", "version": 2, "sheets": [';

test.each([
  ["a.txt", backup, "is a backup"],
  ["a.uiv", Buffer.from(`\ufeff${backup}`, "utf16le"), "is a backup"],
  ["a.json", "[1, 2]", "is JSON"],
  ["a.txt", '{\n  "a": 1\n}', "is JSON"],
  ["a", '{"a": null}', "is JSON"],
  ["a.txt", "{\\rtf1\\ansi 1 + 1}", "is rich text (RTF)"],
  ["a.txt", "%PDF-1.7", "is a PDF"],
  ["a.xlsx", "PK\x03\x04", "is a spreadsheet. Save it as CSV"],
  ["a.doc", Buffer.from("d0cf11e0", "hex"), "is a word processor’s document"],
  ["a.txt", "PK\x03\x04", "is a ZIP archive"],
  ["a.slvr", "{}", "is Soulver’s own document"],
])("%s is refused as what it is: %#", (name, content, reason) => {
  expect(() => open({ [name]: content })).toThrow(`${name} ${reason}`);
});

test.each(["[1, 2]\n", '{"a": 1}', "[1, 2]\n[3, 4]", '# "format": "measurand-backup"'])("%j is a sheet", (text) => {
  expect(open({ "a.txt": text }).text).toBe(text);
});

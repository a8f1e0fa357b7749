import { readFileSync } from "node:fs";
import { expect, test } from "./app";
import { phone, Sheets } from "./sheets";

const values = { name: "rig.uiv", content: "[version]\nunit_frame: rig.ut\n[coil]\ngap: 4 m(m)\nload: 2 k(W)\n" };
const units = { name: "rig.ut", content: "[units]\nW: kg*m^3*s^-3\n" };

test.describe("on a phone", () => {
  test.use(phone);

  test("a text file keeps its locale on the way in and out", async ({ app }) => {
    const sheets = new Sheets(app);
    const file = { name: "Zaun.txt", content: readFileSync("e2e/fixtures/sheet.txt", "utf8") };
    await sheets.openFiles(file);
    await expect(sheets.answers).toHaveText(["1,500 m", "600"]);
    expect(await sheets.download(() => sheets.act("Download"))).toEqual(file);
  });

  test("PicoUnits files become one sheet, with a note on a unit that contradicts", async ({ app }) => {
    const sheets = new Sheets(app);
    await sheets.openFiles(units, values);
    await expect(sheets.answers).toHaveText(["1 kg·m³/s³", "4 mm", "2,000 W_file"]);
    await expect(app.page.getByText(/^In rig.ut, W .* contradicts the built-in W/)).toBeVisible();
    await sheets.editor.press("ControlOrMeta+End");
    await sheets.paste("1 W * 1 s to J");
    await expect(sheets.answers.last()).toHaveText("1 J");
    expect(await sheets.storedTexts()).toHaveLength(1);
  });

  test("the history is exported in the user's locale", async ({ app }) => {
    const sheets = new Sheets(app);
    await app.set({ Locale: "de-DE" });
    await app.enter("-1,5 m * 3", '"<b>|"');
    await sheets.showBackup();
    const csv = await sheets.download(() => app.button("CSV").click());
    expect(csv.content).toMatch(/^\ufeffTime;Input;Answer;.*\r\n.*;"'-1,5 m \* 3";.*;yes;-4,5;;m;;de-DE\r\n/);
    const markdown = await sheets.download(() => app.button("Markdown").click());
    expect(markdown.content).toContain('| "\\<b\\>\\|" |');
  });
});

test("a dropped file opens, from the calculator and from a sheet", async ({ app, page }) => {
  const sheets = new Sheets(app);
  const transferOf = (bytes: number[]) =>
    page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(content)], "dropped.txt"));
      return transfer;
    }, bytes);
  await app.field.dispatchEvent("drop", {
    dataTransfer: await transferOf([...Buffer.from("\ufeff1 km to m\r\n", "utf16le")]),
  });
  await expect(sheets.answers).toHaveText(["1,000 m"]);
  await sheets.editor.dispatchEvent("drop", { dataTransfer: await transferOf([0x35, 0x20, 0x80]) });
  await expect(sheets.answers).toHaveText(["€5.00"]);
  await expect(app.panel).toContainText("read as Windows-1252");
  await expect.poll(() => sheets.storedTexts()).toEqual(["1 km to m\n", "5 €"]);
});

test("a file that cannot be opened says why, and no sheet is made", async ({ app }) => {
  const sheets = new Sheets(app);
  for (const [files, reason] of [
    [[values, { name: "rig.ut", content: "[version]\nformat: 2.0" }], "rig.ut, line 2"],
    [[{ name: "large.txt", content: Buffer.alloc(4_000_001, " ") }], "at most 4 MB"],
    [[{ name: "long.txt", content: "\n".repeat(20_000) }], "at most 20,000 lines"],
    [Array(21).fill(units), "At most 20 files"],
    [[{ name: "backup.json", content: "{}" }], "If it is a backup"],
    [[{ name: "saved.txt", content: '{"format":"measurand-backup"}' }], "Restore it from here"],
    [[{ name: "report.pdf", content: "%PDF-1.7" }], "report.pdf is a PDF"],
  ] as const) {
    await sheets.openFiles(...files);
    await expect(app.panel).toContainText(reason);
  }
  expect(await sheets.storedTexts()).toEqual([]);
});

import { expect, test } from "./app";
import { expectAccessible } from "./axe";
import { phone, Sheets } from "./sheets";

test("references are typed by a click and follow their lines, and the bar adds up and explains", async ({
  app,
  page,
}) => {
  const sheets = new Sheets(app);
  const { keyboard } = page;
  await sheets.create("Shelf", "We need two boards for the shelf.\nTop: (3.0 ± 0.1) m\nSide: 4 m\n2 * ");
  await expect(sheets.editor.locator(".prose")).toHaveCount(1);
  await expect(sheets.editor.locator(".label")).toHaveText([/Top/, /Side/]);
  await sheets.answers.nth(1).click();
  await expect(sheets.editor.locator(".reference")).toHaveText("line 3");
  await expect(page.locator(".used")).toHaveText("4 m");
  await app.button("Working").click();
  await expect(sheets.details.getByRole("list", { name: "Working" })).toContainText("8 m");
  await expect(app.button("Budget")).toBeHidden();
  await keyboard.type(" + line 2");
  await app.button("Budget").click();
  await expect(sheets.details.getByRole("list", { name: "Uncertainty budget" })).toContainText("100.0%");
  await expectAccessible(app);

  await keyboard.press("ArrowUp");
  await keyboard.press("Alt+ArrowUp");
  await expect(sheets.lines.last()).toHaveText("2 * line 2 + line 3");
  await keyboard.press("ControlOrMeta+x");
  await expect(sheets.lines.last()).toHaveText("2 * line ? + line 2");
  await keyboard.press("ControlOrMeta+Home");
  await keyboard.press("ControlOrMeta+v");
  await expect(sheets.lines.last()).toHaveText("2 * line 1 + line 3");
  await keyboard.press("ControlOrMeta+z");
  await expect(sheets.lines.last()).toHaveText("2 * line ? + line 2");
  await keyboard.press("ControlOrMeta+y");

  await keyboard.press("ControlOrMeta+Home");
  for (let line = 0; line < 3; line++) await keyboard.press("Shift+ArrowDown");
  expect(await app.copy("Copy the total", sheets.details)).toMatch(/7\.00? ± 0\.10?\)\sm/);
});

test("pasted cells become a table, and tables and plots stand under their lines", async ({ app, page }) => {
  const sheets = new Sheets(app);
  const cells = ["t (s)\tx (m)", ...Array.from({ length: 250 }, (_, row) => `${row}\t${row / 2}`)].join("\n");
  await sheets.create("Run", "# Run");
  await sheets.paste(cells);
  await expect(sheets.editor.locator(".row").last()).toHaveText(/^\| +249 +\| +124\.5 +\|$/);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(sheets.lines).toHaveText(["# Run"]);
  await sheets.paste(cells);
  await expect(sheets.editor.locator(".row").last()).toBeVisible();
  await page.keyboard.insertText("plot(t, x)\ntable(t, x)");
  await expect(page.getByRole("img", { name: /^Plot of/ })).toBeVisible();
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  await page.keyboard.type(" # run");
  await expect(sheets.lines.nth(-2)).toHaveText("plot(t, x) # run");
  await expect(page.getByRole("columnheader")).toHaveText(["t (s)", "x (m)"]);
  await expect(app.panel).toContainText("have 50 more");
  await page.getByRole("table").hover();
  await expectAccessible(app);
  expect(await app.copy("Copy the table", app.panel)).toContain("249\t124.5");
  expect((await sheets.download(() => app.button("Save CSV").click())).content).toContain("249,124.5");

  await app.closePanel();
  await app.field.fill("table([1, 2] s, [3, 4] m)");
  await expect(app.calculator.getByRole("cell")).toHaveText(["1", "3", "2", "4"]);
});

test.describe("on a phone", () => {
  test.use({ ...phone, colorScheme: "dark" });

  test("the keys type into a sheet, and the cursor and the bar stay above them", async ({ app, page }) => {
    const sheets = new Sheets(app);
    const keys = app.panel.getByRole("group", { name: "Keys" });
    await sheets.create("Keys", `${"1\n".repeat(20)}Rest`);
    for (const key of [":", "2", ".", "5", "+", "prev"]) await app.button(key, keys).tap();
    await expect(sheets.lines.last()).toHaveText("Rest: 2.5+ prev ");
    await expect(sheets.answers.last()).toHaveText("3.5");
    await expectAccessible(app);
    await page.evaluate(() => {
      Object.defineProperty(visualViewport, "height", { value: 360 });
      visualViewport?.dispatchEvent(new Event("resize"));
    });
    await expect(async () => {
      const [line, bar, strip] = await Promise.all(
        [sheets.lines.last(), sheets.details, keys].map((part) => part.evaluate((one) => one.getBoundingClientRect())),
      );
      expect(line?.bottom).toBeLessThanOrEqual(bar?.top ?? 0);
      expect(bar?.bottom).toBeLessThanOrEqual((strip?.top ?? 0) + 1);
      expect(strip?.bottom).toBeCloseTo(360, 0);
    }).toPass({ timeout: 10_000 });
    await sheets.name.tap();
    await expect(keys).toBeHidden();
  });
});

import { expect, test } from "./app";
import { expectAccessible } from "./axe";
import { Sheets } from "./sheets";

test("a starting sheet is a report that keeps its digits, prints, and leaves as one file @phone", async ({
  app,
  page,
  context,
}) => {
  const sheets = new Sheets(app);
  await sheets.showList();
  await page.getByRole("button", { name: "Beam check" }).click();
  await app.button("Report").click();
  const report = page.getByRole("region", { name: "Report" });
  await expect(report.getByRole("heading", { level: 1 })).toHaveText("Floor beam B1");
  // 20.175 kN/m × (6 m)² / 8 is 90.7875 kN·m.
  const moment = report.locator(".result", { hasText: "90." });
  await expect(moment).toHaveText("=90.79kN·m");
  await expect(report.getByText("All 3 checks pass.")).toBeVisible();
  await expect(report.getByRole("img", { name: /^Plot of M/ })).toBeVisible();
  await expectAccessible(app);

  await page.getByLabel("Digits").selectOption("6");
  await expect(moment).toHaveText("=90.7875kN·m");
  const markdown = await sheets.download(() => app.button("Markdown").click());
  expect(markdown.name).toBe("Floor beam B1.md");
  expect(markdown.content).toContain(String.raw`M_{\text{Ed}} = \frac{w\,L^{2}}{8}`);
  const html = await sheets.download(() => app.button("HTML").click());
  const saved = await context.newPage();
  await saved.setContent(html.content);
  await expect(saved.locator(".verdict").first()).toHaveCSS("border-top-style", "solid");
  await expect(saved.locator("mfrac")).toHaveCount(await report.locator("mfrac").count());
  await saved.close();

  await page.reload();
  await page.evaluate(() => Object.assign(window, { print: () => dispatchEvent(new Event("beforeprint")) }));
  await sheets.act("Print");
  await expect(page.locator(".printed-sheet .report")).toContainText("90.7875");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".printed-sheet .signatures")).toBeVisible();
  await expect(report).toBeHidden();
});

import { expect, test } from "./app";
import { expectAccessible } from "./axe";
import { Sheets } from "./sheets";

const conditions = {
  "light, on a narrow phone": { colorScheme: "light", viewport: { width: 320, height: 640 }, hasTouch: true },
  "dark, on a desktop": { colorScheme: "dark", viewport: { width: 1280, height: 720 } },
  "in forced colours, at 200% zoom": {
    forcedColors: "active",
    viewport: { width: 640, height: 360 },
    deviceScaleFactor: 2,
  },
} as const;

for (const [name, options] of Object.entries(conditions)) {
  test.describe(name, () => {
    test.use(options);

    test("sheets and backups pass axe, and leave the text most of the width", async ({ app, page }) => {
      const sheets = new Sheets(app);
      await sheets.showList();
      await expect(app.page.getByRole("button", { name: "Beam check" })).toBeVisible();
      await expectAccessible(app);

      await sheets.create("Sample", '# Title\n# Comment\nside = sqrt(2) m\n"text"\n5 metrs\n200 + 10%');
      await expect(sheets.details.getByRole("note")).toBeVisible();
      await expectAccessible(app);
      const [text, answers] = [await sheets.editor.boundingBox(), await page.locator(".answers").boundingBox()];
      expect(text?.width).toBeGreaterThan(answers?.width ?? Number.POSITIVE_INFINITY);

      await page.keyboard.type("\n3 kilo");
      await expect(page.getByRole("option").first()).toBeVisible();
      await expectAccessible(app);
      await page.keyboard.press("Escape");
      await app.button("Sheet actions").click();
      await expectAccessible(app);
      await page.keyboard.press("Escape");

      await sheets.showBackup();
      await expectAccessible(app);
      await page.keyboard.press("Escape");
      await expect(app.button("Sheets")).toBeFocused();
    });
  });
}

test("the header's name never runs into its buttons", async ({ app, page }) => {
  for (const width of [320, 360, 375, 412, 640, 768]) {
    await page.setViewportSize({ width, height: 600 });
    const heading = page.getByRole("heading", { level: 1 });
    const end = await heading.evaluate((element) => element.getBoundingClientRect().left + element.scrollWidth);
    expect((await app.button("Sheets").boundingBox())?.x).toBeGreaterThanOrEqual(end);
  }
});

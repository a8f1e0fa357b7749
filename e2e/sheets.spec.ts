import { deflateRawSync } from "node:zlib";
import { App, expect, test } from "./app";
import links from "./fixtures/sheet-links.json" with { type: "json" };
import { phone, Sheets } from "./sheets";

const garden = "# Garden\nwidth = 3 m\ndepth = 4 m\n# The whole plot\narea = width * depth\n1 ft to in";

test.describe("on a phone", () => {
  test.use(phone);

  test("answers follow the typing, and the sheet is there after a reload", async ({ app, page }) => {
    const sheets = new Sheets(app);
    await app.enter("depth = 100 m");
    await sheets.create("Garden", garden);
    await expect(sheets.answers).toHaveText(["3 m", "4 m", "12 m²", "12 in"]);
    await expect(sheets.editor.locator(".heading")).toHaveText("# Garden");
    await expect(sheets.lines.nth(4).locator(".variable")).toHaveText(["area", "width", "depth"]);
    await expect(sheets.lines.nth(5).locator(".unit")).toHaveText(["ft", "in"]);
    await sheets.answers.first().click();
    await sheets.editor.pressSequentially(" + 2 m");
    await expect(sheets.answers).toHaveText(["5 m", "4 m", "20 m²", "12 in"]);
    await expect(sheets.details).toContainText("length");

    await page.reload();
    await expect(sheets.answers).toHaveText(["5 m", "4 m", "20 m²", "12 in"]);
  });

  test("errors and notes can be reached, and an error spoils only what needs it", async ({ app }) => {
    const sheets = new Sheets(app);
    await sheets.create("Faults", "rope = 5 metrs\nrope * 2\n200 + 10%\n1 + 1");
    await expect(sheets.answers).toHaveText([/metrs/, /rope/, "220", "2"]);
    await app.button("1 note").click();
    await expect(sheets.details.getByRole("note")).toContainText("percentage");
    await app.button("2 errors").click();
    await app
      .button(/^Use met(er|re)s$/)
      .first()
      .click();
    await expect(sheets.answers).toHaveText(["5 m", "10 m", "220", "2"]);
  });

  test("a link shows the sheet as it was written, and stores nothing until it is kept", async ({ app, newReader }) => {
    const sheets = new Sheets(app);
    await sheets.create("Run", "lap = 1.500 km\nlap * 3 to m");
    const reader = new Sheets(await newReader("de-DE"));
    await reader.page.setViewportSize(phone.viewport);
    await reader.page.goto(await sheets.copyLink());
    await expect(reader.answers).toHaveText(["1,5 km", "4.500 m"]);
    await expect(reader.app.panel).toContainText("Read as written, in English (United States)");
    await reader.name.fill("My run");
    expect(Object.values(await reader.app.stored()).flat()).toEqual([]);

    await reader.app.button("Keep").click();
    await expect.poll(() => new URL(reader.page.url()).hash).toMatch(/^#\/sheets\/./);
    await reader.page.reload();
    await expect(reader.name).toHaveValue("My run");
    await expect(reader.answers).toHaveText(["1,5 km", "4.500 m"]);
  });

  test("its names load into the calculator", async ({ app }) => {
    const sheets = new Sheets(app);
    await app.enter("width = 1 m");
    await sheets.create("Garden", `${garden}\nunit pace = 75 cm\ntwice(x) = 2 x\nbroken = 1 m + 1 s`);
    await expect(sheets.answers).toHaveCount(7);
    await sheets.act("Load into the calculator");
    await expect(app.panel).toContainText("Loaded 5 names into the calculator. Replaced your width. Left out 1 line");
    await app.closePanel();
    await app.expectAnswer("twice(area) / width to paces", /^≈\s10\.66666667 paces$/);
  });

  test("deleting can be undone", async ({ app }) => {
    const sheets = new Sheets(app);
    await sheets.create("Garden", garden);
    await sheets.act("Delete");
    await expect.poll(() => sheets.storedTexts()).toEqual([]);
    await app.button("Undo").click();
    await expect.poll(() => sheets.storedTexts()).toEqual([garden]);
  });
});

test("the example works, and follows the settings", async ({ app }) => {
  const sheets = new Sheets(app);
  await app.set({ Locale: "de-DE" });
  await sheets.showList();
  await app.page.getByRole("button", { name: "Recipe to scale" }).click();
  await expect(sheets.answers.nth(2)).toHaveText("1,5");
  await expect(app.page.getByText("Read as written")).toBeVisible();
  await expect(sheets.names).toHaveText(["Pancakes"]);
});

test("the keyboard alone does it all, and completion never takes Enter", async ({ app, page }) => {
  const sheets = new Sheets(app);
  await app.button("Sheets").press("Enter");
  await app.button("New sheet").press("Enter");
  await expect(sheets.editor).toBeFocused();
  await page.keyboard.type("stretch = 8");
  await expect(sheets.answers).toHaveText(["8"]);
  await page.keyboard.type(" furlo");
  await expect(page.getByRole("option").first()).toContainText("furlong");
  await page.keyboard.press("Tab");
  await expect(sheets.answers).toHaveText(["8 fur"]);
  await page.keyboard.type(" to mi\nstre");
  await expect(page.getByRole("option").first()).toContainText("stretch1 mi");
  await page.keyboard.press("Enter");
  await expect(sheets.lines).toHaveText(["stretch = 8 furlong to mi", "stre", ""]);
  await page.keyboard.press("Tab");
  await expect(app.button("1 error")).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(app.button("Sheets")).toBeFocused();
});

test("every line is printed, and nothing else", async ({ app, page }) => {
  const sheets = new Sheets(app);
  const lines = Array.from({ length: 300 }, (_, index) => `${index} ft to in`);
  await sheets.create("Feet", ["## Lengths", ...lines, "200 + 10%"].join("\n"));
  await expect(sheets.answers.last()).toHaveText("220");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await page.emulateMedia({ media: "print" });
  await expect(sheets.editor).toBeHidden();
  await expect(page.locator(".printed-sheet :is(h1, h2)")).toHaveText(["Feet", "Lengths"]);
  await expect(page.locator(".printed-line")).toHaveCount(301);
  await expect(page.locator(".printed-line").nth(50)).toHaveText("50 ft to in600 in");
  await expect(page.locator(".printed-line [role=note]")).toBeVisible();
});

test("an edit to the first of 10,000 lines reaches the last", async ({ app }) => {
  const sheets = new Sheets(app);
  const lines = Array.from({ length: 9998 }, (_, index) => `item_${index} = ${index} m`);
  await sheets.create("Long", ["first = 2", ...lines, "first * item_9997"].join("\n"));
  await expect(sheets.answers.last()).toHaveText("19,994 m");
  await sheets.editor.press("ControlOrMeta+Home");
  await sheets.editor.press("End");
  await sheets.editor.press("0");
  await expect(sheets.answers.first()).toHaveText("20");
  await sheets.editor.press("ControlOrMeta+End");
  await expect(sheets.answers.last()).toHaveText("199,940 m");
  await expect(sheets.lines.last().locator(".variable")).toHaveCount(2);
});

test("a paste past the limit is refused by name", async ({ app }) => {
  const sheets = new Sheets(app);
  await sheets.create("Full", "1 + 1");
  await sheets.paste("\n".repeat(20_000));
  await expect(app.panel).toContainText("A sheet holds at most 20,000 lines.");
  await expect(sheets.lines).toHaveText(["1 + 1"]);
});

test("long work can be cancelled, and holds up neither the text nor the calculator", async ({ app }) => {
  const sheets = new Sheets(app);
  await app.enter("width = 3 m");
  const heavy = Array.from({ length: 300 }, (_, index) => `slow(${60 + index})`);
  const text = ["slow(n) = if n < 2 then n else slow(n - 1) + slow(n - 2)", ...heavy].join("\n");
  await sheets.create("Heavy", text);
  await app.button("Cancel", sheets.details).click();
  await expect(sheets.details).toContainText("Cancelled");
  expect(await sheets.storedTexts()).toEqual([text]);
  await app.button("Run again").click();
  await expect(sheets.details).toContainText("Calculating");
  await sheets.create("Light", "1 + 1");
  await expect(sheets.answers).toHaveText(["2"]);
  await sheets.open("Heavy");
  await expect(sheets.details).toContainText("Calculating");
  await app.closePanel();
  await app.expectAnswer("width * 2", "6 m");
});

test("two tabs see each other's edits", async ({ app, context }) => {
  const sheets = new Sheets(app);
  const other = new Sheets(new App(await context.newPage()));
  await other.page.goto("./");
  await other.showList();
  await sheets.create("Shared", "side = 2 m\n");
  await other.open("Shared");
  await expect(other.answers).toHaveText(["2 m"]);
  await other.editor.press("ControlOrMeta+End");
  await other.editor.pressSequentially("side^2");
  await expect(sheets.answers).toHaveText(["2 m", "4 m²"]);
  expect(await sheets.storedTexts()).toEqual(["side = 2 m\nside^2"]);
});

test("two tabs that change one sheet at once keep both texts", async ({ app, context }) => {
  const sheets = new Sheets(app);
  await sheets.create("Shared", "1");
  const other = new Sheets(new App(await context.newPage()));
  // This tab hears nothing, as if every message came too late.
  await other.page.addInitScript(() => {
    BroadcastChannel.prototype.addEventListener = () => {};
  });
  await other.page.goto("./");
  await other.open("Shared");
  await sheets.editor.pressSequentially("+2");
  await expect.poll(() => sheets.storedTexts()).toEqual(["1+2"]);
  await other.editor.press("End");
  await other.page.keyboard.type("+3+4+5");
  await expect(other.name).toHaveValue("Shared (conflicting copy)");
  await expect.poll(() => sheets.storedTexts()).toEqual(["1+2", "1+3+4+5"]);
  await expect(sheets.names).toHaveText(["Shared", "Shared (conflicting copy)"]);
});

test("a tab that closes before its save has finished loses nothing", async ({ app, context }) => {
  const closing = new Sheets(new App(await context.newPage()));
  await closing.page.goto("./");
  await closing.create("Hasty", "1");
  await expect.poll(() => closing.storedTexts()).toEqual(["1"]);
  // A transaction that never ends keeps every save of this tab waiting.
  await closing.page.evaluate(() => {
    const opening = indexedDB.open("measurand");
    return new Promise<void>((resolve) => {
      opening.onsuccess = () => {
        const store = opening.result.transaction("sheets", "readwrite").objectStore("sheets");
        const spin = () => store.count().addEventListener("success", spin);
        resolve(spin());
      };
    });
  });
  await closing.editor.pressSequentially(" km to m");
  await closing.page.close();

  const sheets = new Sheets(app);
  await sheets.open("Hasty");
  await expect(sheets.answers).toHaveText(["1,000 m"]);
  expect(await sheets.storedTexts()).toEqual(["1 km to m"]);
  expect(await app.page.evaluate(() => Object.keys(localStorage).join())).not.toContain("journal");
});

for (const { name, link, answers } of links) {
  test(`a released sheet link opens: ${name}`, async ({ app, page }) => {
    await page.goto(`./${link}`);
    await expect(new Sheets(app).answers).toHaveText(answers);
  });
}

test("a sheet link cannot change stored data, reach the network or put markup in the page", async ({
  app,
  page,
  address,
}) => {
  const sheets = new Sheets(app);
  await sheets.create("Mine", "1 + 1");
  await expect.poll(() => sheets.storedTexts()).toEqual(["1 + 1"]);
  const before = await app.stored();
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  const markup = "<img id=intruder src=intruder.png>";
  const text = `## ${markup}\n"${markup}"\n${markup}\n10 EUR to USD`;
  // It claims the id of the reader's own sheet.
  const data = { ...(before.sheets?.[0] as object), name: markup, text };
  await page.goto(`./#sheet&v=1&d=${deflateRawSync(JSON.stringify(data)).toString("base64url")}`);
  await expect(sheets.answers).toHaveText([/<img id=intruder/, /./, /rate/]);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator("#intruder")).toHaveCount(0);
  expect(requests.filter((url) => !url.startsWith(`${address}assets/`) && url !== `${address}icon.svg`)).toEqual([]);
  expect(await app.stored()).toEqual(before);
  await app.button("Keep").click();
  await expect.poll(() => sheets.storedTexts()).toEqual(["1 + 1", text]);
});

test("a sheet link that cannot be read says why", async ({ page, app }) => {
  await page.goto("./#sheet&v=1&d=cut-short");
  await expect(app.calculator.getByRole("alert")).toContainText("damaged");
  await page.goto(`./#sheet&v=1&d=${deflateRawSync(Buffer.alloc(50_000_000, " ")).toString("base64url")}`);
  await expect(app.calculator.getByRole("alert")).toContainText("at most 1 MB");
});

import { test as base, expect } from "@playwright/test";
import { startServer } from "../command";
import links from "../fixtures/links.json" with { type: "json" };
import { startFirefox } from "./firefox";
import { keys, Page } from "./page";
import { startWebKit } from "./webkit";
import { Workspace } from "./workspace";

const test = base.extend<{ address: string; workspace: Workspace }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  address: async ({}, use) => {
    const server = await startServer();
    await use(server.address);
    await server.stop();
  },
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  workspace: async ({}, use, outcome) => {
    const workspace = new Workspace();
    await use(workspace);
    await workspace.remove();
    if (outcome.status !== "passed") console.error(`The browser's output:\n${workspace.output}`);
  },
});

const field = '[aria-label="Expression"]';
const answer = '[role="status"]';
const entries = '[aria-label="History"] > li';

for (const [browser, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`the main flow works in ${browser}`, async ({ address, workspace }) => {
    const page = new Page(await start(workspace));
    const expectTexts = (selector: string) => expect.poll(() => page.texts(selector), { intervals: [100] });

    await test.step("a typed line is answered", async () => {
      await page.open(address);
      await page.type(field, "1 mi to m");
      await expectTexts(answer).toEqual(["1,609.344 m"]);
    });

    await test.step("a name and the history outlast a reload", async () => {
      await page.type(field, `width = 3 m${keys.enter}`);
      await expectTexts(entries).toHaveLength(1);
      await page.reload();
      await expectTexts(entries).toEqual([expect.stringContaining("width = 3 m")]);
      await page.type(field, "width * 2");
      await expectTexts(answer).toEqual(["6 m"]);
    });

    await test.step("a copied link opens", async () => {
      await page.click("button", /^(Link|Share)$/);
      await expectTexts("[aria-live]").toContainEqual(expect.stringContaining("Link copied"));
      await page.type(field, "");
      await page.press(`${keys.control}v`);
      await expectTexts(field).toEqual([expect.stringContaining(`${address}#q=width`)]);
      const [link = ""] = await page.texts(field);
      await page.open(link);
      await expectTexts(answer).toEqual(["6 m"]);
    });

    await test.step("a date is worked out", async () => {
      await page.type(field, `2027-03-08 14:30 UTC + 1 h${keys.enter}`);
      await expectTexts(entries).toEqual([expect.stringContaining("Mar 8, 2027, 3:30 PM UTC"), expect.anything()]);
    });

    await test.step("a phrase, which loads late, is answered", async () => {
      await page.type(field, "30 is what % of 120");
      await expectTexts(answer).toEqual(["25%"]);
      await page.type(field, `1984 to roman${keys.enter}`);
      await expectTexts(entries).toEqual([expect.stringContaining("MCMLXXXIV"), expect.anything(), expect.anything()]);
    });

    await test.step("a search narrows the history", async () => {
      await page.click("button", /^Search history$/);
      await page.type('[type="search"]', "width");
      await expectTexts(entries).toEqual([expect.stringContaining("width = 3 m")]);
    });

    await test.step("a released link opens", async () => {
      const released = links.find(({ name }) => name === "version 1");
      await page.open(`${address}${released?.link}`);
      await expectTexts(answer).toEqual([released?.answer]);
    });

    await test.step("the example sheet shows its answers", async () => {
      await page.click("button", /^Sheets$/);
      await page.click("button", /^Beam check/);
      await expectTexts("span").toEqual(expect.arrayContaining(["20.175 kN/m", "172.7 kN·m"]));
      await page.click("button", /Report$/);
      await expectTexts(".verdict").toEqual(["✓ Passes", "✓ Passes", "✓ Passes"]);
    });
  });
}

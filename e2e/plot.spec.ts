import { readFile } from "node:fs/promises";
import type { Locator } from "@playwright/test";
import { expect, test } from "./app";
import versionOne from "./fixtures/storage-v1.json" with { type: "json" };
import { Sheets } from "./sheets";

const chartIn = (place: Locator) => place.getByRole("img", { name: /^Plot of/ });

/** The text under a pointer at the middle of the chart. */
async function pointAtMiddle(place: Locator): Promise<Locator> {
  await chartIn(place).hover();
  return place.locator("figcaption");
}

test("a plot is drawn in the history, with units on both axes and values under the pointer", async ({ app }) => {
  await app.enter("plot(t => 3 m/s * t, 0..4 s)");
  await app.reload();
  const entry = app.entries.first();
  await expect(chartIn(entry)).toHaveAccessibleName(/\(m\) against t \(s\), from 0 s to 4 s/);
  // While the page is still loading, the chart can move from under the pointer.
  await expect(async () => {
    const caption = await pointAtMiddle(entry);
    await expect(caption).toContainText("→", { timeout: 2000 });
    const [, time, distance] = /([\d.]+)\ss → ([\d.]+)\sm/.exec(await caption.innerText()) ?? [];
    expect(Number(time)).toBeCloseTo(2, 0);
    expect(Number(distance)).toBeCloseTo(3 * Number(time), 2);
  }).toPass({ timeout: 10_000 });
});

test("where the function has no value there is a gap, in a sheet too", async ({ app }) => {
  const sheets = new Sheets(app);
  await sheets.create("Gap", "plot(x => if abs(x) < 0.2 then 1/0 else x, -1..1)");
  await expect(await pointAtMiddle(app.panel)).toContainText("no value");
  await expect(app.panel.locator("figcaption")).toBeInViewport();
});

test("points are read, copied and saved as a picture @phone", async ({ app, page, hasTouch }) => {
  await app.field.fill("plot([1, 2, 3] s, [2, 4 ± 0.5, 6] m)");
  await (hasTouch ? chartIn(app.calculator).tap() : chartIn(app.calculator).hover());
  await expect(app.calculator.locator("figcaption")).toHaveText(/^2\ss → \(4\.00 ± 0\.50\)\sm$/);
  expect(await app.copy("Copy data")).toBe(
    "time (s)\tlength (m)\tuncertainty of length (m)\n1\t2\t0\n2\t4\t0.5\n3\t6\t0",
  );
  const [download] = await Promise.all([page.waitForEvent("download"), app.button("Save picture").click()]);
  const pixels = await page.evaluate(
    async (base64) => {
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      const picture = await createImageBitmap(new Blob([bytes]));
      const pen = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
      pen?.drawImage(picture, 0, 0);
      return [...new Set(new Uint32Array(pen?.getImageData(0, 0, picture.width, picture.height).data.buffer ?? []))];
    },
    await readFile(await download.path(), "base64"),
  );
  expect(download.suggestedFilename()).toMatch(/\.png$/);
  expect(pixels.length).toBeGreaterThan(20);
  expect(pixels.filter((pixel) => pixel >>> 24 !== 255)).toEqual([]);
});

test("at 320 px no label is cut off or meets another, and the legend is stored", async ({ app, page }) => {
  await page.setViewportSize({ width: 320, height: 720 });
  const name = "distance_from_the_left_hand_edge_of_the_bench";
  await app.enter(`plot(${name} => -1234567 kg * ${name}, x => -1234567 kg * x - 1 t, 1000000.001..1000000.002)`);
  await app.reload();
  const chart = chartIn(app.entries.first());
  await expect(chart).toContainText("− 1 t");
  expect((await chart.textContent())?.split(name)).toHaveLength(3);
  const faults = await chart.evaluate((svg) => {
    const frame = svg.getBoundingClientRect();
    const boxes = [...svg.querySelectorAll("text")].map((text) => ({ text, box: text.getBoundingClientRect() }));
    const meet = (a: DOMRect, b: DOMRect) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const isOutside = (box: DOMRect) =>
      Math.max(frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom) > 1.5;
    return boxes
      .filter(({ box }) => isOutside(box) || boxes.some((other) => other.box !== box && meet(box, other.box)))
      .map(({ text }) => text.textContent);
  });
  expect(faults).toEqual([]);
});

test("a stored plot without series is one line", async ({ newReader }) => {
  const app = await newReader();
  const ticks = [0, 2].map((value) => ({ value, text: String(value) }));
  const axis = { name: "t", unit: "s", values: [0, 1, 2], texts: ["0 s", "1 s", "2 s"], ticks };
  const [entry] = versionOne.history;
  await app.seed(1, {
    ...versionOne,
    history: [{ ...entry, answer: { ...entry?.answer, plot: { x: axis, y: axis } } }],
  });
  await expect(await pointAtMiddle(app.entries.first())).toHaveText("1 s → 1 s");
});

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { contentPolicy } from "../app/model/contentPolicy";
import { answerOf, runCases, spaced } from "./cases";

test.each(["language.md", "reading.md", "numbers.md", "mathematics.md", "phrases.md", "sheets.md"])(
  "the examples of docs/%s",
  (name) => {
    const page = readFileSync(new URL(`../docs/${name}`, import.meta.url), "utf8");
    const blocks = [...page.matchAll(/^```cases\n(.*?)^```/gms)].map((match) => match[1]);
    expect(runCases(blocks.join("\n"))).toBeGreaterThan(blocks.length);
  },
);

test("the examples of the README", () => {
  const page = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const rows = [...page.matchAll(/^\| `(\d.*)` \| (.*) \|$/gm)];
  expect(rows.length).toBeGreaterThan(0);
  for (const [, input, answer] of rows) expect(spaced(answerOf(input).text)).toBe(answer);
});

test("the README gives the policy that the command sends", () => {
  expect(readFileSync(new URL("../README.md", import.meta.url), "utf8")).toContain(`Policy: ${contentPolicy}\n`);
});

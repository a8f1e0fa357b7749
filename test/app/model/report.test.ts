import { expect, test } from "vitest";
import { examples } from "../../../app/features/sheets/examples";
import { documentOf } from "../../../app/model/report/document";
import { writeHtml } from "../../../app/model/report/html";
import { writeReportMarkdown } from "../../../app/model/report/markdown";
import { element } from "../../../app/model/report/markup";
import { titleOf } from "../../../app/model/sheet";
import { createCalculator } from "../../../core/index";

function documentFor(text: string, name = "") {
  const sheet = createCalculator().createSheet();
  sheet.run(text);
  return documentOf(sheet.report(), { name, text }, "1 May 2026", () => element("svg", { "aria-label": "A plot" }));
}

test.each([
  ["", "# Beam\n## Loads", "Beam"],
  ["", "1 + 1\n# a comment\n### Loads \n## Later", "Loads"],
  ["", "#no heading\n##\n5", "Untitled"],
  ["Mine", "# Beam", "Mine"],
])("a sheet named %j with the text %j goes by %j", (name, text, title) => expect(titleOf({ name, text })).toBe(title));

test("the head of a report never says that all is well beside an error or a failed check", () => {
  const findings = (text: string) => documentFor(text).findings.map(({ text }) => text);
  expect(findings("1 < 2\n2 < 3")).toEqual(["All 2 checks pass."]);
  expect(findings("1 < 2\n3 < 2\n350 F")).toEqual(["1 of 2 checks fails.", "1 line has a warning."]);
  expect(findings("1 < 2\n3 m < 2 s")).toEqual(["1 line has an error."]);
});

test("Markdown has the formulas in LaTeX, the assumptions as footnotes, and the warnings in place", () => {
  const markdown = writeReportMarkdown(
    documentFor("# Mix\nsigma_y = 2 cups flour to g\nFlour: 1 cup flour to g\n350 F"),
  );
  expect(markdown).toMatch(/^# Mix\n\n1 May 2026\n/);
  expect(markdown).toContain("$$\n\\sigma_{y} = 2\\,\\mathrm{cups}");
  expect(markdown).toContain("Flour[^1]:");
  expect(markdown.match(/^\[\^\d\]: .*flour/gm)).toHaveLength(1);
  expect(markdown).toMatch(/^> \*\*Warning\*\* on line 4/m);
});

test("the user's text stays text", () => {
  const words = String.raw`</style><script>alert</script> [a](http://b.example) \input{x} $$ *y*`;
  const lines = [
    `# ${words}`,
    `# ${words}`,
    `s = "${words.replace("\\", "\\\\")}" // ${words}`,
    "| a | b |",
    `| 1 | ${words} |`,
    words,
  ];
  const report = documentFor(lines.join("\n"));
  const html = writeHtml(report, "");
  expect(html.match(/<\/?(script|style)/g)).toEqual(["<style", "</style"]);
  expect(html.match(/&#60;script&#62;alert/g)?.length).toBeGreaterThan(5);
  const markdown = writeReportMarkdown(report);
  expect(markdown.replace(/\\./g, "")).not.toMatch(/<|\]\(|http:\/|\*y\*/);
  expect(markdown).not.toMatch(/(?<!\\)\\input/);
  expect(markdown.match(/(?<!\\)\$\$/g)).toHaveLength(2);
});

test.each(examples)("the starting sheet $name has no error, warning or failed check", ({ text }) => {
  const { findings, blocks, footnotes } = documentFor(text);
  expect(findings.filter(({ isBad }) => isBad)).toEqual([]);
  expect([...footnotes.keys()].filter((note) => !/density|scatter/.test(note))).toEqual([]);
  expect(blocks.filter(({ type }) => type === "calculations").length).toBeGreaterThan(7);
});

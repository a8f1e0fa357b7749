import { expect, test } from "vitest";
import { open } from "./open";

const read = (text: string) => open({ "a.md": text }).text;

test.each([
  ["# Trip\n# Day 1\n### Noon", "# Trip\n## Day 1\n### Noon"],
  ["Trip\n====\n\n**Day 1**\n---\n5 km", "## Trip\n\n\n## Day 1\n\n5 km"],
  ["4 km\n5 km\n---\n\na = 5\n---", "4 km\n5 km\n// ---\n\na = 5\n// ---"],
  ["---\ndays: 3\n---\n# Trip", "// ---\n// days: 3\n// ---\n## Trip"],
  ["---\n5 km\n6 km\n---", "// ---\n5 km\n6 km\n// ---"],
  ["````calc\n# note\n- 5\n```\n````\n- 5", "// ````calc\n# note\n- 5\n```\n// ````\n• 5"],
  ["<!-- a\n5 km\n```\nb --> 6 km\n# c", "// <!-- a\n// 5 km\n// ```\n 6 km  # b\n## c"],
  ["2 <!-- two -->+ 3\n<!-- never closed\n5", "2 + 3  # two\n<!-- never closed\n5"],
  ["- 250 g\n  * $5\n+ (1 + 2)\n2. 5 m\n- -3", "• 250 g\n  • $5\n• (1 + 2)\n• 5 m\n• -3"],
  ["- [ ] 2 kg\n- [x] Milk: $3", "• 2 kg\n- Milk: $3  # done"],
  ["> 5 km", "// > 5 km"],
  ["a | b\n--|--\n5 | **3**\n\n5 | 3", "| a | b |\n| --|-- |\n| 5 | 3 |\n\n5 | 3"],
  ["**Rent:** $500\n- *Rent*: **$500**\nRent __$500__", "Rent: $500\n- Rent: $500\nRent $500"],
  ["`2 * 3`\n**2 * 3**\n**`2**3`**\n- `5 m`\n`- 5`", "2 * 3\n2 * 3\n2**3\n• 5 m\n- 5"],
  ["**x_1** = `a * b * c`\n2 \\* \\$3", "x_1 = a * b * c\n2 * $3"],
])("%j becomes %j", (markdown, sheet) => {
  expect(read(markdown)).toBe(sheet);
});

test.each([
  "a * b * c",
  "a*b*c",
  "a *b* c",
  "2**3",
  "2 ** 3 ** 2",
  "y = 2**3 + 4**2",
  "x_1 + x_2",
  "-5 m",
  "*2",
  "- Ferry: 45 km",
  '"a: *b* c"',
  "#tag",
  "| a | b |\n|---|---|\n| 1 | 2 |",
])("%j stays as it is", (text) => {
  expect(open({ "a.md": text })).toMatchObject({ text, notes: [] });
});

test("a bullet that could be a sign gets a note, and is one only in Markdown", () => {
  expect(open({ "a.MARKDOWN": "10\n- 5" }).notes).toEqual([expect.stringContaining("read as a bullet")]);
  expect(open({ "a.txt": "10\n- 5\n# note" })).toMatchObject({ text: "10\n- 5\n# note", notes: [] });
});

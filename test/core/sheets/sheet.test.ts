import fc from "fast-check";
import { expect, test } from "vitest";
import { createCalculator, type SheetLine } from "../../../core/index";
import { holds } from "../../property";

const newSheet = () => createCalculator({ seed: 1 }).createSheet();
const shown = (line: SheetLine) =>
  line.type !== "statement" ? line.type : line.result.ok ? line.result.text : line.result.error.code;

test("a bad line spoils only the lines that depend on it", () => {
  const lines = newSheet().run("## Room\nw = 3 m\nh = 2 m +\n\n# so far\nw * 2\nw * h");
  // Without its own h, the last line must not fall back on the hour.
  expect(lines.map(shown)).toEqual(["heading", "3 m", "syntax", "blank", "comment", "6 m", "unknown-name"]);
});

test("an edit computes only the lines that read what changed", () => {
  const sheet = newSheet();
  const before = sheet.run("p = 1\nq = 2\np + 1\nq + 1");
  const after = sheet.run("p = 5\nq = 2\np + 1\nq + 1");
  expect(after.map(shown)).toEqual(["5", "2", "6", "3"]);
  expect(after.map((line, index) => line === before[index])).toEqual([false, true, false, true]);
});

test("after any edits, a sheet gives what a new sheet gives", () => {
  const line = fc.constantFrom(
    ...["p = 1", "p = 2 m", "p = p + p", "q = p * 3", "q =", "m = 5", "2 m", "m * q", "ans + ans", "ans", "", "# note"],
    ...["f(t) = t * p", "f(t) = g(t)", "g(t) = q t", "f(2)", "unit rod (rd) = 2 m with prefixes", "unit rod", "3 rods"],
    ...["1 krd to m", "u = 1 ± 0.1", "v = u", "u - v", "random(1000)", "randomSeed(2)", 'eval("q")'],
    ...[
      "p = 7; q = p + 1",
      "q = 4; 1 m + 1 s",
      "* 2",
      "eggs = 3",
      "2 eggs",
      "2 eggz",
      "tip = 2",
      "$9 + 5% tip",
      "// so",
    ],
  );
  const edits = fc.array(fc.tuple(fc.nat(12), fc.nat(1), fc.array(line, { maxLength: 2 })), {
    maxLength: 25,
    size: "max",
  });
  holds(
    fc.property(edits, (steps) => {
      const sheet = newSheet();
      const lines: string[] = [];
      for (const [at, removed, inserted] of steps) {
        lines.splice(at, removed, ...inserted);
        sheet.run(lines.join("\n"));
      }
      expect(sheet.run(lines.join("\n")).map(shown)).toEqual(newSheet().run(lines.join("\n")).map(shown));
    }),
    100,
  );
});

test("completion knows the names above a line, and their dimensions", () => {
  const sheet = newSheet();
  sheet.run("wall = 3 kg\n\nwallpaper = 2 m");
  const offered = (input: string) => sheet.complete(input, input.length, 1).items.map(({ insert }) => insert);
  expect(offered("wall")).toEqual(["wall"]);
  expect(offered("wall to ")).toContain("lb");
  expect(offered("wall to ")).not.toContain("ft");
});

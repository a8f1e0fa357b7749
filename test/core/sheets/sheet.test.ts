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
    ...[
      "total",
      "average",
      "prev * 2",
      "line 2",
      "k = sum",
      "k([1])",
      "Rent $5",
      "- 5",
      "- Tea: 3",
      "* 4",
      "2. p",
      "1. q",
    ],
    ...[
      "car hire = 4",
      "Car hire * p",
      "p cost = 2 m",
      "p cost",
      "| p | big q (m) |",
      "| 1 | 2 |",
      "big q",
      "Big q = 5",
      "| r (rd) | s |",
      "Some words",
      "## Part",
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
      const said = (line: SheetLine) => [shown(line), line.type === "statement" && line.result.ok && line.result.notes];
      expect(sheet.run(lines.join("\n")).map(said)).toEqual(newSheet().run(lines.join("\n")).map(said));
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

test("a total and a table are computed again only when their lines change", () => {
  const sheet = newSheet();
  const text = "1\n2\ntotal\n\n| a | b |\n| 1 | 2 |\nsum(a)\n";
  const [before, after] = [sheet.run(`${text}3`), sheet.run(`${text}4`)];
  expect(after.map((line, index) => line === before[index])).toEqual([...Array(7).fill(true), false]);
});

test("colours show what was really read", () => {
  const sheet = newSheet();
  const lines = ["h = 3 m", "Wall 2 h + 1 m", "2 h to min", "top rail = h + prev / 1 min * 1 m // why"];
  sheet.run(lines.join("\n"));
  const words = sheet
    .highlight(1, 4)
    .map((highlights, index) =>
      highlights.flatMap(({ span, tag }) =>
        /number|operator/.test(tag) ? [] : `${lines[index + 1].slice(...span)}:${tag}`,
      ),
    );
  expect(words).toEqual([
    ["Wall:label", "h:variable", "m:unit"],
    ["h:unit", "to:keyword", "min:unit"],
    ["top rail:variable", "h:variable", "prev:reference", "min:unit", "m:unit", "// why:comment"],
  ]);
});

test("any line has its working and its budget, and any lines their total", () => {
  const sheet = newSheet();
  sheet.run("first side = (3 ± 0.3) m\nOther: (4 ± 0.4) m\ntotal\n\n5 m");
  const total = sheet.explain(2, ["budget"]);
  expect(total?.ok && total.budget?.map(({ share }) => share.toFixed(2))).toEqual(["0.64", "0.36"]);
  expect(total?.ok && total.budget?.[1].label).toBe("first side");
  expect(sheet.explain(3, ["steps"])).toBeUndefined();
  expect(sheet.total(0, 5)).toMatchObject({ value: 12, uncertainty: 0.5 });
  expect(sheet.total(3, 5)).toBeUndefined();
});

test("a calculator gets a sheet's lines without labels, and none that would mean something else", () => {
  const sheet = newSheet();
  sheet.run(
    "Tea: $2\ncar hire = $3\nall = total\n| t (s) | u |\n| 1 | 2 ± 1 |\n| 2 | 3 |\nv = 6 m / t\n1 +\n\n1/3\nthird = prev\nthird * 3",
  );
  expect(sheet.statements()).toEqual({
    inputs: ["$2", "car_hire = $3", "all = ($5.00)", "1/3"],
    failed: 1,
    leftOut: 4,
    outdated: ["t", "u", "v", "third", "ans"],
  });
});

test("table() gives columns to read, and data in which no text is a formula", () => {
  const result = createCalculator({ locale: "de-DE" }).evaluate('table({t: [1,5; 3] s; who: ["=1+1"; "a\\tb"]})');
  expect(result.ok && result.table).toEqual({
    columns: [
      { name: "t", unit: "s", texts: ["1,5", "3"], isNumeric: true },
      { name: "who", unit: "", texts: ["=1+1", "a\tb"], isNumeric: false },
    ],
    data: "t (s)\twho\n1,5\t'=1+1\n3\ta b",
  });
});

test("no line makes a sheet throw, and every colour and fault lies within its line", () => {
  const piece = fc.constantFrom(
    ...[
      "Hotel",
      "for the",
      "each",
      "car hire",
      "p",
      "total",
      "prev",
      "line 1",
      "sum",
      "table",
      "plot",
      "sqrt",
      "to",
      "m",
      "kg",
    ],
    ...[
      "$5",
      "12",
      "1.5",
      "3 m",
      "20%",
      "[1, 2]",
      '"a"',
      "(",
      ")",
      ":",
      "=",
      "-",
      "*",
      "/",
      "^",
      "<",
      "|",
      ";",
      "//",
      "#",
      "±",
      "🍕",
    ],
  );
  const lines = fc.array(
    fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(" ")),
    { maxLength: 4 },
  );
  holds(
    fc.property(lines, (typed) => {
      const texts = ["p = 2 m", "car hire = $3", ...typed];
      const sheet = newSheet();
      const results = sheet.run(texts.join("\n")).map((line) => (line.type === "statement" ? line.result : undefined));
      const colours = sheet.highlight(0, texts.length);
      for (const [index, result] of results.entries()) {
        const remarks = !result ? [] : result.ok ? result.notes : [result.error];
        for (const { span: [from, to] = [0, 0] } of [...remarks, ...colours[index]])
          expect([0, from, to, texts[index].length]).toEqual([0, from, to, texts[index].length].sort((a, b) => a - b));
        expect(JSON.stringify([result, sheet.explain(index, ["steps"])?.ok])).not.toMatch(/has a fault|ǂ/);
      }
      expect(sheet.report().blocks.length).toBeGreaterThanOrEqual(results.filter(Boolean).length);
      expect(sheet.statements().inputs.slice(0, 2)).toEqual(["p = 2 m", "car_hire = $3"]);
    }),
    60,
  );
});

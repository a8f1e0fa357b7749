import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { open, resultsOf } from "./open";

const header = "[version]\nformat: 0.1.0\nunit_frame: frame.ut\n";

function answers(...[sheet, ...added]: Parameters<typeof resultsOf>): string[] {
  return resultsOf(sheet, ...added).map((result) => (result.ok ? result.plain : "error"));
}

test.each([
  ["50 u(s)", "0.00005 s"],
  ["2 m(m^2)", "0.002 m^2"],
  ["3 k(m^-1)", "3000 m^-1"],
  ["28.96 m(kg/mol)", "0.02896 kg/mol"],
  ["1.5e-3 M(V/m)", "1500 V/m"],
  ["6 (kg/m*s)", "6 kg*s*m^-1"],
  ["-4 (1/s)", "-4 Hz"],
  ["7 k(∅)", "7000"],
  ["1.500", "3/2"],
  ["[1,200] m(m)", "[0.001 m, 0.2 m]"],
  ["[2, 3] k(A), (T)", "[2000 A, 3 T]"],
  ["[\n  [1, 2], # first\n  [3, 4],\n] (K), m(s)", "[[1 K, 0.002 s], [3 K, 0.004 s]]"],
  ["True", "true"],
  ["50u(s)", "0.00005 s"],
  ["2e3k(m)", "2000000 m"],
  ["2E(m)", "2e18 m"],
  ["1_000.000_5 (m)", "1000.0005 m"],
  ["3-4j k(V)", "(3000 - 4000i) V"],
  ["-1e-3+2e+1j(A)", "(-0.001 + 20i) A"],
  ["[2j, 1] m(A)", "[0.002i A, 0.001 A]"],
  ["6 (kg/m x s)", "6 kg*s*m^-1"],
  ["6 (kgxm^2xs^-2)", "6 J"],
  ["6 (lx∙s)", "6 lx*s"],
  ["2 m(kg)", "2 g"],
  ["5 (m); a note", "5 m"],
  ["\n[[1, 2], ; first\n\n[3, 4]] (m)", "[[1 m, 2 m], [3 m, 4 m]]"],
  ["[\n[1],\n[2]\n] (m)", "[[1 m], [2 m]]"],
])("the value %j is %s", (value, expected) => {
  const [, comparison] = answers(open({ "a.uiv": `[part]\nsize: ${value}` }), `part_size == ${expected}`);
  expect(comparison?.replace(/true|[[\], ]/g, "")).toBe("");
});

test.each([
  ['"a # b: [c"', '"a # b: [c"'],
  [`'say "no"'`, String.raw`"say \"no\""`],
  [String.raw`"C:\new"`, String.raw`"C:\\new"`],
  ["hard copper", '"hard copper"'],
  ['"a ; b"', '"a ; b"'],
  ["see [1", '"see [1"'],
  ["10.2.1-beta", '"10.2.1-beta"'],
  ["2026-02-30", '"2026-02-30"'],
  ["../data/b.csv", '"../data/b.csv"'],
])("the string %s stays text", (value, expected) => {
  expect(answers(open({ "a.uiv": `label: ${value}` }))).toEqual([expected]);
});

test("keys collide neither with each other nor with built-in names", () => {
  const sheet = open({
    "a.uiv": "m: 1\nto: 2\nm2: 3\n[rod.end]\ncap: 4\n[rod]\nend_cap: 5\nend cap: 6\n[k]\nB: 7\n[2nd]\nx: 8",
  });
  const names = resultsOf(sheet).map((result) => result.ok && result.defines?.name);
  expect(names).toEqual([
    "m_value",
    "to_value",
    "m2_value",
    "rod_end_cap",
    "rod_end_cap_value",
    "rod_end_cap_value_2",
    "k_B_value",
    "_2nd_x",
  ]);
  expect(sheet.notes).toHaveLength(6);
  expect(answers(sheet, "2 * m to cm").at(-1)).toBe("200 cm");
});

test("a file's units apply to its values, and change no built-in one", () => {
  const sheet = open({
    "a.uiv": `${header}[part]\nforce: 2 (N)\nodd: 3 (W)\nflux: 4 (W_m)`,
    "FRAME.UT": "[units]\nN: kg*m*s^-2\nW: kg*m^3*s^-3\nW_m: W/m",
  });
  expect(sheet.notes).toEqual([expect.stringContaining("W = 1 kg·m³/s³ contradicts the built-in W")]);
  const checks = ["part_force == 2 N", "part_odd == 3 W*m", "part_flux == 4 W", "1 W == 1 J/s"];
  expect(answers(sheet, ...checks).slice(-4)).toEqual(["true", "true", "true", "true"]);
});

test("without its unit file, a symbol that is not SI has no value", () => {
  const sheet = open({ "a.uiv": `${header}[part]\nsupply: 5 (V)\nheat: 385 (c)\nspan: 2 (t)` });
  expect(answers(sheet)).toEqual(["5 V", "error", "error"]);
  expect(sheet.notes).toEqual([expect.stringContaining("frame.ut was not found"), expect.stringContaining("c, t")]);
});

test.each([
  ["size 5", "expected “key: value”"],
  ["size: 1,5 (m)", "expected a number with a decimal point"],
  ["size: 5 m", "expected a number with a decimal point and a unit"],
  ["size:", "this key has no value"],
  ["size: 1;5", "expected a number"],
  ["size: 1__0", "expected a number"],
  ["size: 5m", "expected a number"],
  ["size: [[1, 2],\n[3, 4] (m)", "this list has no closing bracket"],
  ["size: 5 x(m)", "“x” is not a prefix"],
  ["size: 5 (m + s)", "“m + s” is not a unit"],
  ["size: [1, 2", "this list has no closing bracket"],
  ["size: [1 2]", "the items of a list need commas"],
  ["size: [[1, 2, 3]] (m), (s)", "a row has 3 values for 2 units"],
  [`size: ${"[".repeat(21)}${"]".repeat(21)}`, "lists nest at most 20 deep"],
  [`size: ${"1".repeat(10_000)}`, "a line holds at most 10,000 characters"],
])("a bad line spoils only itself, and keeps its text: %#", (line, reason) => {
  const sheet = open({ "a.uiv": `[part]\n${line}\nnext: 2 (m)\n[other]\nlast: 3` });
  expect(sheet.notes).toEqual([expect.stringContaining(`a.uiv, line 2: ${reason}`)]);
  for (const text of line.split("\n")) expect(sheet.text).toContain(`\n# ${text}\n`);
  expect(answers(sheet, "2 part_size", "part_next * other_last")).toEqual(["error", "2 m", "3", "error", "6 m"]);
});

test("a broken heading or a stray row gives no key another section", () => {
  const sheet = open({ "a.uiv": "[a]\nx: 1\n[3, 4]\ny: 2\n[b\nz: 3" });
  expect(answers(sheet, "a_x + a_y + b_z")).toEqual(["1", "error", "2", "error", "3", "6"]);
});

test.each(["W: kg + m", "W kg*m^3", "W = kg*m^3"])("the bad unit %j does not become the built-in one", (line) => {
  const sheet = open({ "a.uiv": `${header}[part]\nload: 2 k(W)\ngap: 1 (m)`, "frame.ut": `[units]\n${line}` });
  expect(answers(sheet)).toEqual(["error", "error", "1 m"]);
  expect(sheet.notes).toEqual([expect.stringContaining("frame.ut, line 2: ")]);
});

test("a name made of units goes by its parts, with a note if it contradicts them", () => {
  const sheet = open({ "a.uiv": `${header}[part]\nspeed: 2 (m/s)`, "frame.ut": "m/s: m*s^-2" });
  expect(answers(sheet)).toEqual(["2 m/s"]);
  expect(sheet.notes).toEqual([expect.stringContaining("m/s = 1 m/s^2 is not what its parts give")]);
});

test("a symbol that the unit file lacks gets a warning, unless it is a base unit", () => {
  const values = "[part]\na: 1 (t)\nb: 1 (Hz*kg)\nc: 1 (N)";
  const sheet = open({ "a.uiv": header + values, "frame.ut": "N: kg*m*s^-2" });
  expect(sheet.warnings).toEqual([expect.stringContaining("frame.ut does not define t, Hz,")]);
  expect(open({ "a.uiv": values }).warnings).toEqual([expect.stringContaining("No .ut file defines t, Hz, N,")]);
});

test("a file that names no unit file takes the only one", () => {
  const values = "[part]\nsize: 2 (q)";
  const sheet = open({ "b.ut": "q: m^2", "a.uiv": values });
  expect(answers(sheet, "part_size to m^2").at(-1)).toBe("2 m^2");
  expect(sheet.notes).toContain("a.uiv names no .ut file, so b.ut was used.");
  expect(answers(open({ "a.uiv": values, "b.ut": "q: m", "c.ut": "q: s" }))).toEqual(["error"]);
  expect(answers(open({ "a.uiv": header + values, "b.ut": "q: m" }))).toEqual(["error"]);
});

test("another version of the format is refused", () => {
  expect(() => open({ "a.uiv": "[version]\nformat: 2.0.0" })).toThrow("a.uiv, line 2: only format 0.1");
});

test("a code page that was guessed is noted beside the line that it may have spoiled", () => {
  const { notes } = open({ "A.UIV": Buffer.from("size: 1 (\xa6\xb8)", "latin1") });
  expect(notes.join(" ")).toMatch(/Windows-1252.*is not a unit/);
});

const forms = "test/app/model/files/forms";

test.each(readdirSync(forms))("the form %s opens", (form) => {
  const read = (name: string) => readFileSync(`${forms}/${form}/${name}`, "utf8");
  const results = resultsOf(open({ "values.uiv": read("values.uiv"), "units.ut": read("units.ut") }));
  const output = results.map((result) => (result.ok ? `= ${result.text}` : "")).join("\n");
  expect(output).toMatch(new RegExp(read("expected").trim(), "m"));
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { createCalculator, type Formula, type Options } from "../../../core/index";
import { expectClose } from "../../cases";
import { holds } from "../../property";

function reportOf(text: string, digits?: number, options?: Options) {
  const sheet = createCalculator(options).createSheet();
  sheet.run(text);
  return sheet.report({ digits });
}

function lastOf(text: string, digits?: number, options?: Options) {
  const block = reportOf(text, digits, options).blocks.at(-1);
  if (block?.type !== "calculations") throw new Error(JSON.stringify(block));
  return block.calculations[0];
}

/** On one line, with braces for what stands above, below or under a root. */
function flat(formula: Formula): string {
  if (formula.type === "space") return " ";
  if (formula.type === "row") return formula.items.map(flat).join("");
  if (formula.type === "fraction") return `{${flat(formula.above)}}/{${flat(formula.below)}}`;
  if (formula.type === "root") return `√{${flat(formula.inner)}}`;
  if (formula.type === "brackets") return formula.open + flat(formula.inner) + formula.close;
  if (formula.type !== "script") return formula.type === "operator" ? ` ${formula.text} ` : formula.text;
  const { base, lower, upper } = formula;
  return flat(base) + (lower ? `_${flat(lower)}` : "") + (upper ? `^{${flat(upper)}}` : "");
}

const stagesOf = (text: string, digits?: number) => lastOf(text, digits).stages.map(flat).join(" | ");

test.each([
  [
    "w = 20.175 kN/m\nL = 6 m\nM_Ed = w * L^2 / 8 to kN*m",
    "M_Ed | {w L^{2}}/{8} | {20.175 kN/m × (6 m)^{2}}/{8} | 90.79 kN·m",
  ],
  ["gamma_M0 = 1.00", "γ_M0 | 1.00"],
  ["I = 83.56e6 mm^4", "I | 83.56 × 10^{6} mm^{4}"],
  ["T = -5 °C", "T | −5 °C"],
  ["x1 = -3\n-x1^2 - (x1 + 1)", "−x_1^{2} − (x_1 + 1) | −(−3)^{2} − (−3 + 1) | −7"],
  ["A = 2 m^2\nsqrt(A)", "√{A} | √{2 m^{2}} | 1.414 m"],
  ["h = 4 m\n2 * h", "2 × h | 2 × 4 m | 8 m"],
  ["n = 3\nn * (7 mod 4)", "n (7 mod 4) | 3 × (7 mod 4) | 9"],
  ["u = 5 ± 0.1\nu + 1", "u + 1 | (5 ± 0.1) + 1 | 6.00 ± 0.10"],
  ["x = 3\nx = x + 1", "x | earlier x + 1 | 3 + 1 | 4"],
  ["2 m\n3 m\ntotal", "sum of lines 1–2 | 5 m"],
  ["car hire = $210\ncar hire / 4", "{car hire}/{4} | {$210.00}/{4} | $52.50"],
  ["1224 / 3.0003", "{1,224}/{3.0003} | 408.0"],
  // With cents alone a checker would get $104.
  ["each = $1/8\neach * 800", "each × 800 | 0.125 USD × 800 | $100.00"],
])("%j is typeset", (text, stages) => expect(stagesOf(text)).toBe(stages));

test.each([
  ["d = 4 mm\nd <= 6 m / 360", true, "4 mm ≤ 16.67 mm"],
  ["s = 0.3 GPa\ns < 235 N/mm^2", false, "300 N/mm^{2} < 235 N/mm^{2}"],
  ["a = 1 m + 0.01 mm\na <= 1 m", false, "1.00001 m ≤ 1 m"],
  ["p = $10/3\np <= $3.33", false, "3.333 USD ≤ $3.33"],
  ["s = [100, 300] MPa\ns <= 235 MPa", false, "[ 100 MPa , 300 MPa ]  ≤ 235 MPa"],
])("%j is a check", (text, passes, sides) => {
  const check = lastOf(text);
  expect([check.passes, flat(check.stages.at(-1) as Formula).trim()]).toEqual([passes, sides]);
});

test("digits are those asked for, in the reader's locale", () => {
  expect(stagesOf("2 / 3", 2)).toBe("{2}/{3} | 0.67");
  expect(stagesOf("2 / 3", 8)).toBe("{2}/{3} | 0.66666667");
  expect(lastOf("2,5 m / 3", 3, { locale: "de-DE" }).latex).toBe(
    String.raw`\frac{2{,}5\,\mathrm{m}}{3} = 0{,}833\,\mathrm{m}`,
  );
  expect(() => reportOf("1", 0)).toThrow(RangeError);
});

test("every line has its place: words, errors, warnings, tables and plots", () => {
  const text =
    "# Rig\nSome words\n\n- Load: 5 kg for the lid // weighed\n1 +\n350 F\n| t (s) | x |\n| 1.0 | 2 |\n| 2.0 | 3 |\nplot(t, x)";
  expect(reportOf(text).blocks).toMatchObject([
    { type: "heading", level: 1, text: "Rig" },
    { type: "prose", text: "Some words" },
    { line: 3, isApart: true, label: "Load", comment: "for the lid; weighed", calculations: [{ isInput: true }] },
    { type: "error", text: "1 +" },
    { notes: [{ level: "warning" }] },
    { calculations: [{ table: { columns: [{ name: "t", unit: "s", texts: ["1.0", "2.0"] }, { name: "x" }] } }] },
    { calculations: [{ plot: { x: { values: [1, 2] } } }] },
  ]);
});

test("the values put in give the result again, by JavaScript's arithmetic", () => {
  const { expression } = fc.letrec<{ expression: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom("p", "q", "r", "2", "7"),
      fc
        .tuple(tie("expression"), fc.constantFrom("+", "-", "*", "/"), tie("expression"))
        .map((parts) => `(${parts.join(" ")})`),
      tie("expression").map((inner) => `(-${inner})`),
      tie("expression").map((inner) => `(${inner}^2)`),
    ),
  }));
  const byHand = (formula: Formula): number => {
    const script = flat(formula)
      .replace(/\{([^{}]*)\}/g, "($1)")
      .replace(/[{}]/g, (brace) => (brace === "{" ? "(" : ")"))
      .replaceAll(",", "")
      .replaceAll("×", "*")
      .replaceAll("^", "**")
      .replace(/(^|\()−/g, "$1 0-")
      .replaceAll("−", "-");
    return new Function(`return ${script}`)();
  };
  holds(
    fc.property(expression, (typed) => {
      const block = reportOf(`p = -3.5\nq = 22/7\nr = q + 1/1000\n1 * ${typed}`).blocks.at(-1);
      const stages = block?.type === "calculations" ? block.calculations[0].stages.slice(-2) : [];
      const [worked, result] = stages.map(byHand);
      if (result) expectClose(worked, result, 2e-3, stages.map(flat).join(" = "));
    }),
    200,
  );
});

test("a check keeps its verdict where putting its values in would pass the work limit", () => {
  expect(lastOf("x = 1/3\nsum(map(j => sin(j * x), range(1, 20000))) > 500").passes).toBe(false);
});

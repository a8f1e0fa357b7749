/** Each step of the working is read back as input: its left side must give its result. */
import fc from "fast-check";
import { expect, test } from "vitest";
import { createCalculator, type Step } from "../../../core/index";
import { holds } from "../../property";

const calculator = createCalculator({ rates: { base: "EUR", date: "2026-01-02", rates: { USD: 1.25 } } });

function stepsOf(input: string): Step[] | undefined {
  const result = calculator.preview(input, { details: ["steps"] });
  if (!result.ok) return undefined;
  expect(result.steps?.at(-1)?.result ?? result.text).toBe(result.text);
  return result.steps;
}

const leftOf = ({ parts }: Step) => parts.map(({ text }) => text).join("");

/** `20 °C × 1.8 °F/°C + 32 °F` is a formula for the numbers on the scales, which are no quantities to multiply. */
function readable(step: Step): string {
  const left = leftOf(step);
  const isFormula = step.title.startsWith("Convert") && / [+−] [\d,.]+ (°[CFR]|K)$/.test(left);
  return isFormula
    ? `(${left.replace(/\/(°[CFR]|K)/g, "").replace(/ (°[CFR]|K)/g, "")}) ${step.result.split(" ").at(-1)}`
    : left;
}

/** Every number of a result, at the precision of a double. */
function numbersOf(input: string): number[] {
  const result = calculator.preview(`(${input}) to 17 digits to scientific`);
  if (!result.ok) throw new Error(`${input}: ${result.error.message}`);
  return [...result.plain.replace(/\^-?\d+|([-+]) /g, "$1").matchAll(/-?\d[\d.]*(e-?\d+)?/g)].map(([text]) =>
    Number(text),
  );
}

function expectTrue(step: Step): void {
  const equation = `${leftOf(step)} = ${step.result}`;
  const right = calculator.preview(step.result);
  if (!right.ok) throw new Error(`${equation}: ${right.error.message}`);
  if (right.unit === undefined) {
    expect(calculator.preview(leftOf(step)), equation).toMatchObject({ text: right.text });
    return;
  }
  const [found, wanted] = [readable(step), step.result].map((side) => numbersOf(`(${side}) to ${right.unit || "1"}`));
  const slack = step.exact ? 1e-15 : right.kind === "money" ? 0.00501 : 1e-6;
  expect(found.length, equation).toBe(wanted.length);
  const scale = Math.max(...wanted.map(Math.abs), step.exact ? 0 : 1);
  for (const [index, number] of wanted.entries())
    expect(Math.abs(found[index] - number), equation).toBeLessThanOrEqual(slack * scale);
}

const oneOf = (choices: string) => fc.constantFrom(...choices.split("; "));
const filled = (forms: string, ...holes: fc.Arbitrary<string>[]) =>
  fc.tuple(oneOf(forms), ...holes).map(([form, ...items]) => form.replace(/#(\d)/g, (_, place) => items[place - 1]));

const { plain } = fc.letrec<{ plain: string }>((tie) => ({
  plain: fc.oneof(
    { maxDepth: 2 },
    oneOf("2; 3; 7; 0.5; 1.25; 12; 3!; -4; 2e-9; 2^2"),
    filled(
      "-#1; -(#1)^2; (#1)^-2; √(#1); ∛(#1); abs(#1); exp((#1) / 50); (#1) + 15%; (#1) - 5%; 20% of (#1)",
      tie("plain"),
    ),
    filled(
      "#1 + #2; #1 - (#2); (#1) * (#2); (#1) / (#2); max(#1, #2); hypot(#1, #2); -(#1 + #2)",
      tie("plain"),
      tie("plain"),
    ),
  ),
}));

const line = fc.oneof(
  plain,
  filled(
    "(#1) m; (#1) ft to cm; (#1) mi/h to m/s; (#1) ft^2 to m^2; (#1) kWh to J; (#1) mpg to L/100km; (#1) Hz to rpm; " +
      "(#1) °C to °F; (#1) °F to K; (#1) K to °C; (#1) °C - (#2) °F; (#1) °C + (#2) Δ°F; -((#1) °C to °F); " +
      "(#1) m + (#2) in; (#1) V / ((#2) kΩ); (#1) / ((#2) m); (#1) m / ((#2) m/s); (#1) kW * (#2) h; ((#1) ft)^2; " +
      "sin((#1)°); (#1) USD to EUR; $0.125 * (#1) + $0.125; (#1) to %; [#1, #2] * 2; if #1 < #2 then 5 else 6; not (#1 < #2)",
    plain,
    plain,
  ),
);

test("every step of the working is a true equation", () => {
  holds(
    fc.property(line, (input) => {
      const steps = stepsOf(input);
      fc.pre(steps !== undefined);
      for (const step of steps ?? []) expectTrue(step);
    }),
    300,
  );
});

test.each([
  "-2^2",
  "(2 + 3) m",
  "1 / (2i)",
  "1e30 / 2e25",
  "6 m / (2 kg m)",
  "7e30 mod 3e30",
  "(1.26 to 2 digits) + 1",
  "(1..2) m to cm",
  "(3 + 4i) to %",
  "4 m^(1/3) to cm^(1/3)",
  "10 dBm to W",
  "2 W to dBm",
  "10 dBm to dBW",
  "12 AWG to mm",
  "2 mm to AWG",
  "180 cm to ft + in",
  "1 ly to nm",
  "5 nm to ly",
])("the working of %s is true", (input) => {
  const steps = stepsOf(input) ?? [];
  expect(steps).not.toEqual([]);
  for (const step of steps) expectTrue(step);
});

test("a sign that ends the working is a step, and a step with a rounded operand is not exact", () => {
  expect(stepsOf("-2^2")?.map((step) => `${leftOf(step)} = ${step.result}`)).toEqual(["2^2 = 4", "−(4) = -4"]);
  expect(stepsOf("1/3 * 3")?.at(-1)).toMatchObject({ result: "1", exact: false });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { createCalculator } from "../../../core/index";
import { answerOf, spaced } from "../../cases";
import { holds } from "../../property";

const small = fc.integer({ min: -9, max: 9 });
const matrix = (size: number) =>
  fc.array(fc.array(small, { minLength: size, maxLength: size }), { minLength: size, maxLength: size });
const written = (value: unknown) => JSON.stringify(value).replaceAll(",", ", ");
const stepsOf = (input: string, calculator = createCalculator()) => {
  const result = calculator.evaluate(input, { details: ["steps"] });
  return result.ok
    ? (result.steps ?? []).map(({ parts, result }) => spaced(`${parts.map(({ text }) => text).join("")} = ${result}`))
    : [];
};

test("a polynomial that is multiplied out has the roots that it was made from", () => {
  const property = fc.property(fc.array(small, { minLength: 2, maxLength: 5 }), (roots) => {
    const factors = roots.reduce(
      (all, root) => all.concat(0).map((factor, power) => (all[power - 1] ?? 0) - root * factor),
      [1],
    );
    const answer = answerOf(
      `solve ${factors.map((factor, power) => `(${factor}) ${power ? `* x^${power}` : ""}`).join(" + ")} = 0 for x`,
    );
    expect([JSON.parse(answer.plain)].flat()).toEqual([...new Set(roots)].sort((a, b) => a - b));
  });
  holds(property, 30);
});

test("a matrix times its inverse is the identity, and determinants multiply", () => {
  const pair = fc.integer({ min: 1, max: 6 }).chain((size) => fc.tuple(matrix(size), matrix(size)));
  const property = fc.property(pair, ([a, b]) => {
    const calculator = createCalculator();
    const isTrue = (line: string) =>
      answerOf(`A = ${written(a)}; B = ${written(b)}; ${line}`, calculator).text === "true";
    expect(isTrue("det(A @ B) == det(A) * det(B)")).toBe(true);
    expect(isTrue(`det(A) == 0 or inverse(A) @ A == identity(${a.length})`)).toBe(true);
  });
  holds(property, 30);
});

test.each(["en-US", "de-DE", "fr-FR", "de-CH"])("records and matrices read back in %s", (locale) => {
  const key = fc.oneof(
    fc.constantFrom("a", "in", "to", "m", "E", "x2", "é", "a b", "1", "", "if"),
    fc.string({ maxLength: 3 }),
  );
  const amount = fc
    .tuple(fc.integer({ min: -9_999_999, max: 9_999_999 }), fc.constantFrom("", "m", "kg/m^3", "%"))
    .map(([size, unit]) => `${size / 100} ${unit}`);
  const value = fc.oneof(
    amount,
    amount.map((each) => `[[${each}, 1.5], [2, ${each}]]`),
    amount.map((each) => `{b: ${each}}`),
  );
  const property = fc.property(
    fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name, maxLength: 3 }),
    (fields) => {
      const calculator = createCalculator({ locale });
      const input = `{${fields.map(([name, text]) => `${JSON.stringify(name)}: ${text}`).join(", ")}}`;
      const first = calculator.evaluate(input, { written: { locale: "en-US" } });
      if (!first.ok) throw new Error(first.error.message);
      expect(answerOf(first.text, calculator).plain).toBe(first.plain);
    },
  );
  holds(property, 25);
});

test.each([
  "3x + 4 = 19",
  "solve x + y = 3 m, x - y = 1 m",
  "solve 20 m = 1/2 g0 t^2 for t in 0..10 s to ms",
  "integrate x^2 dx from 0 to 3",
])("the reading of %s has the same answer", (input) => {
  const { reading, text } = answerOf(input);
  expect(answerOf(reading).text).toBe(text);
});

test("the working shows the rearranged formula", () => {
  expect(stepsOf("P = 2 Pa; V = 3 m^3; n = 1 mol; solve P V = n R T for T")[0]).toMatch(/^T = P V \/ \(n R\) = /);
  expect(stepsOf("solve x^2 - 3x + 2 = 0")[1]).toBe("x = (3 + √((−3)² − 4 × 2)) / 2 = 2");
});

test("the working shows the propagation formula, with the covariance of a fit", () => {
  // 6 m² × √(0.05² + 0.2²)
  expect(stepsOf("a = (1.5 ± 0.075) m; b = 2 ± 0.2; A = a * b^2 * 1 m").at(-2)).toBe(
    "u(A) = |A| × √((u(a) / a)² + (2 × u(b) / b)²) = 6 m² × √((0.075 m / 1.5 m)² + (2 × 0.2 / 2)²) = 1.237 m²",
  );
  // Three points with u = 1 have u²(a) = 5/6, u²(b) = 1/2 and u(a, b) = −1/2.
  expect(stepsOf("f = fit([0, 1, 2], [0 ± 1, 1 ± 1, 2 ± 1]); f.intercept + 4 * f.slope").at(-2)).toMatch(
    /2 Σ covariances\) = √\(\(1 × 0.9129\)² \+ \(4 × 0.7071\)² − 4\) = 2.198$/,
  );
});

test("an equation that is half typed is only incomplete", () => {
  for (const input of ["solve 2x +", "solve 2x = 4 *", "solve 2x = 4 for", "integrate x^"])
    expect(createCalculator().preview(input), input).toMatchObject({ ok: false, error: { incomplete: true } });
});

test("after a record's dot, its fields are completed", () => {
  const calculator = createCalculator();
  calculator.evaluate("line = fit([1, 2, 3], [2, 4, 6])");
  expect(calculator.complete("2 * line.s", 10).items.map(({ insert }) => insert)).toEqual(["slope", "spread"]);
});

test("the unknown is coloured as a variable, even where it is a unit's letter", () => {
  const input = "solve 2 m = g * 1 s^2 for g";
  const tags = createCalculator()
    .highlight(input)
    .map(({ span, tag }) => `${input.slice(...span)} ${tag}`);
  expect(tags).toEqual(expect.arrayContaining(["solve function", "m unit", "g variable", "for keyword"]));
});

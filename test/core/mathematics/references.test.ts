/** problems.json is the output of `python3 test/compare/mathematics.py 2 48`. */
import { expect, test } from "vitest";
import { verdictOf } from "../../compare/verdicts";
import problems from "./problems.json";

test.each([...new Set(problems.map(({ kind }) => kind))])("each %s agrees with mpmath or SciPy", (kind) => {
  for (const problem of problems.filter((each) => each.kind === kind)) {
    const { verdict, shown } = verdictOf(problem);
    expect(verdict, `${problem.input}: ${shown}`).toMatch(/^right/);
  }
});

test("a wrong last digit does not pass", () => {
  const problem = { kind: "derivative", input: "derivative(exp, 1)", values: ["2.7182818291"] };
  expect(verdictOf(problem).verdict).toBe("wrong");
});

import { expect, test } from "vitest";
import { createCalculator } from "../../../core/index";
import { answerOf } from "../../cases";

test("a measured value's source is named after the variable that it defines", () => {
  const calculator = createCalculator();
  answerOf("width = measured([1, 5] m)", calculator);
  answerOf("double = 2 * measured([1, 2] m)", calculator);
  const result = calculator.preview("width + double", { details: ["budget"] });
  expect(result.ok && result.budget?.map(({ label }) => label)).toEqual(["width", "measured([1, 2] m)"]);
});

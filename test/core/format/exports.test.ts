import { expect, test } from "vitest";
import { createCalculator } from "../../../core/index";

const latex = String.raw;

test.each([
  ["(5 ± 1) m", latex`(5.0 \pm 1.0)\,\mathrm{m}`],
  ["(5 ± 1) * 1e30", latex`(5.0 \pm 1.0) \times 10^{30}`],
  ["(3 + 4i) V", latex`(3 + 4i)\,\mathrm{V}`],
  ["((3 ± 1) + (4 ± 1) i) V", latex`((3.0 \pm 1.0) + (4.0 \pm 1.0)i)\,\mathrm{V}`],
  ["5 J/(kg K)", latex`5\,\mathrm{J/(kg\cdot K)}`],
  ["$5/(kg m^2)", latex`5.00\,\mathrm{USD}\mathrm{/(kg\cdot m^{2})}`],
  ["5 L/100km", latex`5\,\mathrm{L/100km}`],
  ["3 kg/(L/100km)", latex`3\,\mathrm{kg/(L/100km)}`],
  ["(5 L/100km)^2", latex`25\,\mathrm{(L/100km)^{2}}`],
  ["5 °^2", latex`5\mathrm{({}^{\circ})^{2}}`],
  ["1 GeV/c^2 to MeV/c^2", latex`1000\,\mathrm{MeV/c^{2}}`],
  ["1 km to 100 m", latex`10\,\mathrm{(100\ m)}`],
  ["[1 m, [2, 3]]", latex`[1\,\mathrm{m}, [2, 3]]`],
  ["x => (-2)^x", latex`\text{x => (-2)\textasciicircum{}x}`],
  ["pi^2/3 to fraction", latex`\frac{1}{3}\ \pi ^{2}`],
  ["1/pi to fraction", latex`\pi ^{-1}`],
])("the LaTeX of %s keeps its brackets and powers", (input, expected) => {
  const result = createCalculator().evaluate(input, { details: ["exports"] });
  expect(result.ok && result.exports?.latex).toBe(expected);
});

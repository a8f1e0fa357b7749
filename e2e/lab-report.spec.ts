import { expect, test } from "./app";

/** SciPy's line through these, weighted by 1/u², gives g = (9.807 ± 0.022) m/s². */
const readings = [
  [20, "8.95, 9.01, 8.97"],
  [40, "12.66, 12.73, 12.70"],
  [60, "15.51, 15.58, 15.53"],
  [80, "17.91, 17.99, 17.94"],
  [100, "20.03, 20.10, 20.07"],
] as const;

test("a pendulum's readings become a plotted fit and a value of g, which outlast a reload @phone", async ({ app }) => {
  await app.enter(
    `L = [${readings.map(([length]) => length).join(", ")}] cm`,
    ...readings.map(([length, times]) => `t${length} = measured([${times}] s)`),
    `T = [${readings.map(([length]) => `t${length}`).join(", ")}] / 10`,
    "line = fit(L, T^2)",
  );
  await app.reload();
  await app.expectAnswer("solve line.slope = 4 pi^2 / g for g to m/s^2", /\(9\.807 ± 0\.022\)\sm\/s²/);
  await app.button("Working", app.calculator).click();
  const working = app.calculator.getByRole("list", { name: "Working" });
  await expect(working).toContainText("g = 4 pi² / line.slope");
  await expect(working).toContainText("u(line.slope)");
  await app.field.fill("plot(L, T^2, line)");
  const chart = app.calculator.getByRole("img", { name: /^Plot of/ });
  await expect(chart).toHaveAccessibleName(/against L \(cm\).*T² as points; line as a line/);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { Access, Scope } from "../../../core/evaluate/scope";
import type { List, Quantity, RecordValue } from "../../../core/evaluate/value";
import { evenTicks } from "../../../core/format/plot-ticks";
import { declare } from "../../../core/functions/declare";
import { createCalculator, type Options, type Plot } from "../../../core/index";
import { toDouble } from "../../../core/numbers/rounding";
import { Work } from "../../../core/numbers/work";
import { CATALOGUE } from "../../../core/registry/catalogue";
import { LATE_PARTS } from "../../../core/session/late-parts";
import { Session } from "../../../core/session/session";
import { answerOf, spaced } from "../../cases";

function plotOf(input: string, options?: Options): Required<Plot> {
  return answerOf(input, createCalculator(options)).plot as Required<Plot>;
}

const endsOf = ({ values }: Plot["x"]) => [values[0], values.at(-1)].map(Number);
const rowsOf = ({ table }: Required<Plot>) => table.split("\n").map((row) => row.split("\t"));

test.each([
  // The range must hold the first pair, and lie within the second.
  ["sin", [-5, 5], [-8, 8]],
  ["ln", [0, 2], [0, 20]],
  ["sqrt", [0, 2], [0, 20]],
  ["x => x^2 - 100 x", [-1, 101], [-100, 200]],
  ["x => exp(-x^2)", [-2, 2], [-5, 5]],
  ["x => 1/(x - 3)", [2, 4], [-20, 20]],
  ["x => x^x", [0, 1], [0, 5]],
  ["x => sqrt(-x)", [-2, 0], [-20, 0]],
  ["t => 5 V * exp(-t / (3 ms))", [0, 0.009], [0, 0.03]],
  ["t => sin(2 pi * 50 Hz * t)", [0, 0.03], [0, 0.06]],
  ["t => 20 m/s * t - 1/2 g0 t^2", [0, 4.08], [0, 8]],
  ['f => 1 / (1 + f / (1 kHz)), "log"', [100, 1e4], [1, 1e7]],
])("the range for %s shows what there is to see", (things, [from, to], [least, greatest]) => {
  const [low, high] = endsOf(plotOf(`plot(${things})`).x);
  const order = [least, low, from, to, high, greatest];
  expect(order).toEqual([...order].sort((a, b) => a - b));
});

test("curves share their x and the first one's unit, and the ticks span them all", () => {
  const { x, y, series } = plotOf("plot([t => 1 m/s * t, t => -100 ft/s * t], 0..3 s)");
  expect(series.map(({ name, x, y }) => [name, x, y?.values.at(-1)])).toEqual([
    ["1 m/s × t", undefined, undefined],
    ["-100 ft/s × t", undefined, -91.44],
  ]);
  expect([endsOf(x), endsOf(y), y.unit]).toEqual([[0, 3], [0, 3], "m"]);
  expect(y.ticks[0].value).toBeLessThan(-91.44);
});

test("error bars are standard uncertainties or an interval's ends, and are converted as differences", () => {
  const plot = plotOf("plot([1..3, 4] s, [20 °C, (50 ± 9) °F])");
  expect([plot.x.values, plot.x.bars]).toEqual([
    [2, 4],
    [[1, 3], null],
  ]);
  expect([plot.y.values, plot.y.bars]).toEqual([
    [20, 10],
    [null, [5, 15]],
  ]);
  expect(plot.y.texts.map(spaced)).toEqual(["20 °C", "(10.0 ± 5.0) °C"]);
  expect(rowsOf(plot)).toEqual([
    ["time (s)", "low end of time (s)", "high end of time (s)", "temperature (°C)", "uncertainty of temperature (Δ°C)"],
    ["2", "1", "3", "20", "0"],
    ["4", "4", "4", "10", "5"],
  ]);
});

/** In these lines `values([record, xs, ys])` is the record with those points, as a fit has them. */
function plotOfFit(input: string): Required<Plot> {
  const withPoints = declare("values(parts)", "", ["", ""], (_, parts) => {
    const [record, xs, ys] = (parts as List).items as [RecordValue, List, List];
    return { ...record, points: { xs: xs.items as Quantity[], ys: ys.items as Quantity[] } };
  });
  const builtins = new Map(LATE_PARTS.builtins).set("values", withPoints);
  const session = new Session(CATALOGUE, {}, () => ({ ...LATE_PARTS, builtins }));
  const scope = new Scope(session.registry);
  const lines = [
    "xs = [10, 30] °C",
    "ys = [104, 112] Ω",
    "law = values([{slope: (0.4 ± 0.1) Ω/K, intercept: 100 Ω}, xs, ys])",
  ];
  const result = [...lines, input].map((line) => {
    const access = new Access(scope);
    const answer = session.answer(line, {}, access);
    access.commit(scope);
    return answer;
  })[lines.length];
  if (!result.ok) throw new Error(result.error.message);
  return result.plot as Required<Plot>;
}

test.each([
  ["plot(law)", "data", 0],
  ["plot(xs, ys, law)", "ys", 0],
  ["plot(xs to K, ys, law)", "ys", 273.15],
])("%s draws the points once, and the line through them", (input, name, zero) => {
  const { x, series } = plotOfFit(input);
  expect(series.map((one) => `${one.name} ${one.style}`)).toEqual([`${name} points`, "law line"]);
  expect(x.values).toEqual([10 + zero, 30 + zero]);
  const [from, to] = endsOf({ ...x, ...series[1].x });
  expect([from < 10 + zero, to > 30 + zero, to - from < 25]).toEqual([true, true, true]);
  expect(series[1].y?.values[0]).toBeCloseTo(100 + 0.4 * (from - zero), 9);
});

test("a line rises from a reading by a difference", () => {
  expect(endsOf(plotOf("plot({slope: 5 K/min, intercept: 32 °F}, 0..120 s)").y)).toEqual([32, 50]);
});

test("ticks and the table follow the locale, and the table has no groups", () => {
  const plot = plotOf("plot([0,5; 1,5; 1/3]; [12345,5; 1e20; -1e-9])", { locale: "de-DE", notation: "scientific" });
  expect(rowsOf(plot).slice(1)).toEqual([
    ["0,5", "12345,5"],
    ["1,5", "1e20"],
    ["0,333333333333333", "-1e-9"],
  ]);
  const { x, y } = plotOf("plot([0; 1]; [0; 5000])", { locale: "de-DE" });
  expect([x.ticks[1].text, y.ticks[1].text]).toEqual(["0,2", "1.000"]);
});

test("no heading is a formula", () => {
  expect(rowsOf(plotOf('plot(x => -x, x => length("a\\tb"), 0..1)'))[0]).toEqual(["x", "'-x", 'length("a\\tb")']);
});

test("a logarithmic axis has even samples and powers of ten, and no place for zero", () => {
  const { x, y } = plotOf("loglog(x => x^4, 1..1000)");
  expect([x.scale, x.values[100], x.values[200]]).toEqual(["log", 10, 100]);
  expect(x.ticks.map(({ text }) => text)).toEqual(["1", "10", "100", "1,000"]);
  expect(y.ticks.at(-1)).toEqual({ value: 1e12, text: "10¹²" });
  expect(plotOf("semilogy([1, 2, 3], [5, 0, 7])").y.values).toEqual([5, null, 7]);
});

test("the edge of a domain does not cut the far end of a steep curve", () => {
  expect(plotOf("plot(x => exp(x) * sqrt(x), -1..25)").y.values.at(-1)).toBeCloseTo(5 * Math.exp(25), -1);
  expect(plotOf("plot(x => if isInteger(x) then x! else 1/0, 0..10)").y.values.slice(-2)).toEqual([null, 3_628_800]);
});

test("a curve's plot survives JSON, and its new fields take less room than the rest", () => {
  const plot = plotOf("plot(sin, 0..7)");
  expect(JSON.parse(JSON.stringify(plot))).toEqual(plot);
  expect(JSON.stringify(plot).length).toBeLessThan(2 * JSON.stringify([plot.x, plot.y]).length);
});

test("ticks enclose any range in a few steps", () => {
  const ends = fc.tuple(fc.integer(), fc.nat(), fc.integer({ min: -290, max: 290 }));
  const property = fc.property(ends, ([start, width, power]) => {
    const [least, greatest] = [start, start + width].map((end) => end * 10 ** power);
    const ticks = evenTicks(least, greatest).map((tick) => toDouble(new Work(), tick));
    const slack = (ticks[1] - ticks[0]) / 1000;
    return ticks.length <= 11 && ticks[0] - slack <= least && greatest <= Number(ticks.at(-1)) + slack;
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

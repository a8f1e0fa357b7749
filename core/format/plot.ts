/** A plot as plain numbers and texts, so that the page has only to draw it. */
import type { Axis, Coordinates, Plot, PlotSeries } from "../contract";
import { type PlotAxis, type PlotValue, quantity, type Series } from "../evaluate/value";
import type { Formatter } from "./pieces";
import { writeTable } from "./plot-table";
import { writeTicks } from "./plot-ticks";
import { barOf, shownValue, withoutSpikes } from "./plot-values";
import { toText, writeUnit } from "./text";
import { writeValue } from "./values";

const POINTER_DIGITS = 5;
const COST_OF_TEXT = 20;

function extentOf(numbers: number[]): [least: number, greatest: number] {
  return [numbers.reduce((a, b) => Math.min(a, b), Infinity), numbers.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/** More where the values of a curve have their first digits in common. */
function digitsFor(values: (number | null)[]): number {
  const [least, greatest] = extentOf(values.filter((value) => value !== null));
  const shared = Math.floor(Math.log10(Math.abs(greatest) / (greatest - least)));
  return Number.isFinite(shared) && shared > 0 ? Math.min(15, POINTER_DIGITS + shared) : POINTER_DIGITS;
}

function writeCoordinates(
  formatter: Formatter,
  { unit, isLogarithmic }: PlotAxis,
  numbers: Series["ys"],
  style: Series["style"],
): Coordinates {
  const { work } = formatter;
  work.spend(COST_OF_TEXT * numbers.length);
  const doubles = numbers.map((number) => shownValue(work, number, isLogarithmic));
  const values = style === "line" && !isLogarithmic ? withoutSpikes(doubles) : doubles;
  const display = style === "line" ? { digits: digitsFor(values) } : undefined;
  const texts = numbers.map((number) =>
    number ? toText(formatter, writeValue(formatter, { ...quantity(number, unit), display }).pieces) : "",
  );
  const bars = numbers.map((number, index) => (values[index] === null ? null : barOf(work, number)));
  return bars.some((bar) => bar) ? { values, texts, bars } : { values, texts };
}

function writeAxis(formatter: Formatter, { name, unit, isLogarithmic }: PlotAxis, all: Coordinates[]): Axis {
  const [least, greatest] = extentOf(
    all
      .flatMap(({ values, bars = [] }) => [...values, ...bars.flat()])
      .filter((value): value is number => value !== null && (value > 0 || !isLogarithmic)),
  );
  return {
    name,
    unit: unit.terms.length > 0 ? writeUnit(formatter, { type: "unit", unit, amount: undefined }).text : "",
    ...(all[0] as Coordinates),
    ticks: least <= greatest ? writeTicks(formatter, least, greatest, isLogarithmic) : [],
    ...(isLogarithmic && { scale: "log" }),
  };
}

export function writePlot(formatter: Formatter, plot: PlotValue): Plot {
  return formatter.work.quietly(() => {
    const series = plot.series.map(({ name, style, xs, ys }, index): PlotSeries => {
      const y = writeCoordinates(formatter, plot.y, ys, style);
      const sharesX = index > 0 && xs === plot.series[0]?.xs;
      return sharesX ? { name, style, y } : { name, style, x: writeCoordinates(formatter, plot.x, xs, style), y };
    });
    const along = (axis: "x" | "y"): Axis =>
      writeAxis(
        formatter,
        plot[axis],
        series.flatMap((one) => one[axis] ?? []),
      );
    return {
      x: along("x"),
      y: along("y"),
      series: series.map((one, index) => (index === 0 ? { name: one.name, style: one.style } : one)),
      table: writeTable(formatter, plot),
    };
  });
}

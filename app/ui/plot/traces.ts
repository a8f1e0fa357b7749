/** The series of a plot, each with a look of its own that does not rest on colour alone. */
import type { Axis, Coordinates, Plot, PlotSeries } from "../../../core/index";

/** Names of the theme's colours. */
const colours = ["accent", "variable", "number", "function", "danger", "ink"];
const dashes = [
  [],
  [7, 5],
  [0, 4],
  [8, 4, 0, 4],
  [14, 5],
  [2, 5],
  [8, 4, 0, 4, 0, 4],
  [0, 8],
  [12, 4, 3, 4],
  [0, 4, 0, 9],
  [4, 10],
  [4, 4, 4, 9],
];
/** Paths from a point's centre: a circle, a square, a triangle, a diamond, and a triangle down and to the right. */
const markers = [
  "m-3 0a3 3 0 1 0 6 0a3 3 0 1 0-6 0z",
  "m-3-3h6v6h-6z",
  "m0-4l4 7h-8z",
  "m0-4l4 4-4 4-4-4z",
  "m0 4l4-7h-8z",
  "m4 0l-7 4v-8z",
];

export interface Trace extends Required<PlotSeries> {
  colour: string;
  dash: number[];
  marker: string;
  isHollow: boolean;
}

export function tracesOf(plot: Plot): Trace[] {
  const all: PlotSeries[] = plot.series ?? [{ name: plot.y.name, style: "line" }];
  return all.map(({ name, style, x = plot.x, y = plot.y }, index) => {
    const rank = all.slice(0, index).filter((other) => other.style === style).length;
    const colour = colours[index % colours.length] ?? "";
    const [dash = [], marker = ""] = [dashes[rank % dashes.length], markers[rank % markers.length]];
    return { name, style, x, y, colour, dash, marker, isHollow: rank % 2 === Number(rank < markers.length) };
  });
}

function titleOf({ unit, scale }: Axis, name: string): string {
  return name + (unit && ` (${unit})`) + (scale ? ", log scale" : "");
}

/** A lone curve has no legend, so its name is the title. */
export function titlesOf({ x, y, series = [] }: Plot): { x: string; y: string } {
  const [first, second] = series;
  return { x: titleOf(x, x.name), y: titleOf(y, first?.style === "line" && !second ? first.name : y.name) };
}

function stretchOf({ values, texts }: Coordinates): string {
  const order = [...values.keys()].filter((index) => values[index] !== null);
  order.sort((a, b) => Number(values[a]) - Number(values[b]));
  return order.length > 0 ? `, from ${texts[order[0] ?? 0]} to ${texts[order.at(-1) ?? 0]}` : "";
}

/** For those who cannot see it. */
export function describePlot(plot: Plot): string {
  const { x, y } = titlesOf(plot);
  const { series = [] } = plot;
  const legend = series.map(({ name, style }) => `${name} as ${style === "line" ? "a line" : "points"}`);
  return `Plot of ${y} against ${x}${stretchOf(plot.x)}${legend.length > 1 ? `: ${legend.join("; ")}` : ""}`;
}

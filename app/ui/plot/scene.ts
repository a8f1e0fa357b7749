/** Lays a plot out as paths and texts, from which both the page and a saved picture are drawn. */
import type { Axis, Coordinates, Plot } from "../../../core/index";
import { lineHeight, type Measure, thinned, wrap } from "./labels";
import { type Trace, titlesOf, tracesOf } from "./traces";

const gap = 8;
const sampleWidths = { line: 30, points: 8 };

/** Colours are names in the theme. */
export interface Shape {
  path: string;
  colour: string;
  width: number;
  dash?: number[];
  fill?: string;
}

/** `x` is the left end of the text, and `y` its baseline. */
export interface Label {
  text: string;
  x: number;
  y: number;
  colour: string;
}

/** A trace with the place of each sample, which is NaN at a gap. */
export interface PlacedTrace extends Trace {
  xs: number[];
  ys: number[];
}

export interface Scene {
  width: number;
  height: number;
  top: number;
  bottom: number;
  shapes: Shape[];
  labels: Label[];
  traces: PlacedTrace[];
}

type Scale = (value: number | null) => number;

const rounded = (pixels: number) => Math.round(pixels * 10) / 10;

function label(text: string, x: number, middle: number, colour = "muted"): Label {
  return { text, x: rounded(x), y: rounded(middle + 4), colour };
}

/** From a value to its place. What lies beyond the axis, as an error bar may on a logarithmic one, stops at its end. */
function scaleOf({ ticks, scale }: Axis, all: Coordinates[], from: number, to: number): Scale {
  // Halves, since the difference of two doubles may be none.
  const spread = (value: number) => (scale ? Math.log(Math.max(value, 0)) : value / 2);
  let [low, high] = [Infinity, -Infinity];
  for (const value of [...ticks.map((tick) => tick.value), ...all.flatMap(({ values }) => values)])
    if (value !== null) [low, high] = [Math.min(low, spread(value)), Math.max(high, spread(value))];
  return (value) => {
    if (value === null) return Number.NaN;
    const share = low < high ? (spread(value) - low) / (high - low) : 0.5;
    return rounded(from + (to - from) * Math.max(0, Math.min(share, 1)));
  };
}

function traceShape({ style, colour, dash, marker, isHollow }: Trace, xs: number[], ys: number[]): Shape {
  const isDrawn = (index: number) => Number.isFinite(Number(xs[index]) + Number(ys[index]));
  const steps = xs.map((x, index) => {
    if (!isDrawn(index)) return "";
    const place = `${x} ${ys[index]}`;
    // A step of no length leaves a dot where a curve has a lone value.
    return style === "points" ? `M${place}${marker}` : isDrawn(index - 1) ? `L${place}` : `M${place}h0`;
  });
  const look = style === "points" ? { width: 1.25, fill: isHollow ? "surface" : colour } : { width: 2, dash };
  return { path: steps.join(""), colour, ...look };
}

function barShape({ x, y, xs, ys, colour }: PlacedTrace, across: Scale, up: Scale): Shape {
  const bars = xs.map((left, index) => {
    const top = Number(ys[index]);
    if (Number.isNaN(left + top)) return "";
    const [xBar, yBar] = [x.bars?.[index]?.map(across), y.bars?.[index]?.map(up)];
    return (
      (xBar ? `M${xBar[0]} ${top}m0-3v6m0-3H${xBar[1]}m0-3v6` : "") +
      (yBar ? `M${left} ${yBar[0]}m-3 0h6m-3 0V${yBar[1]}m-3 0h6` : "")
    );
  });
  return { path: bars.join(""), colour, width: 1 };
}

/** The entries run on like words. It gives the height that they take. */
function addLegend({ width, shapes, labels }: Scene, traces: Trace[], measure: Measure): number {
  let [left, top, bottom] = [0, 0, 0];
  for (const trace of traces) {
    const sampleWidth = sampleWidths[trace.style];
    const lines = wrap(trace.name, width - sampleWidth - gap, measure);
    const size = sampleWidth + gap + Math.max(...lines.map(measure));
    if (left > 0 && left + size > width) [left, top] = [0, bottom + gap / 4];
    const middle = top + lineHeight / 2;
    const xs = trace.style === "line" ? [left + 1, left + sampleWidth] : [left + sampleWidth / 2];
    shapes.push(traceShape(trace, xs, [middle, middle]));
    labels.push(...lines.map((line, row) => label(line, left + sampleWidth + gap, middle + row * lineHeight, "ink")));
    bottom = Math.max(bottom, top + lines.length * lineHeight);
    left += size + 2 * gap;
  }
  return bottom + gap;
}

/** @param depth The height of the area between the axes. The texts around it take what more they need. */
export function layOut(plot: Plot, width: number, depth: number, measure: Measure): Scene {
  const scene: Scene = { width, height: 0, top: 0, bottom: 0, shapes: [], labels: [], traces: [] };
  const { shapes, labels } = scene;
  const [traces, titles] = [tracesOf(plot), titlesOf(plot)];
  const addTitle = (title: string, top: number, share: number): number => {
    const lines = wrap(title, width, measure);
    labels.push(
      ...lines.map((line, row) => label(line, share * (width - measure(line)), top + (row + 0.5) * lineHeight)),
    );
    return top + lines.length * lineHeight;
  };
  const top = addTitle(titles.y, traces.length > 1 ? addLegend(scene, traces, measure) : 0, 0) + 1.5 * gap;
  const bottom = top + depth;
  const left = Math.ceil(Math.max(0, ...plot.y.ticks.map(({ text }) => measure(text)))) + gap;
  const right = width - Math.min(Math.max(gap, measure(plot.x.ticks.at(-1)?.text ?? "") / 2), 4 * gap);
  const across = scaleOf(
    plot.x,
    traces.map(({ x }) => x),
    left,
    right,
  );
  const up = scaleOf(
    plot.y,
    traces.map(({ y }) => y),
    bottom,
    top,
  );

  const xTicks = plot.x.ticks.map(({ value, text }) => {
    const from = Math.max(0, Math.min(across(value) - measure(text) / 2, width - measure(text)));
    return { value, text, from, to: from + measure(text) + gap, path: `M${across(value)} ${top}V${bottom}` };
  });
  const yTicks = plot.y.ticks.map(({ value, text }) => {
    return { value, text, from: up(value), to: up(value) + lineHeight, path: `M${left} ${up(value)}H${right}` };
  });
  const [xNamed, yNamed] = [thinned(xTicks), thinned(yTicks)];
  // A scale needs two labels. Where they do not fit side by side, the second goes below the first.
  const below = xNamed.length === 1 ? xTicks.slice(1).slice(-1) : [];
  labels.push(
    ...xNamed.map(({ text, from }) => label(text, from, bottom + lineHeight)),
    ...below.map(({ text, from }) => label(text, from, bottom + 2 * lineHeight)),
    ...yNamed.map(({ text, from }) => label(text, left - gap - measure(text), from)),
  );
  const ticks = [...xTicks, ...yTicks];
  const edges = [
    ...ticks.flatMap(({ value, path }) => (value === 0 ? path : [])),
    ...[...xNamed, ...below].map(({ value }) => `M${across(value)} ${bottom}v4`),
  ];
  const placed = traces.map((trace) => ({ ...trace, xs: trace.x.values.map(across), ys: trace.y.values.map(up) }));
  const drawn = (style: Trace["style"]) =>
    placed.filter((trace) => trace.style === style).map((trace) => traceShape(trace, trace.xs, trace.ys));
  shapes.push(
    { path: ticks.map(({ path }) => path).join(""), colour: "line", width: 1 },
    { path: edges.join(""), colour: "edge", width: 0.75 },
    ...drawn("line"),
    ...placed.flatMap((trace) => (trace.x.bars || trace.y.bars ? barShape(trace, across, up) : [])),
    ...drawn("points"),
  );
  const height = addTitle(titles.x, bottom + (1 + below.length) * lineHeight + 1.25 * gap, 1);
  return { ...scene, top, bottom, height, traces: placed };
}

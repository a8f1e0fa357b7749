import type { PlacedTrace, Scene } from "./scene";

/** A point that is this many pixels further away than a curve still wins, since a fit runs through its points. */
const pull = 14;
/** Further than anything that is drawn. */
const gapDistance = 1e6;

export interface Pointed {
  trace: PlacedTrace;
  index: number;
  x: number;
  /** NaN at a gap. */
  y: number;
}

/** The nearest point, or the sample above or below the pointer on the nearest curve. */
export function pointedAt({ traces }: Scene, left: number, top: number): Pointed | undefined {
  let best: Pointed | undefined;
  let least = Infinity;
  for (const trace of traces) {
    const isLine = trace.style === "line";
    const distanceTo = (index: number, isLevel: boolean) =>
      Math.hypot(Number(trace.xs[index]) - left, isLevel ? 0 : Number(trace.ys[index]) - top);
    let [index, nearest] = [-1, Infinity];
    for (const other of trace.xs.keys())
      if (distanceTo(other, isLine) < nearest) [index, nearest] = [other, distanceTo(other, isLine)];
    const [x = Number.NaN, y = Number.NaN] = [trace.xs[index], trace.ys[index]];
    const distance = Number.isNaN(y) ? gapDistance : distanceTo(index, false) - (isLine ? 0 : pull);
    if (index >= 0 && distance < least) [best, least] = [{ trace, index, x, y }, distance];
  }
  return best;
}

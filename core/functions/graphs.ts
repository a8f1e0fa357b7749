/** Plots. */
import type { Context } from "../evaluate/context";
import type { Value } from "../evaluate/value";
import { UNITLESS } from "../units/product";
import { declare } from "./declare";
import { halfway, type Sample, Sampler } from "./sampling";

const PLOT_STEPS = 300;
const MOST_POLES = 24;

/** Closes in on the larger end. Near a pole the size keeps growing; near a peak it levels off. */
function poleBetween(sampler: Sampler, left: Sample, right: Sample): Sample | undefined {
  let [a, b] = [left, right];
  let size = Math.max(sampler.sizeOf(a), sampler.sizeOf(b));
  for (let round = 0; round < 3; round++) {
    for (let step = 0; step < 6; step++) {
      const middle = sampler.at(halfway(a, b));
      if (!middle.y) return middle;
      [a, b] = sampler.sizeOf(a) > sampler.sizeOf(b) ? [a, middle] : [middle, b];
    }
    const grown = Math.max(sampler.sizeOf(a), sampler.sizeOf(b));
    if (grown < 1.1 * size) return undefined;
    size = grown;
  }
  return { share: halfway(a, b), y: undefined };
}

function plot(context: Context, f: Value, range: Value): Value {
  const sampler = new Sampler(context, f, range);
  const samples = sampler.evenly(PLOT_STEPS);
  const sizes = samples.map((sample) => sampler.sizeOf(sample));
  const around = (index: number): number[] => [sizes[index - 1] ?? 0, sizes[index + 1] ?? 0];
  const peaks = [...sizes.keys()]
    .filter(
      (index) =>
        around(index).every((size) => size <= (sizes[index] ?? 0) && size < Infinity) && (sizes[index] ?? 0) < Infinity,
    )
    .sort((a, b) => (sizes[b] ?? 0) - (sizes[a] ?? 0))
    .slice(0, MOST_POLES);
  const gaps = new Map<number, Sample | undefined>();
  for (const index of peaks.flatMap((peak) => [peak - 1, peak])) {
    const [left, right] = [samples[index], samples[index + 1]];
    if (left && right && !gaps.has(index)) gaps.set(index, poleBetween(sampler, left, right));
  }
  const points = samples.flatMap((sample, index) => [sample, gaps.get(index) ?? []].flat());
  const name = f.type === "closure" ? (f.parameters[0]?.name ?? "x") : "x";
  const yUnit = sampler.first?.unit ?? UNITLESS;
  return {
    type: "plot",
    x: { name, unit: sampler.xUnit, values: points.map(({ share }) => sampler.x(share)) },
    y: { name: context.registry.kinds.nameOf(yUnit) ?? "value", unit: yUnit, values: points.map(({ y }) => y) },
  };
}

export const GRAPHS = [
  declare(
    "plot(f, interval)",
    "Draws f along an interval",
    ["plot(t => 1/2 g0 t^2, 0..3 s)", "Plot of length (m) against t (s)"],
    plot,
  ),
];

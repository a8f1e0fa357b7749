import type { Plot as PlotData } from "../../../core/index";
import { onDemand } from "../onDemand";

const Chart = onDemand(async () => (await import("./Chart")).Chart);

/** Holds the chart's place while its code loads. */
export function Plot({ plot }: { plot: PlotData }) {
  return (
    <div className="mt-3 min-h-86 rounded-2xl border border-line bg-surface p-3 pb-1 sm:min-h-96">
      <Chart plot={plot} />
    </div>
  );
}

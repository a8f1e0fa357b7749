/** A plot as a picture that stands alone: it has the colours for paper, and needs no script or style sheet. */
import type { Plot } from "../../../../core/index";
import { type Element, element } from "../../../model/report/markup";
import { fontSize, measureInPage } from "../../../ui/plot/labels";
import { layOut } from "../../../ui/plot/scene";
import { describePlot } from "../../../ui/plot/traces";

// biome-ignore format: a table
const paper: Record<string, string> = {
  surface: "#fff", line: "#ddd", edge: "#888", ink: "#111", muted: "#444",
  accent: "#0b6b5e", number: "#1d4f9c", function: "#7a3a9e", variable: "#964a00", danger: "#a8321e", warning: "#805200",
};

export function drawPlot(plot: Plot, width: number): Element {
  const { height, shapes, labels } = layOut(plot, width, Math.round(width * 0.38), measureInPage);
  const colourOf = (name?: string) => (name ? (paper[name] ?? "#111") : "none");
  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      role: "img",
      "aria-label": describePlot(plot),
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "font-family": "system-ui, sans-serif",
      "font-size": fontSize,
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
      direction: "ltr",
    },
    shapes.map(({ path, colour, width: thickness, dash = [], fill }) =>
      element("path", {
        d: path,
        stroke: colourOf(colour),
        fill: colourOf(fill),
        "stroke-width": thickness,
        "stroke-dasharray": dash.join(" ") || "none",
      }),
    ),
    labels.map(({ text, x, y, colour }) => element("text", { x, y, fill: colourOf(colour) }, text)),
  );
}

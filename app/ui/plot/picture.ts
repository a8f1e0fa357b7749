/** A plot as a PNG. It is painted anew, since the Content-Security-Policy lets no SVG become an image. */
import type { Plot } from "../../../core/index";
import { chartFont, measureInPage } from "./labels";
import { layOut } from "./scene";

const [width, depth, border, sharpness] = [680, 380, 20, 2];

/** @param themed An element of the page, in which the theme's colours are looked up. */
export function paintPicture(plot: Plot, themed: HTMLElement): Promise<Blob | null> {
  const colourOf = (name: string) => {
    themed.style.color = `var(--color-${name})`;
    const { color } = getComputedStyle(themed);
    themed.style.color = "";
    return color;
  };
  const { height, shapes, labels } = layOut(plot, width, depth, measureInPage);
  const canvas = document.createElement("canvas");
  canvas.width = sharpness * (width + 2 * border);
  canvas.height = sharpness * (height + 2 * border);
  const pen = canvas.getContext("2d");
  if (!pen) return Promise.resolve(null);
  pen.fillStyle = colourOf("surface");
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.scale(sharpness, sharpness);
  pen.translate(border, border);
  Object.assign(pen, { font: chartFont(), lineCap: "round", lineJoin: "round" });
  for (const { path, colour, width, dash = [], fill } of shapes) {
    const outline = new Path2D(path);
    Object.assign(pen, { strokeStyle: colourOf(colour), fillStyle: colourOf(fill ?? colour), lineWidth: width });
    pen.setLineDash(dash);
    if (fill) pen.fill(outline);
    pen.stroke(outline);
  }
  for (const { text, x, y, colour } of labels) {
    pen.fillStyle = colourOf(colour);
    pen.fillText(text, x, y);
  }
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

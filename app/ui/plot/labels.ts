/** Fits texts into the room that they have, without cutting any off. */

/** The width of a text in pixels. */
export type Measure = (text: string) => number;

export const fontSize = 12;
export const lineHeight = 16;

let pen: CanvasRenderingContext2D | null | undefined;

export function chartFont(): string {
  return `${fontSize}px ${getComputedStyle(document.body).fontFamily}`;
}

export const measureInPage: Measure = (text) => {
  if (pen === undefined) {
    pen = document.createElement("canvas").getContext("2d");
    if (pen) pen.font = chartFont();
  }
  return pen ? pen.measureText(text).width : 0.7 * fontSize * text.length;
};

/** Breaks at spaces, and within a word that is too long for a line. */
export function wrap(text: string, width: number, measure: Measure): string[] {
  const lines: string[] = [];
  let line = "";
  for (const piece of text.split(/(?<= )/).flatMap((word) => (measure(word) > width ? [...word] : word))) {
    if (line !== "" && measure((line + piece).trimEnd()) > width) {
      lines.push(line.trimEnd());
      line = "";
    }
    line += piece;
  }
  return [...lines, line];
}

/** Every so many of the labels, so that none meets the next. That of zero is kept, unless it would be the only one. */
export function thinned<Tick extends { value: number; from: number; to: number }>(ticks: Tick[]): Tick[] {
  const zero = ticks.findIndex(({ value }) => value === 0);
  for (let stride = 1; stride < ticks.length; stride++) {
    for (const anchor of [Math.max(zero, 0), 0]) {
      const kept = ticks.filter((_, index) => (index - anchor) % stride === 0);
      const isClear = kept.every((tick, index) =>
        kept.slice(0, index).every((other) => other.to <= tick.from || tick.to <= other.from),
      );
      if (isClear && kept.length > 1) return kept;
    }
  }
  return ticks.slice(0, 1);
}

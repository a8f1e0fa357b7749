/** Runs the open sheet, in the worker. A reply holds only the lines that the page does not have yet. */
import type { Calculator, Options, Request, Sheet, SheetHighlight, SheetLine } from "../../../core/index";

export interface SheetJob {
  /** Jobs with one key have the same options and request, and each follows on from the reply before it. */
  key: string;
  options: Options;
  request: Request;
  text: string;
  /** The indexes of the lines to colour, `to` excluded. */
  visible: [from: number, to: number];
}

export interface SheetReply {
  /** A number is the index that the same line had in the reply before. */
  lines: (SheetLine | number)[];
  colours: SheetHighlight[][];
}

interface Running {
  key: string;
  sheet: Sheet;
  text?: string;
  lines: SheetLine[];
}

let running: Running | undefined;

export function runSheet(createCalculator: (options: Options) => Calculator, job: SheetJob): SheetReply {
  const { key, options, request, text, visible } = job;
  if (running?.key !== key) {
    running = { key, sheet: createCalculator(options).createSheet(request), lines: [] };
  }
  const { sheet, lines: before } = running;
  const lines = running.text === text ? before : sheet.run(text);
  running = { ...running, text, lines };

  const indexes = new Map(before.map((line, index) => [line, index]));
  return {
    lines: lines.map((line) => indexes.get(line) ?? line),
    colours: sheet.highlight(visible[0], Math.min(visible[1], lines.length)),
  };
}

/** The sheet of the last job, for questions about its lines. */
export function lastSheet(): Sheet | undefined {
  return running?.sheet;
}

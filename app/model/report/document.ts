/** What a report has besides its blocks, in whatever form it is written: its title, its summary and its footnotes. */
import type { Note, Plot, Report, ReportBlock } from "../../../core/index";
import { isWarning } from "../notes";
import { type SheetContent, titleOf } from "../sheet";
import { counted } from "../wording";
import type { Element } from "./markup";

export interface ReportDocument {
  title: string;
  /** The sheet's name where that is not the title, and the date. */
  byline: string;
  /** What a reader must not miss. Each has whether it is bad news. */
  findings: { text: string; isBad: boolean }[];
  blocks: ReportBlock[];
  hasChecks: boolean;
  /** The number of each assumption. */
  footnotes: Map<string, number>;
  rounding: string;
  drawPlot(plot: Plot): Element;
}

function findingsOf(blocks: ReportBlock[], verdicts: boolean[]): ReportDocument["findings"] {
  const failed = verdicts.filter((passes) => !passes).length;
  const errors = blocks.filter(({ type }) => type === "error").length;
  const warned = blocks.filter((block) => block.type === "calculations" && block.notes.some(isWarning)).length;
  const checks = counted(verdicts.length, "check");
  const passing = verdicts.length === 1 ? "The check passes." : `All ${checks} pass.`;
  return [
    // A line with an error may be a check.
    failed + errors === 0 && verdicts.length > 0 && { text: passing, isBad: false },
    failed > 0 && { text: `${failed} of ${checks} ${failed === 1 ? "fails" : "fail"}.`, isBad: true },
    errors > 0 && { text: `${counted(errors, "line")} ${errors === 1 ? "has" : "have"} an error.`, isBad: true },
    warned > 0 && { text: `${counted(warned, "line")} ${warned === 1 ? "has" : "have"} a warning.`, isBad: true },
  ].filter((finding) => finding !== false);
}

export function assumptionsOf(notes: readonly Note[]): string[] {
  return notes.flatMap((note) => (isWarning(note) ? [] : note.message));
}

export function documentOf(
  report: Report,
  sheet: Pick<SheetContent, "name" | "text">,
  date: string,
  drawPlot: ReportDocument["drawPlot"],
): ReportDocument {
  const name = titleOf(sheet);
  const [first] = report.blocks;
  const heading = first?.type === "heading" && (first.level === 1 || first.text === name) ? first.text : undefined;
  const blocks = report.blocks.slice(heading === undefined ? 0 : 1);
  const worked = blocks.filter((block) => block.type === "calculations");
  const verdicts = worked.flatMap(({ calculations }) => calculations.flatMap(({ passes }) => passes ?? []));
  const assumptions = new Set(worked.flatMap(({ notes }) => assumptionsOf(notes)));
  const isNamed = heading && !heading.toLowerCase().startsWith(name.toLowerCase());
  return {
    title: heading || name,
    byline: isNamed ? `${name} · ${date}` : date,
    findings: findingsOf(blocks, verdicts),
    blocks,
    hasChecks: verdicts.length > 0,
    footnotes: new Map([...assumptions].map((message, index) => [message, index + 1])),
    rounding: `Results are shown to ${counted(report.digits, "significant digit")}; money and uncertain values keep their own. Every step uses the unrounded values.`,
    drawPlot,
  };
}

export const verdictOf = (passes: boolean) => (passes ? "✓ Passes" : "✗ Fails");

export const columnTitle = ({ name, unit }: { name: string; unit: string }) => (unit ? `${name} (${unit})` : name);

/** A report as Markdown, with its formulas in LaTeX. */
import type { Calculation, ReportBlock, Table } from "../../../core/index";
import { asText } from "../export/markdown";
import { isWarning } from "../notes";
import { assumptionsOf, columnTitle, type ReportDocument, verdictOf } from "./document";
import { toHtml } from "./markup";

/** At the start of a line, more marks mean something. */
function asParagraph(text: string): string {
  return asText(text).replace(/^(\d*)([-+=.)])/, "$1\\$2");
}

function tableOf({ columns }: Table): string {
  const row = (cells: string[]) => `| ${cells.join(" | ")} |`;
  const rows = (columns[0]?.texts ?? []).map((_, index) => row(columns.map(({ texts }) => asText(texts[index] ?? ""))));
  const rule = row(columns.map(({ isNumeric }) => (isNumeric ? "---:" : "---")));
  return [row(columns.map((column) => asText(columnTitle(column)))), rule, ...rows].join("\n");
}

function calculationOf(
  { drawPlot }: ReportDocument,
  { latex, passes, plot, table }: Calculation,
  line: number,
): string[] {
  if (table) return [tableOf(table)];
  if (!plot)
    return [`$$\n${latex} \\tag{${line + 1}}\n$$`, ...(passes === undefined ? [] : [`**${verdictOf(passes)}**`])];
  const picture = drawPlot(plot);
  const ascii = toHtml(picture).replace(/[^\0-\x7f]/gu, (character) => `&#${character.codePointAt(0)};`);
  return [`![${asText(String(picture.attributes["aria-label"]))}](data:image/svg+xml;base64,${btoa(ascii)})`];
}

function blockOf(report: ReportDocument, block: ReportBlock): string[] {
  if (block.type === "heading") return [`${block.level > 2 ? "###" : "##"} ${asText(block.text)}`];
  if (block.type === "prose") return [asParagraph(block.text)];
  const where = `line ${block.line + 1}`;
  if (block.type === "error") return [`> **Error** in ${where}, “${asText(block.text)}”: ${asText(block.message)}`];
  const { label, comment, calculations, notes } = block;
  const marks = assumptionsOf(notes)
    .map((message) => `[^${report.footnotes.get(message)}]`)
    .join("");
  const words = asParagraph([label, comment].filter(Boolean).join(", ")) || (marks && `Line ${block.line + 1}`);
  return [
    ...(words ? [`${words}${marks}:`] : []),
    ...calculations.flatMap((calculation) => calculationOf(report, calculation, block.line)),
    ...notes.filter(isWarning).map(({ message }) => `> **Warning** on ${where}: ${asText(message)}`),
  ];
}

export function writeReportMarkdown(report: ReportDocument): string {
  const { title, byline, findings, blocks, footnotes, rounding, hasChecks } = report;
  const paragraphs = [
    `# ${asText(title)}`,
    asParagraph(byline),
    findings.map(({ text }) => `**${text}**`).join(" "),
    ...blocks.flatMap((block) => blockOf(report, block)),
    "---",
    `${rounding} The formulas are numbered by the sheet’s lines.`,
    ...(hasChecks
      ? ["Prepared by", "Checked by"].map((role) => `${role}: ${"\\_".repeat(30)} Date: ${"\\_".repeat(12)}`)
      : []),
    [...footnotes].map(([message, number]) => `[^${number}]: ${asText(message)}`).join("\n"),
  ];
  return `${paragraphs.filter(Boolean).join("\n\n")}\n`;
}

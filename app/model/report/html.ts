/** A report as elements, for the page and for a file that needs nothing else. `report.css` has their look. */
import type { Calculation, ReportBlock, Table } from "../../../core/index";
import { isWarning } from "../notes";
import { assumptionsOf, columnTitle, type ReportDocument, verdictOf } from "./document";
import { type Element, element, type Markup, toHtml } from "./markup";
import { toMathml } from "./mathml";

type Worked = ReportBlock & { type: "calculations" };

function tableOf({ columns }: Table): Element {
  const cell = (tag: string, isNumeric: boolean, text = "") =>
    element(
      tag,
      { ...(isNumeric && { class: "numeric" }), ...(tag === "th" && { scope: "col" }) },
      isNumeric && tag === "td" ? text.replace(/^-/, "−") : text,
    );
  const head = element(
    "tr",
    {},
    columns.map((column) => cell("th", column.isNumeric, columnTitle(column))),
  );
  const rows = (columns[0]?.texts ?? []).map((_, row) =>
    element(
      "tr",
      {},
      columns.map(({ isNumeric, texts }) => cell("td", isNumeric, texts[row])),
    ),
  );
  return element(
    "table",
    rows.length <= 20 ? { class: "short" } : {},
    element("thead", {}, head),
    element("tbody", {}, rows),
  );
}

/** The first stage stands apart, so that later lines of the others start under their first sign. */
function formulaOf({ stages, passes, isInput }: Calculation, marks: Markup[]): Element {
  const lead = passes === undefined ? "=" : "→";
  const spans = stages.map((stage, index) => {
    const isLast = index === stages.length - 1;
    const isResult = isLast && !isInput && passes === undefined;
    return element(
      "span",
      { class: isResult ? "stage result" : "stage" },
      toMathml(stage, index > 0 ? lead : undefined),
      isLast && marks,
    );
  });
  const isNamed = passes === undefined && spans.length > 1 && spans[0]?.children.length === 1;
  const verdict =
    passes !== undefined &&
    element("strong", { class: passes ? "verdict passes" : "verdict fails" }, verdictOf(passes));
  return element(
    "div",
    { class: "equation", dir: "ltr" },
    isNamed && spans[0],
    element("span", { class: "stages" }, spans.slice(isNamed ? 1 : 0)),
    verdict,
  );
}

function workedOf({ footnotes, drawPlot }: ReportDocument, { label, comment, calculations, notes }: Worked): Markup[] {
  const numbers = assumptionsOf(notes).map((message) => footnotes.get(message));
  const marks =
    numbers.length > 0
      ? [element("sup", { class: "mark", title: assumptionsOf(notes).join(" ") }, `[${numbers.join(", ")}]`)]
      : [];
  const figures = calculations.flatMap(({ plot, table }) => (plot ? drawPlot(plot) : table ? tableOf(table) : []));
  const formulas = calculations.filter(({ stages }) => stages.length > 0);
  const caption = [label, comment].filter(Boolean).join(". ");
  const content =
    formulas.length > 0
      ? element(
          "div",
          { class: "work" },
          label && element("span", { class: "label", dir: "auto" }, label),
          element(
            "div",
            { class: "equations" },
            formulas.map((formula) => formulaOf(formula, formula === formulas.at(-1) ? marks : [])),
          ),
          comment && element("span", { class: "remark", dir: "auto" }, comment),
        )
      : undefined;
  const isCaptioned = !content && (caption !== "" || marks.length > 0);
  return [
    ...(content ? [content] : []),
    ...(figures.length > 0
      ? [element("figure", {}, isCaptioned && element("figcaption", { dir: "auto" }, caption, marks), figures)]
      : []),
    ...notes
      .filter(isWarning)
      .map(({ message }) => element("p", { class: "warning" }, element("strong", {}, "Warning: "), message)),
  ];
}

function blockOf(report: ReportDocument, block: ReportBlock, index: number): Element {
  const apart = block.isApart ? " apart" : "";
  if (block.type === "heading") {
    // A level that is skipped would be missed by those who go by headings.
    const isUnder = block.level > 2 && report.blocks.slice(0, index).some((other) => other.type === "heading");
    return element(isUnder ? "h3" : "h2", { dir: "auto" }, block.text);
  }
  if (block.type === "prose") return element("p", { class: `prose${apart}`, dir: "auto" }, block.text);
  const content =
    block.type === "error"
      ? [
          element(
            "p",
            { class: "error" },
            element("code", {}, block.text),
            element("strong", {}, " Error: "),
            block.message,
          ),
        ]
      : workedOf(report, block);
  const isLong = block.type === "calculations" && block.calculations.some(({ table }) => table);
  const number = element("span", { class: "line-number" }, String(block.line + 1));
  return element("div", { class: `line${apart}${isLong ? " long" : ""}` }, number, element("div", {}, content));
}

function signatures(): Element {
  const field = (text: string) => element("span", {}, text);
  return element("div", { class: "signatures" }, ["Prepared by", "Date", "Checked by", "Date"].map(field));
}

export function reportMarkup(report: ReportDocument): Element {
  const { title, byline, findings, blocks, footnotes, rounding, hasChecks } = report;
  const summary = findings.map(({ text, isBad }) =>
    element("strong", { class: isBad ? "fails" : "passes" }, `${text} `),
  );
  return element(
    "article",
    { class: "report" },
    element(
      "div",
      { class: "title" },
      element("h1", { dir: "auto" }, title),
      element("p", {}, element("span", {}, byline), element("span", {}, summary)),
    ),
    blocks.map((block, index) => blockOf(report, block, index)),
    element(
      "div",
      { class: "closing" },
      footnotes.size > 0 && [
        element("h2", {}, "Assumptions"),
        element(
          "ol",
          {},
          [...footnotes.keys()].map((message) => element("li", {}, message)),
        ),
      ],
      element("p", {}, `${rounding} The numbers in the margin are the sheet’s lines.`),
      hasChecks && signatures(),
    ),
  );
}

/** The title as a CSS string, for the foot of each page. */
export function runningTitle({ title }: ReportDocument): string {
  return `"${title.slice(0, 80).replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;
}

export function writeHtml(report: ReportDocument, styles: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
${toHtml(element("title", {}, report.title))}
<style>:root { --report-title: ${runningTitle(report)} } ${styles}</style>
${toHtml(element("main", {}, reportMarkup(report)))}
</html>
`;
}

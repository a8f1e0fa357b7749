import { createPortal } from "react-dom";
import type { SheetLine } from "../../../core/index";
import { describeDialect, sameDialect } from "../../model/dialect";
import { type SheetRecord, titleOf } from "../../model/sheet";
import { AnswerText } from "../../ui/answer/AnswerText";
import { Remarks } from "../../ui/answer/Remarks";
import { usePrinting } from "../../ui/usePrinting";
import { useTab } from "../../ui/useTab";
import type { ResultStore } from "./editor/results";

function PrintedLine({ text, line }: { text: string; line?: SheetLine }) {
  if (line?.type === "heading")
    return (
      <h2 className="mt-[0.5em] mb-[0.25em] break-after-avoid font-semibold text-[13pt]">
        {text.replace(/^\s*#+\s*/, "")}
      </h2>
    );
  if (line?.type !== "statement") return <p className="formula min-h-[0.75em] py-[0.125em] text-muted">{text}</p>;
  const { result } = line;
  return (
    <div className="printed-line grid break-inside-avoid grid-cols-[minmax(0,4fr)_minmax(0,3fr)] gap-[1.5em] border-line border-b py-[0.25em]">
      <p className="formula">{text}</p>
      <div>
        <p className={result.ok ? "formula font-semibold" : "text-danger"}>
          {result.ok ? <AnswerText answer={result} /> : result.error.message}
        </p>
        {result.ok && <Remarks answer={result} />}
      </div>
    </div>
  );
}

/** What the browser's own menu prints of the editor, which draws only the lines in view: a copy with every line. */
export function PrintedSheet({ sheet, results }: { sheet: SheetRecord; results: ResultStore }) {
  const tab = useTab();
  if (!usePrinting()) return null;

  const { text, lines } = results.getState();
  const texts = sheet.text.trimEnd().split("\n");
  const hasTitle =
    text === sheet.text &&
    lines[0]?.type === "heading" &&
    texts[0]?.replace(/\.(uiv|ut)$/, "") === `# ${titleOf(sheet)}`;
  return createPortal(
    <article className="printed-sheet hidden text-[10.5pt] print:block">
      <h1 className="mb-[0.75em] font-semibold text-[18pt]">{titleOf(sheet)}</h1>
      {!sameDialect(tab.options.getState(), sheet.written) && <p>Written in {describeDialect(sheet.written)}.</p>}
      {texts.map(
        (lineText, index) =>
          (index > 0 || !hasTitle) && (
            <PrintedLine key={index} text={lineText} line={text === sheet.text ? lines[index] : undefined} />
          ),
      )}
    </article>,
    document.body,
  );
}

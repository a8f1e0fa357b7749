import { CircleX, Copy, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import { useMemo } from "react";
import { useStore } from "zustand";
import type { Result } from "../../../core/index";
import { isWarning, notesAsText } from "../../model/notes";
import { counted } from "../../model/wording";
import { showPanel } from "../../state/navigation";
import { copyText } from "../../state/sharing";
import { AnswerText } from "../../ui/answer/AnswerText";
import { Fixes } from "../../ui/answer/Fixes";
import { Remarks } from "../../ui/answer/Remarks";
import { Plot } from "../../ui/plot/Plot";
import { useRested } from "../../ui/useRested";
import { useTab } from "../../ui/useTab";
import type { Editor } from "./editor/createEditor";

const pause = 800;
const rowStyle = "wrap-anywhere flex min-h-11 flex-wrap items-center gap-x-2 gap-y-1";

/** Tells a screen reader the answer once the typing rests, and not on every key. */
function Announcement({ result }: { result?: Result }) {
  const sentences = result?.ok
    ? [`${result.exact ? "" : "About "}${result.text}.`, notesAsText(result.notes)]
    : [result?.error.message];
  const spoken = sentences.join(" ").trim();
  const rested = useRested(spoken, pause);
  return (
    <p aria-live="polite" className="sr-only">
      {rested && spoken}
    </p>
  );
}

function ResultDetails({ result, editor }: { result: Result; editor: Editor }) {
  const tab = useTab();
  if (!result.ok) {
    const { message, fixes, incomplete, code } = result.error;
    return (
      <div className={rowStyle}>
        {/* A line that is being typed is not scolded. */}
        <p className={incomplete ? "text-muted" : "text-danger group-has-[[data-slow]:focus-within]/sheet:text-muted"}>
          {message}
        </p>
        <Fixes fixes={fixes} onFix={editor.replaceCursorLine} />
        {code === "no-rate" && (
          <button type="button" className="chip" aria-haspopup="dialog" onClick={() => showPanel(tab, "rates")}>
            Exchange rates…
          </button>
        )}
      </div>
    );
  }
  return (
    <>
      <div className={rowStyle}>
        <button
          type="button"
          aria-label="Copy the answer"
          className="button button-icon -mr-1 -ml-2.5 h-11 self-start"
          onClick={() => copyText(tab, result.text, "Answer copied")}
        >
          <Copy />
        </button>
        <p className="formula flex-1 font-semibold text-lg leading-normal">
          <AnswerText answer={result} hasRoom />
          {result.kind && <small className="ml-3 inline-block font-normal text-muted">{result.kind}</small>}
        </p>
      </div>
      <Remarks answer={result} onFix={editor.replaceCursorLine} />
      {result.plot && <Plot plot={result.plot} />}
    </>
  );
}

const findings = [
  { noun: "error", Icon: CircleX, holds: (result: Result) => !result.ok },
  { noun: "warning", Icon: TriangleAlert, holds: (result: Result) => result.ok && result.notes.some(isWarning) },
  { noun: "note", Icon: Info, holds: (result: Result) => result.ok && !result.notes.every(isWarning) },
];

/** For each sort of finding, a button that counts its lines and goes to the next one. */
function Findings({ editor }: { editor: Editor }) {
  const { lines, cursorLine } = useStore(editor.results);
  const found = useMemo(
    () =>
      findings.map((finding) => ({
        ...finding,
        indexes: lines.flatMap((line, index) => (line.type === "statement" && finding.holds(line.result) ? index : [])),
      })),
    [lines],
  );
  return found.map(({ noun, Icon, indexes }) => {
    const next = indexes.find((index) => index > cursorLine) ?? indexes[0];
    if (next === undefined) return null;
    return (
      <button
        key={noun}
        type="button"
        title={`Go to the next ${noun}`}
        className={noun === "warning" ? "button text-warning" : "button"}
        onClick={() => editor.goToLine(next)}
      >
        <Icon /> {counted(indexes.length, noun)}
      </button>
    );
  });
}

/** The whole of what the column beside the cursor's line can only begin: the answer, its notes, or the error. */
export function LineDetails({ editor }: { editor: Editor }) {
  const { lines, cursorLine, slow, failure } = useStore(editor.results);
  const line = lines[cursorLine];
  const result = line?.type === "statement" && !slow ? line.result : undefined;
  return (
    <section
      aria-label="This line"
      className="relative flex max-h-2/5 min-h-15 flex-none flex-wrap items-start justify-end gap-x-4 overflow-y-auto p-2 pl-(--sheet-inset)"
    >
      <div className="min-w-0 flex-[1_1_14rem]">
        {result && <ResultDetails result={result} editor={editor} />}
        {(slow || failure) && (
          <div className={rowStyle}>
            {slow && <LoaderCircle className="motion-safe:animate-spin" />}
            <p role="alert">{slow ? "Calculating…" : failure}</p>
            <button type="button" className="chip" onClick={slow ? editor.cancel : editor.runAgain}>
              {slow ? "Cancel" : "Run again"}
            </button>
          </div>
        )}
      </div>
      <div className="flex not-empty:min-h-11 flex-wrap items-center justify-end">
        <Findings editor={editor} />
      </div>
      <Announcement result={result} />
    </section>
  );
}

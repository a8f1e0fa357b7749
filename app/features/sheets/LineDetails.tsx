import { Copy, LoaderCircle } from "lucide-react";
import { type MouseEvent, useCallback, useState } from "react";
import { useStore } from "zustand";
import type { Answer, Result } from "../../../core/index";
import { notesAsText } from "../../model/notes";
import { showPanel } from "../../state/navigation";
import { copyText } from "../../state/sharing";
import { AnswerText } from "../../ui/answer/AnswerText";
import { Fixes } from "../../ui/answer/Fixes";
import { Remarks } from "../../ui/answer/Remarks";
import { useReply } from "../../ui/useReply";
import { useRested } from "../../ui/useRested";
import { useTab } from "../../ui/useTab";
import type { Editor } from "./editor/createEditor";
import { inBrief } from "./editor/inBrief";
import { Findings } from "./Findings";
import { type LineDetail, LineWorking, WorkingButtons } from "./LineWorking";

const pause = 800;
const rowStyle = "wrap-anywhere flex min-h-11 flex-wrap items-center gap-x-2 gap-y-1";

/** Tells a screen reader the answer once the typing rests, and not on every key. */
function Announcement({ result, isTotal }: { result?: Result; isTotal: boolean }) {
  const sentences = result?.ok
    ? [`${inBrief(result).exact ? "" : "About "}${inBrief(result).text}.`, notesAsText(result.notes)]
    : [result?.error.message];
  const lead = result?.ok ? "Total:" : "No total:";
  const spoken = [isTotal ? lead : "", ...sentences].join(" ").trim();
  const rested = useRested(spoken, pause);
  return (
    <p aria-live="polite" className="sr-only">
      {rested && spoken}
    </p>
  );
}

function AnswerRow({ answer, isTotal }: { answer: Answer; isTotal?: boolean }) {
  const tab = useTab();
  return (
    <div className={rowStyle}>
      <button
        type="button"
        aria-label={isTotal ? "Copy the total" : "Copy the answer"}
        className="button button-icon -mr-1 -ml-2.5 h-11 self-start"
        onClick={() => copyText(tab, answer.table?.data ?? answer.text, isTotal ? "Total copied" : "Answer copied")}
      >
        <Copy />
      </button>
      <p className="formula flex-1 font-semibold text-lg leading-normal">
        {isTotal && <span className="font-normal text-muted">Total </span>}
        <AnswerText answer={inBrief(answer)} hasRoom />
        {answer.kind && <small className="ml-3 inline-block font-normal text-muted">{answer.kind}</small>}
      </p>
    </div>
  );
}

function ResultDetails({ result, editor }: { result: Result; editor: Editor }) {
  const tab = useTab();
  if (result.ok) {
    return (
      <>
        <AnswerRow answer={result} />
        <Remarks answer={result} onFix={editor.replaceCursorLine} />
      </>
    );
  }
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

/** Lines are selected for other reasons too, so it is no fault if they do not add up. */
function TotalDetails({ total }: { total: Result }) {
  if (!total.ok) return <p className={`${rowStyle} text-muted`}>No total: {total.error.message}</p>;
  return (
    <>
      <AnswerRow answer={total} isTotal />
      <Remarks answer={total} />
    </>
  );
}

function useTotal({ results }: Editor): Result | undefined {
  const tab = useTab();
  const { lines, selected: [from, to] = [0, 0], slow, failure } = useStore(results);
  const isWanted = to > from && !slow && !failure;
  const { value } = useReply(
    useCallback(
      async () => (isWanted ? tab.worker.ask<Result | undefined>((host) => host.totalInSheet(from, to)) : undefined),
      [tab, lines, from, to, isWanted],
    ),
  );
  return isWanted ? value : undefined;
}

/** If the editor lost the focus, a phone's keys would go, and the button would move from under the finger. */
function keepFocus(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest("button")) event.preventDefault();
}

/** The whole of what the column beside the cursor's line can only begin: the answer, its notes, or the error. */
export function LineDetails({ editor }: { editor: Editor }) {
  const { lines, cursorLine, slow, failure } = useStore(editor.results);
  // It is kept here, so that an open working outlasts the lines without an answer.
  const [detail, setDetail] = useState<LineDetail>();
  const total = useTotal(editor);
  const line = lines[cursorLine];
  const result = line?.type === "statement" && !slow && !total ? line.result : undefined;
  return (
    <section
      aria-label="This line"
      className="relative flex max-h-2/5 min-h-15 flex-wrap items-start justify-end gap-x-4 overflow-y-auto p-2 pl-(--sheet-inset)"
      onMouseDown={keepFocus}
    >
      <div className="min-w-0 flex-[1_1_14rem]">
        {total && <TotalDetails total={total} />}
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
        {result?.ok && <WorkingButtons answer={result} detail={detail} onDetail={setDetail} />}
        <Findings editor={editor} />
      </div>
      {result?.ok && detail && <LineWorking key={cursorLine} answer={result} lineIndex={cursorLine} detail={detail} />}
      <Announcement result={total ?? result} isTotal={total !== undefined} />
    </section>
  );
}

import { memo } from "react";
import { isWarning, notesAsText } from "../../model/notes";
import type { ShownAnswer } from "../../model/records";
import { widthInEms } from "../../platform/textWidth";
import { AnswerText } from "../../ui/answer/AnswerText";
import { Remarks } from "../../ui/answer/Remarks";

/** The largest type at which the answer fits on one line, down to a size at which it wraps. */
function fontSize({ text, exact }: ShownAnswer): string {
  if (text.length > 120) return "1.25rem";
  return `clamp(1.75rem, ${100 / widthInEms(exact ? text : `≈ ${text}`)}cqi, min(4.5rem, 16cqi))`;
}

interface Props {
  answer?: ShownAnswer;
  unsettled: boolean;
  onFix: (input: string) => void;
}

/** While it is `unsettled` the answer is not announced. It is drawn anew when it settles, which announces it once. */
export const LiveAnswer = memo(function LiveAnswer({ answer, unsettled, onFix }: Props) {
  return (
    <div className="@container">
      <div
        role="status"
        aria-busy={unsettled}
        className="formula font-semibold leading-tight tracking-tight"
        style={answer && { fontSize: fontSize(answer) }}
      >
        {answer && <AnswerText key={String(unsettled)} answer={answer} hasRoom />}
      </div>
      {/* Apart from the warnings in view: drawing those anew would take a fix from under a finger. */}
      <p aria-live="polite" className="sr-only select-none">
        {answer && !unsettled && notesAsText(answer.notes.filter(isWarning))}
      </p>
      {answer && (
        <>
          <p className="mt-1.5 flex flex-wrap items-baseline gap-x-2.5 gap-y-1 text-muted">
            {answer.kind && (
              <span className="rounded-md bg-accent-soft px-2 py-0.5 font-medium text-accent text-sm">
                {answer.kind}
              </span>
            )}
            <span className="sr-only">Read as</span>
            <span className="formula">{answer.reading}</span>
          </p>
          <Remarks answer={answer} onFix={onFix} />
        </>
      )}
    </div>
  );
});

import { useCallback, useState } from "react";
import { useStore } from "zustand";
import { isWarning } from "../../model/notes";
import type { Shown, Tab } from "../../state/tab";
import type { ShownDetail } from "../../ui/answer/Working";
import { Failure } from "../../ui/Failure";
import { rewriteField, takeLine } from "../../ui/fieldElement";
import { Guard } from "../../ui/Guard";
import { afterFirstAnswer, onDemand } from "../../ui/onDemand";
import { Plot } from "../../ui/plot/Plot";
import { useRested } from "../../ui/useRested";
import { useTab } from "../../ui/useTab";
import { Alternatives } from "./Alternatives";
import { Busy } from "./Busy";
import { ExpressionField } from "./ExpressionField";
import { LiveAnswer } from "./LiveAnswer";
import { OriginNotice } from "./OriginNotice";
import { ProblemView } from "./ProblemView";

const Actions = afterFirstAnswer(async () => (await import("../../ui/answer/Actions")).Actions);
const Table = onDemand(async () => (await import("../../ui/answer/Table")).Table);
const Notices = afterFirstAnswer(async () => (await import("./Notices")).Notices);
const TypingAids = afterFirstAnswer(async () => (await import("./typing/TypingAids")).TypingAids);

/** How long the typing must rest before the answer is announced, or a fault is pointed out unasked. */
const pause = 1000;

/** The answer in view is that of the field's text or, once Enter has emptied the field, that of the recorded line. */
function takeFix(tab: Tab, input: string): void {
  const { recorded } = tab.outcomes.getState();
  if (recorded && tab.field.getState().text === "") takeLine(tab, input, { written: recorded.line.written });
  else rewriteField(tab, input);
}

export function Calculator() {
  const tab = useTab();
  const { text, seed, finished, linkFailure } = useStore(tab.field);
  const { outcome, lastSuccess, recorded } = useStore(tab.outcomes);
  // It is kept here, so that an open working outlasts the moments without an answer.
  const [detail, setDetail] = useState<ShownDetail>();
  const busy = useStore(tab.busy);
  const onFix = useCallback((input: string) => takeFix(tab, input), [tab]);
  const rested = useRested(text, pause);

  const current = outcome?.question.text === text ? outcome : undefined;
  const fault = current && "problem" in current ? current.problem : undefined;
  const problem = finished || (rested && !fault?.incomplete) ? fault : undefined;
  const warnings = current && "answer" in current ? current.answer.notes.filter(isWarning) : [];
  const live = !problem && lastSuccess?.question.seed === seed ? lastSuccess : undefined;
  const stale = live !== undefined && (outcome === live ? busy && !current : outcome !== undefined);
  // A recorded plot is drawn in the history, which then moves up to the field.
  const shown: Shown | undefined = text !== "" ? live?.calculation : recorded?.answer.plot ? undefined : recorded;

  return (
    <section aria-label="Calculator" className="group/calculator">
      <ExpressionField
        marked={problem?.span}
        doubted={warnings.flatMap(({ span }) => (span ? [span] : []))}
        invalid={finished && problem !== undefined}
      />
      <OriginNotice />
      <Failure message={linkFailure} />
      <div
        className={`relative pb-6 ${text === "" && !shown && !busy ? "pt-5 sm:pt-8" : "min-h-70 pt-13 sm:min-h-80 sm:pt-15"}`}
      >
        <TypingAids />
        <div aria-live="polite">{busy && <Busy />}</div>
        <div className={stale ? "opacity-40 transition-opacity delay-150" : undefined} inert={stale}>
          <Guard>
            <LiveAnswer
              answer={shown?.answer}
              unsettled={text !== "" && !(current && (finished || rested))}
              onFix={onFix}
            />
          </Guard>
          {live?.answer.plot && <Plot plot={live.answer.plot} />}
          {shown?.answer.table && <Table table={shown.answer.table} />}
          {live?.answer.alternatives && <Alternatives alternatives={live.answer.alternatives} />}
          {shown && <Actions calculation={shown} detail={detail} onDetail={setDetail} />}
        </div>
        {problem && <ProblemView problem={problem} emphatic={finished} />}
      </div>
      <Notices />
    </section>
  );
}

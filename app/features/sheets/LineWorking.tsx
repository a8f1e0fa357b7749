import { ChartBarBig, ListOrdered } from "lucide-react";
import { useCallback } from "react";
import type { Answer, Result } from "../../../core/index";
import { Budget } from "../../ui/answer/Budget";
import { Steps } from "../../ui/answer/Steps";
import { Failure } from "../../ui/Failure";
import { useReply } from "../../ui/useReply";
import { useTab } from "../../ui/useTab";
import { useTouch } from "../../ui/useTouch";

export type LineDetail = "steps" | "budget";

const details = [
  { name: "steps", label: "Working", Icon: ListOrdered },
  { name: "budget", label: "Budget", Icon: ChartBarBig },
] as const;

const isOffered = (detail: LineDetail, answer: Answer) => detail === "steps" || Boolean(answer.uncertainty);

interface ButtonProps {
  answer: Answer;
  detail?: LineDetail;
  onDetail: (detail?: LineDetail) => void;
}

export function WorkingButtons({ answer, detail, onDetail }: ButtonProps) {
  const isTouch = useTouch();
  return details
    .filter(({ name }) => isOffered(name, answer))
    .map(({ name, label, Icon }) => (
      <button
        key={name}
        type="button"
        className="button max-md:size-11 max-md:text-lg"
        aria-expanded={detail === name}
        onClick={({ currentTarget }) => {
          // A phone's keyboard leaves no room to read, and goes with the editor's focus.
          if (isTouch && detail !== name) currentTarget.focus();
          onDetail(detail === name ? undefined : name);
        }}
      >
        <Icon /> <span className="max-md:sr-only">{label}</span>
      </button>
    ));
}

/** The steps or the budget of a line of the last run, asked for again whenever its `answer` is another. */
export function LineWorking({ answer, lineIndex, detail }: { answer: Answer; lineIndex: number; detail: LineDetail }) {
  const tab = useTab();
  const { value, failure } = useReply(
    useCallback(
      () => tab.worker.ask<Result | undefined>((host) => host.explainInSheet(lineIndex, detail)),
      [tab, answer, lineIndex, detail],
    ),
  );
  if (!isOffered(detail, answer)) return null;
  return (
    <div className="w-full py-2 pr-2">
      <Failure message={value && !value.ok ? value.error.message : failure} />
      {value?.ok && value.steps && <Steps steps={value.steps} />}
      {value?.ok && value.budget && <Budget shares={value.budget} />}
    </div>
  );
}

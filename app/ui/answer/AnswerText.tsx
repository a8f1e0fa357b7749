import type { Part } from "../../../core/index";
import type { ShownAnswer } from "../../model/records";

const partStyles: Partial<Record<Part["tag"], string>> = { unit: "font-normal text-accent" };

/** @param hasRoom Each field of a long record may then start a line. */
export function AnswerText({ answer, hasRoom }: { answer: ShownAnswer; hasRoom?: boolean }) {
  const breaks = hasRoom && answer.text.startsWith("{") && answer.text.length > 40;
  return (
    <>
      {!answer.exact && <span className="font-light text-muted">≈&nbsp;</span>}
      {answer.parts.map((part, index) => (
        <span key={index} className={partStyles[part.tag]}>
          {breaks && index > 1 && part.tag === "name" && <br />}
          {part.text}
        </span>
      ))}
    </>
  );
}

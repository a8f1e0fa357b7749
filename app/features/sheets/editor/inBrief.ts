import type { Answer } from "../../../../core/index";

/** A table stands under its line, so the column and the bar only name it, as they do a plot. */
export function inBrief(answer: Answer): Answer {
  if (!answer.table) return answer;
  const text = `Table of ${answer.table.columns.map(({ name }) => name).join(", ")}`;
  return { ...answer, text, parts: [{ tag: "text", text }], exact: true };
}

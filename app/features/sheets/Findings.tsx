import { CircleX, Info, TriangleAlert } from "lucide-react";
import { useMemo } from "react";
import { useStore } from "zustand";
import type { Result } from "../../../core/index";
import { isWarning } from "../../model/notes";
import { counted } from "../../model/wording";
import type { Editor } from "./editor/createEditor";

const findings = [
  { noun: "error", Icon: CircleX, holds: (result: Result) => !result.ok },
  { noun: "warning", Icon: TriangleAlert, holds: (result: Result) => result.ok && result.notes.some(isWarning) },
  { noun: "note", Icon: Info, holds: (result: Result) => result.ok && !result.notes.every(isWarning) },
];

/** For each sort of finding, a button that counts its lines and goes to the next one. */
export function Findings({ editor }: { editor: Editor }) {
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

/** The worker's last word on each line, within the editor's state. */
import { StateEffect, StateField } from "@codemirror/state";
import type { SheetLine } from "../../../../core/index";

export const showAnswers = StateEffect.define<readonly SheetLine[]>();

/** By index. After an edit they are out of date until the worker has answered. */
export const sheetLines = StateField.define<readonly SheetLine[]>({
  create: () => [],
  update: (before, { effects }) => effects.find((effect) => effect.is(showAnswers))?.value ?? before,
});

const none: ReadonlySet<number> = new Set();

/** The indexes of the lines that the cursor's line takes by a total or a reference. */
export const usedLines = StateField.define<ReadonlySet<number>>({
  create: () => none,
  update(before, { state, startState, selection, docChanged }) {
    if (docChanged) return state.doc.lines === startState.doc.lines ? before : none;
    const lines = state.field(sheetLines);
    if (!selection && lines === startState.field(sheetLines)) return before;
    const line = lines[state.doc.lineAt(state.selection.main.head).number - 1];
    return line?.type === "statement" && line.uses && state.selection.main.empty ? new Set(line.uses) : none;
  },
});

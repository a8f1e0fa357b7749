/** A click on an answer types a reference to it where the cursor waits for one. Otherwise it goes to its line. */
import type { EditorState, Transaction } from "@codemirror/state";
import type { BlockInfo, EditorView } from "@codemirror/view";
import { findReferences, isTableLine, referenceBetween } from "../../../model/lineReferences";
import { sheetLines } from "./sheetLines";

function hasAnswer(state: EditorState, number: number): boolean {
  const line = state.field(sheetLines)[number - 1];
  return line?.type === "statement" && line.result.ok;
}

function referringTo({ state, hasFocus }: EditorView, clicked: BlockInfo): Transaction | undefined {
  const { from, to } = state.selection.main;
  const own = state.doc.lineAt(from);
  const { number, text } = state.doc.lineAt(clicked.from);
  const isAnswer = hasAnswer(state, number) && !isTableLine(text);
  if (!hasFocus || !isAnswer || number >= own.number || to > own.to) return undefined;
  // These operator words are also inches and a name, as which they end a line that has its answer.
  if (hasAnswer(state, own.number) && to === own.to && /\b(?:in|x) *$/.test(own.text)) return undefined;
  const typed = referenceBetween(state.sliceDoc(own.from, from), state.sliceDoc(to, own.to), number);
  if (!typed) return undefined;
  const transaction = state.update(state.replaceSelection(typed), { userEvent: "input", scrollIntoView: true });
  // In a label, or where `line` is the user's own name, it would mean something else.
  const isReference = findReferences(transaction.newDoc.iterLines()).some((found) => found.to === from + typed.length);
  return isReference ? transaction : undefined;
}

export const answerClicks = {
  /** Keeps the focus in the text, for the click that follows. */
  mousedown: (view: EditorView, line: BlockInfo) => referringTo(view, line) !== undefined,
  click(view: EditorView, line: BlockInfo) {
    view.dispatch(referringTo(view, line) ?? view.state.update({ selection: { anchor: line.to } }));
    return true;
  },
};

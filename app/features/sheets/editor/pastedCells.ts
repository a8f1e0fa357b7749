/** A paste that may be cells waits for the worker, which makes a table of a spreadsheet's cells. */
import { isolateHistory } from "@codemirror/commands";
import { Annotation, EditorState, type Extension, StateEffect, type Transaction } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import type { WrittenDialect } from "../../../model/records";
import { messageOf } from "../../../model/wording";
import { showMessage } from "../../../state/messages";
import type { Tab } from "../../../state/tab";
import { isInTable, onOwnLines, type Paste } from "./blockPlace";

const hold = StateEffect.define<Paste>();
const wasHeld = Annotation.define<true>();

function holdCells(transaction: Transaction) {
  if (!transaction.isUserEvent("input.paste") || transaction.annotation(wasHeld)) return transaction;
  const pastes: Paste[] = [];
  transaction.changes.iterChanges((from, to, _newFrom, _newTo, text) =>
    pastes.push({ from, to, text: text.toString() }),
  );
  return pastes[0] && /\t|^.{1,2000}[,;].{1,2000}\n.{0,2000}[,;]/.test(pastes[0].text)
    ? { effects: hold.of(pastes[0]) }
    : transaction;
}

export function pastedCells(tab: Tab, written: WrittenDialect): Extension {
  /** Their places follow the edits that are made meanwhile. */
  const waiting = new Set<Paste>();

  async function finish(view: EditorView, paste: Paste): Promise<void> {
    const { doc, selection } = view.state;
    waiting.add(paste);
    const { text, notes } = await tab.worker
      .ask((host) => host.readPastedCells(paste.text, written, isInTable(doc, paste)))
      .then(
        (cells) => cells ?? { text: undefined, notes: [] },
        (error: unknown) => ({ text: undefined, notes: [`Pasted as plain text. ${messageOf(error)}`] }),
      );
    if (!waiting.delete(paste)) return;
    if (notes.length > 0) showMessage(tab, notes.join(" "));
    const { state } = view;
    const edits = text ? onOwnLines(state.doc, paste, text) : [{ from: paste.from, to: paste.to, insert: paste.text }];
    const changes = state.changes(edits);
    const end = changes.mapPos(edits.at(-1)?.to ?? 0, 1);
    view.dispatch({
      changes,
      selection: state.selection.eq(selection) ? { anchor: end } : state.selection.map(changes, 1),
      scrollIntoView: true,
      userEvent: "input.paste",
      annotations: [wasHeld.of(true), isolateHistory.of("full")],
    });
  }

  const plugin = ViewPlugin.define((view) => ({
    update({ changes, transactions }) {
      for (const paste of waiting) {
        // What has been typed over the selection meanwhile is not replaced.
        const isTouched = changes.touchesRange(paste.from, paste.to);
        paste.from = changes.mapPos(paste.from, -1);
        paste.to = isTouched ? paste.from : changes.mapPos(paste.to, -1);
      }
      for (const effect of transactions.flatMap(({ effects }) => effects)) {
        if (effect.is(hold)) void finish(view, { ...effect.value });
      }
    },
    destroy: () => waiting.clear(),
  }));
  return [plugin, EditorState.transactionFilter.of(holdCells)];
}

/** A paste with a tab in it waits for the worker, which makes a table of a spreadsheet's cells. */
import { isolateHistory } from "@codemirror/commands";
import { Annotation, EditorState, type Extension, StateEffect, type Text, type Transaction } from "@codemirror/state";
import { type EditorView, ViewPlugin } from "@codemirror/view";
import type { Dialect } from "../../../../core/index";
import { isTableLine } from "../../../model/lineReferences";
import { messageOf } from "../../../model/wording";
import { showMessage } from "../../../state/messages";
import type { Tab } from "../../../state/tab";

interface Paste {
  from: number;
  to: number;
  text: string;
}

const hold = StateEffect.define<Paste>();
const wasHeld = Annotation.define<true>();

function holdCells(transaction: Transaction) {
  if (!transaction.isUserEvent("input.paste") || transaction.annotation(wasHeld)) return transaction;
  const pastes: Paste[] = [];
  transaction.changes.iterChanges((from, to, _newFrom, _newTo, text) =>
    pastes.push({ from, to, text: text.toString() }),
  );
  return pastes[0]?.text.includes("\t") ? { effects: hold.of(pastes[0]) } : transaction;
}

/** Whether rows that are put here join a table. */
function isInTable(doc: Text, { from }: Paste): boolean {
  const line = doc.lineAt(from);
  const before = doc.sliceString(line.from, from);
  if (before.trim() !== "") return isTableLine(before);
  return line.number > 1 && isTableLine(doc.line(line.number - 1).text);
}

/** A block splits no line: it goes below the one that it was pasted into, unless it was pasted at its start. */
function onOwnLines(doc: Text, { from, to }: Paste, block: string): Paste {
  const before = doc.sliceString(doc.lineAt(from).from, from);
  const after = doc.sliceString(to, doc.lineAt(to).to);
  if (before.trim() === "") return { from: from - before.length, to, text: `${block}\n` };
  return { from, to: to + after.length, text: `${after}\n${block}\n` };
}

export function pastedCells(tab: Tab, written: Dialect): Extension {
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
    const { from, to, text: insert } = text ? onOwnLines(view.state.doc, paste, text.trimEnd()) : paste;
    const isWaitedFor = view.state.selection.eq(selection);
    view.dispatch({
      changes: { from, to, insert },
      selection: isWaitedFor
        ? { anchor: from + insert.length }
        : view.state.selection.map(view.state.changes({ from, to, insert }), 1),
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

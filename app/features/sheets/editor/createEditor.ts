import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { type ChangeSpec, EditorState, type Extension, Transaction } from "@codemirror/state";
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
  placeholder,
} from "@codemirror/view";
import type { SheetRecord } from "../../../model/sheet";
import { limitPassedBy } from "../../../model/sheetLimits";
import { showMessage } from "../../../state/messages";
import { editOpenSheet, openSheetOf } from "../../../state/sheets";
import type { Tab } from "../../../state/tab";
import { answers } from "./answers";
import { colours } from "./colours";
import { completion } from "./completion";
import { cursorInView } from "./cursorInView";
import { theme } from "./editorTheme";
import { evaluation } from "./evaluation";
import { figures, heightProperty } from "./figures";
import { pastedCells } from "./pastedCells";
import { renumbering } from "./renumbering";
import type { ResultStore, Results } from "./results";
import { typedLines } from "./typedLines";

function withinLimits(tab: Tab): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    const grows = transaction.newDoc.length > transaction.startState.doc.length;
    const limit = transaction.annotation(Transaction.remote) || !grows ? undefined : limitPassedBy(transaction.newDoc);
    if (limit) showMessage(tab, limit);
    return limit ? [] : transaction;
  });
}

/** One change that leaves the common start and end alone, and with them the cursor. */
function changeBetween(before: string, after: string): ChangeSpec {
  const shorter = Math.min(before.length, after.length);
  let from = 0;
  while (from < shorter && before[from] === after[from]) from++;
  let tail = 0;
  while (tail < shorter - from && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from, to: before.length - tail, insert: after.slice(from, after.length - tail) };
}

/** A selection that ends at the start of a line leaves that line out. */
function placeOfSelection({ doc, selection: { main } }: EditorState): Pick<Results, "cursorLine" | "selected"> {
  const [from, to] = [doc.lineAt(main.from).number - 1, doc.lineAt(Math.max(main.from, main.to - 1)).number];
  return { cursorLine: doc.lineAt(main.head).number - 1, selected: to - from > 1 ? [from, to] : undefined };
}

/** Edits the open sheet inside `host`, and follows what other tabs do to it. */
export function createEditor(tab: Tab, results: ResultStore, host: HTMLElement, { text, written, seed }: SheetRecord) {
  // In a shadow root CodeMirror adopts its style sheet, where a <style> would breach the Content-Security-Policy.
  const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
  const { openings } = tab.sheets.getState();
  let current = text;
  const view: EditorView = new EditorView({
    root,
    parent: root,
    doc: text,
    extensions: [
      theme,
      lineNumbers(),
      answers,
      figures(results),
      colours,
      completion(tab, results),
      evaluation.of({ tab, results, request: { written, seed, now: new Date().toISOString() } }),
      // An edit passes these three from the last to the first.
      withinLimits(tab),
      renumbering,
      pastedCells(tab, written),
      typedLines,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      placeholder("One calculation to a line"),
      EditorView.lineWrapping,
      cursorInView,
      // Room for a note under the editor, so that the text seldom has to move for one.
      EditorView.scrollMargins.of(({ scrollDOM }) => ({ bottom: Math.min(48, scrollDOM.clientHeight / 4) })),
      EditorView.contentAttributes.of({ "aria-label": "Sheet", tabindex: "0" }),
      // The page opens a dropped file. CodeMirror would paste it as well.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of(({ state, docChanged, selectionSet, focusChanged, transactions }) => {
        if (docChanged || selectionSet) results.setState(placeOfSelection(state));
        if (focusChanged) results.setState({ hasFocus: root.activeElement === view.contentDOM });
        if (!docChanged || transactions.every((transaction) => transaction.annotation(Transaction.remote))) return;
        current = state.doc.toString();
        editOpenSheet(tab, { text: current });
      }),
    ],
  });

  const unsubscribe = tab.sheets.subscribe((state) => {
    const stored = state.openings === openings ? openSheetOf(state)?.text : undefined;
    if (stored === undefined || stored === current) return;
    const changes = changeBetween(current, stored);
    current = stored;
    view.dispatch({ changes, annotations: [Transaction.remote.of(true), Transaction.addToHistory.of(false)] });
  });

  return {
    results,
    host,
    written,
    cancel: () => tab.worker.cancel("Cancelled."),
    focus: () => view.focus(),
    runAgain: () => view.plugin(evaluation)?.restart(),
    goToLine(index: number) {
      const anchor = view.state.doc.line(Math.min(index + 1, view.state.doc.lines)).to;
      view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "center" }) });
    },
    makeRoom(figureId: string, height: number) {
      view.scrollDOM.style.setProperty(heightProperty(figureId), `${height}px`);
      view.requestMeasure();
    },
    textBeforeCursor: () =>
      view.state.sliceDoc(Math.max(0, view.state.selection.main.from - 1), view.state.selection.main.from),
    type(typed: string) {
      view.dispatch(view.state.replaceSelection(typed), { userEvent: "input.type", scrollIntoView: true });
    },
    replaceCursorLine(insert: string) {
      const { from, to } = view.state.doc.lineAt(view.state.selection.main.head);
      view.dispatch({
        changes: { from, to, insert },
        selection: { anchor: from + insert.length },
        annotations: isolateHistory.of("full"),
      });
      view.focus();
    },
    destroy() {
      unsubscribe();
      view.destroy();
    },
  };
}

export type Editor = ReturnType<typeof createEditor>;

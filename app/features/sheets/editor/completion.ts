import {
  acceptCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
  moveCompletionSelection,
} from "@codemirror/autocomplete";
import type { EditorState, Extension, Line } from "@codemirror/state";
import { type EditorView, keymap } from "@codemirror/view";
import { isTableLine, labelEnd, masked } from "../../../model/lineReferences";
import type { Tab } from "../../../state/tab";
import type { ResultStore } from "./results";
import { sheetLines } from "./sheetLines";

/** In a comment, a string, a label or a table's row. Prose counts from its third word, since a calculation may start like it. */
function isWording(state: EditorState, { text, number }: Line, cursor: number): boolean {
  const code = masked(text);
  if (code[cursor - 1] === "#" || isTableLine(text) || cursor <= labelEnd(code)) return true;
  const line = state.field(sheetLines)[number - 1];
  return line?.type !== "statement" && line?.role === "prose" && /\S\s+\S+\s/.test(text.slice(0, cursor));
}

async function complete(tab: Tab, { state, pos }: CompletionContext): Promise<CompletionResult | null> {
  const line = state.doc.lineAt(pos);
  const cursor = pos - line.from;
  if (isWording(state, line, cursor)) return null;
  const offer = await tab.worker
    .ask((host) => host.completeInSheet(line.text, cursor, line.number - 1))
    .catch(() => undefined);
  if (!offer) return null;
  const [from, to] = offer.span;
  const word = line.text.slice(from, cursor);
  const options = offer.items.map(({ insert, meaning }) => ({ label: insert, detail: meaning }));
  // A word that is whole needs no list, which would take the arrow keys from the text.
  if (options.some(({ label }) => label === word)) return null;
  return { from: line.from + from, to: line.from + to, options, filter: false };
}

function acceptChosenOrFirst(view: EditorView): boolean {
  return acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view));
}

/** Nothing is chosen when the list opens, so Enter still makes a new line. */
export function completion(tab: Tab, results: ResultStore): Extension {
  const source = (context: CompletionContext) => (results.getState().slow ? null : complete(tab, context));
  return [
    autocompletion({ override: [source], selectOnOpen: false, icons: false, interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: acceptChosenOrFirst }]),
  ];
}

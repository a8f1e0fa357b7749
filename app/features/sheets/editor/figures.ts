/** Makes room under a line for its plot or table: a slot, which `Figures` fills. */
import { type Extension, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, ViewPlugin, WidgetType } from "@codemirror/view";
import type { Answer, SheetLine } from "../../../../core/index";
import { newId } from "../../../model/ids";
import { isTableLine } from "../../../model/lineReferences";
import type { ResultStore } from "./results";
import { showAnswers } from "./sheetLines";

const observers = new WeakMap<HTMLElement, ResizeObserver>();

class Figure extends WidgetType {
  constructor(
    readonly results: ResultStore,
    readonly answer: Answer,
  ) {
    super();
  }

  override eq(other: Figure): boolean {
    return other.answer === this.answer;
  }

  override get estimatedHeight(): number {
    return this.answer.plot ? 400 : Math.min(460, 110 + 28 * (this.answer.table?.columns[0]?.texts.length ?? 0));
  }

  override toDOM(view: EditorView): HTMLElement {
    // It takes the focus at a tap, which would otherwise go to the text and bring up a phone's keyboard.
    const room = Object.assign(document.createElement("div"), { className: "figure", tabIndex: -1 });
    const slot = room.appendChild(Object.assign(document.createElement("slot"), { name: newId() }));
    // Holds the place until the slot is filled.
    slot.appendChild(document.createElement("div")).style.height = `${this.estimatedHeight}px`;
    const observer = new ResizeObserver(() => view.requestMeasure());
    observer.observe(room);
    observers.set(room, observer);
    this.#show(room, this.answer);
    return room;
  }

  /** The slot stays, so a figure does not flicker while its line is edited. */
  override updateDOM(room: HTMLElement): boolean {
    this.#show(room, this.answer);
    return true;
  }

  override destroy(room: HTMLElement): void {
    observers.get(room)?.disconnect();
    this.#show(room, undefined);
  }

  #show(room: HTMLElement, answer: Answer | undefined): void {
    const slot = room.querySelector("slot")?.name ?? "";
    const figures = new Map(this.results.getState().figures);
    if (answer) figures.set(slot, answer);
    else figures.delete(slot);
    this.results.setState({ figures });
  }
}

function figuresFor(results: ResultStore, doc: Text, lines: readonly SheetLine[]): DecorationSet {
  const ranges = lines.flatMap((line, index) => {
    const answer = line.type === "statement" && line.result.ok ? line.result : undefined;
    if (!answer?.plot && !answer?.table) return [];
    const { to, text } = doc.line(index + 1);
    // A table's header has its rows under it already.
    if (isTableLine(text)) return [];
    return Decoration.widget({ widget: new Figure(results, answer), block: true, side: 1 }).range(to);
  });
  return Decoration.set(ranges);
}

export function figures(results: ResultStore): Extension {
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(before, { effects, changes, newDoc, startState }) {
      const shown = effects.find((effect) => effect.is(showAnswers));
      if (shown) return figuresFor(results, newDoc, shown.value);
      if (changes.empty) return before;
      // A figure goes with the start of its line, so that a new line at the end comes below it.
      const ranges = [];
      for (const cursor = before.iter(); cursor.value; cursor.next()) {
        const start = changes.mapPos(startState.doc.lineAt(cursor.from).from, 1);
        ranges.push(cursor.value.range(newDoc.lineAt(start).to));
      }
      return Decoration.set(ranges, true);
    },
  });
  // A new figure must not push the cursor's line out of view. A plugin is updated while the page is still as it was.
  const keepCursor = ViewPlugin.define((view) => ({
    update({ state, startState }) {
      if (!view.hasFocus || state.field(field).size <= startState.field(field).size) return;
      const line = view.contentDOM.querySelector(".cm-activeLine")?.getBoundingClientRect();
      const { top, bottom } = view.scrollDOM.getBoundingClientRect();
      if (line && line.bottom > top && line.top < bottom) queueMicrotask(() => view.dispatch({ scrollIntoView: true }));
    },
  }));
  return [field, EditorView.decorations.from(field), keepCursor];
}

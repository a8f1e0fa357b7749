/**
 * Makes room under a line for its plot or table, and tells `Figures` where to draw it. The room is padding and no block
 * widget, since CodeMirror loses the line break after such a widget when it reads typed text from the page.
 */
import { type Extension, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, ViewPlugin } from "@codemirror/view";
import type { Answer, SheetLine } from "../../../../core/index";
import { newId } from "../../../model/ids";
import { isTableLine } from "../../../model/lineReferences";
import type { PlacedFigure, ResultStore } from "./results";
import { showAnswers } from "./sheetLines";

interface Figure {
  /** It lasts while the line is edited, so that the figure does not flicker. */
  id: string;
  /** The start of its line. */
  from: number;
  answer: Answer;
  isStale: boolean;
}

/** The custom property that holds a figure's height, once it has been drawn. */
export const heightProperty = (id: string) => `--figure-${id}`;

/** A line that has an error while it is being edited keeps its figure, or the page would jump at every other key. */
function figuresOf(doc: Text, lines: readonly SheetLine[], before: readonly Figure[], cursorLine: number): Figure[] {
  const earlier = new Map(before.map((figure) => [figure.from, figure]));
  return lines.flatMap((line, index) => {
    const answer = line.type === "statement" && line.result.ok ? line.result : undefined;
    const isBeingMended = index === cursorLine && line.type === "statement" && !answer;
    if (!answer?.plot && !answer?.table && !isBeingMended) return [];
    const { from, text } = doc.line(index + 1);
    const last = earlier.get(from);
    if (!answer) return last ? { ...last, isStale: true } : [];
    // A table's header has its rows under it already.
    return isTableLine(text) ? [] : { id: last?.id ?? newId(), from, answer, isStale: false };
  });
}

function roomFor({ id, from, answer }: Figure) {
  const estimate = answer.plot ? 410 : Math.min(470, 110 + 29 * (answer.table?.columns[0]?.texts.length ?? 0));
  const style = `padding-bottom: var(${heightProperty(id)}, ${estimate}px)`;
  return Decoration.line({ attributes: { style } }).range(from);
}

const field = StateField.define<readonly Figure[]>({
  create: () => [],
  update(before, { effects, changes, newDoc, newSelection }) {
    const cursor = newDoc.lineAt(newSelection.main.head);
    const shown = effects.find((effect) => effect.is(showAnswers));
    if (shown) return figuresOf(newDoc, shown.value, before, cursor.number - 1);
    const isLeft = ({ from, isStale }: Figure) => isStale && from !== cursor.from;
    if (changes.empty) return before.some(isLeft) ? before.filter((figure) => !isLeft(figure)) : before;
    return before.map((figure) => ({ ...figure, from: newDoc.lineAt(changes.mapPos(figure.from, 1)).from }));
  },
  provide: (own) => EditorView.decorations.from(own, (all) => Decoration.set(all.map(roomFor), true)),
});

/** A new figure must not push the cursor's line out of view. This is called while the page is still as it was. */
function keepCursor(view: EditorView): void {
  const line = view.contentDOM.querySelector(".cm-activeLine")?.getBoundingClientRect();
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  if (line && line.top >= top && line.top < bottom) queueMicrotask(() => view.dispatch({ scrollIntoView: true }));
}

export function figures(results: ResultStore): Extension {
  const placing = {
    read: (view: EditorView) =>
      view.state
        .field(field)
        .filter(({ from }) => from >= view.viewport.from && from <= view.viewport.to)
        .map(({ from, ...figure }) => ({
          ...figure,
          left: view.contentDOM.offsetLeft,
          bottom: view.lineBlockAt(from).bottom + view.documentPadding.top,
        })),
    write: (figures: PlacedFigure[]) => results.setState({ figures }),
  };
  const plugin = ViewPlugin.define((view) => {
    const slot = view.scrollDOM.appendChild(document.createElement("slot"));
    return {
      update({ state, startState, geometryChanged, viewportChanged }) {
        const [before, now] = [startState.field(field), state.field(field)];
        if (view.hasFocus && now.length > before.length) keepCursor(view);
        const mayHaveMoved = now !== before || geometryChanged || viewportChanged;
        if (mayHaveMoved && now.length + before.length > 0) view.requestMeasure({ ...placing, key: slot });
      },
      destroy: () => slot.remove(),
    };
  });
  return [field, plugin];
}

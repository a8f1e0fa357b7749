/** The column of answers. It is a gutter, so it takes no part in editing, selecting or composing text. */
import { RangeSet, RangeSetBuilder, StateField, type Text } from "@codemirror/state";
import { GutterMarker, gutter } from "@codemirror/view";
import type { Result, SheetLine } from "../../../../core/index";
import { isWarning, notesAsText } from "../../../model/notes";
import { answerClicks } from "./answerClicks";
import { inBrief } from "./inBrief";
import { sheetLines, showAnswers, usedLines } from "./sheetLines";

/** A part of a longer text is enough to fill the column. */
const mostParts = 60;

function span(className: string, ...content: (string | Node)[]): HTMLElement {
  const element = document.createElement("span");
  element.className = className;
  element.append(...content);
  return element;
}

class AnswerMarker extends GutterMarker {
  constructor(readonly result: Result) {
    super();
  }

  override eq(other: AnswerMarker): boolean {
    return other.result === this.result;
  }

  override toDOM(): Node {
    const result = this.result.ok ? inBrief(this.result) : this.result;
    if (!result.ok) return span("answer problem", span("shown", result.error.message));
    const parts = result.parts.slice(0, mostParts).map(({ tag, text }) => span(tag, text));
    const shown = span("shown", result.exact ? "" : span("rounded", "≈ "), ...parts);
    if (result.parts.length > mostParts) shown.append("…");
    const warnings = result.notes.filter(isWarning);
    if (warnings.length > 0) {
      return Object.assign(span("answer doubted", shown, span("warned", "!")), { title: notesAsText(warnings) });
    }
    return span("answer", shown, result.notes.length > 0 ? span("noted", "i") : "");
  }
}

function markersFor(doc: Text, lines: readonly SheetLine[]): RangeSet<GutterMarker> {
  const builder = new RangeSetBuilder<GutterMarker>();
  let index = 0;
  let position = 0;
  for (const text of doc.iterLines()) {
    const line = lines[index++];
    if (line?.type === "statement") builder.add(position, position, new AnswerMarker(line.result));
    position += text.length + 1;
  }
  return builder.finish();
}

const markers = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(before, { effects, changes, newDoc }) {
    const shown = effects.find((effect) => effect.is(showAnswers));
    return shown ? markersFor(newDoc, shown.value) : before.map(changes);
  },
});

class UsedMarker extends GutterMarker {
  override elementClass = "used";
}

const usedMarker = new UsedMarker();

export const answers = [
  markers,
  sheetLines,
  usedLines,
  gutter({
    class: "answers",
    side: "after",
    markers: (view) => view.state.field(markers),
    lineMarker: ({ state }, { from }) =>
      state.field(usedLines).has(state.doc.lineAt(from).number - 1) ? usedMarker : null,
    lineMarkerChange: ({ state, startState }) => state.field(usedLines) !== startState.field(usedLines),
    domEventHandlers: answerClicks,
  }),
];

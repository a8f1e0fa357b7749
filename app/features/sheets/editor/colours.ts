import { type Range, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { SheetHighlight, SheetLine, Span } from "../../../../core/index";
import { isTableLine } from "../../../model/lineReferences";
import { isWarning } from "../../../model/notes";

interface Colouring {
  lines: readonly SheetLine[];
  /** The index of the line that `colours` start at. */
  first: number;
  colours: SheetHighlight[][];
}

export const showColours = StateEffect.define<Colouring>();

function styleOf(line: SheetLine, text: string): string | undefined {
  if (line.type === "statement") return isTableLine(text) ? "row" : undefined;
  return line.role ?? (line.type === "blank" ? undefined : line.type);
}

function decorationsFor(doc: Text, { lines, first, colours }: Colouring): DecorationSet {
  const ranges: Range<Decoration>[] = [];
  for (const [offset, highlights] of colours.entries()) {
    const line = lines[first + offset];
    const { from, length, text } = doc.line(first + offset + 1);
    const mark = (className: string, [start, end]: Span) => {
      const stop = Math.min(end, length);
      if (start < stop) ranges.push(Decoration.mark({ class: className }).range(from + start, from + stop));
    };
    for (const { tag, span } of highlights) mark(tag, span);
    const style = line && styleOf(line, text);
    if (style) ranges.push(Decoration.line({ class: style }).range(from));
    if (line?.type === "statement" && line.result.ok) {
      for (const { span } of line.result.notes.filter(isWarning)) if (span) mark("doubt", span);
    } else if (line?.type === "statement" && !line.result.ok && !line.result.error.incomplete) {
      mark("fault", line.result.error.span);
    }
  }
  return Decoration.set(ranges, true);
}

export const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(before, { effects, changes, newDoc }) {
    const shown = effects.find((effect) => effect.is(showColours));
    return shown ? decorationsFor(newDoc, shown.value) : before.map(changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** A line with edits made to it, and the way back from its places to those of the line as typed. */
import type { Span } from "../contract";
import type { Edit, Repair } from "../numbers/failure";

function inOrder(edits: Edit[]): Edit[] {
  return edits.toSorted((a, b) => a.span[0] - b.span[0] || a.span[1] - b.span[1]);
}

export function applyEdits(input: string, edits: Edit[]): string {
  let [text, end] = ["", 0];
  for (const { span, text: inserted } of inOrder(edits)) {
    text += input.slice(end, span[0]) + inserted;
    end = Math.max(end, span[1]);
  }
  return text + input.slice(end);
}

export function overlap(edits: Edit[]): boolean {
  return inOrder(edits).some(({ span }, index, all) => index > 0 && span[0] < (all[index - 1] as Edit).span[1]);
}

/** A place inside new text stands for all that the text replaced. */
export function typedSpan(edits: Edit[], [from, to]: Span): Span {
  const place = (offset: number, side: 0 | 1): number => {
    let growth = 0;
    for (const { span, text } of inOrder(edits)) {
      const start = span[0] + growth;
      if (offset < start + side) break;
      if (offset < start + text.length + side) return span[side];
      growth += text.length - (span[1] - span[0]);
    }
    return offset - growth;
  };
  const start = place(from, 0);
  return [start, Math.max(start, place(to, 1))];
}

/** A repair of the edited line, as one of the typed line. */
export function typedRepair(typed: string, edited: string, { label, edits }: Repair): Repair {
  return { label, edits: [{ span: [0, typed.length], text: applyEdits(edited, edits) }] };
}

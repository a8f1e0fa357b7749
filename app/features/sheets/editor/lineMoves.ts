/** Where an edit takes each line. A line goes with its text, and is lost when that and a line break are gone. */
import { type ChangeSet, type Line, MapMode, type Text, type Transaction } from "@codemirror/state";

/** A text without the space around it, and where that starts. */
export interface Piece {
  from: number;
  text: string;
}

interface Change {
  from: number;
  to: number;
  inserted: Text;
  newFrom: number;
}

const isBlank = (text: string) => text.trim() === "";

export function pieceOf(from: number, text: string): Piece {
  return { from: from + text.length - text.trimStart().length, text: text.trim() };
}

/** The copying commands leave the original under the cursor, which the user takes for the copy. */
function changesAsSeen(transaction: Transaction): ChangeSet {
  const { startState, changes, newSelection } = transaction;
  if (!transaction.isUserEvent("input.copyline")) return changes;
  const isDown = newSelection.main.head > startState.selection.main.head;
  let seen = changes;
  changes.iterChanges((from, _to, _newFrom, _newTo, { length }) => {
    const original = isDown ? from : from - length + 1;
    const text = startState.sliceDoc(original, original + length - 1);
    seen = startState.changes(
      isDown ? { from: original + text.length, insert: `\n${text}` } : { from: original, insert: `${text}\n` },
    );
  });
  return seen;
}

export function movesOf(transaction: Transaction) {
  const { startState, newDoc, newSelection } = transaction;
  const { doc } = startState;
  const changes = changesAsSeen(transaction);
  const list: Change[] = [];
  changes.iterChanges((from, to, newFrom, _newTo, inserted) => list.push({ from, to, newFrom, inserted }));
  const removed = list.map(({ from, to }) => pieceOf(from, doc.sliceString(from, to))).find(({ text }) => text);
  const added = list.map(({ newFrom, inserted }) => pieceOf(newFrom, inserted.toString())).find(({ text }) => text);
  const isMove = transaction.isUserEvent("move") && removed?.text === added?.text;

  const staying = (position: number) => changes.mapPos(position, 1, MapMode.TrackAfter) ?? undefined;

  /** The new place of the character at `position`, unless it was deleted. */
  function place(position: number): number | undefined {
    return staying(position) ?? (isMove && removed && added ? added.from + position - removed.from : undefined);
  }

  /** Moving lines is a rotation, which holds for blank lines too. */
  function rotated(number: number): number {
    const [first, last] = [doc.lineAt(list[0]?.from ?? 0).number, doc.lineAt(list.at(-1)?.to ?? 0).number];
    const step = newSelection.main.head > startState.selection.main.head ? 1 : last - first;
    return number < first || number > last ? number : first + ((number - first + step) % (last - first + 1));
  }

  /** The place of a line that has none of its old text: a blank one, or one that was cleared or typed over. */
  function placeWithoutText(line: Line): number | undefined {
    const change = list.find(({ from, to }) => from <= line.to && to >= line.from);
    if (!change) return changes.mapPos(line.from);
    const { from, to, inserted, newFrom } = change;
    if (from >= line.from && to <= line.to) {
      const piece = pieceOf(newFrom, inserted.toString());
      if (piece.text === "" || (from === to && isBlank(inserted.line(inserted.lines).text))) {
        return newFrom + inserted.length;
      }
      return piece.text.includes("\n") ? undefined : piece.from;
    }
    // A blank line outlasts the removal of whole lines beside it.
    const [first, last] = [doc.lineAt(from), doc.lineAt(to)];
    const isAbove = to === line.from && from === first.from && !isBlank(first.text);
    const isBelow = from === line.to && to === last.to && !isBlank(last.text);
    return isBlank(line.text) && inserted.length === 0 && (isAbove || isBelow) ? newFrom : undefined;
  }

  /** A position in what becomes of the line: that of its first character that is left, if there is one. */
  function placeOfLine(line: Line): number | undefined {
    if (transaction.isUserEvent("move.line")) {
      const { from, text } = newDoc.line(rotated(line.number));
      return isBlank(text) ? from : pieceOf(from, text).from;
    }
    for (const { index } of line.text.matchAll(/\S/g)) {
      const position = staying(line.from + index);
      if (position !== undefined) return position;
    }
    return (isBlank(line.text) ? undefined : place(pieceOf(line.from, line.text).from)) ?? placeWithoutText(line);
  }

  return { changes, removed, added, place, placeOfLine };
}

export type Moves = ReturnType<typeof movesOf>;

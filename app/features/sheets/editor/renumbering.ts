/** Keeps each `line 4` on its line, within the transaction that moves the line. */
import {
  ChangeSet,
  type ChangeSpec,
  EditorState,
  MapMode,
  StateEffect,
  StateField,
  type Text,
  Transaction,
} from "@codemirror/state";
import { findReferences, type LineReference } from "../../../model/lineReferences";
import { type Moves, movesOf, pieceOf } from "./lineMoves";

/** What a number cannot tell of a reference's line. */
interface Trail {
  /** Where its text starts, in a line that it has been joined to. */
  anchor?: number;
  /** The text that it was cut with, and where in that it starts. */
  cut?: { text: string; offset: number };
}

/** By the position of the reference. */
type Trails = ReadonlyMap<number, Trail>;

const setTrails = StateEffect.define<Trails>();

const isOwnEdit = (transaction: Transaction) =>
  !(transaction.annotation(Transaction.remote) || transaction.isUserEvent("undo") || transaction.isUserEvent("redo"));

/** The longest reference. An edit that near its start may have given it another target. */
const reach = "line 20000".length;

const trails = StateField.define<Trails>({
  create: () => new Map(),
  update(before, transaction) {
    const { effects, changes, docChanged, startState } = transaction;
    const set = effects.find((effect) => effect.is(setTrails));
    if (set || !docChanged) return set?.value ?? before;
    const follow = (position: number) => changes.mapPos(position, 1, MapMode.TrackAfter) ?? undefined;
    const after = new Map<number, Trail>();
    for (const [from, { anchor, cut }] of isOwnEdit(transaction) ? before : []) {
      const end = Math.min(from + reach, startState.doc.lineAt(from).to);
      if (!changes.touchesRange(from + 1, end))
        after.set(changes.mapPos(from, 1), { anchor: anchor && follow(anchor), cut });
    }
    return after;
  },
});

/** Where a line's own text starts, while another is being typed before it. Enter there moves the line down. */
const pushedText = StateField.define<number | undefined>({
  create: () => undefined,
  update(before, transaction) {
    const { startState, changes, newDoc, newSelection } = transaction;
    const { head, empty } = startState.selection.main;
    const isAtStart = empty && isFirstOfLine(startState.doc, head) && head < startState.doc.lineAt(head).to;
    const position = before ?? (isAtStart && transaction.isUserEvent("input") ? head : undefined);
    const now = position === undefined ? undefined : (changes.mapPos(position, 1, MapMode.TrackAfter) ?? undefined);
    const isLeft = now === undefined || newDoc.lineAt(now).number !== newDoc.lineAt(newSelection.main.head).number;
    return isLeft || isFirstOfLine(newDoc, now) ? undefined : now;
  },
});

function mayMoveLines(transaction: Transaction): boolean {
  const { changes, startState } = transaction;
  let may = ["delete.cut", "input.paste", "move"].some((event) => transaction.isUserEvent(event));
  changes.iterChanges((from, to, _newFrom, _newTo, inserted) => {
    may ||= inserted.lines > 1 || to > startState.doc.lineAt(from).to;
  });
  return may;
}

function isFirstOfLine(doc: Text, position: number): boolean {
  return doc.sliceString(doc.lineAt(position).from, position).trim() === "";
}

/** Where the line of a reference is after the edit. Without a `position` it is lost. */
function follow(transaction: Transaction, moves: Moves, target: number | undefined, { anchor, cut }: Trail) {
  const { removed, added } = moves;
  const line = target === undefined ? undefined : transaction.startState.doc.line(target);
  const piece = line && pieceOf(line.from, line.text);
  if (!piece?.text && cut && transaction.isUserEvent("input.paste") && added?.text === cut.text) {
    return { position: added.from + cut.offset };
  }
  const pushed = transaction.startState.field(pushedText);
  const isPushed = line && pushed !== undefined && pushed > line.from && pushed < line.to;
  const start = anchor ?? (isPushed && pushed === transaction.startState.selection.main.head ? pushed : undefined);
  const position = (start && moves.place(start)) ?? (line && moves.placeOfLine(line));
  if (!piece?.text) return { position, cut };
  const offset = removed ? piece.from - removed.from : -1;
  const isTaken = removed && offset >= 0 && offset + piece.text.length <= removed.text.length;
  return {
    position,
    cut: isTaken && transaction.isUserEvent("delete.cut") ? { text: removed.text, offset } : undefined,
  };
}

function renumber(transaction: Transaction) {
  if (!transaction.docChanged || !isOwnEdit(transaction) || !mayMoveLines(transaction)) return transaction;
  const { startState, newDoc } = transaction;
  const before = findReferences(startState.doc.iterLines());
  if (before.length === 0) return transaction;
  const after = new Map<number | undefined, LineReference>(
    findReferences(newDoc.iterLines()).map((one) => [one.from, one]),
  );
  const moves = movesOf(transaction);
  const rewrites: ChangeSpec[] = [];
  const left: [number, Trail][] = [];
  for (const { from, to, target } of before) {
    const now = after.get(moves.place(from));
    const isUntouched = now && now.target === target && moves.place(to - 1) === now.to - 1;
    if (!isUntouched || target === 0) continue;
    if (target && target > startState.doc.lines) {
      // A number past the end stays as far ahead of its own line, and so stays an error.
      const shift = newDoc.lineAt(now.from).number - startState.doc.lineAt(from).number;
      if (shift > 0) rewrites.push({ from: now.numberFrom, to: now.to, insert: `${target + shift}` });
      continue;
    }
    const { position, cut } = follow(transaction, moves, target, startState.field(trails).get(from) ?? {});
    const number = position === undefined ? undefined : newDoc.lineAt(position).number;
    const hasSpace = now.numberFrom - now.from > "line".length;
    const insert = number?.toString() ?? (hasSpace ? "?" : " ?");
    if (number !== target) rewrites.push({ from: now.numberFrom, to: now.to, insert });
    const anchor = position === undefined || isFirstOfLine(newDoc, position) ? undefined : position;
    if (anchor || cut) left.push([now.from, { anchor, cut }]);
  }
  const changes = ChangeSet.of(rewrites, newDoc.length);
  const moved = left.map(([from, { anchor, cut }]): [number, Trail] => [
    changes.mapPos(from),
    { anchor: anchor && changes.mapPos(anchor), cut },
  ]);
  return [transaction, { changes, effects: setTrails.of(new Map(moved)), sequential: true }];
}

export const renumbering = [trails, pushedText, EditorState.transactionFilter.of(renumber)];

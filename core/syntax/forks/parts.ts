/** A fork is a place where the grammar's grouping is not the only one that people use. These look at its parts. */
import type { Span } from "../../contract";
import type { Edit } from "../../numbers/failure";
import type { Unit } from "../../units/unit";
import { type Reading, reading } from "../choices";
import type { Cursor } from "../cursor";
import type { NameNode, Node } from "../tree";

/** A reading that is said by writing the stretch out with its edits. */
export function regrouped(cursor: Cursor, span: Span, ...edits: Edit[]): Reading {
  let text = cursor.textOf(span);
  for (const edit of edits.toSorted((a, b) => b.span[0] - a.span[0]))
    text = text.slice(0, edit.span[0] - span[0]) + edit.text + text.slice(edit.span[1] - span[0]);
  return reading(text, ...edits);
}

/** What stands side by side in a run, from the left. */
export function itemsOf(run: Node): [Node, ...Node[]] {
  const items: Node[] = [];
  let node = run;
  for (; node.type === "binary" && node.operator === "juxtapose"; node = node.left) items.push(node.right);
  return [node, ...items.reverse()];
}

export function firstName(item: Node | undefined): NameNode | undefined {
  let node = item;
  while (node?.type === "binary" || node?.type === "unary") node = node.type === "binary" ? node.left : node.operand;
  return node?.type === "name" ? node : undefined;
}

export function unitOf(cursor: Cursor, item: Node | undefined): Unit | undefined {
  const node = firstName(item);
  return node && (node.isUnit || !cursor.isBound(node.name)) ? cursor.vocabulary.unitOf(node.name) : undefined;
}

export function namesIn(cursor: Cursor, [from, to]: Span): NameNode[] {
  const start = cursor.names.findLastIndex(({ span }) => span[0] < from) + 1;
  return cursor.names.slice(start).filter(({ span }) => span[1] <= to);
}

/** The layout of a table: rows of `| cells |`, and a header of names with their units. */
import type { Span } from "../contract";

export interface Cell {
  /** Without the spaces around it. */
  text: string;
  span: Span;
}

export interface Heading extends Cell {
  words: string;
  unit: string;
  unitSpan: Span;
}

export function isRow(text: string | undefined): boolean {
  return !!text && /^\s*\|/.test(text);
}

/** Markdown's `|---|:-:|` */
export function isRule(text: string): boolean {
  return text.includes("-") && /^[\s|:-]+$/.test(text) && /--|:/.test(text);
}

/** `\|` is a pipe within a cell. A comment may follow the last pipe, and is no cell. */
export function cellsOf(row: string): Cell[] {
  const cells: Cell[] = [];
  let from = row.indexOf("|") + 1;
  for (const piece of row.slice(from).split(/(?<!\\)\|/)) {
    const [text, start] = [piece.trim(), from + piece.length - piece.trimStart().length];
    from += piece.length + 1;
    if (from <= row.length || !/^($|#|\/\/)/.test(text)) cells.push({ text, span: [start, start + text.length] });
  }
  return cells;
}

const HEADING = /^([\p{L}_][\p{L}\p{M}\d_]*(?:[ '’-][\p{L}\p{M}\d_]+){0,7}) {0,9}(?:\((.+)\)|\[(.+)\]| \/ (.+))?$/du;

export function headingOf(cell: Cell): Heading | undefined {
  const found = cell.text.length <= 200 ? HEADING.exec(cell.text) : null;
  if (!found) return undefined;
  const [from, to] = found.indices?.slice(2).find(Boolean) ?? [0, 0];
  const unitSpan: Span = [cell.span[0] + from, cell.span[0] + to];
  return { ...cell, words: found[1] ?? "", unit: cell.text.slice(from, to).trim(), unitSpan };
}

export function textOf({ text }: Cell): string {
  return text.replaceAll("\\|", "|");
}

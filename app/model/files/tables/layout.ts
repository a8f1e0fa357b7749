/** Tells a table's rows apart: what stands above it, its headings, their units, the data and what follows. */
import { isGap, type Kind, kindOf } from "./cells";
import { type Grid, listed, type Row, sampleRows } from "./grid";
import type { Units } from "./units";

export interface Layout {
  above: Row[];
  header?: Row;
  units?: Row;
  body: Row[];
  /** Comments from among the data, and the footer. */
  below: Row[];
  notes: string[];
}

const total =
  /^(?:(?:grand |sub-?)?totals?|sum|average|mean|(?:gesamt|zwischen)?summe|gesamt|mittelwert|somme|moyenne|totale|totaal|suma|итого|合计|合計) ?:?$/i;

const isTotal = ({ cells }: Row) => total.test(cells.find((cell) => cell !== "") ?? "");
const isYear = (cell: string) => /^(?:19|20)\d\d$/.test(cell);
const isBracketed = (cell: string) => /^[([].*[)\]]$/.test(cell);
const count = <Item>(items: readonly Item[], test: (item: Item) => boolean) => items.filter(test).length;

/** The columns that hold values, and how a row fits them. */
class Shape {
  readonly width: number;
  readonly valueColumns: number[];

  constructor(
    rows: Row[],
    readonly units: Units,
  ) {
    const sample = rows.slice(0, sampleRows).filter(({ cells }) => !cells[0]?.startsWith("# "));
    this.width = Math.max(1, ...sample.map(({ cells }) => cells.length));
    this.valueColumns = [...Array(this.width).keys()].filter((column) => {
      const kinds = sample.map((row) => this.kind(row, column));
      const first = kinds.indexOf("value");
      const isValue = (kind: Kind) => kind === "value";
      const later = kinds.slice(Math.max(first, Math.floor(kinds.length / 2)));
      const isMostly = (some: Kind[]) => count(some, isValue) >= count(some, (kind) => kind === "text");
      return first >= 0 && (isMostly(kinds.slice(first)) || (later.some(isValue) && isMostly(later)));
    });
  }

  kind = (row: Row, column: number) => kindOf(row.cells[column] ?? "", this.units.inColumn(column));
  cellsOf = (row: Row, kind: Kind) =>
    this.valueColumns.filter((column) => this.kind(row, column) === kind).map((column) => row.cells[column] ?? "");
  hasValues = (row: Row) => this.cellsOf(row, "value").length > 0;
  isData = (row: Row) => this.cellsOf(row, "value").length > this.cellsOf(row, "text").length;
  isRemark = (row: Row) => row.cells.length === 1 && this.width > 1 && this.kind(row, 0) === "text";

  isUnits(row: Row): boolean {
    const texts = this.cellsOf(row, "text");
    const units = count(texts, (cell) => isBracketed(cell) || this.units.ofHeading(cell) !== undefined);
    return units * 2 > texts.length && this.cellsOf(row, "value").every((cell) => cell === "1");
  }

  /** `#1`, `#N/A` and `#ff0000` are cells. */
  isComment(row: Row): boolean {
    const [first = ""] = row.cells;
    if (!first.startsWith("#") || isGap(first)) return false;
    return this.isRemark(row) || (/^#+(?: |$)/.test(first) && !this.isData(row));
  }
}

/** Where the data starts, past settings such as `Rate, 100` that stand above a wider header. */
function startOfData(rows: Row[], shape: Shape): number {
  let from = 0;
  let widest = 0;
  for (const [index, row] of rows.slice(0, sampleRows).entries()) {
    if (shape.isComment(row)) continue;
    if (shape.kind(row, 0) === "value") break;
    const next = rows[index + 1];
    const isHeadings = !shape.hasValues(row) && shape.cellsOf(row, "text").length > 0;
    if (isHeadings && widest <= 2 && row.cells.length > widest && next && next.length >= row.cells.length) from = index;
    widest = Math.max(widest, row.cells.length);
  }
  const start = rows.findIndex((row, index) => index >= from && shape.isData(row));
  return start < 0 ? rows.length : start;
}

function isYearsHeader(row: Row, next: Row | undefined, shape: Shape): boolean {
  const values = shape.cellsOf(row, "value");
  const isLabelled = values.length > 1 || row.cells.length > 1;
  return isLabelled && values.every(isYear) && next !== undefined && !shape.cellsOf(next, "value").every(isYear);
}

/** The index of the header, or -1. */
function findHeader(rows: Row[], start: number, shape: Shape): number {
  let best = { index: -1, score: 0 };
  for (const [index, row] of rows.slice(0, Math.min(start, sampleRows)).entries()) {
    const isComment = shape.isComment(row);
    // A comment is the header only as programs write one: just above the data, with a heading for each column.
    if (isComment && (index < start - 1 || row.cells.length < Math.max(2, shape.width))) continue;
    const distance = (from: number) => (rows[from + 1]?.number ?? 0) - (rows[from]?.number ?? 0);
    const isApart = distance(index - 1) > distance(index);
    const earlier = rows[best.index];
    const isUnits = earlier && !isApart && !shape.hasValues(earlier) && shape.isUnits(row);
    if (shape.isRemark(row) || isUnits || (earlier && isComment)) continue;
    const labels = shape.cellsOf(row, "text").length;
    const score = labels && labels + (row.cells.some((cell) => /[)\]]$/.test(cell)) ? 0.5 : 0);
    const startsAfresh = isApart || shape.width === 1;
    if (score > best.score || (score > 0 && score === best.score && startsAfresh)) best = { index, score };
  }
  return best.index;
}

function splitTop(rows: Row[], shape: Shape, needsHeader: boolean): Omit<Layout, "below"> {
  const around = (index: number, notes: string[] = []) => {
    const next = rows[index + 1];
    const units = next && shape.isUnits(next) ? next : undefined;
    return {
      above: rows.slice(0, index),
      header: rows[index],
      units,
      body: rows.slice(index + (units ? 2 : 1)),
      notes,
    };
  };
  const firstFull = Math.max(
    0,
    rows.findIndex((row) => !shape.isRemark(row) && !shape.isComment(row)),
  );
  if (shape.valueColumns.length === 0) return needsHeader ? around(firstFull) : { above: [], body: rows, notes: [] };
  const start = startOfData(rows, shape);
  const header = findHeader(rows, start, shape);
  const isCertain = header >= 0 && !shape.hasValues(rows[header] as Row);
  if (isCertain) return around(header);
  if (!needsHeader) return { above: [], body: rows, notes: [] };
  const first = header >= 0 ? header : firstFull;
  const row = rows[first] as Row;
  if (header >= 0 || isYearsHeader(row, rows[first + 1], shape) || shape.cellsOf(row, "text").length > 0) {
    return around(first, [`Row ${row.number} is taken as the headings, though it has numbers.`]);
  }
  return { above: rows.slice(0, first), body: rows.slice(first), notes: [] };
}

/** Takes totals and remarks off the end of `body`. A name with gaps beside it is neither. */
function takeFooter(body: Row[], shape: Shape): Row[] {
  const isFooter = (row: Row, index: number) => {
    const tail = body.slice(Math.max(0, index - 5), index + 1);
    const isApart = (tail.at(-1)?.number ?? 0) - (tail[0]?.number ?? 0) >= tail.length;
    const isShort = row.length < (body[0]?.length ?? 0) && /[ :]/.test(row.text);
    const followsData = (body[index - 1]?.number ?? 0) + 1 === row.number && shape.isData(body[index - 1] as Row);
    return shape.isRemark(row) && (shape.valueColumns.includes(0) || isShort || (isApart && !followsData));
  };
  const last = body.findLastIndex((row, index) => index === 0 || !isFooter(row, index));
  return shape.valueColumns.length > 0 ? body.splice(last + 1) : [];
}

const numbered = (rows: Row[]) => `${rows.length > 1 ? "rows" : "row"} ${listed(rows.map((row) => `${row.number}`))}`;

/** Without `needsHeader`, only a row of text over values is one. */
export function layoutOf({ rows }: Grid, units: Units, needsHeader: boolean): Layout {
  const shape = new Shape(rows, units);
  const top = splitTop(rows, shape, needsHeader);
  const subtotals = shape.valueColumns.length > 0 ? top.body.slice(1).filter(isTotal) : [];
  const comments = new Set([...top.body.filter((row) => shape.isComment(row)), ...subtotals]);
  const body = top.body.filter((row) => !comments.has(row));
  const footer = takeFooter(body, shape);
  const isUnlabelled = (row: Row) => row.cells[0] === "";
  const endsUnlabelled = (row: Row) => row === body.at(-1) && body.length > 2 && body.find(isUnlabelled) === row;
  const totals = shape.valueColumns.length > 0 ? body.filter((row) => isTotal(row) || endsUnlabelled(row)) : [];
  const skipped = body.find((row, index) => index > 0 && row.number > (body[index - 1]?.number ?? 0) + 1);
  const notes = [
    ...top.notes,
    footer.length + subtotals.length > 0 &&
      `A total or a footer is no data, and is kept as a comment: ${numbered([...subtotals, ...footer])}.`,
    totals.length > 0 && `What may be a total is kept as data: ${numbered(totals)}.`,
    shape.width === 1 && skipped && `Empty rows are left out, the first of them above row ${skipped.number}.`,
  ].filter((note) => typeof note === "string");
  return { ...top, body, below: [...comments, ...footer], notes };
}

/** What a plot draws, named from its source text. */

import { type Context, note } from "../../evaluate/context";
import { finished } from "../../evaluate/result-unit";
import { isDifference } from "../../evaluate/temperature";
import {
  type Builtin,
  type Closure,
  expectType,
  type List,
  type Points,
  type Quantity,
  quantity,
  type RecordValue,
  type Value,
} from "../../evaluate/value";
import { writeNode } from "../../format/reading";
import { integer } from "../../numbers/exact";
import { Failure } from "../../numbers/failure";
import { roughDouble } from "../../numbers/scalar";
import type { Node } from "../../syntax/tree";
import type { Product } from "../../units/product";
import { convertMagnitude } from "../../units/scales";

const MOST_POINTS = 10_000;
/** Longer source text is no use as a name. */
const LONGEST_NAME = 120;

export interface Data extends Points {
  type: "data";
  xName?: string;
  name?: string;
  /** They came with a fit, and may have been given beside it too. */
  isOfFit?: boolean;
}

export interface Formula {
  type: "formula";
  f: Closure | Builtin;
  name?: string;
}

export interface Line {
  type: "line";
  slope: Quantity;
  intercept: Quantity;
  /** The intercept is at zero in this unit. */
  xUnit?: Product;
  name?: string;
}

export type Subject = Data | Formula | Line;

function sourceOf({ environment }: Context, node: Node | undefined): string | undefined {
  const isShort = node && node.span[1] - node.span[0] <= LONGEST_NAME;
  return isShort ? writeNode(node, environment.lexicon.conventions) : undefined;
}

/** A list or a record that is written out has no name. */
function nameOf(context: Context, node: Node | undefined): string | undefined {
  const source = sourceOf(context, node?.type === "conversion" ? node.source : node);
  return source && !/(^|[ (])\[|\{/.test(source) ? source : undefined;
}

export function formulaOf(context: Context, f: Closure | Builtin, node: Node | undefined): Formula {
  if (f.type === "builtin") return { type: "formula", f, name: f.name };
  return { type: "formula", f, name: sourceOf(context, node?.type === "name" ? node : f.body) };
}

export function requireFew(points: number): void {
  if (points > MOST_POINTS) throw new Failure("limit", "A plot is limited to 10,000 points");
}

export function dataOf(
  context: Context,
  xs: readonly Value[],
  ys: readonly Value[],
  nodes: (Node | undefined)[],
): Data {
  if (xs.length !== ys.length)
    throw new Failure(
      "domain",
      `The lists of x and y must be equally long, but have ${xs.length} and ${ys.length} items`,
    );
  requireFew(xs.length);
  context.work.spend(xs.length);
  const numbers = (items: readonly Value[]): Quantity[] =>
    items.map((item) => expectType(finished(context, item), "quantity"));
  const [xName, name] = nodes.map((node) => nameOf(context, node));
  return { type: "data", xs: numbers(xs), ys: numbers(ys), xName, name };
}

export function rowsOf(context: Context, { items }: List, node: Node | undefined): Data {
  requireFew(items.length);
  const column = (index: number): Value[] =>
    items.map((row) => {
      if (row.type === "list" && row.items.length === 2) return row.items[index] as Value;
      throw new Failure("domain", "Each row of a plot's points must be a pair [x, y]");
    });
  return dataOf(context, column(0), column(1), [undefined, node]);
}

export function againstIndex(context: Context, { items }: List, node: Node | undefined): Data {
  requireFew(items.length);
  note(context, "The list is drawn against its index, which starts at 0.");
  const indexes = items.map((_, index) => quantity(integer(index)));
  return { ...dataOf(context, indexes, items, [undefined, node]), xName: "index" };
}

export function fitOf(context: Context, { fields, points }: RecordValue, node: Node | undefined): (Data | Line)[] {
  const [slope, intercept] = [fields.get("slope"), fields.get("intercept")];
  if (slope?.type !== "quantity" || intercept?.type !== "quantity")
    throw new Failure("domain", "To be drawn, a record needs a slope and an intercept");
  // A fit gives an intercept below absolute zero as a difference.
  const start = quantity(intercept.magnitude, points?.ys[0]?.unit ?? intercept.unit);
  const line: Line = {
    type: "line",
    slope,
    intercept: points && isDifference(intercept.unit) ? start : intercept,
    xUnit: points?.xs[0]?.unit,
    name: nameOf(context, node),
  };
  if (!points) return [line];
  const lists = node?.type === "call" && node.operands.length === 2 ? node.operands : [];
  return [{ ...dataOf(context, points.xs, points.ys, lists), isOfFit: true }, line];
}

/** Whether they are a fit's points, and are drawn anyway. */
export function isRepeated({ work }: Context, subject: Subject, index: number, subjects: Subject[]): boolean {
  if (subject.type !== "data" || !subject.isOfFit) return false;
  const areSame = (first: readonly Quantity[], second: readonly Quantity[]): boolean =>
    first.length === second.length &&
    first.every(({ magnitude, unit }, place) => {
      const other = second[place] as Quantity;
      work.spend(1);
      if (unit.dimension.key !== other.unit.dimension.key) return false;
      return (
        roughDouble(work, magnitude) === roughDouble(work, convertMagnitude(work, other.magnitude, other.unit, unit))
      );
    });
  return subjects.some(
    (other, place) =>
      other.type === "data" &&
      (!other.isOfFit || place < index) &&
      areSame(other.xs, subject.xs) &&
      areSame(other.ys, subject.ys),
  );
}

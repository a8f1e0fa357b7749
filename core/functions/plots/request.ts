/** Sorts the arguments of a plot, which come in any order. */
import type { Context } from "../../evaluate/context";
import { describe } from "../../evaluate/describe";
import { isFunction, isMatrix, type Value } from "../../evaluate/value";
import { warnOfMovedInterval } from "../../mathematics/reach";
import { Failure } from "../../numbers/failure";
import { compareReals, type Real } from "../../numbers/real";
import type { Product } from "../../units/product";
import { againstIndex, dataOf, fitOf, formulaOf, isRepeated, requireFew, rowsOf, type Subject } from "./subjects";

const MOST_SERIES = 12;
const LOGARITHMIC = new Map(Object.entries({ log: "xy", logx: "x", logy: "y" }));

export interface Range {
  low: Real;
  high: Real;
  unit: Product;
}

export interface Request {
  subjects: Subject[];
  range: Range | undefined;
  /** The letters of the axes that are. */
  logarithmic: string;
}

function rangeOf(context: Context, value: Value): Range {
  if (value.type === "quantity" && value.magnitude.type === "interval") {
    const { low, high } = value.magnitude;
    if (compareReals(context.work, low, high) < 0) return { low, high, unit: value.unit };
  }
  if (value.type === "quantity" || value.type === "stretch")
    throw new Failure("domain", "The range of a plot must be an interval between two numbers, such as 0..3 s");
  throw new Failure("domain", `A plot draws functions, lists and fits, not ${describe(context, value)}`);
}

function axesNamed(text: string): string {
  const axes = LOGARITHMIC.get(text.toLowerCase().replaceAll(" ", ""));
  if (!axes) throw new Failure("domain", 'The options of a plot are "log", "log x" and "log y"');
  return axes;
}

/** @param name That of the function, which may have been called by another and not by the line. */
export function readRequest(context: Context, name: string, things: Value[], logarithmic: string): Request {
  const { site } = context;
  const isCalled = site?.type === "call" && site.callee.type === "name" && site.callee.name.toLowerCase() === name;
  const nodes = isCalled ? site.operands : [];
  const request: Request = { subjects: [], range: undefined, logarithmic };
  const { subjects } = request;
  const columns = things.flatMap((thing, index) =>
    thing.type === "list" && thing.items[0]?.type === "quantity" ? { index, list: thing } : [],
  );
  for (const [index, thing] of things.entries()) {
    const node = nodes[index];
    const rank = columns.findIndex((column) => column.index === index);
    if (isFunction(thing)) subjects.push(formulaOf(context, thing, node));
    else if (thing.type === "record") subjects.push(...fitOf(context, thing, node));
    else if (thing.type === "string") request.logarithmic += axesNamed(thing.text);
    else if (thing.type !== "list") {
      const range = rangeOf(context, thing);
      if (request.range) throw new Failure("domain", "A plot takes only one interval, which is that of x");
      request.range = range;
      warnOfMovedInterval(context);
    } else if (thing.items.length === 0) throw new Failure("domain", "An empty list has nothing to draw");
    else if (isMatrix(thing)) subjects.push(rowsOf(context, thing, node));
    else if (rank < 0) {
      for (const [place, item] of thing.items.slice(0, MOST_SERIES + 1).entries()) {
        if (!isFunction(item))
          throw new Failure(
            "domain",
            `A list to draw holds either numbers or functions, not ${describe(context, item)}`,
          );
        subjects.push(formulaOf(context, item, node?.type === "list" ? node.items[place] : undefined));
      }
    } else if (columns.length === 1) subjects.push(againstIndex(context, thing, node));
    else if (rank % 2 === 0) {
      const ys = columns[rank + 1];
      if (!ys) throw new Failure("domain", "Lists are drawn in pairs, as in plot(xs, ys, xs, zs)");
      subjects.push(dataOf(context, thing.items, ys.list.items, [node, nodes[ys.index]]));
    }
  }
  request.subjects = subjects.filter((subject, index) => !isRepeated(context, subject, index, subjects));
  if (subjects.length === 0) throw new Failure("domain", "A plot needs a function, a list or a fit to draw");
  if (request.subjects.length > MOST_SERIES)
    throw new Failure("limit", `A plot is limited to ${MOST_SERIES} curves and sets of points`);
  requireFew(request.subjects.reduce((sum, subject) => sum + (subject.type === "data" ? subject.xs.length : 0), 0));
  return request;
}

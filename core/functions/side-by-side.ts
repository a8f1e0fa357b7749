/** `table`: lists side by side. Its value is a record of the columns, which is marked to be drawn as a table. */
import type { Context } from "../evaluate/context";
import { describe } from "../evaluate/describe";
import type { Value } from "../evaluate/value";
import { writeNode } from "../format/reading";
import { Failure } from "../numbers/failure";
import type { Node } from "../syntax/tree";
import { asWord, declare } from "./declare";

const MOST_COLUMNS = 50;
const MOST_ROWS = 20_000;
const LONGEST_NAME = 40;

/** A column is called as it was written, without the unit that it was converted to. */
function nameOf({ siteEnvironment }: Context, node: Node | undefined, position: number): string {
  const source = node?.type === "conversion" ? node.source : node;
  const isNamed =
    source &&
    source.span[1] - source.span[0] <= LONGEST_NAME &&
    !/^\[/.test(siteEnvironment.input.slice(...source.span));
  return isNamed
    ? writeNode(source, siteEnvironment.lexicon.conventions).replaceAll(" / ", "/")
    : `column ${position + 1}`;
}

function columnsOf(context: Context, values: Value[]): [string, Value][] {
  const { site } = context;
  const isCalled = site?.type === "call" && site.callee.type === "name" && site.callee.name.toLowerCase() === "table";
  return values.flatMap((value, position): [string, Value][] =>
    value.type === "record"
      ? [...value.fields]
      : [[nameOf(context, isCalled ? site.operands[position] : undefined, position), value]],
  );
}

function table(context: Context, ...values: Value[]): Value {
  const fields = new Map<string, Value>();
  let length: number | undefined;
  for (const [name, column] of columnsOf(context, values)) {
    if (column.type !== "list")
      throw new Failure("domain", `A table’s columns are lists, but “${name}” is ${describe(context, column)}`);
    length ??= column.items.length;
    if (column.items.length !== length)
      throw new Failure("domain", `These lists have different lengths: ${length} and ${column.items.length}`);
    if (length > MOST_ROWS || fields.size >= MOST_COLUMNS)
      throw new Failure("limit", "A table is limited to 20,000 rows and 50 columns");
    let key = name;
    for (let count = 2; fields.has(key); count++) key = `${name} ${count}`;
    fields.set(key, column);
  }
  if (fields.size === 0) throw new Failure("domain", "A table needs a column");
  return { type: "record", fields, isTable: true };
}

export const TABLE = asWord(
  declare(
    "table(lists...)",
    "Lists side by side, to be read, copied or saved as CSV. A record of lists names its columns",
    ["table({t: [1, 2] s, x: [5, 20] m})", "{t: [1 s, 2 s], x: [5 m, 20 m]}"],
    table,
  ),
);

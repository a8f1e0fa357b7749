/** From a line's reading to its entry: its result in the user's words, and what the lines below need to know of it. */
import type { Fix, Result, SheetLine } from "../contract";
import type { Evaluation } from "../evaluate/context";
import type { Value } from "../evaluate/value";
import { statementSpans } from "../session/statements";
import type { Node } from "../syntax/tree";
import { Attempts } from "./attempt";
import { type Entry, type Place, PROSE, type Run } from "./entry";
import { type Listing, markerOf } from "./marks";
import { hasAmount } from "./prose";
import { readingOf } from "./readings";
import { restoreReferences } from "./references";
import { withWordDoubts } from "./word-doubts";

export function restored({ names }: Run, text: string): string {
  return restoreReferences(names.restore(text));
}

/** With names and references as they were typed. */
export function inOwnWords(run: Run, result: Result): Result {
  const said = (text: string): string => (/[_ǂ]/.test(text) ? restored(run, text) : text);
  const fix = ({ label, input }: Fix): Fix => ({ label: said(label), input: said(input) });
  const remarks = result.ok
    ? [...result.notes, ...(result.steps?.flatMap(({ parts }) => parts) ?? [])]
    : [result.error];
  for (const remark of remarks) {
    if ("text" in remark) remark.text = said(remark.text);
    else Object.assign(remark, { message: said(remark.message) }, remark.fixes && { fixes: remark.fixes.map(fix) });
  }
  if (!result.ok) return result;
  const { plot, table, budget } = result;
  for (const named of [...(plot ? [plot.x, plot.y, ...(plot.series ?? [])] : []), ...(table?.columns ?? [])])
    named.name = said(named.name);
  if (table) table.data = table.data.replace(/.*/, said);
  for (const share of budget ?? []) share.label = said(share.label);
  result.reading = said(result.reading);
  // After “to”, a reference is a unit.
  if (result.unit?.includes("ǂ")) {
    for (const part of result.parts) part.text = said(part.text);
    Object.assign(result, { text: said(result.text), plain: said(result.plain), unit: said(result.unit) });
  }
  return result;
}

/** The values of the names that a statement only adds up, converts or repeats. */
function summandsOf({ statement, context }: Evaluation): Value[] {
  const values: Value[] = [];
  const waiting: (Node | undefined)[] = [statement.body];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type === "group") waiting.push(node.inner);
    else if (node.type === "conversion") waiting.push(node.source);
    else if (node.type === "binary" && node.operator === "+") waiting.push(node.left, node.right);
    else if (node.type === "binary" && node.operator === "-") waiting.push(node.left);
    else if (node.type === "name" && !node.shown) {
      const value = context.scope.scope.find(node.name)?.value;
      if (value) values.push(value);
    }
  }
  return values;
}

export function entryOf(place: Place, text: string, spelled: string, listing: Listing): Entry {
  const { run, access } = place;
  const { session, request } = run;
  const attempts = new Attempts(
    place,
    text,
    spelled.replace(/^([^="]*):=/, "$1 =").replace(/^( *(?:sub)?total *)=( *)$/i, "$1:$2"),
  );
  const read = readingOf(attempts, listing);
  if (read === "prose") return { line: PROSE, hasAmount: hasAmount(place, attempts.code.slice(markerOf(text)?.end)) };
  const reading = withWordDoubts(attempts, read);
  const { source, result, uses, worded, bullet, aggregate, evaluations } = reading;
  for (const words of worded ?? []) run.names.add(words);
  if (result.ok) access.writes.push(...reading.access.writes);
  for (const [from, to] of result.ok ? [] : statementSpans(session, source.input, request, access)) {
    const head = session.headOf(source.input.slice(from, to), request, access);
    access.spoil(head?.type === "expression" ? undefined : head?.name);
  }
  const { reads, scope } = reading.access;
  const last = evaluations.at(-1);
  const line: SheetLine = { type: "statement", result: inOwnWords(run, result), ...(uses?.length && { uses }) };
  const operands = reads.flatMap((name) => scope.find(name)?.value ?? []);
  const summands = last && reads.length > 0 ? summandsOf(last) : undefined;
  return { line, access, source, worded, bullet, aggregate, operands, summands };
}

/** `total`, `average` and `count`: which lines they cover, and what may be amiss with those. */
import type { Answer, Note } from "../contract";
import { describe } from "../evaluate/describe";
import { Access, type Binding, Scope } from "../evaluate/scope";
import { list, type Quantity, TYPE_NAMES, type Value } from "../evaluate/value";
import { whole } from "../functions/declare";
import { Failure } from "../numbers/failure";
import { answerOf, type Entry, hasError, isMoney, type Run } from "./entry";
import { codeOf } from "./marks";

export type Aggregate = "sum" | "mean" | "count";

export interface Totalled {
  result: Answer;
  binding: Binding;
  /** The indexes of the lines that were counted. */
  counted: number[];
  notes: Note[];
}

interface Item {
  index: number;
  entry: Entry;
  value: Quantity;
}

/** Words and a year, or the number of a document. */
const TITLE = /\p{L} 20[1-3]\d$|\b(quote|invoice|order|receipt|job|project|lab|test|session|trip|version) [\d/]+$/iu;

/** These answers are no amounts, and nobody expects them in a total. */
const PASSED_OVER = new Set<Value["type"]>(["boolean", "plot", "closure", "builtin"]);

/**
 * The indexes from which and up to which an aggregate on the line at hand reaches. Directly under a total it covers what
 * that did. A subtotal ends only the reach of the next subtotal.
 */
export function reachOf({ entries }: Run, isSubtotal: boolean): [from: number, to: number] {
  let isEmpty = true;
  let from = entries.length;
  for (; from > 0; from--) {
    const { line, aggregate } = entries[from - 1] as Entry;
    const isEnd = aggregate === "total" || (isSubtotal && aggregate === "subtotal");
    if (line.type === "blank" || line.type === "heading" || (isEnd && !isEmpty)) break;
    isEmpty &&= line.type !== "statement" || !!aggregate;
  }
  return [from, entries.length];
}

/** `Hours`, `Water` and `Tuesday` have answers, but above a column they are its caption. */
function isCaption({ names }: Run, { source, operands }: Entry, value: Value): boolean {
  const words = source?.input.trim() ?? "";
  const meaning = names.lexicon.lookUp(words)?.meaning;
  const isName = value.type === "date" || meaning?.type === "unit" || meaning?.constant.role === "substance";
  return isName && operands?.length === 0 && /^[\p{L} ]+$/u.test(words);
}

/** Such a line fails for the reason that the total under it will. */
function isBareAggregate({ aggregate, source }: Entry): boolean {
  return !!aggregate && /^\p{L}+$/u.test(source?.input.trim() ?? "");
}

function itemsIn(run: Run, from: number, to: number): Item[] {
  return run.entries.slice(from, to).flatMap((entry, offset) => {
    const index = from + offset;
    const refusal = (reason: string): Failure => new Failure("domain", `Line ${index + 1} ${reason}`);
    if (entry.columns) throw refusal("is a table. For the total of a column, write sum(name)");
    if (hasError(entry) && !isBareAggregate(entry)) throw refusal("has an error, so the lines cannot be counted");
    const value = entry.aggregate ? undefined : answerOf(entry)?.value;
    if (!value || PASSED_OVER.has(value.type) || isCaption(run, entry, value)) return [];
    if (value.type !== "quantity")
      throw refusal(`is ${TYPE_NAMES[value.type]}, which cannot be counted. A blank line below it leaves it out`);
    return { index, entry, value };
  });
}

function warning(message: string): Note {
  return { message, level: "warning" };
}

/** An amount that is counted on its own line, and again within a later one. */
function repeats({ texts }: Run, items: Item[]): Note[] {
  const counted = new Map<Value | undefined, Item>();
  for (const item of items) {
    const { index, entry } = item;
    const [held, used] = [entry.summands, entry.operands].map((values) =>
      values?.map((value) => counted.get(value)).find(Boolean),
    );
    if (held) return [warning(`Line ${index + 1} already holds line ${held.index + 1}, which is counted twice.`)];
    // A price that is multiplied out is seldom meant as an item too, but one with a tax on it is.
    if (used && !texts[index]?.includes("%"))
      return [warning(`Line ${index + 1} is worked out from line ${used.index + 1}, and both are counted.`)];
    for (const { value } of entry.access?.writes ?? []) counted.set(value, item);
  }
  return [];
}

/** What stands among the lines, or just above them, and is not counted though it may be meant to be. */
function omissions({ entries, texts }: Run, from: number, to: number, items: Item[]): Note[] {
  const notes: Note[] = [];
  for (let index = from; index < to; index++) {
    const { hasAmount, aggregate, summands = [], source } = entries[index] as Entry;
    const isDerived = aggregate && !source?.borrowed.some(({ value }) => value && summands.includes(value));
    if (isDerived) notes.push(warning(`Line ${index + 1} is worked out from a total, and is not counted.`));
    else if (hasAmount) notes.push(warning(`Line ${index + 1} has a number, but is prose and is not counted.`));
  }
  const above = entries[from - 1];
  if (above?.aggregate !== "total") return notes.slice(0, 2);
  const message = `Only the lines below the total in line ${from} are counted.`;
  const isUsed = items.some(({ entry }) =>
    above.access?.writes.some(({ value }) => value && entry.operands?.includes(value)),
  );
  return [
    ...notes.slice(0, 2),
    isUsed || /grand|overall/i.test(texts[entries.length] ?? "") || /sub-? ?total/i.test(texts[from - 1] ?? "")
      ? warning(message)
      : { message },
  ];
}

/** Lines that are counted, though their labels speak against it. */
function strangers({ texts }: Run, items: Item[]): Note[] {
  const labelOf = ({ index, entry }: Item): string => texts[index]?.slice(0, entry.source?.span[0]) ?? "";
  const total = items.slice(1).find((item) => /^\W*(grand |sub-?)?(total|sum)\W*$/i.test(labelOf(item)));
  if (total) return [warning(`Line ${total.index + 1} is labelled as a total, and is counted too.`)];
  const marks = new Set(items.map(({ entry }) => entry.bullet));
  if (marks.has("-") && marks.has("+"))
    return [warning("“+” and “-” were read as bullets, so all these lines are added.")];
  const [first] = items;
  return first && TITLE.test(codeOf(texts[first.index] ?? "").slice(-200))
    ? [warning(`Line ${first.index + 1} is counted, though it may be a title.`)]
    : [];
}

/** `+` would take a percentage of the amount before it, and a plain number as money. */
function mixtures(items: Item[]): Note[] {
  const isPercentage = ({ value }: Item): boolean => value.unit.terms[0]?.unit.symbol === "%";
  const percentage = items.find(isPercentage);
  if (percentage && !items.every(isPercentage))
    throw new Failure("dimension-mismatch", `Line ${percentage.index + 1} is a percentage, and the others are not`);
  const plain = items.find(({ value }) => value.unit.terms.length === 0);
  return plain && items.some(({ value }) => isMoney(value))
    ? [warning(`Line ${plain.index + 1} is a plain number, and is counted as money.`)]
    : [];
}

/** Calls the function apart from the user's names, which may hide it. */
function called({ session, request }: Run, aggregate: Aggregate, items: Item[]) {
  const scope = new Scope(session.registry);
  scope.bind({ name: "lines", value: list(items.map(({ value }) => value)) });
  scope.bind({ name: "tally", value: whole(items.length) });
  const access = new Access(scope);
  const result = session.answer(aggregate === "count" ? "tally" : `${aggregate}(lines)`, request, access);
  return { result, binding: access.writes.find(({ name }) => name === "ans") };
}

function misfit(run: Run, aggregate: Aggregate, items: Item[], message: string): string {
  const first = items[0] as Item;
  const other = items.find(({ value }) => value.unit.dimension.key !== first.value.unit.dimension.key);
  if (!other || called(run, aggregate, [first, other]).result.ok) return message;
  const [one, another] = [first, other].map(({ value }) => describe(run.session, value));
  return `Line ${other.index + 1} is ${another}, which cannot be added to line ${first.index + 1}, ${one}`;
}

/** Throws a `Failure` that names the line at fault. */
export function totalled(run: Run, aggregate: Aggregate, from: number, to: number): Totalled {
  const items = itemsIn(run, from, to);
  if (items.length === 0)
    throw new Failure("domain", "There is nothing to count between here and the last blank line or heading");
  const amiss = aggregate === "count" ? [] : [...mixtures(items), ...strangers(run, items), ...repeats(run, items)];
  const { result, binding } = called(run, aggregate, items);
  if (!result.ok) throw new Failure(result.error.code, misfit(run, aggregate, items, result.error.message));
  const doubted = aggregate === "count" ? undefined : items.find(({ entry }) => answerOf(entry)?.isDoubted);
  const notes = [
    ...(doubted ? [warning(`Line ${doubted.index + 1} is counted, and has a warning.`)] : []),
    ...amiss,
    ...omissions(run, from, to, items),
    ...result.notes.map(({ message, level }) => (level ? warning(message) : { message })),
  ];
  return { result, binding: binding as Binding, counted: items.map(({ index }) => index), notes };
}

/** How many of these lines a total would heed. */
export function countStatements({ entries }: Run, from: number, to: number): number {
  return entries.slice(from, to).filter((entry) => !entry.aggregate && (hasError(entry) || answerOf(entry))).length;
}

/** The values of a table's cells, in the units of their columns, with what is to be said of them. */
import type { Note, Problem, Span } from "../contract";
import type { Context } from "../evaluate/context";
import { numberValue } from "../evaluate/literals";
import { Access, Scope } from "../evaluate/scope";
import { type Quantity, quantity, string, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { multiply, negate, type Scalar } from "../numbers/scalar";
import { answerSource } from "./attempt";
import { type Cell, type Heading, textOf } from "./cells";
import type { Place, Run } from "./entry";

const MOST_NOTES = 5;
const STARTS_AMOUNT = /^([-+−(]?[\p{Sc}.,]?\p{N}|[-−]?\p{Sc}|[A-Z]{3} ?\d|\?)/u;
/** A column's name, the unit that it speaks against, and what to say. */
const MISTAKEN: [RegExp, RegExp, string][] = [
  [/^(Δ|delta|dT$)|diff|rise|change/i, /^°[CF]$/, "These are temperatures. For differences, write Δ before the °."],
  [/^(acc|a_?[xyz]?$)/i, /^g$/, "“g” is the gram. For standard gravity, write g0."],
];
const PLAIN_NUMBER = /^([-+−]?)(\d{1,30})(?:([.,])(\d{1,30}))?(?:[eE]([-+]?\d{1,3}))?$/;

/** What `1 unit` came to. */
interface Measure {
  size: Scalar;
  one: Quantity;
  context: Context;
}

export function answered(run: Run, scope: Access, input: string) {
  const {
    result,
    access: written,
    evaluations,
  } = answerSource({ ...run, request: { ...run.request, system: "typed" } }, scope, {
    input,
    span: [0, input.length],
    borrowed: [],
  });
  const isPlain = evaluations.length === 1 && evaluations[0]?.statement.type === "expression";
  return { result, written, evaluation: isPlain ? evaluations[0] : undefined };
}

export class CellValues {
  readonly notes: Note[] = [];
  /** By the index of the row, where the header is 0. */
  readonly problems = new Map<number, Problem>();
  readonly #decimal: string;
  readonly #units: Scope;

  constructor(
    readonly place: Place,
    readonly rows: [index: number, cells: Cell[]][],
  ) {
    const { names, session, scope } = place.run;
    this.#decimal = names.lexicon.conventions.decimal;
    // A header's `m` is the unit, whatever variables there are.
    this.#units = new Scope(session.registry);
    for (const [, binding] of scope.entries()) if (binding.unit) this.#units.bind(binding);
  }

  refuse(row: number, { code, message }: Pick<Problem, "code" | "message">, span: Span): void {
    if (!this.problems.has(row)) this.problems.set(row, { code, message, span, fixes: [] });
  }

  #note({ message, level }: Note, where: string): void {
    const isKnown = this.notes.some((note) => note.message.endsWith(message));
    if (!isKnown && this.notes.length < (level ? 2 : 1) * MOST_NOTES)
      this.notes.push({ message: `${where}: ${message}`, ...(level && { level }) });
  }

  #measure({ unit, unitSpan, words }: Heading): Measure {
    const { place } = this;
    const units = new Access(this.#units, new Map());
    const input = /^\d/.test(unit) ? unit : `1 ${unit}`;
    const { result, evaluation } = answered(place.run, units, input);
    for (const spelling of units.seen?.keys() ?? []) place.access.peek(spelling);
    const one = evaluation?.value;
    if (
      !result.ok ||
      one?.type !== "quantity" ||
      one.substance ||
      evaluation?.statement.isPhrased ||
      /^\d+$/.test(unit)
    )
      throw new Failure("unknown-name", `“${unit}” is no unit. A column’s brackets hold its unit`, unitSpan);
    const mistaken = MISTAKEN.flatMap(([name, meant, message]): Note[] =>
      name.test(words) && meant.test(unit) ? [{ message, level: "warning" }] : [],
    );
    for (const note of [...mistaken, ...result.notes]) this.#note(note, `Column ${words}`);
    const { context } = evaluation as NonNullable<typeof evaluation>;
    return { one, size: one.magnitude.type === "figures" ? one.magnitude.value : one.magnitude, context };
  }

  #respelled(text: string): string {
    return /\p{L}[ '’-]/u.test(text) ? this.place.consult(({ names }) => [names.respell(text)] as const)[0] : text;
  }

  /** Most cells are plain numbers, and skip the reader. */
  #plainNumber(text: string, { context, one }: Measure): Scalar | undefined {
    const [, sign, whole, mark = this.#decimal, fraction = "", power] = PLAIN_NUMBER.exec(text) ?? [];
    if (whole === undefined || mark !== this.#decimal) return undefined;
    const numeral = {
      digits: whole + fraction,
      exponent: Number(power ?? 0) - fraction.length,
      isWhole: !fraction && !power,
    };
    context.notes.length = 0;
    context.work.restart();
    const hasUnit = one.unit.terms.length > 0;
    const { magnitude } = numberValue(context, { type: "number", span: [0, 0], numeral, hasUnit }, context.environment);
    if (context.notes.length > 0) return undefined;
    return sign === "" || sign === "+" ? magnitude : negate(context.work, magnitude);
  }

  #valueOf(text: string, heading: Heading, measure: Measure, where: string, doubts: Note[]): Value {
    const { work } = measure.context;
    const inUnit = (amount: Scalar): Value => quantity(multiply(work, amount, measure.size), measure.one.unit);
    const plain = this.#plainNumber(text, measure);
    if (plain) return inUnit(plain);
    const { place } = this;
    if (text === "" || text === "?") throw new Failure("syntax", "This cell has no value");
    if (/^\d[\d.,]*[-–]\d[\d.,/]*$/.test(text))
      throw new Failure(
        "ambiguous",
        `“${text}” may be a range, a difference or a mixed number. Write it as 3..4, 3 - 4 or 1 1/2`,
      );
    if (/^\(\p{Sc}?\d[\d.,]*\)$/u.test(text))
      throw new Failure("ambiguous", `“${text}” may be negative. Write it with a minus, or without brackets`);
    const input = this.#respelled(text);
    if (text.startsWith("?") || (!/[\p{N}"]/u.test(text) && !place.access.peek(input)))
      throw new Failure("syntax", `“${text.replace(/^\? "(.*)"$/, "$1")}” is no number`);
    let { result, evaluation, written } = answered(place.run, place.access, input);
    const first = evaluation?.value;
    const isBare = first?.type === "quantity" && first.unit.terms.length === 0;
    if (heading.unit && first && !isBare)
      ({ result, evaluation, written } = answered(place.run, place.access, `${input} to ${heading.unit}`));
    if (!result.ok) throw new Failure(result.error.code, result.error.message);
    if (!evaluation || written.reads.includes("ans")) throw new Failure("syntax", `“${text}” is no value`);
    for (const note of result.notes) this.#note(note, where);
    doubts.push(...result.notes.filter(({ level }) => level));
    const { value } = evaluation;
    if (value.type !== "quantity") return value;
    return isBare ? inUnit(value.magnitude) : { ...value, origin: undefined, display: undefined };
  }

  /** `undefined` where a cell has no value. */
  column(heading: Heading, position: number): { values: Value[]; isDoubted: boolean } | undefined {
    const before = this.notes.length;
    const measure = this.#measure(heading);
    const doubts = this.notes.slice(before).filter(({ level }) => level);
    const cells = this.rows.map(([, row]): Cell => row[position] ?? { text: "", span: [0, row.at(-1)?.span[1] ?? 1] });
    const isText = !heading.unit && !cells.some(({ text }) => STARTS_AMOUNT.test(text));
    const values: Value[] = [];
    for (const [at, cell] of cells.entries()) {
      const row = this.rows[at]?.[0] ?? 0;
      const where = `Column ${heading.words}, row ${at + 1}`;
      try {
        const text = textOf(cell);
        values.push(
          isText && !/^".*"$/.test(text) ? string(text) : this.#valueOf(text, heading, measure, where, doubts),
        );
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        this.refuse(row, { code: error.code, message: `${where}: ${error.message}` }, cell.span);
      }
    }
    return values.length === cells.length ? { values, isDoubted: doubts.length > 0 } : undefined;
  }
}

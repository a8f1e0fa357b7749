/** From an evaluated line to its answer as plain data. */
import type { Answer, Detail } from "../contract";
import type { Evaluation } from "../evaluate/context";
import { isDifference } from "../evaluate/temperature";
import { type Quantity, quantity, type Value } from "../evaluate/value";
import { writeBudget } from "../format/budget";
import { writeExports } from "../format/exports";
import type { Formatter, Piece } from "../format/pieces";
import { writePlot } from "../format/plot";
import { writeReading } from "../format/reading";
import { writeSteps } from "../format/steps";
import { joinParts, toParts, toPlain, toText, writeUnit } from "../format/text";
import { writeValue } from "../format/values";
import { Failure } from "../numbers/failure";
import { toDouble } from "../numbers/rounding";
import { collapsed } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import { soleUnit } from "../units/product";
import { scaleOf } from "../units/scales";
import { writeSymbols } from "../units/symbols";
import { alternativesOf } from "./alternatives";

function kindOf({ lexicon }: Formatter, { unit, thermal }: Quantity): string | undefined {
  const kind = lexicon.registry.kinds.nameOf(unit);
  if (isDifference(unit) || (thermal === "difference" && unit.dimension.key === "temperature"))
    return "temperature difference";
  if (soleUnit(unit)?.traits.gauge) return "wire gauge";
  return scaleOf(unit)?.type === "logarithmic" ? `${kind} level` : kind;
}

function describeQuantity(formatter: Formatter, answer: Answer, value: Quantity, pieces: Piece[]): void {
  const { work } = formatter;
  const kind = kindOf(formatter, value);
  if (kind) answer.kind = kind;
  const piece = pieces.find((candidate) => candidate.type === "unit");
  answer.unit = piece && !value.display?.polar ? writeUnit(formatter, piece).text : writeSymbols(value.unit);
  const magnitude = collapsed(work, value.magnitude);
  if (magnitude.type === "complex" || magnitude.type === "interval") return;
  answer.value = toDouble(work, centerOf(magnitude));
  if (magnitude.type === "uncertain") answer.uncertainty = toDouble(work, deviationOf(work, magnitude));
  if (magnitude.type === "figures")
    answer.unrounded = toText(formatter, writeValue(formatter, { ...value, magnitude: magnitude.value }).pieces);
}

function withoutUnit(value: Value): Value {
  if (value.type === "list") return { ...value, items: value.items.map(withoutUnit) };
  return value.type === "quantity"
    ? { ...quantity(value.magnitude), display: value.display && { ...value.display, mixed: undefined } }
    : value;
}

function addDetail(
  formatter: Formatter,
  answer: Answer,
  evaluation: Evaluation,
  pieces: Piece[],
  detail: Detail,
): void {
  const { value, context } = evaluation;
  if (detail === "steps") answer.steps = writeSteps(formatter, context.trace ?? [], value);
  if (detail === "exports") {
    const money = pieces.find((piece) => piece.type === "money");
    answer.exports = writeExports(
      formatter,
      pieces,
      money && value.type === "quantity" ? [money.amount] : writeValue(formatter, withoutUnit(value)).pieces,
    );
  }
  if (value.type !== "quantity") return;
  if (detail === "alternatives") answer.alternatives = alternativesOf(formatter, evaluation, value);
  const budget = detail === "budget" && writeBudget(formatter, value);
  if (budget) answer.budget = budget;
}

/** The answer without its notes, some of which arise only as it is written. */
export function toAnswer(formatter: Formatter, evaluation: Evaluation, details?: Detail[]): Answer {
  const { statement, value, context } = evaluation;
  const { pieces, exact } = writeValue(formatter, value);
  const parts = toParts(formatter, pieces);
  const answer: Answer = {
    ok: true,
    text: joinParts(parts),
    plain: toPlain(formatter, pieces),
    parts,
    exact,
    reading: writeReading(statement, value.type === "closure" ? value.text : "", formatter.lexicon.conventions),
    notes: [],
    reads: context.scope.reads,
    writes: context.scope.writes.map(({ name }) => name),
  };
  if (statement.type !== "expression") answer.defines = { name: statement.name, type: statement.type };
  if (value.type === "quantity") describeQuantity(formatter, answer, value, pieces);
  if (value.type === "plot") answer.plot = writePlot(formatter, value);
  for (const detail of details ?? []) {
    try {
      formatter.work.quietly(() => addDetail(formatter, answer, evaluation, pieces, detail));
    } catch (error) {
      // The answer stands without a detail that is too costly or has no meaning for it.
      if (!(error instanceof Failure)) throw error;
    }
  }
  return answer;
}

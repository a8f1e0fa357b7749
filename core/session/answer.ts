/** From an evaluated line to its answer as plain data. */
import type { Answer, Detail } from "../contract";
import type { Evaluation } from "../evaluate/context";
import { isDifference } from "../evaluate/temperature";
import type { Quantity } from "../evaluate/value";
import type { Formatter, Piece } from "../format/pieces";
import { writeReading } from "../format/reading";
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
import type { LateParts } from "./late-parts";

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

/** The answer without its notes, some of which arise only as it is written. */
export function toAnswer(
  formatter: Formatter,
  evaluation: Evaluation,
  late: () => LateParts,
  details?: Detail[],
): Answer {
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
  if (value.type === "plot") answer.plot = late().writePlot(formatter, value);
  if (value.type === "record" && value.isTable) answer.table = late().writeColumns(formatter, value);
  for (const detail of details ?? []) {
    try {
      formatter.work.quietly(() => {
        if (detail !== "alternatives") late().addDetail(formatter, answer, evaluation, pieces, detail);
        else if (value.type === "quantity") answer.alternatives = alternativesOf(formatter, evaluation, value);
      });
    } catch (error) {
      // The answer stands without a detail that is too costly or has no meaning for it.
      if (!(error instanceof Failure)) throw error;
    }
  }
  return answer;
}

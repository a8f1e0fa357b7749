/** The details that no first answer needs: the working, the forms to copy, and the budget of an uncertainty. */
import type { Answer, Detail, Step } from "../contract";
import type { Evaluation } from "../evaluate/context";
import { quantity, type Value } from "../evaluate/value";
import { writeBudget } from "../format/budget";
import { writeExports } from "../format/exports";
import type { Formatter, Piece } from "../format/pieces";
import { nameOfAnswer, propagationSteps } from "../format/propagation";
import { writeSteps } from "../format/steps";
import { writeValue } from "../format/values";

function withoutUnit(value: Value): Value {
  if (value.type === "list") return { ...value, items: value.items.map(withoutUnit) };
  return value.type === "quantity"
    ? { ...quantity(value.magnitude), display: value.display && { ...value.display, mixed: undefined } }
    : value;
}

export function addDetail(
  formatter: Formatter,
  answer: Answer,
  evaluation: Evaluation,
  pieces: Piece[],
  detail: Detail,
): void {
  const { value, context } = evaluation;
  if (detail === "steps") {
    const steps = writeSteps(formatter, context.trace ?? [], value);
    answer.steps = steps;
    const propagation = steps.length > 0 ? propagationSteps(formatter, evaluation) : [];
    const closing: Step = {
      title: "Write the result",
      parts: [{ tag: "name", text: nameOfAnswer(evaluation) }],
      result: answer.text,
      exact: answer.exact,
    };
    if (propagation.length > 0)
      answer.steps = [...steps.filter(({ title }) => title !== closing.title), ...propagation, closing];
  }
  if (detail === "exports") {
    const money = pieces.find((piece) => piece.type === "money");
    answer.exports = writeExports(
      formatter,
      pieces,
      money && value.type === "quantity" ? [money.amount] : writeValue(formatter, withoutUnit(value)).pieces,
    );
  }
  if (value.type !== "quantity") return;
  const budget = detail === "budget" && writeBudget(formatter, value);
  if (budget) answer.budget = budget;
}

/** One statement of a report: formula, values put in, and result. */
import type { Calculation, Formula } from "../../contract";
import type { Context, Evaluation } from "../../evaluate/context";
import { operate } from "../../evaluate/operators";
import { finished } from "../../evaluate/result-unit";
import { RANDOM_STATE } from "../../evaluate/scope";
import { aligned } from "../../evaluate/sums";
import type { Quantity, Value } from "../../evaluate/value";
import type { Formatter } from "../../format/pieces";
import { writePlot } from "../../format/plot";
import { writeNode } from "../../format/reading";
import { writeColumns } from "../../format/table";
import { attempt } from "../../numbers/failure";
import type { Node } from "../../syntax/tree";
import { asShown, ofValue, rounded, roundedColumn } from "./figures";
import { brackets, joined, row, sign, word } from "./formula";
import { extraDigits } from "./precision";
import type { Terms } from "./terms";
import { isComparison, type Setting, SIGNS, Typesetter } from "./typeset";

/** A longer statement is shown by its result alone. */
const LONGEST = 600;
/** With this, an exact value such as 20.175 is put in whole. */
const SPARE_DIGITS = 1;
const MOST_EXTRA = 25;

export interface Style extends Pick<Setting, "formatter" | "nameOf"> {
  digits: number;
  /** The values that were typed, which are put in as they were. */
  inputs: WeakMap<Value, Formula>;
}

function isSame(first: Formula | undefined, second: Formula): boolean {
  const textOf = (formula?: Formula): string => JSON.stringify(formula ?? "").replace(/\{"type":"space"\},?/g, "");
  return textOf(first) === textOf(second);
}

function distinct(stages: (Formula | undefined)[]): Formula[] {
  return stages.filter((stage) => stage !== undefined).filter((stage, index, all) => !isSame(all[index - 1], stage));
}

function withoutTargets(node: Node): Node {
  if (node.type === "group") return withoutTargets(node.inner);
  return node.type === "conversion" ? withoutTargets(node.source) : node;
}

/** In the unit of a side that was typed or named, or else that of the right side, unless the left one's is plainer. */
function inOneUnit(context: Context, left: Value, right: Value, typed?: "left" | "right"): Value[] {
  if (left.type !== "quantity" || right.type !== "quantity") return [left, right];
  const isLeftPlainer = typed
    ? typed === "left"
    : left.origin === "target" || left.unit.terms.length < right.unit.terms.length;
  const into = (like: Quantity, side: Quantity): Value => {
    const same = attempt(() => aligned(context, like, side, "compare"));
    return same ? { ...side, magnitude: same.magnitude, unit: like.unit, display: undefined } : side;
  };
  return isLeftPlainer ? [left, into(left, right)] : [into(right, left), right];
}

/** Both sides in one unit, and with as many digits as it takes to tell them apart. */
function sidesOf(style: Style, terms: Terms, given: Node): Formula | undefined {
  const { formatter, digits } = style;
  const { context } = terms;
  const node = given.type === "group" ? given.inner : given;
  if (node.type === "logic") {
    const [left, right] = [node.left, node.right].map((part) => {
      const sides = sidesOf(style, terms, part);
      return sides && (withoutTargets(part).type === "logic" ? brackets(sides) : sides);
    });
    return left && right && row(left, word(` ${node.operator} `), right);
  }
  if (!isComparison(node)) return undefined;
  const [left, right] = [node.left, node.right].map((side) => {
    const value = terms.evaluated(side);
    return value && !terms.isLiteral(side) ? finished(context, value) : value;
  });
  if (!left || !right) return undefined;
  const isLeftNamed = node.left.type === "name" && node.right.type !== "name";
  const sides = inOneUnit(
    context,
    left,
    right,
    terms.isLiteral(node.right) ? "right" : isLeftNamed ? "left" : undefined,
  );
  const written = (extra: number): Formula[] =>
    sides.map((side) => ofValue(formatter, rounded(formatter, side, { digits, extra })));
  const areApart = (extra: number): boolean => {
    const [first, second] = sides.map((side) => asShown(formatter, side, { digits, extra })) as [Value, Value];
    const isEqual = attempt(() => operate(context, "==", first, second));
    return isEqual?.type !== "boolean" || !isEqual.truth;
  };
  const extra = Array.from({ length: MOST_EXTRA }, (_, count) => count).find(areApart) ?? 0;
  return joined(written(extra), sign(SIGNS[node.operator] ?? node.operator));
}

/** A list of comparisons passes if all of them do. */
function verdictOf(value: Value): boolean | undefined {
  if (value.type !== "list") return value.type === "boolean" ? value.truth : undefined;
  const verdicts = value.items.map(verdictOf);
  return verdicts.length === 0 || verdicts.includes(undefined) ? undefined : !verdicts.includes(false);
}

function headOf({ nameOf }: Style, { statement }: Evaluation): Formula | undefined {
  if (statement.type === "expression") return undefined;
  if (statement.type === "unit")
    return row({ type: "number", text: "1" }, { type: "space" }, { type: "unit", text: statement.name });
  const name = nameOf(statement.name);
  if (statement.type === "variable") return name;
  return row(
    name,
    brackets(
      joined(
        statement.parameters.map((parameter) => nameOf(parameter.name)),
        sign(","),
      ),
    ),
  );
}

function resultOf(formatter: Formatter, value: Value, digits: number): Formula {
  return ofValue(formatter, rounded(formatter, value, { digits }));
}

/** @param isBrief It evaluates nothing again, and shows the statement as it was read. */
export function calculationOf(style: Style, evaluation: Evaluation, isBrief: boolean): Omit<Calculation, "latex"> {
  const { formatter, digits, inputs } = style;
  const { statement, value, context } = evaluation;
  if (value.type === "plot") return { stages: [], plot: writePlot(formatter, value) };
  if (value.type === "record" && value.isTable) {
    const fields = new Map([...value.fields].map(([key, column]) => [key, roundedColumn(formatter, column, digits)]));
    return { stages: [], table: writeColumns(formatter, { ...value, fields }) };
  }
  const head = headOf(style, evaluation);
  const verdict = verdictOf(value);
  const passes = verdict === undefined ? undefined : { passes: verdict };
  if (!statement.body)
    return { stages: [word(`${statement.type === "unit" ? statement.name : ""} is a unit of its own`)] };
  const isLong = statement.body.span[1] - statement.body.span[0] > LONGEST;
  if (isLong || isBrief) {
    const read = isLong ? undefined : word(writeNode(statement.body, formatter.lexicon.conventions));
    return { stages: distinct([head, read, resultOf(formatter, value, digits)]), ...passes };
  }

  const body = withoutTargets(statement.body);
  const parameters = statement.type === "function" ? statement.parameters.map(({ name }) => name) : [];
  // `x = x + 1` is no equation.
  const nameOf = (name: string): Formula =>
    statement.type === "variable" && name === statement.name
      ? row(word("earlier "), style.nameOf(name))
      : style.nameOf(name);
  const named = new Typesetter({ ...style, context, nameOf }, parameters);
  if (statement.type === "function") return { stages: distinct([head, named.piece(body).formula]), isInput: true };
  const { formula } = named.piece(body);
  if (named.terms.isLiteral(statement.body)) return { stages: distinct([head, formula]), isInput: true };
  // A second evaluation would draw other numbers.
  const isRepeatable = !context.scope.writes.some(({ name }) => name === RANDOM_STATE);
  const shownWith = (given: Value, extra: number): Value =>
    inputs.has(given) ? given : asShown(formatter, given, { digits, extra, spare: SPARE_DIGITS });
  const extra = isRepeatable ? extraDigits(context, body, digits, shownWith) : 0;
  const putIn = (given: Value): Formula =>
    inputs.get(given) ?? ofValue(formatter, rounded(formatter, given, { digits, extra, spare: SPARE_DIGITS }));
  const withValues =
    body.type === "name" ? undefined : new Typesetter({ ...style, context, putIn }).piece(body).formula;
  if (!passes) return { stages: distinct([head, formula, withValues, resultOf(formatter, value, digits)]) };
  const sides = isRepeatable ? sidesOf(style, named.terms, body) : undefined;
  const isBare =
    isComparison(body) && [body.left, body.right].every((side) => side.type === "name" || named.terms.isLiteral(side));
  return {
    stages: distinct([head ? row(head, sign(":"), formula) : formula, isBare && sides ? undefined : withValues, sides]),
    ...passes,
  };
}

/** Puts each candidate back into the equations as they were written. */
import { type Context, remark } from "../evaluate/context";
import { evaluate } from "../evaluate/machine";
import { expectType, type Quantity } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { compareReals, type Real } from "../numbers/real";
import { collapsed, partsOf, type Scalar } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import type { Node } from "../syntax/tree";
import { gapOf, type Model, type Sides } from "./model";
import { isWithin } from "./search";
import type { Solution } from "./systems";
import { isZero, nominal } from "./terms";

export interface Checked {
  solution: Solution;
  /** In base units, by the unknowns' indexes. */
  numbers: Scalar[];
  values: Quantity[];
}

function inOrder(work: Work, a: Checked, b: Checked): number {
  const centersOf = ({ numbers }: Checked): Real[] => numbers.flatMap(partsOf).map(centerOf);
  const others = centersOf(b);
  return centersOf(a).reduce((sign, center, at) => sign || compareReals(work, center, others[at] as Real), 0);
}

export function isComplex({ numbers }: Checked): boolean {
  return numbers.some(({ type }) => type === "complex");
}

function whereDefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof Failure && error.code === "domain") return undefined;
    throw error;
  }
}

/** Those at which the evaluator finds that every equation holds, and every condition. What it assumed there is noted. */
export function checked(
  context: Context,
  model: Model,
  solutions: Solution[],
  sides: Sides[],
  conditions: Node[],
): Checked[] {
  const { work } = context;
  const { reader, bounds } = model;
  const passed = solutions.flatMap((solution) => {
    const own = reader.aside();
    const result = work.quietly(() => {
      const numbers = reader.units.map((_, index) => collapsed(work, solution.get(index)?.value as Scalar));
      const isInside = (number: Scalar): boolean =>
        number.type === "complex" ? !bounds.low && !bounds.high : isWithin(work, bounds, centerOf(number));
      const centers = numbers.every(isInside) && whereDefined(() => reader.quantitiesAt(numbers.map(nominal)));
      if (!centers || !sides.every((pair) => whereDefined(() => isZero(work, gapOf(own, reader, pair, centers)))))
        return undefined;
      const meets = (node: Node): boolean =>
        (numbers.every(({ type }) => type !== "complex") || (node.type === "binary" && node.operator === "!=")) &&
        expectType(evaluate(own, node, reader.top.environmentAt(centers)), "boolean").truth;
      return conditions.every(meets) ? { solution, numbers, values: reader.quantitiesAt(numbers) } : undefined;
    });
    if (result) for (const assumed of own.notes) remark(context, assumed);
    return result ?? [];
  });
  return work.quietly(() =>
    passed
      .sort((a, b) => inOrder(work, a, b))
      .filter((each, at) => at === 0 || inOrder(work, passed[at - 1] as Checked, each) !== 0),
  );
}

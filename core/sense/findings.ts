import type { Repair } from "../numbers/failure";
import { isSameMeaning } from "../registry/meanings";
import type { Choice, Remark } from "../syntax/choices";
import type { Node } from "../syntax/tree";
import type { Line, Word } from "./line";

/** What the tests found, and the forks that they came upon. */
export interface Findings {
  doubts: Remark[];
  choices: Choice[];
  /** As `familiarityOf` gives it, of the answer's unit. */
  familiarity: number;
}

/** A long line is looked at only so far, in each test. */
export const MOST_LOOKS = 8;

const CHECKING = new Set(["+", "-", "<", "<=", ">", ">=", "==", "!=", "±", "..", "mod"]);

export function doubtOn(message: string, { span }: Node, repairs?: Repair[]): Remark {
  return { message, weight: "doubt", span, repairs };
}

export function hasDimension({ lookup: { meaning } }: Word): boolean {
  return meaning.type === "unit" ? meaning.unit.dimension.key !== "" : !meaning.constant.role;
}

/** Whether a conversion, a sum or a comparison holds this part against units that it does not have itself. */
export function isChecked(line: Line, node: Node): boolean {
  const own = line.wordsIn(node);
  const isOther = (word: Word): boolean =>
    hasDimension(word) && !own.some(({ lookup }) => isSameMeaning(lookup.meaning, word.lookup.meaning));
  let looks = 0;
  for (const [parent, child] of line.ancestorsOf(node)) {
    if (parent.type === "mixed") return true;
    if (parent.type === "conversion" && parent.target.type !== "form") {
      const isAlone = line.wordsIn(parent.source).length === own.length;
      if (parent.target.type === "units" || child !== parent.source || isAlone) return true;
    }
    if (parent.type !== "binary" || !CHECKING.has(parent.operator) || ++looks > MOST_LOOKS) continue;
    const other = child === parent.left ? parent.right : parent.left;
    const hasVariable = line.statement.names.some(
      ({ name, span }) => span[0] >= other.span[0] && span[1] <= other.span[1] && line.names.isVariable(name),
    );
    if (hasVariable || line.wordsIn(other).some(isOther)) return true;
  }
  return false;
}

export function isBelowLine(line: Line, node: Node): boolean {
  const divides = ([parent, child]: [Node, Node]): boolean =>
    parent.type === "binary" && parent.operator === "/" && parent.right === child;
  return [...line.ancestorsOf(node)].filter(divides).length % 2 === 1;
}

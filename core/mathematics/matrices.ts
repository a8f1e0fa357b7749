/** Matrices are lists of rows. Each entry has its own unit, and a plain zero is zero in any unit. */

import { type Context, record, untraced, warn } from "../evaluate/context";
import { mismatch } from "../evaluate/describe";
import { operate, operateOnOne } from "../evaluate/operators";
import { plainRatio } from "../evaluate/products";
import { finished } from "../evaluate/result-unit";
import { expectType, isMatrix, type List, list, type Quantity, quantity, type Value } from "../evaluate/value";
import { modulus } from "../numbers/elementary";
import { ONE, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { containsZero, unbounded } from "../numbers/interval";
import { LIMITS, pastLimit } from "../numbers/limits";
import { divideReals, isExactlyZero } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { endsOf } from "../numbers/tower";
import { deviationOf, ofUnknownUncertainty } from "../numbers/uncertain";
import type { BinaryOperator } from "../syntax/tree";
import { soleUnit } from "../units/product";
import { isNearlyZero } from "./terms";

export type Rows = Quantity[][];

/** Up to this size a determinant needs no division, so it has its unit and its uncertainty even where it is zero. */
const LARGEST_EXPANDED = 4;

const NOTHING = quantity(ZERO);

function isNothing({ magnitude, unit }: Quantity): boolean {
  return isExactlyZero(magnitude) && unit.terms.length === 0;
}

function apply(context: Context, operator: "+" | "-" | "*" | "/", left: Quantity, right: Quantity): Quantity {
  context.work.spend(1);
  if (operator === "*" || operator === "/") {
    if (isNothing(left) || isNothing(right)) return NOTHING;
  } else if (isNothing(right)) return left;
  else if (isNothing(left)) return operator === "+" ? right : (operateOnOne(context, "-", right) as Quantity);
  // In a sum a percentage would be taken of the term before it.
  const plain = (entry: Quantity): Quantity => plainRatio(context, entry, "An entry");
  return finished(context, operate(context, operator, plain(left), plain(right))) as Quantity;
}

/** A flat list is one column. */
export function rowsOf(context: Context, value: Value): Rows {
  const given = expectType(value, "list");
  if (given.items.length === 0) throw new Failure("domain", "The list is empty");
  const rows = given.items.map((row) => (isMatrix(given) ? expectType(row, "list").items : [row]));
  const width = rows[0]?.length ?? 0;
  const odd = rows.find(({ length }) => length !== width || length === 0);
  if (odd)
    throw new Failure("domain", `The rows of a matrix must be equally long, but have ${width} and ${odd.length} items`);
  context.work.spend((rows.length * width) / 4);
  return rows.map((row) => row.map((entry) => expectType(entry, "quantity")));
}

function shapeOf(rows: Rows): string {
  return `${rows.length} × ${rows[0]?.length}`;
}

export function squareOf(context: Context, value: Value): Rows {
  const rows = rowsOf(context, value);
  if (rows.length === rows[0]?.length) return rows;
  throw new Failure("domain", `This needs a square matrix, such as [1, 2; 3, 5], and not one of ${shapeOf(rows)}`);
}

export function matrixOf(rows: readonly (readonly Value[])[]): List {
  return list(rows.map(list));
}

export function transposed<Entry>(rows: readonly (readonly Entry[])[]): Entry[][] {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column] as Entry));
}

export function identity(context: Context, size: number): Rows {
  if (size * size > LIMITS.items) throw pastLimit("items");
  context.work.spend((size * size) / 10);
  const one = quantity(ONE);
  return Array.from({ length: size }, (_, row) =>
    Array.from({ length: size }, (_, at) => (at === row ? one : NOTHING)),
  );
}

/** A flat list is a row on the left and a column on the right, and leaves a flat list. */
export function matrixProduct(context: Context, left: Value, right: Value): Value {
  if (left.type !== "list" || right.type !== "list")
    throw new Failure("syntax", mismatch(context, "take the matrix product of", left, right).message);
  const rows = isMatrix(left) ? rowsOf(context, left) : transposed(rowsOf(context, left));
  const others = rowsOf(context, right);
  if (rows[0]?.length !== others.length) {
    const shapes = `${shapeOf(rows)} and ${shapeOf(others)}`;
    throw new Failure(
      "domain",
      `A matrix product needs as many columns on the left as rows on the right, not ${shapes}`,
    );
  }
  const columns = transposed(others);
  const entry = (row: Quantity[], column: Quantity[]): Quantity =>
    row.reduce((sum, item, at) => apply(context, "+", sum, apply(context, "*", item, column[at] as Quantity)), NOTHING);
  const product = untraced(context, () => rows.map((row) => columns.map((column) => entry(row, column))));
  const items = product.map((row) => (isMatrix(right) ? list(row) : (row[0] as Value)));
  const result = isMatrix(left) ? list(items) : (items[0] as Value);
  record(context, { type: "operation", operator: "@", operands: [left, right], result });
  return result;
}

function mayBeZero({ work }: Context, { magnitude }: Quantity): boolean {
  return containsZero(work, ...endsOf(modulus(work, magnitude)));
}

/**
 * Gaussian elimination on the first columns, one for each row. Numbers are exact or refined as needed, so any pivot
 * that is not zero serves. `undefined` for a singular matrix.
 */
function eliminated(context: Context, given: Rows): { rows: Rows; swaps: number } | undefined {
  const rows = [...given];
  let swaps = 0;
  for (let column = 0; column < rows.length; column++) {
    const candidates = rows.slice(column).filter((row) => !mayBeZero(context, row[column] as Quantity));
    const pivot = steadiest(context, candidates, column);
    if (!pivot) {
      if (rows.slice(column).some((row) => row[column]?.magnitude.type === "interval")) throw unbounded();
      return undefined;
    }
    const at = rows.indexOf(pivot, column);
    if (at !== column) swaps++;
    [rows[at], rows[column]] = [rows[column] as Quantity[], pivot];
    for (let below = column + 1; below < rows.length; below++) {
      const row = rows[below] as Quantity[];
      const factor = apply(context, "/", row[column] as Quantity, pivot[column] as Quantity);
      rows[below] = row.map((entry, place) =>
        place <= column ? NOTHING : apply(context, "-", entry, apply(context, "*", factor, pivot[place] as Quantity)),
      );
    }
  }
  return { rows, swaps };
}

/** An uncertain pivot near zero would make the result look less sure than it is. */
function steadiest({ work }: Context, candidates: Rows, column: number): Quantity[] | undefined {
  const spreadOf = (row: Quantity[]): number => {
    const { magnitude } = row[column] as Quantity;
    return magnitude.type === "uncertain"
      ? Math.abs(toDouble(work, divideReals(work, deviationOf(work, magnitude), magnitude.value)))
      : 0;
  };
  return candidates.length > 0
    ? candidates.reduce((best, row) => (spreadOf(row) < spreadOf(best) ? row : best))
    : undefined;
}

function expanded(context: Context, [first = [], ...rest]: Rows): Quantity {
  if (rest.length === 0) return first[0] as Quantity;
  return first.reduce((sum, entry, column) => {
    const minor = expanded(
      context,
      rest.map((row) => row.toSpliced(column, 1)),
    );
    return apply(context, column % 2 === 0 ? "+" : "-", sum, apply(context, "*", entry, minor));
  }, NOTHING);
}

export function determinant(context: Context, square: Rows): Quantity {
  if (square.length <= LARGEST_EXPANDED) return expanded(context, square);
  const reduced = eliminated(context, square);
  if (!reduced) {
    const isUncertain = square.flat().some(({ magnitude }) => magnitude.type === "uncertain");
    return isUncertain ? quantity(ofUnknownUncertainty(ZERO)) : NOTHING;
  }
  const diagonal = reduced.rows.map((row, at) => row[at] as Quantity);
  const product = diagonal.reduce((total, entry) => apply(context, "*", total, entry));
  return apply(context, reduced.swaps % 2 === 0 ? "+" : "-", NOTHING, product);
}

/** The x of `square @ x = sides`. */
export function solveLinear(context: Context, square: Rows, sides: Rows): Rows {
  const size = square.length;
  if (sides.length !== size)
    throw new Failure("domain", `The matrix has ${size} rows, but the right side has ${sides.length}`);
  const reduced = eliminated(
    context,
    square.map((row, at) => [...row, ...(sides[at] ?? [])]),
  );
  if (!reduced) throw new Failure("domain", "The matrix is singular: its determinant is zero");
  if (reduced.rows.some((row, at) => isNearlyZero(context.work, (row[at] as Quantity).magnitude)))
    context.work.caution("nonlinear");
  const solution: Rows = [];
  for (const [at, row] of [...reduced.rows.entries()].reverse()) {
    solution[at] = row.slice(size).map((side, column) => {
      let rest = side;
      for (let later = at + 1; later < size; later++)
        rest = apply(
          context,
          "-",
          rest,
          apply(context, "*", row[later] as Quantity, solution[later]?.[column] as Quantity),
        );
      return apply(context, "/", rest, row[at] as Quantity);
    });
  }
  return solution;
}

/** Two matrices go entry by entry, which for these is not what their algebra does. */
export function warnOfMatrices(context: Context, operator: BinaryOperator, left: Value, right: Value): void {
  const hasShare = (value: Value): boolean =>
    value.type === "list"
      ? value.items.some(hasShare)
      : value.type === "quantity" && soleUnit(value.unit)?.symbol === "%";
  if (operator === "/") warn(context, "Lists are divided item by item. For matrices, write a @ inverse(b).");
  if ((operator === "+" || operator === "-") && hasShare(right) && !hasShare(left))
    warn(
      context,
      "Each percentage was taken of the entry before it. For plain shares, convert them “to decimal” first.",
    );
}

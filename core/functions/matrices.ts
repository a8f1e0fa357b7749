import { wholeNumber } from "../evaluate/calls";
import { operate } from "../evaluate/operators";
import { expectType, list } from "../evaluate/value";
import { determinant, identity, matrixOf, rowsOf, solveLinear, squareOf, transposed } from "../mathematics/matrices";
import { Failure } from "../numbers/failure";
import { asWord, declare, whole } from "./declare";

export const MATRICES = [
  asWord(
    declare("det|determinant(matrix)", "The determinant", ["det([1, 2; 3, 5] m)", "-1 m²"], (context, matrix) =>
      determinant(context, squareOf(context, matrix)),
    ),
  ),
  asWord(
    declare(
      "inverse|inv(matrix)",
      "The inverse",
      ["inverse([1, 2; 3, 5])", "[[-5, 2], [3, -1]]"],
      (context, matrix) => {
        if (matrix.type === "quantity") return operate(context, "/", whole(1), matrix);
        const square = squareOf(context, matrix);
        return matrixOf(solveLinear(context, square, identity(context, square.length)));
      },
    ),
  ),
  declare(
    "transpose(matrix)",
    "Its columns as rows; a flat list becomes one column",
    ["transpose([1, 2; 3, 5])", "[[1, 3], [2, 5]]"],
    (context, matrix) => {
      const { items } = expectType(matrix, "list");
      const rows = items[0]?.type === "list" ? items.map((row) => expectType(row, "list").items) : [items];
      if (rows.some(({ length }) => length !== rows[0]?.length))
        throw new Failure("domain", "The rows of a matrix must be equally long");
      context.work.spend((rows.length * (rows[0]?.length ?? 0)) / 4);
      return matrixOf(transposed(rows));
    },
  ),
  asWord(
    declare("identity(n)", "The identity matrix of n rows", ["identity(2)", "[[1, 0], [0, 1]]"], (context, n) => {
      const size = Number(wholeNumber(context, n, "The number of rows"));
      if (size < 1) throw new Failure("domain", "A matrix has at least one row");
      return matrixOf(identity(context, size));
    }),
  ),
  declare(
    "linsolve(matrix, b)",
    "The x for which matrix @ x is b",
    ["linsolve([2, 1; 1, 3] Ω, [5, 10] V)", "[1 A, 3 A]"],
    (context, matrix, b) => {
      const solution = solveLinear(context, squareOf(context, matrix), rowsOf(context, b));
      return expectType(b, "list").items[0]?.type === "list" ? matrixOf(solution) : list(solution.flat());
    },
  ),
];

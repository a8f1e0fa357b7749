/** Newton's method from many starting points, for equations from which no unknown can be taken out. */
import { knownTo } from "../numbers/approximate";
import { fromDouble, ZERO } from "../numbers/exact";
import { type Real, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { add, multiply, type Scalar, subtract } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import { shortened } from "./known-within";
import type { Solving } from "./one-unknown";
import { isExactRoot, ROOT_DIGITS, simpleNear } from "./refine";
import { roughly, roughTerm } from "./rough";
import { realAt, roughOf, sampled } from "./samples";
import { type Term, valueAt } from "./terms";

type Vector = number[];

const STARTS = 150;
const MOST_STEPS = 50;
const GOLDEN = 0.6180339887;

/** By Gauss and Jordan. Entries that are no numbers mark a singular matrix. */
function inverseOf(matrix: Vector[]): Vector[] {
  const size = matrix.length;
  const rows = matrix.map((row, at) => [...row, ...row.map((_, column) => Number(column === at))]);
  for (let column = 0; column < size; column++) {
    const sizeOf = (row: Vector): number => Math.abs(row[column] ?? 0);
    rows.push(...rows.splice(column).sort((a, b) => sizeOf(b) - sizeOf(a)));
    const pivot = (rows[column] as Vector).map((entry, _, row) => entry / (row[column] ?? 0));
    for (const [at, row] of rows.entries())
      rows[at] = at === column ? pivot : row.map((entry, place) => entry - (row[column] ?? 0) * (pivot[place] ?? 0));
  }
  return rows.map((row) => row.slice(size));
}

function times(matrix: Vector[], vector: Vector): Vector {
  return matrix.map((row) => row.reduce((sum, entry, at) => sum + entry * (vector[at] ?? 0), 0));
}

class Newton {
  readonly #residuals: ((point: Vector) => number)[];

  constructor(
    readonly work: Work,
    readonly terms: Term[],
    readonly open: number[],
  ) {
    this.#residuals = terms.map((term) => {
      const rough = roughTerm(work, term);
      if (rough) return (point) => rough(this.byIndex(point.map((x) => roughly(x))))[0];
      return (point) => roughOf(work, realAt(work, term, this.byIndex(point.map(fromDouble))))[0];
    });
  }

  byIndex<T>(values: T[]): T[] {
    const placed: T[] = [];
    for (const [at, index] of this.open.entries()) placed[index] = values[at] as T;
    return placed;
  }

  residuals(point: Vector): Vector {
    return this.#residuals.map((residual) => (point.every(Number.isFinite) ? residual(point) : Number.NaN));
  }

  inverseAt(point: Vector, scales: Vector): Vector[] {
    this.work.spend(5 + point.length ** 3 / 5);
    const columns = point.map((x, at) => {
      const step = 1e-5 * (scales[at] ?? 1);
      const [after, before] = [x + step, x - step].map((moved) => this.residuals(point.with(at, moved))) as [
        Vector,
        Vector,
      ];
      return after.map((y, row) => (y - (before[row] ?? 0)) / (2 * step));
    });
    return inverseOf(point.map((_, row) => columns.map((column) => column[row] ?? 0)));
  }

  /** Each step is shortened until the step after it would be shorter. */
  settle(start: Vector): { point: Vector; scales: Vector } | undefined {
    let point = start;
    for (let round = 0; round < MOST_STEPS; round++) {
      const scales = point.map((x, at) => Math.abs(x) + 1e-4 * Math.abs(start[at] ?? 0));
      const lengthOf = (step: Vector): number => Math.hypot(...step.map((part, at) => part / (scales[at] ?? 1)));
      const inverse = this.inverseAt(point, scales);
      const step = times(inverse, this.residuals(point));
      const from = point;
      const moved = (share: number): Vector => from.map((x, at) => x - share * (step[at] ?? 0));
      if (lengthOf(step) < 1e-9) return { point: moved(1), scales };
      const share = [1, 1 / 2, 1 / 8, 1 / 64, 1e-3].find(
        (part) => lengthOf(times(inverse, this.residuals(moved(part)))) < lengthOf(step),
      );
      if (!share) return undefined;
      point = moved(share);
    }
    return undefined;
  }

  stepped(inverse: Vector[], point: Scalar[], residuals: Scalar[]): Scalar[] {
    const { work } = this;
    const stepOf = (row: Vector): Scalar =>
      row.reduce<Scalar>(
        (sum, entry, at) => add(work, sum, multiply(work, fromDouble(entry), residuals[at] as Scalar)),
        ZERO,
      );
    return point.map((x, at) => subtract(work, x, stepOf(inverse[at] as Vector)));
  }

  /** Goes on in exact numbers. Only at a true, simple root do the steps shrink to nothing. */
  polish(start: Vector, scales: Vector): Scalar[] | undefined {
    const { work, terms } = this;
    const inverse = this.inverseAt(start, scales);
    if (!inverse.flat().every(Number.isFinite)) return undefined;
    const residualsAt = (values: Real[]) => terms.map((term) => realAt(work, term, this.byIndex(values)));
    let point: Real[] = start.map(fromDouble);
    for (let round = 0; round < 12; round++) {
      const residuals = residualsAt(point);
      if (!residuals.every((residual) => !!residual)) return undefined;
      const next = this.stepped(inverse, point, residuals).map((x) => shortened(work, x as Real, ROOT_DIGITS + 25));
      const isSmall = (x: Real, at: number, digits: number): boolean =>
        Math.abs(toDouble(work, x)) < 10 ** -digits * (scales[at] ?? 1);
      const isSettled = next.every((x, at) => isSmall(subtractReals(work, x, point[at] as Real), at, ROOT_DIGITS + 15));
      point = next;
      if (!isSettled) continue;
      const found = point.map((x, at) => (isSmall(x, at, ROOT_DIGITS + 10) ? ZERO : x));
      const simple = found.map((x) => simpleNear(work, x, ROOT_DIGITS)[0] ?? x);
      const isExact = residualsAt(simple).every(isExactRoot);
      return this.withInputs(
        inverse,
        isExact ? simple : found.map((x) => (x === ZERO ? x : knownTo(work, x, ROOT_DIGITS))),
      );
    }
    return undefined;
  }

  /** Two more steps give the root the uncertainty of the equations. */
  withInputs(inverse: Vector[], root: Real[]): Scalar[] {
    const { work, terms } = this;
    const step = (point: Scalar[]): Scalar[] | undefined =>
      sampled(work, () =>
        this.stepped(
          inverse,
          point,
          terms.map((term) => valueAt(work, term, this.byIndex(point))),
        ),
      );
    const first = step(root);
    if (!first?.some(({ type }) => type === "uncertain")) return root;
    return (step(first) ?? first).map((x, at) =>
      x.type === "uncertain" ? { ...x, value: root[at] as Real } : (root[at] as Real),
    );
  }
}

/** Spread evenly but in no pattern: first near 1, then over ever more orders of magnitude, one in three negative. */
function startingPoint({ work, bounds: { low, high }, sizes }: Solving, number: number, open: number[]): Vector {
  return open.map((index, at) => {
    const share = ((number + 1) * GOLDEN * Math.sqrt(at + 1 + (at * at) / 7)) % 1;
    if (low && high) return toDouble(work, low) * (1 - share) + toDouble(work, high) * share;
    const sign = Math.floor(number / 3 ** at) % 3 === 2 ? -1 : 1;
    return sign * (sizes?.[index] ?? 1) * 10 ** ((2 * share - 1) * (1 + (number / STARTS) ** 3 * 11));
  });
}

/** Each solution is a list by the unknowns' indexes. */
export function newtonSolutions(solving: Solving, terms: Term[], open: number[]): Scalar[][] {
  const { work, most } = solving;
  const newton = new Newton(work, terms, open);
  const reserve = work.remaining / 3;
  const seen: Vector[] = [];
  const solutions: Scalar[][] = [];
  for (let number = 0; number < STARTS && solutions.length < most && work.remaining > reserve; number++) {
    const { point, scales = [] } = newton.settle(startingPoint(solving, number, open)) ?? {};
    if (
      !point ||
      seen.some((other) => other.every((x, at) => Math.abs(x - (point[at] ?? 0)) < 1e-6 * (scales[at] ?? 1)))
    )
      continue;
    seen.push(point);
    const solution = newton.polish(point, scales);
    if (solution) solutions.push(newton.byIndex(solution));
  }
  return solutions;
}

/** Reading between the rows of a table. */
import { type Context, warn } from "../evaluate/context";
import { aligned } from "../evaluate/sums";
import { eachItem, expectType, quantity, type Value } from "../evaluate/value";
import { ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { hull } from "../numbers/interval";
import { addReals, compareReals, type Real, subtractReals } from "../numbers/real";
import { divide, realValued, type Scalar, subtract } from "../numbers/scalar";
import { centerOf, endsOf, intervalWithUncertainty, type RealValued } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import type { Work } from "../numbers/work";
import { likeItems, partWay, sampleOf } from "./samples";

interface Row {
  x: RealValued;
  y: Scalar;
}

function sideOf(work: Work, x: Real, row: Row | undefined): number {
  work.spend(1);
  return compareReals(work, x, centerOf((row as Row).x));
}

function inRisingOrder(work: Work, rows: Row[]): Row[] {
  const steps = new Set(rows.slice(1).map(({ x }, index) => sideOf(work, centerOf(x), rows[index])));
  if (steps.size > 1 || steps.has(0))
    throw new Failure("domain", "The table's x values must rise throughout or fall throughout, and none may repeat");
  return steps.has(1) ? rows : rows.toReversed();
}

/** The index of the row that starts the stretch in which x lies. */
function rowBefore(work: Work, rows: Row[], x: Real): number {
  if (sideOf(work, x, rows[0]) < 0 || sideOf(work, x, rows.at(-1)) > 0)
    throw new Failure("domain", "This lies outside the table, and interpolate does not extrapolate");
  let [low, high] = [0, rows.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sideOf(work, x, rows[middle]) < 0) high = middle;
    else low = middle;
  }
  return low;
}

function valueAt(context: Context, rows: Row[], x: RealValued): Scalar {
  const { work } = context;
  if (x.type === "interval") {
    const passed = rows.slice(rowBefore(work, rows, x.low) + 1, rowBefore(work, rows, x.high) + 1);
    work.spend(4 * passed.length);
    const values = [valueAt(context, rows, x.low), ...passed.map(({ y }) => y), valueAt(context, rows, x.high)];
    if (values.some(({ type }) => type === "uncertain")) throw intervalWithUncertainty();
    return hull(
      work,
      values.flatMap((value) => endsOf(realValued(work, value))),
    );
  }
  const index = rowBefore(work, rows, centerOf(x));
  const [from, to] = rows.slice(index, index + 2) as [Row, Row];
  if (x.type === "uncertain") {
    const deviation = deviationOf(work, x);
    const [low, high] = [subtractReals(work, x.value, deviation), addReals(work, x.value, deviation)];
    if (sideOf(work, low, from) < 0 || sideOf(work, high, to) > 0)
      warn(
        context,
        "The uncertainty reaches past a row of the table. Only the slope on one side of that row was used.",
      );
  }
  return partWay(work, from.y, to.y, divide(work, subtract(work, x, from.x), subtract(work, to.x, from.x)));
}

export function columnsOf(context: Context, table: Value): [xs: Value[], ys: Value[]] {
  const rows = expectType(table, "list").items;
  context.work.spend(rows.length / 2);
  const cells = rows.map((row) => {
    if (row.type === "list" && row.items.length === 2) return row.items as [Value, Value];
    throw new Failure("domain", "A table is a list of rows [x, y], or else two lists, of the xs and the ys");
  });
  return [cells.map(([x]) => x), cells.map(([, y]) => y)];
}

export function interpolate(context: Context, xs: readonly Value[], ys: readonly Value[], wanted: Value): Value {
  const { work } = context;
  if (xs.length !== ys.length)
    throw new Failure("domain", `These lists have different lengths: ${xs.length} and ${ys.length}`);
  if (xs.length < 2) throw new Failure("domain", "A table needs at least 2 rows");
  const [across, up] = [sampleOf(context, xs, "compare"), sampleOf(context, ys, "interpolate between")];
  const given = across.magnitudes.map((x, index) => ({ x: realValued(work, x), y: up.magnitudes[index] as Scalar }));
  const rows = inRisingOrder(work, given);
  const [xLike, yLike] = [likeItems(xs, quantity(ZERO, across.unit)), likeItems(ys, quantity(ZERO, up.unit))];
  return eachItem(context, wanted, (item) => {
    const { magnitude } = aligned(context, xLike, expectType(item, "quantity"), "compare");
    return { ...yLike, magnitude: valueAt(context, rows, realValued(work, magnitude)) };
  });
}

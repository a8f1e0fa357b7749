/** Puts values on the axes of a plot, and says which have no place there. */
import { type Context, note, warn } from "../../evaluate/context";
import { aligned } from "../../evaluate/sums";
import type { Quantity, Series } from "../../evaluate/value";
import { middleOf, shownValue } from "../../format/plot-values";
import { Failure } from "../../numbers/failure";
import { compareReals } from "../../numbers/real";
import { collapsed, type Scalar } from "../../numbers/scalar";
import type { RealValued } from "../../numbers/tower";
import { type Product, UNITLESS } from "../../units/product";
import type { Range } from "./request";
import type { Data } from "./subjects";

/** Every value on an axis takes the unit of the first. */
export class SharedAxis {
  first: Quantity | undefined;

  constructor(
    readonly context: Context,
    readonly isLogarithmic: boolean,
  ) {}

  get unit(): Product {
    return this.first?.unit ?? UNITLESS;
  }

  place(value: Quantity): Scalar {
    const { context } = this;
    context.work.spend(2);
    this.first ??= value;
    return collapsed(context.work, aligned(context, this.first, value, "share an axis between").magnitude);
  }

  placeReal(value: Quantity): RealValued {
    const magnitude = this.place(value);
    if (magnitude.type === "complex") throw new Failure("domain", "A complex value cannot be drawn as a point");
    return magnitude;
  }

  shown(value: RealValued | undefined): number | null {
    return shownValue(this.context.work, value, this.isLogarithmic);
  }
}

function leftOut(count: number): string {
  return count === 1 ? "One point was left out" : `${count} points were left out`;
}

export function pointsOf(
  x: SharedAxis,
  y: SharedAxis,
  data: Data,
  range: Range | undefined,
): Pick<Series, "xs" | "ys"> {
  const { context } = x;
  const { work } = context;
  const [xs, ys] = [data.xs.map((value) => x.placeReal(value)), data.ys.map((value) => y.placeReal(value))];
  const isInside = xs.map(
    (value) =>
      !range ||
      (compareReals(work, range.low, middleOf(work, value)) <= 0 &&
        compareReals(work, middleOf(work, value), range.high) <= 0),
  );
  const outside = isInside.filter((inside) => !inside).length;
  if (outside > 0) note(context, `${leftOut(outside)}, for lying outside the interval.`);
  return { xs: xs.filter((_, index) => isInside[index]), ys: ys.filter((_, index) => isInside[index]) };
}

/** Leaving out a part of a curve is an assumption. For a point or a whole curve it may hide a mistake. */
export function remarkOnHidden(x: SharedAxis, y: SharedAxis, { style, xs, ys }: Series): void {
  const { context } = x;
  const known = [...ys.keys()].filter((index) => ys[index]);
  const hidden = known.filter((index) => x.shown(xs[index]) === null || y.shown(ys[index]) === null);
  if (hidden.length === 0) return;
  const reasons = hidden.map((index) =>
    [xs[index], ys[index]].some((value) => shownValue(context.work, value, false) === null)
      ? "no axis reaches beyond 10³⁰⁸"
      : "a logarithmic axis shows only values above zero",
  );
  const isPart = style === "line" && hidden.length < known.length;
  const subject = style === "points" ? leftOut(hidden.length) : `${isPart ? "Part of a" : "A"} curve was left out`;
  (isPart ? note : warn)(context, `${subject}: ${[...new Set(reasons)].join(", and ")}.`);
}

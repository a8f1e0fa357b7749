import type { Context } from "../evaluate/context";
import { asStretch, clampedTo, intersectionOf, stretchOf, unionOf } from "../evaluate/stretches";
import { aligned } from "../evaluate/sums";
import { asSpread, differenceUnit } from "../evaluate/temperature";
import { eachItem, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { argumentOf } from "../numbers/elementary";
import { ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { hull, interval } from "../numbers/interval";
import { compareReals, greaterReal, isExactlyZero, lesserReal, type Real } from "../numbers/real";
import { checkReliability } from "../numbers/reliability";
import { compare, conjugate, partsOf, realValued } from "../numbers/scalar";
import { endsOf, intervalWithUncertainty } from "../numbers/tower";
import { deviationOf, ofUnknownUncertainty } from "../numbers/uncertain";
import { declare, ofQuantity, realOf } from "./declare";
import { itemsOf } from "./items";
import { areSets, setIntersection, setUnion } from "./sets";
import { inRadians } from "./trigonometry";

/** The ends of each value, in the unit of the first. */
function endsInOneUnit(
  context: Context,
  values: readonly Value[],
  verb: string,
): { unit: Quantity["unit"]; ends: [Real, Real][] } {
  const first = expectType(values[0] ?? quantity(ZERO), "quantity");
  const ends = values.map((value) => {
    const magnitude = realValued(context.work, aligned(context, first, expectType(value, "quantity"), verb).magnitude);
    if (magnitude.type === "uncertain") throw intervalWithUncertainty();
    return endsOf(magnitude);
  });
  return { unit: first.unit, ends };
}

function clamped(context: Context, x: Quantity, limits: Value[]): Quantity {
  const { work } = context;
  const { ends } = endsInOneUnit(context, [quantity(ZERO, x.unit), ...limits], "clamp");
  // One interval gives both limits. Of two limits, each may be an interval itself.
  const [first, last] = [ends[1], ends.at(-1)] as [[Real, Real], [Real, Real]];
  const [[low, highestLow], [lowestHigh, high]] =
    limits.length > 1
      ? [first, last]
      : ([
          [first[0], first[0]],
          [first[1], first[1]],
        ] as const);
  if (compareReals(work, highestLow, lowestHigh) > 0)
    throw new Failure("domain", "The lower end of clamp lies above the upper one");
  const magnitude = realValued(work, x.magnitude, "Complex numbers have no order");
  const mayVary = (from: Real, to: Real, side: number): boolean =>
    from !== to && compare(work, magnitude, side < 0 ? to : from) === side;
  if (magnitude.type === "interval" || mayVary(low, highestLow, -1) || mayVary(lowestHigh, high, 1)) {
    if (magnitude.type === "uncertain") throw intervalWithUncertainty();
    const [from, to] = endsOf(magnitude);
    const least = lesserReal(work, greaterReal(work, from, low), lowestHigh);
    return quantity(interval(least, lesserReal(work, greaterReal(work, to, highestLow), high)), x.unit);
  }
  return quantity(
    compare(work, magnitude, low) < 0 ? low : compare(work, magnitude, high) > 0 ? high : magnitude,
    x.unit,
  );
}

function isStretch({ type }: Value): boolean {
  return type === "date" || type === "stretch";
}

export const MEASUREMENTS = [
  declare(
    "re|Re|real(z)",
    "The real part",
    ["re((3 + 4i) V)", "3 V"],
    ofQuantity((_, z) => quantity(partsOf(z.magnitude)[0], z.unit)),
  ),
  declare(
    "im|Im|imag(z)",
    "The imaginary part",
    ["im((3 + 4i) V)", "4 V"],
    ofQuantity((_, z) => quantity(partsOf(z.magnitude)[1], z.unit)),
  ),
  declare(
    "conj(z)",
    "The complex conjugate",
    ["conj(3 + 4i)", "3 - 4i"],
    ofQuantity(({ work }, z) => quantity(conjugate(work, z.magnitude), z.unit)),
  ),
  declare(
    "arg(z)",
    "The phase angle",
    ["arg(1 + i) to °", "45°"],
    ofQuantity((context, z) => inRadians(context, argumentOf(context.work, z.magnitude))),
  ),
  declare(
    "nominal(x)",
    "The value without its uncertainty",
    ["nominal(5 m ± 2%)", "5 m"],
    ofQuantity((context, x) => quantity(realOf(context, x), x.unit)),
  ),
  declare(
    "uncertainty(x)",
    "The standard uncertainty",
    ["uncertainty(5 m ± 2%)", "0.1 m"],
    ofQuantity(({ work }, x) => {
      const value = realValued(work, x.magnitude);
      if (value.type === "interval") throw intervalWithUncertainty();
      if (value.type !== "uncertain") return quantity(ZERO, differenceUnit(x.unit));
      checkReliability(work, value);
      const deviation = deviationOf(work, value);
      return asSpread(
        quantity(isExactlyZero(deviation) ? ofUnknownUncertainty(ZERO) : deviation, differenceUnit(x.unit)),
      );
    }),
  ),
  declare(
    "union(intervals...)",
    "The smallest interval around them all; of several lists, the items in any",
    ["union(1..2 m, 300..400 cm)", "1..4 m"],
    (context, ...values) => {
      if (areSets(values)) return setUnion(context, values);
      if (itemsOf(values).some(isStretch)) return unionOf(context, itemsOf(values));
      const { unit, ends } = endsInOneUnit(context, itemsOf(values, 1), "join");
      return quantity(hull(context.work, ends.flat()), unit);
    },
  ),
  declare(
    "intersection(intervals...)",
    "The range that they all share; of several lists, the items in all",
    ["intersection(1..5 m, 300..900 cm)", "3..5 m"],
    (context, ...values) => {
      const { work } = context;
      if (areSets(values)) return setIntersection(context, values);
      if (itemsOf(values).some(isStretch)) return intersectionOf(context, itemsOf(values));
      const { unit, ends } = endsInOneUnit(context, itemsOf(values, 1), "intersect");
      const [low, high] = ends.reduce(([a, b], [c, d]) => [greaterReal(work, a, c), lesserReal(work, b, d)]);
      if (compareReals(work, low, high) > 0) throw new Failure("domain", "These intervals do not overlap");
      return quantity(interval(low, high), unit);
    },
  ),
  declare("atLeast(x)", "The interval from x up, without an end", ["atLeast(5 m)", "5 m .. ∞"], (context, x) =>
    stretchOf(context, asStretch(context, x).from, undefined),
  ),
  declare("atMost(x)", "The interval up to x, without a start", ["atMost(5 m)", "-∞ .. 5 m"], (context, x) =>
    stretchOf(context, undefined, asStretch(context, x).to),
  ),
  declare(
    "clamp(x, low, high?)",
    "x, kept between two ends or within an interval",
    ["clamp(5 m, 1 m, 300 cm)", "3 m"],
    (context, first, low, high?: Value) =>
      eachItem(context, first, (x) => {
        if (![x, low].some(isStretch)) return clamped(context, expectType(x, "quantity"), high ? [low, high] : [low]);
        return clampedTo(context, x, asStretch(context, high ? unionOf(context, [low, high]) : low));
      }),
  ),
];

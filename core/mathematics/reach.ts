/** The stretch over which a function is looked at, from an interval or from two ends. */
import { type Context, warn } from "../evaluate/context";
import { describe } from "../evaluate/describe";
import { aligned } from "../evaluate/sums";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { Failure, surrounding } from "../numbers/failure";
import { compareReals, type Real, signOf } from "../numbers/real";
import { realValued, type Scalar } from "../numbers/scalar";
import { centerOf, endsOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { type Product, soleUnit, UNITLESS } from "../units/product";
import { toBase } from "../units/scales";
import type { Bounds } from "./search";

/** An end that is absent is infinite. */
export interface Reach {
  low?: Scalar;
  high?: Scalar;
  unit: Product;
}

interface End {
  /** -1 or 1 for an infinite one. */
  side: number;
  magnitude?: Scalar;
  center?: Real;
}

export function reachOf(context: Context, value: Value): Reach {
  if (value.type === "quantity" && value.magnitude.type === "interval") {
    const [low, high] = endsOf(value.magnitude);
    return { low, high, unit: value.unit };
  }
  if (value.type !== "stretch")
    throw new Failure("domain", `Expected an interval, such as 0..3 s, but got ${describe(context, value)}`);
  const [from, to] = [value.from, value.to].map((end) => end && expectType(end, "quantity"));
  return { low: from?.magnitude, high: to?.magnitude, unit: (from ?? to)?.unit ?? value.unit ?? UNITLESS };
}

function centerIn(work: Work, end: Scalar): Real {
  return centerOf(realValued(work, end));
}

/** The ends may be uncertain, and in either order. As in an interval, the second lends the first its unit. */
export function reachBetween(context: Context, from: Value, to: Value): { reach: Reach; isReversed: boolean } {
  const { work } = context;
  const [first, second] = [from, to].map((end) =>
    end.type === "infinity" ? end.way : expectType(end, "quantity"),
  ) as [Quantity, Quantity];
  const { unit } = first.unit.terms.length > 0 ? first : second;
  const [start, end] = [first, second].map((given, at) => {
    const isBare =
      given.unit.terms.length === 0 &&
      (at === 0 || to.type === "infinity" || signOf(work, centerIn(work, given.magnitude)) === 0);
    const { magnitude } = isBare
      ? given
      : aligned(context, quantity(given.magnitude, unit), given, "make an interval of");
    const center = centerIn(work, magnitude);
    return (at === 0 ? from : to).type === "infinity" ? { side: signOf(work, center) } : { side: 0, magnitude, center };
  }) as [End, End];
  if (start.side !== 0 && start.side === end.side) throw new Failure("domain", "Both ends are the same infinity");
  const isReversed =
    start.center && end.center ? compareReals(work, start.center, end.center) > 0 : start.side > end.side;
  const [low, high] = isReversed ? [end, start] : [start, end];
  return { reach: { low: low.magnitude, high: high.magnitude, unit }, isReversed };
}

/** In base units, for ends in this unit. */
export function boundsIn(work: Work, { low, high }: Reach, unit: Product): Bounds {
  const [from, to] = [low, high].map((end) => end && centerIn(work, toBase(work, end, unit)));
  // A higher gauge is a thinner wire.
  return soleUnit(unit)?.traits.gauge ? { low: to, high: from } : { low: from, high: to };
}

/** `0..L - a` moves the interval 0..L, which is seldom what is meant in a call. */
export function warnOfMovedInterval(context: Context): void {
  for (const node of context.site?.type === "call" ? context.site.operands : []) {
    if (
      node.type !== "binary" ||
      !/[-+]/.test(node.operator) ||
      node.left.type !== "binary" ||
      node.left.operator !== ".."
    )
      continue;
    const repair = surrounding("Take it as part of the end", [node.left.right.span[0], node.span[1]], "(", ")");
    warn(context, "The whole interval was moved by what follows it.", [repair]);
  }
}

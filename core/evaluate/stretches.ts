/** Intervals of dates, and intervals that lack an end. They can be moved, scaled, compared, joined and cut. */
import { ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { overlapping, realValued } from "../numbers/scalar";
import { endsOf } from "../numbers/tower";
import type { BinaryOperator } from "../syntax/tree";
import type { Context } from "./context";
import { describe } from "./describe";
import { operate, order } from "./operators";
import { finished } from "./result-unit";
import { boolean, type DateValue, expectType, type Quantity, quantity, type Stretch, type Value } from "./value";

type End = Quantity | DateValue | undefined;

/** Any date or real quantity is one too. */
export function asStretch(context: Context, value: Value): Stretch {
  if (value.type === "stretch") return value;
  if (value.type === "date") return { type: "stretch", from: value, to: value };
  if (value.type !== "quantity" || value.magnitude.type === "uncertain")
    throw new Failure(
      "domain",
      `An interval cannot end at ${describe(context, value)}${value.type === "quantity" ? " with an uncertainty" : ""}`,
    );
  const [from, to] = endsOf(realValued(context.work, value.magnitude)).map((end) => quantity(end, value.unit));
  return { type: "stretch", from, to };
}

/** An interval of numbers where it has both ends. */
export function stretchOf(context: Context, from: End, to: End): Value {
  if (from?.type === "quantity" && to?.type === "quantity") return operate(context, "..", from, to);
  if (from && to && order(context, from, to)[0] > 0) throw new Failure("domain", "An interval starts at its lower end");
  return { type: "stretch", from, to };
}

/** @param side -1 for the lowest, 1 for the highest. */
function furthest(context: Context, ends: End[], side: number): End {
  return ends.reduce(
    (best, end) => (!best || (end && order(context, end, best)[0] * side > 0) ? end : best),
    undefined,
  );
}

export function unionOf(context: Context, values: readonly Value[]): Value {
  const all = values.map((value) => asStretch(context, value));
  const outer = (ends: End[], side: number): End => {
    // Compared even where one is open, so that ends of different kinds are refused.
    const end = furthest(context, ends, side);
    return ends.includes(undefined) ? undefined : end;
  };
  furthest(
    context,
    all.flatMap(({ from, to }) => [from, to]),
    1,
  );
  return stretchOf(
    context,
    outer(
      all.map(({ from }) => from),
      -1,
    ),
    outer(
      all.map(({ to }) => to),
      1,
    ),
  );
}

export function intersectionOf(context: Context, values: readonly Value[]): Value {
  const all = values.map((value) => asStretch(context, value));
  const from = furthest(
    context,
    all.map((stretch) => stretch.from),
    1,
  );
  const to = furthest(
    context,
    all.map((stretch) => stretch.to),
    -1,
  );
  if (from && to && order(context, from, to)[0] > 0) throw new Failure("domain", "These intervals do not overlap");
  return stretchOf(context, from, to);
}

export function clampedTo(context: Context, value: Value, { from, to }: Stretch): Value {
  if (from && order(context, value, from)[1] < 0) return from;
  if (to && order(context, value, to)[0] > 0) return to;
  if ((from && order(context, value, from)[0] < 0) || (to && order(context, value, to)[1] > 0)) throw overlapping();
  return value;
}

const HOLDS: Partial<Record<BinaryOperator, (sign: number) => boolean>> = {
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

export function operateOnStretch(
  context: Context,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  if (![left, right].every(({ type }) => type === "stretch" || type === "date" || type === "quantity"))
    return undefined;
  const [first, second] = [asStretch(context, left), asStretch(context, right)];
  const at = (one: End, other: End): End =>
    one && other && (finished(context, operate(context, operator, one, other)) as End);
  if (operator === "..") return stretchOf(context, first.from, second.to);
  if (operator === "+" || operator === "-") {
    const [lower, upper] = operator === "+" ? [second.from, second.to] : [second.to, second.from];
    // Where both ends are open, this still checks that the two can be added.
    at(first.from ?? first.to, second.from ?? second.to);
    return stretchOf(context, at(first.from, lower), at(first.to, upper));
  }
  const holds = HOLDS[operator];
  if (holds) {
    const least = first.from && second.to ? order(context, first.from, second.to)[0] : -1;
    const greatest = first.to && second.from ? order(context, first.to, second.from)[0] : 1;
    if (holds(least) !== holds(greatest)) throw overlapping();
    return boolean(holds(least));
  }
  const factor = right.type === "quantity" ? right : operator === "/" ? undefined : left;
  const isScaled = ["*", "/", "juxtapose"].includes(operator) && factor?.type === "quantity";
  if (!isScaled || factor.magnitude.type === "interval") return undefined;
  const { from, to } = factor === right ? first : second;
  const ends = [from, to].map((end) => (factor === right ? at(end, factor) : at(factor, end)));
  const [sign] = order(context, quantity(factor.magnitude), quantity(ZERO));
  return sign === 0 ? undefined : stretchOf(context, ends[sign > 0 ? 0 : 1], ends[sign > 0 ? 1 : 0]);
}

/** `∞` takes a sign and a unit, and ends an interval. */
export function operateOnInfinity(context: Context, operator: BinaryOperator, left: Value, right: Value): Value {
  if (operator === "juxtapose" && left.type === "infinity" && right.type === "quantity" && right.origin === "phrase")
    return { ...left, way: expectType(operate(context, operator, left.way, right), "quantity") };
  if (operator !== "..") throw new Failure("domain", "∞ can only end an interval, as in 0..∞");
  const isOutward = (end: Value, side: number): boolean =>
    end.type !== "infinity" || order(context, quantity(end.way.magnitude), quantity(ZERO))[0] === side;
  if (!isOutward(left, -1) || !isOutward(right, 1)) throw new Failure("domain", "An interval starts at its lower end");
  const { unit } = [right, left]
    .flatMap((end) => (end.type === "infinity" ? end.way : []))
    .reduce((first, second) => (first.unit.terms.length > 0 ? first : second));
  const finite = (end: Value, side: "from" | "to"): End => {
    const given = end.type === "infinity" ? undefined : asStretch(context, finished(context, end))[side];
    if (!given || unit.terms.length === 0) return given;
    if (given.type === "quantity" && given.unit.terms.length === 0) return quantity(given.magnitude, unit);
    order(context, given, quantity(ZERO, unit));
    return given;
  };
  return { type: "stretch", from: finite(left, "from"), to: finite(right, "to"), unit };
}

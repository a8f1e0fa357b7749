/** The factor of 2π: whether a turn counts as one or as its radians, and whether a rate counts turns or radians. */
import { ONE, ratio } from "../numbers/exact";
import { partsOf, roughDouble, type Scalar } from "../numbers/scalar";
import { endsOf } from "../numbers/tower";
import type { BinaryOperator } from "../syntax/tree";
import { type Dimension, powerOfBase, withoutAngle } from "../units/dimension";
import { appendProduct, expandProduct, type Product, raiseProduct, single, soleUnit, UNITLESS } from "../units/product";
import { rescale } from "../units/scales";
import { type Context, type Link, note, noteBridge, warn } from "./context";
import { type Nature, type Quantity, quantity } from "./value";

const FULL_TURN = ratio(2n, 1n, 1);
const DEGREES_IN_RADIAN = 180 / Math.PI;

function powerOfPi(magnitude: Scalar): number {
  return endsOf(partsOf(magnitude)[0])[1].pi ?? 0;
}

function sizeOf({ work }: Context, { magnitude, unit }: Quantity): number {
  return Math.abs(roughDouble(work, rescale(work, magnitude, unit, UNITLESS)));
}

/** The power to which hertz or turns stand in a unit. */
function cycles(unit: Product): number {
  const count = ({ terms }: Product): number =>
    terms.reduce((sum, term) => sum + (term.unit.traits.cyclic ? term.exponent : 0), 0);
  return count(unit) || count(expandProduct(unit));
}

export function rotationOf(
  context: Context,
  operator: BinaryOperator,
  left: Quantity,
  right: Quantity,
  { unit }: Quantity,
): Nature["rotation"] {
  const [first, second] = [left.unit.dimension.key, right.unit.dimension.key];
  if (first === "" || (second === "" && operator !== "^")) {
    const rotation = left.rotation ?? right.rotation;
    return rotation === "root" ? "either" : rotation;
  }
  if (unit.dimension.key !== "time^-1") return undefined;
  if (operator === "^") return first === "time^-2" && cycles(left.unit) === 0 ? "root" : undefined;
  if (operator !== "/") return undefined;
  return context.registry.kinds.stated(right.unit)?.name === "torque"
    ? "angular"
    : second === "length"
      ? "either"
      : undefined;
}

/** A power over a torque is in radians per time, and so is a speed over a radius, unless it was divided by π. */
export function asAngular(context: Context, value: Quantity, target?: Product): Quantity {
  const { rotation, unit, magnitude } = value;
  if (!rotation || unit.dimension.key !== "time^-1" || powerOfPi(magnitude) < 0) return value;
  const wantsAngle = !!target && powerOfBase(target.dimension, "angle") === 1;
  if (rotation === "angular" && (wantsAngle || !target || cycles(target) === 1))
    note(context, "A power over a torque is in radians, not turns, per time.");
  else if (!wantsAngle) {
    if (rotation === "root" && target && cycles(target) === 1)
      warn(context, "The root of k/m or g/l is in radians per time. For cycles, divide it by 2π.");
    return value;
  } else if (cycles(target) === 0) note(context, "The radian was taken as 1.");
  else if (rotation === "root") warn(context, "The root was taken in radians per time, as that of k/m or g/l is.");
  else
    warn(
      context,
      "The rate was taken in radians, as for a speed over a radius. Over a diameter, divide by π too; over a circumference, convert to 1/min.",
    );
  return quantity(magnitude, appendProduct(single(context.registry.unit("rad")), unit));
}

/** `2 pi * 1000 rpm` has its 2π twice. */
export function warnOfDoubledTurn(context: Context, { unit, magnitude }: Quantity, target = unit): void {
  const isAngular = /^angle(,time\^-1)?$/.test(unit.dimension.key) && unit.dimension.key === target.dimension.key;
  if (isAngular && cycles(unit) === 1 && powerOfPi(magnitude) > 0)
    warn(context, "A turn is 2π rad already, so the π in the line comes on top of that.");
}

/** `atan(x) * 180/pi` and `30° * pi/180` convert an angle by hand, but its unit stays. */
export function warnOfHandConversion(context: Context, left: Quantity, right: Quantity, direction: number): void {
  const [angle, factor] = left.unit.terms.length > 0 || direction < 0 ? [left, right] : [right, left];
  const symbol = soleUnit(angle.unit)?.symbol;
  if ((symbol !== "rad" && symbol !== "°") || angle.origin === "phrase" || factor.unit.terms.length > 0) return;
  const size = sizeOf(context, factor) ** (symbol === "rad" ? direction : -direction);
  const isNear = (number: number): boolean => Math.abs(size / number - 1) < 1e-3;
  const endsIt =
    symbol === "rad"
      ? isNear(1 / Math.PI) && sizeOf(context, angle) > 7
      : isNear(180) && powerOfPi(angle.magnitude) > 0;
  if (isNear(DEGREES_IN_RADIAN) || endsIt) {
    const other = symbol === "rad" ? "°" : "rad";
    warn(context, `An angle keeps its unit, so this is still in ${symbol}. Write “to ${other}” in place of 180 and π.`);
  }
}

/** Times, volumes and masses come once in each turn. Lengths, and all that is made of them, come once in each radian. */
function comesPerTurn(dimension: Dimension): boolean {
  const length = powerOfBase(dimension, "length");
  return dimension.key !== "" && (length === 0 || (length % 3 === 0 && powerOfBase(dimension, "mass") === 0));
}

function countsTurnsAsOne(context: Context, from: Quantity, to: Product, turns: number): boolean {
  const pi = powerOfPi(from.magnitude) / turns;
  if (comesPerTurn(to.dimension) ? pi >= 0 : pi >= 1) {
    const reason = comesPerTurn(to.dimension) ? "" : ", since the line has its own π";
    note(context, `Each turn was counted as one${reason}, and not as 2π.`);
    return true;
  }
  if (!/^length(,time\^-1)?$/.test(to.dimension.key) || turns !== 1) return false;
  warn(
    context,
    "The length was taken as a radius. Before a diameter write π, and after a distance in each turn write /turn.",
  );
  return false;
}

function turnLink(context: Context, power: number): Link {
  const turn = quantity(FULL_TURN, single(context.registry.unit("rad")));
  const [above, below] = power > 0 ? [turn, quantity(ONE)] : [quantity(ONE), turn];
  return { title: "Count one turn per cycle", above, below };
}

/** The factor that takes a power of the angle away, or brings it. */
export function angleLink(context: Context, from: Quantity, to: Product, gap: Dimension): Link | undefined {
  const power = powerOfBase(gap, "angle");
  if (power === 0 || withoutAngle(gap).key !== "") return undefined;
  const [angular, plain] = power > 0 ? [to, from.unit] : [from.unit, to];
  const isRate = angular.dimension.key === "angle,time^-1";
  if (Math.abs(power) === 1 && (cycles(plain) === 1 || (isRate && cycles(angular) === 1))) {
    const pi = powerOfPi(from.magnitude);
    const hasItsPi = power > 0 ? pi > 0 : pi < 0 && cycles(angular) === 0;
    if (!hasItsPi) {
      note(context, "One cycle was taken as one turn: 1 Hz is 60 rpm, or 2π rad/s.");
      return turnLink(context, power);
    }
    const how = power > 0 ? "multiplied" : "divided";
    note(context, `The frequency is already ${how} by π, so no factor of 2π was applied.`);
  } else {
    const turns = powerOfBase(from.unit.dimension, "angle") === -power ? cycles(from.unit) : 0;
    if (turns === -power && countsTurnsAsOne(context, from, to, turns)) return turnLink(context, power);
    const isTurning = [from.unit, to].some(({ terms }) =>
      terms.some(({ unit }) => unit.dimension.key.endsWith("time^-1") || unit.dimension.key === "time"),
    );
    const name = !isTurning && Math.abs(power) === 2 ? "steradian" : "radian";
    (isTurning ? note : noteBridge)(context, `The ${name} was taken as 1.`);
  }
  const radians = raiseProduct(single(context.registry.unit("rad")), power);
  return { title: "Take the radian as 1", above: quantity(ONE, radians), below: quantity(ONE) };
}

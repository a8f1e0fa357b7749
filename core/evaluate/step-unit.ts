import { Failure } from "../numbers/failure";
import { powerOfBase } from "../units/dimension";
import { type Product, single, soleUnit, UNITLESS } from "../units/product";
import { scaleOf } from "../units/scales";
import { type Context, note } from "./context";
import { differenceUnit } from "./temperature";

/** The unit in which two values of this unit differ: Δ°C for °C, and dB for a level. */
export function stepUnit({ registry }: Context, unit: Product): Product {
  const isLevel = scaleOf(unit)?.type === "logarithmic";
  if (isLevel && unit.terms[0]?.unit.traits.gauge)
    throw new Failure("domain", "Wire gauges have no difference. Convert them to a diameter or an area first");
  return isLevel ? single(registry.unit("dB")) : differenceUnit(unit);
}

/** The unit of dx beside a y. An angle counts in radians, as a plain number, unless the y is made of angles too. */
export function runOf(context: Context, x: Product, y: Product): Product {
  const isAngle = x.dimension.key === "angle" && powerOfBase(y.dimension, "angle") === 0;
  if (isAngle && soleUnit(x)?.symbol !== "rad") note(context, "The angle was counted in radians.");
  return isAngle || x.dimension.key === "" ? UNITLESS : differenceUnit(x);
}

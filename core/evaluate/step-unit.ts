import { Failure } from "../numbers/failure";
import { type Product, single } from "../units/product";
import { scaleOf } from "../units/scales";
import type { Context } from "./context";
import { differenceUnit } from "./temperature";

/** The unit in which two values of this unit differ: Δ°C for °C, and dB for a level. */
export function stepUnit({ registry }: Context, unit: Product): Product {
  const isLevel = scaleOf(unit)?.type === "logarithmic";
  if (isLevel && unit.terms[0]?.unit.traits.gauge)
    throw new Failure("domain", "Wire gauges have no difference. Convert them to a diameter or an area first");
  return isLevel ? single(registry.unit("dB")) : differenceUnit(unit);
}

/** The sum and the product of a list. A long one of plain amounts is handed to the numbers as a whole. */
import type { Context } from "../evaluate/context";
import { ofOperation } from "../evaluate/nature";
import { settle } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import { type Quantity, quantity, type Value } from "../evaluate/value";
import { productOfAll, sumOf } from "../numbers/long-sums";
import { sameUnits, soleUnit } from "../units/product";
import { scaleOf } from "../units/scales";
import { fold } from "./items";

/** Fewer items gain nothing from it. */
const FEWEST_FOR_WHOLE = 16;

/** Whether `+` does no more than convert the second and add the numbers, and leaves their nature as it is. */
function addsPlainly(first: Quantity, item: Quantity): boolean {
  const { key } = item.unit.dimension;
  if (key !== first.unit.dimension.key || key === "gain" || scaleOf(item.unit)) return false;
  if (item.substance !== first.substance || item.thermal !== first.thermal || item.rotation !== first.rotation)
    return false;
  return sameUnits(first.unit, item.unit) || !(key.includes("temperature") || soleUnit(item.unit)?.symbol === "%");
}

export function totalOf(context: Context, operator: "+" | "*", items: readonly Value[]): Value {
  const { work } = context;
  if (items.length < FEWEST_FOR_WHOLE || !items.every((item) => item.type === "quantity"))
    return fold(context, operator, items);
  if (operator === "*") {
    if (items.some(({ unit }) => unit.terms.length > 0)) return fold(context, operator, items);
    const factors = items.map(({ magnitude }) => magnitude);
    return quantity(productOfAll(work, factors));
  }
  const terms = items.map((item) => settle(context, item));
  const first = terms[0] as Quantity;
  if (!terms.every((term) => addsPlainly(first, term))) return fold(context, operator, terms);
  const magnitudes = terms.map((term) => aligned(context, first, term, "add").magnitude);
  const magnitude = sumOf(work, magnitudes);
  return ofOperation(context, "+", { ...first, magnitude }, terms.at(-1) as Quantity, quantity(magnitude, first.unit));
}

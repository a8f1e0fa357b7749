/** A conversion whose factor the line has applied already, as a handbook's formula does: `10 in * 2.54 to cm`. */
import type { Span } from "../contract";
import { replacement } from "../numbers/failure";
import { roughDouble } from "../numbers/scalar";
import { roughValue } from "../syntax/tokens";
import type { Node } from "../syntax/tree";
import { type Context, textAt, warn } from "./context";
import type { Quantity } from "./value";

/** As near as 1.6 is to the kilometers in a mile. */
const TOLERANCE = 0.006;
/** Below this, whole numbers, halves and quarters are more likely counts: `2 tbsp * 3 to tsp`. */
const LEAST_ROUND = 100;
const MOST_PARTS = 32;

interface Part {
  node: Node;
  /** -1 for a divisor. */
  power: number;
  /** The part with its operator. A dividend has none: it is the amount, as the 100 of `100 / 400 to %` is. */
  span?: Span;
}

/** The bare numbers among the factors and divisors of a product, each with its size as a factor. */
function typedFactors(source: Node): (Required<Part> & { size: number })[] {
  const parts: Part[] = [{ node: source, power: 1 }];
  for (const { node, power, span } of parts) {
    if (parts.length > MOST_PARTS) break;
    if (node.type === "group") parts.push({ node: node.inner, power, span });
    if (node.type !== "binary" || (node.operator !== "*" && node.operator !== "/")) continue;
    const { left, right } = node;
    const isProduct = node.operator === "*";
    parts.push(
      { node: left, power, span: isProduct ? [left.span[0], right.span[0]] : undefined },
      { node: right, power: isProduct ? power : -power, span: [left.span[1], right.span[1]] },
    );
  }
  return parts.flatMap(({ node, power, span }) => {
    const size = node.type === "number" ? roughValue(node.numeral) : 0;
    return span && (size >= LEAST_ROUND || !Number.isInteger(4 * size))
      ? { node, power, span, size: size ** power }
      : [];
  });
}

export function warnOfTypedFactor(context: Context, source: Node, from: Quantity, to: Quantity): void {
  const factors = typedFactors(source);
  if (factors.length === 0) return;
  const applied = roughDouble(context.work, to.magnitude) / roughDouble(context.work, from.magnitude);
  const isApplied = (size: number): boolean => Math.abs(size / applied - 1) < TOLERANCE;
  const twin = factors.find(({ size }) => isApplied(size));
  if (!twin || isApplied(1)) return;
  const text = textAt(context, twin.node);
  // The 1000 of `10 V * 1000 / (1000 + 2200)` is a resistance.
  const terms = textAt(context, source).match(/[\d.,]+(?= ?\+)|(?<=\+ ?)[\d.,]+/g);
  if (terms?.includes(text)) return;
  const repairs = [replacement(`Leave the ${text} out`, twin.span, "")];
  warn(context, `The units are converted as it is, and the ${text} was applied on top of that.`, repairs);
}

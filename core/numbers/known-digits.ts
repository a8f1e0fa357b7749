/** How many digits of a result its stated figures can vouch for. */
import { type Approximate, approximate, type Real, type StatedFigure } from "./approximate";
import { addReals, signOf, subtractReals } from "./real";
import { exponentOf, toDigits } from "./rounding";
import type { Work } from "./work";

export function restsOnStated(value: Real): value is Approximate & { restsOn: readonly StatedFigure[] } {
  return value.type === "approximate" && value.restsOn !== undefined;
}

/** The same calculation, with one figure greater by half of its last digit. */
function remade(work: Work, value: Approximate, figure: StatedFigure): Approximate {
  const made = new Map<Real, Approximate>();
  const moves = (operand: Real): operand is Approximate => restsOnStated(operand) && operand.restsOn.includes(figure);
  // A sum of a long list is a chain too deep for recursion.
  const pending = [value];
  for (let node = pending.at(-1); node; node = pending.at(-1)) {
    const moving = node.operands.filter(moves);
    const waiting = moving.find((operand) => !made.has(operand));
    if (waiting) pending.push(waiting);
    else {
      const operands =
        moving.length === 0
          ? [addReals(work, figure.value, figure.halfUnit)]
          : node.operands.map((operand) => made.get(operand) ?? operand);
      made.set(node, approximate(work, node.operation, operands));
      pending.pop();
    }
  }
  return made.get(value) as Approximate;
}

/** log₁₀|value| */
function sizeOf(work: Work, value: Real): number {
  const { digits, exponent } = toDigits(work, value, { significant: 4 });
  return Math.log10(Number(`0.${digits}`)) + exponent + 1;
}

/** A product keeps the figure's count of digits. A difference that magnifies its rounding tenfold loses one. */
function countThrough(work: Work, value: Approximate, figure: StatedFigure): number {
  const moved = remade(work, value, figure);
  if (moved.ball.error === Infinity) return 0;
  const shift = subtractReals(work, moved, value);
  if (signOf(work, shift) === 0) return Infinity;
  const share = sizeOf(work, figure.halfUnit) - sizeOf(work, figure.value);
  const magnified = sizeOf(work, shift) - sizeOf(work, value) - share;
  return exponentOf(work, figure.value) - figure.place + 1 - Math.round(magnified);
}

/** The power of ten of the last digit that means something; -Infinity where no stated figure sets a limit. */
export function lastKnownPlace(work: Work, value: Real): number {
  if (!restsOnStated(value)) return -Infinity;
  return work.quietly(() => {
    if (signOf(work, value) === 0) return -Infinity;
    const count = Math.min(...value.restsOn.map((figure) => countThrough(work, value, figure)));
    return exponentOf(work, value) - count + 1;
  });
}

/**
 * Figures that their source gives rounded, such as a density. Each is calculated with at its stated value, and what
 * rests on it is approximate.
 */
import { loosened, type Real, type Stated, type StatedFigure } from "./approximate";
import { addExact, decimal, type Exact, invertExact, multiplyExact, negateExact, powerExact } from "./exact";
import type { Work } from "./work";

const NO_POWERS: ReadonlyMap<StatedFigure, number> = new Map();

/** @param place The power of ten of the last digit that the source gives. */
export function statedFigure(work: Work, value: Exact, place: number): Real {
  const figure: StatedFigure = { value, place, halfUnit: decimal(5n, place - 1) };
  const stated = { value, powers: new Map([[figure, 1]]) };
  return { ...loosened(work, value, { stated }), restsOn: [figure] };
}

function statedOf(value: Real): Stated | undefined {
  return value.type === "exact" ? { value, powers: NO_POWERS } : value.stated;
}

/** Both operands at their stated values, where one at least is no exact number. */
function statedPair(a: Real, b: Real): [Stated, Stated] | undefined {
  if (a.type === "exact" && b.type === "exact") return undefined;
  const [first, second] = [statedOf(a), statedOf(b)];
  return first && second && [first, second];
}

/** The exact number that is left where every figure cancels, as from sidereal days to sidereal hours. */
export function cancelled(stated: Stated | undefined): Exact | undefined {
  return stated?.powers && (stated.powers.size === 0 || stated.value.numerator === 0n) ? stated.value : undefined;
}

export function negateStated(stated: Stated | undefined): Stated | undefined {
  return stated && { value: negateExact(stated.value), powers: stated.powers };
}

export function statedSum(work: Work, a: Real, b: Real): Stated | undefined {
  const pair = statedPair(a, b);
  const value = pair && addExact(work, pair[0].value, pair[1].value);
  if (!value) return undefined;
  const [{ powers }, { powers: others }] = pair;
  const areAlike =
    powers && powers.size === others?.size && [...powers].every(([figure, power]) => others.get(figure) === power);
  return { value, powers: areAlike ? powers : undefined };
}

/** @param direction 1 to multiply, -1 to divide by a number that is not zero. */
export function statedProduct(work: Work, a: Real, b: Real, direction: 1 | -1): Stated | undefined {
  const pair = statedPair(a, b);
  if (!pair) return undefined;
  const [first, second] = pair;
  const value = multiplyExact(work, first.value, direction > 0 ? second.value : invertExact(second.value));
  if (!value || !first.powers || !second.powers) return value && { value, powers: undefined };
  const powers = new Map(first.powers);
  for (const [figure, power] of second.powers) {
    const total = (powers.get(figure) ?? 0) + direction * power;
    if (total === 0) powers.delete(figure);
    else powers.set(figure, total);
  }
  return { value, powers };
}

/** For an exponent of at least 1. */
export function statedPower(work: Work, base: Real, exponent: bigint): Stated | undefined {
  const stated = base.type === "approximate" ? base.stated : undefined;
  const value = stated && stated.value.numerator !== 0n ? powerExact(work, stated.value, exponent) : undefined;
  const powers =
    stated?.powers && new Map([...stated.powers].map(([figure, power]) => [figure, power * Number(exponent)]));
  return value && { value, powers };
}

/** The sum of many fractions: exact while that is affordable, and else to as many digits as are asked for. */
import { approximate, type Real } from "./approximate";
import { type Ball, fromScaled, rounded } from "./ball";
import { addExact, digitsOf, type Exact, isSmall, ratio, ZERO } from "./exact";
import { costOfCommonDivisor, costOfDigits, greatestCommonDivisor, logarithmOf, powerOfTen } from "./integer";
import { LIMITS } from "./limits";
import { multiplyReals } from "./real";
import type { Work } from "./work";

/** As for a single addition, a longer denominator is not worth its exactness. */
const LONGEST_DENOMINATOR = 5_000;

function sizeOf({ numerator, denominator }: Exact): number {
  return logarithmOf(numerator) - logarithmOf(denominator);
}

/** One step of Euclid's algorithm leaves little to do where one number is short, or divides the other. */
function commonDivisor(work: Work, first: bigint, second: bigint): bigint {
  const [smaller, rest] = first < second ? [first, second % first] : [second, first % second];
  if (rest === 0n) return smaller;
  work.spend(costOfCommonDivisor(logarithmOf(rest)));
  return greatestCommonDivisor(smaller, rest);
}

/** Reducing is the costly part, so the total is kept over a common denominator until that has doubled in length. */
function overCommonDenominator(work: Work, terms: readonly Exact[], allowance: number): Exact | undefined {
  const reserve = work.remaining - allowance;
  let [numerator, denominator] = [0n, 1n];
  let [digits, reducedDigits, size] = [0, 0, 0];
  const reduced = (): Exact => {
    work.spend(costOfCommonDivisor(digits) + costOfDigits(digits + size));
    return ratio(numerator, denominator, terms[0]?.pi);
  };
  for (const term of terms) {
    if (digits > 2 * reducedDigits + 20) {
      ({ numerator, denominator } = reduced());
      digits = reducedDigits = logarithmOf(denominator);
    }
    const own = logarithmOf(term.denominator);
    if (Math.max(own, reducedDigits) > LONGEST_DENOMINATOR || work.remaining < reserve) return undefined;
    size = Math.max(size, logarithmOf(term.numerator) - own);
    work.spend(0.5 + ((Math.max(digits, own) + size) * (Math.min(digits, own) + 60)) / 60_000);
    const divisor = commonDivisor(work, denominator, term.denominator);
    const factor = term.denominator / divisor;
    numerator = numerator * factor + term.numerator * (denominator / divisor);
    denominator *= factor;
    digits += logarithmOf(factor);
  }
  const total = digits > 2 * LONGEST_DENOMINATOR ? undefined : reduced();
  return total && digitsOf(total) <= LIMITS.exactDigits ? total : undefined;
}

/** Each term is cut at one decimal place, so the error is less than one unit of that place for each. */
function inFixedPoint(work: Work, terms: readonly Exact[]): Real {
  const size = terms.reduce((most, term) => Math.max(most, sizeOf(term)), -Infinity);
  const lengths = terms.map(digitsOf);
  const operation = (inner: Work, precision: number): Ball => {
    const places = precision + 8 - Math.floor(size);
    inner.spend(lengths.reduce((cost, length) => cost + 0.3 + costOfDigits(length + precision + Math.abs(size)), 0));
    const scale = powerOfTen(Math.abs(places));
    let total = 0n;
    for (const { numerator, denominator } of terms)
      total += places < 0 ? numerator / (denominator * scale) : (numerator * scale) / denominator;
    return rounded(fromScaled(inner, total, -places, precision), Math.log10(terms.length + 1) - places, precision);
  };
  return { ...approximate(work, operation, []), reach: lengths.reduce((a, b) => Math.max(a, b)) };
}

/**
 * @param terms None is zero, and all have the same power of π.
 * @param allowance The work that may be spent on an exact total.
 */
export function sumOfFractions(work: Work, terms: readonly Exact[], allowance: number): Real {
  let total = ZERO;
  let count = 0;
  for (const term of terms) {
    if (count > 0 && !(isSmall(total) && isSmall(term))) break;
    total = addExact(work, total, term) as Exact;
    count++;
  }
  if (count === terms.length) return total;
  const rest = [...(total.numerator === 0n ? [] : [total]), ...terms.slice(count)];
  if (rest.length === 1) return rest[0] as Exact;
  const exact = overCommonDenominator(work, rest, allowance);
  return exact ?? multiplyReals(work, inFixedPoint(work, rest), ratio(1n, 1n, terms[0]?.pi));
}

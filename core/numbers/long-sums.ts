/** Sums and products of many numbers. Taken one by one, each step would cost as much as the total has grown. */
import { loosened } from "./approximate";
import { digitsOf, type Exact, ONE, ZERO } from "./exact";
import { figures } from "./figures";
import { sumOfFractions } from "./fraction-sums";
import { interval } from "./interval";
import { LIMITS } from "./limits";
import { addReals, isExactlyZero, isReal, type Real } from "./real";
import { complex, multiply, partsOf, type Scalar } from "./scalar";
import * as tower from "./tower";
import { type Source, UNCERTAIN } from "./uncertain";
import type { Work } from "./work";

/** The work that exactness is worth, for a result and for a probe, which only checks an uncertainty. */
const ALLOWANCE = LIMITS.work / 4;
const PROBE_ALLOWANCE = 1_000;
/** Past its allowance, a product keeps only fractions of up to so many digits exact. */
const CHEAP_DIGITS = 40;

function append<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

function sumOfReals(work: Work, terms: readonly Real[], allowance = ALLOWANCE): Real {
  if (terms.length === 1) return terms[0] as Real;
  const byPowerOfPi = new Map<number, Exact[]>();
  let total: Real = ZERO;
  for (const term of terms) {
    if (term.type === "approximate") total = addReals(work, total, term);
    else if (!isExactlyZero(term)) append(byPowerOfPi, term.pi, term);
  }
  for (const fractions of byPowerOfPi.values())
    total = addReals(work, total, sumOfFractions(work, fractions, allowance));
  return total;
}

function sumOfUncertain(work: Work, terms: readonly tower.RealValued[]): tower.RealValued {
  const all = terms.map((term) => (term.type === "uncertain" ? term : UNCERTAIN.lift(tower.centerOf(term))));
  const bySource = new Map<Source, Real[]>();
  for (const { shifts } of all) {
    work.spend(2 + shifts.size / 2);
    for (const [source, shift] of shifts) append(bySource, source, shift);
  }
  const probe = (side: 0 | 1): Real | undefined => {
    const probes = all.map(({ probes }) => probes[side]);
    return probes.every((each) => each !== undefined) ? sumOfReals(work, probes, PROBE_ALLOWANCE) : undefined;
  };
  const shifts = new Map([...bySource].map(([source, parts]) => [source, sumOfReals(work, parts)]));
  const value = sumOfReals(work, all.map(tower.centerOf));
  // The addition drops the sources that have cancelled.
  return tower.add(work, { type: "uncertain", value, shifts, probes: [probe(0), probe(1)] }, ZERO);
}

function sumOfRealValued(work: Work, terms: readonly tower.RealValued[]): tower.RealValued {
  if (terms.every(isReal)) return sumOfReals(work, terms);
  const layers = new Set(terms.filter((term) => !isReal(term)).map(({ type }) => type));
  // What two layers make of each other depends on the order in which they meet.
  if (layers.size > 1 || terms.length === 1) return terms.reduce((total, term) => tower.add(work, total, term));
  if (layers.has("uncertain")) return sumOfUncertain(work, terms);
  work.spend(terms.length);
  const ends = terms.map(tower.endsOf);
  const sumAt = (side: 0 | 1): Real =>
    sumOfReals(
      work,
      ends.map((pair) => pair[side]),
    );
  if (layers.has("interval")) return interval(sumAt(0), sumAt(1));
  const place = terms.reduce((last, term) => (term.type === "figures" ? Math.max(last, term.place) : last), -Infinity);
  return figures(sumAt(0), place);
}

/** The total, in about linear time. It is exact where that is affordable, and zero for no terms. */
export function sumOf(work: Work, scalars: readonly Scalar[]): Scalar {
  work.spend(scalars.length / 2);
  if (scalars.every((scalar) => scalar.type !== "complex")) return sumOfRealValued(work, scalars);
  const sumOfPart = (part: 0 | 1): tower.RealValued =>
    sumOfRealValued(
      work,
      scalars.map((scalar) => partsOf(scalar)[part]),
    );
  return complex(sumOfPart(0), sumOfPart(1));
}

/** The product, taken by halves. It is exact where that is affordable, and one for no factors. */
export function productOfAll(work: Work, scalars: readonly Scalar[]): Scalar {
  work.spend(scalars.length / 2);
  let reserve = work.remaining - ALLOWANCE;
  const between = (from: number, to: number): Scalar => {
    if (to - from < 2) return scalars[from] ?? ONE;
    const middle = (from + to) >> 1;
    const product = multiply(work, between(from, middle), between(middle, to));
    // Once a part is approximate, so is the whole, unless square roots or stated figures cancel.
    if (product.type === "approximate" && !product.signedSquare && !product.stated) reserve = Infinity;
    const isCostly = work.remaining < reserve && product.type === "exact" && digitsOf(product) > CHEAP_DIGITS;
    return isCostly && to - from < scalars.length ? loosened(work, product) : product;
  };
  return between(0, scalars.length);
}

/** Finds where a function is zero. */
import { type Context, note } from "../evaluate/context";
import { quantity, type Value } from "../evaluate/value";
import { knownTo } from "../numbers/approximate";
import { decimal, ONE, PI, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { containsZero, hull } from "../numbers/interval";
import { restsOnStated } from "../numbers/known-digits";
import { nearFraction } from "../numbers/near-fraction";
import {
  absoluteReal,
  addReals,
  compareReals,
  divideReals,
  isExactlyZero,
  multiplyReals,
  type Real,
  signOf,
  subtractReals,
} from "../numbers/real";
import { exponentOf, toDouble } from "../numbers/rounding";
import { halfway, type Sample, Sampler } from "./sampling";

const SEARCH_STEPS = 200;
const ROOT_DIGITS = 40;
const MOST_DIPS = 8;
const MOST_EDGES = 4;
/** As many halvings reach 10⁻¹⁰⁰ of the way to an edge. */
const EDGE_STEPS = 332;
const ROUND_STEPS = 16;
/** Over a round of halvings, the step around even a 30th root falls below this share of itself. */
const DWINDLING = 0.75;
/** A rise that is still a jump after so many rounds is one. */
const MOST_STALLS = 8;

function zeroBetween(sampler: Sampler, a: Sample, b: Sample): Real | undefined {
  const { work } = sampler.context;
  const atZero = containsZero(work, sampler.x(a.share), sampler.x(b.share)) ? sampler.y(ZERO) : undefined;
  return atZero && signOf(work, atZero) === 0 ? ZERO : undefined;
}

function isNarrow(sampler: Sampler, a: Sample, b: Sample): boolean {
  const { work } = sampler.context;
  const [low, high] = [sampler.x(a.share), sampler.x(b.share)];
  if (isExactlyZero(low)) return false;
  return exponentOf(work, low) - exponentOf(work, subtractReals(work, high, low)) >= ROOT_DIGITS + 2;
}

/** A simple fraction in a narrow bracket, or such a multiple of π, at which the function is exactly zero. */
function simpleRoot(sampler: Sampler, a: Sample, b: Sample): Real | undefined {
  const { work } = sampler.context;
  const { low, high } = hull(work, [sampler.x(a.share), sampler.x(b.share)]);
  return [ONE, PI]
    .map((unit) => multiplyReals(work, nearFraction(work, divideReals(work, low, unit), 10n ** 15n), unit))
    .find((simple) => {
      const isInside = compareReals(work, low, simple) <= 0 && compareReals(work, simple, high) <= 0;
      const there = isInside ? sampler.y(simple) : undefined;
      return there && isExactlyZero(there.type === "approximate" ? (there.stated?.value ?? there) : there);
    });
}

/** By what factor the function's step across a bracket has changed since an earlier, wider one. */
function changeOfGap({ context: { work } }: Sampler, now: Sample[], earlier: Sample[]): number {
  const gap = ([a, b]: Sample[]): Real => subtractReals(work, b?.y ?? ZERO, a?.y ?? ZERO);
  return Math.abs(toDouble(work, divideReals(work, gap(now), gap(earlier))));
}

/**
 * Halves a bracket whose ends differ in sign. Around a root the step between them dwindles with the bracket; across a
 * jump it stays, and across a pole it grows. Those give `undefined`.
 */
function crossing(sampler: Sampler, left: Sample, right: Sample): Real | undefined {
  const zero = zeroBetween(sampler, left, right);
  if (zero) return zero;
  let [a, b] = [left, right];
  for (let stalls = 0; ; ) {
    const earlier = [a, b];
    for (let step = 0; step < ROUND_STEPS; step++) {
      const middle = sampler.at(halfway(a, b));
      if (!middle.y) return undefined;
      if (sampler.signOf(middle) === 0) return sampler.x(middle.share);
      [a, b] = sampler.signOf(middle) === sampler.signOf(a) ? [middle, b] : [a, middle];
    }
    const change = changeOfGap(sampler, [a, b], earlier);
    stalls = change < DWINDLING ? 0 : stalls + 1;
    if (stalls >= 3 && change > 2) return undefined;
    if (stalls >= MOST_STALLS) return simpleRoot(sampler, a, b);
    if (isNarrow(sampler, a, b)) {
      const near = stalls === 0 ? knownTo(sampler.context.work, sampler.x(a.share), ROOT_DIGITS) : undefined;
      return simpleRoot(sampler, a, b) ?? near;
    }
  }
}

/** Walks from a sample to the edge of the function's domain, since a root may lie between the two: ln z − 1 near 0. */
function nearEdge(sampler: Sampler, start: Sample, beyond: Sample): Real | undefined {
  let [inside, outside] = [start, beyond];
  const isFalling = compareReals(sampler.context.work, start.share, beyond.share) > 0;
  for (let step = 1; step <= EDGE_STEPS && (step % ROUND_STEPS !== 0 || !isNarrow(sampler, inside, outside)); step++) {
    const middle = sampler.at(halfway(inside, outside));
    const sign = sampler.signOf(middle);
    if (sign === 0) return sampler.x(middle.share);
    if (sign === -sampler.signOf(inside))
      return isFalling ? crossing(sampler, middle, inside) : crossing(sampler, inside, middle);
    if (middle.y) inside = middle;
    else outside = middle;
  }
  return (
    (isFalling ? zeroBetween(sampler, outside, inside) : zeroBetween(sampler, inside, outside)) ??
    simpleRoot(sampler, inside, outside)
  );
}

/**
 * Follows a dip towards zero. It may hide two crossings, or touch zero without crossing. A touch is accepted only
 * where the function is exactly zero, since no count of digits tells one from a near miss.
 */
function bottom(sampler: Sampler, dip: [Sample, Sample, Sample]): Real | undefined {
  const { work } = sampler.context;
  const isLower = ({ y: first = ZERO }: Sample, { y: second = ZERO }: Sample): boolean =>
    compareReals(work, absoluteReal(work, first), absoluteReal(work, second)) < 0;
  let [a, middle, b] = dip;
  const zero = zeroBetween(sampler, a, b);
  if (zero) return zero;
  for (let step = 0; step < 160; step++) {
    const [left, right] = [sampler.at(halfway(a, middle)), sampler.at(halfway(middle, b))];
    const across = [left, right].find((sample) => sampler.signOf(sample) !== sampler.signOf(a));
    if (across)
      return sampler.signOf(across) === 0 ? sampler.x(across.share) : across.y && crossing(sampler, a, across);
    if (isLower(left, middle)) [middle, b] = [left, middle];
    else [a, middle, b] = isLower(right, middle) ? [middle, right, b] : [left, middle, right];
    if (step === 16 && sampler.sizeOf(middle) > (sampler.sizeOf(dip[0]) + sampler.sizeOf(dip[2])) / 100)
      return undefined;
  }
  return simpleRoot(sampler, a, b);
}

/** The first two roots that the samples point to. */
function findRoots(sampler: Sampler): Real[] {
  const samples = sampler.evenly(SEARCH_STEPS);
  const roots: Real[] = [];
  let [dips, edges] = [0, 0];
  for (const [index, sample] of samples.entries()) {
    const [before, after] = [samples[index - 1], samples[index + 1]];
    const sign = sampler.signOf(sample);
    const standsAbove = (other: Sample): boolean =>
      sampler.signOf(other) === sign && sampler.sizeOf(other) >= sampler.sizeOf(sample);
    let root: Real | undefined;
    if (sign === 0) root = sampler.x(sample.share);
    else if (after && sign * sampler.signOf(after) < 0) root = crossing(sampler, sample, after);
    else if (after && !sample.y !== !after.y) {
      const [inside, outside] = sample.y ? [sample, after] : [after, sample];
      if (sampler.signOf(inside) !== 0 && edges++ < MOST_EDGES) root = nearEdge(sampler, inside, outside);
    } else if (before && after && standsAbove(before) && standsAbove(after)) {
      const isDip =
        sampler.sizeOf(before) > 1.5 * sampler.sizeOf(sample) || sampler.sizeOf(after) > 1.5 * sampler.sizeOf(sample);
      if (isDip && sampler.sizeOf(before) > sampler.sizeOf(sample) && dips++ < MOST_DIPS)
        root = bottom(sampler, [before, sample, after]);
    }
    if (root && roots.push(root) > 1) break;
  }
  return roots;
}

/** A step of Newton's method adds nothing to a root's value, but makes it rest on the function's stated figures. */
function withStatedFigures(sampler: Sampler, root: Real): Real {
  const { work } = sampler.context;
  const there = sampler.y(root);
  if (!there || !restsOnStated(there)) return root;
  const step = multiplyReals(work, isExactlyZero(root) ? sampler.width : root, decimal(1n, -12));
  const beside = sampler.y(addReals(work, root, step));
  const slope = beside && divideReals(work, subtractReals(work, beside, there), step);
  if (!slope || signOf(work, slope) === 0) return root;
  return subtractReals(work, root, divideReals(work, there, slope));
}

export function solve(context: Context, f: Value, range: Value): Value {
  const sampler = new Sampler(context, f, range);
  const [first, second] = context.work.quietly(() => findRoots(sampler));
  if (!first) throw new Failure("domain", "Found no root in this interval");
  if (second) note(context, "There is more than one root in this interval; this is the first that was found.");
  if (sampler.wasUncertain) note(context, "The root is that of the nominal values, without their uncertainty.");
  return quantity(
    context.work.quietly(() => withStatedFigures(sampler, first)),
    sampler.xUnit,
  );
}

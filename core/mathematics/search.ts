/** Looks for the roots of any function of one unknown, over many orders of magnitude. */

import { decimal, fromDouble, ONE, ZERO } from "../numbers/exact";
import { addReals, compareReals, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import { placesIn } from "./places";
import { crossing, fractionsNear, isExactRoot, ROOT_DIGITS, rootBetween, signAtTurn, simpleNear } from "./refine";
import { roughly, roughSign } from "./rough";
import { type Graph, type RealFunction, roughOf } from "./samples";

/** An end that is absent is infinite. */
export interface Bounds {
  low?: Real;
  high?: Real;
}

export interface Found {
  roots: Real[];
  /** It stopped with places left that look like roots. */
  isCut: boolean;
  /** The function is zero over a whole stretch, which starts at one of the roots. */
  isFlat: boolean;
}

interface Sample {
  x: number;
  y: number;
  /** 0 where it is zero or too near to tell; NaN where there is no value. */
  sign: number;
}

/** A place that may hold roots, and the way to find them. */
type Lead = { x: number; follow: () => (Real | undefined)[] };

const MOST_DIPS = 40;

export function isWithin(work: Work, { low, high }: Bounds, x: Real): boolean {
  return (!low || compareReals(work, low, x) <= 0) && (!high || compareReals(work, x, high) <= 0);
}

class Search {
  constructor(
    readonly work: Work,
    readonly graph: Graph,
    readonly bounds: Bounds,
  ) {}

  look(x: number): Sample {
    const y = this.graph.rough?.(roughly(x)) ?? roughOf(this.work, this.graph.at(fromDouble(x)));
    return { x, y: y[0], sign: roughSign(y) };
  }

  isZeroAt(x: Real): boolean {
    const y = this.graph.at(x);
    return !!y && signOf(this.work, y) === 0;
  }

  between(a: Sample, b: Sample): Real | undefined {
    return crossing(this.work, this.graph, fromDouble(a.x), fromDouble(b.x));
  }

  simpleRootNear(x: number, digits: number): Real | undefined {
    return simpleNear(this.work, fromDouble(x), digits).find((near) => isExactRoot(this.graph.at(near)));
  }

  /** A root may lie between a sample and the edge of the function's domain, or on that edge. */
  towardsEdge(start: Sample, beyond: Sample): Real | undefined {
    let [inside, outside] = [start, beyond];
    for (let step = 0; step < 50; step++) {
      const middle = this.look(outside.x === 0 ? inside.x / 1e4 : inside.x / 2 + outside.x / 2);
      if (middle.sign === -inside.sign) return this.between(inside, middle);
      if (middle.sign) inside = middle;
      else outside = middle;
      if (step === 7 && inside !== start && Math.abs(inside.y) > 0.999 * Math.abs(start.y) && !this.graph.rough)
        return undefined;
    }
    return this.simpleRootNear(inside.x, 10);
  }

  /** A dip towards zero may hide two crossings, or touch zero without crossing. */
  intoDip(before: Sample, lowest: Sample, after: Sample): (Real | undefined)[] {
    const { work, graph } = this;
    let [a, middle, b] = [before, lowest, after];
    if (a.x < 0 && b.x > 0 && middle.sign === 0 && this.isZeroAt(ZERO)) return [ZERO];
    const height = Math.max(Math.abs(a.y), Math.abs(b.y));
    for (let step = 0; step < 45 && middle.sign !== 0; step++) {
      const [left, right] = [this.look(a.x / 2 + middle.x / 2), this.look(middle.x / 2 + b.x / 2)];
      const across = [left, right].find(({ sign }) => sign === -before.sign);
      if (across) return [this.between(a, across), this.between(across, b)];
      if (Math.abs(left.y) < Math.abs(middle.y)) [middle, b] = [left, middle];
      else [a, middle, b] = Math.abs(right.y) < Math.abs(middle.y) ? [middle, right, b] : [left, middle, right];
      if (step === 12 && !(Math.abs(middle.y) < height / 100)) return [];
    }
    if (middle.sign !== 0 && Math.abs(middle.y) > height * 1e-9) return [];
    const simple = this.simpleRootNear(middle.x, 6) ?? this.simpleRootNear(middle.x, 11);
    if (simple) return [simple];
    const [from, to] = [fromDouble(before.x), fromDouble(after.x)];
    const step = multiplyReals(work, subtractReals(work, to, from), decimal(1n, -25));
    const rise: RealFunction = (x) => {
      const [later, earlier] = [graph.at(addReals(work, x, step)), graph.at(subtractReals(work, x, step))];
      return later && earlier && subtractReals(work, later, earlier);
    };
    const turn = rootBetween(work, rise, from, to);
    if (!turn) return [];
    // Where the turn is a simple number to 35 digits, the value at that number decides.
    const isMissed = fractionsNear(work, turn, ROOT_DIGITS - 5).some((near) => !this.isZeroAt(near));
    if (signAtTurn(work, graph.at, turn) === 0) return isMissed ? [] : [turn];
    return [rootBetween(work, graph.at, from, turn), rootBetween(work, graph.at, turn, to)];
  }

  /** Whether it is zero just beside a root too, within the bounds. */
  isFlatAt(root: Real): boolean {
    const { work } = this;
    const size = signOf(work, root) === 0 ? ONE : root;
    const isZeroBeside = (side: bigint): boolean =>
      [-9, -12].every((power) => {
        const beside = addReals(work, root, multiplyReals(work, size, decimal(side, power)));
        return isWithin(work, this.bounds, beside) && this.isZeroAt(beside);
      });
    return root.type === "exact" && (isZeroBeside(1n) || isZeroBeside(-1n));
  }

  /** Doubles lose the sign in a cancellation or an underflow too, so two places are looked at exactly. */
  isFlat(run: Sample[]): boolean {
    const distance = ({ x }: Sample): number => Math.abs(Math.log(Math.abs(x)));
    const nearest = run.reduce((best, sample) => (distance(sample) < distance(best) ? sample : best));
    return [nearest, run[run.length >> 1] as Sample]
      .map(({ x }) => fromDouble(x))
      .some((x) => this.isZeroAt(x) && this.isFlatAt(x));
  }

  /** The first place of a stretch of roots, if that is a simple number, or else its first sample. */
  startOf(run: Sample[], before: Sample | undefined): Real | undefined {
    const first = run.slice(0, 3).find(({ x }) => this.isZeroAt(fromDouble(x)));
    let [outside, inside] = [before?.x, first?.x];
    for (let step = 0; step < 45 && outside !== undefined && inside !== undefined; step++) {
      const middle = outside / 2 + inside / 2;
      if (this.look(middle).sign === 0) inside = middle;
      else outside = middle;
    }
    return first && (this.simpleRootNear(inside ?? first.x, 10) ?? fromDouble(first.x));
  }

  /** @param run The samples between these two, whose signs are not certain. */
  leadOf(before: Sample | undefined, run: Sample[], after: Sample | undefined): Lead | undefined {
    const { x } = run[run.length >> 1] ?? after ?? { x: 0 };
    const doubtful = run[run.length >> 1];
    if (before && after && before.sign * after.sign < 0) return { x, follow: () => [this.between(before, after)] };
    if (before?.sign && after?.sign) return doubtful && { x, follow: () => this.intoDip(before, doubtful, after) };
    const [inside, outside] = before?.sign ? [before, run[0] ?? after] : [after, run.at(-1) ?? before];
    if (inside?.sign && outside) return { x: inside.x, follow: () => [this.towardsEdge(inside, outside)] };
    return doubtful && { x, follow: () => [this.simpleRootNear(x, 10)] };
  }
}

function isDip(before: Sample, middle: Sample, after: Sample): boolean {
  const [a, b, c] = [before.y, middle.y, after.y].map((y) => y * middle.sign) as [number, number, number];
  return b > 0 && a > b && c >= b && Math.max(a, c) > 1.5 * b;
}

/**
 * At most so many roots: the lowest in a finite range, and otherwise those nearest to zero.
 * @param unit The size of the unknown's unit, around which the search is closest.
 */
export function searchRoots(work: Work, graph: Graph, bounds: Bounds, most: number, unit = 1): Found {
  const search = new Search(work, graph, bounds);
  const [low, high] = [
    bounds.low ? toDouble(work, bounds.low) : -Infinity,
    bounds.high ? toDouble(work, bounds.high) : Infinity,
  ];
  const width = bounds.low && bounds.high && subtractReals(work, bounds.high, bounds.low);
  // Doubles cannot tell the places of so narrow an interval apart, unless they count from its start.
  if (bounds.low && width && toDouble(work, width) < 1e-9 * Math.abs(low)) {
    const start = bounds.low;
    const moved = (x: Real): Real => addReals(work, start, x);
    const found = searchRoots(
      work,
      { at: (x) => graph.at(moved(x)), rough: undefined },
      { low: ZERO, high: width },
      most,
    );
    return { ...found, roots: found.roots.map(moved) };
  }
  const samples: Sample[] = [];
  // What is left is for following the leads, and then for checking and writing the roots.
  const [floor, reserve] = [work.remaining * 0.6, work.remaining / 4];
  work.spend(graph.rough ? 4000 : 400);
  for (const x of placesIn(low, high, unit, !graph.rough)) if (work.remaining > floor) samples.push(search.look(x));
  samples.sort((a, b) => a.x - b.x);
  const [leads, dips]: [Lead[], Lead[]] = [[], []];
  let before: Sample | undefined;
  let run: Sample[] = [];
  let isFlat = false;
  for (const [index, sample] of [...samples, undefined].entries()) {
    if (sample?.sign === 0) {
      run.push(sample);
      continue;
    }
    const [stretch, outside] = [run, before];
    const isFlatHere = run.length > 2 && work.remaining > reserve && search.isFlat(run);
    isFlat ||= isFlatHere;
    const lead = isFlatHere
      ? { x: run[0]?.x ?? 0, follow: () => [search.startOf(stretch, outside)] }
      : search.leadOf(before, run, sample);
    if (lead) leads.push(lead);
    const [previous, next] = [samples[index - 1], samples[index + 1]];
    if (sample && previous?.sign && next?.sign && isDip(previous, sample, next))
      dips.push({ x: sample.x, follow: () => search.intoDip(previous, sample, next) });
    [before, run] = [sample, []];
  }
  const order = (a: Lead, b: Lead): number => (Number.isFinite(high - low) ? a.x - b.x : Math.abs(a.x) - Math.abs(b.x));
  const roots = [bounds.low, ZERO, bounds.high].filter(
    (x): x is Real => !!x && isWithin(work, bounds, x) && search.isZeroAt(x),
  );
  const atEnds = roots.length;
  const found = (isCut: boolean): Found => ({
    roots,
    isCut,
    isFlat: isFlat || roots.some((root) => search.isFlatAt(root)),
  });
  for (const { follow } of [...leads, ...dips.sort(order).slice(0, MOST_DIPS)].sort(order)) {
    if (roots.length >= most + atEnds || work.remaining < reserve) return found(true);
    for (const root of follow())
      if (root && isWithin(work, bounds, root) && !roots.some((other) => compareReals(work, other, root) === 0))
        roots.push(root);
  }
  return found(false);
}

/** Looks for the roots of any function of one unknown, over many orders of magnitude. */
import { decimal, fromDouble, ONE, ZERO } from "../numbers/exact";
import { addReals, compareReals, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import { crossing, isExactRoot, rootBetween, simpleNear } from "./refine";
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
  /** A place in a whole stretch over which the function is zero. */
  flat?: Real;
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

function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}

/** Every sixteenth first, then every eighth, and so on. */
function coarseFirst(places: number[]): number[] {
  return [16, 8, 4, 2, 1].flatMap((stride) => places.filter((_, index) => index % stride === 0));
}

/** The likeliest places come first, since a slow function may not get to all. */
function placesIn(low: number, high: number, unit: number, isSlow: boolean): number[] {
  const decades = isSlow
    ? [...steps(-5, 8, 52), ...steps(-36, 36, 48)]
    : [...steps(-24, 24, 1440), ...steps(-100, 100, 400)];
  const sizes = decades
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((power) => Number((unit * 10 ** power).toPrecision(4)));
  const isClosed = Number.isFinite(high - low);
  const even = isClosed
    ? coarseFirst(steps(low, high, isSlow ? 256 : 4096))
    : isSlow
      ? steps(-8 * unit, 8 * unit, 16)
      : steps(-100 * unit, 100 * unit, 4000);
  const centers = [0, low, high].filter((center, index) => index === 0 || (Number.isFinite(center) && !isClosed));
  const around = sizes.flatMap((size) => centers.flatMap((center) => [center + size, center - size]));
  const ends = [low, high].filter(Number.isFinite);
  const inside = [0, ...even, ...around]
    .map((x) => (isSlow ? Number(x.toPrecision(15)) : x))
    .filter((x) => x > low && x < high);
  return [...new Set([...ends, ...inside])];
}

class Search {
  constructor(
    readonly work: Work,
    readonly graph: Graph,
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
    const height = Math.max(Math.abs(a.y), Math.abs(b.y));
    for (let step = 0; step < 45 && middle.sign !== 0; step++) {
      const [left, right] = [this.look(a.x / 2 + middle.x / 2), this.look(middle.x / 2 + b.x / 2)];
      const across = [left, right].find(({ sign }) => sign === -a.sign);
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
    if (!turn || this.isZeroAt(turn)) return [turn];
    return [rootBetween(work, graph.at, from, turn), rootBetween(work, graph.at, turn, to)];
  }

  /** Doubles lose the sign in a cancellation or an underflow too, so three places are looked at exactly. */
  flatIn(run: Sample[]): Real | undefined {
    const distance = ({ x }: Sample): number => Math.abs(Math.log(Math.abs(x)));
    const places = run
      .toSorted((a, b) => distance(a) - distance(b))
      .slice(0, 3)
      .map(({ x }) => fromDouble(x));
    const isWide = Math.abs((run[0]?.x ?? 0) - (run.at(-1)?.x ?? 0)) > 0;
    return isWide && places.length === 3 && places.every((x) => this.isZeroAt(x)) ? places[0] : undefined;
  }

  /** A stretch of roots may be so short that only one sample lies in it. */
  isFlatAt(root: Real): boolean {
    const { work } = this;
    const size = signOf(work, root) === 0 ? ONE : root;
    const isZeroBeside = (side: bigint): boolean =>
      [-9, -12].every((power) =>
        isExactRoot(this.graph.at(addReals(work, root, multiplyReals(work, size, decimal(side, power))))),
      );
    return root.type === "exact" && (isZeroBeside(1n) || isZeroBeside(-1n));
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
  const search = new Search(work, graph);
  const [low, high] = [
    bounds.low ? toDouble(work, bounds.low) : -Infinity,
    bounds.high ? toDouble(work, bounds.high) : Infinity,
  ];
  const samples: Sample[] = [];
  // What is left is for following the leads, and then for checking and writing the roots.
  const [floor, reserve] = [work.remaining * 0.6, work.remaining / 4];
  work.spend(graph.rough ? 4000 : 400);
  for (const x of placesIn(low, high, unit, !graph.rough)) if (work.remaining > floor) samples.push(search.look(x));
  samples.sort((a, b) => a.x - b.x);
  const [leads, dips]: [Lead[], Lead[]] = [[], []];
  let before: Sample | undefined;
  let run: Sample[] = [];
  for (const [index, sample] of [...samples, undefined].entries()) {
    if (sample?.sign === 0) {
      run.push(sample);
      continue;
    }
    const flat = run.length > 2 && work.remaining > reserve ? search.flatIn(run) : undefined;
    if (flat) return { roots: [], isCut: false, flat };
    const lead = search.leadOf(before, run, sample);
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
  const found = (isCut: boolean): Found => ({ roots, isCut, flat: roots.find((root) => search.isFlatAt(root)) });
  for (const { follow } of [...leads, ...dips.sort(order).slice(0, MOST_DIPS)].sort(order)) {
    if (roots.length >= most + atEnds || work.remaining < reserve) return found(true);
    for (const root of follow())
      if (root && isWithin(work, bounds, root) && !roots.some((other) => compareReals(work, other, root) === 0))
        roots.push(root);
  }
  return found(false);
}

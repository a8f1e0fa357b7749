/**
 * Integrates in doubles, with an estimate of the error. Each piece is measured from its two ends on a logarithmic
 * scale, so that a singularity or a peak at an end is seen however narrow it is, and an infinite end is like any other.
 */

import { fromDouble, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { addReals, type Real, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import type { Work } from "../numbers/work";
import { COARSER_RULES, LAST_TERMS, ORDER, RULE } from "./quadrature-rules";
import { type Rough, roughly } from "./rough";
import { type Graph, roughOf } from "./samples";

/** The places `end + step × eᵘ`. */
interface Ray {
  end: Real;
  roughEnd: number;
  step: number;
}

/** A stretch of u. `size` is the integral of the absolute value, and `noise` what rounding may have added. */
interface Panel {
  ray: Ray;
  from: number;
  to: number;
  value: number;
  size: number;
  error: number;
  noise: number;
  /** At the places of the rule. */
  samples: number[];
}

export interface Estimate {
  value: number;
  error: number;
  size: number;
  panels: Panel[];
  /** The function changes too quickly to be followed everywhere. */
  isUnresolved: boolean;
}

const TOLERANCE = 2e-14;
const NEGLIGIBLE = 1e-17;
/** Values of u. Exact samples go to e¹⁴⁴, which is about 10⁶², and doubles to their own end. */
const [FURTHEST_EMPTY, FURTHEST, END_OF_DOUBLES] = [32, 144, 660];
const MOST_HALVINGS = 4_000;
/** Doubles give no digits of less. */
const VANISHED = 1e-235;

/** The distance from the ray's end. */
function offsetAt({ ray, from, to }: Pick<Panel, "ray" | "from" | "to">, place: number): number {
  return ray.step * Math.exp((from + to) / 2 + (place * (to - from)) / 2);
}

function placeAt(work: Work, { end }: Ray, offset: number): Real {
  return addReals(work, end, fromDouble(offset));
}

function weighted([y, error]: Rough, offset: number): Rough {
  return [y * Math.abs(offset), error * Math.abs(offset)];
}

function diverges(): Failure {
  return new Failure("domain", "This integral diverges: it has no finite value");
}

function unsettled(): Failure {
  return new Failure(
    "domain",
    "This integral does not settle on a value: it may diverge, or converge too slowly to be found",
  );
}

class Quadrature {
  readonly panels: Panel[] = [];
  /** What lies beyond the furthest panels. */
  readonly tail = { value: 0, error: 0 };
  size = 0;
  /** About what the integral of the absolute value will come to. Rounding matters only beside that. */
  #scale = 0;
  /** The work that is left for what follows. */
  readonly #reserve: number;

  constructor(
    readonly work: Work,
    readonly graph: Graph,
  ) {
    this.#reserve = work.remaining / 4;
  }

  /** The function times the distance from the ray's end, by doubles. */
  roughAt({ roughEnd }: Ray, offset: number): Rough | undefined {
    return (
      this.graph.rough &&
      weighted(this.graph.rough(roughly(roughEnd + offset, Number.EPSILON * Math.abs(roughEnd))), offset)
    );
  }

  survey(ray: Ray, direction: number): void {
    for (let u = 0; u < 30; u++) {
      const [y = 0, error = 0] = this.roughAt(ray, ray.step * Math.exp(direction * u)) ?? [];
      if (error < Math.abs(y)) this.#scale = Math.max(this.#scale, Math.abs(y));
    }
  }

  /** `undefined` where the function has no value, or none that can be found. `mayAsk` allows exact samples. */
  panel(ray: Ray, from: number, to: number, mayAsk = true): Panel | undefined {
    const { work, graph } = this;
    work.spend(12);
    const offsets = RULE.map(({ place }) => offsetAt({ ray, from, to }, place));
    const rough = offsets.map((offset) => this.roughAt(ray, offset));
    const scale = Math.max(
      this.size,
      this.#scale,
      ...rough.map((y) => (y && y[1] < Math.abs(y[0]) ? Math.abs(y[0]) : 0)),
    );
    const half = Math.abs(to - from) / 2;
    const panel: Panel = { ray, from, to, value: 0, size: 0, error: 0, noise: 0, samples: [] };
    for (const [at, offset] of offsets.entries()) {
      const near = rough[at];
      const isGood =
        near &&
        Number.isFinite(near[0]) &&
        near[1] <= Math.max(VANISHED * 1e-8, (work.remaining > 2 * this.#reserve ? 1e-12 : 1e-7) * scale);
      if (!isGood && !mayAsk) return undefined;
      const [y, error] = isGood ? near : weighted(roughOf(work, graph.at(placeAt(work, ray, offset))), offset);
      if (!Number.isFinite(y + error)) return undefined;
      const weight = half * (RULE[at]?.weight ?? 0);
      panel.samples.push(y);
      panel.value += weight * y;
      panel.size += weight * Math.abs(y);
      panel.noise += weight * (error + Math.abs(y) * Number.EPSILON * (4 + Math.abs(from)));
    }
    for (const row of LAST_TERMS)
      panel.error += 2 * half * Math.abs(row.reduce((sum, factor, at) => sum + factor * (panel.samples[at] ?? 0), 0));
    return panel;
  }

  /** Goes along a ray until nothing more comes of it, or else judges the rest from how the last panels shrink. */
  march(ray: Ray, direction: number): void {
    const isSlow = !this.graph.rough;
    const own: Panel[] = [];
    const width = isSlow ? 8 : 4;
    const sizeAt = (place: number): number => Math.max(own.at(place)?.size ?? 0, VANISHED) - VANISHED;
    // Until something has been met, a narrow peak may still lie ahead.
    let isEmpty = true;
    const isFading = (count: number): boolean =>
      !isEmpty &&
      own.length > count &&
      [-1, -2].slice(0, count).every((at) => sizeAt(at) <= NEGLIGIBLE * this.size && sizeAt(at) <= sizeAt(at - 1) / 2);
    const isAtEnd = (u: number): boolean => {
      if (u >= (isSlow && isEmpty && direction < 0 ? FURTHEST_EMPTY : FURTHEST))
        return (
          isSlow ||
          isEmpty ||
          (direction < 0 && isFading(2)) ||
          direction * Math.log(Math.abs(ray.step)) + u > END_OF_DOUBLES
        );
      return isSlow && isFading(1);
    };
    let reached = 0;
    while (!isAtEnd(reached)) {
      const near = isSlow ? Math.max(1 / 2, reached) : reached < 1 ? 1 / 8 : 1 / 2;
      const next = reached + (reached < width ? near : isFading(2) ? 5 * width : width);
      const panel = this.panel(ray, direction * reached, direction * next, !isFading(2) && reached < FURTHEST);
      if (!panel) break;
      own.push(panel);
      this.size += panel.size;
      isEmpty &&= panel.size < VANISHED;
      reached = next;
    }
    this.panels.push(...own);
    const [first, second, last] = own.slice(-3);
    if (isFading(1) || (isEmpty && reached >= (direction < 0 ? FURTHEST_EMPTY : width))) return;
    if (!first || !second || !last || Math.abs(first.to - first.from) < width)
      throw new Failure("domain", "The function has no real value, or too large a one, in a part of this interval");
    const [before, ratio] = [second.value / first.value, last.value / second.value];
    if (last.to - last.from !== first.to - first.from) throw unsettled();
    const isSteady = Math.abs(last.value) > 0.999 * last.size;
    if (isSteady && ratio > 1 - 1e-9) throw diverges();
    const beyond = (share: number): number => (last.value * share) / (1 - share);
    if (isSteady && before < 1 && Math.abs(beyond(ratio) - beyond(before)) < 1e-4 * Math.abs(beyond(ratio))) {
      this.tail.value += beyond(ratio);
      this.tail.error +=
        20 * Math.abs(beyond(ratio) - beyond(before)) + (4 * (last.error + last.noise)) / (1 - ratio) ** 2;
    } else if (last.size < first.size / 2 && last.size < 1e-6 * this.size) this.tail.error += 10 * last.size;
    else throw unsettled();
  }

  /** Halves the worst panels, round by round. */
  refine(): void {
    const { panels, work } = this;
    const most = panels.length + MOST_HALVINGS;
    for (;;) {
      work.spend(panels.length / 10);
      this.size = panels.reduce((sum, { size }) => sum + size, 0);
      const open = panels.filter(
        ({ error, noise }) => error > 8 * noise + VANISHED && error > (TOLERANCE * this.size) / 8,
      );
      const worst = Math.max(...open.map(({ error }) => error));
      if (open.length === 0) return;
      for (const panel of open.filter(({ error }) => error > worst / 100)) {
        if (panels.length >= most || work.remaining < this.#reserve) return;
        const { ray, from, to } = panel;
        const middle = (from + to) / 2;
        if (Math.abs(to - from) < 1e-14 * Math.max(1, Math.abs(from))) {
          if (panel.error > 1e-11 * this.size) throw unsettled();
          panel.noise = panel.error;
          continue;
        }
        const halves = [this.panel(ray, from, middle), this.panel(ray, middle, to)];
        if (!halves.every((half) => !!half))
          throw new Failure("domain", "The function has a pole, or no real value, inside this interval");
        panels.splice(panels.indexOf(panel), 1, ...halves);
      }
    }
  }
}

/** @param given Rising, with `undefined` for an infinite first or last one. Between two the function should be smooth. */
export function estimateIntegral(work: Work, graph: Graph, given: (Real | undefined)[]): Estimate {
  const quadrature = new Quadrature(work, graph);
  const ends = given.some(Boolean) ? given : [undefined, ZERO, undefined];
  const rayOf = (end: Real, step: number): Ray => ({ end, roughEnd: toDouble(work, end), step });
  const rays = ends.slice(0, -1).flatMap((low, at): [Ray, direction: number][] => {
    const high = ends[at + 1];
    if (low && high) {
      const half = toDouble(work, subtractReals(work, high, low)) / 2;
      if (!(half > 1e-200 && half < 1e200))
        throw new Failure("limit", "An integral's interval is limited to a width from 10⁻²⁰⁰ to 10²⁰⁰");
      return [
        [rayOf(low, half), -1],
        [rayOf(high, -half), -1],
      ];
    }
    const end = (low ?? high) as Real;
    const ray = rayOf(end, (low ? 1 : -1) * (Math.abs(toDouble(work, end)) || 1));
    return [
      [ray, -1],
      [ray, 1],
    ];
  });
  for (const [ray, direction] of rays) quadrature.survey(ray, direction);
  for (const [ray, direction] of rays) quadrature.march(ray, direction);
  quadrature.refine();
  const { panels, tail } = quadrature;
  const total = (part: (panel: Panel) => number): number =>
    panels
      .map(part)
      .sort((a, b) => Math.abs(a) - Math.abs(b))
      .reduce((sum, each) => sum + each, 0);
  const size = total((panel) => panel.size) + Math.abs(tail.value);
  const error = total((panel) => panel.error + panel.noise) + tail.error + 8 * Number.EPSILON * size;
  if (!(error <= 1e-3 * size) && size > VANISHED * 1e5) throw unsettled();
  return { value: total((panel) => panel.value) + tail.value, error, size, panels, isUnresolved: error > 1e-9 * size };
}

/** As few places, with their weights, as give the same integral to about seven digits. */
export function coarsePlaces(work: Work, { panels, size }: Estimate): { x: Real; weight: number }[] {
  return panels.flatMap((panel) => {
    if (panel.size < 1e-9 * size) return [];
    const half = Math.abs(panel.to - panel.from) / 2;
    const sumBy = (rule: typeof RULE): number =>
      rule.reduce(
        (sum, { weight }, at) => sum + half * weight * (panel.samples[(at * ORDER) / (rule.length - 1)] ?? 0),
        0,
      );
    const rule =
      COARSER_RULES.find(
        (each) => Math.abs(sumBy(each) - panel.value) < 3e-9 * size && (each.length > 3 || panel.size < 1e-5 * size),
      ) ?? RULE;
    return rule.map(({ place, weight }) => {
      const offset = offsetAt(panel, place);
      return { x: placeAt(work, panel.ray, offset), weight: half * weight * Math.abs(offset) };
    });
  });
}

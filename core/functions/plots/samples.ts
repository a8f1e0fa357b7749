/** Samples curves along a range, and finds their poles. */
import { type Context, warn } from "../../evaluate/context";
import { fromDouble, ratio } from "../../numbers/exact";
import { Failure } from "../../numbers/failure";
import { pastLimit } from "../../numbers/limits";
import { addReals, multiplyReals, type Real, subtractReals } from "../../numbers/real";
import { toDouble } from "../../numbers/rounding";
import type { Range } from "./request";

const STEPS = 300;
const MOST_POLES = 24;
/** Halving a step so often leaves a place that a double holds exactly. */
const [ROUNDS, HALVINGS] = [3, 6];
const FINEST = 2 ** (ROUNDS * HALVINGS + 1);

const BETWEEN_STEPS = Array.from(
  { length: 12 },
  (_, index) => 11 + 24 * index + Math.round((((index + 1) * 0.618034) % 1) * FINEST) / FINEST,
);

/** A place along the range, counted in steps, and the curve's value there if it has a real one. */
interface Sample {
  place: number;
  y: Real | undefined;
}

/** Whether it means only that the curve has no value at one place. */
function isGap(error: unknown): error is Failure {
  return error instanceof Failure && (error.code === "domain" || error.message === pastLimit("magnitude").message);
}

/** From a place to its x. Places are evenly spaced along the axis. */
function spacing({ work }: Context, { low, high }: Range, isLogarithmic: boolean): (place: number) => Real {
  const width = subtractReals(work, high, low);
  const [from = 0, to = 0] = isLogarithmic ? [low, high].map((end) => Math.log10(toDouble(work, end))) : [];
  const digits = 10 - Math.floor(Math.log10(Math.min(1, to - from)));
  return (place) =>
    digits <= 15 && place > 0 && place < STEPS
      ? fromDouble(Number((10 ** (from + ((to - from) * place) / STEPS)).toPrecision(digits)))
      : addReals(work, low, multiplyReals(work, width, ratio(BigInt(place * FINEST), BigInt(STEPS * FINEST))));
}

class Sampler {
  readonly samples: Sample[];
  #failure: Failure | undefined;

  /** Fails where the curve has no real value at any step. */
  constructor(
    readonly context: Context,
    readonly valueAt: (place: number) => Real | undefined,
  ) {
    this.samples = Array.from({ length: STEPS + 1 }, (_, place) => this.at(place));
    if (!this.samples.some(({ y }) => y))
      throw this.#failure ?? new Failure("domain", "The function has no real value in this interval");
  }

  at(place: number): Sample {
    this.context.work.spend(10);
    try {
      return { place, y: this.valueAt(place) };
    } catch (error) {
      if (!isGap(error)) throw error;
      this.#failure = error;
      return { place, y: undefined };
    }
  }

  sizeOf({ y }: Sample): number {
    return y ? Math.abs(toDouble(this.context.work, y)) : Infinity;
  }

  /** Closes in on the larger end. Near a pole the size keeps growing; near a peak it levels off. */
  poleAfter(step: number): number[] {
    let [a, b] = [this.samples[step], this.samples[step + 1]];
    if (!a || !b) return [];
    let size = Math.max(this.sizeOf(a), this.sizeOf(b));
    for (let round = 0; round < ROUNDS; round++) {
      for (let halving = 0; halving < HALVINGS; halving++) {
        const middle = this.at((a.place + b.place) / 2);
        if (!middle.y) return [middle.place];
        if (this.sizeOf(a) > this.sizeOf(b)) b = middle;
        else a = middle;
      }
      const grown = Math.max(this.sizeOf(a), this.sizeOf(b));
      if (grown < 1.1 * size) return [];
      size = grown;
    }
    return [(a.place + b.place) / 2];
  }

  /** Whether places between the steps, in no step with them, lie well off the line that will be drawn. */
  isAliased(): boolean {
    const { work } = this.context;
    const heightOf = ({ y }: Sample): number => (y ? toDouble(work, y) : Number.NaN);
    const values = this.samples.map(heightOf);
    const finite = values.filter(Number.isFinite);
    const slack = (Math.max(...finite) - Math.min(...finite)) / 10;
    const misses = BETWEEN_STEPS.filter((place) => {
      const [before = 0, after = 0] = values.slice(Math.floor(place));
      const y = heightOf(this.at(place));
      return y < Math.min(before, after) - slack || y > Math.max(before, after) + slack;
    });
    return misses.length > BETWEEN_STEPS.length / 4;
  }

  /** The places of the poles that lie between two steps. */
  poles(): number[] {
    const sizes = this.samples.map((sample) => this.sizeOf(sample));
    const sizeAt = (step: number): number => sizes[step] ?? 0;
    const peaks = [...sizes.keys()]
      .filter((step) => sizeAt(step) < Infinity && Math.max(sizeAt(step - 1), sizeAt(step + 1)) <= sizeAt(step))
      .sort((a, b) => sizeAt(b) - sizeAt(a))
      .slice(0, MOST_POLES);
    return [...new Set(peaks.flatMap((peak) => [peak - 1, peak]))].flatMap((step) => this.poleAfter(step));
  }
}

/** Samples all curves at the same values of x, among which is a gap for each pole. */
export function sampleCurves(
  context: Context,
  curves: ((x: Real) => Real | undefined)[],
  range: Range,
  isLogarithmic: boolean,
): { xs: Real[]; columns: (Real | undefined)[][] } {
  const xAt = spacing(context, range, isLogarithmic);
  const samplers = curves.map((curve) => new Sampler(context, (place) => curve(xAt(place))));
  if (samplers.some((sampler) => sampler.isAliased()))
    warn(
      context,
      "The function changes faster than the plot can follow, so the curve is misleading. Try a shorter interval.",
    );
  const poles = samplers.map((sampler) => sampler.poles());
  const places = [...new Set([...Array(STEPS + 1).keys(), ...poles.flat()])].sort((a, b) => a - b);
  const columns = samplers.map((sampler, index) =>
    places.map((place) =>
      poles[index]?.includes(place) ? undefined : (sampler.samples[place] ?? sampler.at(place)).y,
    ),
  );
  return { xs: places.map(xAt), columns };
}

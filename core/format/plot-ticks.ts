/** The round values along an axis, from its least value or below to its greatest or above. */
import type { Axis } from "../contract";
import { decimal, type Exact } from "../numbers/exact";
import { exponentOf, toDouble } from "../numbers/rounding";
import { roundReal } from "./magnitudes";
import { writePower } from "./numerals";
import type { Formatter } from "./pieces";
import { toText } from "./text";

const MOST_STEPS = 10;
/** A step more must save this share of the axis. */
const COST_OF_STEP = 0.025;
const SLACK = 1e-9;

function run(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** Steps of 1, 2 or 5 times a power of ten, which leave little of the axis empty. */
export function evenTicks(least: number, greatest: number): Exact[] {
  const isFlat = greatest - least <= Math.max(Math.abs(greatest) * 1e-12, 1e-305);
  const margin = isFlat ? (Math.abs(greatest) > 1e-300 ? Math.abs(greatest) / 10 : 1) : 0;
  const finest = greatest / MOST_STEPS - least / MOST_STEPS + (2 * margin) / MOST_STEPS;
  const exponent = Math.floor(Math.log10(finest));
  const [best] = [1, 2, 5, 10, 20]
    .map((multiple) => {
      const step = multiple * Number(`1e${exponent}`);
      const first = Math.floor(least / step - margin / step + SLACK);
      const last = Math.ceil(greatest / step + margin / step - SLACK);
      const steps = last - first;
      return {
        multiple,
        first,
        last,
        cost: (steps / MOST_STEPS) * (step / finest) + COST_OF_STEP * Math.abs(steps - 5),
      };
    })
    .filter(({ first, last }) => last > first && last - first <= MOST_STEPS)
    .sort((a, b) => a.cost - b.cost);
  return best ? run(best.first, best.last).map((index) => decimal(BigInt(index * best.multiple), exponent)) : [];
}

/** Powers of ten; over a few decades 2 and 5 times them too; and over less than one, even steps. */
function logarithmicTicks(least: number, greatest: number): Exact[] {
  const even = greatest < 4 * least ? evenTicks(least, greatest) : [];
  if ((even[0]?.numerator ?? 0n) > 0n) return even;
  const [low, high] = [Math.log10(least) + SLACK, Math.log10(greatest) - SLACK];
  const stride = [1, 2, 5, 10, 20, 50].find((decades) => (high - low) / decades < MOST_STEPS) ?? 100;
  const powers = run(Math.floor(low / stride), Math.ceil(high / stride)).map((index) => index * stride);
  if (high - low > 2.5) return powers.map((power) => decimal(1n, power));
  const ticks = powers.flatMap((power) => [1, 2, 5].map((digit) => ({ digit, power, at: power + Math.log10(digit) })));
  return ticks
    .filter((_, index) => (ticks[index + 1]?.at ?? Infinity) > low && (ticks[index - 1]?.at ?? -Infinity) < high)
    .map(({ digit, power }) => decimal(BigInt(digit), power));
}

export function writeTicks(
  formatter: Formatter,
  least: number,
  greatest: number,
  isLogarithmic: boolean,
): Axis["ticks"] {
  const { work, lexicon } = formatter;
  const ticks = (isLogarithmic ? logarithmicTicks : evenTicks)(least, greatest);
  // Long runs of zeros would take the room of the chart.
  const hasPowers = ticks.some((tick) => exponentOf(work, tick) < -5 || exponentOf(work, tick) > 6);
  return ticks.flatMap((tick) => {
    const value = toDouble(work, tick);
    const piece = roundReal(formatter, tick, { digits: 15, notation: hasPowers ? "scientific" : undefined });
    const isPower =
      isLogarithmic && piece.power !== 0 && piece.digits.digits === "1" && piece.power === piece.digits.exponent;
    const text = isPower ? writePower(piece.power, lexicon.conventions).replace(" × ", "") : toText(formatter, [piece]);
    // A round value beyond the doubles is none itself.
    return Number.isFinite(value) && (value > 0 || !isLogarithmic) ? { value, text } : [];
  });
}

/** Random numbers from a seeded sequence. Its state is staged like a variable, so a preview does not advance it. */
import { itemAt, wholeNumber } from "../evaluate/calls";
import type { Context } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { RANDOM_STATE } from "../evaluate/scope";
import { expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { decimal, fromDouble } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { logarithmOf, powerOfTen } from "../numbers/integer";
import { countOfBits } from "./bits";
import { declare, whole } from "./declare";
import { ofIntegers } from "./integers";
import { itemsOf } from "./items";

/** As many as an answer shows, so that what is shown is the whole number. */
const DIGITS = 10;

function seedWith(context: Context, state: bigint): void {
  context.scope.write({ name: RANDOM_STATE, value: whole(BigInt.asUintN(64, state)) });
}

function stateOf(context: Context): bigint {
  const { scope, options } = context;
  const earlier = (scope.writes.find(({ name }) => name === RANDOM_STATE) ?? scope.read(RANDOM_STATE))?.value;
  const seed = fromDouble(options.seed ?? 0);
  return BigInt.asUintN(64, earlier ? wholeNumber(context, earlier, "A seed") : seed.numerator * seed.denominator);
}

/** SplitMix64, by Steele, Lea and Flood. */
function next64Bits(context: Context): bigint {
  const state = BigInt.asUintN(64, stateOf(context) + 0x9e3779b97f4a7c15n);
  seedWith(context, state);
  context.work.spend(3);
  const first = BigInt.asUintN(64, (state ^ (state >> 30n)) * 0xbf58476d1ce4e5b9n);
  const second = BigInt.asUintN(64, (first ^ (first >> 27n)) * 0x94d049bb133111ebn);
  return second ^ (second >> 31n);
}

/** With 64 bits to spare, so that the remainder is as good as even. */
function below(context: Context, limit: bigint): bigint {
  if (limit < 1n) throw new Failure("domain", "There is nothing to choose from");
  // Joined as text, since shifting each word into a long number takes quadratic time.
  const words = Array.from({ length: 1 + Math.ceil(logarithmOf(limit) / 19) }, () =>
    next64Bits(context).toString(16).padStart(16, "0"),
  );
  return BigInt(`0x${words.join("")}`) % limit;
}

function uniform(context: Context): Quantity {
  return quantity(decimal(below(context, powerOfTen(DIGITS)), -DIGITS));
}

function gaussian(context: Context): Quantity {
  const [first, second] = [0, 1].map(() => (Number(next64Bits(context) >> 11n) + 1) / 2 ** 53) as [number, number];
  return quantity(
    fromDouble(Number((Math.sqrt(-2 * Math.log(first)) * Math.cos(2 * Math.PI * second)).toFixed(DIGITS - 1))),
  );
}

export const RANDOM = [
  declare(
    "random(low?, high?)",
    "From 0 to 1; a whole number below n, or from low to high; or an item of a list",
    ["random(1, 6) <= 6", "true"],
    (context, low?: Value, high?: Value) => {
      if (!low) return uniform(context);
      if (low.type === "list") return itemAt(context, low, whole(below(context, BigInt(itemsOf([low], 1).length))));
      const [first, last] = [low, high ?? low].map((end) => wholeNumber(context, end, "Each end")) as [bigint, bigint];
      return whole(high ? first + below(context, last - first + 1n) : below(context, first));
    },
  ),
  declare("randmax(n)", "A whole number from 0 to n − 1", ["randmax(6) < 6", "true"], ofIntegers(below)),
  declare(
    "randomBits(n)",
    "A whole number of n random bits, from 0 to 2ⁿ − 1",
    ["randomBits(8) < 256", "true"],
    ofIntegers((context, n) => below(context, 1n << countOfBits(context, n, 0n, "The number of bits"))),
  ),
  declare(
    "randomFloat(low, high)",
    "Evenly spread between two quantities",
    ["randomFloat(1 m, 2 m) < 2 m", "true"],
    (context, low, high) =>
      operate(context, "+", low, operate(context, "*", operate(context, "-", high, low), uniform(context))),
  ),
  declare(
    "randomGaussian(mean, deviation)",
    "From a normal distribution",
    ["randomGaussian(5 m, 0 m)", "5 m"],
    (context, mean, deviation) =>
      operate(context, "+", mean, operate(context, "*", expectType(deviation, "quantity"), gaussian(context))),
  ),
  declare("randomSeed|setrseed(n)", "Restarts the random sequence", ["randomSeed(42)", "42"], (context, seed) => {
    seedWith(context, wholeNumber(context, seed, "A seed"));
    return seed;
  }),
  declare(
    "getrseed()",
    "The seed that restarts the random sequence from where it is now",
    ["isInteger(getrseed())", "true"],
    (context) => {
      const state = stateOf(context);
      // Until a state is written, the host may give each line another seed.
      seedWith(context, state);
      return whole(state);
    },
  ),
];

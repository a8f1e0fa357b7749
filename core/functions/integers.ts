import { wholeNumber } from "../evaluate/calls";
import { type Context, note } from "../evaluate/context";
import { factorial, fallingProduct } from "../evaluate/operators";
import { aligned } from "../evaluate/sums";
import {
  type Builtin,
  boolean,
  eachItem,
  expectType,
  list,
  type Quantity,
  quantity,
  type Value,
} from "../evaluate/value";
import { digitsOf, type Exact, ratio } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { absolute, costOfCommonDivisor, costOfDigits, greatestCommonDivisor, logarithmOf } from "../numbers/integer";
import { LIMITS, pastLimit } from "../numbers/limits";
import { isPrime, modularInverse, modularPower, modulo, nthPrime, PROVEN_BELOW, primeFactors } from "../numbers/primes";
import { isRational } from "../numbers/real";
import { declare, ofQuantity, realOf, whole } from "./declare";
import { itemsOf } from "./items";

/** A body for a function of whole numbers, which then also works on each item of a list in its first place. */
export function ofIntegers(body: (context: Context, ...integers: bigint[]) => Value | bigint): Builtin["body"] {
  return (context, first, ...rest) =>
    eachItem(context, first as Value, (item) => {
      const result = body(context, ...[item, ...rest].map((value) => wholeNumber(context, value, "Each argument")));
      return typeof result === "bigint" ? whole(result) : result;
    });
}

export function atLeast(least: bigint, value: bigint, role: string): bigint {
  if (value < least) throw new Failure("domain", `${role} must be at least ${least}`);
  return value;
}

export function withinExactDigits(value: bigint): bigint {
  if (logarithmOf(value) > LIMITS.exactDigits) throw pastLimit("exactDigits");
  return value;
}

function fractionOf(context: Context, value: Quantity): Exact {
  const number = realOf(context, value);
  if (!isRational(number)) throw new Failure("domain", "This needs an exact fraction");
  return number;
}

function lowestCommonMultiple(a: bigint, b: bigint): bigint {
  return a === 0n || b === 0n ? 0n : absolute((a / greatestCommonDivisor(a, b)) * b);
}

type Join = (a: bigint, b: bigint) => bigint;

/** Fractions and quantities have common divisors and multiples too. */
function common(above: Join, below: Join): Builtin["body"] {
  return (context, ...values) => {
    const quantities = itemsOf(values, 1).map((value) => expectType(value, "quantity"));
    const first = quantities[0] as Quantity;
    const fractions = quantities.map((value) => fractionOf(context, aligned(context, first, value, "combine")));
    const result = fractions.reduce((a, b) => {
      const [fewer, more] = [digitsOf(a), digitsOf(b)].sort((x, y) => x - y) as [number, number];
      if (more > LIMITS.exactDigits) throw pastLimit("exactDigits");
      context.work.spend(1 + costOfCommonDivisor(fewer) + costOfDigits(more));
      return ratio(above(a.numerator, b.numerator), below(a.denominator, b.denominator));
    });
    return quantity(result, first.unit);
  };
}

function testedPrime(context: Context, value: bigint): boolean {
  const result = isPrime(context.work, value);
  if (result && value >= PROVEN_BELOW)
    note(context, "A number this large was tested to be prime by 25 Miller–Rabin rounds, which is no proof.");
  return result;
}

function primeFrom(context: Context, start: bigint, step: bigint): bigint {
  let candidate = start;
  while (!testedPrime(context, candidate)) candidate += step;
  return candidate;
}

function factorsOf(context: Context, value: bigint): bigint[] {
  const factors = primeFactors(context.work, atLeast(1n, absolute(value), "The size of n"));
  testedPrime(context, factors.at(-1) ?? 2n);
  return factors;
}

function divisorsOf(context: Context, value: bigint): bigint[] {
  const factors = factorsOf(context, value);
  const cost = 2 + logarithmOf(value) / 50;
  let divisors = [1n];
  let newest = divisors;
  for (const [index, prime] of factors.entries()) {
    // A repeated prime makes new divisors only from those that it made last.
    const sources = prime === factors[index - 1] ? newest : divisors;
    context.work.spend(cost * sources.length + divisors.length / 100);
    newest = sources.map((divisor) => divisor * prime);
    divisors = divisors.concat(newest);
  }
  return divisors.sort((a, b) => (a < b ? -1 : 1));
}

function inverse({ work }: Context, value: bigint, modulus: bigint): bigint {
  work.spend(3 * costOfCommonDivisor(logarithmOf(atLeast(1n, modulus, "The modulus"))));
  const result = modularInverse(value, modulus);
  if (result === undefined)
    throw new Failure("domain", "There is no inverse: the number and the modulus share a factor");
  return result;
}

export const INTEGERS = [
  declare(
    "gcd|gcf(values...)",
    "The greatest common divisor",
    ["gcd(12, 18)", "6"],
    common(greatestCommonDivisor, lowestCommonMultiple),
  ),
  declare(
    "lcm(values...)",
    "The least common multiple",
    ["lcm(4 min, 6 min)", "12 min"],
    common(lowestCommonMultiple, greatestCommonDivisor),
  ),
  declare(
    "numerator(x)",
    "The numerator in lowest terms",
    ["numerator(0.75)", "3"],
    ofQuantity((context, x) => whole(fractionOf(context, x).numerator)),
  ),
  declare(
    "denominator(x)",
    "The denominator in lowest terms",
    ["denominator(0.75)", "4"],
    ofQuantity((context, x) => whole(fractionOf(context, x).denominator)),
  ),
  declare(
    "factorial(n)",
    "n!, the product of 1 to n; between whole numbers, gamma(n + 1)",
    ["factorial(5)", "120"],
    ofQuantity(factorial),
  ),
  declare(
    "binomial|choose|combinations|combin|comb|nCr|ncr(n, k)",
    "The ways to choose k of n",
    ["binomial(5, 2)", "10"],
    ofIntegers((context, n, k) => {
      const fewer = atLeast(0n, n, "n") - k < k ? n - k : k;
      return fewer < 0n ? 0n : fallingProduct(context, n - fewer + 1n, n) / fallingProduct(context, 1n, fewer);
    }),
  ),
  declare(
    "permutations|permut(n, k)",
    "The ways to choose k of n in order",
    ["permutations(5, 2)", "20"],
    ofIntegers((context, n, k) =>
      atLeast(0n, n, "n") < atLeast(0n, k, "k") ? 0n : withinExactDigits(fallingProduct(context, n - k + 1n, n)),
    ),
  ),
  declare(
    "isprime|isPrime(n)",
    "Whether n is prime",
    ["isprime(2^61 - 1)", "true"],
    ofIntegers((context, n) => boolean(testedPrime(context, n))),
  ),
  declare(
    "prime(n)",
    "The nth prime; the first is 2",
    ["prime(25)", "97"],
    ofIntegers(({ work }, n) => BigInt(nthPrime(work, Number(atLeast(1n, n, "n"))))),
  ),
  declare(
    "nextprime|nextPrime(n)",
    "The least prime above n",
    ["nextprime(100)", "101"],
    ofIntegers((context, n) => primeFrom(context, n < 2n ? 2n : n + 1n, 1n)),
  ),
  declare(
    "prevprime|prevPrime(n)",
    "The greatest prime below n",
    ["prevprime(100)", "97"],
    ofIntegers((context, n) => primeFrom(context, atLeast(3n, n, "n") - 1n, -1n)),
  ),
  declare(
    "precprime(n)",
    "The greatest prime that is not above n",
    ["precprime(7)", "7"],
    ofIntegers((context, n) => primeFrom(context, atLeast(2n, n, "n"), -1n)),
  ),
  declare(
    "factor(n)",
    "The prime factors",
    ["factor(360)", "[2, 2, 2, 3, 3, 5]"],
    ofIntegers((context, n) => list([...(n < 0n ? [-1n] : []), ...factorsOf(context, n)].map(whole))),
  ),
  declare(
    "divisors(n)",
    "The positive whole numbers that divide n",
    ["divisors(12)", "[1, 2, 3, 4, 6, 12]"],
    ofIntegers((context, n) => list(divisorsOf(context, n).map(whole))),
  ),
  declare(
    "modPow(base, exponent, modulus)",
    "A power's remainder",
    ["modPow(2, 10, 1000)", "24"],
    ofIntegers((context, base, exponent, modulus) =>
      modularPower(
        context.work,
        exponent < 0n ? inverse(context, base, modulus) : base,
        absolute(exponent),
        atLeast(1n, modulus, "The modulus"),
      ),
    ),
  ),
  declare("modInverse(n, modulus)", "The x for which n x leaves 1", ["modInverse(3, 7)", "5"], ofIntegers(inverse)),
  declare(
    "modDiv(a, b, modulus)",
    "The x for which b x leaves a",
    ["modDiv(2, 3, 7)", "3"],
    ofIntegers((context, a, b, modulus) => modulo(a * inverse(context, b, modulus), modulus)),
  ),
  declare(
    "bitLength(n)",
    "The bits that n takes, without a sign bit",
    ["bitLength(255)", "8"],
    ofIntegers(({ work }, n) => {
      const size = n < 0n ? -n - 1n : n;
      work.spend(logarithmOf(size + 1n) / 50);
      return size === 0n ? 0n : BigInt(size.toString(2).length);
    }),
  ),
  declare(
    "integerDigits(n, base?)",
    "The digits of n, as a list",
    ["integerDigits(255, 16)", "[15, 15]"],
    ofIntegers(({ work }, n, base = 10n) => {
      const digits: Value[] = [];
      atLeast(2n, base, "The base");
      const cost = 0.5 + logarithmOf(absolute(n) + 1n) / 1000;
      for (let rest = absolute(n); rest > 0n || digits.length === 0; rest /= base) {
        work.spend(cost);
        digits.push(whole(rest % base));
      }
      return list(digits.reverse());
    }),
  ),
];

/** Numbers as fractions, and in other bases. */
import type { Exact } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { absolute, logarithmOf } from "../numbers/integer";
import { lastKnownPlace } from "../numbers/known-digits";
import { LIMITS, pastLimit } from "../numbers/limits";
import { nearFraction } from "../numbers/near-fraction";
import { isRational, type Real } from "../numbers/real";
import { superscript } from "../units/symbols";
import { localDigits } from "./numerals";
import type { Formatter, Written } from "./pieces";

const LARGEST_NEAR_DENOMINATOR = 10_000n;
const RADIX_MARKS = { 2: "0b", 8: "0o", 16: "0x" } as const;

function requireShort({ numerator, denominator }: Exact): void {
  if (Math.max(logarithmOf(numerator), logarithmOf(denominator)) > LIMITS.shownDigits) throw pastLimit("shownDigits");
}

/** @param splitsWhole Writes 1 1/2 for 3/2, as is usual before a unit. */
export function writeFraction({ work, lexicon }: Formatter, value: Real, splitsWhole: boolean): Written {
  const fraction = value.type === "exact" ? value : nearFraction(work, value, LARGEST_NEAR_DENOMINATOR);
  requireShort(fraction);
  if (lastKnownPlace(work, value) > -Math.ceil(logarithmOf(fraction.denominator))) work.caution("unfounded-digits");
  const { denominator, pi } = fraction;
  const size = absolute(fraction.numerator);
  const whole = splitsWhole && pi === 0 && size > denominator ? `${size / denominator} ` : "";
  const digits = denominator === 1n ? `${size}` : `${whole}${whole ? size % denominator : size}/${denominator}`;
  const factors = pi === 0 ? digits : `${digits === "1" ? "" : `${digits} `}π${pi === 1 ? "" : superscript(pi)}`;
  const plain = (fraction.numerator < 0n ? "-" : "") + factors;
  return {
    pieces: [{ type: "text", tag: "number", text: localDigits(plain, lexicon.conventions), plain }],
    exact: value.type === "exact",
  };
}

export function writeInRadix(value: Real, radix: keyof typeof RADIX_MARKS): Written {
  if (!isRational(value) || value.denominator !== 1n)
    throw new Failure("domain", "Only a whole number can be written in hex, binary or octal");
  requireShort(value);
  const text =
    (value.numerator < 0n ? "-" : "") + RADIX_MARKS[radix] + absolute(value.numerator).toString(radix).toUpperCase();
  return { pieces: [{ type: "text", tag: "number", text }], exact: true };
}

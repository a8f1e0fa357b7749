import { type Ball, combine, unknownBall } from "./ball";
import { type Balls, greatestSize } from "./balls";
import { absolute, costOfDigits, logarithmOf, powerOfTen } from "./integer";

/** The digits that a series of ten thousand terms can lose. A longer one loses more, and its ball says so. */
export const SERIES_GUARD = 15;

/**
 * The sum of the terms from 1 on, where term n + 1 is term n times (a + b n) / (1 + d n), and d is not negative.
 * Either the terms are positive, with a ratio that falls or stays below 3/4, or they alternate, and what is left after
 * any term is less than the next. Then the sum ends at its least term.
 */
export function hypergeometricSum(balls: Balls, a: Ball, b: Ball, d: Ball): Ball {
  const { work, precision } = balls;
  const inputError = combine(Math.max(a.error, b.error, d.error), -precision);
  if (inputError > -SERIES_GUARD) return unknownBall(work);
  const one = powerOfTen(precision);
  const [rise, fall] = [balls.toFixed(b), balls.toFixed(d)];
  const cost = 2 * costOfDigits(1.5 * precision);
  let [above, below, term, sum, count] = [balls.toFixed(a), one, one, 0n, 0];
  for (; term !== 0n && above > -below; above += rise, below += fall, count++) {
    work.spend(cost);
    sum += term;
    term = (term * above) / below;
  }
  // The error of a ratio grows with its index, each term gathers those before it, and the sum gathers the terms'.
  const largestTerm = Math.max(0, logarithmOf(sum) - precision);
  const gathered = inputError + 3 * Math.log10(count + 4) + combine(0, greatestSize(a)) + largestTerm + 0.5;
  return balls.fromFixed(sum, combine(gathered, logarithmOf(absolute(term)) - precision));
}

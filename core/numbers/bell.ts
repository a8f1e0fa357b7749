/** The normal distribution, Student's t, and the error functions. Without `freedom`, the distribution is the normal. */
import { approximate, ballOf, knownTo } from "./approximate";
import { type Area, areaBall, areaBesideOneBall, areClear, decayOf, densityBall, quantileBall } from "./bell-balls";
import { ABSOLUTE } from "./curves";
import { HALF, ONE, ratio, TWO, ZERO } from "./exact";
import { Failure } from "./failure";
import type { Curve } from "./layer";
import {
  absoluteReal,
  addReals,
  compareReals,
  divideReals,
  fromSignedSquare,
  multiplyReals,
  negateReal,
  type Real,
  signOf,
  subtractReals,
} from "./real";
import { toDouble } from "./rounding";
import type { Work } from "./work";

type Freedom = Real | undefined;

/** A tail below e to minus this is only bounded, since it would soon be out of range. */
export const NEGLIGIBLE_DECAY = 1e6;

/** 1 less such a tail. */
export function nearlyOne(work: Work): Real {
  return knownTo(work, ONE, 300_000);
}

function ofArea(work: Work, operation: typeof areaBall, area: Area, x: Real, freedom: Freedom): Real {
  const operands = freedom ? [x, freedom] : [x];
  return approximate(work, (inner, precision, a, b) => operation(inner, precision, area, a, b), operands);
}

function density(work: Work, t: Real, freedom: Freedom): Real {
  const size = signOf(work, t) === 0 ? ZERO : absoluteReal(work, t);
  return approximate(work, densityBall, freedom ? [size, freedom] : [size]);
}

/** The area below a positive t. As a difference it shows how many of its nines can cancel. */
function allButTail(work: Work, t: Real, freedom: Freedom): Real {
  const [point, degrees] = [ballOf(work, t), freedom && ballOf(work, freedom)];
  if (areClear(point, degrees) && decayOf(point, degrees) > NEGLIGIBLE_DECAY) return nearlyOne(work);
  return subtractReals(work, ONE, ofArea(work, areaBesideOneBall, "tail", t, freedom));
}

function cumulative(work: Work, t: Real, freedom: Freedom): Real {
  const sign = signOf(work, t);
  if (sign === 0) return addReals(work, HALF, t);
  return sign > 0 ? allButTail(work, t, freedom) : ofArea(work, areaBall, "tail", negateReal(work, t), freedom);
}

const QUARTER = ratio(1n, 4n);

/** The t up to which the area from 0 is `center`, and beyond which it is `tail`. The lesser has more right digits. */
function cut(work: Work, center: Real, tail: Real, freedom: Freedom): Real {
  return work.quietly(() => compareReals(work, tail, QUARTER)) > 0
    ? ofArea(work, quantileBall, "center", center, freedom)
    : ofArea(work, quantileBall, "tail", tail, freedom);
}

function quantile(work: Work, probability: Real, freedom: Freedom): Real {
  const rest = subtractReals(work, ONE, probability);
  if (signOf(work, probability) <= 0 || signOf(work, rest) <= 0)
    throw new Failure("domain", "The probability must be more than 0 and less than 1, as 0.95 or 95% is");
  const offset = subtractReals(work, probability, HALF);
  const sign = signOf(work, offset);
  if (sign === 0) return offset;
  if (sign > 0) return cut(work, offset, rest, freedom);
  return negateReal(work, cut(work, negateReal(work, offset), probability, freedom));
}

export function densityCurve(freedom?: Real): Curve {
  return {
    at: (work, t) => density(work, t, freedom),
    slope(work, t) {
      const slope = negateReal(work, multiplyReals(work, t, density(work, t, freedom)));
      if (!freedom) return slope;
      const spread = addReals(work, freedom, multiplyReals(work, t, t));
      return multiplyReals(work, slope, divideReals(work, addReals(work, freedom, ONE), spread));
    },
    turns: ABSOLUTE.turns,
  };
}

export function cumulativeCurve(freedom?: Real): Curve {
  return { at: (work, t) => cumulative(work, t, freedom), slope: (work, t) => density(work, t, freedom) };
}

export function quantileCurve(freedom?: Real): Curve {
  return {
    at: (work, probability) => quantile(work, probability, freedom),
    slope: (work, probability) => divideReals(work, ONE, density(work, quantile(work, probability, freedom), freedom)),
  };
}

function timesRootOfTwo(work: Work, x: Real): Real {
  return multiplyReals(work, x, fromSignedSquare(work, TWO));
}

/** Extends a function of positive numbers to an odd one. */
function odd(at: Curve["at"]): Curve["at"] {
  return (work, x) => {
    const sign = signOf(work, x);
    return sign === 0 ? x : sign > 0 ? at(work, x) : negateReal(work, at(work, negateReal(work, x)));
  };
}

export const ERROR_FUNCTION: Curve = {
  at: odd((work, x) => {
    const t = timesRootOfTwo(work, x);
    if (toDouble(work, x) < 1) return multiplyReals(work, TWO, ofArea(work, areaBall, "center", t, undefined));
    return subtractReals(work, multiplyReals(work, TWO, allButTail(work, t, undefined)), ONE);
  }),
  slope: (work, x) => timesRootOfTwo(work, multiplyReals(work, TWO, density(work, timesRootOfTwo(work, x), undefined))),
};

export const COMPLEMENTARY_ERROR_FUNCTION: Curve = {
  at: (work, x) => multiplyReals(work, TWO, cumulative(work, timesRootOfTwo(work, negateReal(work, x)), undefined)),
  slope: (work, x) => negateReal(work, ERROR_FUNCTION.slope(work, x)),
};

export const INVERSE_ERROR_FUNCTION: Curve = {
  at: odd((work, y) => {
    const center = multiplyReals(work, y, HALF);
    const tail = subtractReals(work, HALF, center);
    if (signOf(work, tail) <= 0) throw new Failure("domain", "erfinv needs a number of more than -1 and less than 1");
    return multiplyReals(work, timesRootOfTwo(work, cut(work, center, tail, undefined)), HALF);
  }),
  slope: (work, y) => divideReals(work, ONE, ERROR_FUNCTION.slope(work, INVERSE_ERROR_FUNCTION.at(work, y))),
};

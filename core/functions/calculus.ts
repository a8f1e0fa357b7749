import { wholeNumber } from "../evaluate/calls";
import { finished } from "../evaluate/result-unit";
import { eachItem, expectType, type Value } from "../evaluate/value";
import { derivative, HIGHEST_ORDER } from "../mathematics/derivative";
import { fitLine } from "../mathematics/fit";
import { integrate } from "../mathematics/integral";
import { reachBetween, reachOf } from "../mathematics/reach";
import { solve } from "../mathematics/solve";
import { Failure } from "../numbers/failure";
import { asWord, declare } from "./declare";
import { columnsOf } from "./tables";

export const CALCULUS = [
  {
    ...declare(
      "solve(f, interval?)",
      "Where f is zero: the first place in an interval, or else all. Equations may be written as they are",
      ["solve(d => d / 60 mph - 45 min, 0..100 mi)", "45 mi"],
      (context, f, interval?: Value) => solve(context, f, interval),
    ),
    isTraced: true,
  },
  asWord(
    declare(
      "integrate|integral(f, interval, to?)",
      "The integral of f over an interval, or from one end to the other",
      ["integrate(t => g0 t, 0..3 s)", "44.129925 m"],
      (context, f, from, to?: Value) => {
        const { reach, isReversed } = to
          ? reachBetween(context, from, to)
          : { reach: reachOf(context, from), isReversed: false };
        return integrate(context, f, reach, isReversed);
      },
    ),
  ),
  asWord(
    declare(
      "derivative(f, x, order?)",
      "The slope of f at x, or a higher derivative",
      ["derivative(t => 1/2 g0 t^2, 3 s)", "29.41995 m/s"],
      (context, f, x, given?: Value) => {
        const order = given ? Number(wholeNumber(context, given, "The order")) : 1;
        if (order < 1 || order > HIGHEST_ORDER)
          throw new Failure("domain", `The order of a derivative runs from 1 to ${HIGHEST_ORDER}`);
        return eachItem(context, x, (place) => derivative(context, f, expectType(place, "quantity"), order));
      },
    ),
  ),
  asWord(
    declare(
      "fit(xs, ys?)",
      "The least-squares line through two lists, or rows of x and y: its slope, intercept, spread, r and r2. Called, it predicts",
      ["fit([0, 1, 2] s, [1, 3, 5] m).slope", "2 m/s"],
      (context, first, second?: Value) => {
        const columns = second
          ? [first, second].map((column) => expectType(column, "list").items)
          : columnsOf(context, first);
        const [xs = [], ys = []] = columns.map((items) =>
          items.map((item) => expectType(finished(context, item), "quantity")),
        );
        return fitLine(context, { xs, ys });
      },
    ),
  ),
];

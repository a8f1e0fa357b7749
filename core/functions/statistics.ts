import { type Context, note, warn } from "../evaluate/context";
import { eachItem, expectType, list, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { asWord, declare } from "./declare";
import { identitiesOf } from "./identities";
import { fold, itemsOf } from "./items";
import { geometricMean, weightedMean } from "./means";
import { enclosing, extreme, median, percentile } from "./ranks";
import { meanOf } from "./samples";
import { measured, standardDeviation, variance } from "./spreads";
import { totalOf } from "./totals";

function mode(context: Context, items: readonly Value[]): Value {
  const tallies = new Map<number, { item: Value; count: number }>();
  let most = 0;
  identitiesOf(context, items).forEach((identity, index) => {
    const tally = tallies.get(identity) ?? { item: items[index] as Value, count: 0 };
    tallies.set(identity, tally);
    most = Math.max(most, ++tally.count);
  });
  if (most < 2) throw new Failure("domain", "No value occurs more than once, so there is no mode");
  const modes = [...tallies.values()].filter(({ count }) => count === most).map(({ item }) => item);
  if (modes.length === 1) return modes[0] as Value;
  note(context, `${modes.length} values occur ${most} times each, so all of them are modes.`);
  return list(modes);
}

/** A second argument after an empty list is what that list comes to, as in Frink. */
function total(context: Context, operator: "+" | "*", values: Value[]): Value {
  const [first, second] = values;
  if (values.length !== 2 || first?.type !== "list" || !second || second.type === "list")
    return totalOf(context, operator, itemsOf(values));
  if (first.items.length === 0) return second;
  warn(context, "The second value was applied to each item. It stands for the whole list only where that is empty.");
  return fold(context, operator, values);
}

export const STATISTICS = [
  declare(
    "sum(values...)",
    "The total; a value after an empty list stands for it",
    ["sum([1 m, 50 cm])", "1.5 m"],
    (context, ...values) => total(context, "+", values),
  ),
  declare(
    "product(values...)",
    "All multiplied together",
    ["product([2 m, 3 m, 4 m])", "24 m³"],
    (context, ...values) => total(context, "*", values),
  ),
  declare("min(values...)", "The least, or an interval's lower end", ["min(1 m, 1 ft)", "1 ft"], (context, ...values) =>
    extreme(context, values, -1),
  ),
  declare(
    "max(values...)",
    "The greatest, or an interval's upper end",
    ["max(1 m, 1 ft)", "1 m"],
    (context, ...values) => extreme(context, values, 1),
  ),
  declare("minmax(values...)", "The least and the greatest", ["minmax([3, 1, 2])", "[1, 3]"], (context, ...values) =>
    list([-1, 1].map((side) => extreme(context, values, side))),
  ),
  declare("mean|average|avg(values...)", "The arithmetic mean", ["mean([1, 2, 6] kg)", "3 kg"], (context, ...values) =>
    meanOf(context, itemsOf(values, 1)),
  ),
  declare("median(values...)", "The middle value", ["median([1, 2, 4, 9] s)", "3 s"], (context, ...values) =>
    enclosing(context, itemsOf(values, 1), (items) => median(context, items)),
  ),
  asWord(
    declare(
      "mode(values...)",
      "The most frequent value; a list of them in a tie",
      ["mode([1, 4, 4, 7])", "4"],
      (context, ...values) => mode(context, itemsOf(values, 1)),
    ),
  ),
  asWord(
    declare(
      "percentile(list, share)",
      "The value at a share of the way through the sorted list, interpolated linearly",
      ["percentile([1, 2, 3, 4, 5], 50%)", "3"],
      (context, values, shares) => {
        const items = itemsOf([expectType(values, "list")], 1);
        return eachItem(context, shares, (share) => percentile(context, items, expectType(share, "quantity")));
      },
    ),
  ),
  asWord(
    declare("geomean(values...)", "The geometric mean", ["geomean([2, 18] m)", "6 m"], (context, ...values) =>
      geometricMean(context, itemsOf(values, 1)),
    ),
  ),
  asWord(
    declare(
      "weightedMean|wmean|weighted_mean(values, weights?)",
      "The mean with weights; without them, uncertain values weigh 1/u²",
      ["weightedMean([10, 20] °C, [3, 1] kg)", "12.5 °C"],
      (context, values, weights?: Value) =>
        weightedMean(context, itemsOf([expectType(values, "list")], 1), weights && expectType(weights, "list").items),
    ),
  ),
  declare(
    "stdev(values...)",
    "The standard deviation of a sample (n − 1)",
    ["stdev([1, 3, 5] m)", "2 m"],
    (context, ...values) => standardDeviation(context, itemsOf(values, 2)),
  ),
  asWord(
    declare(
      "variance(values...)",
      "The variance of a sample (n − 1)",
      ["variance([1, 3, 5] m)", "4 m²"],
      (context, ...values) => variance(context, itemsOf(values, 2)),
    ),
  ),
  asWord(
    declare(
      "measured(readings...)",
      "The mean of repeated readings, with its standard uncertainty s/√n",
      ["measured([9.7, 9.9] m)", "(9.80 ± 0.10) m"],
      (context, ...values) => measured(context, itemsOf(values, 2)),
    ),
  ),
];

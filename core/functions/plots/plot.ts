/** Brings all that a plot draws onto one pair of axes. */
import { type Context, note, warn } from "../../evaluate/context";
import { type PlotValue, quantity, type Series } from "../../evaluate/value";
import { toText } from "../../format/text";
import { writeValue } from "../../format/values";
import { fromDouble, ONE } from "../../numbers/exact";
import { Failure } from "../../numbers/failure";
import { hull, interval } from "../../numbers/interval";
import type { Real } from "../../numbers/real";
import { centerOf, endsOf, type RealValued } from "../../numbers/tower";
import { writeSymbols } from "../../units/symbols";
import { pointsOf, remarkOnHidden, SharedAxis } from "./axes";
import { chooseRange } from "./choose-range";
import { chooseUnit } from "./choose-unit";
import { curveOf, unitAlong } from "./curves";
import type { Range, Request } from "./request";
import { sampleCurves } from "./samples";
import type { Formula, Line } from "./subjects";

/** Of a curve's 301 samples. */
const MOST_COMPLEX = 295;
/** Of the points' range, at either end. */
const MARGIN = 0.04;

function givenRange(x: SharedAxis, { low, high, unit }: Range): Range {
  const [from, to] = endsOf(x.placeReal(quantity(interval(low, high), unit)));
  if (x.isLogarithmic && (x.shown(from) === null || x.shown(to) === null))
    throw new Failure("domain", "On a logarithmic axis the interval must lie above zero, between 10⁻³⁰⁰ and 10³⁰⁰");
  return { low: from, high: to, unit: x.unit };
}

/** The margin does not cross zero. Points that all have one x span no range. */
function rangeAround(x: SharedAxis, xs: RealValued[]): Range | undefined {
  const places = xs.flatMap(endsOf).flatMap((end) => x.shown(end) ?? []);
  const [least, greatest] = [Math.min(...places), Math.max(...places)];
  const margin = MARGIN * greatest - MARGIN * least;
  const factor = (greatest / least) ** MARGIN;
  const ends = x.isLogarithmic
    ? [least / factor, greatest * factor]
    : [Math.max(least - margin, least < 0 ? -Infinity : 0), Math.min(greatest + margin, greatest > 0 ? Infinity : 0)];
  if (!(least < greatest) || !ends.every(Number.isFinite)) return undefined;
  const { low, high } = hull(
    x.context.work,
    ends.map((end) => fromDouble(Number(end.toPrecision(15)))),
  );
  return { low, high, unit: x.unit };
}

function surveyedRange(x: SharedAxis, subjects: (Formula | Line)[], variable: string): Range {
  const { context } = x;
  const curves = subjects.map((subject) => curveOf(context, subject));
  const line = subjects.find((subject) => subject.type === "line");
  x.first ??= quantity(ONE, line ? unitAlong(context, line) : chooseUnit(context, curves, variable));
  const range = chooseRange(context, curves, x.unit, x.isLogarithmic);
  const formatter = { work: context.work, lexicon: context.environment.lexicon, options: context.options };
  const [from, to] = [range.low, range.high].map((end) =>
    toText(formatter, writeValue(formatter, { ...quantity(end, x.unit), display: { digits: 15 } }).pieces),
  );
  const unit = x.unit.terms.length > 0 ? `was taken to be in ${writeSymbols(x.unit)}, and ` : "";
  note(context, `No interval was given, so ${variable} ${unit}runs from ${from} to ${to}.`);
  return range;
}

function draw(context: Context, { subjects, range: given, logarithmic }: Request): PlotValue {
  const [x, y] = [
    new SharedAxis(context, logarithmic.includes("x")),
    new SharedAxis(context, logarithmic.includes("y")),
  ];
  const data = subjects.filter((subject) => subject.type === "data");
  const drawn = subjects.filter((subject) => subject.type !== "data");
  const [parameter] = drawn.flatMap((subject) =>
    subject.type === "formula" && subject.f.type === "closure" ? subject.f.parameters : [],
  );
  if (subjects[0]?.type === "data") [x.first, y.first] = [subjects[0].xs[0], subjects[0].ys[0]];
  const limits = given && givenRange(x, given);
  const curves = drawn.map((subject) => {
    const curve = curveOf(context, subject);
    let complexValues = 0;
    return (at: Real): Real | undefined => {
      const magnitude = y.place(curve(quantity(at, x.unit)));
      if (magnitude.type === "uncertain")
        note(context, "A curve is that of the nominal values, without their uncertainty.");
      if (magnitude.type === "complex" && ++complexValues === MOST_COMPLEX)
        warn(context, "Nearly all of the values are complex, and were left out. Plot their abs, re, im or arg.");
      return magnitude.type === "complex" ? undefined : centerOf(magnitude);
    };
  });
  const range =
    drawn.length > 0 &&
    (limits ??
      rangeAround(
        x,
        data.flatMap(({ xs }) => xs.map((value) => x.placeReal(value))),
      ) ??
      surveyedRange(x, drawn, parameter?.name ?? "x"));
  const { xs, columns } = range ? sampleCurves(context, curves, range, x.isLogarithmic) : { xs: [], columns: [] };
  const series = subjects.map((subject): Series => {
    const peers = subjects.filter(({ type }) => type === subject.type);
    const noun = { data: "data", formula: "curve", line: "line" }[subject.type];
    const name = subject.name ?? (peers.length > 1 ? `${noun} ${peers.indexOf(subject) + 1}` : noun);
    return subject.type === "data"
      ? { name, style: "points", ...pointsOf(x, y, subject, limits) }
      : { name, style: "line", xs, ys: columns[drawn.indexOf(subject)] ?? [] };
  });
  if (series.every((one) => one.xs.length === 0)) throw new Failure("domain", "No point lies in this interval");
  for (const one of series) remarkOnHidden(x, y, one);
  const { kinds } = context.registry;
  const xNames = new Set(data.map(({ xName }) => xName));
  const xName = (xNames.size === 1 && data[0]?.xName) || parameter?.name || (data[0] && kinds.nameOf(x.unit));
  // The answer of one function along an interval is released, and names the kind.
  const sole = data.length === 1 ? data[0] : subjects.length === 1 && !given ? subjects[0] : undefined;
  return {
    type: "plot",
    x: { name: xName ?? "x", unit: x.unit, isLogarithmic: x.isLogarithmic },
    y: { name: sole?.name ?? kinds.nameOf(y.unit) ?? "value", unit: y.unit, isLogarithmic: y.isLogarithmic },
    series,
  };
}

export function plot(context: Context, request: Request): PlotValue {
  return context.work.quietly(() => draw(context, request));
}

/**
 * A function's equations as terms, with a unit for each unknown. The evaluator has the last word: a unit stands only if
 * it can calculate with it, and the terms only if they give what it gives.
 */

import { type Context, type Environment, remark } from "../evaluate/context";
import { evaluate } from "../evaluate/machine";
import { operate } from "../evaluate/operators";
import { isRatio } from "../evaluate/products";
import { finished, namedUnit } from "../evaluate/result-unit";
import { comparable } from "../evaluate/sums";
import { inBaseUnits } from "../evaluate/systems";
import { differenceUnit } from "../evaluate/temperature";
import { type Closure, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { ballOf } from "../numbers/approximate";
import { magnitudeOf } from "../numbers/ball";
import { fromDouble, ONE } from "../numbers/exact";
import { attempt, Failure } from "../numbers/failure";
import { isExactlyZero } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { partsOf, roughDouble, type Scalar, subtract } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Remark } from "../syntax/choices";
import type { Node } from "../syntax/tree";
import { CURRENCY_MARK } from "../units/dimension";
import { factorOf, type Product, raiseProduct, sameUnits, single, UNITLESS } from "../units/product";
import { scaleOf } from "../units/scales";
import { boundsIn, type Reach } from "./reach";
import { isOutOfWork, sampled } from "./samples";
import type { Bounds } from "./search";
import type { Equation } from "./systems";
import { TermReader } from "./term-reader";
import { NOUGHT, nominal, valueAt } from "./terms";
import { inferUnits } from "./unit-inference";

/** Without a right side, the left one is compared with zero. */
export type Sides = readonly [left: Node, right?: Node];

export interface Model {
  readonly reader: TermReader;
  readonly equations: Equation[];
  readonly bounds: Bounds;
  /** The unknowns, in base units, at a place where the equations have a value. */
  readonly place: Scalar[] | undefined;
  /** Why they had none at the places that were tried. */
  readonly failure?: Failure;
}

const TRIED_VALUES = [1.37, 0.37, 313.7, -0.63, 0.00137, 1_370_000];
const USUAL_UNITS = ["s", "m", "kg", "K", "%/year"];
const MOST_CHOICES = 20;

/** A built-in function becomes a function of x. */
export function closureOf(context: Context, f: Value): Closure {
  if (f.type !== "builtin") return expectType(f, "closure");
  const name = (text: string): Node => ({ type: "name", name: text, isUnit: false, span: [0, 0] });
  const environment: Environment = { ...context.siteEnvironment, line: { names: [] }, parameters: new Map([["#", f]]) };
  const body: Node = { type: "call", callee: name("#"), operands: [name("x")], isSquare: false, span: [0, 0] };
  return { type: "closure", name: f.name, parameters: [{ name: "x" }], body, environment, text: f.name };
}

/** Left less right by the evaluator, in base units. */
export function gapOf(context: Context, reader: TermReader, sides: Sides, values: Quantity[]): Scalar {
  const environment = reader.top.environmentAt(values);
  const [left, right] = sides.map((side) => side && finished(context, evaluate(context, side, environment))) as [
    Value,
    Value?,
  ];
  const inBase = (magnitude: Scalar, unit: Product): Scalar =>
    scaleOf(unit)?.type === "logarithmic" ? magnitude : reader.inBase(quantity(magnitude, differenceUnit(unit)));
  if (left.type !== "quantity" || right?.type !== "quantity") {
    const isDated = left.type === "date" && right;
    if (right && !isDated) expectType(left.type === "quantity" ? right : left, "quantity");
    const { magnitude, unit } = expectType(isDated ? operate(context, "-", left, right) : left, "quantity");
    return inBase(magnitude, unit);
  }
  const isPlainZero = left.unit.terms.length === 0 && isExactlyZero(left.magnitude);
  return inBase(subtract(context.work, ...comparable(context, left, right)), isPlainZero ? right.unit : left.unit);
}

/** `undefined` where a side holds something else than quantities. */
function equationsOf(reader: TermReader, all: Sides[]): Equation[] | undefined {
  const read = (): Equation[] =>
    all.map(([left, right]) => ({ left: reader.read(left), right: right ? reader.read(right) : NOUGHT }));
  try {
    const equations = read();
    const isOfRatios = equations.some(({ left, right }) =>
      [left, right].some((side) => side.type === "known" && side.unit && isRatio(quantity(ONE, side.unit))),
    );
    reader.takesShares = !(isOfRatios && reader.met.length > 1 && reader.met.every(isRatio));
    return reader.takesShares ? equations : read();
  } catch (error) {
    if (error instanceof Failure && error.code === "domain") return undefined;
    throw error;
  }
}

function linearUnit(context: Context, { dimension }: Product): Product {
  const named = namedUnit(context, dimension.key);
  return named ? single(named) : inBaseUnits(context, dimension);
}

/** The likeliest come first. */
function unitChoices(
  context: Context,
  reader: TermReader,
  equations: Equation[],
  count: number,
  reach?: Reach,
): Product[][] {
  const { registry, environment } = context;
  const all = (unit: Product): Product[] => Array.from({ length: count }, () => unit);
  if (reach && reach.unit.terms.length > 0) return [all(reach.unit)];
  const isInDegrees = /°(?!\p{L})|\bdeg(rees?)?\b/u.test(environment.input);
  const angle = single(registry.unit(isInDegrees && !reach ? "°" : "rad"));
  const found = reader.takesShares
    ? inferUnits(reader.aside(), equations, count, angle)
    : all(reader.met[0]?.unit ?? UNITLESS);
  const inferred = found.map((unit) => unit ?? UNITLESS);
  const absolute = inferred.map((unit) => (scaleOf(unit) ? linearUnit(context, unit) : unit));
  const met = reader.met.map(({ unit }) => unit);
  const isFinancial = met.some(({ dimension }) => dimension.key.includes(CURRENCY_MARK));
  const others = [
    UNITLESS,
    ...(isFinancial ? [single(registry.unit("yr"))] : []),
    ...met,
    ...met.flatMap(({ terms }) => terms.map(({ unit }) => single(unit))),
    ...USUAL_UNITS.map((text) => registry.amount(text).unit),
    ...met.filter((unit) => !scaleOf(unit)).map((unit) => raiseProduct(unit, -1)),
  ];
  const choices = [
    ...(reach ? [all(UNITLESS)] : []),
    inferred,
    inferred.map(differenceUnit),
    absolute,
    ...others.map((unit) => (found.includes(undefined) ? found.map((own) => own ?? unit) : all(unit))),
  ];
  const isSame = (a: Product[], b: Product[]): boolean => a.every((unit, at) => sameUnits(unit, b[at] as Product));
  return choices
    .slice(0, 10 * MOST_CHOICES)
    .filter((choice, at) => choices.findIndex((other) => isSame(choice, other)) === at)
    .slice(0, MOST_CHOICES);
}

/** Some are of an everyday size in the unit, and some lie near an end, since far out a function may overflow. */
function placesToTry({ work }: Context, units: Product[], { low, high }: Bounds): Scalar[][] {
  const [from, to] = [low ? toDouble(work, low) : -Infinity, high ? toDouble(work, high) : Infinity];
  const sizes = units.map((unit) => roughDouble(work, factorOf(work, unit)));
  const [size = 1] = sizes;
  const isThermal = units.some(({ dimension }) => dimension.key === "temperature");
  const values = [
    ...[0.37, 0.81].map((share) => from * (1 - share) + to * share),
    ...(isThermal ? [313.7] : []),
    ...TRIED_VALUES.flatMap((value) => [
      value * size,
      from + value * (Math.abs(from) || size),
      to - value * (Math.abs(to) || size),
    ]),
    from + 0.37 * size,
    from,
  ];
  const inside = values.filter((value) => Number.isFinite(value) && value >= from && value <= to);
  return inside.map((value) =>
    sizes.map((own, at) => fromDouble(Number((value * (isThermal ? 1 : own / size) * (1 + at / 100)).toPrecision(15)))),
  );
}

export function modelOf(context: Context, closure: Closure, all: Sides[], reach?: Reach): Model {
  const { work } = context;
  const reader = new TermReader(context, closure);
  const read = equationsOf(reader, all);
  const opaque = all.map((sides) => ({
    left: reader.opaque((own, values) => gapOf(own, reader, sides, values)),
    right: NOUGHT,
  }));
  const agreesAt = (place: Scalar[]): boolean =>
    all
      .map((sides) => nominal(gapOf(reader.aside(), reader, sides, reader.quantitiesAt(place))))
      .every((gap, at) => {
        const equation = read?.[at];
        const [left, right] =
          (equation &&
            attempt(() => [equation.left, equation.right].map((side) => valueAt(work, side, place, nominal)))) ??
          [];
        if (!left || !right) return false;
        const [miss = 0, ...sizes] = [subtract(work, subtract(work, left, right), gap), left, right].map((value) =>
          Math.max(...partsOf(value).map((part) => magnitudeOf(ballOf(work, centerOf(part), 60).middle))),
        );
        return miss <= Math.max(...sizes) - 10;
      });
  // Below the zero of a scale, a size or a sign is not that of the kelvins.
  const agreesInCold = (units: Product[], { low }: Bounds): boolean =>
    !low || !units.some(scaleOf) || attempt(() => agreesAt(units.map(() => low))) !== false;
  let refusal: Failure | undefined;
  let second: { units: Product[]; model: Model } | undefined;
  for (const units of unitChoices(context, reader, read ?? [], closure.parameters.length, reach)) {
    const isVariant = units.every((unit, at) => unit.dimension.key === second?.units[at]?.dimension.key);
    if (second?.model.place && !isVariant) continue;
    reader.units = units;
    const bounds = reach ? boundsIn(work, reach, units[0] as Product) : {};
    let failure: Failure | undefined;
    for (const place of placesToTry(context, units, bounds)) {
      try {
        if (work.quietly(() => agreesAt(place) && agreesInCold(units, bounds)))
          return { reader, equations: read as Equation[], bounds, place };
        if (!second?.model.place) second = { units, model: { reader, equations: opaque, bounds, place } };
        failure = undefined;
        break;
      } catch (error) {
        if (!(error instanceof Failure) || isOutOfWork(error)) throw error;
        failure = error;
        if (error.code !== "domain" && error.code !== "limit") break;
      }
    }
    if (failure && failure.code !== "domain" && failure.code !== "limit") refusal ??= failure;
    else if (!refusal)
      second ??= { units, model: { reader, equations: read ?? opaque, bounds, place: undefined, failure } };
  }
  if (!second) throw refusal;
  reader.units = second.units;
  return second.model;
}

/** An interval of plain numbers that ends as degrees do gets the remark that the function makes there. */
export function remarkOnDegrees(context: Context, reader: TermReader, { high }: Bounds, sides: Sides[]): void {
  if (!high || reader.units.some(({ dimension }) => !/^(angle)?$/.test(dimension.key)) || high.pi) return;
  const own = reader.aside();
  for (const pair of sides)
    sampled(context.work, () =>
      gapOf(
        own,
        reader,
        pair,
        reader.units.map(() => quantity(high)),
      ),
    );
  for (const said of own.notes)
    if (isOnRadians(said))
      remark(context, {
        ...said,
        repairs: undefined,
        weight: toDouble(context.work, high) % 90 === 0 ? said.weight : undefined,
      });
}

export function isOnRadians({ message }: Remark): boolean {
  return message.startsWith("The angle was taken in radians");
}

/** `solve`, from a function whose body holds the equations to the checked answer and what is to be said of it. */

import { type Context, note, record, untraced } from "../evaluate/context";
import { describeUnit } from "../evaluate/describe";
import { recordOf } from "../evaluate/records";
import { thermalOfProduct } from "../evaluate/temperature";
import { list, type Quantity, quantity, type Value } from "../evaluate/value";
import { integer } from "../numbers/exact";
import { attempt, Failure } from "../numbers/failure";
import { addReals, compareReals, divideReals, greaterReal, isReal, lesserReal, subtractReals } from "../numbers/real";
import { roughDouble } from "../numbers/scalar";
import { familiarityOf, UNKNOWN } from "../registry/familiarity";
import type { Node } from "../syntax/tree";
import { powerOfBase } from "../units/dimension";
import { appendProduct, factorOf, single, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { type Checked, checked, isComplex } from "./checked-roots";
import { closureOf, type Model, modelOf, remarkOnDegrees, type Sides } from "./model";
import { type Reach, reachOf, warnOfMovedInterval } from "./reach";
import type { Bounds } from "./search";
import { refusal, remarkOn } from "./solution-remarks";
import { type SolvingSystem, solveSystem } from "./systems";
import { known, nominal, staysReal } from "./terms";

const MOST_UNKNOWNS = 30;
const MOST_ROOTS = 12;
const MOST_ROOTS_IN_INTERVAL = 60;
const CONDITIONS = new Set(["<", "<=", ">", ">=", "!="]);

function partsOfBody(body: Node): { sides: Sides[]; conditions: Node[]; isEquation: boolean } {
  const items = body.type === "list" ? body.items : [body];
  const isCondition = (node: Node): boolean =>
    node.type === "logic" || (node.type === "binary" && CONDITIONS.has(node.operator));
  const sides = items
    .filter((node) => !isCondition(node))
    .map((node): Sides => (node.type === "binary" && node.operator === "==" ? [node.left, node.right] : [node]));
  if (sides.length === 0) throw new Failure("domain", "Only an equation can be solved, and not an inequality alone");
  return {
    sides,
    conditions: items.filter(isCondition),
    isEquation: body.type === "list" || sides.some(([, right]) => right),
  };
}

function modelFor(context: Context, f: Value, sides: Sides[], reach: Reach | undefined, isEquation: boolean): Model {
  const closure = closureOf(context, f);
  try {
    return modelOf(context, closure, sides, reach);
  } catch (error) {
    const isOfUnits = isEquation && error instanceof Failure && error.code === "dimension-mismatch";
    const names = closure.parameters.map(({ name }) => name).join(" and ");
    const tried = reach?.unit.terms.length
      ? `with ${names} in ${writeSymbols(reach.unit)}`
      : `whatever the unit of ${names}`;
    if (isOfUnits) error.message = `The dimensions cannot agree, ${tried}. ${error.message}`;
    throw error;
  }
}

/** Computed kelvins are what the equation's other temperatures make them, and a rate beside a radius may be a turning. */
function withNature({ registry }: Context, { reader }: Model, value: Quantity, name: string): Quantity {
  if (value.unit.dimension.key === "time^-1" && !value.unit.terms.some(({ unit }) => unit.traits.cyclic)) {
    if (/^(ω|omega)/.test(name))
      return quantity(value.magnitude, appendProduct(single(registry.unit("rad")), value.unit));
    if (reader.met.some(({ unit }) => powerOfBase(unit.dimension, "length") !== 0))
      return { ...value, rotation: "either" };
  }
  const thermal = reader.met.reduce<Quantity["thermal"]>(
    (so, other) => thermalOfProduct({ ...value, unit: UNITLESS, thermal: so }, other, value),
    undefined,
  );
  return thermal ? { ...value, thermal } : value;
}

/** A condition such as `x > 2` tells a search, and an angle, where to look. It is still checked for each root. */
function narrowed({ work }: Context, { reader, bounds }: Model, conditions: Node[]): Bounds {
  let { low, high } = bounds;
  for (const node of conditions) {
    if (node.type !== "binary" || node.operator === "!=") continue;
    const [left, right] = [reader.read(node.left), reader.read(node.right)];
    const other = left.type === "unknown" ? right : right.type === "unknown" ? left : undefined;
    const end = other?.type === "known" ? nominal(other.value) : undefined;
    if (!end || !isReal(end)) continue;
    if (node.operator.startsWith(">") === (other === right)) low = low ? greaterReal(work, low, end) : end;
    else high = high ? lesserReal(work, high, end) : end;
  }
  if (low && high && compareReals(work, low, high) > 0)
    throw new Failure("domain", "No value lies within these limits");
  return { low, high };
}

function solved(context: Context, f: Value, interval: Value | undefined): { kept: Checked[]; names: string[] } {
  const { work } = context;
  const { body, parameters } = closureOf(context, f);
  const names = parameters.map(({ name }) => name);
  if (names.length === 0 || names.length > MOST_UNKNOWNS)
    throw new Failure("limit", `An equation is limited to between 1 and ${MOST_UNKNOWNS} unknowns`);
  const { sides, conditions, isEquation } = partsOfBody(body);
  const reach = interval && reachOf(context, interval);
  const model = modelFor(context, f, sides, reach, isEquation);
  const { reader } = model;
  const bounds = names.length === 1 ? narrowed(context, model, conditions) : model.bounds;
  remarkOnDegrees(context, reader, bounds, sides);
  warnOfMovedInterval(context);
  // A function with an interval stands for its first root there.
  const wantsFirst = !isEquation && !!reach;
  const most = wantsFirst ? 2 : bounds.low && bounds.high ? MOST_ROOTS_IN_INTERVAL : MOST_ROOTS;
  const solving: SolvingSystem = {
    work,
    bounds,
    most,
    names,
    sizes: reader.units.map((unit) => roughDouble(work, factorOf(work, unit))),
  };
  const solutions = work.quietly(() => solveSystem(solving, model.equations, [...names.keys()]));
  if (solving.flat === "everywhere" && wantsFirst && bounds.low) {
    const next =
      bounds.high &&
      addReals(work, bounds.low, divideReals(work, subtractReals(work, bounds.high, bounds.low), integer(200)));
    for (const start of next ? [bounds.low, next] : [bounds.low]) solutions.push(new Map([[0, known(start)]]));
  }
  const all = checked(context, model, solutions, sides, conditions);
  const isOfComplex = reader.met.some(({ magnitude }) => magnitude.type === "complex");
  const isRealThroughout = ({ numbers }: Checked): boolean =>
    model.equations.every(({ left, right }) =>
      [left, right].every(
        (side) => work.quietly(() => attempt(() => staysReal(work, side, numbers.map(nominal)))) !== false,
      ),
    );
  const real = all.filter((each) => !isComplex(each) && (isOfComplex || wantsFirst || isRealThroughout(each)));
  const kept = isOfComplex || (real.length === 0 && solving.isQuadratic && all.every(isComplex)) ? all : real;
  if (kept.length === 0 || (solving.flat && !wantsFirst))
    throw wantsFirst && !model.failure
      ? new Failure("domain", "Found no root in this interval")
      : refusal(solving, model, !!reach || conditions.length > 0);
  if (!wantsFirst) remarkOn(context, { ...solving, isQuadratic: solving.isQuadratic && !isOfComplex }, all, kept);
  else if (kept.length > 1 || solving.flat)
    note(context, "There is more than one root in this interval; this is the first that was found.");
  for (const [index, unit] of reader.units.entries()) {
    const isOdd = familiarityOf(context.registry, unit) === UNKNOWN;
    const isLent = reach?.unit.terms.length === 0 && unit.dimension.key !== "";
    if (isOdd || isLent || (!/^(angle)?$/.test(unit.dimension.key) && !wantsFirst && kept.length + names.length > 2))
      note(context, `The unknown ${names[index]} is ${describeUnit(context, unit)}.`);
  }
  const given = kept.slice(0, wantsFirst ? 1 : undefined);
  return {
    kept: given.map((each) => ({
      ...each,
      values: each.values.map((value, at) => withNature(context, model, value, names[at] ?? "")),
    })),
    names,
  };
}

export function solve(context: Context, f: Value, interval?: Value): Value {
  const { kept, names } = untraced(context, () => solved(context, f, interval));
  for (const { solution, values } of kept) {
    for (const [index, { formula }] of solution) {
      const name = names[index] ?? "";
      const title = formula ? `Rearrange for ${name}` : `Find ${name}, and check it in the equation`;
      record(context, {
        type: "formula",
        title,
        name,
        text: formula && formula.text !== "0" ? `${name} = ${formula.text}` : name,
        result: values[index] as Value,
      });
    }
  }
  const answers = kept.map(({ values }) =>
    names.length === 1 ? (values[0] as Value) : recordOf(names.map((name, at) => [name, values[at] as Value])),
  );
  return answers.length === 1 ? (answers[0] as Value) : list(answers);
}

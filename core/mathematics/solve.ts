/** `solve`, from a function whose body holds the equations to the checked answer and what is to be said of it. */
import { type Context, note, record, remark, untraced, warn } from "../evaluate/context";
import { describeUnit } from "../evaluate/describe";
import { evaluate } from "../evaluate/machine";
import { recordOf } from "../evaluate/records";
import { thermalOfProduct } from "../evaluate/temperature";
import { expectType, list, type Quantity, type Value } from "../evaluate/value";
import { Failure } from "../numbers/failure";
import { compareReals, type Real } from "../numbers/real";
import { collapsed, partsOf, roughDouble, type Scalar } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { familiarityOf, UNKNOWN } from "../registry/familiarity";
import type { Node } from "../syntax/tree";
import { factorOf, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { closureOf, gapOf, type Model, modelOf, type Sides } from "./model";
import { type Reach, reachOf } from "./reach";
import { sampled } from "./samples";
import { isWithin } from "./search";
import { type Solution, type SolvingSystem, solveSystem } from "./systems";
import { isZero, known, nominal } from "./terms";

interface Checked {
  solution: Solution;
  /** In base units, by the unknowns' indexes. */
  numbers: Scalar[];
  values: Quantity[];
}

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

function inOrder(work: Work, a: Checked, b: Checked): number {
  const centersOf = ({ numbers }: Checked): Real[] => numbers.flatMap(partsOf).map(centerOf);
  const others = centersOf(b);
  return centersOf(a).reduce((sign, center, at) => sign || compareReals(work, center, others[at] as Real), 0);
}

function isComplex({ numbers }: Checked): boolean {
  return numbers.some(({ type }) => type === "complex");
}

/** Those at which the evaluator finds that every equation holds, and every condition. What it assumed there is noted. */
function checked(context: Context, model: Model, solutions: Solution[], sides: Sides[], conditions: Node[]): Checked[] {
  const { work } = context;
  const { reader, bounds } = model;
  const passed = solutions.flatMap((solution) => {
    const own = reader.aside();
    const result = sampled(work, () => {
      const numbers = reader.units.map((_, index) => collapsed(work, solution.get(index)?.value as Scalar));
      const isInside = (number: Scalar): boolean =>
        number.type === "complex" ? !bounds.low && !bounds.high : isWithin(work, bounds, centerOf(number));
      if (!numbers.every(isInside)) return undefined;
      const centers = reader.quantitiesAt(numbers.map(nominal));
      const holds =
        sides.every((pair) => isZero(work, gapOf(own, reader, pair, centers))) &&
        conditions.every((node) => expectType(evaluate(own, node, reader.top.environmentAt(centers)), "boolean").truth);
      return holds ? { solution, numbers, values: reader.quantitiesAt(numbers) } : undefined;
    });
    work.spend(0);
    if (result) for (const assumed of own.notes) remark(context, assumed);
    return result ?? [];
  });
  return work.quietly(() =>
    passed
      .sort((a, b) => inOrder(work, a, b))
      .filter((each, at) => at === 0 || inOrder(work, passed[at - 1] as Checked, each) !== 0),
  );
}

function refusal(
  { names, flat, isUndetermined, wasSearched, isCut }: SolvingSystem,
  model: Model,
  isLimited: boolean,
): Failure {
  const subject = names.join(" and ");
  const where = isLimited ? " within these limits" : "";
  if (model.failure && model.failure.code === "domain") return model.failure;
  if (flat === "everywhere")
    return new Failure("domain", `Every value of ${subject} is a solution, wherever both sides have a value`);
  if (flat)
    return new Failure("domain", `There are endless solutions: every value of ${subject} over a whole stretch is one`);
  if (isUndetermined)
    return new Failure(
      "domain",
      `These equations do not settle ${subject}: that takes as many independent equations as unknowns`,
    );
  if (!wasSearched) return new Failure("domain", `There is no solution: no real value of ${subject} fits${where}`);
  const advice = isLimited && !isCut ? "" : " A search can miss one; an interval such as “in 0..10” narrows it";
  return new Failure("domain", `Found no solution for ${subject}${where}${advice && "."}${advice}`);
}

function remarkOn(context: Context, solving: SolvingSystem, all: Checked[], kept: Checked[]): void {
  if (solving.isUndetermined) warn(context, "There are endless other solutions too, which cannot be listed.");
  if (kept.some(isComplex) && solving.isQuadratic)
    note(context, "There is no real solution, so the complex ones are given.");
  else if (solving.hasComplex || (all.length > kept.length && solving.isQuadratic))
    note(context, "Only the real solutions are given.");
  if (solving.isCut)
    note(context, "There are more solutions than these. An interval such as “in 0..10” chooses others.");
  else if (solving.repeats)
    note(
      context,
      "More solutions follow with each period of the angle. An interval such as “in 0..10” chooses others.",
    );
  else if (solving.wasSearched)
    note(context, "This was found by a search and checked, but there may be more solutions.");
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

/** Computed kelvins are what the equation's other temperatures make them. */
function withNature({ reader }: Model, value: Quantity): Quantity {
  const thermal = reader.met.reduce<Quantity["thermal"]>(
    (so, other) => thermalOfProduct({ ...value, unit: UNITLESS, thermal: so }, other, value),
    undefined,
  );
  return thermal ? { ...value, thermal } : value;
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
  const { bounds, reader } = model;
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
  const start =
    solving.flat === "everywhere" || (solving.flat && solutions.length === 0)
      ? solving.flat === "everywhere"
        ? bounds.low
        : solving.flat
      : undefined;
  if (wantsFirst && start) solutions.push(new Map([[0, known(start)]]));
  const all = checked(context, model, solutions, sides, conditions);
  const real = all.filter((each) => !isComplex(each));
  const isOfComplex = reader.met.some(({ magnitude }) => magnitude.type === "complex");
  const kept = isOfComplex || (real.length === 0 && solving.isQuadratic) ? all : real;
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
    kept: given.map((each) => ({ ...each, values: each.values.map((value) => withNature(model, value)) })),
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

/** Finds the unit of each unknown from the sums, equations and functions that it stands in. */
import type { Context } from "../evaluate/context";
import { settle } from "../evaluate/result-unit";
import { inBaseUnits, toSystem } from "../evaluate/systems";
import { quantity } from "../evaluate/value";
import { invertExact, ONE } from "../numbers/exact";
import { LIMITS } from "../numbers/limits";
import { isExactlyZero, isRational } from "../numbers/real";
import { familiarityOf, KIND } from "../registry/familiarity";
import { powerOfBase, withoutAngle } from "../units/dimension";
import { addExponents, fromFraction, multiplyExponents, toFraction } from "../units/exponent";
import { mergeProducts } from "../units/merge";
import { appendProduct, type Product, productOf, raiseProduct, soleUnit, UNITLESS } from "../units/product";
import type { Equation } from "./systems";
import { isCircular } from "./term-functions";
import { NOUGHT, type Term } from "./terms";

/** A unit, times a power of each unknown's. `undefined` fits any, as a plain zero does. */
interface Shape {
  unit: Product;
  powers: readonly number[];
}

const PLAIN: Shape = { unit: UNITLESS, powers: [] };

function times(a: Shape, b: Shape, exponent: number): Shape {
  const length = Math.max(a.powers.length, b.powers.length);
  const powers = Array.from({ length }, (_, at) =>
    addExponents(a.powers[at] ?? 0, multiplyExponents(b.powers[at] ?? 0, exponent)),
  );
  return { unit: exponent === 0 ? a.unit : appendProduct(a.unit, b.unit, exponent), powers };
}

function exponentOf(term: Term): number | undefined {
  const value = term.type === "known" ? (term.value.type === "figures" ? term.value.value : term.value) : undefined;
  const isSmall = (whole: bigint): boolean => Math.abs(Number(whole)) <= LIMITS.unitExponent / 10;
  return value && isRational(value) && isSmall(value.numerator) && isSmall(value.denominator)
    ? fromFraction(value)
    : undefined;
}

class Inference {
  /** Each of these has to come to no unit. Those of angles have the last say. */
  readonly firm: Shape[] = [];
  readonly ofAngles: Shape[] = [];
  /** The unknowns that stand for an angle, if nothing else settles them. */
  readonly angles = new Set<number>();

  constructor(
    readonly context: Context,
    readonly angle: Product,
  ) {}

  alike(a: Shape | undefined, b: Shape | undefined): Shape | undefined {
    if (a && b) this.firm.push(times(a, b, -1));
    return a && b ? (a.powers.some(Boolean) ? b : a) : (a ?? b);
  }

  shapeOf(term: Term): Shape | undefined {
    this.context.work.spend(3);
    if (term.type === "opaque") return undefined;
    if (term.type === "unknown")
      return { unit: UNITLESS, powers: Array.from({ length: term.index + 1 }, (_, at) => Number(at === term.index)) };
    if (term.type === "known") {
      const { unit = UNITLESS, value } = term;
      const isAny = term === NOUGHT || (unit.terms.length === 0 && (isExactlyZero(value) || !term.formula));
      return isAny ? undefined : { unit: unit.dimension.key === "" ? UNITLESS : unit, powers: [] };
    }
    if (term.type === "call") {
      const shape = this.shapeOf(term.operand);
      if (term.name === "abs") return shape;
      if (term.name === "cbrt") return shape && times(PLAIN, shape, 1 / 3);
      if (shape) (isCircular(term.name) ? this.ofAngles : this.firm).push(shape);
      const [sole, further] = shape?.powers.filter(Boolean) ?? [];
      const hasPi = term.operand.formula?.text.match(/pi|π/);
      if (isCircular(term.name) && shape?.unit.terms.length === 0 && sole === 1 && !further && !hasPi)
        this.angles.add(shape.powers.indexOf(1));
      return /^a(sin|cos|tan)$/.test(term.name) ? { unit: this.angle, powers: [] } : PLAIN;
    }
    const [left, right] = [this.shapeOf(term.left), this.shapeOf(term.right)];
    if (term.operator === "+" || term.operator === "-") return this.alike(left, right);
    if (term.operator !== "^") return left && right && times(left, right, term.operator === "*" ? 1 : -1);
    const exponent = exponentOf(term.right);
    if (exponent !== undefined) return left && times(PLAIN, left, exponent);
    this.alike(left, PLAIN);
    return this.alike(right, PLAIN);
  }
}

/** As the evaluator would name a product, or else in the usual unit of its kind. */
function tidied(context: Context, given: Product): Product {
  if (soleUnit(given) || given.terms.length === 0) return powerOfBase(given.dimension, "angle") < 0 ? UNITLESS : given;
  const merged = given.terms.reduce((all, term) => mergeProducts(all, productOf([term])), UNITLESS);
  const { unit } = settle(context, quantity(ONE, merged, "product"));
  if (unit.dimension.key === "") return UNITLESS;
  const system = unit.terms.some((term) => term.unit.traits.family === "customary") ? "us" : "si";
  const isOdd = familiarityOf(context.registry, unit) !== KIND;
  if (isOdd && powerOfBase(unit.dimension, "angle") !== 0)
    return inBaseUnits(context, withoutAngle(unit.dimension), system);
  const isRoundabout = unit.terms.length > unit.dimension.powers.length && !context.registry.kinds.stated(unit);
  return isRoundabout ? toSystem(context, quantity(ONE, unit), system).unit : unit;
}

/** `undefined` for an unknown that nothing ties down. Where the demands disagree the first stands. */
export function inferUnits(
  context: Context,
  equations: Equation[],
  count: number,
  angle: Product,
): (Product | undefined)[] {
  const inference = new Inference(context, angle);
  for (const { left, right } of equations) inference.alike(inference.shapeOf(left), inference.shapeOf(right));
  const { firm, ofAngles, angles } = inference;
  const plainness = ({ unit, powers }: Shape): number =>
    unit.terms.length + powers.filter((power) => power && Math.abs(power) !== 1).length;
  const solved = new Map<number, Shape>();
  const units: (Product | undefined)[] = [];
  for (const demand of [...firm.sort((a, b) => plainness(a) - plainness(b)), ...ofAngles]) {
    context.work.spend(5 * count);
    const rest = [...solved].reduce((shape, [at, other]) => times(shape, other, -(shape.powers[at] ?? 0)), demand);
    const index = rest.powers.findIndex(Boolean);
    if (index < 0) continue;
    const unitPower = times(PLAIN, rest, fromFraction(invertExact(toFraction(rest.powers[index] as number))));
    for (const [at, other] of solved) solved.set(at, times(other, unitPower, -(other.powers[index] ?? 0)));
    solved.set(index, unitPower);
    if (angles.has(index) && ofAngles.includes(demand)) units[index] = angle;
  }
  return Array.from({ length: count }, (_, index) => {
    const unit = solved.get(index)?.unit;
    return units[index] ?? (unit && tidied(context, raiseProduct(unit, -1)));
  });
}

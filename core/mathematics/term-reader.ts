/** Reads a function's body as a term. The user's own functions are seen into, and the evaluator does all that is known. */

import type { Context, Environment } from "../evaluate/context";
import { convert } from "../evaluate/convert";
import { asProduct, evaluate } from "../evaluate/machine";
import { calleeValue } from "../evaluate/names";
import { finished } from "../evaluate/result-unit";
import { comparable } from "../evaluate/sums";
import { differenceUnit } from "../evaluate/temperature";
import { type Closure, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { writeNode } from "../format/reading";
import { ONE } from "../numbers/exact";
import { isExactlyZero } from "../numbers/real";
import type { Scalar } from "../numbers/scalar";
import { type BinaryNode, childrenOf, type Node } from "../syntax/tree";
import { type Product, productOf, soleUnit } from "../units/product";
import { fromBase, scaleOf, toBase } from "../units/scales";
import type { Unit } from "../units/unit";
import { withSameSources } from "./samples";
import {
  type Pieces,
  piecesOfCall,
  piecesOfCondition,
  piecesOfOperation,
  type Reading,
  termOfCall,
} from "./term-calls";
import type { Formula } from "./term-text";
import {
  applied,
  join,
  type Known,
  known,
  negated,
  type Opaque,
  type Operator,
  ROOT,
  type Term,
  UNITY,
  unknown,
} from "./terms";

/** The parameters of one call. */
interface Frame {
  /** Those that depend on an unknown. */
  readonly terms: ReadonlyMap<string, Term>;
  /** With stand-ins for those. */
  readonly environment: Environment;
  readonly environmentAt: (values: Quantity[]) => Environment;
  readonly depth: number;
  readonly dependence: Map<Node, number>;
}

const DEEPEST_CALL = 6;
const COST_OF_SAMPLE = 50;
const STAND_IN = quantity(ONE);
const OPERATORS: Partial<Record<BinaryNode["operator"], Operator>> = {
  "+": "+",
  "-": "-",
  "*": "*",
  "/": "/",
  "^": "^",
  juxtapose: "*",
  beside: "*",
  of: "*",
};

function inside({ parameters, environment }: Closure, values: Value[]): Environment {
  const given = new Map(parameters.map(({ name }, index) => [name, values[index] as Value]));
  return { ...environment, parameters: given, outer: environment };
}

function formulaOf(node: Node, { lexicon }: Environment): Formula {
  if (node.type === "group") return formulaOf(node.inner, { lexicon } as Environment);
  const text = writeNode(node, lexicon.conventions);
  if (node.type === "unary" && node.operator === "-")
    return { text, level: 0, positive: formulaOf(node.operand, { lexicon } as Environment) };
  const operator = node.type === "binary" ? OPERATORS[node.operator] : undefined;
  const isProduct = operator === "*" || operator === "/" || node.type === "fraction" || node.type === "mixed";
  const isAtom = ["number", "name", "call", "field"].includes(node.type);
  return {
    text: node.type === "fraction" ? text.replace("/", " / ") : text,
    level: isAtom ? 3 : operator === "^" ? 2 : isProduct ? 1 : 0,
  };
}

function isPercent(term: Term): boolean {
  return term.type === "known" && !!term.unit && soleUnit(term.unit)?.symbol === "%";
}

export class TermReader {
  /** Of the unknowns. What only the evaluator can work out is given quantities in these. */
  units: Product[] = [];
  /** The quantities that were met. */
  readonly met: Quantity[] = [];
  /** `x + 10%` is a tenth more, unless the equation is one of percentages. */
  takesShares = true;
  readonly top: Frame;
  readonly #unknowns: Term[];
  #currency: Unit | undefined;

  constructor(
    readonly context: Context,
    closure: Closure,
  ) {
    this.#unknowns = closure.parameters.map(({ name }, index) => unknown(index, name));
    this.top = {
      terms: new Map(closure.parameters.map(({ name }, index) => [name, this.#unknowns[index] as Term])),
      environment: inside(
        closure,
        closure.parameters.map(() => STAND_IN),
      ),
      environmentAt: (values) => inside(closure, values),
      depth: 0,
      dependence: new Map(),
    };
  }

  /** All money is counted in the first currency that was met. */
  inOneCurrency(unit: Product): Product {
    const isMoney = (each: Unit): boolean => each.traits.currency !== undefined;
    this.#currency ??= unit.terms.find((term) => isMoney(term.unit))?.unit;
    const currency = this.#currency;
    const isOther = (each: Unit): boolean => isMoney(each) && each.dimension.key !== currency?.dimension.key;
    if (!currency || !unit.terms.some((term) => isOther(term.unit))) return unit;
    return productOf(unit.terms.map((term) => (isOther(term.unit) ? { ...term, unit: currency } : term)));
  }

  inBase(value: Quantity): Scalar {
    const unit = this.inOneCurrency(value.unit);
    const converted = (unit !== value.unit && convert(this.context, value, unit)) || value;
    return toBase(this.context.work, converted.magnitude, converted.unit);
  }

  quantitiesAt(values: readonly Scalar[]): Quantity[] {
    return this.units.map((unit, index) => quantity(fromBase(this.context.work, values[index] ?? ONE, unit), unit));
  }

  /** Whatever is remarked on at a place that is only tried is no part of the answer. */
  aside(): Context {
    return { ...this.context, notes: [], pairs: undefined };
  }

  opaque(numberOf: (context: Context, values: Quantity[]) => Scalar, features: Term[] = []): Opaque {
    const at = withSameSources(this.context.work, (values: Scalar[]) => {
      this.context.work.spend(COST_OF_SAMPLE);
      return numberOf(this.aside(), this.quantitiesAt(values));
    });
    const inputs = this.#unknowns;
    return { type: "opaque", inputs, unknowns: 2 ** inputs.length - 1, features, at, formula: undefined };
  }

  #depends(node: Node, frame: Frame, hidden: readonly string[] = []): boolean {
    if (node.type === "name") {
      const lookup = node.isUnit ? frame.environment.lexicon.lookUp(node.name) : undefined;
      const isUnit = lookup?.meaning.type === "unit" && !lookup.isGuess;
      return frame.terms.has(node.name) && !isUnit && !hidden.includes(node.name);
    }
    const within = node.type === "lambda" ? [...hidden, ...node.parameters.map(({ name }) => name)] : hidden;
    const children = childrenOf(node);
    const depends = frame.dependence.get(node) ?? Number(children.some((child) => this.#depends(child, frame, within)));
    frame.dependence.set(node, depends);
    return depends > 0;
  }

  /** @param isStep A reading on a scale stands for a difference here. */
  #known(node: Node, { environment }: Frame, isStep: boolean): Known {
    const value = expectType(finished(this.context, evaluate(this.context, node, environment)), "quantity");
    this.met.push(value);
    const unit = isStep ? differenceUnit(value.unit) : value.unit;
    return known(this.inBase(quantity(value.magnitude, unit)), formulaOf(node, environment), this.inOneCurrency(unit));
  }

  /** Its branches must agree in their dimension, since only their numbers go on from here. */
  #opaque(node: Node, frame: Frame, { features, sketch }: Pieces): Term {
    let first: { units: Product[]; value: Quantity } | undefined;
    const numberOf = (context: Context, values: Quantity[]): Scalar => {
      const value = expectType(finished(context, evaluate(context, node, frame.environmentAt(values))), "quantity");
      if (first?.units === this.units) comparable(context, first.value, value);
      else if (value.unit.terms.length > 0 || !isExactlyZero(value.magnitude)) first = { units: this.units, value };
      return this.inBase(value);
    };
    return { ...this.opaque(numberOf, features), sketch };
  }

  #readingIn(frame: Frame): Reading {
    const isPlain = (): boolean =>
      [...this.units, ...this.met.map(({ unit }) => unit)].every(({ terms }) => terms.length === 0);
    return { context: this.context, read: (node, isStep) => this.read(node, frame, isStep), isPlain };
  }

  #binary(node: BinaryNode, frame: Frame): Term {
    const { work } = this.context;
    const operator = OPERATORS[node.operator];
    if (!operator && node.operator !== "off")
      return this.#opaque(node, frame, piecesOfOperation(this.#readingIn(frame), node));
    const isScaling = operator === "*" || operator === "/";
    const [left, right] = [
      this.read(node.left, frame, isScaling),
      this.read(node.right, frame, isScaling || operator === "+"),
    ];
    if (!operator) return join(work, right, "*", join(work, UNITY, "-", left));
    const scale = node.operator === "juxtapose" && node.right.type === "name" ? this.met.at(-1)?.unit : undefined;
    const zero = scale && right.type === "known" && scaleOf(scale)?.type !== "logarithmic" && scaleOf(scale);
    if (zero && "zero" in zero) return join(work, join(work, left, "*", right), "+", known(zero.zero));
    const isShare =
      isPercent(right) ||
      (right.type === "operation" &&
        right.operator === "*" &&
        isPercent(right.right) &&
        node.right.type === "binary" &&
        node.right.operator === "juxtapose");
    const isSum = operator === "+" || operator === "-";
    return isSum && isShare && this.takesShares && !isPercent(left)
      ? join(work, left, "*", join(work, UNITY, operator, right))
      : join(work, left, operator, right);
  }

  #inlined({ operands }: Node & { type: "call" }, closure: Closure, frame: Frame): Term | undefined {
    const { context } = this;
    if (frame.depth >= DEEPEST_CALL || operands.length !== closure.parameters.length) return undefined;
    const terms = operands.map((operand) => (this.#depends(operand, frame) ? this.read(operand, frame) : undefined));
    // It may be a list or a function.
    if (terms.some((term) => term?.type === "opaque")) return undefined;
    const valueIn = (own: Context, operand: Node, environment: Environment): Value =>
      finished(own, evaluate(own, operand, environment));
    const values = operands.map((operand, at) => (terms[at] ? STAND_IN : valueIn(context, operand, frame.environment)));
    const environmentAt = (unknowns: Quantity[]): Environment => {
      const outer = frame.environmentAt(unknowns);
      return inside(
        closure,
        operands.map((operand, at) => (terms[at] ? valueIn(this.aside(), operand, outer) : (values[at] as Value))),
      );
    };
    return this.read(closure.body, {
      terms: new Map(closure.parameters.flatMap(({ name }, at) => (terms[at] ? [[name, terms[at]]] : []))),
      environment: inside(closure, values),
      environmentAt,
      depth: frame.depth + 1,
      dependence: new Map(),
    });
  }

  read(given: Node, frame = this.top, isStep = false): Term {
    const { context } = this;
    const { work } = context;
    work.spend(2);
    if (!this.#depends(given, frame)) return this.#known(given, frame, isStep);
    const node = asProduct(context, given, frame.environment);
    if (node.type === "name") return frame.terms.get(node.name) as Term;
    if (node.type === "group") return this.read(node.inner, frame);
    if (node.type === "binary") return this.#binary(node, frame);
    if (node.type === "conversion" && node.target.type !== "form") return this.read(node.source, frame);
    if (node.type === "unary" && node.operator !== "!" && node.operator !== "not") {
      const operand = this.read(node.operand, frame);
      if (node.operator === "-") return negated(work, operand);
      return node.operator === "√" ? join(work, operand, "^", ROOT) : applied(work, "cbrt", operand);
    }
    if (node.type === "if") {
      if (this.#depends(node.condition, frame))
        return this.#opaque(node, frame, piecesOfCondition(this.#readingIn(frame), node));
      const { truth } = expectType(evaluate(context, node.condition, frame.environment), "boolean");
      return this.read(truth ? node.whenTrue : node.whenFalse, frame);
    }
    if (node.type === "call" && node.callee.type === "name") {
      const callee = calleeValue(context, node.callee, frame.environment, node.operands.length);
      const reading = this.#readingIn(frame);
      if (callee.type === "builtin")
        return (
          termOfCall(reading, callee, node.operands) ??
          this.#opaque(node, frame, piecesOfCall(reading, callee.name, node.operands))
        );
      const inlined = callee.type === "closure" && this.#inlined(node, callee, frame);
      if (inlined) return inlined;
    }
    return this.#opaque(node, frame, piecesOfCall(this.#readingIn(frame), "", childrenOf(node)));
  }
}

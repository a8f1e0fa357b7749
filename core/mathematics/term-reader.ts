/** Reads a function's body as a term. The user's own functions are seen into, and the evaluator does all that is known. */
import type { Context, Environment } from "../evaluate/context";
import { convert } from "../evaluate/convert";
import { asProduct, evaluate } from "../evaluate/machine";
import { calleeValue } from "../evaluate/names";
import { finished } from "../evaluate/result-unit";
import { differenceUnit } from "../evaluate/temperature";
import { type Builtin, type Closure, expectType, type Quantity, quantity, type Value } from "../evaluate/value";
import { writeNode } from "../format/reading";
import { ONE, ZERO } from "../numbers/exact";
import { attempt } from "../numbers/failure";
import type { Scalar } from "../numbers/scalar";
import { type BinaryNode, childrenOf, type Node } from "../syntax/tree";
import { type Product, productOf, soleUnit } from "../units/product";
import { fromBase, scaleOf, toBase } from "../units/scales";
import type { Unit } from "../units/unit";
import { withSameSources } from "./samples";
import { type FunctionName, TERM_FUNCTIONS } from "./term-functions";
import { atom, type Formula } from "./term-text";
import {
  applied,
  count,
  HALF_TURN,
  join,
  type Known,
  known,
  NOUGHT,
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
const RECIPROCALS: Record<string, FunctionName> = { sec: "cos", csc: "sin" };
const STAIRS = new Set(["floor", "ceil", "trunc", "round", "rint"]);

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

  opaque(work: (context: Context, values: Quantity[]) => Scalar, features: Term[] = []): Opaque {
    const at = withSameSources(this.context.work, (values: Scalar[]) => work(this.aside(), this.quantitiesAt(values)));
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
    const children =
      node.type === "field" ? [node.source, ...(this.#isProduct(node, frame) ? [node.key] : [])] : childrenOf(node);
    const depends = frame.dependence.get(node) ?? Number(children.some((child) => this.#depends(child, frame, within)));
    frame.dependence.set(node, depends);
    return depends > 0;
  }

  #isProduct({ source }: Node & { type: "field" }, { terms }: Frame): boolean {
    return source.type === "name" && terms.has(source.name);
  }

  /** @param isStep A reading on a scale stands for a difference here. */
  #known(node: Node, { environment }: Frame, isStep: boolean): Known {
    const value = expectType(finished(this.context, evaluate(this.context, node, environment)), "quantity");
    this.met.push(value);
    const unit = isStep ? differenceUnit(value.unit) : value.unit;
    return known(this.inBase(quantity(value.magnitude, unit)), formulaOf(node, environment), this.inOneCurrency(unit));
  }

  #opaque(node: Node, frame: Frame, features: () => Term[]): Term {
    const numberOf = (context: Context, values: Quantity[]): Scalar =>
      this.inBase(expectType(finished(context, evaluate(context, node, frame.environmentAt(values))), "quantity"));
    return this.opaque(numberOf, features());
  }

  /** The terms of those nodes that are quantities. */
  #readable(nodes: Node[], frame: Frame): Term[] {
    return nodes.flatMap((node) => attempt(() => this.read(node, frame)) ?? []);
  }

  /** Where a function of these may change its course: where one is zero, or equals the first. */
  #featuresOf(nodes: Node[], frame: Frame): Term[] {
    const [first, ...rest] = this.#readable(nodes, frame);
    return first ? [first, ...rest, ...rest.map((other) => join(this.context.work, first, "-", other))] : [];
  }

  /** Zero at every half of a whole number. */
  #stairsOf(term: Term): Term {
    const { work } = this.context;
    return applied(work, "sin", join(work, join(work, HALF_TURN, "+", HALF_TURN), "*", term));
  }

  #condition(node: Node, frame: Frame): Term[] {
    if (node.type === "binary") return this.#featuresOf([node.left, node.right], frame).slice(-1);
    return childrenOf(node).flatMap((child) => this.#condition(child, frame));
  }

  #binary(node: BinaryNode, frame: Frame): Term {
    const { work } = this.context;
    const operator = OPERATORS[node.operator];
    if (!operator && node.operator !== "off") {
      return this.#opaque(node, frame, () => {
        const [left, right] = this.#readable([node.left, node.right], frame);
        const quotient = node.operator === "mod" && left && right && attempt(() => join(work, left, "/", right));
        return quotient ? [this.#stairsOf(quotient)] : left ? [left] : [];
      });
    }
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

  /** `x + 10%` is a tenth more, unless the equation is one of percentages. */
  takesShares = true;

  /** These are integrated out to infinity, where the evaluator would be slow and then underflow. */
  #density({ operands }: Node & { type: "call" }, builtin: Builtin, frame: Frame): Term | undefined {
    const { context } = this;
    const { work } = context;
    if (builtin.name !== "normpdf" && builtin.name !== "tpdf") return undefined;
    const [x, first, second] = operands.map((operand, at) => this.read(operand, frame, at === 2));
    const peakOf = (...rest: Value[]): Term =>
      known(
        expectType(builtin.body(context, quantity(ZERO), ...rest), "quantity").magnitude,
        atom(`${builtin.name}(0)`),
      );
    const squared = (term: Term): Term => join(work, term, "^", count(2));
    if (x && builtin.name === "normpdf") {
      const distance = join(work, join(work, x, "-", first ?? NOUGHT), "/", second ?? UNITY);
      return join(
        work,
        join(work, peakOf(), "*", applied(work, "exp", join(work, squared(distance), "/", count(-2)))),
        "/",
        second ?? UNITY,
      );
    }
    if (!x || first?.type !== "known") return undefined;
    const base = join(work, UNITY, "+", join(work, squared(x), "/", first));
    return join(
      work,
      peakOf(quantity(first.value)),
      "*",
      join(work, base, "^", join(work, join(work, first, "+", UNITY), "/", count(-2))),
    );
  }

  #builtin(node: Node & { type: "call" }, builtin: Builtin, frame: Frame): Term {
    const { name } = builtin;
    const { work } = this.context;
    const operands = (): [Term, Term] => node.operands.map((operand) => this.read(operand, frame)) as [Term, Term];
    const density = this.#density(node, builtin, frame);
    if (density) return density;
    if (node.operands.length === 1) {
      const reciprocal = Object.hasOwn(RECIPROCALS, name) ? RECIPROCALS[name] : undefined;
      if (Object.hasOwn(TERM_FUNCTIONS, name)) return applied(work, name as FunctionName, operands()[0]);
      if (reciprocal) return join(work, UNITY, "/", applied(work, reciprocal, operands()[0]));
      if (name === "sqrt") return join(work, operands()[0], "^", ROOT);
      if (name === "cot") {
        const [angle] = operands();
        return join(work, applied(work, "cos", angle), "/", applied(work, "sin", angle));
      }
    } else if (node.operands.length === 2 && (name === "pow" || name === "log")) {
      const [first, second] = operands();
      return name === "pow"
        ? join(work, first, "^", second)
        : join(work, applied(work, "ln", first), "/", applied(work, "ln", second));
    }
    return this.#opaque(node, frame, () =>
      STAIRS.has(name)
        ? this.#readable(node.operands.slice(0, 1), frame).map((term) => this.#stairsOf(term))
        : this.#featuresOf(node.operands.slice(0, 8), frame),
    );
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
        return this.#opaque(node, frame, () => [
          ...this.#condition(node.condition, frame),
          ...this.#readable([node.whenTrue, node.whenFalse], frame),
        ]);
      const { truth } = expectType(evaluate(context, node.condition, frame.environment), "boolean");
      return this.read(truth ? node.whenTrue : node.whenFalse, frame);
    }
    if (node.type === "call" && node.callee.type === "name") {
      const callee = calleeValue(context, node.callee, frame.environment, node.operands.length);
      if (callee.type === "builtin") return this.#builtin(node, callee, frame);
      const inlined = callee.type === "closure" && this.#inlined(node, callee, frame);
      if (inlined) return inlined;
    }
    return this.#opaque(node, frame, () => this.#featuresOf(childrenOf(node).slice(0, 8), frame));
  }
}

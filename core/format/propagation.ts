/** The formula by which an answer's uncertainty follows from its inputs' (JCGM 100, section 5), as steps of the working. */
import type { Step } from "../contract";
import type { Evaluation } from "../evaluate/context";
import { operate } from "../evaluate/operators";
import { finished } from "../evaluate/result-unit";
import { differenceUnit } from "../evaluate/temperature";
import { type Quantity, quantity, type Value } from "../evaluate/value";
import { type Input, inputsOf, isMeasurement } from "../mathematics/sensitivities";
import { ZERO } from "../numbers/exact";
import { attempt } from "../numbers/failure";
import { absoluteReal, addReals, divideReals, multiplyReals, type Real, signOf, subtractReals } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { deviationOf, type Uncertain, varianceOf } from "../numbers/uncertain";
import { type Product, raiseProduct, UNITLESS } from "../units/product";
import { scaleOf } from "../units/scales";
import type { Formatter } from "./pieces";
import { toText } from "./text";
import { writeValue } from "./values";

const DIGITS = 4;
const MOST_TERMS = 8;
const TITLE = "Propagate the uncertainty, to first order";

/** The variable that the line defines, or the unknown that it finds, with a prime if an input has that name. */
export function nameOfAnswer({ statement, context }: Evaluation): string {
  const [found] = context.trace?.filter((entry) => entry.type === "formula") ?? [];
  const name = statement.type === "variable" ? statement.name : (found?.name ?? "y");
  return statement.names.some((node) => node.name === name && !node.isUnit && !node.isSettled) ? `${name}′` : name;
}

class Propagation {
  readonly name: string;
  readonly unit: Product;

  constructor(
    readonly formatter: Formatter,
    readonly evaluation: Evaluation,
    readonly answer: Quantity,
    readonly magnitude: Uncertain,
  ) {
    this.name = nameOfAnswer(evaluation);
    this.unit = differenceUnit(answer.unit);
  }

  written(value: Value): string {
    const shown = value.type === "quantity" ? { ...value, display: { digits: DIGITS } } : value;
    return toText(this.formatter, writeValue(this.formatter, shown).pieces);
  }

  amount(size: Real, unit: Product): string {
    return this.written(quantity(size, unit));
  }

  step(
    title: string,
    text: string,
    result = this.amount(deviationOf(this.formatter.work, this.magnitude), this.unit),
  ): Step {
    return { title, parts: [{ tag: "text", text }], result, exact: false };
  }

  /** Each independent source with the uncertainty that it causes alone, the largest first. */
  bySources(): Step[] {
    const { work } = this.formatter;
    const sizes = [...this.magnitude.shifts.values()].map((shift) => [Math.abs(toDouble(work, shift)), shift] as const);
    const terms = sizes
      .sort(([a], [b]) => b - a)
      .slice(0, MOST_TERMS)
      .map(([, shift]) => `(${this.amount(absoluteReal(work, shift), this.unit)})²`);
    const sum = terms.join(" + ") + (sizes.length > MOST_TERMS ? " + …" : "");
    return [this.step(TITLE, `u(${this.name}) = √(Σ (∂${this.name}/∂xᵢ × u(xᵢ))²) = √(${sum})`)];
  }

  /** What the inputs' correlation adds to the variance, if it shows in the digits given. */
  covarianceOf(inputs: Input[]): Real | undefined {
    const { work } = this.formatter;
    const apart = inputs.reduce<Real>((sum, { shift }) => addReals(work, sum, multiplyReals(work, shift, shift)), ZERO);
    const rest = subtractReals(work, varianceOf(work, this.magnitude), apart);
    return Math.abs(toDouble(work, rest)) > 1e-5 * toDouble(work, apart) ? rest : undefined;
  }

  /** For a product of powers: the relative uncertainties add in squares, each times its exponent. */
  byShares(inputs: (Input & { name: string })[]): Step[] {
    const { work } = this.formatter;
    const { value } = this.magnitude;
    const terms = inputs.map(({ name, center, deviation, shift, value: { unit } }) => {
      const exponent = absoluteReal(
        work,
        divideReals(work, multiplyReals(work, shift, center), multiplyReals(work, deviation, value)),
      );
      const text = this.amount(exponent, UNITLESS);
      const factor = Math.abs(toDouble(work, exponent) - 1) < 1e-9 ? "" : `${text} × `;
      const size = this.amount(absoluteReal(work, center), unit);
      return [
        `(${factor}u(${name}) / ${name})²`,
        `(${factor}${this.amount(deviation, unit)} / ${size.includes("/") ? `(${size})` : size})²`,
      ];
    });
    const [formula, numbers] = [0, 1].map((side) => `√(${terms.map((term) => term[side]).join(" + ")})`);
    return [
      this.step(
        TITLE,
        `u(${this.name}) = |${this.name}| × ${formula} = ${this.amount(absoluteReal(work, value), this.unit)} × ${numbers}`,
      ),
    ];
  }

  bySlopes(inputs: (Input & { name: string })[], covariance: Real | undefined): Step[] {
    const context = { ...this.evaluation.context, notes: [], trace: undefined };
    const terms = inputs.map(({ name, shift, deviation, value }) => {
      const step = quantity(deviation, differenceUnit(value.unit));
      const slope = this.written(finished(context, operate(context, "/", quantity(shift, this.unit), step)));
      const symbol = `∂${this.name}/∂${name}`;
      return {
        step: this.step(`Find the sensitivity to ${name}`, symbol, slope),
        formula: `(${symbol} × u(${name}))²`,
        numbers: `(${slope} × ${this.written(step)})²`,
      };
    });
    const formula = terms.map((term) => term.formula).join(" + ") + (covariance ? " + 2 Σ covariances" : "");
    const shared =
      covariance &&
      `${signOf(context.work, covariance) < 0 ? " −" : " +"} ${this.amount(absoluteReal(context.work, covariance), raiseProduct(this.unit, 2))}`;
    const numbers = terms.map((term) => term.numbers).join(" + ") + (shared ?? "");
    return [...terms.map(({ step }) => step), this.step(TITLE, `u(${this.name}) = √(${formula}) = √(${numbers})`)];
  }

  byInputs(): Step[] | undefined {
    const found = inputsOf(this.evaluation, this.answer);
    if (!found) return undefined;
    const { work } = this.formatter;
    const inputs = found.inputs.map((input, at) => ({ ...input, name: input.name ?? `x${"₁₂₃₄₅₆₇₈"[at]}` }));
    const naming = inputs.flatMap(({ name, value }, at) =>
      found.inputs[at]?.name
        ? []
        : this.step("Name an uncertain input", name, toText(this.formatter, writeValue(this.formatter, value).pieces)),
    );
    const covariance = this.covarianceOf(inputs);
    const isProportional =
      found.isProduct &&
      !covariance &&
      [this.answer, ...inputs.map(({ value }) => value)].every(({ unit }) => !scaleOf(unit)) &&
      [this.magnitude.value, ...inputs.map(({ center }) => center)].every((center) => signOf(work, center) !== 0);
    return [...naming, ...(isProportional ? this.byShares(inputs) : this.bySlopes(inputs, covariance))];
  }
}

/** None for an answer without an uncertainty, or one that is a measurement itself. */
export function propagationSteps(formatter: Formatter, evaluation: Evaluation): Step[] {
  const { value } = evaluation;
  if (value.type !== "quantity" || value.magnitude.type !== "uncertain" || value.magnitude.shifts.size === 0) return [];
  const { body } = evaluation.statement;
  if (formatter.options.uncertainty === false || (body && isMeasurement(body))) return [];
  const propagation = new Propagation(formatter, evaluation, value, value.magnitude);
  return attempt(() => propagation.byInputs()) ?? propagation.bySources();
}

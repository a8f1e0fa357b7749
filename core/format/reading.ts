/** Writes a tree out again with its grouping made plain, and each name as it was understood. */
import type { Conventions } from "../locale/conventions";
import type { Numeral } from "../syntax/tokens";
import type { BinaryNode, Node, Statement, Target } from "../syntax/tree";
import { superscript } from "../units/symbols";
import { labelOf, quoted } from "./values";

const SIGNS: Record<string, string> = { "*": "×", beside: "×", "-": "−", "<=": "≤", ">=": "≥", "!=": "≠", "==": "=" };
const RADIX_NAMES = { 2: "binary", 8: "octal", 10: "decimal", 16: "hex" };

function numeralText({ digits, exponent, uncertainty }: Numeral, { decimal }: Conventions): string {
  const error = uncertainty ? `(${uncertainty})` : "";
  if (exponent === 0) return digits + error;
  const point = exponent < 0 && -exponent <= digits.length ? digits.length + exponent : 1;
  const power = exponent + digits.length - point;
  const size = (digits.slice(0, point) || "0") + (point < digits.length ? decimal + digits.slice(point) : "");
  return size + error + (power === 0 ? "" : `e${power}`);
}

function isUnits(node: Node): boolean {
  if (node.type === "name") return node.isUnit;
  if (node.type === "group") return isUnits(node.inner);
  if (node.type === "unary") return node.operator === "√" && isUnits(node.operand);
  if (node.type !== "binary") return false;
  return node.operator === "^"
    ? isUnits(node.left)
    : ["/", "juxtapose"].includes(node.operator) && isUnits(node.right) && isUnits(node.left);
}

class Reading {
  constructor(readonly conventions: Conventions) {}

  items(nodes: Node[], keys?: string[]): string {
    return nodes
      .map((node, index) => labelOf(keys?.[index]) + this.write(node))
      .join(this.conventions.decimal === "," ? "; " : ", ");
  }

  /** In brackets, unless it is plainly one thing. */
  operand(node: Node, keepsAmounts: boolean): string {
    if (node.type === "group") return `(${this.write(node.inner)})`;
    const isAmount =
      node.type === "mixed" ||
      node.type === "fraction" ||
      (node.type === "binary" && node.operator === "juxtapose") ||
      (node.type === "unary" && node.operator === "-");
    const isOpen =
      node.type === "binary"
        ? node.operator !== "^" && !(keepsAmounts && isUnits(node))
        : ["conversion", "logic", "if", "lambda"].includes(node.type);
    return (isAmount ? !keepsAmounts : isOpen) ? `(${this.write(node)})` : this.write(node);
  }

  power({ left, right }: BinaryNode): string {
    const size = right.type === "unary" && right.operator === "-" ? right.operand : right;
    const base = left.type === "binary" ? `(${this.write(left)})` : this.operand(left, false);
    if (size.type === "number" && size.numeral.isWhole && size.numeral.digits.length < 10) {
      return base + superscript(Number(size.numeral.digits) * (size === right ? 1 : -1) + 0);
    }
    return `${base}^${right.type === "binary" ? `(${this.write(right)})` : this.operand(right, false)}`;
  }

  /** A run of one operator is walked in a loop, since it may be thousands long. */
  binary(node: BinaryNode): string {
    if (node.operator === "^") return this.power(node);
    const isSum = (operator: string): boolean => operator === "+" || operator === "-";
    const isPhrase = node.operator === "/" && isUnits(node);
    let text = "";
    let left: Node = node;
    do {
      const { operator, right }: BinaryNode = left;
      const operand = this.operand(right, operator !== "/");
      const isTight = isPhrase || (operator === "juxtapose" && (operand === "%" || operand === "°"));
      text =
        (operator === "juxtapose" ? (isTight ? "" : " ") : isTight ? "/" : ` ${SIGNS[operator] ?? operator} `) +
        operand +
        text;
      left = left.left;
    } while (
      left.type === "binary" &&
      (isSum(node.operator) ? isSum(left.operator) : left.operator === node.operator && node.operator !== "/")
    );
    return this.operand(left, node.operator !== "/" || isPhrase) + text;
  }

  target(target: Target, text: string): string {
    if (target.type === "units")
      return target.units.every((unit) => unit.type !== "name" || unit.shown)
        ? target.units.reduce((sum, unit) => sum + (sum && " + ") + this.write(unit), "")
        : text;
    if (target.type === "system") return text;
    const { form } = target;
    return form.type === "radix" ? RADIX_NAMES[form.radix] : "count" in form ? `${form.count} ${form.type}` : form.type;
  }

  write(node: Node): string {
    switch (node.type) {
      case "number":
        return numeralText(node.numeral, this.conventions);
      case "name":
        return node.shown ?? node.name;
      case "binary":
        return this.binary(node);
      case "conversion":
        return `${this.write(node.source)} → ${this.target(node.target, node.targetText)}`;
      case "fraction":
        return `${node.whole ? `${node.whole} ` : ""}${node.numerator}/${node.denominator}`;
      case "string":
        return quoted(node.text);
      case "moment":
        return node.text;
      case "lambda": {
        const { text, parameters, body } = node;
        const names = parameters.map(({ name }) => name).join(", ");
        return (
          text ?? (body.type === "list" ? `${this.items(body.items)} for ${names}` : `${names} => ${this.write(body)}`)
        );
      }
      case "unary": {
        const isRaised = node.operand.type === "binary" && node.operand.operator === "^";
        const operand = isRaised ? `(${this.write(node.operand)})` : this.operand(node.operand, false);
        return node.operator === "!" ? `${operand}!` : (node.operator === "not" ? "not " : node.operator) + operand;
      }
      case "logic":
        return `${this.operand(node.left, true)} ${node.operator} ${this.operand(node.right, true)}`;
      case "mixed":
        return node.parts.map((part) => this.write(part)).join(" ");
      case "clock":
        return this.write(node.duration);
      case "group":
        return this.write(node.inner);
      case "list":
        return `[${this.items(node.items)}]`;
      case "record":
        return `{${this.items(node.items, node.keys)}}`;
      case "field":
        return `${this.operand(node.source, false)}.${node.key.name}`;
      case "call":
        return (
          this.operand(node.callee, false) +
          (node.isSquare ? `[${this.items(node.operands)}]` : `(${this.items(node.operands)})`)
        );
      case "if":
        return `if ${this.write(node.condition)} then ${this.write(node.whenTrue)} else ${this.write(node.whenFalse)}`;
    }
  }
}

export function writeNode(node: Node, conventions: Conventions): string {
  return new Reading(conventions).write(node);
}

/** @param signature A function's head. */
export function writeReading(statement: Statement, signature: string, conventions: Conventions): string {
  const body = statement.body ? writeNode(statement.body, conventions) : "";
  if (statement.type === "expression") return body;
  if (statement.type !== "unit") return `${statement.type === "function" ? signature : statement.name} = ${body}`;
  const symbol = statement.symbol ? ` (${statement.symbol})` : "";
  return `unit ${statement.name}${symbol}${body && ` = ${body}`}${statement.takesPrefixes ? " with prefixes" : ""}`;
}

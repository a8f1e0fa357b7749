/** A tree as a formula, in names or with their values put in. Brackets stand where the tree needs them. */
import type { Formula } from "../../contract";
import type { Context } from "../../evaluate/context";
import { asProduct } from "../../evaluate/machine";
import type { Value } from "../../evaluate/value";
import type { Formatter } from "../../format/pieces";
import { writeNode } from "../../format/reading";
import { writeValue } from "../../format/values";
import { attempt } from "../../numbers/failure";
import { isReal } from "../../numbers/real";
import type { BinaryNode, ConversionNode, NameNode, Node } from "../../syntax/tree";
import { isMoney } from "../entry";
import { ofNumeral, ofValue } from "./figures";
import { brackets, joined, row, SPACE, scripted, sign, word } from "./formula";
import { Terms } from "./terms";

/** How tightly a formula holds together. */
const [LOOSE, COMPARISON, SUM, PRODUCT, AMOUNT, POWER, ATOM] = [0, 1, 2, 3, 4, 5, 6];

interface Piece {
  formula: Formula;
  level: number;
}

export interface Setting {
  formatter: Formatter;
  context: Context;
  /** A variable's name as the user knows it. */
  nameOf(name: string): Formula;
  /** Present where values are put in: the value as it is to be shown. */
  putIn?: (value: Value) => Formula;
}

export const SIGNS: Record<string, string> = {
  "-": "−",
  "<=": "≤",
  ">=": "≥",
  "!=": "≠",
  "==": "=",
  "..": "…",
  "@": "·",
};
/** A longer list keeps its name where values are put in. */
const MOST_ITEMS = 3;
const FENCES: Record<string, string> = { abs: "||", floor: "⌊⌋", ceil: "⌈⌉", norm: "‖‖" };

export function isComparison(node: Node): node is BinaryNode {
  return node.type === "binary" && /^([<>]=?|[=!]=)$/.test(node.operator);
}

function edgeOf(formula: Formula, side: 0 | -1): Formula {
  if (formula.type === "row") return edgeOf(formula.items.at(side) ?? SPACE, side);
  return formula.type === "script" ? edgeOf(formula.base, side) : formula;
}

/** `1.35 g` and `w L²` need no sign, but `2 × 3`, `6 m × b` and `rent × 12` do. */
function isTight(left: Formula, right: Formula): boolean {
  const [end, start] = [edgeOf(left, -1).type, edgeOf(right, 0).type];
  if (start === "symbol" || start === "root") return /^(symbol|number|fraction|brackets|root)$/.test(end);
  return start === "brackets" && (end === "number" || end === "symbol");
}

function pieceOfValue(formula: Formula): Piece {
  const items = formula.type === "row" ? formula.items : [formula];
  const [first] = items;
  if (first?.type === "operator" && first.text === "[") return { formula, level: ATOM };
  const texts = items.flatMap((item) => ("text" in item ? item.text : []));
  const isOpen = first?.type !== "operator" && texts.some((text) => /^[±…∠]$/.test(text));
  const isSum =
    first?.type !== "operator" && (texts[0]?.startsWith("−") || texts.some((text) => /^[-+− ]$/.test(text)));
  return { formula, level: isOpen ? COMPARISON : isSum ? SUM : formula.type === "number" ? ATOM : AMOUNT };
}

export class Typesetter {
  readonly terms: Terms;

  constructor(
    readonly setting: Setting,
    readonly parameters: readonly string[] = [],
  ) {
    this.terms = new Terms(setting.context, parameters);
  }

  #putIn(node: Node): Piece | undefined {
    const { putIn } = this.setting;
    const value = putIn && this.terms.evaluated(node);
    const isShort = value?.type === "list" && value.items.length <= MOST_ITEMS && value.items[0]?.type === "quantity";
    const isShown = isShort || value?.type === "quantity" || value?.type === "date";
    return putIn && isShown ? pieceOfValue(putIn(value)) : undefined;
  }

  #name(node: NameNode): Piece {
    const { name } = node;
    const isOwn = this.parameters.includes(name) || !!this.setting.context.scope.peek(name);
    if (this.terms.isWord(node)) return { formula: word(name), level: ATOM };
    const isFixed = this.parameters.includes(name) || (!isOwn && /^(pi|π|e|i|∞)$/i.test(name));
    return (isFixed ? undefined : this.#putIn(node)) ?? { formula: this.setting.nameOf(name), level: ATOM };
  }

  #within(node: Node, level: number): Formula {
    const piece = this.piece(node);
    return piece.level < level ? brackets(piece.formula) : piece.formula;
  }

  #items(nodes: Node[]): Formula {
    const separator = this.setting.formatter.lexicon.conventions.decimal === "," ? ";" : ",";
    return joined(
      nodes.map((node) => this.piece(node).formula),
      sign(separator),
    );
  }

  /** A number, or an amount, and the unit after it. */
  #amount(node: BinaryNode, unit: string): Piece {
    const { formatter } = this.setting;
    const value = this.terms.isLiteral(node) ? this.terms.evaluated(node) : undefined;
    if (value && isMoney(value) && writeValue(formatter, value).exact) return pieceOfValue(ofValue(formatter, value));
    const isNegative =
      node.left.type === "unary" && this.terms.isLiteral(node.left) && node.left.operand.type === "number";
    const left = this.#within(
      node.left,
      isNegative ? SUM : node.operator === "/" || this.terms.isLiteral(node.left) ? AMOUNT : POWER,
    );
    const level = isNegative ? SUM : AMOUNT;
    if (node.operator === "/") {
      const below = /^[^(].*[·/]/.test(unit) ? `(${unit})` : unit;
      return { formula: row(left, scripted("unit", `/${below}`)), level };
    }
    const isAttached = /^[°′″'"]$/.test(unit) || (unit === "%" && !formatter.lexicon.conventions.percentSpace);
    return { formula: row(left, ...(isAttached ? [] : [SPACE]), scripted("unit", unit)), level };
  }

  #binary(node: BinaryNode): Piece {
    const { operator, left, right } = node;
    const between = (middle: Formula[], level: number, rightLevel = level + 1): Piece => ({
      formula: row(this.#within(left, level), ...middle, this.#within(right, rightLevel)),
      level,
    });
    const unit =
      operator === "juxtapose" || (operator === "/" && this.terms.isLiteral(node) && left.type !== "number")
        ? this.terms.unitText(right)
        : undefined;
    if (unit) return this.#amount(node, unit);
    if (operator === "/")
      return {
        formula: { type: "fraction", above: this.piece(left).formula, below: this.piece(right).formula },
        level: POWER,
      };
    if (operator === "^") {
      const base = this.#within(left, ATOM);
      const upper = this.piece(right).formula;
      const flat =
        upper.type === "fraction" && upper.above.type === "number" && upper.below.type === "number"
          ? row(upper.above, word("/"), upper.below)
          : upper;
      return {
        formula:
          base.type === "script" && !base.upper ? { ...base, upper: flat } : { type: "script", base, upper: flat },
        level: POWER,
      };
    }
    if (right.type === "name" && this.terms.isWord(right) && /^(juxtapose|of)$/.test(operator))
      return between([word(operator === "of" ? " of " : " ")], AMOUNT);
    if (/^(\*|juxtapose|beside)$/.test(operator)) {
      const [first, second] = [this.#within(left, left.type === "unary" ? SUM : PRODUCT), this.#within(right, PRODUCT)];
      // `2 h` would pass for two hours.
      const isLikeUnit = left.type === "number" && right.type === "name" && this.terms.spellsUnit(right);
      const isBare =
        isTight(first, second) && !isLikeUnit && !(this.setting.putIn && edgeOf(second, 0).type !== "symbol");
      return {
        formula: row(first, isBare ? SPACE : sign("×"), second),
        level: left.type === "unary" && left.operator === "-" ? SUM : PRODUCT,
      };
    }
    if (/^[a-z]/.test(operator)) return { ...between([word(` ${operator} `)], AMOUNT, AMOUNT), level: COMPARISON };
    const middle = [sign(SIGNS[operator] ?? operator)];
    if (operator === "+" || operator === "-") return between(middle, SUM);
    if (operator === "@") return between(middle, PRODUCT);
    return { formula: row(this.#within(left, SUM), ...middle, this.#within(right, SUM)), level: COMPARISON };
  }

  #call(node: Node & { type: "call" }): Piece {
    const { callee, operands, isSquare } = node;
    const [first, second] = operands;
    const name = callee.type === "name" && !this.parameters.includes(callee.name) ? callee.name : "";
    const own = this.setting.context.scope.peek(name)?.value?.type;
    const known = own === "list" || own === "record" ? this.#putIn(node) : undefined;
    if (known) return known;
    const builtin = own && own !== "quantity" ? "" : name;
    const inner = first && !second ? this.piece(first).formula : undefined;
    const root = (of: Node, degree?: Formula): Piece => ({
      formula: { type: "root", inner: this.piece(of).formula, degree },
      level: POWER,
    });
    if (first && inner && /^(sqrt|cbrt)$/.test(builtin))
      return root(first, builtin === "cbrt" ? { type: "number", text: "3" } : undefined);
    if (first && second && builtin === "root") return root(first, this.piece(second).formula);
    if (inner && Object.hasOwn(FENCES, builtin))
      return { formula: brackets(inner, ...(FENCES[builtin] ?? "")), level: ATOM };
    const head = builtin
      ? word(builtin)
      : callee.type === "name"
        ? this.setting.nameOf(callee.name)
        : this.#within(callee, ATOM);
    return { formula: row(head, brackets(inner ?? this.#items(operands), ...(isSquare ? "[]" : "()"))), level: POWER };
  }

  #unary({ operator, operand }: Node & { type: "unary" }): Piece {
    if (operator === "-") return { formula: row(word("−"), this.#within(operand, PRODUCT)), level: SUM };
    if (operator === "!") return { formula: row(this.#within(operand, ATOM), word("!")), level: POWER };
    if (operator === "not") return { formula: row(word("not "), this.#within(operand, SUM)), level: COMPARISON };
    const degree: Formula | undefined = operator === "∛" ? { type: "number", text: "3" } : undefined;
    return { formula: { type: "root", inner: this.piece(operand).formula, degree }, level: POWER };
  }

  #lambda({ parameters, body, text }: Node & { type: "lambda" }): Piece {
    const names = parameters.map(({ name }) => name);
    const inner = new Typesetter(this.setting, [...this.parameters, ...names]);
    const symbols = joined(names.map(this.setting.nameOf), sign(","));
    const formula =
      !text && body.type === "list"
        ? row(inner.#items(body.items), word(" for "), symbols)
        : row(names.length > 1 ? brackets(symbols) : symbols, sign("↦"), inner.piece(body).formula);
    return { formula, level: LOOSE };
  }

  #target({ target, targetText }: ConversionNode): Formula {
    const [only, other] = target.type === "units" ? target.units : [];
    const unit = only && !other && this.terms.unitText(only);
    return unit ? scripted("unit", unit) : word(targetText);
  }

  piece(given: Node): Piece {
    const { context, formatter } = this.setting;
    const node = attempt(() => asProduct(context, given, context.environment)) ?? given;
    const unit = this.terms.unitText(node);
    if (unit) return { formula: scripted("unit", unit), level: node.type === "name" ? ATOM : AMOUNT };
    const asRead = (): Piece => ({ formula: word(writeNode(node, formatter.lexicon.conventions)), level: ATOM });
    const loose = (...items: Formula[]): Piece => ({ formula: row(...items), level: LOOSE });
    switch (node.type) {
      case "number": {
        const value = this.terms.evaluated(node);
        const size = value?.type === "quantity" ? value.magnitude : undefined;
        const real = size?.type === "figures" ? size.value : size;
        if (!real || !isReal(real)) return asRead();
        const formula = ofNumeral(formatter, node, real, context.environment.input.slice(...node.span));
        return { formula, level: formula.type === "number" ? ATOM : AMOUNT };
      }
      case "fraction": {
        const [above, below] = [node.numerator, node.denominator].map(
          (text): Formula => ({ type: "number", text }),
        ) as [Formula, Formula];
        const whole: Formula[] = node.whole ? [{ type: "number", text: node.whole }] : [];
        return { formula: row(...whole, { type: "fraction", above, below }), level: AMOUNT };
      }
      case "name":
        return this.#name(node);
      case "binary":
        return this.#binary(node);
      case "call":
        return this.#call(node);
      case "unary":
        return this.#unary(node);
      case "lambda":
        return this.#lambda(node);
      case "group":
        return this.piece(node.inner);
      case "clock":
        return this.piece(node.duration);
      case "mixed":
        return {
          formula: joined(
            node.parts.map((part) => this.piece(part).formula),
            word(" "),
          ),
          level: SUM,
        };
      case "list":
        return { formula: row(sign("["), this.#items(node.items), sign("]")), level: ATOM };
      case "field":
        return (
          this.#putIn(node) ?? { formula: row(this.#within(node.source, ATOM), word(`.${node.key.name}`)), level: ATOM }
        );
      case "conversion":
        return loose(this.#within(node.source, SUM), word(" to "), this.#target(node));
      case "logic":
        return loose(
          this.#within(node.left, COMPARISON),
          word(` ${node.operator} `),
          this.#within(node.right, COMPARISON),
        );
      case "if": {
        const [condition, whenTrue, whenFalse] = [node.condition, node.whenTrue, node.whenFalse].map(
          (part) => this.piece(part).formula,
        ) as [Formula, Formula, Formula];
        return loose(word("if "), condition, word(" then "), whenTrue, word(" else "), whenFalse);
      }
      default:
        return asRead();
    }
  }
}

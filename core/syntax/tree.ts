import type { Span } from "../contract";
import type { Moment, Numeral } from "./tokens";

export type BinaryOperator =
  | "+"
  | "-"
  | "*"
  | "/"
  | "^"
  | "@"
  | "mod"
  | "of"
  | "off"
  | "±"
  | ".."
  | "∠"
  | "<"
  | "<="
  | ">"
  | ">="
  | "=="
  | "!="
  /** Side by side: `2 pi`, `5 kg`. */
  | "juxtapose"
  /** Side by side, where the right one starts with a number of its own: `2 kg 3 m`. */
  | "beside";

export interface NameNode {
  type: "name";
  span: Span;
  name: string;
  /** It stands where a unit wins over a variable. */
  isUnit: boolean;
  /** It stands in a conversion's target. */
  isTarget?: boolean;
  /** A bracket follows it, as after a function. */
  isCalled?: boolean;
  /** It is a parameter, or was chosen by its neighbours, so no other meaning is looked for. */
  isSettled?: boolean;
  /** What it turned out to mean, for the reading. The evaluator sets it. */
  shown?: string;
}

export interface BinaryNode {
  type: "binary";
  span: Span;
  operator: BinaryOperator;
  left: Node;
  right: Node;
}

export interface Parameter {
  name: string;
  kind?: { name: string; span: Span };
}

export type Form =
  | { type: "fraction" | "polar" | "scientific" | "engineering" | "fixed" }
  | { type: "radix"; radix: 2 | 8 | 10 | 16 }
  | { type: "digits" | "decimals"; count: number };

export type Target =
  | { type: "form"; form: Form }
  | { type: "system"; name: string; bases: Node[] }
  /** One unit, or mixed ones. For a date, `text` names the time zone. */
  | { type: "units"; units: Node[] };

export interface ConversionNode {
  type: "conversion";
  span: Span;
  source: Node;
  target: Target;
  targetSpan: Span;
  targetText: string;
}

export type Node =
  | NameNode
  | BinaryNode
  | ConversionNode
  | ({ span: Span } & (
      | { type: "number"; numeral: Numeral; hasUnit: boolean }
      | { type: "fraction"; whole?: string; numerator: string; denominator: string }
      | { type: "string"; text: string }
      | { type: "moment"; moment: Moment; text: string }
      | { type: "unary"; operator: "-" | "!" | "not" | "√" | "∛"; operand: Node }
      | { type: "logic"; operator: "and" | "or"; left: Node; right: Node }
      /** Falling units that add up. Each part is an amount beside a unit. */
      | { type: "mixed"; parts: Node[] }
      /** `1:30`, which is a time of day beside a date, and otherwise this duration. */
      | { type: "clock"; duration: Node; note?: string }
      | { type: "group"; inner: Node }
      | { type: "list"; items: Node[] }
      | { type: "record"; keys: string[]; items: Node[] }
      | { type: "field"; source: Node; key: NameNode }
      /** A call or an index, as the callee decides; after a quantity, a product. */
      | { type: "call"; callee: Node; operands: Node[]; isSquare: boolean }
      /** `text` is absent where only its body was typed. */
      | { type: "lambda"; parameters: Parameter[]; body: Node; text?: string }
      | { type: "if"; condition: Node; whenTrue: Node; whenFalse: Node }
    ));

export interface UnitStatement {
  type: "unit";
  name: string;
  symbol?: string;
  body?: Node;
  takesPrefixes: boolean;
}

/** What a statement defines. */
export type Head =
  | { type: "expression" }
  | { type: "variable"; name: string }
  | { type: "function"; name: string; parameters: Parameter[]; result?: Parameter["kind"] }
  | UnitStatement;

export type Statement = (
  | { type: "expression"; body: Node }
  | { type: "variable"; name: string; body: Node }
  | { type: "function"; name: string; parameters: Parameter[]; result?: Parameter["kind"]; body: Node }
  | UnitStatement
) & {
  /** Every name in the body, in order. */
  names: NameNode[];
  converts: boolean;
  /** It had phrases, so a part of it may not be a stretch of the text. */
  isPhrased?: boolean;
};

export function joinSpans(first: Span, second: Span): Span {
  return [Math.min(first[0], second[0]), Math.max(first[1], second[1])];
}

export function binary(operator: BinaryOperator, left: Node, right: Node): BinaryNode {
  return { type: "binary", span: joinSpans(left.span, right.span), operator, left, right };
}

export function childrenOf(node: Node): Node[] {
  switch (node.type) {
    case "binary":
    case "logic":
      return [node.left, node.right];
    case "conversion": {
      const { target } = node;
      return [node.source, ...(target.type === "units" ? target.units : target.type === "system" ? target.bases : [])];
    }
    case "unary":
      return [node.operand];
    case "mixed":
      return node.parts;
    case "group":
      return [node.inner];
    // After a parameter that turns out to be no record, the key is a factor.
    case "field":
      return node.source.type === "field" || (node.source.type === "name" && node.source.isSettled)
        ? [node.source, node.key]
        : [node.source];
    case "list":
    case "record":
      return node.items;
    case "call":
      return [node.callee, ...node.operands];
    case "lambda":
      return [node.body];
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    default:
      return [];
  }
}

/**
 * Evaluates a tree. It keeps its own stack, so that neither a long sum nor a deep recursion depends on the size of
 * the host's.
 */

import { Failure } from "../numbers/failure";
import { type BinaryNode, binary, childrenOf, type Node } from "../syntax/tree";
import { callBuiltin, enter, itemAt, leave } from "./calls";
import { type Context, type Environment, note } from "./context";
import { fromMoment } from "./dates";
import { describe } from "./describe";
import { fractionValue, mixedValue, numberValue } from "./literals";
import { calleeValue, nameValue } from "./names";
import { operate, operateOnOne } from "./operators";
import { finished } from "./result-unit";
import { convertTo } from "./targets";
import { type Closure, expectType, list, string, type Value } from "./value";

interface Frame {
  readonly node: Node;
  readonly environment: Environment;
  /** Of the operands evaluated so far. A call's first is its callee, and its last may be the body's result. */
  readonly values: Value[];
}

const COST_OF_NODE = 0.25;

/** Where `r` is a quantity, `r(1 + x)^2` is a product, and the power belongs to the bracket alone. */
export function asProduct(context: Context, node: Node, environment: Environment): Node {
  const call = node.type === "binary" && node.operator === "^" ? node.left : node;
  // Of a parameter that is no record, `a.b` is a product too.
  if (
    call.type === "field" &&
    call.source.type === "name" &&
    nameValue(context, call.source, environment).type === "quantity"
  )
    return binary("juxtapose", call.source, node.type === "binary" ? binary("^", call.key, node.right) : call.key);
  if (call.type !== "call" || call.callee.type !== "name" || (call.operands.length !== 1 && !call.isSquare))
    return node;
  if (calleeValue(context, call.callee, environment, call.operands.length).type !== "quantity") return node;
  const { span, operands } = call;
  const factor: Node = call.isSquare
    ? { type: "list", span, items: operands }
    : { type: "group", span, inner: operands[0] as Node };
  return binary("juxtapose", call.callee, node.type === "binary" ? binary("^", factor, node.right) : factor);
}

function nextOperand({ node, values }: Frame): Node | undefined {
  const count = values.length;
  switch (node.type) {
    case "binary":
      return count === 0 ? node.left : count === 1 ? node.right : undefined;
    case "group":
      return count === 0 ? node.inner : undefined;
    case "unary":
      return count === 0 ? node.operand : undefined;
    case "conversion":
    case "field":
      return count === 0 ? node.source : undefined;
    case "clock":
      return count === 0 ? node.duration : undefined;
    case "mixed":
      return node.parts[count];
    case "list":
    case "record":
      return node.items[count];
    case "call":
      return count === 0 ? node.callee : node.operands[count - 1];
    case "if":
      if (count !== 1) return count === 0 ? node.condition : undefined;
      return expectType(values[0] as Value, "boolean").truth ? node.whenTrue : node.whenFalse;
    case "logic":
      if (count !== 1) return count === 0 ? node.left : undefined;
      return expectType(values[0] as Value, "boolean").truth === (node.operator === "and") ? node.right : undefined;
    default:
      return undefined;
  }
}

function finishCall(
  context: Context,
  node: Node & { type: "call" },
  [callee, ...operands]: [Value, ...Value[]],
): Value {
  if (callee.type === "closure") return leave(context, callee, operands.at(-1) as Value);
  if (callee.type === "builtin") return callBuiltin(context, callee, operands);
  if (callee.type === "record") return context.late().lookInto(context, callee, operands);
  if (callee.type === "quantity" && node.isSquare) return operate(context, "*", callee, list(operands));
  if (callee.type !== "list" && callee.type !== "string") {
    throw new Failure("syntax", `This is ${describe(context, callee)}, not a function`, node.callee.span);
  }
  if (!node.isSquare || operands.length === 0)
    throw new Failure("syntax", "An index stands in square brackets, as in items[0]");
  return operands.reduce((sequence, index) => itemAt(context, sequence, index), callee);
}

/** Most nodes are leaves, which need no frame. */
function leafValue(context: Context, node: Node & { type: "name" | "number" }, environment: Environment): Value {
  context.work.spend(COST_OF_NODE);
  try {
    return node.type === "name" ? nameValue(context, node, environment) : numberValue(context, node, environment);
  } catch (error) {
    if (error instanceof Failure) locate(context, error, [{ node, environment, values: [] }]);
    throw error;
  }
}

function sideBySide(context: Context, node: BinaryNode, left: Value, right: Value): Value {
  const result = operate(context, node.operator, left, right);
  if (left.type !== "quantity" || right.type !== "quantity" || result.type !== "quantity") return result;
  const isOwn = context.siteEnvironment.line === context.environment.line;
  if (isOwn && left.unit.dimension.key !== "" && right.unit.dimension.key !== "") {
    context.pairs ??= new Map();
    context.pairs.set(node, { left, right, result });
  }
  return result;
}

function combine(context: Context, { node, environment, values }: Frame): Value {
  const first = values[0] as Value;
  switch (node.type) {
    case "number":
    case "name":
      return leafValue(context, node, environment);
    case "binary":
      // The parser cannot know that `adder(1)(2)` is a call and `sqrt(2)(3)` a product.
      if (first.type === "closure" && node.operator === "juxtapose" && node.right.type === "group")
        return call(context, first, values[1] as Value);
      if (node.operator === "juxtapose" || node.operator === "beside")
        return sideBySide(context, node, first, values[1] as Value);
      return operate(context, node.operator, first, values[1] as Value);
    case "conversion":
      return convertTo(context, node, first, (target) => evaluate(context, target, environment));
    case "fraction":
      return fractionValue(node);
    case "string":
      return string(node.text);
    case "moment":
      return fromMoment(context, node.moment, node.text);
    case "unary":
      return operateOnOne(context, node.operator, first);
    case "mixed":
      return mixedValue(context, values);
    case "list":
      return list(values.map((value) => (value.type === "list" ? value : finished(context, value))));
    case "record":
      return {
        type: "record",
        fields: new Map(node.keys.map((key, index) => [key, finished(context, values[index] as Value)])),
      };
    case "field": {
      const field = (source: Value): Value =>
        source.type === "record"
          ? context.late().lookInto(context, source, [string(node.key.name)])
          : childrenOf(node).length > 1
            ? operate(context, "juxtapose", source, nameValue(context, node.key, environment))
            : expectType(source, "record");
      return first.type === "list" && first.items[0]?.type === "record" ? list(first.items.map(field)) : field(first);
    }
    case "call":
      return finishCall(context, node, values as [Value, ...Value[]]);
    case "lambda":
      return {
        type: "closure",
        name: "the function",
        parameters: node.parameters,
        body: node.body,
        environment,
        text: node.text ?? environment.input.slice(...node.span),
      };
    case "logic":
      return expectType(values.at(-1) as Value, "boolean");
    case "clock":
      if (node.note) note(context, node.note, []);
      return first;
    case "group":
    case "if":
      return values.at(-1) as Value;
  }
}

/** Points a failure at the innermost part of this line that was being evaluated. */
function locate(context: Context, failure: Failure, frames: Frame[]): void {
  const isOwn = (frame: Frame): boolean => frame.environment.line === context.environment.line;
  if (!failure.isLocated && frames.length > 0 && !isOwn(frames.at(-1) as Frame)) {
    failure.span = undefined;
    failure.repairs = [];
  }
  failure.span ??= frames.findLast(isOwn)?.node.span;
  failure.isLocated = failure.span !== undefined;
}

export function evaluate(context: Context, root: Node, rootEnvironment: Environment): Value {
  if (root.type === "name") return leafValue(context, root, rootEnvironment);
  const frames: Frame[] = [];
  const { site, siteEnvironment, depth } = context;
  const open = (node: Node, environment: Environment): void => {
    context.work.spend(COST_OF_NODE);
    frames.push({ node, environment, values: [] });
    const product =
      node.type === "call" || node.type === "binary" || node.type === "field"
        ? asProduct(context, node, environment)
        : node;
    if (product !== node) frames[frames.length - 1] = { node: product, environment, values: [] };
    else if (node.type === "call" && node.callee.type === "name")
      frames.at(-1)?.values.push(calleeValue(context, node.callee, environment, node.operands.length));
  };
  try {
    open(root, rootEnvironment);
    for (;;) {
      const frame = frames[frames.length - 1] as Frame;
      const { node, values, environment } = frame;
      const operand = nextOperand(frame);
      if (operand?.type === "name" || operand?.type === "number") {
        values.push(leafValue(context, operand, environment));
        continue;
      }
      if (operand) {
        open(operand, environment);
        continue;
      }
      context.site = node;
      context.siteEnvironment = environment;
      if (node.type === "call" && values[0]?.type === "closure" && values.length === node.operands.length + 1) {
        open(values[0].body, enter(context, values[0], values.slice(1)));
        continue;
      }
      const value = combine(context, frame);
      frames.pop();
      if (frames.length === 0) return value;
      (frames[frames.length - 1] as Frame).values.push(value);
    }
  } catch (error) {
    if (error instanceof Failure) locate(context, error, frames);
    throw error;
  } finally {
    context.site = site;
    context.siteEnvironment = siteEnvironment;
    context.depth = depth;
  }
}

/** Calls a function from a built-in one. */
export function call(context: Context, callee: Value, ...operands: Value[]): Value {
  if (callee.type === "builtin") return callBuiltin(context, callee, operands);
  const closure: Closure = expectType(callee, "closure");
  const { depth } = context;
  try {
    return leave(context, closure, evaluate(context, closure.body, enter(context, closure, operands)));
  } finally {
    context.depth = depth;
  }
}

/** The uncertain inputs of a line, and how much its answer moves with each. */
import type { Context, Evaluation } from "../evaluate/context";
import { evaluate } from "../evaluate/machine";
import { finished } from "../evaluate/result-unit";
import { aligned } from "../evaluate/sums";
import type { Quantity, Value } from "../evaluate/value";
import { ZERO } from "../numbers/exact";
import { attempt } from "../numbers/failure";
import { type Real, signOf } from "../numbers/real";
import { add } from "../numbers/tower";
import { deviationOf, newSource, type Source } from "../numbers/uncertain";
import { childrenOf, type Node } from "../syntax/tree";

export interface Input {
  /** Its name, if it has one. */
  name: string | undefined;
  value: Quantity;
  center: Real;
  deviation: Real;
  /** How far the answer moves when this input alone moves by its deviation. */
  shift: Real;
}

const MOST_INPUTS = 8;

function isUnits(node: Node): boolean {
  return node.type === "name"
    ? !!node.shown
    : node.type === "number" || (/^(binary|group|unary)$/.test(node.type) && childrenOf(node).every(isUnits));
}

export function isMeasurement(node: Node): boolean {
  if (node.type === "group") return isMeasurement(node.inner);
  if (node.type === "number") return !!node.numeral.uncertainty;
  if (node.type === "call") return node.isSquare || (node.callee.type === "name" && node.callee.name === "measured");
  if (node.type !== "binary") return false;
  const hasUnit =
    node.operator === "juxtapose" && node.right.type !== "group" && isUnits(node.right) && isMeasurement(node.left);
  return node.operator === "±" || hasUnit;
}

/** The same tree, with some nodes replaced. */
function replacedIn<Part>(part: Part, replace: (node: Node) => Node | undefined): Part {
  if (Array.isArray(part)) return part.map((item: unknown) => replacedIn(item, replace)) as Part;
  if (typeof part !== "object" || part === null || !("type" in part && "span" in part)) return part;
  const copy = (): unknown =>
    Object.fromEntries(
      Object.entries(part).map(([key, inner]) => [key, key === "key" ? inner : replacedIn(inner, replace)]),
    );
  return (replace(part as unknown as Node) ?? copy()) as Part;
}

/** Whether the inputs, whose names start with #, are only multiplied, divided and raised to fixed powers. */
function isProduct(node: Node): boolean {
  const isFixed = (part: Node): boolean =>
    part.type === "name" ? !part.name.startsWith("#") : childrenOf(part).every(isFixed);
  if (node.type === "name" || isFixed(node)) return true;
  if (node.type === "call")
    return node.callee.type === "name" && /^(sqrt|cbrt)$/.test(node.callee.name) && node.operands.every(isProduct);
  if (node.type === "binary" && node.operator === "^") return isProduct(node.left) && isFixed(node.right);
  const isScaling =
    node.type === "binary"
      ? /^([*/]|juxtapose|beside)$/.test(node.operator)
      : node.type === "unary"
        ? node.operator !== "!"
        : /^(group|conversion)$/.test(node.type);
  return isScaling && childrenOf(node).every(isProduct);
}

/**
 * Works the line out again with a source of its own for each input. `undefined` where some uncertainty comes from
 * elsewhere, as from a list or from inside a function.
 */
export function inputsOf(
  { statement, context: given }: Evaluation,
  answer: Quantity,
): { inputs: Input[]; isProduct: boolean } | undefined {
  const context: Context = { ...given, scope: given.scope.trial(), notes: [], trace: undefined, pairs: undefined };
  const { work, environment } = context;
  const found = new Map<string | Node, Omit<Input, "shift"> & { key: string; source: Source }>();
  const parameters = new Map<string, Value>();
  const body = replacedIn(statement.body, (node) => {
    const isNamed = node.type === "field" || (node.type === "name" && !node.isSettled && !node.isCalled);
    if (!isNamed && !isMeasurement(node)) return undefined;
    const value = attempt(() => finished(context, evaluate(context, node, environment)));
    if (value?.type !== "quantity" || value.magnitude.type !== "uncertain") return undefined;
    const name = isNamed ? environment.input.slice(...node.span) : undefined;
    const [center, deviation] = [value.magnitude.value, deviationOf(work, value.magnitude)];
    if (!found.has(name ?? node) && signOf(work, deviation) > 0) {
      const [key, moved] = [`#${found.size}`, newSource(work, "", deviation)];
      found.set(name ?? node, { name, value, center, deviation, key, source: [...moved.shifts.keys()][0] as Source });
      parameters.set(key, { ...value, magnitude: add(work, center, moved) });
    }
    const input = found.get(name ?? node);
    return input && { type: "name", name: input.key, isUnit: false, span: node.span };
  });
  if (!body || found.size > MOST_INPUTS) return undefined;
  const again = attempt(() => finished(context, evaluate(context, body, { ...environment, parameters })));
  const magnitude = again?.type === "quantity" ? aligned(context, answer, again, "compare").magnitude : undefined;
  if (magnitude?.type !== "uncertain") return undefined;
  const all = [...found.values()];
  if ([...magnitude.shifts.keys()].some((source) => !all.some((input) => input.source === source))) return undefined;
  return {
    inputs: all.map((input) => ({ ...input, shift: magnitude.shifts.get(input.source) ?? ZERO })),
    isProduct: isProduct(body),
  };
}

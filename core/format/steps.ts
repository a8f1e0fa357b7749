/** The working, from the trace of the real evaluation. */
import type { Step, StepPart } from "../contract";
import { MOST_STEPS, type TraceEntry } from "../evaluate/context";
import type { Value } from "../evaluate/value";
import { negate } from "../numbers/scalar";
import { expandProduct, type Product, UNITLESS } from "../units/product";
import { writeSymbols } from "../units/symbols";
import { conversionParts, inBrackets, quantityParts, type StepFormatter, writtenParts } from "./factor-chain";
import type { Formatter } from "./pieces";
import { joinParts, toParts, toText } from "./text";
import { writeValue } from "./values";

const OPERATIONS: Record<string, [title: string, sign: string]> = {
  "+": ["Add", " + "],
  "-": ["Subtract", " − "],
  "*": ["Multiply", " × "],
  "/": ["Divide", " ÷ "],
  "^": ["Raise to a power", "^"],
  "@": ["Multiply the matrices", " @ "],
  mod: ["Take the remainder", " mod "],
};

function sign(text: string): StepPart {
  return { tag: "operator", text };
}

/** A value as it was calculated with, and not as a conversion asked for it to be written. */
function undisplayed(value: Value): Value {
  if (value.type === "list") return { ...value, items: value.items.map(undisplayed) };
  return value.type === "quantity" && value.display ? { ...value, display: undefined } : value;
}

function valueParts(formatter: StepFormatter, value: Value): StepPart[] {
  const usual = writeValue(formatter, undisplayed(value));
  // Money is rounded to its cents, unless it has a display.
  return writtenParts(
    formatter,
    usual.exact || value.type !== "quantity" ? usual : writeValue(formatter, { ...value, display: {} }),
  );
}

/** The text that no bracket encloses. */
function outermost(parts: StepPart[]): string {
  let [depth, outside] = [0, ""];
  for (const character of joinParts(parts)) {
    if (character === "(") depth++;
    if (depth === 0) outside += character;
    if (character === ")") depth--;
  }
  return outside;
}

/** @param kept The unit of a product or a quotient, by which those of its operands are struck out. */
function operationParts(
  formatter: StepFormatter,
  operator: string,
  operands: Value[],
  kept: Product | undefined,
): StepPart[][] {
  const [first] = operands;
  const startsBare = first?.type === "quantity" && first.unit.terms.length === 0;
  return operands.map((value, index) => {
    if (value.type !== "quantity") return valueParts(formatter, value);
    const parts = kept ? quantityParts(formatter, value, kept) : valueParts(formatter, value);
    const text = outermost(parts);
    // After ÷ a product needs brackets, and so does the 2 m of 6 ÷ 2 m, which may be read as 3 m.
    const isDivisor = index > 0 && (operator === "/" || operator === "mod");
    const isProduct =
      /[×·/]/.test(text) || value.magnitude.type === "complex" || (startsBare && value.unit.terms.length > 0);
    const isLoose =
      operator === "^"
        ? /[^\d.,]/.test(text)
        : /^[-−]| [-+±] |\.\./.test(text) || (isDivisor && isProduct && text !== "");
    return isLoose ? inBrackets(parts) : parts;
  });
}

function partsOf(formatter: StepFormatter, entry: TraceEntry): Pick<Step, "title" | "parts"> {
  if (entry.type === "conversion") {
    const title =
      entry.link?.title ??
      (entry.result.unit.terms.length > 0 ? `Convert to ${writeSymbols(entry.result.unit)}` : "Cancel the units");
    return { title, parts: conversionParts(formatter, entry) };
  }
  if (entry.type === "formula") return { title: entry.title, parts: [{ tag: "text", text: entry.text }] };
  if (entry.type === "call") {
    const parts = entry.operands.flatMap((operand, index) => [
      ...(index > 0 ? toParts(formatter, [{ type: "separator" }]) : []),
      ...valueParts(formatter, operand),
    ]);
    if (entry.name === "") return { title: "Leave or enter the logarithmic scale", parts };
    return { title: `Apply ${entry.name}`, parts: [{ tag: "name", text: entry.name }, sign("("), ...parts, sign(")")] };
  }
  const { operator, operands, result } = entry;
  const [title, symbol] = OPERATIONS[operator] ?? ["Compare", ` ${operator} `];
  const kept = (operator === "*" || operator === "/") && result.type === "quantity" ? result.unit : undefined;
  return {
    title,
    parts: operationParts(formatter, operator, operands, kept).flatMap((parts, index) =>
      index > 0 ? [sign(symbol), ...parts] : parts,
    ),
  };
}

/** mi/h to mph changes a name and nothing else. */
function isRenaming(entry: TraceEntry): boolean {
  return (
    entry.type === "conversion" &&
    !entry.link &&
    entry.from.magnitude === entry.result.magnitude &&
    writeSymbols(expandProduct(entry.from.unit)) === writeSymbols(expandProduct(entry.result.unit))
  );
}

function stepTo(
  formatter: Formatter,
  result: Value,
  leftSide: (own: StepFormatter) => Pick<Step, "title" | "parts">,
): Step {
  const own = { ...formatter, hasRounded: false };
  const { title, parts } = leftSide(own);
  const { pieces, exact } = writeValue(formatter, result);
  return { title, parts, result: toText(formatter, pieces), exact: exact && !own.hasRounded };
}

/** What is left after the trace: a sign, or only the way in which the answer is put together or written. */
function closingParts(formatter: StepFormatter, last: Value | undefined, answer: Value): Pick<Step, "title" | "parts"> {
  const parts = valueParts(formatter, answer);
  if (last?.type !== "quantity") return { title: "Write the result", parts };
  const textOf = (value: Value): string => joinParts(valueParts({ ...formatter }, value));
  const negated = textOf({ ...last, magnitude: negate(formatter.work, last.magnitude) });
  return negated === joinParts(parts) && negated !== textOf(last)
    ? { title: "Change the sign", parts: [sign("−"), ...inBrackets(valueParts(formatter, last))] }
    : { title: "Write the result", parts };
}

/** @param answer What the last step must arrive at. */
export function writeSteps(formatter: Formatter, trace: TraceEntry[], answer: Value): Step[] {
  const steps = trace.slice(0, MOST_STEPS).map((entry): Step => {
    const step = stepTo(formatter, entry.result, (own) => partsOf(own, entry));
    const unit = entry.result.type === "quantity" ? entry.result.unit : UNITLESS;
    return isRenaming(entry) ? { ...step, title: `Write as ${writeSymbols(unit)}` } : step;
  });
  if (trace.length > MOST_STEPS)
    return [...steps, stepTo(formatter, answer, () => ({ title: "And so on", parts: [{ tag: "text", text: "…" }] }))];
  const closing = stepTo(formatter, answer, (own) => closingParts(own, trace.at(-1)?.result, answer));
  const reached = steps.at(-1)?.result ?? toText(formatter, writeValue(formatter, undisplayed(answer)).pieces);
  return reached === closing.result ? steps : [...steps, closing];
}

/** An expression with words before or after it, which are its label unless something speaks against that. */
import type { Fix, Note, Problem, Span } from "../contract";
import { childrenOf, type Node } from "../syntax/tree";
import { type Attempt, type Attempts, better, isPlainAndSound, withNotes, withProblem } from "./attempt";
import { isInert } from "./inert-words";
import { WORD_FAULTS } from "./label-words";
import { type Leading, lastAmount, leadingLabel, type Trailing, trailingLabel } from "./labels";

/** The words after any other value, such as a time, may say what it is. */
const LABELLED_TYPES = new Set(["quantity", "list", "boolean"]);

function hasNumeral(root: Node): boolean {
  const waiting = [root];
  for (const node of waiting) waiting.push(...childrenOf(node));
  return waiting.some(({ type }) => type === "number");
}

/** In `Phone 15 $800` the first number may belong to the label, and in `km 5` the label to the number. */
function isUnfit({ evaluations: [evaluation] }: Attempt, { needsUnit }: Leading): boolean {
  if (!evaluation) return false;
  const {
    value,
    statement: { body },
  } = evaluation;
  const isBeside = body?.type === "binary" && /^(beside|juxtapose)$/.test(body.operator) && body.right.type !== "group";
  const isPower = isBeside && body.right.type === "binary" && /^[\^/]$/.test(body.right.operator);
  return (
    (isBeside && !isPower && hasNumeral(body.left) && hasNumeral(body.right)) ||
    (needsUnit && value.type === "quantity" && value.unit.terms.length === 0)
  );
}

function onDash(line: Attempts, { span }: Leading, dash: Span): Note {
  const fixes = [{ label: "Use a colon", input: line.replaced([span[0], dash[1]], ":") }];
  return { message: "The dash was read as the end of a label, not as a minus.", level: "warning", span: dash, fixes };
}

/** Ways to say that the words are a label, where they were not taken as one. */
function labellingFixes(line: Attempts, from: number, leading?: Leading, trailing?: Trailing): Fix[] {
  const last = lastAmount(line.code, from);
  const gaps = [last, leading?.span].filter((gap) => gap !== undefined);
  const gap = line.code.includes("=")
    ? undefined
    : gaps.find(([end, start]) => isPlainAndSound(line.at(start)) && !/ of$/.test(line.code.slice(0, end)));
  const isCommented = trailing?.objection && line.at(leading?.span[1] ?? from, trailing.span[0]).result.ok;
  return [
    ...(gap ? [{ label: "Take the words as a label", input: line.replaced(gap, ": ") }] : []),
    ...(isCommented ? [{ label: "Take the words as a comment", input: line.replaced(trailing.span, " // ") }] : []),
  ];
}

function explained(line: Attempts, error: Problem, from: number, leading?: Leading, trailing?: Trailing): Problem {
  if (!WORD_FAULTS.has(error.code)) return error;
  const fixes = labellingFixes(line, from, leading, trailing);
  const { word = "", isChanging } = leading?.objection ?? trailing?.objection ?? {};
  const at = isChanging ? line.text.indexOf(word, trailing?.objection ? trailing.span[1] : from) : -1;
  if (at >= 0) {
    const message = `“${word}” could change the value, so it is not taken as a label`;
    return { code: error.code, message, span: [at, at + word.length], fixes };
  }
  // A slip in a name or a unit is likelier than a label that looks like one.
  const isSlip = !!word && !leading?.objection && error.code === "unknown-name";
  return { ...error, fixes: (isSlip ? [...error.fixes, ...fixes] : [...fixes, ...error.fixes]).slice(0, 4) };
}

/** The reading of a line whose label can only be one, and whose expression is plain. */
export function plainlyLabelled(line: Attempts, from: number, afterColon: number | undefined): Attempt | undefined {
  const leading = afterColon === undefined ? leadingLabel(line.place, line.code, from) : undefined;
  const start = afterColon ?? (leading?.objection || leading?.dash ? undefined : leading?.span[1]);
  if (start === undefined || !/\d/.test(line.code.slice(start))) return undefined;
  const label = line.code.slice(from, start);
  if (!/^\s*\p{L}/u.test(label) || !isInert(line.place, label)) return undefined;
  const rest = line.at(start);
  const isQuantity = rest.evaluations.at(-1)?.value.type === "quantity";
  return isPlainAndSound(rest) && isQuantity && !(leading && isUnfit(rest, leading)) ? rest : undefined;
}

export function amongWords(line: Attempts, from: number): Attempt {
  const { place, code } = line;
  const whole = line.at(from);
  const leading = leadingLabel(place, code, from);
  const start = leading?.span[1] ?? from;
  let inner = leading?.objection ? undefined : line.at(start);
  const trailing = inner && !isPlainAndSound(inner) ? trailingLabel(place, code, start) : undefined;
  if (inner && trailing && !trailing.objection) {
    const shorter = line.at(start, trailing.span[0]);
    if (LABELLED_TYPES.has(shorter.evaluations.at(-1)?.value.type ?? "quantity")) inner = better(inner, shorter);
  }
  const chosen = !inner || (leading && isUnfit(inner, leading)) ? whole : better(whole, inner);
  if (!chosen.result.ok) return withProblem(chosen, explained(line, chosen.result.error, from, leading, trailing));
  return chosen !== whole && leading?.dash ? withNotes(chosen, [onDash(line, leading, leading.dash)]) : chosen;
}

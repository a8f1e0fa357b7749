/** Cuts tokens at the words and marks that stand outside their brackets, and puts calls and lambdas together. */
import { Failure } from "../numbers/failure";
import { bracketed, depthChange, implied, isOperator, type Token } from "../syntax/tokens";

export function isMark(token: Token | undefined, ...texts: string[]): boolean {
  return (token?.type === "operator" || token?.type === "name") && texts.includes(token.text);
}

/** The indexes of these words or marks. */
export function outermost(tokens: Token[], ...texts: string[]): number[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    depth += depthChange(token);
    return depth === 0 && isMark(token, ...texts) ? index : [];
  });
}

export function cutAt(tokens: Token[], ...texts: string[]): Token[][] {
  const cuts = outermost(tokens, ...texts);
  return [-1, ...cuts].map((cut, at) => tokens.slice(cut + 1, cuts[at]));
}

/** The index of the bracket that closes the one here; -1 if none does. */
export function closerOf(tokens: Token[], open: number): number {
  let depth = 0;
  return tokens.findIndex((token, index) => {
    if (index >= open) depth += depthChange(token);
    return index > open && depth === 0;
  });
}

function endOf(tokens: Token[]): number {
  return Math.max(0, ...tokens.map(({ to }) => to));
}

export function joinedBy(mark: string, parts: Token[][]): Token[] {
  return parts.flatMap((part, at) =>
    at === 0 ? part : [implied(endOf(parts[at - 1] ?? []), "operator", mark), ...part],
  );
}

export function listOf(items: Token[][]): Token[] {
  const [open, ...rest] = bracketed(joinedBy(",", items)) as [Token, ...Token[]];
  return [{ ...open, text: "[" }, ...rest.slice(0, -1), { ...(rest.at(-1) as Token), text: "]" }];
}

export function lambdaOf(names: string[], body: Token[]): Token[] {
  const at = Math.min(...body.map(({ from }) => from));
  const parameters = bracketed(
    joinedBy(
      ",",
      names.map((name) => [implied(at, "name", name)]),
    ),
  );
  return [...parameters, implied(at, "operator", "=>"), ...body];
}

export function callOf(name: Token, operands: Token[][]): Token[] {
  const [open, ...rest] = bracketed(joinedBy(",", operands)) as [Token, ...Token[]];
  return [name, { ...open, spaced: false }, ...rest];
}

export function hasLambda(tokens: Token[]): boolean {
  return outermost(tokens, "=>").length > 0;
}

export function isRange(tokens: Token[]): boolean {
  return outermost(tokens, "..").length > 0 && !tokens.some((token) => isOperator(token, "="));
}

export function soleName(tokens: Token[] | undefined): string | undefined {
  return tokens?.length === 1 && tokens[0]?.type === "name" ? tokens[0].text : undefined;
}

export function rangeOf(from: Token[], to: Token[]): Token[] {
  if (from.length === 0 || to.length === 0)
    throw Object.assign(new Failure("syntax", "An interval needs both of its ends"), { incomplete: true });
  return joinedBy(
    "..",
    [from, to].map((end) => (end.length > 1 ? bracketed(end) : end)),
  );
}

/** Elsewhere `0..L - a` moves the interval 0..L, but here `L - a` is its end. So too with the other operators given. */
export function withWholeEnds(tokens: Token[], ...operators: string[]): Token[] {
  const [from, to, further] = cutAt(tokens, "..");
  const isOpen = (end: Token[]): boolean =>
    outermost(end, "+", "-", ...operators).some((at) => at > 0 && !isOperator(end[at - 1], "^"));
  return from && to && !further && (isOpen(from) || isOpen(to)) ? rangeOf(from, to) : tokens;
}

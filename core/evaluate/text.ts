import { Failure } from "../numbers/failure";
import { LIMITS, pastLimit } from "../numbers/limits";
import type { Lexicon } from "../registry/lexicon";
import { parseStatement } from "../syntax/statements";
import { readerOf } from "../syntax/vocabulary";
import { type Context, remark } from "./context";
import { evaluate } from "./machine";
import type { Value } from "./value";
import { KnownNames } from "./vocabulary";

/** The value of an expression that is not part of the line: a string's, or the catalogue's. */
export function evaluateText(context: Context, input: string, lexicon: Lexicon): Value {
  const { depth } = context;
  try {
    if (++context.depth > LIMITS.recursion) throw pastLimit("recursion");
    context.work.spend(10 + input.length);
    const reader = readerOf(input, new KnownNames(lexicon, context.scope, context.builtins));
    const statement = parseStatement(reader);
    if (statement.type !== "expression")
      throw new Failure("domain", "Only an expression can be evaluated here, not a definition");
    for (const { message, weight } of reader.notes) remark(context, { message, weight });
    return evaluate(context, statement.body, { lexicon, line: statement, input });
  } catch (error) {
    // Its span and repairs point into this text, and not into the line.
    throw error instanceof Failure ? new Failure(error.code, error.message) : error;
  } finally {
    context.depth = depth;
  }
}

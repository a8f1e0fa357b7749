/** From whatever was thrown to an error as data, with only those fixes that work. */
import type { Problem } from "../contract";
import { Failure } from "../numbers/failure";
import { type Check, workingFixes } from "./fixes";

/** The message of a fault in the core itself starts with this. */
export const INTERNAL_FAULT = "Measurand has a fault here";

function asFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack|recursion/i.test(message))
    return new Failure("limit", "This is past the limit of nesting or recursion that the host allows");
  return new Failure("domain", `${INTERNAL_FAULT}: ${message}`);
}

export function toProblem(error: unknown, input: string, check: Check): Problem {
  const { code, message, span: [from, to] = [0, input.length], repairs, incomplete } = asFailure(error);
  const problem: Problem = {
    code,
    message,
    span: [Math.min(from, to, input.length), Math.min(to, input.length)],
    fixes: workingFixes(input, repairs, check),
  };
  return incomplete ? { ...problem, incomplete } : problem;
}

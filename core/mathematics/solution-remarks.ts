/** What is said of the solutions, or of their absence. */
import { type Context, note, warn } from "../evaluate/context";
import { Failure } from "../numbers/failure";
import { type Checked, isComplex } from "./checked-roots";
import type { Model } from "./model";
import type { SolvingSystem } from "./systems";

const ODD_ROOTS = "A fractional power of a negative number is complex here. For the real one, use cbrt or root.";

export function refusal(
  { names, flat, isUndetermined, wasSearched, repeats, hasOddRoot }: SolvingSystem,
  model: Model,
  isLimited: boolean,
): Failure {
  const subject = names.join(" and ");
  const where = isLimited ? " within these limits" : "";
  const isUncertain = model.reader.met.some(({ magnitude }) => magnitude.type === "uncertain");
  const caveat = hasOddRoot
    ? `. ${ODD_ROOTS.slice(0, -1)}`
    : isUncertain
      ? ", at the inputs' nominal values. Within their uncertainty one may"
      : "";
  if (model.failure && model.failure.code === "domain") return model.failure;
  if (flat === "everywhere")
    return new Failure("domain", `Every value of ${subject} is a solution, wherever both sides have a value`);
  if (flat)
    return new Failure("domain", `There are endless solutions: every value of ${subject} over a whole stretch is one`);
  if (isUndetermined)
    return new Failure(
      "domain",
      `These equations do not settle ${subject}: that takes as many independent equations as unknowns`,
    );
  if (!wasSearched && !repeats)
    return new Failure("domain", `There is no solution: no real value of ${subject} fits${where}${caveat}`);
  const advice = isLimited ? "a narrower interval may show it" : "an interval such as “in 0..10” narrows it";
  return new Failure("domain", `Found no solution for ${subject}${where}. A search can miss one; ${advice}`);
}

export function remarkOn(context: Context, solving: SolvingSystem, all: Checked[], kept: Checked[]): void {
  if (solving.isShaky) context.work.caution("nonlinear");
  if (solving.hasOddRoot) note(context, ODD_ROOTS);
  if (solving.isUndetermined) warn(context, "There are endless other solutions too, which cannot be listed.");
  if (kept.some(isComplex) && solving.isQuadratic)
    note(context, "There is no real solution, so the complex ones are given.");
  else if ((solving.hasComplex && !kept.some(isComplex)) || (all.length > kept.length && solving.isQuadratic))
    note(context, "Only the real solutions are given.");
  if (solving.isCut)
    note(context, "There are more solutions than these. An interval such as “in 0..10” chooses others.");
  else if (solving.repeats)
    note(
      context,
      "More solutions follow with each period of the angle. An interval such as “in 0..10” chooses others.",
    );
  else if (solving.wasSearched)
    note(context, "This was found by a search and checked, but there may be more solutions.");
}

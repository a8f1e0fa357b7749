/** Conditions, stairs and remainders in doubles. Within rounding of a jump, the error covers both of its sides. */
import { type Rough, type RoughTerm, roughly, roughSign } from "./rough";
import type { Term } from "./terms";

/** Makes a rough function from those of some terms, if they have one. */
export type Sketch = (compile: (term: Term) => RoughTerm | undefined) => RoughTerm | undefined;

export function sketchOf(term: Term): Sketch {
  return (compile) => compile(term);
}

function eitherOf([a, first]: Rough, [b, second]: Rough): Rough {
  return roughly(a / 2 + b / 2, Math.abs(a - b) / 2 + first + second);
}

/** One or the other, by the sign of a test. */
export function choice(test: Term, whenAbove: Sketch, whenBelow: Sketch): Sketch {
  return (compile) => {
    const [sign, above, below] = [compile(test), whenAbove(compile), whenBelow(compile)];
    if (!sign || !above || !below) return undefined;
    return (values) => {
      const side = roughSign(sign(values));
      if (side === 0) return eitherOf(above(values), below(values));
      return Number.isNaN(side) ? roughly(side) : (side > 0 ? above : below)(values);
    };
  };
}

function stepAt(round: (x: number) => number, [x, error]: Rough): Rough {
  const [low, high] = [round(x - error), round(x + error)];
  return low === high ? [low, 0] : eitherOf([low, 0], [high, 0]);
}

/** @param applies Whether the number is rounded as it is, and not in a unit. That is known only later. */
export function stairs(term: Term, round: (x: number) => number, applies: () => boolean): Sketch {
  return (compile) => {
    const inner = applies() ? compile(term) : undefined;
    return inner && ((values) => stepAt(round, inner(values)));
  };
}

export function remainder(quotient: Term, divisor: Term): Sketch {
  return (compile) => {
    const [times, size] = [compile(quotient), compile(divisor)];
    if (!times || !size) return undefined;
    return (values) => {
      const [[share, error], [step]] = [times(values), size(values)];
      const [whole, jump] = stepAt(Math.floor, [share, error]);
      return roughly((share - whole) * step, (2 * error + jump) * Math.abs(step));
    };
  };
}

import type { Context } from "../evaluate/context";
import { Builtins } from "../evaluate/late";
import { Access, Scope } from "../evaluate/scope";
import { evaluateText } from "../evaluate/text";
import { expectType, quantity } from "../evaluate/value";
import { declare, realOf } from "../functions/declare";
import { EARLY_BUILTINS } from "../functions/early";
import { AMERICAN } from "../locale/conventions";
import { knownTo } from "../numbers/approximate";
import { Failure } from "../numbers/failure";
import { toDigits } from "../numbers/rounding";
import { realValued } from "../numbers/scalar";
import { statedFigure } from "../numbers/stated";
import type { RealValued } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { Lexicon } from "../registry/lexicon";
import type { CompiledCatalogue } from "../registry/records";
import { Registry, ROUNDED } from "../registry/registry";

const APPROXIMATELY = declare(
  "approximately(x)",
  "Right only to the digits given",
  ["approximately(1.5)", "1.5"],
  (context, x) => {
    const value = realOf(context, expectType(x, "quantity"));
    return quantity(knownTo(context.work, value, toDigits(context.work, value, { significant: 200 }).digits.length));
  },
);

/** The zeros that end a whole number count as digits up to its third: 7800 has three. */
function asStated(work: Work, magnitude: RealValued, definition: string): RealValued {
  const [, whole, decimals, power = "0"] = /^(\d+)(?:\.(\d+))?(?:e(-?\d+))? /.exec(definition) ?? [];
  if (!whole || magnitude.type !== "exact") throw new Failure("domain", "A rounded definition is a number and a unit");
  const place = decimals ? -decimals.length : (/0+$/.exec(whole.slice(3))?.[0].length ?? 0);
  return statedFigure(work, magnitude, place + Number(power));
}

/** Adds what the entry of this name says of its value: that it is rounded, or which measurements lie behind it. */
function qualified(
  work: Work,
  catalogue: CompiledCatalogue,
  name: string,
  definition: string,
  magnitude: RealValued,
): RealValued {
  const constant = name ? catalogue.constants.find((record) => record.name === name) : undefined;
  if (magnitude.type === "uncertain")
    for (const source of magnitude.shifts.keys()) source.measurements ??= constant?.correlated ?? [];
  const isRounded = constant
    ? constant.role === "substance"
    : name === ROUNDED || (name && catalogue.units.some((record) => record.rounded && record.name === name));
  return isRounded ? asStated(work, magnitude, definition) : magnitude;
}

/** A registry whose definitions are evaluated apart from any user's names, options and locale. */
export function createRegistry(catalogue: CompiledCatalogue, work: Work): Registry {
  const late = (): never => {
    throw new Failure("domain", "The catalogue cannot use the parts of the core that load late");
  };
  let builtins: Builtins | undefined;
  const registry: Registry = new Registry(catalogue, work, (input, label) => {
    builtins ??= new Builtins(
      new Map([...EARLY_BUILTINS, [APPROXIMATELY.name, APPROXIMATELY]]),
      { lateArities: {}, lateWords: [] },
      late,
    );
    const environment = { lexicon, line: { names: [] }, input };
    const context: Context = {
      work,
      registry,
      builtins,
      late,
      options: {},
      scope: new Access(new Scope(registry)),
      environment,
      notes: [],
      pairs: undefined,
      label,
      trace: undefined,
      site: undefined,
      siteEnvironment: environment,
      depth: 0,
    };
    // An entry is evaluated on first use, and must come out the same in whichever line that is.
    const { sources } = work;
    work.sources = 0;
    const { magnitude, unit } = expectType(evaluateText(context, input, lexicon), "quantity");
    work.sources = sources;
    return { magnitude: qualified(work, catalogue, label, input, realValued(work, magnitude)), unit };
  });
  const lexicon = new Lexicon(registry, AMERICAN, true);
  return registry;
}

import type { Context } from "../evaluate/context";
import { Access, Scope } from "../evaluate/scope";
import { evaluateText } from "../evaluate/text";
import { type Builtin, expectType, quantity } from "../evaluate/value";
import { BUILTINS } from "../functions";
import { declare, realOf } from "../functions/declare";
import { AMERICAN } from "../locale/conventions";
import { knownTo } from "../numbers/approximate";
import { toDigits } from "../numbers/rounding";
import { realValued } from "../numbers/scalar";
import type { Work } from "../numbers/work";
import { Lexicon } from "../registry/lexicon";
import type { CompiledCatalogue } from "../registry/records";
import { Registry } from "../registry/registry";

const APPROXIMATELY = declare(
  "approximately(x)",
  "Right only to the digits given",
  ["approximately(1.5)", "1.5"],
  (context, x) => {
    const value = realOf(context, expectType(x, "quantity"));
    return quantity(knownTo(context.work, value, toDigits(context.work, value, { significant: 200 }).digits.length));
  },
);

/** A registry whose definitions are evaluated apart from any user's names, options and locale. */
export function createRegistry(catalogue: CompiledCatalogue, work: Work): Registry {
  let builtins: ReadonlyMap<string, Builtin> | undefined;
  const registry: Registry = new Registry(catalogue, work, (input, label) => {
    builtins ??= new Map([...BUILTINS, [APPROXIMATELY.name, APPROXIMATELY]]);
    const environment = { lexicon, line: {}, input };
    const context: Context = {
      work,
      registry,
      builtins,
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
    const { magnitude, unit } = expectType(evaluateText(context, input, lexicon), "quantity");
    return { magnitude: realValued(work, magnitude), unit };
  });
  const lexicon = new Lexicon(registry, AMERICAN, true);
  return registry;
}

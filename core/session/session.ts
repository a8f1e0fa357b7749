/** What one calculator holds, and the way from a line of text to its result. */

import type { Dialect, Options, Request, Result } from "../contract";
import type { Context } from "../evaluate/context";
import { run } from "../evaluate/definitions";
import { fittingReadings, type Readings } from "../evaluate/readings";
import { Access, type Scope } from "../evaluate/scope";
import type { Quantity, Value } from "../evaluate/value";
import { KnownNames } from "../evaluate/vocabulary";
import type { Formatter } from "../format/pieces";
import { BUILTINS } from "../functions";
import { conventionsOf } from "../locale/conventions";
import { attempt, Failure } from "../numbers/failure";
import { LIMITS } from "../numbers/limits";
import { Work } from "../numbers/work";
import { Lexicon } from "../registry/lexicon";
import type { CompiledCatalogue } from "../registry/records";
import type { Registry } from "../registry/registry";
import { definedName, parseStatement } from "../syntax/statements";
import type { Statement } from "../syntax/tree";
import { readerOf } from "../syntax/vocabulary";
import { toAnswer } from "./answer";
import { builtInCandidates, type Candidate } from "./candidates";
import { toProblem } from "./problem";
import { createRegistry } from "./registry";

const REMEMBERED_DIALECTS = 16;

export interface Evaluation {
  statement: Statement;
  value: Value;
  context: Context;
}

export class Session {
  readonly work = new Work();
  readonly registry: Registry;
  readonly formatter: Formatter;
  readonly #lexicons = new Map<string, Lexicon>();
  #candidates: Candidate[] | undefined;

  constructor(
    catalogue: CompiledCatalogue,
    readonly options: Options,
  ) {
    this.registry = createRegistry(catalogue, this.work);
    this.formatter = { work: this.work, lexicon: new Lexicon(this.registry, conventionsOf(options)), options };
  }

  get candidates(): Candidate[] {
    this.#candidates ??= builtInCandidates(this.registry);
    return this.#candidates;
  }

  lexiconFor(dialect: Dialect | undefined): Lexicon {
    if (!dialect) return this.formatter.lexicon;
    const keyOf = ({ locale, decimalSeparator, groupSeparator }: Dialect): string =>
      `${locale ?? "en-US"} ${decimalSeparator} ${groupSeparator}`;
    const key = keyOf(dialect);
    if (key === keyOf(this.options)) return this.formatter.lexicon;
    if (this.#lexicons.size >= REMEMBERED_DIALECTS) this.#lexicons.clear();
    try {
      const lexicon = this.#lexicons.get(key) ?? new Lexicon(this.registry, conventionsOf(dialect));
      this.#lexicons.set(key, lexicon);
      return lexicon;
    } catch {
      throw new Failure("syntax", "The locale or the separators that this was written with are not valid");
    }
  }

  #optionsFor({ now, seed, strict }: Request): Options {
    const { options } = this;
    if (now === undefined && seed === undefined && strict === undefined) return options;
    return {
      ...options,
      now: now ?? options.now,
      seed: Number.isFinite(seed) ? seed : options.seed,
      strict: strict ?? options.strict,
    };
  }

  #evaluate(input: string, request: Request, scope: Access): Evaluation {
    const { work, registry } = this;
    const lexicon = this.lexiconFor(request.written);
    const reader = readerOf(input, new KnownNames(lexicon, scope, BUILTINS));
    work.spend(input.length / 4);
    const statement = parseStatement(reader);
    const environment = { lexicon, line: statement, input };
    const runWith = (readings?: Readings): Evaluation => {
      scope.writes.length = 0;
      work.cautions = [];
      const context: Context = {
        work,
        registry,
        builtins: BUILTINS,
        options: this.#optionsFor(request),
        scope,
        environment,
        notes: [...reader.notes],
        readings,
        label: statement.type === "variable" && isOneMeasurement(statement) ? statement.name : undefined,
        trace: request.details?.includes("steps") ? [] : undefined,
        site: undefined,
        siteEnvironment: environment,
        depth: 0,
      };
      return { statement, value: run(context, statement), context };
    };
    try {
      return runWith();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // The chosen reading is run once more, since the trials after it left their own marks.
      return runWith(fittingReadings(error, statement, lexicon, scope, runWith));
    }
  }

  /** Stages in `scope` whatever the line defines. */
  answer(input: string, request: Request, scope: Access): Result {
    this.work.restart();
    try {
      return toAnswer(this.formatter, this.#evaluate(input, request, scope), request.details);
    } catch (error) {
      scope.writes.length = 0;
      const plainly = { ...request, details: undefined };
      const problem = toProblem(error, input, this.work, (fixed) =>
        toAnswer(this.formatter, this.#evaluate(fixed, plainly, scope.trial())),
      );
      return { ok: false, error: problem };
    }
  }

  /** The name that a line sets out to define, even where the rest of it cannot be read. */
  definedBy(input: string, request: Request, scope: Access): string | undefined {
    return attempt(() =>
      definedName(readerOf(input, new KnownNames(this.lexiconFor(request.written), scope, BUILTINS))),
    );
  }

  /** The quantity that a line gives, or its first item, if that takes little work. */
  quantityOf(input: string, scope: Scope): Quantity | undefined {
    this.work.restart(LIMITS.work / 50);
    try {
      const { value } = this.#evaluate(input, {}, new Access(scope));
      const first = value.type === "list" ? value.items[0] : value;
      return first?.type === "quantity" ? first : undefined;
    } catch {
      return undefined;
    } finally {
      this.work.restart();
    }
  }
}

/** In `x = 10 ± 1 cm` the source of uncertainty takes the variable's name. */
function isOneMeasurement({ body }: Statement): boolean {
  let node = body;
  while (
    node?.type === "group" ||
    (node?.type === "binary" && node.operator === "juxtapose" && node.right.type !== "group")
  ) {
    node = node.type === "group" ? node.inner : node.left;
  }
  return node?.type === "number" || (node?.type === "binary" && node.operator === "±");
}

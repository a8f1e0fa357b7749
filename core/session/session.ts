/** What one calculator holds, and the way from a line of text to its result. */

import type { Dialect, Highlight, Options, Request, Result } from "../contract";
import type { Context, Environment, Evaluation } from "../evaluate/context";
import { run } from "../evaluate/definitions";
import { Builtins, NotLoaded } from "../evaluate/late";
import { Access, Scope, SPOILED } from "../evaluate/scope";
import type { Quantity } from "../evaluate/value";
import { KnownNames } from "../evaluate/vocabulary";
import type { Formatter } from "../format/pieces";
import { toPlain } from "../format/text";
import { writeValue } from "../format/values";
import { EARLY_BUILTINS } from "../functions/early";
import { conventionsOf } from "../locale/conventions";
import { attempt, Failure } from "../numbers/failure";
import { LIMITS } from "../numbers/limits";
import { Work } from "../numbers/work";
import type { Phrases } from "../phrases";
import { KIND } from "../registry/familiarity";
import { Lexicon } from "../registry/lexicon";
import type { CompiledCatalogue } from "../registry/records";
import type { Registry } from "../registry/registry";
import type { Decision } from "../sense/decide";
import { examine } from "../sense/doubts";
import { Line } from "../sense/line";
import { decideWithPhrases, type Phrasing } from "../sense/phrased";
import type { Judge, Trial } from "../sense/trials";
import { isWarning, type Remark } from "../syntax/choices";
import { headOf, lexLeniently, parseStatement } from "../syntax/statements";
import type { Token } from "../syntax/tokens";
import type { Head, Statement } from "../syntax/tree";
import { type Reader, readerOf } from "../syntax/vocabulary";
import { toAnswer } from "./answer";
import type { Candidate } from "./candidates";
import { CAUTIONS } from "./cautions";
import { type Check, toNotes } from "./fixes";
import { highlight } from "./highlight";
import type { LateParts } from "./late-parts";
import { toProblem } from "./problem";
import { createRegistry } from "./registry";

/** `system` is here, and not among the options alone, because it changes the unit of `ans`. */
export type LineRequest = Request & Pick<Options, "system">;

/** Hears of each statement of a line once its reading is decided, before any fix or detail is tried. */
export type OnDecided = (evaluation?: Evaluation) => void;

const MOST_HEADS = 100;
const REMEMBERED_DIALECTS = 16;
/** Trying fixes must not make a line slow. */
const WORK_FOR_FIXES = LIMITS.work / 10;

function inheritedWarning(name: string): Remark {
  return { message: `“${name}” comes from a line with a warning.`, weight: "warning" };
}

export class Session {
  readonly work = new Work();
  readonly registry: Registry;
  readonly formatter: Formatter;
  readonly #builtins: Builtins;
  readonly #lexicons = new Map<string, Lexicon>();
  #phrases: Phrases | undefined;
  /** Kept for completion, which makes them. */
  candidates: Candidate[] | undefined;

  /** @param late Throws `NotLoaded` until it has them, and so may any method here. */
  constructor(
    catalogue: CompiledCatalogue,
    readonly options: Options,
    readonly late: () => LateParts,
  ) {
    this.#builtins = new Builtins(EARLY_BUILTINS, catalogue, late);
    this.registry = createRegistry(catalogue, this.work);
    this.formatter = { work: this.work, lexicon: new Lexicon(this.registry, conventionsOf(options)), options };
  }

  get phrases(): Phrases {
    this.#phrases ??= this.late().createPhrases();
    return this.#phrases;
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

  #optionsFor({ now, timeZone, seed, strict, system }: LineRequest): Options {
    const { options } = this;
    if ((now ?? timeZone ?? seed ?? strict ?? system) === undefined) return options;
    return {
      ...options,
      now: now ?? options.now,
      timeZone: timeZone ?? options.timeZone,
      system: system ?? options.system,
      seed: Number.isFinite(seed) ? seed : options.seed,
      strict: strict ?? options.strict,
    };
  }

  #contextFor(input: string, line: Environment["line"], names: KnownNames, request: Request, notes: Remark[]): Context {
    const environment = { lexicon: names.lexicon, line, input };
    return {
      work: this.work,
      registry: this.registry,
      builtins: this.#builtins,
      late: this.late,
      options: this.#optionsFor(request),
      scope: names.scope,
      environment,
      notes,
      pairs: undefined,
      label: undefined,
      trace: request.details?.includes("steps") ? [] : undefined,
      site: undefined,
      siteEnvironment: environment,
      depth: 0,
    };
  }

  #readerFor(
    input: string,
    request: Request,
    scope: Access,
    phrasing: Phrasing = "none",
  ): Reader & { vocabulary: KnownNames } {
    const names = new KnownNames(this.lexiconFor(request.written), scope, this.#builtins);
    const reader = readerOf(input, names);
    if (phrasing !== "none") {
      reader.rephrase = (tokens, head) =>
        this.phrases[phrasing === "unknowns" ? "bind" : "rephrase"](
          reader,
          tokens,
          head,
          this.#contextFor(input, { names: [] }, names, request, []),
          phrasing === "loose",
        );
    }
    return reader;
  }

  /** Reads a text at its word, evaluates it, and tests it for sense. */
  #try(input: string, request: Request, scope: Access, phrasing: Phrasing): Trial {
    const { work } = this;
    const reader = this.#readerFor(input, request, scope, phrasing);
    let line: Line | undefined;
    work.cautions = [];
    work.sources = 0;
    try {
      work.spend(input.length / 4);
      const statement = parseStatement(reader);
      line = new Line(input, statement, reader.vocabulary);
      const context = this.#contextFor(input, statement, reader.vocabulary, request, reader.notes);
      if (statement.type === "variable" && isOneMeasurement(statement)) context.label = statement.name;
      const outcome = { statement, value: run(context, statement), context };
      const { doubts, choices, familiarity } = examine(line, outcome);
      choices.unshift(...reader.choices);
      const { phrased } = reader;
      if (phrased && phrasing !== "unknowns" && doubts.length === 0)
        doubts.push(...this.late().sentenceDoubts(line, outcome));
      return { input, scope, line, outcome, choices, doubts, familiarity, cautions: work.cautions, phrased };
    } catch (outcome) {
      if (!(outcome instanceof Failure)) throw outcome;
      const { choices, phrased } = reader;
      return { input, scope, line, outcome, choices, doubts: [], familiarity: KIND, cautions: [], phrased };
    }
  }

  #decide(input: string, request: Request, scope: Access): Decision {
    const { work, formatter } = this;
    const judge = (phrasing: Phrasing): Judge => ({
      work,
      run: (text) => this.#try(text, request, scope.trial(), phrasing),
      fingerprint: ({ value }) => work.quietly(() => toPlain(formatter, writeValue(formatter, value).pieces)),
    });
    const decision = decideWithPhrases(judge, this.#try(input, request, scope, "none"));
    scope.adopt(decision.trial.scope);
    work.cautions = decision.trial.cautions;
    // A function looks its names up at each call, and meets their warnings then.
    const used = decision.evaluation.statement.type === "function" ? [] : decision.trial.scope.reads;
    const remarks = [...decision.remarks, ...used.filter((name) => scope.peek(name)?.isDoubted).map(inheritedWarning)];
    if (remarks.some(isWarning) || work.cautions.some((caution) => isWarning(CAUTIONS[caution]))) scope.markDoubted();
    return { ...decision, remarks };
  }

  /** Stages in `scope` whatever the line defines. */
  answer(input: string, request: LineRequest, scope: Access, onDecided?: OnDecided): Result {
    this.work.restart();
    const inTurn = input.includes(";") && this.late().answerInTurn(this, input, request, scope, onDecided);
    return inTurn || this.answerStatement(input, request, scope, onDecided);
  }

  /** Within the work that is left. */
  answerStatement(input: string, request: LineRequest, scope: Access, onDecided?: OnDecided): Result {
    const { work, formatter } = this;
    const check: Check = (fixed) => {
      const { evaluation, remarks } = this.#decide(fixed, { ...request, details: undefined }, scope.trial());
      toAnswer(formatter, evaluation, this.late);
      return remarks.some(isWarning) ? "doubtful" : "sound";
    };
    let decision: Decision | undefined;
    try {
      decision = this.#decide(input, request, scope);
      const { evaluation, remarks } = decision;
      onDecided?.(evaluation);
      const answer = toAnswer(formatter, evaluation, this.late, request.details);
      answer.reads = scope.reads;
      const all = [...remarks, ...work.cautions.map((caution) => CAUTIONS[caution])];
      const { remaining } = work;
      work.restart(WORK_FOR_FIXES);
      answer.notes = toNotes(input, all, check);
      // The statements after this one have what is left.
      work.remaining = remaining - (WORK_FOR_FIXES - work.remaining);
      return answer;
    } catch (error) {
      if (error instanceof NotLoaded) throw error;
      if (!decision) onDecided?.();
      scope.writes.length = 0;
      work.restart(WORK_FOR_FIXES);
      return { ok: false, error: toProblem(error, input, check) };
    }
  }

  /** What a line sets out to define, even where the rest of it cannot be read. */
  headOf(input: string, request: Request, scope: Access): Head | undefined {
    return attempt(() => headOf(this.#readerFor(input, request, scope)));
  }

  /** The same for each statement of a line. */
  headsOf(input: string, request: Request, scope: Scope): Head[] {
    return input.split(";", MOST_HEADS).flatMap((text) => this.headOf(text, request, new Access(scope)) ?? []);
  }

  /** The tokens of a line, as far as it can be read. */
  tokensOf(input: string, request: Request, scope: Access): Token[] {
    return attempt(() => lexLeniently(this.#readerFor(input, request, scope))) ?? [];
  }

  highlight(input: string, request: Request, scope: Scope): Highlight[] {
    this.work.restart(LIMITS.work / 50);
    if (!attempt(() => this.lexiconFor(request.written))) return [];
    const inLine = new Scope(this.registry, scope);
    for (const head of input.includes(";") ? this.headsOf(input, request, scope) : [])
      if (head.type === "variable") inLine.bind({ name: head.name, value: SPOILED });
    return highlight((phrasing) => this.#readerFor(input, request, new Access(inLine), phrasing));
  }

  /** The quantity that a line gives, or its first item, if that takes little work. */
  quantityOf(input: string, scope: Scope): Quantity | undefined {
    this.work.restart(LIMITS.work / 50);
    try {
      const { value } = this.#decide(input, {}, new Access(scope)).evaluation;
      const first = value.type === "list" ? value.items[0] : value;
      return first?.type === "quantity" ? first : undefined;
    } catch (error) {
      if (error instanceof NotLoaded) throw error;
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

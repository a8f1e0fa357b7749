/** The user's names. A line reads them through an `Access`, and changes nothing until that is committed. */
import type { Problem } from "../contract";
import { regularPlural, singularsOf } from "../registry/inflection";
import { NameIndex, nearNames } from "../registry/near-names";
import type { Registry } from "../registry/registry";
import { namesOf, symbolsOf } from "../registry/spelled";
import type { Unit } from "../units/unit";
import type { Value } from "./value";

export type Refusal = Pick<Problem, "code" | "message">;

export type Binding = {
  /** Its line had a warning, which every line that uses it repeats. */
  readonly isDoubted?: boolean;
  /** Why it has no value. It only keeps its spellings from meaning something else. */
  readonly refusal?: Refusal;
} & (
  | { readonly name: string; readonly value: Value; readonly unit?: undefined }
  | { readonly name: string; readonly unit: Unit; readonly takesPrefixes: boolean; readonly value?: undefined }
);

/** The state of the random sequence is kept like a variable, under a name that cannot be typed. */
export const RANDOM_STATE = "#random";

export const NEAR_MARK = "~";

/** Stands, by its identity, for the value of a name whose definition failed. */
export const SPOILED: Value = { type: "list", items: [] };

export class Scope {
  readonly #bindings = new Map<string, Binding>();
  /** The names of the units, by their plurals. */
  readonly #singulars = new Map<string, string>();
  #index = new NameIndex();
  #hasUnits = false;
  #hasPrefixes = false;
  /** A sheet's colours show which words are its variables, so defining one needs no note. */
  isOfSheet: boolean | undefined;

  /** @param outer The names that a line found, where these are the ones that its earlier statements defined. */
  constructor(
    readonly registry: Registry,
    readonly outer?: Scope,
  ) {
    this.isOfSheet = outer?.isOfSheet;
  }

  bind(binding: Binding): void {
    const earlier = this.#bindings.get(binding.name);
    if (earlier?.unit?.symbol && this.#bindings.get(earlier.unit.symbol) === earlier)
      this.#bindings.delete(earlier.unit.symbol);
    this.#bindings.set(binding.name, binding);
    this.#index.add(binding.name);
    if (!binding.unit) return;
    if (binding.unit.symbol) {
      this.#bindings.set(binding.unit.symbol, binding);
      this.#index.add(binding.unit.symbol);
    }
    this.#singulars.set(binding.unit.plural, binding.name);
    this.#hasUnits = true;
    this.#hasPrefixes ||= binding.takesPrefixes;
  }

  clear(): void {
    this.#bindings.clear();
    this.#singulars.clear();
    this.#index = new NameIndex();
    this.#hasUnits = false;
    this.#hasPrefixes = false;
  }

  entries(): Iterable<[spelling: string, binding: Binding]> {
    return this.outer ? [...this.outer.entries(), ...this.#bindings] : this.#bindings;
  }

  /** Those that a word may be a slip for are among them. */
  namesLike(word: string): string[] {
    return [...(this.outer?.namesLike(word) ?? []), ...this.#index.like(word)];
  }

  /** Whether an earlier statement of the line defined it. */
  isOwn(spelling: string): boolean {
    return !!this.outer && this.find(spelling) !== this.outer.find(spelling);
  }

  /** After `NEAR_MARK`, a word finds a name that it may be a slip for. */
  find(spelling: string): Binding | undefined {
    const { outer } = this;
    // A name as it stands wins over a plural or a prefixed one, whichever scope has it.
    const exact = outer && !this.#bindings.has(spelling) ? outer.#bindings.get(spelling) : undefined;
    return exact ?? this.#findHere(spelling) ?? outer?.find(spelling);
  }

  #findHere(spelling: string): Binding | undefined {
    if (spelling.startsWith(NEAR_MARK)) return this.#nearTo(spelling.slice(1));
    const binding = this.#bindings.get(spelling);
    if (binding || !this.#hasUnits) return binding;
    return this.#byName(spelling) ?? (this.#hasPrefixes ? this.#prefixed(spelling) : undefined);
  }

  #nearTo(word: string): Binding | undefined {
    const [name = ""] = nearNames(word, this.#index.like(word), 1);
    return [name, ...singularsOf(word), regularPlural(word)].map((near) => this.#bindings.get(near)).find(Boolean);
  }

  #byName(word: string): Binding | undefined {
    for (const name of [word, this.#singulars.get(word) ?? word]) {
      const binding = this.#bindings.get(name);
      if (binding?.unit?.name === name) return binding;
    }
    return undefined;
  }

  /** A built-in spelling is never taken apart: with a unit `in`, `min` is still the minute. */
  #prefixed(spelling: string): Binding | undefined {
    for (const prefix of this.registry.catalogue.prefixes) {
      const after = (starts: string[]): string[] =>
        starts.filter((start) => spelling.startsWith(start)).map((start) => spelling.slice(start.length));
      const bySymbol = after(symbolsOf(prefix)).map((rest) =>
        this.#bindings.get(rest)?.unit?.symbol === rest ? this.#bindings.get(rest) : undefined,
      );
      const root = [...bySymbol, ...after(namesOf(prefix)).map((rest) => this.#byName(rest))].find(
        (binding) => binding?.unit && binding.takesPrefixes,
      );
      if (!root?.unit || prefix.binary) continue;
      const builtIn = this.registry.spellings.exactly(spelling);
      if (builtIn && !builtIn.prefix) return undefined;
      return { name: root.name, unit: this.registry.withPrefix(root.unit, prefix), takesPrefixes: false };
    }
    return undefined;
  }
}

export class Access {
  /** The names of the bindings that were used. */
  readonly reads: string[] = [];
  readonly writes: Binding[] = [];

  /**
   * @param seen Collects every spelling looked up, found or not. While all give the same again, so does the line.
   * @param consulted Collects the exchange rates that were used, and whether the home time zone was.
   */
  constructor(
    readonly scope: Scope,
    readonly seen?: Map<string, Binding | undefined>,
    readonly consulted?: { rates: Set<string>; zone: boolean },
  ) {}

  /** An access for trying something out, whose reads and writes are not the line's. */
  trial(): Access {
    return new Access(this.scope, this.seen, this.consulted);
  }

  /** Makes a trial's outcome the line's. What the line read before led to the trial, and so stays read. */
  adopt(trial: Access): void {
    if (trial === this) return;
    for (const name of trial.reads) if (!this.reads.includes(name)) this.reads.push(name);
    this.writes.splice(0, Infinity, ...trial.writes);
  }

  markDoubted(): void {
    for (const [index, binding] of this.writes.entries())
      if (binding.name !== RANDOM_STATE) this.writes[index] = { ...binding, isDoubted: true };
  }

  /** Looks without using. */
  peek(spelling: string): Binding | undefined {
    const binding = this.scope.find(spelling);
    this.seen?.set(spelling, binding);
    return binding;
  }

  read(spelling: string): Binding | undefined {
    const binding = this.peek(spelling);
    if (binding && !this.reads.includes(binding.name)) this.reads.push(binding.name);
    return binding;
  }

  write(binding: Binding): void {
    const index = this.writes.findIndex(({ name }) => name === binding.name);
    this.writes[index < 0 ? this.writes.length : index] = binding;
  }

  /** After a line of a sheet fails, the lines below must not fall back on an older meaning of its names. */
  spoil(name: string | undefined): void {
    this.write({ name: "ans", value: SPOILED });
    if (name) this.write({ name, value: SPOILED });
  }

  isCurrent(scope: Scope): boolean {
    for (const [spelling, earlier] of this.seen ?? []) {
      const now = scope.find(spelling);
      if (now?.value !== earlier?.value || now?.unit !== earlier?.unit || now?.isDoubted !== earlier?.isDoubted)
        return false;
    }
    return true;
  }

  commit(scope: Scope): void {
    for (const binding of this.writes) scope.bind(binding);
  }
}

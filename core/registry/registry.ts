/** The catalogue at run time. A record becomes a unit when it is first used. */
import { fromDouble, ONE } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { centerOf, multiply, type RealValued } from "../numbers/tower";
import type { Work } from "../numbers/work";
import { parseDimension, THING_MARK } from "../units/dimension";
import { Kinds } from "../units/kinds";
import { factorOf, type Product, productOf } from "../units/product";
import { type Prefix, rootOf, type Traits, type Unit } from "../units/unit";
import { readFactor } from "./factors";
import { regularPlural } from "./inflection";
import type { Meaning } from "./meanings";
import { likelySpellings, NameIndex } from "./near-names";
import type { CompiledCatalogue, ConstantRecord, PrefixRecord, UnitRecord } from "./records";
import { takesPrefix } from "./spelled";
import { type Match, Spellings } from "./spellings";
import { Standings } from "./standing";

export interface Amount {
  magnitude: RealValued;
  unit: Product;
}

/** Evaluates catalogue text. An uncertainty in it becomes a source with the label. */
export type Definer = (text: string, label: string) => Amount;

/** The label of a text that is a rounded figure and its unit. */
export const ROUNDED = "a rounded figure";

type Entry = UnitRecord | ConstantRecord;

/** A megadollar is not written as money, and a kilogallon is one size in every region. */
const SPELLED_OUT: Traits = { currency: undefined, imperial: undefined, dotted: undefined };
const REMEMBERED_THINGS = 500;

export class Registry {
  readonly spellings: Spellings<Entry>;
  readonly kinds: Kinds;
  readonly standings: Standings;
  readonly #firstWords: Set<string>;
  readonly #constants: Set<Entry>;
  readonly #units = new Map<UnitRecord, Unit>();
  readonly #prefixed = new WeakMap<Unit, Map<PrefixRecord, Unit>>();
  readonly #byDimension = new Map<string, UnitRecord[]>();
  readonly #amounts = new Map<string, Amount>();
  readonly #things = new Map<string, Unit>();
  readonly #underway: string[] = [];
  #suggestions: NameIndex | undefined;

  constructor(
    readonly catalogue: CompiledCatalogue,
    readonly work: Work,
    readonly define: Definer,
  ) {
    this.spellings = new Spellings<Entry>(catalogue.units, catalogue.constants, catalogue.prefixes);
    this.standings = new Standings(this);
    this.kinds = new Kinds(catalogue.kinds);
    this.#firstWords = new Set(catalogue.firstWords);
    this.#constants = new Set(catalogue.constants);
  }

  get suggestions(): NameIndex {
    this.#suggestions ??= new NameIndex(likelySpellings(this));
    return this.#suggestions;
  }

  /** The value of catalogue text, evaluated once. */
  amount(text: string, label = ""): Amount {
    const key = `${label} = ${text}`;
    const known = this.#amounts.get(key);
    if (known) return known;
    if (this.#underway.includes(key))
      throw new Failure("domain", `A cycle of definitions: ${this.#underway.join("; ")}`);
    this.#underway.push(key);
    try {
      const amount = this.work.quietly(() => this.define(text, label));
      this.#amounts.set(key, amount);
      return amount;
    } finally {
      this.#underway.pop();
    }
  }

  /** Whether a name of several words may start with this word, or with what follows its prefix. */
  startsPhrase(word: string): boolean {
    const lower = word.toLowerCase();
    if (this.#firstWords.has(lower)) return true;
    const follows = ({ name }: PrefixRecord): boolean =>
      lower.startsWith(name) && this.#firstWords.has(lower.slice(name.length));
    return lower.length > 5 && this.catalogue.prefixes.some(follows);
  }

  meaningOf({ record, prefix }: Match<Entry>): Meaning {
    if (this.#constants.has(record)) return { type: "constant", constant: record as ConstantRecord };
    const unit = this.unitOf(record);
    return { type: "unit", unit: prefix ? this.withPrefix(unit, prefix) : unit };
  }

  find(spelling: string): Meaning | undefined {
    const match = this.spellings.exactly(spelling);
    return match && this.meaningOf(match);
  }

  /** For a spelling that the catalogue or the core itself names. */
  unit(spelling: string): Unit {
    const meaning = this.find(spelling);
    if (meaning?.type !== "unit") throw new Failure("unknown-name", `The catalogue has no unit “${spelling}”`);
    return meaning.unit;
  }

  /** The unit of a thing that is counted. Its dimension alone tells it from others, so it need not be kept for good. */
  thing(name: string, plural = regularPlural(name)): Unit {
    const dimension = parseDimension(THING_MARK + name);
    const unit = this.#things.get(name) ?? {
      name,
      plural,
      symbol: "",
      dimension,
      factor: ONE,
      traits: { isThing: true },
    };
    if (this.#things.size >= REMEMBERED_THINGS) this.#things.clear();
    this.#things.set(name, unit);
    return unit;
  }

  unitOf(record: UnitRecord): Unit {
    const unit = this.#units.get(record) ?? this.#build(record);
    this.#units.set(record, unit);
    return unit;
  }

  #build(record: UnitRecord): Unit {
    const defined = (): Amount => this.amount(record.definition ?? "1", record.name);
    const sizeOf = ({ magnitude, unit }: Amount): RealValued =>
      multiply(this.work, magnitude, factorOf(this.work, unit));
    const [base, step, origin] = (record.logarithmic ?? []).map(fromDouble);
    let scale: Unit["scale"];
    if (base && step && origin) scale = { type: "logarithmic", base, step, origin };
    if (record.zero && record.difference) {
      const zero = centerOf(sizeOf(this.amount(record.zero)));
      const difference = this.unit(record.difference);
      scale = { type: difference.dimension.key === "temperature" ? "temperature" : "pressure", zero, difference };
    }
    return {
      name: record.name,
      plural: record.plural ?? regularPlural(record.name),
      symbol: record.symbol ?? "",
      dimension: record.dimension === undefined ? defined().unit.dimension : parseDimension(record.dimension),
      factor: record.factor ? readFactor(record.factor) : record.definition ? sizeOf(defined()) : ONE,
      traits: record,
      scale,
      prefixed: undefined,
      expansion: record.expands ? () => defined().unit : undefined,
    };
  }

  /** The same object every time, since units are compared by identity. */
  withPrefix(root: Unit, record: PrefixRecord): Unit {
    const variants = this.#prefixed.get(root) ?? new Map<PrefixRecord, Unit>();
    this.#prefixed.set(root, variants);
    const known = variants.get(record);
    if (known) return known;
    const prefix: Prefix = { ...record, factor: readFactor(record.factor), binary: record.binary ?? false };
    const isByNameOnly = "name" in root.traits && !takesPrefix(root.traits as UnitRecord, record);
    const expansion = isByNameOnly ? undefined : root.expansion;
    const unit: Unit = {
      name: prefix.name + root.name,
      plural: prefix.name + root.plural,
      symbol: root.symbol && !isByNameOnly ? prefix.symbol + root.symbol : "",
      dimension: root.dimension,
      factor: multiply(this.work, prefix.factor, root.factor),
      traits: {
        ...root.traits,
        next: undefined,
        tight: undefined,
        calendar: undefined,
        ...(isByNameOnly && SPELLED_OUT),
      },
      scale: undefined,
      prefixed: { prefix, root },
      expansion: expansion && (() => this.#prefixFirst(expansion(), record)),
    };
    // Where the symbol means something else (ft, Pa), the unit is written by its name.
    const match = this.spellings.exactly(unit.symbol);
    const isHidden = match && match.record !== root.traits && this.catalogue.units.includes(root.traits as UnitRecord);
    variants.set(record, isHidden && !this.#hasSizeOf(match, unit) ? { ...unit, symbol: "" } : unit);
    return variants.get(record) as Unit;
  }

  #hasSizeOf(match: Match<Entry>, unit: Unit): boolean {
    const { factor, dimension } = match.record as UnitRecord;
    if (match.prefix || !factor || dimension !== unit.dimension.key || unit.factor.type !== "exact") return false;
    const size = readFactor(factor);
    return size.numerator === unit.factor.numerator && size.denominator === unit.factor.denominator;
  }

  #prefixFirst(product: Product, prefix: PrefixRecord): Product {
    const [first, ...rest] = product.terms;
    if (!first || first.unit.prefixed || !takesPrefix(first.unit.traits as UnitRecord, prefix)) return product;
    return productOf([{ unit: this.withPrefix(first.unit, prefix), exponent: first.exponent }, ...rest]);
  }

  /** The unit's root with each prefix that it takes. */
  variantsOf(unit: Unit): Unit[] {
    const root = rootOf(unit);
    const prefixes = this.catalogue.prefixes.filter((prefix) => takesPrefix(root.traits as UnitRecord, prefix));
    return prefixes.map((prefix) => this.withPrefix(root, prefix));
  }

  unitsWhere(dimension: string, test: (record: UnitRecord) => unknown): Unit[] {
    let records = this.#byDimension.get(dimension);
    if (!records) {
      this.work.spend(20);
      records = this.catalogue.units.filter((record) => record.dimension === dimension);
      // Only the catalogue's own dimensions are kept, so the map is bounded.
      if (records.length > 0) this.#byDimension.set(dimension, records);
    }
    return records.filter(test).map((record) => this.unitOf(record));
  }
}

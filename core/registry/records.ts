/** The compiled catalogue, as the compiler writes it and the registry reads it. */
import type { Kind } from "../units/kinds";
import type { Traits } from "../units/unit";

export interface Spelled {
  name: string;
  symbol?: string;
  /** Only an irregular one. */
  plural?: string;
  aliases?: string[];
  symbols?: string[];
}

export interface UnitRecord extends Spelled, Traits {
  dimension?: string;
  /** "127/5000", "1e3" or "1/180p1" (times a power of π). Absent where the definition is not exact. */
  factor?: string;
  /** Kept where the factor is not exact or the unit expands, and evaluated on first use. */
  definition?: string;
  expands?: boolean;
  /** A product may take its name: mi/h becomes mph. */
  isResult?: boolean;
  /** "all", "large", "small", "data", or prefix symbols. */
  prefixes?: string[];
  common?: string[];
  zero?: string;
  difference?: string;
  logarithmic?: number[];
  /** Its source gives the number of its definition rounded. */
  rounded?: boolean;
}

export interface ConstantRecord extends Spelled {
  /** Evaluated on first use, so that its uncertainty is one source and its digits have no end. */
  definition: string;
  /** A `count` is a number word that multiplies no amount before it, as `five` does not and `dozen` does. */
  role?: "substance" | "number" | "count";
  isFood?: boolean;
  isLiquid?: boolean;
  /** Of a substance: its chemical formula, and the energy in a mass or a volume of it. */
  formula?: string;
  energy?: string;
  assumes?: string;
  /** The measurements behind it that other constants share. */
  correlated?: string[];
}

export interface PrefixRecord extends Spelled {
  symbol: string;
  factor: string;
  binary?: boolean;
}

export interface ReadingRecord {
  spelling: string;
  meaning: string;
  /** The annotation that says where it applies; docs/catalogue.md describes each. */
  use?: "mixed" | "rival" | "food" | "liquid" | "kindless" | "only" | "bare";
  assumes?: string;
  beside?: string[];
  apart?: string[];
  regions?: string[];
  languages?: string[];
}

/** How usual a spelling is. */
export type Standing = "everyday" | "technical" | "rare";

export interface CompiledCatalogue {
  prefixes: PrefixRecord[];
  units: UnitRecord[];
  constants: ConstantRecord[];
  kinds: Kind[];
  readings: ReadingRecord[];
  standings: Record<Standing, string[]>;
  systems: Record<string, string[]>;
  /** The first word, in lower case, of each spelling that has several. */
  firstWords: string[];
  /** The most arguments of each function that loads late; `null` for any number. */
  lateArities: Record<string, number | null>;
  /** The late functions whose names are ordinary words. They are not among `lateArities`. */
  lateWords: string[];
}

/** How usual a spelling is: by the catalogue's lists, and otherwise by how it was reached. */
import { rootOf, spellingOf, type Unit } from "../units/unit";
import { singularsOf } from "./inflection";
import { isSameMeaning, type Meaning } from "./meanings";
import type { Standing, UnitRecord } from "./records";
import type { Registry } from "./registry";

const ENGINEERING_PREFIXES = new Set("f p n µ m k M G T".split(" "));

export function hasExoticPrefix({ prefixed }: Unit): boolean {
  return !!prefixed && !prefixed.prefix.binary && !ENGINEERING_PREFIXES.has(prefixed.prefix.symbol);
}

export class Standings {
  readonly #listed = new Map<string, Standing>();

  constructor(readonly registry: Registry) {
    for (const [standing, spellings] of Object.entries(registry.catalogue.standings))
      for (const spelling of spellings) this.#listed.set(spelling, standing as Standing);
  }

  isEveryday(unit: Unit): boolean {
    const { intl, common } = rootOf(unit).traits as UnitRecord;
    const isUsual = unit.prefixed ? common?.includes(unit.prefixed.prefix.symbol) : intl !== undefined;
    return isUsual || this.#listed.get(spellingOf(unit)) === "everyday";
  }

  isEverydayRecord({ intl, common, symbol, name }: UnitRecord): boolean {
    return !!intl || !!common || this.#listed.get(symbol ?? name) === "everyday";
  }

  isListedRare(word: string): boolean {
    return [word, ...singularsOf(word)].some((form) => this.#listed.get(form) === "rare");
  }

  /** A word's capitals and its plural stand as the word does. */
  #listedAs(spelling: string, meaning: Meaning, isGuess: boolean): Standing | undefined {
    const lower = spelling.toLowerCase();
    const isSame = (form: string): boolean => {
      const other = this.registry.find(form);
      return other ? isSameMeaning(other, meaning) : isGuess;
    };
    const forms = [lower, ...singularsOf(lower)].filter((form) => this.#listed.has(form) && isSame(form));
    return this.#listed.get(spelling) ?? this.#listed.get(forms[0] ?? "");
  }

  /** @param isGuess The spelling was reached through another letter case, or a reading. */
  of(spelling: string, meaning: Meaning, isGuess = false): Standing {
    const listed = this.#listedAs(spelling, meaning, isGuess);
    if (listed) return listed;
    if (meaning.type !== "unit") return isGuess && spelling.length < 4 && !meaning.constant.role ? "rare" : "technical";
    const { unit } = meaning;
    const { prefixed, symbol } = unit;
    const lower = spelling.toLowerCase();
    // `mts` and `NHS` are two steps from a symbol, where `LBS` is one from `lbs`.
    if (isGuess && lower.length <= 3 && lower === `${symbol.toLowerCase()}s` && !this.registry.find(lower))
      return "rare";
    if (this.isEveryday(unit)) return isGuess ? "technical" : "everyday";
    if (isGuess && this.#listed.get(symbol) === "technical") return "technical";
    if (isGuess) return prefixed || spelling.length < 3 ? "rare" : this.of(spellingOf(unit), meaning);
    if (spelling === `${symbol}s` && symbol !== unit.name) return "rare";
    return prefixed && hasExoticPrefix(unit) && !lower.startsWith(prefixed.prefix.name) ? "rare" : "technical";
  }
}

/** Unit names in a locale's language, from `Intl`. */
import { foldLookAlikes, looseSpelling } from "./look-alikes";

/** One number for each plural form that any language has. */
const SAMPLES = [1, 2, 3, 5, 11, 21, 100, 1_000_000, 0, 1.5];

export class LocalUnitNames {
  readonly #formats = new Map<string, Intl.NumberFormat>();
  #spellings: Map<string, string> | undefined;
  readonly #firstWords = new Set<string>();
  readonly #phrases = new Set<string>();

  /** @param identifiers The simple `Intl` units that the catalogue has. */
  constructor(
    readonly locale: string,
    readonly identifiers: () => string[],
  ) {}

  #parts(identifier: string, amount: number, unitDisplay: "long" | "short"): Intl.NumberFormatPart[] {
    const key = `${identifier} ${unitDisplay}`;
    const format =
      this.#formats.get(key) ??
      new Intl.NumberFormat([this.locale, "en"], {
        style: "unit",
        unit: identifier,
        unitDisplay,
        maximumFractionDigits: 9,
      });
    this.#formats.set(key, format);
    return format.formatToParts(amount);
  }

  /** The name that goes with an amount, where the language writes it in one piece. */
  nameFor(identifier: string, amount: number, display: "long" | "short" = "long"): string | undefined {
    const parts = this.#parts(identifier, amount, display);
    const names = parts.filter((part) => part.type === "unit");
    return names.length === 1 && parts.some((part) => part.type === "integer") ? names[0]?.value : undefined;
  }

  #learn(spellings: Map<string, string>, identifier: string, display: "long" | "short"): void {
    for (const amount of SAMPLES) {
      const name = foldLookAlikes(this.nameFor(identifier, amount, display) ?? "").text.normalize("NFC");
      const key = looseSpelling(name);
      if (!/^\p{L}[\p{L}\p{M}' .-]*$/u.test(name) || spellings.has(key)) continue;
      // A short Latin abbreviation could pass for a symbol with another meaning.
      if (display === "short" && /^[a-z]{1,2}$/.test(key)) continue;
      spellings.set(key, identifier);
      const [first = "", second] = name.split(/[ .'-]+/);
      if (!second) continue;
      this.#firstWords.add(first.toLowerCase());
      this.#phrases.add(key);
    }
  }

  #table(): Map<string, string> {
    if (this.#spellings) return this.#spellings;
    const spellings = new Map<string, string>();
    for (const identifier of [...this.identifiers(), "kilometer-per-hour", "meter-per-second"]) {
      this.#learn(spellings, identifier, "long");
    }
    for (const identifier of this.identifiers()) this.#learn(spellings, identifier, "short");
    this.#spellings = spellings;
    return spellings;
  }

  identifierOf(spelling: string): string | undefined {
    return this.#table().get(looseSpelling(spelling));
  }

  /** Only a name of several words may be typed as several: `m in` is no min. */
  isPhrase(text: string): boolean {
    this.#table();
    return this.#phrases.has(looseSpelling(text));
  }

  startsPhrase(word: string): boolean {
    this.#table();
    return this.#firstWords.has(word.toLowerCase());
  }
}

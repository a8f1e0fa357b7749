/** What each unit symbol of a file is called in the sheet. No built-in name is ever given a new meaning. */
import type { Calculator } from "../../../../core/index";
import { EntryError } from "./entries";
import { type Factor, readFactors, withTimesSigns, writeFactors } from "./factors";
import { asName, type Names } from "./freeNames";

/** A unit, and the power of ten that is left for the number to carry. */
export interface WrittenUnit {
  text: string;
  exponent: number;
}

// biome-ignore format: a table
const prefixExponents = new Map(Object.entries({
  Y: 24, Z: 21, E: 18, P: 15, T: 12, G: 9, M: 6, k: 3, h: 2, da: 1, "": 0,
  d: -1, c: -2, m: -3, u: -6, µ: -6, μ: -6, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24,
}));

/** All that PicoUnits knows without a .ut file. */
const baseSymbols = new Set("kg m s A K mol cd".split(" "));
const siSymbols = new Set([...baseSymbols, ..."Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat rad sr".split(" ")]);

/** A .ut file may name a unit `V/s`. That is only for PicoUnits' output: in a value it is still V over s. */
export function isCompound(name: string): boolean {
  return /[*·⋅∙×/÷^⁰¹²³⁴-⁹]/.test(name);
}

export class UnitTable {
  readonly #spellings = new Map<string, string>();
  readonly #defined = new Set<string>();
  readonly #written = new Map<string, WrittenUnit>();
  /** The symbols that nothing defines. Each gets a name with no meaning, so that its lines show an error. */
  readonly unknown: string[] = [];
  /** The symbols that the file does not define, and that have their built-in meanings. */
  readonly borrowed = new Set<string>();

  /** @param siOnly The file's own units are missing, so a symbol such as `c` or `t` could mean anything. */
  constructor(
    readonly calculator: Calculator,
    readonly names: Names,
    readonly siOnly: boolean,
  ) {}

  #isBuiltInUnit(symbol: string): boolean {
    const [first, second] = this.calculator.highlight(`1 ${symbol}`).slice(1);
    return first?.tag === "unit" && !second;
  }

  #equal(first: string, second: string): boolean {
    const comparison = this.calculator.preview(`(${first}) == (${second})`);
    return comparison.ok && comparison.plain === "true";
  }

  #spell(symbol: string): string {
    let spelling = this.#spellings.get(symbol);
    if (spelling) return spelling;
    const isKnown = siSymbols.has(symbol) || (!this.siOnly && this.#isBuiltInUnit(symbol));
    spelling = isKnown ? symbol : this.names.claim(`${asName(symbol)}_undefined`, "unit");
    if (!isKnown) this.unknown.push(symbol);
    else if (!baseSymbols.has(symbol)) this.borrowed.add(symbol);
    this.#spellings.set(symbol, spelling);
    return spelling;
  }

  #read(expression: string): Factor[] {
    const isSymbol = (word: string) => this.#defined.has(word) || siSymbols.has(word) || this.#isBuiltInUnit(word);
    const factors = readFactors(withTimesSigns(expression, isSymbol));
    return factors.map(({ symbol, power }) => ({ symbol: this.#spell(symbol), power }));
  }

  #checkCompound(name: string, size: string): { note?: string } {
    const parts = readFactors(name).map(({ symbol, power }) => ({
      symbol: this.#spellings.get(symbol) ?? symbol,
      power,
    }));
    if (this.#equal(`1 ${writeFactors(parts)}`, size)) return {};
    return { note: `${name} = ${size} is not what its parts give. A value in ${name} goes by the parts.` };
  }

  /** Gives a symbol a name of its own, whatever it meant before. */
  defineAs(symbol: string, size: string): { name: string; statement: string } {
    const name = this.names.claim(asName(symbol), "file");
    this.#defined.add(symbol);
    this.#spellings.set(symbol, name);
    return { name, statement: `unit ${name} (${name}) = ${size}` };
  }

  /** Takes in a line of a .ut file. There is no statement for a unit that the built-in one already matches. */
  define(symbol: string, expression: string): { statement?: string; note?: string } {
    const size = `1 ${writeFactors(this.#read(expression))}`.trimEnd();
    if (isCompound(symbol)) return this.#checkCompound(symbol, size);
    if (readFactors(symbol)[0]?.symbol !== symbol) throw new EntryError(`“${symbol.slice(0, 40)}” cannot name a unit`);
    const earlier = this.#spellings.get(symbol);
    const isRepeated = this.#defined.has(symbol);
    if ((earlier || this.#isBuiltInUnit(symbol)) && this.#equal(`1 ${earlier ?? symbol}`, size)) {
      this.#defined.add(symbol);
      this.#spellings.set(symbol, earlier ?? symbol);
      this.borrowed.delete(symbol);
      return {};
    }
    const { name, statement } = this.defineAs(symbol, size);
    const defined = this.calculator.evaluate(statement);
    if (name === symbol) return { statement };
    const builtIn = this.calculator.preview(`1 ${symbol} to base`);
    const other = builtIn.ok ? `, which is ${builtIn.text}` : "";
    const clash = isRepeated ? "is defined for a second time" : `contradicts the built-in ${symbol}${other}`;
    const meaning = defined.ok ? defined.text : size;
    return { statement, note: `${symbol} = ${meaning} ${clash}. The file’s ${symbol} is called ${name} here.` };
  }

  /** A prefix scales the whole unit: `m(m^2)` is a thousandth of a square metre, and not a square millimetre. */
  #withPrefix(prefix: string, expression: string): WrittenUnit {
    const exponent = prefixExponents.get(prefix);
    if (exponent === undefined) throw new EntryError(`“${prefix.slice(0, 40)}” is not a prefix`);
    const factors = this.#read(expression);
    const [first, ...others] = factors;
    if (exponent !== 0 && first?.power === 1 && siSymbols.has(first.symbol) && first.symbol !== "kg") {
      const symbol = (prefix === "u" ? "µ" : prefix) + first.symbol;
      if (this.#equal(`1 ${symbol}`, `1e${exponent} ${first.symbol}`)) {
        return { text: writeFactors([{ symbol, power: 1 }, ...others]), exponent: 0 };
      }
    }
    return { text: writeFactors(factors), exponent };
  }

  write(prefix: string, expression: string): WrittenUnit {
    const key = `${prefix}(${expression})`;
    const unit = this.#written.get(key) ?? this.#withPrefix(prefix, expression);
    this.#written.set(key, unit);
    return unit;
  }
}

/** Spellings without regard to letter case or joints. They are indexed one initial at a time, to keep start-up short. */
import { looseSpelling } from "../locale/look-alikes";
import type { Spelled } from "./records";
import { namesAndPluralsOf } from "./spelled";

/** The records that share one loose spelling. */
export interface Alike<Entry> {
  bySymbol: Entry[];
  byName: Entry[];
  /** The spelling has several words. */
  isPhrase: boolean;
}

export class LooseSpellings<Entry extends Spelled> {
  readonly #byInitial = new Map<string, Map<string, Alike<Entry>>>();
  #waiting: Map<string, Set<Entry>> | undefined;

  /**
   * @param tables Every record, under each of its spellings that is no regular plural.
   * @param symbolsOf Those of a record's symbols that may be spelled loosely.
   */
  constructor(
    readonly tables: Map<string, Entry>[],
    readonly symbolsOf: (record: Entry) => string[],
  ) {}

  /** @param key As `looseSpelling` gives it. */
  get(key: string): Alike<Entry> | undefined {
    const initial = key.charAt(0);
    return (this.#byInitial.get(initial) ?? this.#index(initial))?.get(key);
  }

  #recordsByInitial(): Map<string, Set<Entry>> {
    const waiting = new Map<string, Set<Entry>>();
    for (const table of this.tables) {
      table.forEach((record, spelling) => {
        const initial = spelling.charAt(0).toLowerCase();
        if (!waiting.get(initial)?.add(record)) waiting.set(initial, new Set([record]));
      });
    }
    return waiting;
  }

  #index(initial: string): Map<string, Alike<Entry>> | undefined {
    this.#waiting ??= this.#recordsByInitial();
    const records = this.#waiting.get(initial);
    if (!records) return undefined;
    const index = new Map<string, Alike<Entry>>();
    const enter = (spelling: string, record: Entry, way: "bySymbol" | "byName"): void => {
      const key = looseSpelling(spelling);
      const alike = index.get(key) ?? { bySymbol: [], byName: [], isPhrase: false };
      if (!alike[way].includes(record)) alike[way].push(record);
      alike.isPhrase ||= key.length < spelling.length || key.includes("/");
      index.set(key, alike);
    };
    for (const record of records) {
      for (const symbol of this.symbolsOf(record)) enter(symbol, record, "bySymbol");
      for (const name of namesAndPluralsOf(record)) enter(name, record, "byName");
    }
    this.#byInitial.set(initial, index);
    return index;
  }
}

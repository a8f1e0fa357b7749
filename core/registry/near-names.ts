/** Names that a mistyped one may have been meant as. */
import type { UnitRecord } from "./records";
import type { Registry } from "./registry";
import { namesAndPluralsOf } from "./spelled";

/** The names worth suggesting, the everyday ones first. A symbol one letter away is another unit: psig is no psi. */
export function likelySpellings(registry: Registry): string[] {
  const { units, constants, prefixes } = registry.catalogue;
  const spellingsOf = (record: UnitRecord): string[] => {
    const names = record.name === record.symbol ? [] : namesAndPluralsOf(record);
    const common = prefixes.filter(({ symbol }) => record.common?.includes(symbol));
    return [...names, ...common.flatMap((prefix) => names.map((name) => prefix.name + name))];
  };
  const isEveryday = (record: UnitRecord): boolean => registry.standings.isEverydayRecord(record);
  const isLong = (spelling: string): boolean => spelling.length > 6 && !registry.standings.isListedRare(spelling);
  return [
    ...units.filter(isEveryday).flatMap(spellingsOf),
    ...[...units.filter((record) => !isEveryday(record)), ...constants].flatMap(spellingsOf).filter(isLong),
    ...constants.filter(({ role }) => role === "substance").map(({ name }) => name),
  ];
}

/** Insertions, deletions, replacements and swaps of neighbours, ignoring letter case. */
function editDistance(first: string, second: string): number {
  let [older, previous] = [[] as number[], Array.from({ length: second.length + 1 }, (_, index) => index)];
  for (let row = 1; row <= first.length; row++) {
    const current = [row];
    for (let column = 1; column <= second.length; column++) {
      const replaced = (previous[column - 1] ?? 0) + (first[row - 1] === second[column - 1] ? 0 : 1);
      const isSwap = first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      const swapped = isSwap ? (older[column - 2] ?? Infinity) + 1 : Infinity;
      current.push(Math.min(replaced, swapped, (previous[column] ?? 0) + 1, (current[column - 1] ?? 0) + 1));
    }
    [older, previous] = [previous, current];
  }
  return previous[second.length] ?? 0;
}

/** Without its first letter `Mpsi` is another size, and with another digit `log3` is another number. */
function changesValue(word: string, name: string): boolean {
  const digits = (text: string): string => text.replace(/\D/g, "");
  return word[0] !== name[0] || word.endsWith(name) || name.endsWith(word) || digits(word) !== digits(name);
}

/** Names by their first letters, which a slip never changes. */
export class NameIndex {
  readonly #byInitial = new Map<string, Set<string>>();

  constructor(names: string[] = []) {
    for (const name of names) this.add(name);
  }

  add(name: string): void {
    this.like(name).add(name);
  }

  like(word: string): Set<string> {
    const initial = word.charAt(0).toLowerCase();
    const names = this.#byInitial.get(initial) ?? new Set();
    this.#byInitial.set(initial, names);
    return names;
  }
}

/** The nearest first, and among equals the earlier. A short word is near to too many names to have any. */
export function nearNames(typed: string, names: Iterable<string>, most = 3): string[] {
  const word = typed.toLowerCase();
  const allowed = word.length < 4 ? 0 : word.length < 9 ? 1 : word.length < 11 ? 2 : 3;
  const near = new Map<string, number>();
  const initials = word.charAt(0) + word.charAt(0).toUpperCase();
  for (const name of names) {
    if (!initials.includes(name.charAt(0))) continue;
    const lower = name.toLowerCase();
    // A name that is only unfinished counts as one slip.
    const isBegun = word.length > 3 && lower.startsWith(word) && /^[a-z]{1,5}$/.test(lower.slice(word.length));
    const distance = Math.abs(name.length - word.length) > allowed ? Infinity : editDistance(word, lower);
    if (lower === word || ((isBegun || distance <= allowed) && lower.length > 2 && !changesValue(word, lower)))
      near.set(name, distance <= allowed ? distance : 1);
  }
  return [...near]
    .sort((a, b) => a[1] - b[1])
    .slice(0, most)
    .map(([name]) => name);
}

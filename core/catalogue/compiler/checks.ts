/** What the build refuses. Each check gives its faults as messages. */
import { looseSpelling } from "../../locale/look-alikes";
import { isExactlyZero } from "../../numbers/real";
import { subtract } from "../../numbers/tower";
import type { Spelled } from "../../registry/records";
import type { Registry } from "../../registry/registry";
import { namesAndPluralsOf, symbolsOf } from "../../registry/spelled";
import type { Line } from "./lines";

export type Sources = Map<Spelled, Line>;

export function missingText(lines: Line[]): string[] {
  return lines.flatMap((line) => {
    const needed = ["reading", "standing", "system"].includes(line.keyword)
      ? []
      : line.keyword === "element"
        ? ["source"]
        : ["about", "source", "tags"];
    return needed
      .filter((name) => !line.annotations.get(name))
      .map((name) => `${line.place}: ${line.name} has no @${name}`);
  });
}

/** Symbols clash when they are equal. Names clash when they are equal but for case and joints. */
export function nameClashes(sources: Sources): string[] {
  const owners = new Map<string, Line>();
  const faults: string[] = [];
  for (const [record, line] of sources) {
    const names = namesAndPluralsOf(record);
    for (const key of new Set([...symbolsOf(record), ...names, ...names.map((name) => `~${looseSpelling(name)}`)])) {
      const owner = owners.get(key);
      if (owner)
        faults.push(`${line.place}: “${key.replace("~", "")}” is also a spelling of ${owner.name} (${owner.place})`);
      else owners.set(key, line);
    }
  }
  return faults;
}

/** A spelling that is also a prefix and a unit of another size must say that it means to hide that. */
export function hiddenUnits(registry: Registry, sources: Sources): string[] {
  return [...sources].flatMap(([record, line]) => {
    if (line.annotations.has("hides")) return [];
    const own = registry.meaningOf({ record });
    return [...symbolsOf(record), ...namesAndPluralsOf(record)].flatMap((spelling) =>
      registry.spellings.prefixed(spelling).flatMap((match) => {
        const hidden = registry.meaningOf(match);
        if (hidden.type !== "unit") return [];
        const isSame =
          own.type === "unit" &&
          own.unit.dimension.key === hidden.unit.dimension.key &&
          isExactlyZero(subtract(registry.work, own.unit.factor, hidden.unit.factor));
        return isSame ? [] : `${line.place}: “${spelling}” hides the ${hidden.unit.name}; rename it or add @hides`;
      }),
    );
  });
}

/** A standing belongs to a spelling that means something. */
export function idleStandings({ catalogue, spellings }: Registry): string[] {
  const isRead = (spelling: string): boolean => catalogue.readings.some((reading) => reading.spelling === spelling);
  return Object.values(catalogue.standings)
    .flat()
    .filter((spelling) => !spellings.exactly(spelling) && !spellings.inOtherCase(spelling)[0] && !isRead(spelling))
    .map((spelling) => `“${spelling}” has a standing, but is no spelling`);
}

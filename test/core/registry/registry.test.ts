/** Promises over the whole catalogue. */

import { expect, test } from "vitest";
import { createCalculator, loadReference } from "../../../core/index";
import { Work } from "../../../core/numbers/work";
import { CATALOGUE as catalogue } from "../../../core/registry/catalogue";
import elements from "../../../core/registry/compiled/elements.json";
import { britishSpelling } from "../../../core/registry/inflection";
import { namesAndPluralsOf, namesOf, symbolsOf } from "../../../core/registry/spelled";
import { createRegistry } from "../../../core/session/registry";

const work = new Work();
work.restart(Infinity);
const registry = createRegistry(catalogue, work);
const calculator = createCalculator();
const named = createCalculator({ unitNames: "name" });

/** A plural may also be a prefix and a unit of the very same size: megaannums are megayears. */
function means(spelling: string, record: (typeof catalogue.units)[number]): boolean {
  const shown = named.preview(`7 ${spelling}`);
  if (shown.ok && shown.value === 7 && shown.unit === registry.unitOf(record).plural) return true;
  const ratio = calculator.preview(`(1 ${spelling}) / (1 ${record.name})`);
  return spelling === registry.unitOf(record).plural && ratio.ok && ratio.text === "1";
}

test("every name, plural and symbol is read as its own unit", () => {
  const wrong = catalogue.units.flatMap((record) => {
    const names = namesAndPluralsOf(record);
    return [...names, ...names.map(britishSpelling), ...symbolsOf(record)].filter(
      (spelling) => !means(spelling, record),
    );
  });
  expect(wrong).toEqual([]);
});

test("every unit, with every prefix that it takes, is printed in a way that reads back as the same unit", () => {
  const units = catalogue.units.flatMap((record) => {
    const unit = registry.unitOf(record);
    return [unit, ...registry.variantsOf(unit)];
  });
  const wrong = units.flatMap((unit) =>
    ["1", "7"].flatMap((amount) => {
      const shown = calculator.preview(`${amount} ${unit.name}`);
      if (!shown.ok) return `${unit.name}: ${shown.error.message}`;
      return [shown.text, shown.plain].filter((text) => {
        const back = calculator.preview(`${text} to ${unit.name}`);
        return !back.ok || back.value !== Number(amount);
      });
    }),
  );
  expect(units.length).toBeGreaterThan(catalogue.units.length);
  expect(wrong).toEqual([]);
});

test("no prefix hides a unit, and no spelling is two prefixed units", () => {
  const hidden = catalogue.units.flatMap((record) =>
    [...symbolsOf(record), ...namesOf(record)].filter(
      (spelling) => registry.spellings.exactly(spelling)?.record !== record,
    ),
  );
  expect(hidden).toEqual([]);
  const symbols = catalogue.units.flatMap((record) =>
    registry.variantsOf(registry.unitOf(record)).map((unit) => unit.symbol),
  );
  const sizes = new Map<string, number>();
  for (const symbol of symbols.filter(Boolean)) sizes.set(symbol, (sizes.get(symbol) ?? 0) + 1);
  expect([...sizes].filter(([, count]) => count > 1)).toEqual([]);
});

test("every constant has a value under each of its names", () => {
  const wrong = catalogue.constants.flatMap((record) =>
    [record.name, ...(record.aliases ?? []), ...symbolsOf(record)].filter((name) => {
      const [own, defined] = [calculator.preview(name), calculator.preview(record.name)];
      return !own.ok || !defined.ok || own.value !== defined.value;
    }),
  );
  expect(wrong).toEqual([]);
});

test("the catalogue is as large as the docs say, and every entry is described and sourced", async () => {
  const reference = await loadReference();
  const units = reference.search("", { type: "unit" });
  expect(units.filter((entry) => entry.kind !== "money").length).toBeGreaterThan(900);
  expect(catalogue.kinds.length).toBeGreaterThan(100);
  expect(elements.length).toBeGreaterThanOrEqual(118);
  const bare = reference
    .search("")
    .filter(
      (entry) =>
        !["function", "phrase"].includes(entry.type) && !(entry.description && entry.source && entry.tags.length),
    );
  expect(bare).toEqual([]);
});

test("the reference finds entries by name, symbol, kind and tag, and what it inserts works", async () => {
  const reference = await loadReference();
  expect(reference.search("Metres")[0].name).toBe("meter");
  expect(reference.search("Pa")[0].name).toBe("pascal");
  expect(reference.search("", { kind: "pressure" }).map(({ name }) => name)).toContain("bar");
  expect(reference.search("nautical").map(({ name }) => name)).toContain("fathom");
  const broken = reference
    .search("")
    .filter(({ type, insert }) => !["function", "phrase"].includes(type) && !calculator.preview(`2 ${insert}`).ok);
  expect(broken.map(({ insert }) => insert)).toEqual([]);
});

/** Compiles the catalogue's lines, by running their definitions through the calculator's own evaluator. */
import type { ReferenceEntry } from "../../contract";
import { BUILTINS } from "../../functions";
import { EARLY_BUILTINS } from "../../functions/early";
import { Work } from "../../numbers/work";
import { writeFactor } from "../../registry/factors";
import { britishSpelling } from "../../registry/inflection";
import type { CompiledCatalogue, ConstantRecord, PrefixRecord, Spelled, UnitRecord } from "../../registry/records";
import type { Registry } from "../../registry/registry";
import { namesAndPluralsOf, symbolsOf, wordsOf } from "../../registry/spelled";
import { createRegistry } from "../../session/registry";
import { type Kind, Kinds } from "../../units/kinds";
import { soleUnit } from "../../units/product";
import { rootOf } from "../../units/unit";
import { hiddenUnits, idleStandings, missingText, nameClashes, type Sources } from "./checks";
import { faultAt, type Line, listOf, readLines } from "./lines";
import { constantRecord, definitionOf, readingRecord, spelledOf, standingsOf, unitRecord } from "./records";
import { referenceEntry } from "./reference";

function unlimited(): Work {
  const work = new Work();
  work.restart(Infinity);
  return work;
}

function refuse(faults: string[]): void {
  if (faults.length > 0) throw new Error(faults.join("\n"));
}

/** Runs an action for each line, and reports all that fail together. */
function forEachLine<Item>(items: Iterable<[Item, Line]>, action: (item: Item, line: Line) => void): void {
  const faults: string[] = [];
  for (const [item, line] of items) {
    try {
      action(item, line);
    } catch (error) {
      faults.push(faultAt(line, error instanceof Error ? error.message : String(error)).message);
    }
  }
  refuse(faults);
}

function prefixRecord(line: Line, bare: Registry): PrefixRecord {
  const { magnitude } = bare.amount(definitionOf(line));
  if (magnitude.type !== "exact" || !line.symbol) throw faultAt(line, "a prefix needs a symbol and an exact value");
  const factor = writeFactor(magnitude).replace(
    /^(1\/)?1(0+)$/,
    (_, over = "", zeros: string) => `${over}1e${zeros.length}`,
  );
  return { ...spelledOf(line), symbol: line.symbol, factor, binary: line.annotations.has("binary") || undefined };
}

function firstWordsOf(records: Spelled[]): string[] {
  const words = records
    .flatMap((record) => [...symbolsOf(record), ...namesAndPluralsOf(record)].map(wordsOf))
    .flatMap(([first = "", second]) => (second ? first : []));
  return [...new Set([...words, ...words.map(britishSpelling)].map((word) => word.toLowerCase()))].sort();
}

/** A kind's typical unit states it, and so does every unit that is defined from one that does. */
function resolveKinds(registry: Registry, lines: Line[], units: UnitRecord[]): Kind[] {
  const all: Kind[] = [];
  const kindLines = lines.filter(({ keyword }) => keyword === "kind");
  forEachLine(
    kindLines.map((line) => [line, line]),
    (line) => {
      const { unit } = registry.amount(definitionOf(line));
      const shows = listOf(line, "shows");
      for (const text of shows ?? []) registry.amount(text);
      all.push({
        name: line.name,
        aliases: listOf(line, "aliases"),
        unit: definitionOf(line),
        dimension: unit.dimension.key,
        shows,
      });
    },
  );
  const kinds = new Kinds(all);
  for (const kind of all) {
    const typical = soleUnit(registry.amount(kind.unit).unit);
    if (typical && kinds.sharing(kind.dimension).length > 1) rootOf(typical).traits.kind ??= kind.name;
  }
  for (const kind of all) {
    const { unit } = registry.amount(kind.unit);
    if (unit.terms.length > 1) kind.shape = kinds.shapeOf(unit);
  }
  const inherit = (record: UnitRecord): string | undefined => {
    if (record.kind || !record.definition) return record.kind;
    const { unit } = registry.amount(record.definition, record.name);
    const parent = soleUnit(unit);
    if (kinds.sharing(unit.dimension.key).length > 1)
      record.kind = parent ? inherit(rootOf(parent).traits as UnitRecord) : kinds.stated(unit)?.name;
    return record.kind;
  };
  for (const record of units) {
    const name = inherit(record);
    if (name && kinds.named(name)?.dimension !== registry.unitOf(record).dimension.key)
      throw new Error(`${record.name}: “${name}” is no kind of its dimension`);
  }
  return all;
}

function resolved(registry: Registry, record: UnitRecord): UnitRecord {
  const { dimension, factor } = registry.unitOf(record);
  const exact = record.definition && factor.type === "exact" ? writeFactor(factor) : undefined;
  return {
    ...record,
    dimension: dimension.key,
    factor: exact,
    definition: exact && !record.expands ? undefined : record.definition,
  };
}

export interface Compiled {
  catalogue: CompiledCatalogue;
  elements: ConstantRecord[];
  reference: ReferenceEntry[];
}

/** @param files Each file's text by its name. Throws one error that lists the faults. */
export function compile(files: Record<string, string>): Compiled {
  const lines = Object.entries(files).flatMap(([file, text]) => readLines(file, text));
  const linesOf = (...keywords: string[]): Line[] => lines.filter(({ keyword }) => keywords.includes(keyword));
  const units = new Map(linesOf("unit").map((line) => [unitRecord(line, lines), line]));
  const constants = new Map(linesOf("constant", "substance").map((line) => [constantRecord(line), line]));
  const sources: Sources = new Map<Spelled, Line>([...units, ...constants]);
  refuse([...missingText(lines), ...nameClashes(sources)]);

  const empty = {
    prefixes: [],
    units: [],
    constants: [],
    kinds: [],
    readings: [],
    standings: standingsOf([]),
    systems: {},
    firstWords: [],
    lateArities: {},
    lateWords: [],
  };
  const bare = createRegistry(empty, unlimited());
  const prefixes = linesOf("prefix").map((line) => prefixRecord(line, bare));
  const draft: CompiledCatalogue = {
    ...empty,
    prefixes,
    units: [...units.keys()],
    constants: [...constants.keys()],
    readings: linesOf("reading").map(readingRecord),
    standings: standingsOf(linesOf("standing")),
    systems: Object.fromEntries(linesOf("system").map((line) => [line.name, definitionOf(line).split(", ")])),
    firstWords: firstWordsOf([...sources.keys()]),
  };
  const registry = createRegistry(draft, unlimited());
  forEachLine(units, (record) => {
    registry.unitOf(record);
    for (const spelling of [record.next, record.imperial]) if (spelling) registry.unit(spelling);
  });
  forEachLine(constants, (record) => registry.amount(record.definition, record.name));
  forEachLine(
    linesOf("element", "reading", "system").map((line) => [line, line]),
    (line) => {
      if (line.keyword === "reading" && !registry.find(readingRecord(line).meaning))
        throw new Error("a reading must name one unit or constant");
      for (const text of definitionOf(line).split(", ")) registry.amount(text);
    },
  );
  refuse([...hiddenUnits(registry, sources), ...idleStandings(registry)]);

  const kinds = resolveKinds(registry, lines, draft.units);
  const late = [...BUILTINS].filter(([name]) => !EARLY_BUILTINS.has(name));
  const lateArities = Object.fromEntries(
    late.flatMap(([name, { most, isWord }]) => (isWord ? [] : [[name, most === Infinity ? null : most]])),
  );
  const lateWords = late.flatMap(([name, { isWord }]) => (isWord ? name : []));
  const catalogue = {
    ...draft,
    kinds,
    lateArities,
    lateWords,
    units: draft.units.map((record) => resolved(registry, record)),
  };
  const final = createRegistry(catalogue, unlimited());
  return {
    catalogue,
    elements: linesOf("element").map(constantRecord),
    reference: linesOf("unit", "constant", "substance", "prefix").map((line) => referenceEntry(final, line)),
  };
}

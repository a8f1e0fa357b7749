/** The shapes of everything that is stored or linked. They are released formats: see docs/formats.md. */
import * as v from "valibot";
import { idPattern } from "./ids";

export function isLocale(tag: string): boolean {
  try {
    return /^[a-z]{2}(-[A-Z]{2})?$/.test(tag) || Intl.getCanonicalLocales(tag).length === 1;
  } catch {
    return false;
  }
}

export const idSchema = v.pipe(v.string(), v.regex(idPattern));
const finite = v.pipe(v.number(), v.finite());
const strings = v.array(v.string());
const locale = v.pipe(v.string(), v.check(isLocale));
const instant = v.pipe(v.string(), v.isoTimestamp());

export const dialectSchema = v.object({
  locale,
  decimalSeparator: v.optional(v.pipe(v.string(), v.regex(/^[.,٫]$/))),
  groupSeparator: v.optional(v.pipe(v.string(), v.regex(/^[.,'’_٬\p{Zs}]?$/u))),
});

/** The settings that change what an answer says, and so travel with a link. An absent one has its default. */
export const answerSettingsSchema = v.partial(
  v.object({
    digits: v.union([v.literal("auto"), v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(1000))]),
    notation: v.picklist(["auto", "fixed", "scientific", "engineering"]),
    system: v.union([v.picklist(["typed", "si", "cgs", "us", "imperial"]), strings]),
    uncertainty: v.boolean(),
    significantFigures: v.boolean(),
  }),
);

const optionsSchema = v.object({
  ...dialectSchema.entries,
  ...answerSettingsSchema.entries,
  unitNames: v.optional(v.picklist(["symbol", "name"])),
  strict: v.optional(v.boolean()),
  timeZone: v.optional(v.string()),
});

export const settingsSchema = v.partial(
  v.object({ ...v.omit(optionsSchema, ["timeZone"]).entries, theme: v.picklist(["system", "light", "dark"]) }),
);

export const settingRecordSchema = v.object({ id: v.string(), value: v.unknown() });

const timeZone = v.pipe(v.string(), v.maxLength(100));
const sequenceSchema = v.pipe(v.string(), v.regex(/^\d{1,20}$/));

/** A line, with all that gives it its meaning apart from the names that it reads. Version 1 had the first four. */
export const sourceSchema = v.object({
  input: v.string(),
  written: dialectSchema,
  now: instant,
  seed: finite,
  timeZone: v.optional(timeZone),
  system: answerSettingsSchema.entries.system,
  sequence: v.optional(sequenceSchema),
});

/** What a line read and wrote, as version 1 recorded it. */
export const plainLineSchema = v.object({
  ...sourceSchema.entries,
  reads: strings,
  writes: strings,
  defines: v.optional(v.object({ name: v.string(), type: v.picklist(["variable", "unit", "function"]) })),
});

/** The core's `Provenance` explains all but the first. `answered` is absent until a line of version 1 has been replayed. */
const provenanceSchema = v.object({
  /** For each of `reads`, the id of the line that wrote it, or "" if that line was lost. */
  writers: strings,
  answered: v.optional(v.string()),
  looksUp: v.optional(strings),
  unit: v.optional(v.object({ spellings: strings, takesPrefixes: v.boolean() })),
  /** With those of the lines that it needs. */
  rates: v.optional(strings),
  usesZone: v.optional(v.literal(true)),
});

export const lineSchema = v.object({ id: idSchema, ...plainLineSchema.entries, ...provenanceSchema.entries });

/** The name `id` stands for what `line` wrote. */
export const nameRecordSchema = v.object({ id: v.string(), line: v.string() });

const coordinatesSchema = v.object({
  values: v.array(v.nullable(v.number())),
  texts: strings,
  bars: v.optional(v.array(v.nullable(v.array(finite)))),
});

const axisSchema = v.object({
  name: v.string(),
  unit: v.string(),
  ...coordinatesSchema.entries,
  scale: v.optional(v.literal("log")),
  // Version 1 stored ticks at infinity, which its backups hold as null.
  ticks: v.pipe(
    v.array(v.object({ value: v.nullable(v.number()), text: v.string() })),
    v.transform((ticks) => ticks.flatMap(({ value, text }) => (v.is(finite, value) ? { value, text } : []))),
  ),
});

const seriesSchema = v.object({
  name: v.string(),
  style: v.picklist(["line", "points"]),
  x: v.optional(coordinatesSchema),
  y: v.optional(coordinatesSchema),
});

const plotSchema = v.object({
  x: axisSchema,
  y: axisSchema,
  series: v.optional(v.array(seriesSchema)),
  table: v.optional(v.string()),
});

const noteSchema = v.object({
  message: v.string(),
  level: v.optional(v.literal("warning")),
  span: v.optional(v.tuple([finite, finite])),
  fixes: v.optional(v.array(v.object({ label: v.string(), input: v.string() }))),
});

const shownAnswerSchema = v.object({
  text: v.string(),
  plain: v.string(),
  parts: v.array(v.object({ tag: v.picklist(["number", "unit", "operator", "name", "text"]), text: v.string() })),
  exact: v.boolean(),
  reading: v.string(),
  notes: v.array(noteSchema),
  kind: v.optional(v.string()),
  unit: v.optional(v.string()),
  // JSON has no infinity, so a double that overflowed is left out.
  value: v.fallback(v.optional(finite), undefined),
  uncertainty: v.fallback(v.optional(finite), undefined),
  unrounded: v.optional(v.string()),
  plot: v.optional(plotSchema),
});

/** An answer, and everything that is needed to work it out again. */
const calculationSchema = v.object({
  line: v.object({ ...plainLineSchema.entries, ...v.partial(provenanceSchema).entries }),
  /** Only for a line of version 1, which has no `writers`: the lines to evaluate before it, in order. */
  needs: v.array(sourceSchema),
  options: optionsSchema,
  answer: shownAnswerSchema,
});

/** `pinned` is 1 and not `true` because IndexedDB cannot index a boolean. */
export const historyEntrySchema = v.object({
  id: idSchema,
  ...calculationSchema.entries,
  pinned: v.optional(v.literal(1)),
});

const currencySchema = v.pipe(v.string(), v.regex(/^[A-Z]{3}$/));

/** On `date`, one `base` bought `rate` of `quote`. */
export const quoteSchema = v.object({
  base: currencySchema,
  quote: currencySchema,
  rate: v.pipe(finite, v.gtValue(0)),
  date: v.pipe(v.string(), v.isoDate()),
});

export const rateRecordSchema = v.object({
  id: v.string(),
  origin: v.picklist(["fetched", "typed"]),
  ...quoteSchema.entries,
});

export type WrittenDialect = v.InferOutput<typeof dialectSchema>;
export type AnswerSettings = v.InferOutput<typeof answerSettingsSchema>;
export type Settings = v.InferOutput<typeof settingsSchema>;
export type Source = v.InferOutput<typeof sourceSchema>;
export type Line = v.InferOutput<typeof lineSchema>;
export type NameRecord = v.InferOutput<typeof nameRecordSchema>;
export type ShownAnswer = v.InferOutput<typeof shownAnswerSchema>;
export type Calculation = v.InferOutput<typeof calculationSchema>;
export type HistoryEntry = v.InferOutput<typeof historyEntrySchema>;
export type Quote = v.InferOutput<typeof quoteSchema>;
export type RateRecord = v.InferOutput<typeof rateRecordSchema>;

/** The values that fit `schema`, without any field that it does not name. */
export function validItems<Item>(schema: v.GenericSchema<unknown, Item>, values: readonly unknown[]): Item[] {
  return values.flatMap((value) => {
    const parsed = v.safeParse(schema, value);
    return parsed.success ? [parsed.output] : [];
  });
}

/** The types of the public surface. Everything here is plain data that survives `structuredClone`. */

/** Offsets into the input as typed, in UTF-16 code units. */
export type Span = [from: number, to: number];

/** How a text was written. Stored with a line, it keeps the line's meaning when the settings change. */
export interface Dialect {
  locale?: string;
  decimalSeparator?: string;
  /** `""` turns grouping off. */
  groupSeparator?: string;
}

export interface Rates {
  base: string;
  /** The day of the rates, in ISO 8601. */
  date: string;
  /** How much of each currency one unit of `base` buys. */
  rates: Record<string, number>;
  /** Further rates, each with its own base and day. A conversion takes the fewest rates that link its currencies. */
  quotes?: Quote[];
}

/** On `date`, one `base` bought `rate` of `quote`. */
export interface Quote {
  base: string;
  quote: string;
  rate: number;
  date: string;
  /** The user gave it, which the note on a conversion says. */
  typed?: boolean;
}

export interface Options extends Dialect {
  digits?: "auto" | number;
  notation?: "auto" | "fixed" | "scientific" | "engineering";
  unitNames?: "symbol" | "name";
  system?: "typed" | "si" | "cgs" | "us" | "imperial" | string[];
  uncertainty?: boolean;
  significantFigures?: boolean;
  strict?: boolean;
  /** An ISO 8601 instant. The core has no clock. */
  now?: string;
  timeZone?: string;
  seed?: number;
  rates?: Rates;
}

/** The costly fields of an answer, which are computed only when a request names them. */
export type Detail = "steps" | "budget" | "alternatives" | "exports";

/** What applies to one input alone. */
export interface Request {
  /** The dialect to read the input in. The answer is still written in the calculator's own. */
  written?: Dialect;
  now?: string;
  /** The zone of a time that names none. */
  timeZone?: string;
  /** Starts the random sequence, unless an earlier line has started it. */
  seed?: number;
  /** `false` replays a stored line that strict mode would refuse today. */
  strict?: boolean;
  details?: Detail[];
}

export type Result = Answer | { ok: false; error: Problem };

export interface Answer {
  ok: true;
  /** For people, by locale: "11.18468146 mph". */
  text: string;
  /** For pasting: point decimals, no grouping, ISO 8601 for dates. */
  plain: string;
  /** `text` in tagged pieces. */
  parts: Part[];
  /** False when `text` is rounded or approximate. */
  exact: boolean;
  /** How the input was understood, with its grouping made plain. */
  reading: string;
  /** Every assumption made. */
  notes: Note[];
  kind?: string;
  /** For one real quantity: the nearest double, in `unit`, before display rounding. */
  value?: number;
  /** The standard uncertainty of `value`, in `unit`. */
  uncertainty?: number;
  /** As it is shown; "" for a pure number. */
  unit?: string;
  /** The answer before significant figures rounded it. */
  unrounded?: string;
  /** The name that this line defines. */
  defines?: { name: string; type: "variable" | "unit" | "function" };
  /**
   * The user's names that this line read and wrote, with "ans" and the random sequence ("#random").
   * Replaying, in order, the last earlier writer of each name read gives the same answer again.
   */
  reads: string[];
  writes: string[];
  plot?: Plot;
  table?: Table;
  steps?: Step[];
  budget?: BudgetShare[];
  alternatives?: Alternative[];
  exports?: Exports;
}

export interface Part {
  tag: "number" | "unit" | "operator" | "name" | "text";
  text: string;
}

export interface Note {
  message: string;
  /** The answer may well not be what was meant. Without it, the note is a plain assumption. */
  level?: "warning";
  span?: Span;
  /** The other readings, as whole inputs that work. */
  fixes?: Fix[];
}

export interface Problem {
  code:
    | "syntax"
    | "unknown-name"
    | "dimension-mismatch"
    | "ambiguous"
    | "domain"
    | "limit"
    | "implicit-conversion"
    | "no-rate";
  message: string;
  span: Span;
  /** Whole inputs that do work. */
  fixes: Fix[];
  /** True when the input only stops early, as a half-typed line does. */
  incomplete?: boolean;
}

export interface Fix {
  label: string;
  input: string;
}

/** One line of the working: `parts` = `result`. */
export interface Step {
  /** What is done: "Multiply", "Convert to mph". */
  title: string;
  parts: StepPart[];
  result: string;
  exact: boolean;
}

export interface StepPart extends Part {
  /** A unit that cancels, to be struck out. */
  cancelled?: boolean;
}

/** One input's part in an answer's uncertainty. The largest comes first. */
export interface BudgetShare {
  label: string;
  /** Its share of the variance, from 0 to 1. */
  share: number;
  /** The share as a percentage, by locale. */
  shareText: string;
  /** The uncertainty that it would cause alone, with its unit. */
  contribution: string;
}

/** The same quantity in another unit. */
export interface Alternative {
  text: string;
  exact: boolean;
  /** A whole input that gives it. */
  input: string;
}

export interface Exports {
  /** `plain` without its unit. */
  number: string;
  latex: string;
  /** With full unit names, to be read aloud. */
  spoken: string;
}

/** `x` and `y` hold the whole of the first series. */
export interface Plot {
  x: Axis;
  y: Axis;
  /** All that is drawn, the first series included. Without it, the plot is one line. */
  series?: PlotSeries[];
  /** For a spreadsheet: a line of headings, then tab-separated numbers with the locale's decimal separator. */
  table?: string;
}

export interface PlotSeries {
  name: string;
  style: "line" | "points";
  /** Absent where they are those of the plot's own `x`. */
  x?: Coordinates;
  /** Absent where they are those of the plot's own `y`. */
  y?: Coordinates;
}

/** Where the samples of a series lie along one axis, in its unit. */
export interface Coordinates {
  /** One per sample. `null` is a gap: a pole, a point outside the function's domain, or one that the axis cannot show. */
  values: (number | null)[];
  /** Each sample by locale, with its unit; "" where the function has no value. */
  texts: string[];
  /** The low and the high end of each error bar: a standard uncertainty to either side, or an interval's ends. */
  bars?: (number[] | null)[];
}

export interface Axis extends Coordinates {
  name: string;
  unit: string;
  /** Round values that span the axis, with their labels. */
  ticks: { value: number; text: string }[];
  /** Linear without it. */
  scale?: "log";
}

/** Lists side by side. */
export interface Table {
  /** `texts` are by locale, one to a row, and without the column's `unit`. */
  columns: { name: string; unit: string; texts: string[]; isNumeric: boolean }[];
  /** For a spreadsheet, as a plot's `table` is. No cell holds a tab or a line break, or starts a formula. */
  data: string;
}

export interface Highlight {
  span: Span;
  tag: "number" | "unit" | "constant" | "function" | "variable" | "keyword" | "operator" | "string" | "comment";
}

export interface Completions {
  /** The text that a chosen item replaces. */
  span: Span;
  items: Completion[];
}

export interface Completion {
  insert: string;
  type: "unit" | "constant" | "function" | "variable" | "keyword";
  meaning: string;
}

export type SheetLine =
  /** `role` is on a line without an answer that has no comment mark: prose, or a row of a table. */
  | { type: "blank" | "comment" | "heading"; role?: "prose" | "row" }
  /** `uses` are the indexes of the lines that its totals and references take. */
  | { type: "statement"; result: Result; uses?: number[] };

export interface SheetHighlight {
  span: Span;
  /** A `label` is not counted. A `reference` is `total`, `prev`, `line 4` or the like. */
  tag: Highlight["tag"] | "label" | "reference";
}

export interface Sheet {
  /**
   * One entry per line of `text`. Only lines that changed, or that read a name whose value changed, are
   * computed again; every other line gives the very object that it gave before.
   */
  run(text: string): SheetLine[];
  /** Completes a line, with the names that the lines above `lineIndex` defined in the last run. */
  complete(input: string, cursor: number, lineIndex: number): Completions;
  /** How the lines of the last run were read, from one index up to another, which is excluded. */
  highlight(from: number, to: number): SheetHighlight[][];
  /** The result of a line of the last run, with details. `undefined` where it has none. */
  explain(lineIndex: number, details: Detail[]): Result | undefined;
  /** What `total` gives for these lines of the last run, `to` excluded. `undefined` for fewer than two answers. */
  total(from: number, to: number): Result | undefined;
  /**
   * The working lines of the last run as inputs for a calculator: without labels, and with values in the place of
   * totals, references and tables. `failed` counts the lines with an error, and `leftOut` those that need a value
   * which cannot be written exactly. `outdated` are the names that those lines were the last to define.
   */
  statements(): { inputs: string[]; failed: number; leftOut: number; outdated: string[] };
  /** The last run, typeset. Results have `digits` significant digits, from 1 to 15, or 4 without it. */
  report(options?: { digits?: number }): Report;
}

/** Mathematics to be typeset. A `symbol` is in italics, and a `word`, such as a function's name, is upright. */
export type Formula =
  | { type: "number" | "unit" | "symbol" | "word" | "operator"; text: string }
  | { type: "space" }
  | { type: "row"; items: Formula[] }
  | { type: "fraction"; above: Formula; below: Formula }
  | { type: "root"; inner: Formula; degree?: Formula }
  | { type: "script"; base: Formula; lower?: Formula; upper?: Formula }
  | { type: "brackets"; open: string; close: string; inner: Formula };

export interface Calculation {
  /** Equal to each other: the name, the formula, the values put in and the result, as far as they differ. */
  stages: Formula[];
  /** The stages as one formula. The user's words in it are text, to Markdown too. */
  latex: string;
  /** It is a value or a function as typed, with nothing to work out. */
  isInput?: boolean;
  /** For a check. Its stages are then the comparison, the values put in, and the values of its sides. */
  passes?: boolean;
  plot?: Plot;
  table?: Table;
}

export type ReportBlock = {
  /** The index of its line. */
  line: number;
  /** A blank line stands above it. */
  isApart: boolean;
} & (
  | { type: "heading"; level: number; text: string }
  | { type: "prose"; text: string }
  | { type: "error"; text: string; message: string }
  /** One calculation for each statement of the line. */
  | { type: "calculations"; label: string; comment: string; calculations: Calculation[]; notes: Note[] }
);

export interface Report {
  digits: number;
  blocks: ReportBlock[];
}

export interface Calculator {
  /** Answers one statement, and keeps its definition and `ans`. No input makes it throw. */
  evaluate(input: string, request?: Request): Result;
  /** The result that `evaluate` would give. It changes nothing. */
  preview(input: string, request?: Request): Result;
  highlight(input: string, request?: Request): Highlight[];
  complete(input: string, cursor: number): Completions;
  /** A worksheet with this calculator's options and names of its own. */
  createSheet(request?: Request): Sheet;
}

export interface ReferenceEntry {
  type: "unit" | "constant" | "function" | "substance" | "prefix" | "phrase";
  name: string;
  symbol: string;
  aliases: string[];
  /** The text that puts it into an expression. */
  insert: string;
  kind: string;
  tags: string[];
  /** A unit's or constant's definition, or a function's signature. */
  definition: string;
  description: string;
  source: string;
  /** For a function or a phrase: an input, and its answer in en-US. */
  example?: { input: string; answer: string };
}

export interface Reference {
  kinds: string[];
  tags: string[];
  /** Entries that match by name, symbol, kind, tag or description, best first. An empty query matches all. */
  search(query: string, filter?: { type?: ReferenceEntry["type"]; kind?: string; tag?: string }): ReferenceEntry[];
}

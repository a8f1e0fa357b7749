/** What the worker does: the only code of the page that runs the core. It holds nothing that the page cannot resend. */
import type { Detail, Dialect, Options, Reference } from "../../../core/index";
import { createEvaluator, loadLateParts } from "../../../core/page";
import type { Row } from "../../model/export/rows";
import type { RawFile } from "../../model/files/sheetFiles";
import { checkFitsBeside, type ForeignLine, logFrom } from "../../model/log/foreignLines";
import { emptyLog, type Log, logFor } from "../../model/log/log";
import { replayOf, withAnswers } from "../../model/log/replay";
import type { Line, Source, WrittenDialect } from "../../model/records";
import { createLateCore } from "./lateCore";
import type { SheetJob } from "./sheetRunner";

/** Names apart from the user's own: those of a link or of a history entry. */
export interface Context {
  options: Options;
  log?: Log;
}

export type ReferenceFilter = Parameters<Reference["search"]>[1];

export type Calls = ReturnType<typeof createCalls>;

/** The package, which has all of the core. */
const wholeCore = () => import("../../../core/index");

async function loadParts() {
  const [parts, { editing }] = await Promise.all([loadLateParts(), import("../../model/log/edit")]);
  return { ...parts, editing };
}

export function createCalls() {
  const { late, preload, changing, reading, hinting } = createLateCore(loadParts);
  const evaluatorFor = (options: Options) => createEvaluator(options, late);

  function apart({ options, log = emptyLog }: Context) {
    const replay = replayOf(evaluatorFor(options), log.lines.values());
    return { replay, log, scope: replay.scopeOf(log.names) };
  }

  let own = apart({ options: {} });
  const added = new Map<string, Line>();
  let reference: Reference | undefined;
  const sheetRunner = () => import("./sheetRunner");

  const changes = changing({
    /** The user's own names: `reset`, `replay` for each line that the worker lacks, and then `stand`. */
    reset(options: Options): void {
      own = apart({ options });
    },
    replay(line: Line, isSetAside: boolean) {
      added.set(line.id, line);
      return own.replay.add(line, isSetAside);
    },
    stand(names: Log["names"]): void {
      const log = logFor(names, added, own.log.lines);
      added.clear();
      own.replay.keepOnly(log.lines);
      own = { replay: own.replay, log, scope: own.replay.scopeOf(names) };
    },

    resultsOf: (ids: string[]) => ids.map((id) => own.replay.resultOf(id)),
    edit: (name: string, input: string) => late().editing(own.replay, own.log, name, input),
    checkFits: (foreign: Log) => checkFitsBeside(own.replay, own.log, foreign),
  });

  const hints = hinting({
    complete: (input: string, cursor: number) => own.replay.evaluator.complete(input, own.scope, cursor),
    highlight(input: string, written?: Dialect, context?: Context) {
      const { replay, scope } = context ? apart(context) : own;
      return replay.evaluator.highlight(input, scope, { written });
    },
  });

  const answers = reading({
    preview: (source: Source, details: Detail[]) => own.replay.preview(source, own.log.names, { details }, own.scope),
    previewIn(context: Context, source: Source, details: Detail[] = []) {
      const { replay, log, scope } = apart(context);
      return replay.preview(source, log.names, { details }, scope);
    },
    logFrom: (options: Options, lines: readonly ForeignLine[], reader?: ForeignLine) =>
      logFrom(evaluatorFor(options), lines, reader),

    withAnswers: (options: Options, log: Log) => withAnswers(evaluatorFor(options), log),

    currencies: () => own.replay.evaluator.currencies(),
  });

  return {
    ...changes,
    ...hints,
    ...answers,
    ping() {},
    preload,

    async searchReference(query: string, filter: ReferenceFilter, limit: number) {
      reference ??= await (await wholeCore()).loadReference();
      const entries = reference.search(query, filter);
      return { kinds: reference.kinds, tags: reference.tags, entries: entries.slice(0, limit), total: entries.length };
    },

    // These parts load on demand.
    runSheet: async (job: SheetJob) => (await sheetRunner()).runSheet((await wholeCore()).createCalculator, job),
    completeInSheet: async (input: string, cursor: number, lineIndex: number) =>
      (await sheetRunner()).lastSheet()?.complete(input, cursor, lineIndex),
    explainInSheet: async (lineIndex: number, detail: Detail) =>
      (await sheetRunner()).lastSheet()?.explain(lineIndex, [detail]),
    totalInSheet: async (from: number, to: number) => (await sheetRunner()).lastSheet()?.total(from, to),
    reportOfSheet: async (digits?: number) => (await sheetRunner()).lastSheet()?.report({ digits }),
    statementsOfSheet: async ({ options, request, text }: Pick<SheetJob, "options" | "request" | "text">) => {
      const sheet = (await wholeCore()).createCalculator(options).createSheet(request);
      sheet.run(text);
      return sheet.statements();
    },
    readSheetFiles: async (files: RawFile[], own: WrittenDialect) =>
      (await import("../../model/files/sheetFiles")).readSheetFiles((await wholeCore()).createCalculator, files, own),
    writeCsv: async (rows: Row[], dialect: Dialect) =>
      (await import("../../model/export/csv")).writeCsv((await wholeCore()).createCalculator, rows, dialect),
    writeTableCsv: async (data: string, dialect: Dialect) =>
      (await import("../../model/export/csv")).writeTableCsv((await wholeCore()).createCalculator, data, dialect),
    async readPastedCells(text: string, written: WrittenDialect, isInTable: boolean) {
      const { readPastedCells } = await import("../../model/files/tables/readTable");
      return readPastedCells((await wholeCore()).createCalculator, text, written, isInTable);
    },
  };
}

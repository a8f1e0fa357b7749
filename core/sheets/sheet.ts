/** A worksheet: definitions flow downward, and a line is computed again only when it or what it read has changed. */

import type { Request, Sheet } from "../contract";
import { Access, Scope } from "../evaluate/scope";
import { attempt, Failure } from "../numbers/failure";
import type { Session } from "../session/session";
import { answerSource, problemOf } from "./attempt";
import { isRow } from "./cells";
import { coloursOf } from "./colours";
import { tableEntry, tableLength } from "./columns";
import type { Consult, Entry, Place, Run } from "./entry";
import { entryOf, inOwnWords } from "./line";
import { listingsOf, markedLine } from "./marks";
import { reportOf } from "./report/report";
import { statementsOf } from "./statements";
import { countStatements, totalled } from "./totals";
import { WordedNames } from "./worded-names";

/** An entry, with all that it rests on besides its text. */
interface Computed {
  entry: Entry;
  access: Access;
  consulted: [question: (run: Run) => readonly unknown[], answer: readonly unknown[]][];
}

function isCurrent({ access, consulted }: Computed, run: Run): boolean {
  return (
    access.isCurrent(run.scope) &&
    consulted.every(([question, before]) => {
      const now = question(run);
      return now.length === before.length && now.every((item, index) => item === before[index]);
    })
  );
}

function computed(run: Run, compute: (place: Place) => Entry): Computed {
  const access = new Access(run.scope, new Map());
  const consulted: Computed["consulted"] = [];
  const consult: Consult = (question) => {
    const answer = question(run);
    consulted.push([question, answer]);
    return answer;
  };
  return { entry: compute({ run, access, consult }), access, consulted };
}

function takeIn({ scope, names }: Run, { access, worded }: Entry): void {
  access?.commit(scope);
  for (const words of worded ?? []) names.add(words);
}

export function createSheet(session: Session, request: Request): Sheet {
  const lexicon = attempt(() => session.lexiconFor(request.written)) ?? session.formatter.lexicon;
  /** By text; like lines wait in the order in which they stood. */
  let earlier = new Map<string, Computed[]>();
  const scope = newScope();
  let last = newRun([], [], scope);

  function newScope(): Scope {
    return Object.assign(new Scope(session.registry), { isOfSheet: true });
  }

  function newRun(texts: readonly string[], entries: readonly Entry[], within = newScope()): Run {
    return { session, request, texts, entries, scope: within, names: new WordedNames(lexicon) };
  }

  /** Goes over the last run again, and gives the lines from `from` with the names that stood above each. */
  function* replay(from: number, to: number): Generator<[Run, Entry, number]> {
    const run = newRun(last.texts, last.entries);
    for (const [index, entry] of last.entries.slice(0, Math.max(0, to)).entries()) {
      for (const words of entry.worded ?? []) run.names.add(words);
      if (index >= from) yield [run, entry, index];
      entry.access?.commit(run.scope);
    }
  }

  function reused(key: string, run: Run): Computed | undefined {
    const candidates = earlier.get(key) ?? [];
    const index = candidates.findLastIndex(
      (candidate, place) => place >= candidates.length - 2 && isCurrent(candidate, run),
    );
    if (index < 0) candidates.pop();
    return index < 0 ? undefined : candidates.splice(index, 1)[0];
  }

  return {
    run(source) {
      scope.clear();
      const texts = source.split(/\r\n|\r|\n/);
      const entries: Entry[] = [];
      const run = newRun(texts, entries, scope);
      const listings = listingsOf(texts);
      const current = new Map<string, Computed[]>();
      const take = (key: string, compute: (place: Place) => Entry): void => {
        const found = reused(key, run) ?? computed(run, compute);
        takeIn(run, found.entry);
        const alike = current.get(key);
        if (alike) alike.push(found);
        else current.set(key, [found]);
        entries.push(found.entry);
        for (const line of found.entry.rows ?? []) entries.push({ line });
      };
      while (entries.length < texts.length) {
        const index = entries.length;
        const text = texts[index] as string;
        const marked = markedLine(text, index);
        const rows = isRow(text) ? texts.slice(index, index + tableLength(run)) : [];
        if (marked) entries.push({ line: marked });
        else if (rows.length > 0) take(rows.join("\n"), (place) => tableEntry(place, rows));
        else {
          const spelled = run.names.respell(text);
          const key = spelled === text && !listings[index] ? text : `${listings[index]}\r${spelled}\r${text}`;
          take(key, (place) => entryOf(place, text, spelled, listings[index]));
        }
      }
      for (const alike of current.values()) alike.reverse();
      earlier = current;
      last = run;
      return entries.map(({ line }) => line);
    },
    complete(input, cursor, lineIndex) {
      const above = newRun([], []);
      for (const entry of last.entries.slice(0, lineIndex)) takeIn(above, entry);
      const { span, items } = session.late().complete(session, above.scope, input, cursor);
      return { span, items: items.map((item) => ({ ...item, insert: above.names.restore(item.insert) })) };
    },
    highlight: (from, to) =>
      Array.from(replay(from, to), ([run, entry, index]) => coloursOf(run, run.texts[index] ?? "", entry)),
    explain(lineIndex, details) {
      for (const [run, { line, source }] of replay(lineIndex, lineIndex + 1)) {
        if (line.type !== "statement") break;
        const { result } = line;
        const again =
          source && result.ok ? answerSource(run, new Access(run.scope), source, details).result : undefined;
        return again?.ok && result.ok ? inOwnWords(run, { ...again, notes: result.notes }) : result;
      }
      return undefined;
    },
    total(from, to) {
      const [start, end] = [Math.max(0, from), Math.min(to, last.entries.length)];
      if (countStatements(last, start, end) < 2) return undefined;
      try {
        const { result, notes } = totalled(last, "sum", start, end);
        return { ...result, notes, reading: "total", reads: [], writes: [] };
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        return { ok: false, error: problemOf(error) };
      }
    },
    statements: () => statementsOf(last),
    report: ({ digits } = {}) => reportOf(replay(0, Infinity), digits),
  };
}

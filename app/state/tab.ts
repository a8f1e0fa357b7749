/** All that one tab holds. Every action takes it as its first argument, so a test can have tabs of its own. */
import { createStore } from "zustand/vanilla";
import type { Answer, Options, Problem } from "../../core/index";
import { newId } from "../model/ids";
import type { Journal } from "../model/journal/journalFormat";
import { emptyLog, type Lines, type Log } from "../model/log/log";
import type { UnsavedLine, Verdict } from "../model/log/replay";
import type {
  AnswerSettings,
  Calculation,
  HistoryEntry,
  Line,
  RateRecord,
  Settings,
  WrittenDialect,
} from "../model/records";
import type { Draft, SheetRecord } from "../model/sheet";
import type { PanelName } from "../model/views";
import type { StoreName } from "../platform/database/connection";
import type { StoredLog } from "../platform/database/logStore";
import type { Platform } from "../platform/platform";
import { createWorkerClient, type Stopped } from "../platform/worker/client";

/** Where a text that was not typed just now comes from. It lasts until the text is replaced or recorded. */
export interface Origin {
  written: WrittenDialect;
  /** A link sees its own names in place of the user's, and its settings over the user's. */
  link?: { log: Log; settings: AnswerSettings; timeZone?: string; sequence?: string; isKept?: boolean };
}

export interface Field {
  text: string;
  origin?: Origin;
  /** Shared by every preview of this line and by its Enter, so a random answer holds still. */
  seed: number;
  /** The text is a whole line, not a half-typed one, so its error is shown at once. */
  finished: boolean;
  linkFailure?: string;
}

export type OwnOptions = Options & WrittenDialect;

/** All that an outcome follows from. Each part is compared by identity. */
export interface Question extends Pick<Field, "text" | "origin" | "seed"> {
  options: OwnOptions;
  log: Log;
  setAside: readonly string[];
}

/** An answer, with all that is needed to work it out again. Without `lines`, what it needs is with the history. */
export type Shown = Calculation & { lines?: Lines; answer: Pick<Answer, "table"> };

export interface Success {
  question: Question;
  calculation: Calculation & { line: UnsavedLine; lines: Lines };
  answer: Answer;
}

/** `stopped` says why the worker gave no answer, which it may do next time. */
export type Outcome = Success | { question: Question; problem: Problem; stopped?: Stopped["why"] };

interface Outcomes {
  /** The latest reply. It may be for a text that has been edited since. */
  outcome?: Outcome;
  /** The latest answer on the way to the present text, to stand in while that text is half typed. */
  lastSuccess?: Success;
  /** The line that Enter has just recorded, which stays in view while the field is empty. */
  recorded?: Shown;
}

interface History {
  /** The latest entries, newest first. The rest stay in storage until they are asked for. */
  entries: readonly HistoryEntry[];
  /** False until the first page has been read. */
  loaded: boolean;
  hasEarlier: boolean;
}

export interface Sheets {
  sheets: readonly SheetRecord[];
  loaded: boolean;
  /** The sheet that a link brought. It is not stored until the reader keeps it. */
  visitor?: SheetRecord;
  visitorAddress?: string;
  openId?: string;
  /** Counts the sheets opened. It stays when the open sheet turns into a copy, so that typing goes on. */
  openings: number;
}

export interface Message {
  text: string;
  action?: { label: string; run: () => unknown };
  wasRefused?: boolean;
}

interface Storage {
  /** Why something has not been saved or read. It is tried again until it has. */
  failure?: string;
  /** The stored names and settings have not arrived, and answers are given without them. */
  isUnread?: boolean;
  /** Whether the browser has agreed not to delete the stored data by itself. */
  isPersistent?: boolean;
}

export type Write = Journal["writes"][number];
export type Waiting = Journal["entered"][number];

/** What the tab has done that the database does not have yet. The journal is made from it. */
interface Unsaved {
  /** The latest of each record, by its store and id. */
  writes: Map<string, Write>;
  changes: Journal["changes"];
  /** What the changes and the history entries need. */
  lines: Map<string, Line>;
  drafts: Map<string, Draft>;
  /** Lines that were entered and still wait for their answers. */
  entered: Set<Waiting>;
}

/** Work under way, which no view draws. Each field belongs to the file that it is named with. */
interface Progress {
  /** start.ts: settles when all that an answer depends on has been read. */
  started: Promise<void>;
  /** enter.ts */
  entering: { queue?: Promise<void>; last?: Question };
  /** saving.ts */
  saving: {
    running?: Promise<void>;
    isWanted?: boolean;
    failures: Map<StoreName | "save", string>;
    retry?: ReturnType<typeof setTimeout>;
    retries: number;
    stamps: number;
    hasAskedToPersist?: boolean;
  };
  /** journal.ts */
  journal: { isWritten?: boolean; isClosing?: boolean };
  /** ownLog.ts: the tab has taken its `ans` from storage, and from now on has its own. */
  hasReadLog?: boolean;
  /** ownLog.ts and saving.ts: the stored log as this tab last saw it. */
  storedLog?: StoredLog;
  /** workerNames.ts: what the worker's names were made from. */
  replayed?: Pick<Question, "options" | "log" | "setAside"> & { worker: object; done: Promise<"again" | undefined> };
  /** historyEditing.ts: the deleting of the last Clear. */
  clearing?: Promise<unknown>;
  /** damage.ts: how many records have been set aside in this visit. */
  damaged: number;
  /** failedParts.ts: the failure that the user last asked to try again. */
  retriedPart?: string;
  /** address.ts: the link whose line is in the field. */
  link?: { address: string; text: string };
}

export function newSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0] ?? 0;
}

export type Tab = ReturnType<typeof createTab>;

/** Reads nothing and listens to nothing until it is started. */
export function createTab(platform: Platform) {
  const busy = createStore(() => false);
  const unsaved: Unsaved = { writes: new Map(), changes: [], lines: new Map(), drafts: new Map(), entered: new Set() };
  const progress: Progress = {
    started: Promise.resolve(),
    entering: {},
    journal: {},
    damaged: 0,
    saving: { failures: new Map(), retries: 0, stamps: 0 },
  };
  return {
    id: newId(),
    platform,
    worker: createWorkerClient(platform.spawnWorker, busy.setState),
    busy,
    field: createStore<Field>(() => ({ text: "", seed: newSeed(), finished: false })),
    outcomes: createStore<Outcomes>(() => ({})),
    /** Only what the user has chosen: an absent setting has its default. */
    settings: createStore<Settings>(() => ({})),
    rates: createStore<readonly RateRecord[]>(() => []),
    /** The core's options: the settings, the rates and the time zone. The object is new only when one has changed. */
    options: createStore<OwnOptions>(() => ({ locale: platform.locale(), timeZone: platform.timeZone() })),
    log: createStore<Log>(() => emptyLog),
    /** By id, for the lines of the log with which something is amiss. */
    verdicts: createStore<ReadonlyMap<string, Verdict>>(() => new Map()),
    /** The ids of the lines that stopped the worker. They stay in the log, but are not run until the user asks. */
    setAside: createStore<readonly string[]>(() => []),
    history: createStore<History>(() => ({ entries: [], loaded: false, hasEarlier: false })),
    sheets: createStore<Sheets>(() => ({ sheets: [], loaded: false, openings: 0 })),
    panel: createStore<PanelName | undefined>(() => undefined),
    messages: createStore<readonly Message[]>(() => []),
    storage: createStore<Storage>(() => ({})),
    /** Until then a link's answer has the network to itself. */
    isPastFirstAnswer: createStore(() => false),
    hasNewVersion: createStore(() => false),
    /** Counts the occasions to try again the parts of the page that failed to download or to draw. */
    partAttempts: createStore(() => 0),
    /** Each hears of a store that has changed behind this tab's back, or that is to be read again. */
    storeListeners: new Set<(store: StoreName) => void>(),
    unsaved,
    progress,
  };
}

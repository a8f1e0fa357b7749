import { createStore, type StoreApi } from "zustand";
import type { Answer, SheetLine } from "../../../../core/index";

export interface Results {
  /** The text that `lines` answer. It lags behind the editor while the worker runs. */
  text?: string;
  lines: readonly SheetLine[];
  /** The index of the line that holds the cursor. */
  cursorLine: number;
  /** The indexes of the selected lines, `to` excluded, if there are several. */
  selected?: [from: number, to: number];
  hasFocus: boolean;
  /** The plots and tables in view, each with the name of the editor's slot that shows it. */
  figures: ReadonlyMap<string, Answer>;
  /** The worker has been at it for long enough to say so. */
  slow: boolean;
  /** Why the last run gave no answers. */
  failure?: string;
}

/** What the editor tells the rest of the view. */
export type ResultStore = StoreApi<Results>;

export function createResults(): ResultStore {
  return createStore<Results>(() => ({ lines: [], cursorLine: 0, hasFocus: false, figures: new Map(), slow: false }));
}

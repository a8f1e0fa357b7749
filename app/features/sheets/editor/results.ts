import { createStore, type StoreApi } from "zustand";
import type { Answer, SheetLine } from "../../../../core/index";

/** An answer with a plot or a table, and where that ends, in pixels from the top left of the editor's text. */
export interface PlacedFigure {
  id: string;
  answer: Answer;
  /** It is the last that the line gave, which has an error now. */
  isStale: boolean;
  left: number;
  bottom: number;
}

export interface Results {
  /** The text that `lines` answer. It lags behind the editor while the worker runs. */
  text?: string;
  lines: readonly SheetLine[];
  /** The index of the line that holds the cursor. */
  cursorLine: number;
  /** The indexes of the selected lines, `to` excluded, if there are several. */
  selected?: [from: number, to: number];
  hasFocus: boolean;
  /** Those in view. */
  figures: readonly PlacedFigure[];
  /** The worker has been at it for long enough to say so. */
  slow: boolean;
  /** Why the last run gave no answers. */
  failure?: string;
}

/** What the editor tells the rest of the view. */
export type ResultStore = StoreApi<Results>;

export function createResults(): ResultStore {
  return createStore<Results>(() => ({ lines: [], cursorLine: 0, hasFocus: false, figures: [], slow: false }));
}

/** Keeps the answers in step with the text. One job is with the worker at a time, so typing builds no queue. */
import { type EditorView, type PluginValue, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import type { Request, SheetLine } from "../../../../core/index";
import { newId } from "../../../model/ids";
import { messageOf } from "../../../model/wording";
import type { SheetJob, SheetReply } from "../../../platform/worker/sheetRunner";
import type { Tab } from "../../../state/tab";
import { showColours } from "./colours";
import type { ResultStore } from "./results";
import { showAnswers } from "./sheetLines";

const patience = 400;
/** Lines beyond the viewport that are coloured ahead of scrolling. */
const margin = 40;

const closed = "Stopped, because its sheet was closed.";

class Evaluation implements PluginValue {
  #key = newId();
  #lines: readonly SheetLine[] = [];
  #running = false;
  #wanted = false;
  #destroyed = false;
  readonly #unsubscribe: () => void;

  constructor(
    readonly view: EditorView,
    readonly tab: Tab,
    readonly results: ResultStore,
    readonly request: Request,
  ) {
    this.#unsubscribe = tab.options.subscribe(() => this.restart());
    queueMicrotask(() => this.restart());
  }

  restart(): void {
    this.#key = newId();
    void this.#refresh();
  }

  update({ docChanged, viewportChanged }: ViewUpdate): void {
    // Scrolling must not start again what the user has just cancelled.
    if (docChanged || (viewportChanged && !this.results.getState().failure)) void this.#refresh();
  }

  destroy(): void {
    this.#destroyed = true;
    this.#unsubscribe();
    if (this.results.getState().slow) this.tab.worker.cancel(closed);
  }

  async #refresh(): Promise<void> {
    this.#wanted = true;
    if (this.#running) return;
    this.#running = true;
    const timer = setTimeout(
      () => (this.#destroyed ? this.tab.worker.cancel(closed) : this.results.setState({ slow: true })),
      patience,
    );
    while (this.#wanted && !this.#destroyed) {
      await this.#run().catch((error: unknown) => {
        this.#key = newId();
        // The sheet that was open before may stop the worker with this one's job in its queue.
        this.#wanted = messageOf(error) === closed;
        if (!this.#wanted && !this.#destroyed) this.#fail(messageOf(error));
      });
    }
    clearTimeout(timer);
    this.#running = false;
    if (!this.#destroyed) this.results.setState({ slow: false });
  }

  /** The old answers go, since they may be for a text that has changed. */
  #fail(failure: string): void {
    this.results.setState({ failure, text: undefined, lines: [] });
    this.view.dispatch({ effects: showAnswers.of([]) });
  }

  async #run(): Promise<void> {
    this.#wanted = false;
    const { doc } = this.view.state;
    const { from, to } = this.view.viewport;
    const first = Math.max(0, doc.lineAt(from).number - margin);
    const job: SheetJob = {
      key: this.#key,
      options: this.tab.options.getState(),
      request: this.request,
      text: doc.toString(),
      visible: [first, doc.lineAt(to).number + margin],
    };
    const reply = await this.tab.worker.ask<SheetReply>((host) => host.runSheet(job));
    const before = this.#lines;
    const received = reply.lines.map((line) => (typeof line === "number" ? (before[line] as SheetLine) : line));
    // Scrolling gives the same lines, and what follows them need not be drawn again.
    const isSame = received.length === before.length && received.every((line, index) => line === before[index]);
    const lines = isSame ? before : received;
    this.#lines = lines;
    if (this.#destroyed || this.view.state.doc !== doc) return;
    this.view.dispatch({ effects: [showAnswers.of(lines), showColours.of({ lines, first, colours: reply.colours })] });
    this.results.setState({ text: job.text, lines, failure: undefined });
  }
}

export const evaluation = ViewPlugin.define(
  (view, { tab, results, request }: Pick<Evaluation, "tab" | "results" | "request">) =>
    new Evaluation(view, tab, results, request),
);

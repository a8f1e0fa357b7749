import { definitionsIn, type Log, logFor, passingNames } from "../model/log/log";
import { bringing, deleting, recordingAnswers } from "../model/log/userChanges";
import type { SheetContent } from "../model/sheet";
import { maximumAdoptedLines } from "../model/sheetLimits";
import { counted, listed } from "../model/wording";
import { sourceNow } from "./field";
import { offerUndo } from "./messages";
import { changeLog } from "./ownLog";
import type { Origin, Tab } from "./tab";
import { askAmongNames } from "./workerNames";

/** Rewrites a definition, and works out again what was made from it. */
export async function editDefinition(tab: Tab, name: string, input: string): Promise<void> {
  const transaction = await askAmongNames(tab, (host) => host.edit(name, input));
  offerUndo(tab, `Changed ${name}`, changeLog(tab, transaction));
}

/** What was made from it goes too. */
export function deleteDefinition(tab: Tab, name: string): void {
  const transaction = deleting(tab.log.getState(), name);
  const names = transaction.change.moves.flatMap(({ name }) => (passingNames.includes(name) ? [] : name));
  offerUndo(tab, `Deleted ${listed(names)}`, changeLog(tab, transaction));
}

/** The user has seen that these lines give other values, which are from now on the ones on record. */
export function acceptNewValues(tab: Tab, ids: readonly string[]): void {
  changeLog(tab, recordingAnswers(ids.flatMap((id) => tab.verdicts.getState().get(id)?.answering ?? [])));
}

/** Those of the user's names that `foreign` defines too. */
export function namesReplacedBy(foreign: Log, own: Log): string[] {
  return [...foreign.names.keys()].filter((name) => own.names.has(name) && name !== "#random");
}

async function adopt(tab: Tab, foreign: Log): Promise<() => void> {
  await askAmongNames(tab, (host) => host.checkFits(foreign));
  return changeLog(tab, bringing(foreign, foreign.names.keys(), tab.log.getState()));
}

/** Makes the names of the link in the field the user's own. */
export async function keepLink(tab: Tab, { written, link }: Required<Origin>): Promise<void> {
  const undo = await adopt(tab, link.log);
  const { timeZone } = link;
  // A time without a zone would be another instant in the user's.
  const needsLink = timeZone !== undefined && timeZone !== tab.options.getState().timeZone;
  const origin = needsLink ? { written, link: { ...link, isKept: true } } : { written };
  if (tab.field.getState().origin?.link === link) tab.field.setState({ origin });
  offerUndo(tab, "Definitions kept", undo);
}

/** Makes the sheet's names the calculator's own. */
export async function loadSheetNames(tab: Tab, { text, written, seed }: SheetContent): Promise<void> {
  const options = tab.options.getState();
  const request = { written, seed, now: new Date().toISOString() };
  const { inputs, failed, leftOut, outdated } = await tab.worker.ask((host) =>
    host.statementsOfSheet({ options, request, text }),
  );
  const sources = inputs.map((input) => sourceNow(options, input, written, seed));
  const whole = await tab.worker.ask((host) => host.logFrom(options, sources));
  const foreign = logFor(
    new Map(definitionsIn(whole).flatMap(({ name, id }) => (outdated.includes(name) ? [] : [[name, id]]))),
    whole.lines,
  );
  if (foreign.names.size === 0)
    throw new Error("This sheet has no working line that defines a variable, unit or function.");
  if (foreign.lines.size > maximumAdoptedLines)
    throw new Error("The calculator takes at most 1,000 lines from a sheet.");

  const replaced = namesReplacedBy(foreign, tab.log.getState());
  const undo = await adopt(tab, foreign);
  const sentences = [
    `Loaded ${counted(foreign.names.size, "name")} into the calculator.`,
    replaced.length > 0 && `Replaced your ${listed(replaced)}.`,
    failed > 0 && `Left out ${counted(failed, "line")} with an error.`,
    leftOut > 0 && `Left out ${counted(leftOut, "line")} with a total or a table that cannot be written exactly.`,
  ];
  offerUndo(tab, sentences.filter(Boolean).join(" "), undo);
}

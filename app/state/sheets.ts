/** The user's sheets. An edit is a draft in `tab.unsaved` until it is stored. */
import { dialectOf } from "../model/dialect";
import { mergeById, newId } from "../model/ids";
import { readSheetFragment } from "../model/links/sheetLink";
import { type SheetContent, type SheetRecord, titleOf } from "../model/sheet";
import { takeOverJournals } from "./journal";
import { offerUndo, showMessage } from "./messages";
import { selectSheet, showSheet, updateAddress } from "./navigation";
import { readRecords, save, saveRecords } from "./saving";
import { newSeed, type Sheets, type Tab } from "./tab";

export function openSheetOf({ sheets, visitor, openId }: Sheets): SheetRecord | undefined {
  return visitor?.id === openId ? visitor : sheets.find(({ id }) => id === openId);
}

export async function loadSheets(tab: Tab): Promise<void> {
  await takeOverJournals(tab);
  const stored = (await readRecords(tab, "sheets")) ?? tab.sheets.getState().sheets;
  const edited = [...tab.unsaved.drafts.values()].map(({ sheet }) => sheet);
  tab.sheets.setState({ sheets: mergeById(stored, edited), loaded: true });
}

function put(tab: Tab, sheet: SheetRecord, base?: SheetRecord): void {
  const { drafts, writes } = tab.unsaved;
  writes.delete(`sheets ${sheet.id}`);
  drafts.set(sheet.id, { sheet, bases: drafts.get(sheet.id)?.bases ?? (base ? [base.revision] : []) });
  tab.sheets.setState(({ sheets }) => ({ sheets: mergeById(sheets, [sheet]) }));
  void save(tab);
}

function newSheet(content: SheetContent): SheetRecord {
  return { id: newId(), revision: newId(), ...content };
}

function addSheet(tab: Tab, sheet: SheetRecord): void {
  put(tab, sheet);
  showSheet(tab, sheet.id);
}

export function startSheet(tab: Tab, name = "", text = "", written = dialectOf(tab.options.getState())): void {
  addSheet(tab, newSheet({ name, text, written, seed: newSeed() }));
}

export function editOpenSheet(tab: Tab, change: Partial<Pick<SheetContent, "name" | "text" | "reportDigits">>): void {
  const state = tab.sheets.getState();
  const sheet = openSheetOf(state);
  if (!sheet) return;
  const edited = { ...sheet, ...change, revision: newId() };
  if (sheet === state.visitor) tab.sheets.setState({ visitor: edited });
  else put(tab, edited, sheet);
}

export function deleteSheet(tab: Tab, sheet: SheetRecord): void {
  tab.unsaved.drafts.delete(sheet.id);
  tab.sheets.setState(({ sheets }) => ({ sheets: sheets.filter(({ id }) => id !== sheet.id) }));
  saveRecords(tab, "sheets", { remove: [sheet] });
  showSheet(tab, undefined, "replace");
  offerUndo(tab, `Deleted “${titleOf(sheet)}”`, () => addSheet(tab, sheet));
}

/** Shows the sheet of a link, without storing it. Coming back to that link finds it as it was left. */
export async function visitSheet(tab: Tab, address: string, fragment: string): Promise<void> {
  const { visitor: known, visitorAddress } = tab.sheets.getState();
  const visitor = known && visitorAddress === address ? known : newSheet(await readSheetFragment(fragment));
  if (tab.platform.address.read() !== address) return;
  tab.sheets.setState({ visitor, visitorAddress: address });
  selectSheet(tab, visitor.id);
  tab.panel.setState("sheets", true);
}

export function keepVisitor(tab: Tab): void {
  const { visitor } = tab.sheets.getState();
  if (visitor) put(tab, visitor);
  tab.sheets.setState({ visitor: undefined });
  updateAddress(tab, "replace");
  showMessage(tab, "Sheet kept");
}

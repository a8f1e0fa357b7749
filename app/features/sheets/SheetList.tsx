import { Archive, FolderOpen, Plus } from "lucide-react";
import { useStore } from "zustand";
import { titleOf } from "../../model/sheet";
import { showPanel, showSheet } from "../../state/navigation";
import { openFiles } from "../../state/openFiles";
import { startSheet } from "../../state/sheets";
import { FileButton } from "../../ui/FileButton";
import { useTab } from "../../ui/useTab";
import { CloseButton } from "./CloseButton";
import { StartingSheets } from "./StartingSheets";

export const newSheetId = "new-sheet";

const collator = new Intl.Collator(undefined, { numeric: true });

export function SheetList({ isBesideSheet }: { isBesideSheet: boolean }) {
  const tab = useTab();
  const { sheets, visitor, openId, loaded } = useStore(tab.sheets);
  const sorted = sheets.toSorted((first, second) => collator.compare(titleOf(first), titleOf(second)));
  const listed = visitor ? [visitor, ...sorted.filter(({ id }) => id !== visitor.id)] : sorted;
  return (
    <div className={`flex min-w-0 flex-col border-line wide:border-r ${isBesideSheet ? "max-wide:hidden" : ""}`}>
      <div className="flex min-h-15 flex-none items-center gap-0.5 pr-2 pl-(--sheet-inset)">
        <h2 className="grow font-semibold text-xl tracking-tight">Sheets</h2>
        <CloseButton className="wide:hidden" />
      </div>
      <div className="flex flex-wrap gap-1.5 px-4 pt-1 pb-3">
        <button id={newSheetId} type="button" className="button button-strong" onClick={() => startSheet(tab)}>
          <Plus /> New sheet
        </button>
        <FileButton multiple onChoose={(files) => openFiles(tab, files)}>
          <FolderOpen /> Open file
        </FileButton>
      </div>
      <div className="flex-1 overflow-y-auto px-2 py-1">
        {loaded && openId && !isBesideSheet && (
          <p role="alert" className="mb-2 rounded-lg bg-wash p-2 text-sm">
            The sheet at this address is not stored in this browser. To pass a sheet on, use its Copy link.
          </p>
        )}
        <ul aria-label="Your sheets">
          {listed.map((sheet) => (
            <li key={sheet.id}>
              <button
                type="button"
                aria-current={sheet.id === openId}
                className="wrap-anywhere flex min-h-11 w-full items-center justify-between gap-2 rounded-lg px-2 py-1 text-left -outline-offset-2 hover:bg-wash aria-[current=true]:bg-accent-soft aria-[current=true]:font-semibold"
                onClick={() => showSheet(tab, sheet.id)}
              >
                <span>{titleOf(sheet)}</span>
                {sheet === visitor && <small className="flex-none font-normal text-muted">Not kept</small>}
              </button>
            </li>
          ))}
        </ul>
        {loaded && listed.length === 0 && (
          <>
            <p className="px-2 py-1 text-muted text-sm">
              No sheets yet. Start one, or open a file: text, Markdown, CSV, or PicoUnits’ .uiv and .ut.
            </p>
            <div className="m-2 wide:hidden">
              <StartingSheets />
            </div>
          </>
        )}
      </div>
      <button
        type="button"
        aria-haspopup="dialog"
        className="button m-2 justify-start"
        onClick={() => showPanel(tab, "backup")}
      >
        <Archive /> Backup and export
      </button>
    </div>
  );
}

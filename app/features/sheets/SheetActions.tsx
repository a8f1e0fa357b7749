import { Calculator, Download, Ellipsis, Link, Printer, Trash2 } from "lucide-react";
import { useId } from "react";
import { writeTextSheet } from "../../model/files/textSheet";
import { writeSheetFragment } from "../../model/links/sheetLink";
import { type SheetRecord, titleOf } from "../../model/sheet";
import { messageOf } from "../../model/wording";
import { download } from "../../platform/files";
import { loadSheetNames } from "../../state/definitions";
import { showMessage } from "../../state/messages";
import { copyLink } from "../../state/sharing";
import { deleteSheet } from "../../state/sheets";
import { useTab } from "../../ui/useTab";

interface Props {
  sheet: SheetRecord;
  isStored: boolean;
  onPrint: () => void;
}

export function SheetActions({ sheet, isStored, onPrint }: Props) {
  const tab = useTab();
  const menuId = useId();

  const actions = [
    { label: "Copy link", Icon: Link, run: () => copyLink(tab, writeSheetFragment(sheet)) },
    { label: "Load into the calculator", Icon: Calculator, run: () => loadSheetNames(tab, sheet) },
    { label: "Print", Icon: Printer, run: onPrint },
    {
      label: "Download",
      Icon: Download,
      run: () => download(`${titleOf(sheet)}.txt`, "text/plain", writeTextSheet(sheet)),
    },
    ...(isStored ? [{ label: "Delete", Icon: Trash2, run: () => deleteSheet(tab, sheet) }] : []),
  ];

  async function perform(run: () => unknown) {
    document.getElementById(menuId)?.hidePopover();
    try {
      await run();
    } catch (error) {
      showMessage(tab, messageOf(error));
    }
  }

  return (
    <>
      <button type="button" aria-label="Sheet actions" className="button button-icon" popoverTarget={menuId}>
        <Ellipsis />
      </button>
      <div
        id={menuId}
        popover="auto"
        className="inset-auto top-[calc(3.5rem+env(safe-area-inset-top))] right-3 max-h-[calc(100dvh-4rem)] rounded-xl border border-line bg-surface p-1.5 shadow-xl"
      >
        {actions.map(({ label, Icon, run }) => (
          <button
            key={label}
            type="button"
            className="button flex w-full justify-start gap-2.5 text-ink"
            onClick={() => perform(run)}
          >
            <Icon /> {label}
          </button>
        ))}
      </div>
    </>
  );
}

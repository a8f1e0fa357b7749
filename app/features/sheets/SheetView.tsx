import { ChevronLeft, FileText } from "lucide-react";
import { useEffect, useRef, useState } from "react";
import { useStore } from "zustand";
import { describeDialect, sameDialect } from "../../model/dialect";
import { type SheetRecord, titleOf } from "../../model/sheet";
import { maximumNameLength } from "../../model/sheetLimits";
import { showSheet } from "../../state/navigation";
import { editOpenSheet, keepVisitor, openSheetOf } from "../../state/sheets";
import { onDemand } from "../../ui/onDemand";
import { useTab } from "../../ui/useTab";
import { CloseButton } from "./CloseButton";
import { createEditor, type Editor } from "./editor/createEditor";
import { createResults } from "./editor/results";
import { Figures } from "./Figures";
import { LineDetails } from "./LineDetails";
import { PrintedSheet } from "./PrintedSheet";
import { SheetActions } from "./SheetActions";
import { SheetKeys } from "./SheetKeys";
import { newSheetId } from "./SheetList";

const ReportView = onDemand(async () => (await import("./report/ReportView")).ReportView);

export function SheetView({ sheet }: { sheet: SheetRecord }) {
  const tab = useTab();
  const host = useRef<HTMLDivElement>(null);
  const backButton = useRef<HTMLButtonElement>(null);
  const [results] = useState(createResults);
  const [editor, setEditor] = useState<Editor>();
  const isVisitor = useStore(tab.sheets, ({ visitor }) => visitor === sheet);
  const isOwnDialect = useStore(tab.options, (own) => sameDialect(own, sheet.written));
  const slow = useStore(results, (state) => state.slow);
  const [view, setView] = useState<"editor" | "report" | "printing">("editor");
  const isEditing = view === "editor";

  useEffect(() => {
    const printReport = (event: KeyboardEvent) => {
      if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.defaultPrevented) return;
      event.preventDefault();
      setView("printing");
    };
    addEventListener("keydown", printReport);
    return () => removeEventListener("keydown", printReport);
  }, []);

  useEffect(() => {
    const opened = openSheetOf(tab.sheets.getState());
    if (!host.current || !opened) return;
    const created = createEditor(tab, results, host.current, opened);
    setEditor(created);
    // A phone's keyboard would cover the answers of a sheet that was opened to be read.
    if (opened.text === "" || matchMedia("(pointer: fine)").matches) created.focus();
    else backButton.current?.focus();
    return () => {
      created.destroy();
      // The button that had the focus goes with the sheet, so the list takes it.
      if (!openSheetOf(tab.sheets.getState())) document.getElementById(newSheetId)?.focus();
    };
  }, [tab, results]);

  return (
    <div className="group/sheet flex min-w-0 flex-col [--sheet-answer-size:0.875rem] [--sheet-answers:42%] wide:[--sheet-answer-size:1rem] wide:[--sheet-answers:max(40%,100%-46rem)] wide:[--sheet-inset:2rem]">
      <div className="flex min-h-15 flex-none items-center gap-0.5 pr-2 pl-(--sheet-inset)">
        <button
          ref={backButton}
          type="button"
          aria-label="All sheets"
          className="button button-icon -ml-3 wide:hidden"
          onClick={() => showSheet(tab, undefined)}
        >
          <ChevronLeft />
        </button>
        <input
          aria-label="Name of the sheet"
          className="h-10 min-w-0 flex-1 text-ellipsis rounded-lg px-1.5 font-semibold text-lg -outline-offset-2 hover:bg-wash wide:-ml-1.5"
          placeholder={titleOf({ name: "", text: sheet.text })}
          autoComplete="off"
          maxLength={maximumNameLength}
          value={sheet.name}
          onChange={(event) => editOpenSheet(tab, { name: event.target.value })}
        />
        <button
          type="button"
          className="button max-sm:size-11 max-sm:text-lg"
          aria-pressed={!isEditing}
          onClick={() => setView(isEditing ? "report" : "editor")}
        >
          <FileText /> <span className="max-sm:sr-only">Report</span>
        </button>
        <SheetActions sheet={sheet} isStored={!isVisitor} onPrint={() => setView("printing")} />
        <CloseButton />
      </div>
      {(isVisitor || !isOwnDialect) && (
        <div className="flex items-center justify-between gap-4 bg-wash py-2 pr-3 pl-(--sheet-inset) text-sm">
          <p>
            {isVisitor && "From a link. Nothing is stored until you keep it. "}
            {!isOwnDialect && `Read as written, in ${describeDialect(sheet.written)}.`}
          </p>
          {isVisitor && (
            <button type="button" className="button button-strong" onClick={() => keepVisitor(tab)}>
              Keep
            </button>
          )}
        </div>
      )}
      <div
        ref={host}
        className="min-h-16 flex-1 border-line border-y bg-surface focus-within:border-accent data-[slow=true]:[--sheet-answer-opacity:0.35]"
        data-slow={slow}
        hidden={!isEditing}
      />
      {editor && <Figures editor={editor} />}
      {editor && isEditing && <LineDetails editor={editor} />}
      {editor && <SheetKeys editor={editor} />}
      {isEditing ? (
        <PrintedSheet sheet={sheet} results={results} />
      ) : (
        <ReportView
          sheet={sheet}
          results={results}
          isToPrint={view === "printing"}
          onPrinted={() => setView("report")}
        />
      )}
    </div>
  );
}

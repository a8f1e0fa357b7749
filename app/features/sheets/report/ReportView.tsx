import { Download, LoaderCircle, Printer } from "lucide-react";
import { useCallback, useEffect, useEffectEvent, useMemo } from "react";
import { createPortal } from "react-dom";
import { useStore } from "zustand";
import type { Report } from "../../../../core/index";
import { documentOf } from "../../../model/report/document";
import { reportMarkup, runningTitle, writeHtml } from "../../../model/report/html";
import { writeReportMarkdown } from "../../../model/report/markdown";
import type { SheetRecord } from "../../../model/sheet";
import { download } from "../../../platform/files";
import { editOpenSheet } from "../../../state/sheets";
import { Failure } from "../../../ui/Failure";
import { usePrinting } from "../../../ui/usePrinting";
import { useReply } from "../../../ui/useReply";
import { useTab } from "../../../ui/useTab";
import type { ResultStore } from "../editor/results";
import { drawPlot } from "./drawPlot";
import { Paper } from "./Paper";
import styles from "./report.css?inline";

const plotWidth = 480;
const digitChoices = [2, 3, 4, 5, 6, 8, 10, 12] as const;

interface Props {
  sheet: SheetRecord;
  results: ResultStore;
  /** It is printed as soon as it is there. */
  isToPrint: boolean;
  onPrinted: () => void;
}

/** The report of the sheet's present text, once the worker has run that. */
function useReport({ text, reportDigits }: SheetRecord, results: ResultStore) {
  const tab = useTab();
  const { text: answered, lines, failure: stopped } = useStore(results);
  const { value, failure } = useReply(
    useCallback(async () => {
      const report =
        answered === text
          ? await tab.worker.ask<Report | undefined>((host) => host.reportOfSheet(reportDigits))
          : undefined;
      return { report, lines, reportDigits };
    }, [tab, text, answered, lines, reportDigits]),
  );
  const isCurrent = answered === text && value?.lines === lines && value.reportDigits === reportDigits;
  return { report: stopped ? undefined : value?.report, isCurrent, failure: stopped ?? failure };
}

export function ReportView({ sheet, results, isToPrint, onPrinted }: Props) {
  const tab = useTab();
  const locale = useStore(tab.options, (options) => options.locale);
  const { report, isCurrent, failure } = useReport(sheet, results);
  const { name, text } = sheet;
  const documentAt = useMemo(() => {
    const date = new Date().toLocaleDateString(locale, { dateStyle: "long" });
    return report && ((width: number) => documentOf(report, { name, text }, date, (plot) => drawPlot(plot, width)));
  }, [report, name, text, locale]);
  const onScreen = useMemo(
    () => documentAt && reportMarkup(documentAt(Math.min(plotWidth, innerWidth - 64))),
    [documentAt],
  );
  const isPrinting = usePrinting();
  const ready = isCurrent ? documentAt : undefined;

  useEffect(() => {
    const { style } = document.documentElement;
    if (documentAt) style.setProperty("--report-title", runningTitle(documentAt(plotWidth)));
    return () => void style.removeProperty("--report-title");
  }, [documentAt]);

  const printNow = useEffectEvent(() => {
    onPrinted();
    // The page for paper cannot be drawn from within React's own work.
    setTimeout(print);
  });
  useEffect(() => void (isToPrint && ready && printNow()), [isToPrint, ready]);

  const save = (extension: string, type: string, write: (whole: ReturnType<typeof documentOf>) => string) => {
    const whole = ready?.(plotWidth);
    if (whole) download(`${whole.title}.${extension}`, type, write(whole));
  };
  const actions = [
    { label: "Print", Icon: Printer, run: () => print() },
    { label: "Markdown", Icon: Download, run: () => save("md", "text/markdown", writeReportMarkdown) },
    { label: "HTML", Icon: Download, run: () => save("html", "text/html", (whole) => writeHtml(whole, styles)) },
  ];
  const digits = sheet.reportDigits ?? report?.digits ?? 4;
  return (
    <>
      <div className="flex flex-none flex-wrap items-center border-line sm:gap-x-1 border-b pr-2 pb-1 pl-(--sheet-inset)">
        <label className="flex grow items-center gap-2 text-muted text-sm">
          Digits
          <select
            className="h-10 rounded-lg border border-edge bg-surface text-base text-ink"
            value={digits}
            onChange={({ target }) =>
              editOpenSheet(tab, { reportDigits: digitChoices.find((choice) => choice === Number(target.value)) })
            }
          >
            {[...new Set([...digitChoices, digits])].map((choice) => (
              <option key={choice}>{choice}</option>
            ))}
          </select>
        </label>
        {actions.map(({ label, Icon, run }) => (
          <button key={label} type="button" className="button px-1.5" disabled={!ready} onClick={run}>
            <Icon className="max-sm:hidden" /> {label}
          </button>
        ))}
      </div>
      <section
        aria-label="Report"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it.
        tabIndex={0}
        className="min-h-0 flex-1 overflow-auto bg-wash -outline-offset-2 sm:p-5"
      >
        {onScreen && <Paper markup={onScreen} />}
        {!onScreen && !failure && (
          <LoaderCircle aria-label="Calculating…" role="img" className="m-2 motion-safe:animate-spin" />
        )}
        <Failure message={failure} />
      </section>
      {isPrinting &&
        ready &&
        createPortal(
          <Paper className="printed-sheet hidden print:block" markup={reportMarkup(ready(plotWidth))} />,
          document.body,
        )}
    </>
  );
}

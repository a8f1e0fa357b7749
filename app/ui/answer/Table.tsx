import { Copy, Download } from "lucide-react";
import { memo } from "react";
import type { Table as TableData } from "../../../core/index";
import { dialectOf } from "../../model/dialect";
import { messageOf } from "../../model/wording";
import { datedName, download } from "../../platform/files";
import { showMessage } from "../../state/messages";
import { copyText } from "../../state/sharing";
import type { Tab } from "../../state/tab";
import { useDecimalMark } from "../useDecimalMark";
import { useTab } from "../useTab";

const mostRows = 200;

async function saveCsv(tab: Tab, { data }: TableData): Promise<void> {
  try {
    const csv = await tab.worker.ask((host) => host.writeTableCsv(data, dialectOf(tab.options.getState())));
    download(datedName("table", "csv"), "text/csv", csv);
  } catch (error) {
    showMessage(tab, messageOf(error));
  }
}

/** For each number, the room on its right that lines up the decimal marks. Only plain numbers are lined up so. */
function paddingsFor(texts: string[], mark = "."): string[] {
  if (!texts.every((text) => /^[-−]?[\d\s.,'’]*$/.test(text))) return [];
  // A mark is about half as wide as a digit.
  const tails = texts.map((text) => (text.includes(mark) ? text.length - text.indexOf(mark) - 0.5 : 0));
  const longest = Math.max(...tails);
  return tails.map((tail) => `calc(0.75rem + ${longest - tail}ch)`);
}

/** Draws the first rows. What is copied or saved has them all. */
export const Table = memo(function Table({ table }: { table: TableData }) {
  const tab = useTab();
  const { columns } = table;
  const count = Math.max(0, ...columns.map(({ texts }) => texts.length));
  const more = count - mostRows;
  const mark = useDecimalMark();
  const paddings = columns.map(({ texts, isNumeric }) =>
    isNumeric ? paddingsFor(texts.slice(0, mostRows), mark) : [],
  );
  const cellStyle = (isNumeric: boolean) => `px-3 py-1 ${isNumeric ? "text-right" : "text-left"}`;
  return (
    <div className="mt-3 w-fit max-w-full rounded-2xl border border-line bg-surface p-3 pb-1 text-sm">
      <section
        aria-label={`Table of ${columns.map(({ name }) => name).join(", ")}`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: The keyboard must be able to scroll it.
        tabIndex={0}
        className="overflow-auto"
        style={{ maxHeight: "22.75rem" }}
      >
        <table className="w-full whitespace-nowrap tabular-nums">
          <thead className="sticky top-0 bg-wash">
            <tr>
              {columns.map(({ name, unit, isNumeric }, column) => (
                <th key={column} scope="col" className={`${cellStyle(isNumeric)} font-semibold`}>
                  {name} {unit && <span className="font-normal text-accent">({unit})</span>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {Array.from({ length: Math.min(count, mostRows) }, (_, row) => (
              <tr key={row} className="border-line border-b">
                {columns.map(({ texts, isNumeric }, column) => (
                  <td key={column} className={cellStyle(isNumeric)} style={{ paddingRight: paddings[column]?.[row] }}>
                    {texts[row]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </section>
      {more > 0 && (
        <p className="mt-2 text-muted">
          {mostRows} rows are shown. Copy and Save CSV have {more.toLocaleString("en")} more.
        </p>
      )}
      <div className="mt-1 flex flex-wrap justify-end">
        <button
          type="button"
          className="button"
          aria-label="Copy the table"
          onClick={() => copyText(tab, table.data, "Table copied")}
        >
          <Copy /> Copy
        </button>
        <button type="button" className="button" onClick={() => saveCsv(tab, table)}>
          <Download /> Save CSV
        </button>
      </div>
    </div>
  );
});

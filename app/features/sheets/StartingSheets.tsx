import { startSheet } from "../../state/sheets";
import { useDecimalMark } from "../../ui/useDecimalMark";
import { useTab } from "../../ui/useTab";
import { examples } from "./examples";

export function StartingSheets() {
  const tab = useTab();
  // Where a point is no decimal separator, the sheet says that it is read in English.
  const written = useDecimalMark() === "." ? undefined : { locale: "en-US" };
  return (
    <ul aria-label="Sheets to start from" className="grid gap-2 sm:grid-cols-2">
      {examples.map(({ name, summary, text }) => (
        <li key={name}>
          <button
            type="button"
            className="chip w-full py-2 text-left"
            onClick={() => startSheet(tab, "", text, written)}
          >
            <span className="block font-semibold">{name}</span> <span className="text-muted">{summary}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

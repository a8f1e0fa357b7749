import { useCallback, useEffect, useRef } from "react";
import { useStore } from "zustand";
import type { Tab } from "../../../state/tab";
import { insertName, typeOver } from "../../../ui/fieldElement";
import { KeyStrip } from "../../../ui/KeyStrip";
import { useReply } from "../../../ui/useReply";
import { useTab } from "../../../ui/useTab";
import { followViewport } from "./viewport";

const mostUnits = 6;
const linesSearched = 12;

/** The units of the latest lines, as they were typed. */
function useRecentUnits(tab: Tab): string[] {
  const entries = useStore(tab.history, (state) => state.entries);
  const request = useCallback(async () => {
    const byLine = entries.slice(0, linesSearched).map(async ({ line: { input, written } }) => {
      const highlights = await tab.worker.ask((host) => host.highlight(input, written));
      return highlights.filter(({ tag }) => tag === "unit").map(({ span }) => input.slice(...span));
    });
    const units = (await Promise.all(byLine)).flat().filter((unit) => /^°?\p{L}/u.test(unit));
    return [...new Set(units)].slice(0, mostUnits);
  }, [tab, entries]);
  return useReply(request).value ?? [];
}

function press(tab: Tab, key: string): void {
  if (key === "to") insertName(tab, "to ");
  else typeOver(tab, key);
}

/** The keys that a phone's letter keyboard hides. They show while the field has the focus, and never take it. */
export function PhoneKeys() {
  const tab = useTab();
  const row = useRef<HTMLFieldSetElement>(null);
  const written = useStore(tab.field, (state) => state.origin?.written);
  const units = useRecentUnits(tab);
  useEffect(() => (row.current ? followViewport(row.current) : undefined), []);
  return (
    <KeyStrip
      ref={row}
      written={written}
      className="hidden focus-within:block group-has-[#expression:focus]/calculator:block"
      onKey={(key) => press(tab, key)}
      after={(line) =>
        units
          .filter((_, index) => index % 2 === line)
          .map((unit) => (
            <button key={unit} type="button" className="key" data-token="unit" onClick={() => insertName(tab, unit)}>
              {unit}
            </button>
          ))
      }
    />
  );
}

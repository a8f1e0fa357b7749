import { useStore } from "zustand";
import { useTab } from "../../ui/useTab";
import { CloseButton } from "./CloseButton";
import { StartingSheets } from "./StartingSheets";

/** Stands where a sheet would, while none is open. */
export function Welcome() {
  const tab = useTab();
  const loaded = useStore(tab.sheets, (state) => state.loaded);
  return (
    <div className="relative grid place-items-center bg-surface p-8 max-wide:hidden">
      <CloseButton className="absolute top-3 right-2" />
      {loaded && (
        <div>
          <p className="mb-6 max-w-120 text-2xl text-muted leading-snug">
            <strong className="font-semibold text-ink">A sheet is a page of calculations.</strong> Each line has its
            answer beside it, and follows the lines above as you change them.
          </p>
          <StartingSheets />
        </div>
      )}
    </div>
  );
}

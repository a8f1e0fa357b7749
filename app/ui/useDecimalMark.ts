import { useCallback } from "react";
import { useStore } from "zustand";
import { dialectOf } from "../model/dialect";
import type { WrittenDialect } from "../model/records";
import { sourceNow } from "../state/field";
import { useReply } from "./useReply";
import { useTab } from "./useTab";

/** That of a dialect, or of the user's own. */
export function useDecimalMark(written?: WrittenDialect): string | undefined {
  const tab = useTab();
  const options = useStore(tab.options);
  const request = useCallback(async () => {
    const dialect = written ?? dialectOf(options);
    const { result: half } = await tab.worker.ask((host) =>
      host.previewIn({ options: dialect }, sourceNow(dialect, "1/2")),
    );
    return half.ok ? /\p{P}/u.exec(half.text)?.[0] : undefined;
  }, [tab, written, options]);
  return useReply(request).value;
}

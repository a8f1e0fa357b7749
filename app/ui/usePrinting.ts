import { useEffect, useState } from "react";
import { flushSync } from "react-dom";

/** True from just before the page is laid out for paper until that is over. */
export function usePrinting(): boolean {
  const [printing, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const paper = matchMedia("print");
    addEventListener("beforeprint", () => flushSync(() => setPrinting(true)), listening);
    addEventListener("afterprint", () => setPrinting(paper.matches), listening);
    paper.addEventListener("change", () => flushSync(() => setPrinting(paper.matches)), listening);
    return () => listening.abort();
  }, []);
  return printing;
}

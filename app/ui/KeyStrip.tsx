import { type ReactNode, type Ref, useEffect } from "react";
import type { WrittenDialect } from "../model/records";
import { useDecimalMark } from "./useDecimalMark";

/** Keeps `--covered` at the height that the keyboard hides: Safari lays it over the page, where Chrome shrinks the page. */
function followKeyboard(): () => void {
  const listening = new AbortController();
  const viewport = window.visualViewport;
  if (!viewport) return () => {};
  const place = () => {
    const covered = Math.max(0, innerHeight - viewport.height - viewport.offsetTop);
    document.documentElement.style.setProperty("--covered", `${covered}px`);
  };
  viewport.addEventListener("scroll", place, listening);
  viewport.addEventListener("resize", place, listening);
  place();
  return () => listening.abort();
}

interface Props {
  /** The dialect that the text is read in, if it may not be the user's own. */
  written?: WrittenDialect;
  /** Further keys for each row. The first follows the digits, where it is in view, and the rest come last. */
  ownKeys?: string[][];
  /** What ends a row. */
  after?: (row: number) => ReactNode;
  onKey: (key: string) => void;
  className?: string;
  ref?: Ref<HTMLFieldSetElement>;
}

/** The keys that a phone's letter keyboard hides, in two rows above it. They never take the focus. */
export function KeyStrip({ written, ownKeys = [], after, onKey, className = "", ref }: Props) {
  const decimalMark = useDecimalMark(written);
  useEffect(followKeyboard, []);
  const [upper = [], lower = []] = ownKeys;
  const rows = [
    ["1", "2", "3", "4", "5", decimalMark ?? "", ...upper.slice(0, 1), "+", "−", "(", "^", "±", "=", ...upper.slice(1)],
    ["6", "7", "8", "9", "0", "to", ...lower.slice(0, 1), "×", "/", ")", "°", "µ", "%", ...lower.slice(1)],
  ];
  return (
    <fieldset
      ref={ref}
      aria-label="Keys"
      className={`keys strip fixed inset-x-0 bottom-[var(--covered,0px)] z-10 min-w-0 select-none border-line border-t bg-wash pt-0.5 pr-[max(2px,env(safe-area-inset-right))] pb-[max(2px,calc(env(safe-area-inset-bottom)-var(--covered,0px)))] pl-[max(2px,env(safe-area-inset-left))] ${className}`}
      onMouseDown={(event) => event.preventDefault()}
    >
      {rows.map((keys, row) => (
        <div key={row} className="flex w-max min-w-full">
          {keys.map((key) => (
            <button
              key={key}
              type="button"
              className="key"
              disabled={!key}
              onClick={() => onKey(key === "−" ? "-" : key)}
            >
              {key}
            </button>
          ))}
          {after?.(row)}
        </div>
      ))}
    </fieldset>
  );
}

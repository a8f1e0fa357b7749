import { useCallback } from "react";
import { useStore } from "zustand";
import { KeyStrip } from "../../ui/KeyStrip";
import { useTouch } from "../../ui/useTouch";
import type { Editor } from "./editor/createEditor";

const ownKeys = [
  [":", "#", "_", "total"],
  ["|", "[", "]", "prev"],
];

/** A word is kept apart from what is around it, and a label's colon needs its space. */
function press(editor: Editor, key: string): void {
  const before = editor.textBeforeCursor();
  if (/^[a-z]+$/.test(key)) editor.type(`${/[^\s(]/.test(before) ? " " : ""}${key} `);
  else editor.type(key === ":" && /\p{L}/u.test(before) ? ": " : key);
}

/** A phone's keys, while the editor has the focus. The sheet and the messages end above them. */
export function SheetKeys({ editor }: { editor: Editor }) {
  const hasFocus = useStore(editor.results, (state) => state.hasFocus);
  const makeRoom = useCallback((room: HTMLElement | null) => {
    const style = room?.closest("dialog")?.style;
    style?.setProperty("--keys", "calc(var(--covered, 0px) + 5.75rem)");
    return () => void style?.removeProperty("--keys");
  }, []);
  if (!useTouch() || !hasFocus) return null;
  return (
    <div ref={makeRoom} className="flex-none" style={{ height: "var(--keys)" }}>
      <KeyStrip written={editor.written} ownKeys={ownKeys} onKey={(key) => press(editor, key)} />
    </div>
  );
}

import { memo, useLayoutEffect, useRef } from "react";
import { createPortal } from "react-dom";
import { useStore } from "zustand";
import { Table } from "../../ui/answer/Table";
import { Guard } from "../../ui/Guard";
import { Plot } from "../../ui/plot/Plot";
import type { Editor } from "./editor/createEditor";
import type { PlacedFigure } from "./editor/results";

/** Above the editor's gutters, since it lies over the column of answers too. */
const zIndex = 201;

const Figure = memo(function Figure({ editor, id, answer, isStale, left, bottom }: PlacedFigure & { editor: Editor }) {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const resizing = new ResizeObserver(() => editor.makeRoom(id, element.offsetHeight));
    resizing.observe(element);
    return () => resizing.disconnect();
  }, [editor, id]);
  const opacity = isStale ? 0.35 : "var(--sheet-answer-opacity, 1)";
  return (
    <div
      ref={frame}
      className="absolute px-2 pb-3"
      style={{ left, right: 0, top: bottom, translate: "0 -100%", zIndex, opacity }}
      inert={isStale}
    >
      <Guard>
        {answer.plot && <Plot plot={answer.plot} />}
        {answer.table && <Table table={answer.table} />}
      </Guard>
    </div>
  );
});

/** The plots and tables under their lines. They scroll in a slot of the editor, and so keep the page's styles. */
export function Figures({ editor }: { editor: Editor }) {
  const figures = useStore(editor.results, (state) => state.figures);
  return createPortal(
    figures.map((figure) => <Figure key={figure.id} editor={editor} {...figure} />),
    editor.host,
  );
}

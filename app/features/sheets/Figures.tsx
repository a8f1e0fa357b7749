import { createPortal } from "react-dom";
import { useStore } from "zustand";
import { Table } from "../../ui/answer/Table";
import { Guard } from "../../ui/Guard";
import { Plot } from "../../ui/plot/Plot";
import type { Editor } from "./editor/createEditor";

/** Fills the slots under the editor's lines. As children of the shadow root's host, the figures have the page's styles. */
export function Figures({ editor }: { editor: Editor }) {
  const figures = useStore(editor.results, (state) => state.figures);
  return createPortal(
    [...figures].map(([slot, { plot, table }]) => (
      <div key={slot} slot={slot}>
        <Guard>
          {plot && <Plot plot={plot} />}
          {table && <Table table={table} />}
        </Guard>
      </div>
    )),
    editor.host,
  );
}

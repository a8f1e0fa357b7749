import { Ellipsis, Pin, PinOff, Trash2 } from "lucide-react";
import { memo, useState } from "react";
import { Actions } from "../calculator/Actions";
import { AnswerText } from "../calculator/AnswerText";
import { takeLine } from "../calculator/field";
import { Remarks } from "../calculator/Remarks";
import { Plot } from "../plot/Plot";
import { DialectTag } from "../settings/DialectTag";
import { sameDialect } from "../settings/dialect";
import type { HistoryEntry } from "../storage/records";
import type { ShownDetail } from "../working/Working";
import { deleteEntry, togglePin } from "./changes";

export const HistoryRow = memo(function HistoryRow({ entry }: { entry: HistoryEntry }) {
  const [open, setOpen] = useState(false);
  const [detail, setDetail] = useState<ShownDetail>();
  const { line, answer, options, pinned } = entry;
  const take = (input: string) => takeLine(input, { written: line.written });
  return (
    <li className="border-line border-t py-3">
      <div className="flex items-start gap-2">
        <div className="min-w-0 grow">
          <button
            type="button"
            title="Use this line again"
            className="formula pointer-coarse:-my-2.5 pointer-coarse:min-w-11 pointer-coarse:py-2.5 relative text-left text-muted hover:text-accent"
            onClick={() => take(line.input)}
          >
            {line.input}
          </button>
          <DialectTag dialect={line.written} />
          <p className={`formula font-semibold text-lg ${open ? "" : "line-clamp-3"}`}>
            <AnswerText answer={answer} />
            {!sameDialect(options, line.written) && <DialectTag dialect={options} />}
          </p>
        </div>
        {pinned && <Pin role="img" aria-label="Pinned" aria-hidden={false} className="mt-4 text-accent text-sm" />}
        <button
          type="button"
          aria-label={`Actions for ${line.input}`}
          aria-expanded={open}
          className="button button-icon mt-1.5 -mr-2"
          onClick={() => setOpen(!open)}
        >
          <Ellipsis />
        </button>
      </div>
      <Remarks answer={answer} onFix={take} />
      {answer.plot && <Plot plot={answer.plot} />}
      {open && (
        <Actions calculation={entry} detail={detail} onDetail={setDetail}>
          <div className="flex sm:-mr-2 sm:ml-auto sm:gap-1">
            <button type="button" className="button" onClick={() => togglePin(entry)}>
              {pinned ? <PinOff /> : <Pin />} {pinned ? "Unpin" : "Pin"}
            </button>
            <button type="button" className="button" onClick={() => deleteEntry(entry)}>
              <Trash2 /> Delete
            </button>
          </div>
        </Actions>
      )}
    </li>
  );
});

import { Copy, ImageDown } from "lucide-react";
import { memo, type PointerEvent, useLayoutEffect, useMemo, useRef, useState } from "react";
import type { Plot } from "../../../core/index";
import { datedName, download } from "../../platform/files";
import { showMessage } from "../../state/messages";
import { copyText } from "../../state/sharing";
import { useTab } from "../useTab";
import { fontSize, measureInPage } from "./labels";
import { paintPicture } from "./picture";
import { pointedAt } from "./pointing";
import { layOut, type Scene } from "./scene";
import { describePlot } from "./traces";

const depthFor = (width: number) => (width < 540 ? 200 : 240);

const themed = (name: string | undefined) => (name ? `var(--color-${name})` : "none");

const Drawing = memo(function Drawing({ scene: { shapes, labels } }: { scene: Scene }) {
  return (
    <g strokeLinecap="round" strokeLinejoin="round" fontSize={fontSize} direction="ltr">
      {[...shapes.entries()].map(([key, { path, colour, width, dash, fill }]) => (
        <path
          key={key}
          d={path}
          strokeWidth={width}
          strokeDasharray={dash?.join(" ")}
          style={{ stroke: themed(colour), fill: themed(fill) }}
        />
      ))}
      {[...labels.entries()].map(([key, { text, x, y, colour }]) => (
        <text key={key} x={x} y={y} style={{ fill: themed(colour) }}>
          {text}
        </text>
      ))}
    </g>
  );
});

export function Chart({ plot }: { plot: Plot }) {
  const tab = useTab();
  const frame = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(0);
  const [pointer, setPointer] = useState<[left: number, top: number]>();
  const scene = useMemo(
    () => (width > 0 ? layOut(plot, width, depthFor(width), measureInPage) : undefined),
    [plot, width],
  );
  const description = useMemo(() => describePlot(plot), [plot]);
  const pointed = scene && pointer && pointedAt(scene, ...pointer);
  const { table } = plot;

  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const resizing = new ResizeObserver(() => setWidth(element.clientWidth));
    resizing.observe(element);
    setWidth(element.clientWidth);
    return () => resizing.disconnect();
  }, []);

  const point = ({ currentTarget, clientX, clientY }: PointerEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    setPointer([clientX - left, clientY - top]);
  };
  const save = async () => {
    const picture = frame.current && (await paintPicture(plot, frame.current));
    if (picture) download(datedName("plot", "png"), picture.type, picture);
    else showMessage(tab, "The browser could not make the picture.");
  };

  return (
    <figure ref={frame} className="text-sm">
      {scene && (
        <svg
          role="img"
          aria-label={description}
          height={scene.height}
          className="w-full select-none"
          style={{ touchAction: "pan-y pinch-zoom", overflow: "visible" }}
          onPointerDown={point}
          onPointerMove={point}
          // A finger hides the reading until it is lifted.
          onPointerLeave={({ pointerType }) => pointerType === "mouse" && setPointer(undefined)}
        >
          <Drawing scene={scene} />
          {pointed && (
            <g fill="none" style={{ stroke: themed("ink") }}>
              <path d={`M${pointed.x} ${scene.top}V${scene.bottom}`} strokeDasharray="2 3" opacity={0.5} />
              {!Number.isNaN(pointed.y) && <circle cx={pointed.x} cy={pointed.y} r={6} strokeWidth={1.5} />}
            </g>
          )}
        </svg>
      )}
      <figcaption className="formula pointer-events-none sticky bottom-0 min-h-5 w-fit tabular-nums">
        {pointed && (
          <span className="block bg-surface">
            {scene.traces.length > 1 && <span className="text-muted">{pointed.trace.name}: </span>}
            {pointed.trace.x.texts[pointed.index]} →{" "}
            <strong className="font-semibold">{pointed.trace.y.texts[pointed.index] || "no value"}</strong>
          </span>
        )}
      </figcaption>
      <div className="flex flex-wrap justify-end">
        <button type="button" className="button" onClick={save}>
          <ImageDown /> Save picture
        </button>
        {table && (
          <button type="button" className="button" onClick={() => copyText(tab, table, "Data copied")}>
            <Copy /> Copy data
          </button>
        )}
      </div>
    </figure>
  );
}

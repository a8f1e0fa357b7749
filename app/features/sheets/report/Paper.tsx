import { useLayoutEffect, useRef } from "react";
import type { Markup } from "../../../model/report/markup";
import "./report.css";

const namespaces: Record<string, string> = {
  math: "http://www.w3.org/1998/Math/MathML",
  svg: "http://www.w3.org/2000/svg",
};

function toNode(markup: Markup, outer = "http://www.w3.org/1999/xhtml"): Node {
  if (typeof markup === "string") return document.createTextNode(markup);
  const namespace = namespaces[markup.tag] ?? outer;
  const node = document.createElementNS(namespace, markup.tag);
  for (const [name, value] of Object.entries(markup.attributes)) node.setAttribute(name, String(value));
  for (const child of markup.children) node.appendChild(toNode(child, namespace));
  return node;
}

/** Draws the very elements that an exported file has. */
export function Paper({ markup, className }: { markup: Markup; className?: string }) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(toNode(markup)), [markup]);
  return <div ref={host} className={className} />;
}

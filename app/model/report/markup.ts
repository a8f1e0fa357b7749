/** Elements as data, so that the page and an exported file draw the same report. A string is always text. */
export type Markup = string | Element;

export interface Element {
  tag: string;
  attributes: Record<string, string | number>;
  children: Markup[];
}

type Content = Markup | Markup[] | false | undefined;

export function element(tag: string, attributes: Element["attributes"], ...content: Content[]): Element {
  return { tag, attributes, children: content.flatMap((child) => child || []) };
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function toHtml(markup: Markup): string {
  if (typeof markup === "string") return escaped(markup);
  const { tag, attributes, children } = markup;
  const pairs = Object.entries(attributes).map(([name, value]) => ` ${name}="${escaped(String(value))}"`);
  return `<${tag}${pairs.join("")}>${children.map(toHtml).join("")}</${tag}>`;
}

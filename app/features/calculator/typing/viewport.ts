/** Keeps the field and its answer above the row of keys. */
import { fieldElement } from "../../../ui/fieldElement";

/** Room for the field, the suggestions, the answer and its reading. */
const neededHeight = 240;

/** Returns what stops it. */
export function followViewport(keys: HTMLElement): () => void {
  const listening = new AbortController();
  const field = fieldElement();
  const viewport = window.visualViewport;
  if (!field || !viewport) return () => {};

  const reveal = () => {
    if (document.activeElement !== field) return;
    const top = field.getBoundingClientRect().top - viewport.offsetTop;
    if (top < 0 || top + neededHeight > viewport.height - keys.offsetHeight) field.form?.scrollIntoView();
  };
  viewport.addEventListener("resize", reveal, listening);
  field.addEventListener("focus", reveal, listening);
  reveal();
  return () => listening.abort();
}

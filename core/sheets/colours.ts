/** The colours of a sheet's line, by how it was read in the end. */
import type { SheetHighlight, Span } from "../contract";
import { Access, Scope } from "../evaluate/scope";
import { answerSource } from "./attempt";
import { cellsOf, headingOf } from "./cells";
import type { Entry, Run, Source } from "./entry";
import { codeOf } from "./marks";

function ofHeader(text: string): SheetHighlight[] {
  return cellsOf(text).flatMap((cell): SheetHighlight[] => {
    const heading = headingOf(cell);
    if (!heading) return [];
    const name: SheetHighlight = { span: [cell.span[0], cell.span[0] + heading.words.length], tag: "variable" };
    return heading.unit ? [name, { span: heading.unitSpan, tag: "unit" }] : [name];
  });
}

/** The grammar alone cannot tell a variable from the unit of its name, where only one of the two fits. */
function settle(run: Run, source: Source, highlights: SheetHighlight[]): void {
  const wordOf = ({ span }: SheetHighlight): string => source.input.slice(...span);
  const shared = highlights.filter(
    (highlight) =>
      /^(unit|variable)$/.test(highlight.tag) &&
      run.scope.find(wordOf(highlight))?.value &&
      run.names.lexicon.lookUp(wordOf(highlight)),
  );
  if (shared.length === 0) return;
  const nodes = answerSource(run, new Access(run.scope), source).evaluations.flatMap(({ statement }) =>
    statement.type === "function" ? [] : statement.names,
  );
  for (const word of new Set(shared.map(wordOf))) {
    const read = nodes.filter(({ name }) => name === word).sort((a, b) => a.span[0] - b.span[0]);
    const drawn = shared.filter(
      (highlight) => wordOf(highlight) === word && !/^ *=(?![=>])/.test(source.input.slice(highlight.span[1])),
    );
    if (read.length !== drawn.length) continue;
    for (const [index, highlight] of drawn.entries())
      if (!read[index]?.isSettled) highlight.tag = read[index]?.shown ? "unit" : "variable";
  }
}

/** @param run Its scope has the names above the line. */
export function coloursOf(run: Run, text: string, { source, columns }: Entry): SheetHighlight[] {
  if (columns) return ofHeader(text);
  if (!source) return [];
  const scope = new Scope(run.session.registry, run.scope);
  for (const binding of source.borrowed) scope.bind(binding);
  const highlights: SheetHighlight[] = run.session.highlight(source.input, run.request, scope);
  for (const highlight of highlights)
    if (source.borrowed.some(({ name }) => name === source.input.slice(...highlight.span))) highlight.tag = "reference";
  settle(run, source, highlights);
  const [from, to] = source.span;
  const end = to === text.length ? to : codeOf(text).length;
  const outside = (span: Span, tag: SheetHighlight["tag"]): SheetHighlight[] => {
    const words = text.slice(...span);
    return words.trim() ? [{ span: [span[1] - words.trimStart().length, span[0] + words.trimEnd().length], tag }] : [];
  };
  return [
    ...outside([0, from], "label"),
    ...highlights.map(({ span, tag }): SheetHighlight => ({ span: [span[0] + from, span[1] + from], tag })),
    ...outside([to, end], "label"),
    ...outside([end, text.length], "comment"),
  ];
}

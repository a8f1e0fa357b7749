/** Rewrites what Markdown means otherwise than a sheet does. Every line keeps its number. */
import { withoutEmphasis } from "./emphasis";

const fenceMark = /^\s*(`{3,}(?=[^`]*$)|~{3,}|\$\$$)/;
const listMark = /^(\s*)([-*+]|\d{1,9}[.)])\s+(?:\[([ xX])\]\s+)?(?=\S)/;
const isRule = (line: string) => /^(?:-{3,}|\*{3,}|_{3,}|={3,})$/.test(line.replace(/\s/g, ""));
const isTableRule = (line: string) => /^[-:|\s]+$/.test(line) && line.includes("|") && line.includes("-");

/** Not `#`, which on the first line makes a heading. */
const asComment = (line: string) => `// ${line}`.trimEnd();

/** How many lines it has. */
function frontMatterLength([first = "", second = "", ...rest]: readonly string[]): number {
  const mark = first.trimEnd();
  if ((mark !== "---" && mark !== "+++") || !/^[#[]|^[^:=]+[:=]/.test(second)) return 0;
  const end = rest.findIndex((line) => [mark, "..."].includes(line.trimEnd()));
  return end < 0 ? 0 : end + 3;
}

/** Moves a line's HTML comments to its end. One that nothing closes is none, so that it hides no lines. */
function splitComments(line: string, startsInComment: boolean, isClosedBelow: boolean) {
  const comments: string[] = [];
  let [content, position, isOpen] = ["", 0, startsInComment];
  while (position < line.length) {
    const mark = isOpen ? "-->" : "<!--";
    const found = line.indexOf(mark, position);
    const isMark = found >= 0 && (isOpen || isClosedBelow || line.includes("-->", found + mark.length));
    const piece = line.slice(position, isMark ? found : undefined);
    if (isOpen) comments.push(piece.trim());
    else content += piece;
    if (!isMark) break;
    [position, isOpen] = [found + mark.length, !isOpen];
  }
  return { content, comment: comments.join(" "), isOpen };
}

/** A rule below a column of amounts or a definition makes no heading, which would take that line out of the sums. */
function isUnderlined(above: string, line: string, below: string): boolean {
  const startsParagraph = /^(?:$|#|\/\/ )/.test(above.trim());
  const isText = /\p{L}/u.test(line) && !/[=|]|^\s*[#>]/.test(line) && !listMark.test(line);
  return startsParagraph && isText && /^(?:={2,}|-{2,})$/.test(below.trim());
}

/** `mayBeSign` tells that the line's bullet would have been arithmetic in a sheet. */
function convertText(line: string, isFirst: boolean): { text: string; mayBeSign?: boolean } {
  if (/^ {0,3}#\s/.test(line)) return { text: isFirst ? line : `#${line.trimStart()}` };
  if (/^\s*(?:#|\/\/)/.test(line)) return { text: line };
  if (isRule(line) || /^\s*>/.test(line)) return { text: asComment(line) };
  const [lead = "", indent = "", mark, box = " "] = listMark.exec(line) ?? [];
  if (/^~~[^~]+~~$/.test(line.slice(lead.length).trim())) return { text: asComment(line) };
  const item = withoutEmphasis(line.slice(lead.length)) + (box === " " ? "" : "  # done");
  if (!mark) return { text: item };
  if (/^\p{L}/u.test(item)) return { text: `${indent}${mark} ${item}` };
  return { text: `${indent}• ${item}`, mayBeSign: mark.length === 1 };
}

export function readMarkdown(name: string, lines: readonly string[]): { lines: string[]; notes: string[] } {
  const converted = lines.slice(0, frontMatterLength(lines)).map(asComment);
  const lastCommentEnd = lines.findLastIndex((line) => line.includes("-->"));
  let fence: string | undefined;
  let [isInComment, isInTable, hasBullets] = [false, false, false];
  while (converted.length < lines.length) {
    const index = converted.length;
    const [line = "", below = ""] = lines.slice(index, index + 2);
    const mark = isInComment ? undefined : fenceMark.exec(line)?.[1];
    if (fence) {
      if (mark?.startsWith(fence) && mark === line.trim()) fence = undefined;
      // LaTeX is not for the calculator.
      converted.push(fence && fence !== "$$" ? line : asComment(line));
      continue;
    }
    fence = mark;
    const { content, comment, isOpen } = splitComments(line, isInComment, index < lastCommentEnd);
    isInComment = isOpen;
    isInTable = content.includes("|") && (isInTable || isTableRule(below));
    if (fence || (content !== line && content.trim() === "")) converted.push(asComment(line));
    else if (content === line && isUnderlined(converted.at(-1) ?? "", line, below)) {
      converted.push(`## ${withoutEmphasis(line.trim())}`, "");
    } else {
      // Without its outer bars, the row `5 | 3` would be a bitwise or.
      const row = isInTable
        ? `| ${content
            .trim()
            .replace(/^\||\|$/g, "")
            .trim()} |`
        : content;
      const { text, mayBeSign = false } = convertText(/^\s*\|/.test(content) ? content : row, index === 0);
      hasBullets ||= mayBeSign;
      converted.push(comment ? `${text.trimEnd()}  # ${comment}` : text);
    }
  }
  const note = `In ${name}, a -, + or * with a space after it that starts a line was read as a bullet, not as arithmetic.`;
  return { lines: converted, notes: hasBullets ? [note] : [] };
}

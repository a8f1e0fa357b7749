/**
 * Takes the answers out of a file that has them after its lines. Such a line may also be a definition, an equation or a
 * comparison, so the file is run with and without them, and judged as a whole.
 */
import type { Answer, Sheet, SheetLine } from "../../../../core/index";
import { type Split, type Style, styles } from "./answerMarks";

type Verdict =
  /** The line makes sense only with an answer at its end. */
  | "proof"
  /** It defines a name as the answer that it states: `b = a * 3 = 6`. */
  | "repeats"
  /** It could be a comparison, and states the answer that it gets here, or another. */
  | "agrees"
  | "differs"
  /** It works only as a whole, so it has no answer. */
  | "whole";

const resultOf = (line?: SheetLine) => (line?.type === "statement" ? line.result : undefined);

function answerOf(line?: SheetLine): Answer | undefined {
  const result = resultOf(line);
  return result?.ok ? result : undefined;
}

/** Whatever the separators. Any date will do for another, since it may have been counted from another day. */
function isSameText(stated: string, { text, plain }: Answer): boolean {
  if (/^\[?\d{4}-\d\d-\d\d/.test(plain)) return /\d{4}/.test(stated);
  const bare = (answer: string) => answer.replace(/[\s.,'’]/g, "");
  return bare(stated) === bare(text);
}

/** Other programs round otherwise, and have other symbols. */
function isSameNumber(stated: string, { value }: Answer): boolean {
  const digits = /^[-−]?\p{Sc}?\s?(\d[\d,]{0,40}(?:\.\d+)?)[^-+*/\d]*(?:\/\D+)?$/u.exec(stated)?.[1];
  const size = Math.abs(value ?? Number.NaN);
  return Math.abs(Number(digits?.replaceAll(",", "")) - size) <= size / 100;
}

/** `undefined` for a line that tells nothing, such as a comment. */
function judge(split: Split, style: Style, asWritten?: SheetLine, shortened?: SheetLine): Verdict | undefined {
  const { input, mark, answer } = split;
  if (input.endsWith("|") && /^\S+ rows?$/.test(answer)) return "proof";
  const [whole, part] = [answerOf(asWritten), resultOf(shortened)];
  const isForeignMark = !whole && (mark === "≈" || mark === "=>");
  if (!part?.ok) {
    if (whole) return "whole";
    const hasAnswer = answer === "" || (part && (isForeignMark || part.error.code === "no-rate"));
    return hasAnswer ? "differs" : undefined;
  }
  const isDefinition = part.defines !== undefined && input.includes("=");
  if (isForeignMark || (isDefinition && style.isPadded && !/#|\/\//.test(input))) return "proof";
  const isExact = isSameText(answer, part);
  // `b  = 7` defines b, though b alone is a unit, and `f = m => 2 m` is a function.
  const isBuiltIn = part.reads.length === 0 && part.value !== undefined && !(shortened && "uses" in shortened);
  if (whole?.defines && !isExact && (isDefinition ? mark === "=>" : isBuiltIn || part.defines)) return "whole";
  if (!isExact && !isSameNumber(answer, part)) return "differs";
  if (!whole || mark === "=>") return "proof";
  if (isDefinition) return "repeats";
  return isExact ? "agrees" : "differs";
}

interface Trial {
  name: string;
  lines: readonly string[];
  sheet: Sheet;
  asWritten: SheetLine[];
}

/** If the file is in this style: its lines without their answers, and how many of those bear the style out. */
function readInStyle({ name, lines, sheet, asWritten }: Trial, style: Style) {
  const splits = lines.map(style.split);
  const inputs = lines.map((line, index) => splits[index]?.input ?? line);
  const shortened = sheet.run(inputs.join("\n"));
  const verdicts = splits.map((split, index) => split && judge(split, style, asWritten[index], shortened[index]));
  const count = (...wanted: Verdict[]) => verdicts.filter((verdict) => verdict && wanted.includes(verdict)).length;

  const agreeing = count("proof", "repeats", "agrees");
  const isProven = count("proof") > count("whole") && (style.isPadded || agreeing >= count("differs"));
  const isAllAnswered = agreeing > 0 && agreeing >= asWritten.filter(answerOf).length;
  const isEchoed = count("whole") === 0 && (style.isPadded ? isAllAnswered : count("repeats") > 1);
  const isNamed = style.extension?.test(name) && count("differs") + agreeing > 0;
  if (!isProven && !isEchoed && !isNamed) return undefined;
  const isKept = (index: number) => (verdicts[index] ?? "whole") === "whole";
  return { inputs: lines.map((line, index) => (isKept(index) ? line : (inputs[index] ?? line))), agreeing };
}

/** `undefined` for a file that has no answers. One of plain definitions is not run at all. */
export function withoutAnswers(createSheet: () => Sheet, name: string, lines: readonly string[]): string[] | undefined {
  const mayBeAnswer = (split?: Split) =>
    split && !(split.mark === "=" && /^\s*[\p{L}_][\p{L}\p{N}_]*$/u.test(split.input));
  const possible = styles.filter(({ split }) => lines.some((line) => mayBeAnswer(split(line))));
  if (possible.length === 0) return undefined;
  const sheet = createSheet();
  const trial = { name, lines, sheet, asWritten: sheet.run(lines.join("\n")) };
  const readings = possible.flatMap((style) => readInStyle(trial, style) ?? []);
  return readings.sort((first, second) => second.agreeing - first.agreeing)[0]?.inputs;
}

/** Asks the calculator what is a unit. */
import type { Calculator } from "../../../../core/index";

export interface Unit {
  /** As the sheet will have it. */
  text: string;
  /** The same for all spellings. */
  symbol: string;
  /** What the calculator assumes. */
  notes: string[];
  /** It warns: the unit is rare, or could be another. */
  isDoubtful: boolean;
}

export type UnitOf = (text: string) => Unit | undefined;

const longestUnit = 40;
/** Arbitrary units, which are not astronomical ones. */
const arbitrary = /^a\. ?u\.?$/i;

function ask(calculator: Calculator, written: string): Unit | undefined {
  const text = written.replace(/^1? ?\/ ?(\p{L}+)$/u, "$1^-1");
  if (!/^[\p{L}\p{Sc}%‰°℃℉][^#;,=|+[\]]*$/u.test(text) || arbitrary.test(text)) return undefined;
  const input = `1 ${text}`;
  const rest = input.split("");
  for (const { span, tag } of calculator.highlight(input)) if (tag === "unit") rest.fill(" ", ...span);
  if (!/^1[ */·⋅()]*$/.test(rest.join("").replace(/\^ ?-? ?\d*/g, ""))) return undefined;
  const answer = calculator.preview(input);
  if (!answer.ok || answer.notes.some(({ message }) => message.includes("is no unit"))) return undefined;
  const notes = answer.notes.map(({ message }) => message);
  // A letter with a note was read in the other case, as n for N.
  const isDoubtful = answer.notes.some(({ level }) => level === "warning" || text.length === 1);
  return { text, symbol: answer.unit || text, notes, isDoubtful };
}

function finder(calculator: Calculator, mostMisses: number): UnitOf {
  const known = new Map<string, Unit | undefined>();
  let misses = 0;
  return (text) => {
    if (known.has(text) || misses >= mostMisses || text.length > longestUnit) return known.get(text);
    const unit = ask(calculator, text);
    known.set(text, unit);
    if (!unit) misses++;
    return unit;
  };
}

export interface Units {
  ofHeading: UnitOf;
  /** It stops asking after some texts that are no units, so that a column of addresses takes no time. */
  inColumn(index: number): UnitOf;
}

export function unitsOf(calculator: Calculator): Units {
  const columns: UnitOf[] = [];
  return {
    ofHeading: finder(calculator, 2000),
    inColumn: (index) => (columns[index] ??= finder(calculator, 20)),
  };
}

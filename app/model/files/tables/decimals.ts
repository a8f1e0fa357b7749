/** Decides whether `1,234` and `1.234` have decimals, from the whole table. */
import { type Mark, type Numeral, otherMark } from "./amounts";
import { type Column, cellAt } from "./columns";
import { TableError } from "./grid";

export interface Source {
  text: string;
  delimiter: string;
  /** The user's decimal separator. */
  own: Mark;
  isPasted: boolean;
}

/** The first cell of each sort, as a message names it. */
type Examples = Map<Mark, { cell: string; numeral: string }>;

const markNames = { ".": "point", ",": "comma" };

function examplesOf(columns: Column[]): { proofs: Examples; doubts: Examples } {
  const proofs: Examples = new Map();
  const doubts: Examples = new Map();
  const see = (column: Column, index: number, { text, proves, doubtful }: Numeral) => {
    const examples = proves ? proofs : doubts;
    const mark = proves ?? doubtful;
    if (mark && !examples.has(mark)) examples.set(mark, { cell: cellAt(column, index), numeral: text });
  };
  for (const column of columns) {
    column.amounts.forEach((amount, index) => {
      if (amount) see(column, index, amount.numeral);
      if (amount?.uncertainty) see(column, index, amount.uncertainty.numeral);
    });
  }
  return { proofs, doubts };
}

/** Throws a `TableError` where a file leaves it open. */
export function decimalOf(columns: Column[], source: Source): { mark: Mark; note?: string } {
  const { text, delimiter, own, isPasted } = source;
  const { proofs, doubts } = examplesOf(columns);
  const both =
    proofs.size > 1
      ? `${proofs.get(".")?.cell} goes with a decimal point, and ${proofs.get(",")?.cell} with a decimal comma.`
      : undefined;
  const [first] = doubts;
  const comma = proofs.get(",");
  // Here a comma might have been meant to separate.
  if (comma?.numeral.includes(",") && !both && !doubts.has(".") && (delimiter === "," || !text.includes(delimiter))) {
    return { mark: ",", note: `${comma.cell} is read as one number, with a decimal comma.` };
  }
  if (!first) return { mark: own, note: both && `${both} Each is read as it stands.` };

  const decided = (mark: Mark, reason: string) => {
    const grouping = doubts.get(otherMark(mark));
    const role = grouping ? "grouping thousands" : "the decimal separator";
    const name = markNames[grouping ? otherMark(mark) : mark];
    return { mark, note: `The ${name} in ${(grouping ?? first[1]).cell} is read as ${role}, ${reason}.` };
  };
  const evident = (mark: Mark, reason: string) =>
    doubts.has(otherMark(mark)) || mark !== own ? decided(mark, reason) : { mark };
  const [proof] = proofs;
  if (proof && !both) return evident(proof[0], `to agree with ${proof[1].cell}`);
  if (isPasted && !both) return decided(own, "as in this sheet");
  const point = doubts.get(".");
  if (!both && delimiter === "," && point && !text.includes(`"${point.numeral}"`)) {
    return evident(".", `to agree with ${point.cell}`);
  }
  if (!both && delimiter === ";" && own === "," && !point) return decided(",", "as is usual between semicolons");

  const [mark, { cell, numeral }] = first;
  const fix = both
    ? `${both} Use one of them throughout.`
    : `Write it as ${numeral}0 or as ${numeral}${otherMark(mark)}0, which settles the whole file.`;
  throw new TableError(`cell ${cell}: the ${markNames[mark]} may mark decimals or group thousands. ${fix}`);
}

/** Chemical formulas, and the mass of a mole. */
import { foldLookAlikes } from "../locale/look-alikes";
import { integer, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { toDigits } from "../numbers/rounding";
import { statedFigure } from "../numbers/stated";
import { add, centerOf, multiply, type RealValued } from "../numbers/tower";
import { deviationOf } from "../numbers/uncertain";
import { type Context, note, warn } from "./context";

const PIECE = /([A-Z][a-z]?|[)\]])(\d*)|[([]/y;

function atomicWeight(context: Context, symbol: string): RealValued {
  const element = context.late().elements.find(({ name }) => name === symbol);
  if (!element) throw new Failure("unknown-name", `Unknown element “${symbol}”`);
  if (element.assumes) note(context, element.assumes);
  const { magnitude } = context.registry.amount(element.definition, `atomic weight of ${symbol}`);
  // A mass number is an isotope's weight, rounded to a whole number.
  return magnitude.type === "exact" ? statedFigure(context.work, magnitude, 0) : magnitude;
}

/** One formula with brackets and a leading count: `Ca(OH)2`, `5H2O`. */
function formulaWeight(context: Context, formula: string): RealValued {
  const { work } = context;
  const malformed = (): Failure => new Failure("syntax", `“${formula}” is not a chemical formula such as Ca(OH)2`);
  const times = (weight: RealValued, count: string): RealValued => multiply(work, weight, integer(BigInt(count || 1)));
  const [count = ""] = /^\d*/.exec(formula) ?? [];
  const open: RealValued[] = [ZERO];
  for (let at = count.length; at < formula.length; ) {
    PIECE.lastIndex = at;
    const [piece, symbol, repeats = ""] = PIECE.exec(formula) ?? [];
    if (!piece || (/[)\]]/.test(symbol ?? "") && open.length < 2)) throw malformed();
    at += piece.length;
    work.spend(5);
    if (!symbol) open.push(ZERO);
    else {
      const weight = /[)\]]/.test(symbol) ? (open.pop() as RealValued) : atomicWeight(context, symbol);
      open.push(add(work, open.pop() as RealValued, times(weight, repeats)));
    }
  }
  if (open.length > 1 || open[0] === ZERO) throw malformed();
  return times(open[0] as RealValued, count);
}

/** In grams. A dot adds a hydrate. */
export function molarMassOf(context: Context, formula: string): RealValued {
  const lettered = formula.replaceAll("0", "O");
  const isSlip =
    lettered !== formula && context.registry.catalogue.constants.some((known) => known.formula === lettered);
  if (isSlip || /\D0/.test(formula)) warn(context, `“${formula}” has a zero, where ${lettered} has the letter O.`);
  const parts = foldLookAlikes(formula).text.replaceAll(" ", "").split(/[·.*]/);
  return parts.map((part) => formulaWeight(context, part)).reduce((a, b) => add(context.work, a, b));
}

/** As a handbook gives it, and the catalogue: to the digit that the atomic weights leave in doubt. */
export function statedMolarMass(context: Context, formula: string): string {
  const { work } = context;
  const weight = molarMassOf(context, formula);
  const doubt =
    weight.type === "uncertain" ? toDigits(work, deviationOf(work, weight), { significant: 1 }).exponent : 0;
  const place = Math.min(0, Math.max(-3, doubt));
  const { digits, exponent } = toDigits(work, centerOf(weight), { place });
  const all = digits.padEnd(exponent + 1 - place, "0");
  return `${place === 0 ? all : `${all.slice(0, place)}.${all.slice(place)}`} g/mol`;
}

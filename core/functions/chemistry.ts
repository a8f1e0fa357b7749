import { densityOf, noteDensity } from "../evaluate/bridges";
import { type Context, note } from "../evaluate/context";
import { expectType, quantity } from "../evaluate/value";
import { foldLookAlikes } from "../locale/look-alikes";
import { integer, ZERO } from "../numbers/exact";
import { Failure } from "../numbers/failure";
import { statedFigure } from "../numbers/stated";
import { add, multiply, type RealValued } from "../numbers/tower";
import { declare, ofQuantity } from "./declare";

const PIECE = /([A-Z][a-z]?|[)\]])(\d*)|[([]/y;

function atomicWeight(context: Context, symbol: string): RealValued {
  const element = context.registry.catalogue.elements.find(({ name }) => name === symbol);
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

export const CHEMISTRY = [
  declare(
    "molar_mass(formula)",
    "The mass of a mole, from a formula; a dot adds a hydrate",
    ['nominal(molar_mass("H2O"))', "18.015 g/mol"],
    (context, formula) => {
      const parts = foldLookAlikes(expectType(formula, "string").text).text.replaceAll(" ", "").split(/[·.*]/);
      const weight = parts.map((part) => formulaWeight(context, part)).reduce((a, b) => add(context.work, a, b));
      return quantity(weight, context.registry.amount("g/mol").unit);
    },
  ),
  declare(
    "density(substance)",
    "The density that a substance is taken to have",
    ["density(milk)", "1.03 g/mL"],
    ofQuantity((context, { substance }) => {
      if (!substance) throw new Failure("domain", "density needs a substance, such as water or steel");
      noteDensity(context, substance);
      return densityOf(context, substance);
    }),
  ),
];

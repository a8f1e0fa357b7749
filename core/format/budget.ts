import type { BudgetShare } from "../contract";
import { differenceUnit } from "../evaluate/temperature";
import type { Quantity } from "../evaluate/value";
import { integer } from "../numbers/exact";
import { absoluteReal, divideReals, multiplyReals, signOf } from "../numbers/real";
import { toDouble } from "../numbers/rounding";
import { varianceOf } from "../numbers/uncertain";
import { type Product, single } from "../units/product";
import { roundReal } from "./magnitudes";
import type { Formatter, NumberPiece } from "./pieces";
import { toText } from "./text";

/** Each source's share of the variance, largest first. */
export function writeBudget(formatter: Formatter, { magnitude, unit }: Quantity): BudgetShare[] | undefined {
  const { work, lexicon } = formatter;
  if (magnitude.type !== "uncertain") return undefined;
  const variance = varianceOf(work, magnitude);
  if (signOf(work, variance) === 0) return undefined;
  const text = (amount: NumberPiece, shown: Product): string =>
    toText(formatter, shown.terms.length > 0 ? [amount, { type: "unit", unit: shown, amount }] : [amount]);
  const shares = [...magnitude.shifts].map(([{ label }, shift]) => {
    const share = divideReals(work, multiplyReals(work, shift, shift), variance);
    return {
      label,
      share: toDouble(work, share),
      shareText: text(
        roundReal(formatter, multiplyReals(work, share, integer(100)), { decimals: 1 }),
        single(lexicon.registry.unit("%")),
      ),
      contribution: text(roundReal(formatter, absoluteReal(work, shift), { digits: 2 }), differenceUnit(unit)),
    };
  });
  return shares.sort((a, b) => b.share - a.share);
}

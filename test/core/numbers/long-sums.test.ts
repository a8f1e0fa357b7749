import fc from "fast-check";
import { expect, test } from "vitest";
import { ONE, ratio, ZERO } from "../../../core/numbers/exact";
import { sumOfFractions } from "../../../core/numbers/fraction-sums";
import { productOfAll, sumOf } from "../../../core/numbers/long-sums";
import { toDigits } from "../../../core/numbers/rounding";
import { Work } from "../../../core/numbers/work";
import { holds } from "../../property";

const sizes = fc.oneof(fc.bigInt(1n, 50n), fc.bigInt(1n, 10n ** 40n));
const fractions = fc.array(
  fc.tuple(sizes, sizes, fc.boolean()).map(([above, below, isNegative]) => ratio(isNegative ? -above : above, below)),
  { minLength: 1, maxLength: 30 },
);

test("an affordable sum or product is the exact one", () => {
  holds(
    fc.property(fractions, (terms) => {
      const sum = terms.reduce(
        (a, b) => ratio(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator),
        ZERO,
      );
      const product = terms.reduce((a, b) => ratio(a.numerator * b.numerator, a.denominator * b.denominator), ONE);
      expect(sumOf(new Work(), terms)).toEqual(sum);
      expect(productOfAll(new Work(), terms)).toEqual(product);
    }),
    100,
  );
});

test("an approximate sum has the right digits, even where nearly all of it cancels", () => {
  holds(
    fc.property(fractions, sizes, (terms, below) => {
      const work = new Work();
      const rest = ratio(1n, 7n * 10n ** 20n * below);
      const opposites = terms.map(({ numerator, denominator }) => ratio(-numerator, denominator));
      const sum = sumOfFractions(work, [rest, ...terms, ...opposites], 0);
      expect(sum.type).toBe("approximate");
      expect(toDigits(work, sum, { significant: 40 })).toEqual(toDigits(work, rest, { significant: 40 }));
    }),
    100,
  );
});

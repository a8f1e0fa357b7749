/** Clenshaw and Curtis's rules. They have the ends of a panel among their places, so no jump can hide beside one. */

export const ORDER = 32;

function ruleOf(order: number): { place: number; weight: number }[] {
  return Array.from({ length: order + 1 }, (_, at) => {
    let sum = 1;
    for (let half = 1; half <= order / 2; half++)
      sum -= ((half === order / 2 ? 1 : 2) * Math.cos((2 * half * at * Math.PI) / order)) / (4 * half * half - 1);
    return { place: Math.cos((at * Math.PI) / order), weight: ((at % order === 0 ? 1 : 2) * sum) / order };
  });
}

export const RULE = ruleOf(ORDER);
/** Their places are among those of the first. */
export const COARSER_RULES = [2, 4, 8, 16].map(ruleOf);
/** These give the last four coefficients of the Chebyshev series through the samples, which bound what it misses. */
export const LAST_TERMS = [0, 1, 2, 3].map((back) =>
  RULE.map((_, at) => ((at % ORDER === 0 ? 1 : 2) * Math.cos(((ORDER - back) * at * Math.PI) / ORDER)) / ORDER),
);

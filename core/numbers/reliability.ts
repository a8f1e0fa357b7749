/** Whether an uncertainty that is about to be given can be trusted. The value carries all that this needs. */
import { divideReals, multiplyReals, signOf } from "./real";
import { toDouble } from "./rounding";
import { missesProbe, type Uncertain, varianceOf } from "./uncertain";
import type { Work } from "./work";

/** A correlation that can change the variance by less than this share is not seen in two digits. */
const NEGLIGIBLE_SHARE = 0.005;

function combinesCorrelated(work: Work, value: Uncertain): boolean {
  const shared = [...value.shifts].filter(([{ measurements }]) => measurements?.length);
  if (shared.length < 2) return false;
  const variance = varianceOf(work, value);
  if (signOf(work, variance) === 0) return false;
  return shared.some(([first, shift], index) =>
    shared.slice(index + 1).some(([second, other]) => {
      if (!first.measurements?.some((name) => second.measurements?.includes(name))) return false;
      const share = divideReals(work, multiplyReals(work, shift, other), variance);
      return 2 * Math.abs(toDouble(work, share)) > NEGLIGIBLE_SHARE;
    }),
  );
}

/** Leaves a caution for each doubt. A miss of a quarter of the uncertainty changes that by 5% or more. */
export function checkReliability(work: Work, value: Uncertain): void {
  if (work.quietly(() => combinesCorrelated(work, value))) work.caution("correlated-constants");
  if (!missesProbe(work, value, 4)) return;
  const hasVanished = work.quietly(() => signOf(work, varianceOf(work, value))) === 0;
  work.caution(hasVanished ? "vanished-uncertainty" : missesProbe(work, value, 2) ? "nonlinear" : "rough-uncertainty");
}

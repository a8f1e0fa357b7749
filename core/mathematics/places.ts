/** The places at which a search first looks at a function. */

function steps(from: number, to: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, index) => from + ((to - from) * index) / count);
}

/** Every sixteenth first, then every eighth, and so on. */
function coarseFirst(places: number[]): number[] {
  return [16, 8, 4, 2, 1].flatMap((stride) => places.filter((_, index) => index % stride === 0));
}

/** The likeliest places come first, since a slow function may not get to all. */
export function placesIn(low: number, high: number, unit: number, isSlow: boolean): number[] {
  const decades = isSlow
    ? [...steps(-5, 8, 52), ...steps(-36, 36, 48)]
    : [...steps(-24, 24, 1440), ...steps(-100, 100, 400)];
  const sizes = decades
    .sort((a, b) => Math.abs(a) - Math.abs(b))
    .map((power) => Number((unit * 10 ** power).toPrecision(4)));
  const isClosed = Number.isFinite(high - low);
  const even = isClosed
    ? coarseFirst(steps(low, high, isSlow ? 256 : 4096))
    : isSlow
      ? steps(-8 * unit, 8 * unit, 16)
      : steps(-100 * unit, 100 * unit, 4000);
  const centers = [0, low, high].filter((center, index) => index === 0 || (Number.isFinite(center) && !isClosed));
  const around = sizes.flatMap((size) => centers.flatMap((center) => [center + size, center - size]));
  const ends = [low, high].filter(Number.isFinite);
  const inside = [0, ...even, ...around]
    .map((x) => (isSlow ? Number(x.toPrecision(15)) : x))
    .filter((x) => x > low && x < high);
  return [...new Set([...ends, ...inside])];
}

/** Dates, which a sheet takes in ISO 8601. */

const time = String.raw`(?:[T ](\d\d?:\d\d(?::\d\d(?:\.\d{1,9})?)?(?:Z|[+-]\d\d:\d\d| UTC| [AP]M)?))?$`;
const yearFirst = new RegExp(String.raw`^(\d{4})([-/.])(\d\d?)\2(\d\d?)${time}`);
const yearLast = new RegExp(String.raw`^(\d\d?)([-/.])(\d\d?)\2(\d{4})${time}`);

const months = "january february march april may june july august september october november december".split(" ");

/** `31 Jan 2024` and `January 31, 2024` in figures, the year first. Any other cell stays as it is. */
function inFigures(cell: string): string {
  const named = /^(?:(\d\d?)[ -]([a-z]{3,9})|([a-z]{3,9}) (\d\d?),?)[ -](\d{4})\b/i;
  return cell.replace(named, (whole, dayFirst, monthLast, monthFirst, dayLast, year) => {
    const month = months.findIndex((name) => name.startsWith((monthFirst ?? monthLast).toLowerCase()));
    return month < 0 ? whole : `${year}-${month + 1}-${dayFirst ?? dayLast}`;
  });
}

export type Order = "day" | "month";

export const isDate = (cell: string) => yearFirst.test(inFigures(cell)) || yearLast.test(cell);

export const needsOrder = (cell: string) => yearLast.test(cell);

/** What comes first in a column's dates, if they show it. With points it is the day. */
export function orderOf(cells: readonly string[]): Order | undefined {
  const orders = new Set<Order>();
  for (const cell of cells) {
    const [, first, separator, second] = yearLast.exec(cell) ?? [];
    if (Number(second) > 12) orders.add("month");
    if (Number(first) > 12 || separator === ".") orders.add("day");
  }
  return orders.size === 1 ? [...orders][0] : undefined;
}

export function writeDate(cell: string, order?: Order): string {
  const [, first = "", , second = "", third = "", clock] = yearFirst.exec(inFigures(cell)) ?? yearLast.exec(cell) ?? [];
  const dayLast = order === "day" ? [third, second, first] : [third, first, second];
  const date = (first.length === 4 ? [first, second, third] : dayLast).map((part) => part.padStart(2, "0")).join("-");
  return clock ? `${date} ${clock}` : date;
}

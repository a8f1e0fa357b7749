/** Tells which values are the same, without comparing each with every other. */
import { type Context, note, warn } from "../evaluate/context";
import { noteCalendar } from "../evaluate/convert";
import { isReading, isTakenAsDifference } from "../evaluate/temperature";
import type { Quantity, Value } from "../evaluate/value";
import { compareReals, type Real } from "../numbers/real";
import { toDigits } from "../numbers/rounding";
import { collapsed, partsOf } from "../numbers/scalar";
import { endsOf } from "../numbers/tower";
import { CURRENCY_MARK, withoutAngle } from "../units/dimension";
import type { Product } from "../units/product";
import { toBase } from "../units/scales";

/** Numbers that agree in so many digits are compared in full. */
const SORTING_DIGITS = 18;

class Identities {
  readonly #byKey = new Map<unknown, number>();
  readonly #byDigits = new Map<string, [Real, number][]>();
  /** Exact numbers are told apart by their fractions, and get their digits only once an approximate one comes. */
  #unsorted: [Real, number][] | undefined = [];
  readonly #units = new Map<string, Product>();
  /** The dimensions met, without what a rate of exchange or a turn would bridge. */
  readonly #linked = new Set<string>();

  /** @param hasReadings Beside °C, a difference in kelvins is no temperature. */
  constructor(
    readonly context: Context,
    readonly hasReadings: boolean,
  ) {}

  #ofKey(key: unknown, find?: (fresh: number) => number): number {
    this.context.work.spend(0.5 + (typeof key === "string" ? key.length / 20 : 0));
    const identity = this.#byKey.get(key) ?? find?.(this.#byKey.size) ?? this.#byKey.size;
    this.#byKey.set(key, identity);
    return identity;
  }

  #alike(value: Real): [Real, number][] {
    const { work } = this.context;
    work.spend(value.type === "exact" && value.pi === 0 ? 3 : 25);
    const { negative, digits, exponent } = toDigits(work, value, { significant: SORTING_DIGITS });
    const key = `${negative} ${digits} ${exponent}`;
    const alike = this.#byDigits.get(key) ?? [];
    this.#byDigits.set(key, alike);
    return alike;
  }

  #ofReal(value: Real): number {
    const { work } = this.context;
    const key =
      value.type === "exact" ? `${value.numerator.toString(32)}/${value.denominator.toString(32)}/${value.pi}` : value;
    return this.#ofKey(key, (fresh) => {
      if (value.type === "exact" && this.#unsorted) {
        this.#unsorted.push([value, fresh]);
        return fresh;
      }
      for (const entry of this.#unsorted ?? []) this.#alike(entry[0]).push(entry);
      this.#unsorted = undefined;
      const alike = this.#alike(value);
      work.spend(alike.length);
      const same = alike.find(([other]) => compareReals(work, value, other) === 0);
      if (!same) alike.push([value, fresh]);
      return same?.[1] ?? fresh;
    });
  }

  #remarkOnUnit(unit: Product): void {
    const { key, powers } = unit.dimension;
    const known = this.#units.get(key);
    if (known) {
      noteCalendar(this.context, known, unit);
      return;
    }
    this.#units.set(key, unit);
    const isMoney = key.includes(CURRENCY_MARK);
    const group = isMoney
      ? powers.map(([base, power]) => (base.startsWith(CURRENCY_MARK) ? CURRENCY_MARK : base) + power).join()
      : withoutAngle(unit.dimension).key;
    if (!this.#linked.has(group)) this.#linked.add(group);
    else if (isMoney)
      note(this.context, "Amounts in different currencies were taken as different, at any rate of exchange.");
    else note(this.context, "A value with an angle in its unit was taken as different from any without one.");
  }

  #ofQuantity(value: Quantity): number {
    const { context } = this;
    const { work } = context;
    const { magnitude, unit } = value;
    this.#remarkOnUnit(unit);
    if (partsOf(magnitude).some(({ type }) => type === "uncertain"))
      warn(context, "Values were taken as the same only if their numbers are, whatever their uncertainty.");
    if (magnitude.type === "interval")
      note(context, "An interval was taken as one item, the same only as one with the same ends.");
    work.spend(1 + unit.terms.length);
    const base = collapsed(work, toBase(work, magnitude, unit));
    const ends = base.type === "complex" ? partsOf(base).flatMap(endsOf) : endsOf(base);
    const numbers = ends[0] === ends[1] && ends.length === 2 ? [ends[0] as Real] : ends;
    const isApart = this.hasReadings && isTakenAsDifference(context, value);
    return this.#ofKey(`${isApart ? "Δ" : "="}${unit.dimension.key}:${numbers.map((end) => this.#ofReal(end))}`);
  }

  of(value: Value): number {
    switch (value.type) {
      case "quantity":
        return this.#ofQuantity(value);
      case "string":
        return this.#ofKey(`"${value.text}`);
      case "boolean":
        return this.#ofKey(value.truth);
      case "date":
        return this.#ofKey(`#${value.hasTime} ${value.date.epochNanoseconds}`);
      case "list":
        return this.#ofKey(`[${value.items.map((item) => this.of(item))}`);
      case "record":
        return this.#ofKey(
          `{${[...value.fields].map(([key, item]) => `${this.#ofKey(`"${key}`)}:${this.of(item)}`).sort()}`,
        );
      case "stretch":
        return this.#ofKey(`…${[value.from, value.to].map((end) => end && this.of(end))}`);
      case "infinity":
        return this.#ofKey(`∞${this.of(value.way)}`);
      default:
        return this.#ofKey(value);
    }
  }
}

/** A number for each item, which equal ones share, in whatever unit. Other types and dimensions are simply different. */
export function identitiesOf(context: Context, items: readonly Value[]): number[] {
  const identities = new Identities(
    context,
    items.some((item) => item.type === "quantity" && isReading(item)),
  );
  return items.map((item) => identities.of(item));
}

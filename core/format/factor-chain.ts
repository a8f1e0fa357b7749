/** A conversion as a chain of factors, with the units that cancel marked: 5 m/s × 3600 s/h × 1 mi/1609.344 m. */
import type { StepPart } from "../contract";
import type { TraceEntry } from "../evaluate/context";
import { type Quantity, quantity } from "../evaluate/value";
import { ONE, ZERO } from "../numbers/exact";
import { absoluteReal, compareReals, isExactlyOne, isExactlyZero, type Real, signOf } from "../numbers/real";
import { realValued, type Scalar } from "../numbers/scalar";
import { centerOf } from "../numbers/tower";
import { addExponents, toFraction } from "../units/exponent";
import {
  appendProduct,
  expandProduct,
  factorBetween,
  type Product,
  productOf,
  single,
  soleUnit,
  type Term,
  UNITLESS,
} from "../units/product";
import { convertMagnitude, rescale, scaleOf, temperatureOffset } from "../units/scales";
import { splitTerms, superscript, writeSymbols } from "../units/symbols";
import { writeMagnitude } from "./magnitudes";
import type { Formatter, Written } from "./pieces";
import { toParts } from "./text";

const sign = (text: string): StepPart => ({ tag: "operator", text });
const SPACE: StepPart = { tag: "text", text: " " };

/** For the left side of one step. */
export interface StepFormatter extends Formatter {
  /** A number on it has been rounded, so the step holds only nearly. */
  hasRounded: boolean;
}

export function writtenParts(formatter: StepFormatter, { pieces, exact }: Written): StepPart[] {
  formatter.hasRounded ||= !exact;
  return toParts(formatter, pieces);
}

export function inBrackets(parts: StepPart[]): StepPart[] {
  return [sign("("), ...parts, sign(")")];
}

function numberParts(formatter: StepFormatter, magnitude: Scalar): StepPart[] {
  const written = writeMagnitude(formatter, magnitude);
  const parts = writtenParts(formatter, written);
  return written.isCompound || magnitude.type === "interval" ? inBrackets(parts) : parts;
}

/** Each unit is a part of its own, struck out unless it stands in `kept`. */
function unitParts(unit: Product, kept: Product): StepPart[] {
  const parts = (terms: readonly Term[]): StepPart[] =>
    terms.flatMap((term, index) => [
      ...(index > 0 ? [sign("·")] : []),
      {
        tag: "unit",
        text: writeSymbols(productOf([term])).replace(/^[^(]*\/.*/, "($&)"),
        cancelled: !kept.terms.some((other) => other.unit === term.unit),
      },
    ]);
  const [above, below] = splitTerms(unit);
  if (above.length === 0 || below.length === 0) return parts(unit.terms);
  return [...parts(above), sign("/"), ...(below.length > 1 ? [sign("("), ...parts(below), sign(")")] : parts(below))];
}

export function quantityParts(formatter: StepFormatter, { magnitude, unit }: Quantity, kept: Product): StepPart[] {
  if (unit.terms.length === 0) return numberParts(formatter, magnitude);
  return [
    ...numberParts(formatter, magnitude),
    ...(soleUnit(unit)?.traits.tight ? [] : [SPACE]),
    ...unitParts(unit, kept),
  ];
}

/** `3600 s/h`, or `1 mi/1609.344 m`. */
function ratioParts(formatter: StepFormatter, above: Quantity, below: Quantity, kept: Product): StepPart[] {
  const top = quantityParts(formatter, above, kept);
  const isOne = isExactlyOne(below.magnitude);
  if (isOne && below.unit.terms.length === 0) return top;
  const bottom = isOne ? unitParts(below.unit, kept) : quantityParts(formatter, below, kept);
  // In 1/12 ft the unit would belong to the whole fraction.
  const isLoose =
    below.unit.terms.length > 1 ||
    (!isOne && above.unit.terms.length === 0) ||
    bottom.some(({ text }) => text.includes("×"));
  return [...top, sign("/"), ...(isLoose ? inBrackets(bottom) : bottom)];
}

/** The ratio that is one, counted the way in which it is exact, or else so that the larger unit has the 1. */
function equalAmounts(formatter: StepFormatter, above: Product, below: Product, kept: Product): StepPart[] {
  const { work } = formatter;
  const factor = factorBetween(work, below, above);
  const [isExact, isInverseExact] = [factor, factorBetween(work, above, below)].map(
    (value) => writeMagnitude(formatter, value).exact,
  );
  return (isExact === isInverseExact ? compareReals(work, centerOf(factor), ONE) >= 0 : isExact)
    ? ratioParts(formatter, quantity(factor, above), quantity(ONE, below), kept)
    : ratioParts(formatter, quantity(ONE, above), quantity(factorBetween(work, above, below), below), kept);
}

/** Pairs the units that must cancel by their dimension. What has no partner makes one last factor. */
function pairUp(from: Product, to: Product): { pairs: { above: Term; below: Term }[]; rest: Product } {
  const pending = appendProduct(to, from, -1).terms.map((term) => ({ ...term }));
  const pairs: { above: Term; below: Term }[] = [];
  for (const above of pending.toReversed()) {
    for (const below of pending) {
      if (above.exponent <= 0 || below.exponent >= 0 || above.unit.dimension.key !== below.unit.dimension.key) continue;
      const exponent = Math.min(above.exponent, -below.exponent);
      pairs.push({ above: { unit: above.unit, exponent }, below: { unit: below.unit, exponent } });
      above.exponent = addExponents(above.exponent, -exponent);
      below.exponent = addExponents(below.exponent, exponent);
    }
  }
  return { pairs, rest: productOf(pending.filter((term) => term.exponent !== 0)) };
}

function chainParts(formatter: StepFormatter, from: Quantity, to: Product): StepPart[] {
  const { work } = formatter;
  const opened = (unit: Product): Product =>
    isExactlyOne(factorBetween(work, unit, expandProduct(unit))) ? expandProduct(unit) : unit;
  const opens = pairUp(from.unit, to).rest.terms.length > pairUp(opened(from.unit), opened(to)).rest.terms.length;
  const [source, kept] = opens ? [opened(from.unit), opened(to)] : [from.unit, to];
  const { pairs, rest } = pairUp(source, kept);
  const factors = pairs.map(({ above, below }) => {
    const ratio = equalAmounts(formatter, single(above.unit), single(below.unit), kept);
    const { numerator, denominator } = toFraction(above.exponent);
    const power = denominator === 1n ? superscript(above.exponent) : `^(${numerator}/${denominator})`;
    return above.exponent === 1 ? ratio : [sign("("), ...ratio, sign(`)${power}`)];
  });
  if (rest.terms.length > 0) {
    const isWanted = (term: Term): boolean => kept.terms.some((other) => other.unit === term.unit);
    const unwanted = rest.terms
      .filter((term) => !isWanted(term))
      .map(({ unit, exponent }) => ({ unit, exponent: -exponent }));
    factors.push(equalAmounts(formatter, productOf(rest.terms.filter(isWanted)), productOf(unwanted), kept));
  }
  return [
    ...quantityParts(formatter, quantity(from.magnitude, source), kept),
    ...factors.flatMap((factor) => [sign(" × "), ...factor]),
  ];
}

/** `+ 32 °F`, or `− 273.15 °C`. */
function added(formatter: StepFormatter, offset: Real, unit: Product): StepPart[] {
  const { work } = formatter;
  const size = quantity(absoluteReal(work, offset), unit);
  return [sign(signOf(work, offset) < 0 ? " − " : " + "), ...quantityParts(formatter, size, unit)];
}

/** 20 °C × 1.8 °F/°C + 32 °F */
function temperatureParts(formatter: StepFormatter, from: Quantity, { unit }: Quantity): StepPart[] {
  return [
    ...chainParts(formatter, from, unit),
    ...added(formatter, temperatureOffset(formatter.work, from.unit, unit), unit),
  ];
}

function levelParts(formatter: StepFormatter, from: Quantity, result: Quantity): StepPart[] {
  const number = (value: Scalar): StepPart[] => numberParts(formatter, value);
  const [source, target] = [soleUnit(from.unit), soleUnit(result.unit)];
  const linear = source?.scale ? result.unit : from.unit;
  const reference = (level: Product): StepPart[] => {
    const size = scaleOf(linear) ? quantity(ONE, level) : quantity(rescale(formatter.work, ONE, level, linear), linear);
    return quantityParts(formatter, size, size.unit);
  };
  if (source?.scale?.type === "logarithmic" && !target?.scale) {
    const { base, step, origin } = source.scale;
    const steps = isExactlyZero(origin)
      ? number(from.magnitude)
      : [sign("("), ...number(from.magnitude), sign(" − "), ...number(origin), sign(")")];
    return [
      ...reference(from.unit),
      sign(" × "),
      ...number(base),
      sign("^("),
      ...steps,
      sign("/"),
      ...number(step),
      sign(")"),
    ];
  }
  const onScale = (parts: StepPart[]): StepPart[] => [
    ...inBrackets(parts),
    SPACE,
    ...unitParts(result.unit, result.unit),
  ];
  if (target?.scale?.type !== "logarithmic" || source?.scale) {
    const offset = centerOf(realValued(formatter.work, convertMagnitude(formatter.work, ZERO, from.unit, result.unit)));
    return onScale([...number(from.magnitude), ...added(formatter, offset, UNITLESS)]);
  }
  const { base, step, origin } = target.scale;
  const start = isExactlyZero(origin) ? [] : [...number(origin), sign(" + ")];
  const ratio = [...quantityParts(formatter, from, from.unit), sign(" / "), ...inBrackets(reference(result.unit))];
  return onScale([
    ...start,
    ...(step.numerator < 0n ? inBrackets(number(step)) : number(step)),
    sign(" × "),
    { tag: "name", text: "log" },
    ...inBrackets([...ratio, ...toParts(formatter, [{ type: "separator" }]), ...number(base)]),
  ]);
}

export function conversionParts(
  formatter: StepFormatter,
  { from, result, link }: TraceEntry & { type: "conversion" },
): StepPart[] {
  if (link)
    return [
      ...quantityParts(formatter, from, result.unit),
      sign(" × "),
      ...ratioParts(formatter, link.above, link.below, result.unit),
    ];
  const scale = scaleOf(from.unit) ?? scaleOf(result.unit);
  if (!scale) return chainParts(formatter, from, result.unit);
  return scale.type === "temperature" ? temperatureParts(formatter, from, result) : levelParts(formatter, from, result);
}

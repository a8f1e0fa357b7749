/** Rates in a sentence: `12 hours at $25/hour`, `500 mg twice a day for 7 days`, `10 km in 45 min`. */
import type { Quantity } from "../evaluate/value";
import { replacement } from "../numbers/failure";
import { familiarityOf, KIND } from "../registry/familiarity";
import { isAmount, type Token, wholeNumeral } from "../syntax/tokens";
import { CURRENCY_MARK } from "../units/dimension";
import { mergeProducts } from "../units/merge";
import {
  appendProduct,
  expandProduct,
  type Product,
  productOf,
  raiseProduct,
  single,
  soleUnit,
} from "../units/product";
import { PER } from "./frequencies";
import { TO } from "./numbers";
import { inPlaceOf, type Match, type Phrase, wordOf } from "./patterns";
import { type Scene, spanOfAll } from "./scene";

const isMoney = ({ terms }: Product): boolean =>
  terms.some(({ unit, exponent }) => exponent > 0 && unit.dimension.key.startsWith(CURRENCY_MARK));
const isCount = ({ terms }: Product): boolean =>
  terms.every(({ unit, exponent }) => exponent > 0 && unit.traits.isThing);

interface Way {
  plain: string;
  said: string;
  unit: Product;
}

/** The product and both quotients, of those in which a unit of one side cancels one of the other. */
function cancelling(first: Product, second: Product): Way[] {
  const [one, other] = [first, second].map(expandProduct) as [Product, Product];
  const powers = ({ dimension }: Product): number =>
    dimension.powers.reduce((sum, [, exponent]) => sum + Math.abs(exponent), 0);
  const size = ({ unit }: Way): number =>
    unit.terms.length +
    powers(unit) / 100 +
    (unit.terms.some(({ exponent }) => exponent > 0) || unit.terms.length === 0 ? 0 : 0.5);
  const ways: Way[] = [
    { plain: "({a}) * ({b})", said: "a multiplication", unit: mergeProducts(one, other) },
    { plain: "({a}) / ({b})", said: "a division", unit: mergeProducts(one, raiseProduct(other, -1)) },
    {
      plain: "({b}) / ({a})",
      said: "a division of the second by the first",
      unit: mergeProducts(other, raiseProduct(one, -1)),
    },
  ];
  const isRate = [one, other].some(
    ({ terms, dimension }) => terms.some(({ exponent }) => exponent < 0) || dimension.key === "time^-1",
  );
  const cancels = ({ unit }: Way): boolean =>
    unit.terms.length <= one.terms.length + other.terms.length - 2 ||
    powers(unit) < Math.max(powers(one), powers(other)) - 0.5;
  // A resolution has no dimension, so only its units as typed tell which way it goes.
  const unmerged = ({ plain }: Way): number => appendProduct(one, other, plain.includes("*") ? 1 : -1).terms.length;
  return isRate ? ways.filter(cancels).sort((a, b) => size(a) - size(b) || unmerged(a) - unmerged(b)) : [];
}

function wayOf(scene: Scene, word: string, first: Quantity, second: Quantity): Pick<Way, "plain" | "said"> | undefined {
  const [one, other] = [first.unit, second.unit];
  if ([one, other].some((unit) => soleUnit(unit)?.symbol === "%" || soleUnit(unit)?.scale)) return undefined;
  const times = { plain: "({a}) * ({b})", said: "a multiplication" };
  const over = { plain: "({a}) / ({b})", said: "a division" };
  const isKind = (unit: Product): boolean => familiarityOf(scene.lexicon.registry, unit) === KIND;
  const [best] = cancelling(one, other).filter(({ unit }) => isKind(unit) || unit.terms.length <= 2);
  if (best) return best;
  // `3 tickets at $20` gives the price of each, and `3 tickets for $20` that of all.
  const hasRate = [one, other].some(({ terms }) => terms.some(({ exponent }) => exponent < 0));
  const isEach = !isCount(other) && (isMoney(other) || !hasRate);
  if (word === "at" && isCount(one) && isEach) return times;
  if (word === "and") return undefined;
  const isPrice = isMoney(other) && other.terms.length === 1 && !isMoney(one);
  if (word === "at" && isPrice && one.terms.some(({ unit, exponent }) => unit.traits.isThing && exponent > 0))
    return times;
  if (word === "for" && one.terms.length > 0 && !one.dimension.key && other.dimension.key === "time") return times;
  if (word === "for" && isCount(other) && hasRate)
    return one.terms.some(({ unit }) => unit.traits.isThing) && other.terms.length === 0 ? undefined : times;
  if (hasRate || one.dimension.key === other.dimension.key) return undefined;
  if (word === "for" && isMoney(other)) return { plain: "({b}) / ({a})", said: "a price for each" };
  if (word === "for" && (isMoney(one) || isCount(other) || isCount(one))) return over;
  const product = productOf([...one.terms, ...other.terms]);
  const isTimed = word === "for" && other.dimension.key === "time";
  if (isMoney(one) || isMoney(other) || one.terms.length === 0) return undefined;
  if (isTimed)
    return isKind(product) && one.dimension.powers.length + Number(one.dimension.key === "current") > 1 ? times : over;
  const quotient = mergeProducts(one, raiseProduct(other, -1));
  if (word === "for") return isKind(quotient) ? over : undefined;
  // A current or a charge at a voltage is a power or an energy.
  if (
    other.dimension.key === scene.lexicon.registry.unit("V").dimension.key &&
    /^current(,time)?$/.test(one.dimension.key)
  )
    return times;
  return isKind(quotient) === isKind(product) ? undefined : isKind(product) ? times : over;
}

function joinByRate(match: Match, scene: Scene): string | undefined {
  const [first, second] = [scene.quantityOf(match.slot("a")), scene.quantityOf(match.slot("b"))];
  const word = match.words("word").replace("@", "at");
  const isList = (name: string): boolean => scene.valueOf(match.slot(name))?.type === "list";
  if (match.words("word") === "@" && isList("a") && isList("b")) return undefined;
  const way = first && second && wayOf(scene, word, first, second);
  // In `2 rooms for 3 nights at $110` the two counts are no ratio.
  const isPriced = match.line.slice(match.end).some((token) => /^(at|@)$/.test(wordOf(token)));
  if (!way || (isPriced && word === "for" && isCount(first.unit) && !way.plain.includes("*"))) return undefined;
  const joint = match.slot("word");
  const repair = replacement(
    way.plain.includes("*") ? "Divide" : "Multiply",
    spanOfAll(joint),
    way.plain.includes("*") ? "/" : "*",
  );
  const repairs =
    word === "at" && cancelling(first.unit, second.unit).length === 0 ? [{ ...repair, isGuess: true }] : [];
  scene.note(`“${scene.textOf(joint)}” was read as ${way.said}.`, joint, repairs);
  // `8 hours a day for 5 days a week` are hours a week, and no plain number.
  const [top, bottom] = way.plain.startsWith("({a}") ? [first, second] : [second, first];
  const { terms } = appendProduct(
    expandProduct(top.unit),
    expandProduct(bottom.unit),
    way.plain.includes("*") ? 1 : -1,
  );
  const [above, below] = [1, -1].map(
    (power) => terms.find(({ unit, exponent }) => exponent === power && unit.dimension.key === "time")?.unit.symbol,
  );
  return terms.length === 2 && above && below ? `(${way.plain} to ${above}/${below})` : `(${way.plain})`;
}

/** `10 km in 45 min` has an amount on both sides, and so converts nothing. */
function within(match: Match, scene: Scene): string | undefined {
  const [first, second] = [scene.quantityOf(match.slot("a")), scene.quantityOf(match.slot("b"))];
  const hasAmount = (name: string): boolean =>
    match
      .slot(name)
      .slice(0, name === "b" ? 1 : undefined)
      .some(
        (token) =>
          isAmount(token) ||
          token.type === "clock" ||
          /^(an?|half.*|marathon)$/.test(wordOf(token)) ||
          scene.vocabulary.isVariable(token.text),
      );
  if (!first || !second || !hasAmount("a") || !hasAmount("b") || first.unit.dimension.key === second.unit.dimension.key)
    return undefined;
  const [rate] = cancelling(first.unit, second.unit);
  const isRate = /^(time|length\^3)$/.test(second.unit.dimension.key) || match.words("word") === "on";
  if (rate ? !rate.plain.includes("*") : !isRate || first.unit.terms.some(({ exponent }) => exponent < 0))
    return undefined;
  scene.note(`“${match.words("word")}” was read as ${rate ? "a multiplication" : "“per”"}.`, match.slot("word"));
  if (rate) return `(${rate.plain})`;
  const length = soleUnit(first.unit)?.symbol;
  const isSpeed =
    (length === "km" || length === "mi") &&
    second.unit.dimension.key === "time" &&
    soleUnit(second.unit)?.symbol === "min";
  return isSpeed ? `(({a}) / ({b}) to ${length === "km" ? "kilometer/hour" : "mph"})` : "(({a}) / ({b}))";
}

/** `$48000/year per month` has its time below the line already. */
function perOther(match: Match, scene: Scene): string | undefined {
  const one: Token = { ...inPlaceOf(match.slot("unit")), type: "number", text: "1", numeral: wholeNumeral("1") };
  const [rate, unit] = [scene.quantityOf(match.slot("rate")), scene.quantityOf([one, ...match.slot("unit")])];
  const terms = rate ? expandProduct(rate.unit).terms : [];
  const isBelow = terms.some((term) => term.exponent === -1 && term.unit.dimension.key === unit?.unit.dimension.key);
  // Meters per second per second are an acceleration.
  const isAcceleration =
    !match.words("word") &&
    rate?.unit.dimension.key === "length,time^-1" &&
    soleUnit(unit?.unit ?? rate.unit)?.symbol === "s";
  if (isBelow && unit && isCount(unit.unit)) return "{rate}";
  return isBelow && !isAcceleration ? "perUnit({rate}, {unit})" : undefined;
}

function sumOfLike(match: Match, scene: Scene): string | undefined {
  const [first, second] = [scene.quantityOf(match.slot("a")), scene.quantityOf(match.slot("b"))];
  const isAlike = first?.unit.dimension.key && first.unit.dimension.key === second?.unit.dimension.key;
  return isAlike &&
    (isMoney(first.unit) || /\bat\b/.test(scene.reader.input)) &&
    !match.line.some((token) => wordOf(token) === "between")
    ? "({a}) + ({b})"
    : undefined;
}

/** In `2 h a day at $25/h per month`, the month is that of the whole line. */
function perOfWhole(match: Match, scene: Scene): string | undefined {
  const tokens = match.slot("x");
  const joint = tokens.findLastIndex((token) => /^(at|@|for)$/.test(wordOf(token)));
  const isTimed = (token: Token, index: number): boolean =>
    index < joint &&
    /^(per|\/|an?)$/.test(tokens[index - 1]?.text ?? "") &&
    scene.unitOf(token)?.dimension.key === "time";
  const last = scene.quantityOf(tokens.slice(joint + 1))?.unit.terms ?? [];
  const isComplete =
    last.some(({ exponent }) => exponent < 0) ||
    (last.length === 1 && scene.quantityOf(tokens.slice(0, joint))?.unit.terms[0]?.unit.traits.isThing);
  return joint > 0 && tokens.some(isTimed) && isComplete ? "perUnit(({x}), {period})" : undefined;
}

export const RATES: Phrase[] = [
  ["^ {x:clause} per|a {period:period} $", perOfWhole],
  [
    `{a:amount} {count:number} {period:period} {rate=${PER}|/} {other:period}`,
    (match, scene) =>
      scene.quantityOf(match.slot("a")) && !/^[/*^]|per/.test(match.slot("a").at(-1)?.text ?? "")
        ? "(({a}) * ({count} {period} per {other}))"
        : undefined,
  ],
  [`{rate} ,? {word=${TO}|is_how_much|is_what}? per|a|an|/ {unit:unit}`, perOther],
  ["{count:number} minute|min mile", "({count} minute/mile)"],
  ["^ pace of|for? {a:amount} in {b:amount}", "({b}) / ({a})"],
  ["{a:term} in {b:amount} as? pace", "({b}) / ({a})"],
  ["^ at {rate:amount} ,? how far|long|much in|for|to? {x:amount}", "{x} at {rate}"],
  ["{a:term} {word=at|@|for} {b:amount}", joinByRate],
  [
    "{a:term} {word=at|@} {b:amount}",
    (match, scene) => {
      const [amount, price] = ["a", "b"].map((name) =>
        soleUnit(scene.quantityOf(match.slot(name))?.unit ?? productOf([])),
      );
      if (!amount?.dimension.key || amount.scale || !price || !isMoney(single(price)) || isMoney(single(amount)))
        return undefined;
      const repair = replacement("That is the price of all", spanOfAll(match.slot("word")), "for");
      scene.note(`The price was taken to be for each ${amount.name}.`, match.slot("b"), [repair], "warning");
      match.slots.unit = match.slot("a").slice(-1);
      return "(({a}) / (1 {unit}) * ({b}))";
    },
  ],
  ["{a:term} {word=in|on} {b:amount}", within],
  ["{a} and {b}", sumOfLike, "“and” was read as “plus”."],
  [
    "{a:term} {word=and} {b:amount}",
    (match, scene) => (match.tokens.some(({ text }) => text === "(") ? joinByRate(match, scene) : undefined),
  ],
  ["^ split|divide|share {x} between|among|amongst|by|into|over {parts:term}", "(({x}) / ({parts}))"],
  ["^ split|divide|share {x} {parts:number} ways", "(({x}) / {parts})"],
  [
    "{x} split|shared|divided between|among|amongst|by {parts:amount}",
    (match) =>
      match.tokens.some((token) => /^(split|shared|between|among)/.test(wordOf(token)))
        ? "(({x}) / ({parts}))"
        : undefined,
  ],
  ["{x} split|shared|divided {parts:number} ways", "(({x}) / {parts})"],
  [
    "^ {x:amount} between|among {parts:amount} $",
    (match) => (match.slot("x").some(isAmount) ? "({x}) / ({parts})" : undefined),
  ],
  [
    "{count:number} {thing:unknown} at|@ {price:number}",
    ({ line, end }) => (/^(|and|\+|plus|,)$/.test(line[end]?.text ?? "") ? "({count} * {price})" : undefined),
    "“at” was read as the price of each.",
  ],
  [
    ") and (",
    (match, scene) =>
      match.line.filter(({ text }) => text === "*").length > 1 && /\bat\b.*\band\b.*\bat\b/.test(scene.reader.input)
        ? ") + ("
        : undefined,
  ],
  [
    "@",
    ({ line }, scene) =>
      line.some(({ text }) => text === "[" || scene.context.scope.peek(text)?.value?.type === "list")
        ? undefined
        : "at",
  ],
];

/** What a spelling stands for, and how to speak of it. */
import { writeSymbols } from "../units/symbols";
import { spellingOf, type Unit } from "../units/unit";
import type { ConstantRecord, UnitRecord } from "./records";

export type Meaning = { type: "unit"; unit: Unit } | { type: "constant"; constant: ConstantRecord };

export function nameOfMeaning(meaning: Meaning): string {
  return meaning.type === "unit" ? meaning.unit.name : meaning.constant.name;
}

export function spellingOfMeaning(meaning: Meaning): string {
  return meaning.type === "unit" ? spellingOf(meaning.unit) : meaning.constant.name;
}

export function isSameMeaning(first: Meaning, second: Meaning): boolean {
  return nameOfMeaning(first) === nameOfMeaning(second);
}

/** Any two constants count as alike. */
export function isSameDimension(first: Meaning, second: Meaning): boolean {
  const [one, other] = [first, second].map((meaning) => meaning.type === "unit" && meaning.unit.dimension.key);
  return one === other;
}

/** Completes “… was read as”. */
export function describeMeaning(meaning: Meaning): string {
  if (meaning.type === "constant") {
    const { name, role } = meaning.constant;
    const words = name.replace(/^.(?=[a-z]+_constant$)/, (initial) => initial.toUpperCase()).replaceAll("_", " ");
    return role ? name : `the ${words}`;
  }
  const { plural, symbol, name, expansion } = meaning.unit;
  // A name such as fps is only short for its definition.
  if (symbol === name && expansion) return writeSymbols(expansion());
  const alias = (meaning.unit.traits as UnitRecord).aliases?.[0];
  if (symbol === name) return alias ? `${name} (${alias})` : name;
  const gloss = symbol || (plural === name && alias);
  return gloss ? `${plural} (${gloss})` : plural;
}

export function wasReadAs(spelling: string, meaning: Meaning): string {
  return `“${spelling}” was read as ${describeMeaning(meaning)}.`;
}

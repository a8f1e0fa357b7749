/** What a spelling stands for, and how to speak of it. */
import { spellingOf, type Unit } from "../units/unit";
import type { ConstantRecord } from "./records";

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

/** Completes “… was read as”. */
export function describeMeaning(meaning: Meaning): string {
  if (meaning.type === "constant") {
    const { name, role } = meaning.constant;
    return role ? name : `the constant ${name}`;
  }
  const { plural, symbol, name } = meaning.unit;
  return symbol && symbol !== name ? `${plural} (${symbol})` : plural;
}

export function wasReadAs(spelling: string, meaning: Meaning): string {
  return `“${spelling}” was read as ${describeMeaning(meaning)}.`;
}

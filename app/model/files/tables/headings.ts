/** Finds the unit in a heading. */
import { cited } from "./grid";
import type { Unit, UnitOf } from "./units";

export interface Heading {
  /** All of the heading but its unit. */
  label: string;
  unit?: Unit;
  note?: string;
}

const longestHeading = 200;
const brackets = /\[([^[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)/g;
const pureNumber = /^[-–—1]?$/;
const time = /^t$|time|duration|period|elapsed|delay|zeit|dauer|temps|durée|tiempo/;
const temperature = /^t$|\btemp(?:\b|erat|érat)/i;
const price = /price|cost|rate|preis|kosten|prix|precio/i;
/** Headings that are a unit themselves, and no symbol over its unit as `t/s` is. */
const quotient = /^(?:m\/s|g\/\p{L}|N\/m|L\/(?:s|min|h))/u;

/** A unit is a mere label where another heading has its counterpart. */
const counterparts = new Map([
  ["min", /(?:\b|_)(?:max|maximum)\b|[([](?:avg|mean)[)\]]/i],
  ["in", /[([]out[)\]]/i],
  ["pm", /[([]am[)\]]/i],
  ["A", /[([]B[)\]]/],
  ["B", /[([]A[)\]]/],
  ["L", /[([]R[)\]]/],
  ["N", /[([]E[)\]]/],
]);

const isTime = (label: string) => label !== "T" && time.test(label.toLowerCase());

/** `text` stands where a unit would. `isGlued` is for `Item(s)` and `x(t)`. */
function judge(label: string, text: string, isGlued: boolean, all: string, unitOf: UnitOf): Omit<Heading, "label"> {
  const isDegrees = /^[CF]$/.test(text) && temperature.test(label);
  const unit = unitOf(isDegrees ? `°${text}` : text);
  const isMinimum = text === "min" && /^temp|price|cost/i.test(label);
  const isLabel = isMinimum || counterparts.get(text)?.test(all) || (isGlued && /^[st]$/.test(text) && label !== "T");
  if (!unit || unit.isDoubtful || (isLabel && !isTime(label))) {
    const reason = unit ? "may mean something else than a unit, or more than one" : "is no known unit";
    const fix = "To give it a unit, write one in brackets after its name.";
    return { note: `${cited(text)} ${reason}, so the column has plain numbers. ${fix}` };
  }
  if (isDegrees) return { unit, note: `${cited(text)} is read as ${unit.text}.` };
  if (text === "min" && !isTime(label)) return { unit, note: "“min” is read as minutes, not as a minimum." };
  return { unit, note: unit.notes.join(" ") || undefined };
}

function fromBrackets(heading: string, all: string, unitOf: UnitOf): Heading | undefined {
  const readings = [...heading.matchAll(brackets)].reverse().map(({ 0: whole, 1: square, 2: round, index }) => {
    const text = (square ?? round ?? "").trim().replace(/^in (?=\S)/, "");
    const label = `${heading.slice(0, index).trim()} ${heading.slice(index + whole.length).trim()}`.trim();
    if (pureNumber.test(text) && text !== "1") return { label };
    const isGlued = round !== undefined && /\p{L}/u.test(heading.charAt(index - 1));
    const { unit, note } = judge(label, text, isGlued, all, unitOf);
    return { label: unit ? label : heading, unit, note };
  });
  const withUnits = readings.filter(({ unit }) => unit);
  // In `T (°C) (min)`, the other one is the unit.
  return withUnits.find(({ unit }) => unit?.text !== "min") ?? withUnits[0] ?? readings[0];
}

/** `t/s`, `Time / s`, `Time, s`, `Time in s` and `Share %`. */
function fromEnding(heading: string, all: string, unitOf: UnitOf): Heading | undefined {
  const endings = [
    /^([^/]+) \/ (.+)$/,
    /^(\p{L}(?:_\w+|\d)?)\/(.+)$/u,
    /^(.+), (.+)$/,
    /^(.+) in (.+)$/,
    /^([^/]+?) ?([%‰\p{Sc}]|°[CF]?)$/u,
  ];
  for (const ending of endings) {
    const [, label, rest] = ending.exec(heading) ?? [];
    if (!label || !rest) continue;
    const isSlash = /^ ?\//.test(heading.slice(label.length));
    if (isSlash && (quotient.test(heading) || (price.test(label) && !/\p{Sc}|[A-Z]{3}/u.test(rest)))) continue;
    const { unit, note } = judge(label, rest.replace(/^\((.*)\)$/, "$1"), false, all, unitOf);
    if (unit) return { label, unit, note: note ?? `${cited(rest)} is read as the column’s unit.` };
  }
  return undefined;
}

/** `unitCell` is from a row of units, and `all` is the whole header. */
export function readHeading(heading: string, unitCell: string, all: string, unitOf: UnitOf): Heading {
  const stated = unitCell.replace(/^\[(.*)\]$|^\((.*)\)$/, "$1$2").trim();
  if (!pureNumber.test(stated)) {
    const { unit, note } = judge(heading, stated, false, "", unitOf);
    const label = heading.replace(`(${stated})`, "").replace(`[${stated}]`, "").trim();
    return { label: unit ? label : `${label} ${stated}`, unit, note };
  }
  if (heading.length > longestHeading) return { label: heading };
  const ending = fromEnding(heading, all, unitOf);
  const bracketed = fromBrackets(heading, all, unitOf);
  const isBracketFirst = bracketed?.unit && !/\/ ?\(/.test(heading);
  const reading = (isBracketFirst ? bracketed : (ending ?? bracketed)) ?? { label: heading };
  const per = (slash: string, word: string) => (unitOf(word)?.isDoubtful === false ? ` per ${word}` : slash);
  return { ...reading, label: reading.label.replace(/\/ ?(\p{L}+)/gu, per) };
}

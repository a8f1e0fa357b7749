/** The right side of a .uiv entry: a number, a string or a list, and then a unit, or one for each column. */
import { EntryError, quotedText } from "./entries";
import type { UnitTable, WrittenUnit } from "./units";

interface Decimal {
  digits: string;
  exponent: number;
}

type Value = { real: Decimal; imaginary?: Decimal } | { literal: string } | Value[];

const decimal = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))(?:e([+-]?\d{1,4}))?$/i;
/** The prefix of `50u(s)`. A j is the imaginary unit. */
const tightPrefix = /^([-+−.\d][^\s(]*?(?<=[\d.j]))([^\P{L}j]{1,2})(?=\()/iu;
/** Words, paths, and three numbers in a row: a version, a date or a time. `1,5` and `5 m` are mistakes instead. */
const bareText = /^(?:\p{L}|[.~]{0,2}\/|\d+([-./:])\d+\1\d)[^()]*$/u;
const token = new RegExp(`\\s*(${quotedText.source}|[[\\],]|[^\\s[\\],(]+)`, "y");
const deepestList = 20;

function stringLiteral(text: string): Value {
  return { literal: `"${text.replace(/["\\]/g, "\\$&")}"` };
}

function readDecimal(word: string): Decimal | undefined {
  const [, digits, exponent = "0"] = decimal.exec(word) ?? [];
  return digits ? { digits: digits.replace(/^\+|\.$/g, ""), exponent: Number(exponent) } : undefined;
}

/** As Python writes them: `1_000`, `2.5e-3`, `4j` and `3-4j`. */
function readNumber(written: string): Value | undefined {
  const word = written.replaceAll("−", "-").replace(/(?<=\d)_(?=\d)/g, "");
  if (!/j$/i.test(word)) {
    const real = readDecimal(word);
    return real && { real };
  }
  const sign = word.search(/(?<=[\d.])[+-]/);
  const real = readDecimal(sign < 0 ? "0" : word.slice(0, sign));
  const imaginary = readDecimal(word.slice(Math.max(sign, 0), -1));
  return real && imaginary && { real, imaginary };
}

function readWord(word: string): Value | undefined {
  const number = readNumber(word);
  if (number) return number;
  if (/^(true|false)$/i.test(word)) return { literal: word.toLowerCase() };
  return /^(["']).*\1$/.test(word) ? stringLiteral(word.slice(1, -1).replace(/\\(["'\\])/g, "$1")) : undefined;
}

/** The value that `text` starts with, and what follows it. */
function readValue(text: string): { value: Value; rest: string } {
  let position = 0;
  const next = () => {
    token.lastIndex = position;
    const word = token.exec(text)?.[1] ?? "";
    position = token.lastIndex;
    return word;
  };
  const read = (word: string, depth: number): Value => {
    if (word !== "[") {
      const value = readWord(word);
      if (!value) throw new EntryError(`expected a number, a string or a list, and found “${word.slice(0, 40)}”`);
      return value;
    }
    if (depth === deepestList) throw new EntryError(`lists nest at most ${deepestList} deep`);
    const items: Value[] = [];
    for (let start = next(); start !== "]"; start = next()) {
      items.push(read(start, depth + 1));
      const separator = next();
      if (separator === "]") break;
      if (separator !== ",") throw new EntryError("the items of a list need commas between them");
    }
    return items;
  };
  return { value: read(next(), 0), rest: text.slice(position).trim() };
}

function readUnits(text: string, units: UnitTable): WrittenUnit[] {
  return (text ? text.split(",") : []).map((column) => {
    const [, prefix = "", expression] = /^(\p{L}*)\s*\(([^()]*)\)$/u.exec(column.trim()) ?? [];
    if (expression === undefined) {
      throw new EntryError(
        `expected a number with a decimal point and a unit as in “1.5 k(m/s)”, and found “${text.slice(0, 40)}”`,
      );
    }
    return units.write(prefix, expression);
  });
}

function write(value: Value, columns: WrittenUnit[]): string {
  if (Array.isArray(value)) {
    const isRow = columns.length > 1 && !value.every((item) => Array.isArray(item));
    if (isRow && value.length !== columns.length) {
      throw new EntryError(`a row has ${value.length} values for ${columns.length} units`);
    }
    return `[${value.map((item, index) => write(item, isRow ? columns.slice(index, index + 1) : columns)).join(", ")}]`;
  }
  if (columns.length > 1) throw new EntryError(`one value has ${columns.length} units`);
  if ("literal" in value) return value.literal;
  const scaled = ({ digits, exponent }: Decimal) => {
    const power = exponent + (columns[0]?.exponent ?? 0);
    return power === 0 ? digits : `${digits}e${power}`;
  };
  const { real, imaginary } = value;
  const number = imaginary ? `(${scaled(real)} + ${scaled(imaginary)}i)`.replace("+ -", "- ") : scaled(real);
  return `${number} ${columns[0]?.text ?? ""}`.trimEnd();
}

/** The same value in Measurand's language. */
export function writeValue(text: string, units: UnitTable): string {
  if (text === "") throw new EntryError("this key has no value");
  if (bareText.test(text) && !readWord(text)) return write(stringLiteral(text), []);
  const { value, rest } = readValue(text.replace(tightPrefix, "$1 $2"));
  return write(value, readUnits(rest, units));
}

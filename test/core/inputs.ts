/** Generators of input, from lines that nearly make sense to noise. */
import fc from "fast-check";
import { BUILTINS } from "../../core/functions";
import { GUIDE } from "../../core/phrases/guide";
import { CATALOGUE as catalogue } from "../../core/registry/catalogue";

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));

const number = fc.oneof(
  { weight: 6, arbitrary: fc.integer({ min: 0, max: 12 }).map(String) },
  { weight: 3, arbitrary: fc.integer({ min: 0, max: 999_999 }).map((value) => String(value / 1000)) },
  oneOf(
    "0.0 .5 1. 1,5 1,500 1.234,5 1e3 1e-30 1e400 1e-99999 ½ 1½ 3/4 0xFF 0b11 9.81(2) 1_000 ٣ ５ pi e i 1:30 1:30:00",
  ),
);
const unit = fc.oneof(
  { weight: 3, arbitrary: oneOf("m s kg K °C °F Δ°C ft in h min % ° rad Hz rpm dB dBm N W L mpg $ EUR AWG yr d ' \"") },
  fc.constantFrom(...[...catalogue.units, ...catalogue.constants].map((entry) => entry.name)),
);
const other = oneOf(
  'x y f ans now today 2026-03-08 2026-11-01T01:30 true "a😀" "" [] flour million G c ∞ {a:1} {a:[1,2]}.a [[1,2],[3,5]]',
);
const operator = oneOf("+ - * / @ ^ ± .. ∠ mod of per < == and or × ·");
const target = fc.oneof(
  unit,
  fc.constantFrom("ft + in", "h + min + s", "SI", "US", "cgs", "base(ly, yr)", "fraction", "hex", "polar", "Tokyo"),
  fc.constantFrom("4 digits", "60 digits", "2 decimals", "L/100km", "scientific"),
);
const builtin = fc.constantFrom(...BUILTINS.keys());

const { expression } = fc.letrec<{ expression: string; amount: string }>((tie) => ({
  amount: fc.tuple(number, unit).map((parts) => parts.join(" ")),
  expression: fc.oneof(
    { maxDepth: 4, depthSize: "small" },
    { weight: 3, arbitrary: number },
    { weight: 3, arbitrary: tie("amount") },
    other,
    { weight: 4, arbitrary: fc.tuple(tie("expression"), operator, tie("expression")).map((parts) => parts.join(" ")) },
    fc.tuple(tie("expression"), operator, tie("expression")).map((parts) => `(${parts.join(" ")})`),
    fc.tuple(number, oneOf("± .. +i*"), number, unit).map(([a, joint, b, name]) => `(${a} ${joint} ${b}) ${name}`),
    {
      weight: 4,
      arbitrary: fc
        .tuple(builtin, fc.array(tie("expression"), { minLength: 1, maxLength: 3, size: "xsmall" }))
        .map(([name, items]) => `${name}(${items.join(", ")})`),
    },
    fc.array(tie("expression"), { maxLength: 3 }).map((items) => `[${items.join(", ")}]`),
    fc.tuple(tie("expression"), target).map((parts) => parts.join(" to ")),
    fc.tuple(oneOf("- √ not x=>"), tie("expression")).map((parts) => parts.join(" ")),
  ),
}));

const head = fc.constantFrom("", "", "", "", "", "x = ", "m = ", "f(x) = ", "f(x: length) = ", "unit y = ");
const statement = fc.tuple(head, expression).map((parts) => parts.join(""));

const mark = oneOf(
  "( ) [ ] { } solve for , ; : = => ? ! # . ² ⁻¹ \\ to in as a x if then else unit square squared how many ago until",
);
const soup = fc
  .array(fc.tuple(fc.oneof(number, unit, other, operator, mark, mark, builtin), fc.constantFrom(" ", " ", "")))
  .map((pairs) => pairs.flat().join(""));

const phraseWords = Object.values(GUIDE).flatMap((topics) => topics.map(({ example }) => example[0].split(" ")));

/** The start of one phrase and the end of another, with anything between them. */
const spliced = fc
  .tuple(
    fc.constantFrom(...phraseWords),
    fc.nat(7),
    fc.array(fc.oneof(number, unit, other, operator), { maxLength: 1 }),
    fc.constantFrom(...phraseWords),
    fc.nat(4),
  )
  .map(([first, kept, between, second, cut]) => [...first.slice(0, kept), ...between, ...second.slice(cut)].join(" "));

/** A phrase with one of its words replaced. */
const varied = fc
  .tuple(fc.constantFrom(...phraseWords), fc.nat(), fc.oneof(number, unit, other))
  .map(([words, at, word]) => words.with(at % words.length, word).join(" "));

/** A good line with a slip: a character typed, or a few left out. */
const slipped = fc
  .tuple(statement, fc.nat(60), fc.nat(3), fc.string({ unit: "binary", maxLength: 1 }))
  .map(([text, at, cut, typed]) => text.slice(0, at) + typed + text.slice(at + cut));

const { formula } = fc.letrec<{ formula: string }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: oneOf("x x x y t") },
    number,
    fc.tuple(number, unit).map((parts) => parts.join(" ")),
    {
      weight: 4,
      arbitrary: fc.tuple(tie("formula"), oneOf("+ - * / ^ ±"), tie("formula")).map((parts) => `(${parts.join(" ")})`),
    },
    fc.tuple(oneOf("sin exp ln sqrt abs floor tan"), tie("formula")).map(([name, inner]) => `${name}(${inner})`),
  ),
}));

const mathematics = fc
  .tuple(
    fc.constantFrom(
      "A = B",
      "solve A = B for x",
      "solve A = B, B = y for x, y",
      "solve A = B for x in 0..N",
      "integrate(A, 0..N)",
      "integrate(x => A, N, ∞)",
      "derivative(x => A, N)",
    ),
    formula,
    formula,
    number,
  )
  .map(([form, A, B, N]) => form.replace(/[ABN]/g, (hole) => ({ A, B, N })[hole as "A"]));

export const anyInput = fc.oneof(
  mathematics,
  { weight: 5, arbitrary: statement },
  { weight: 3, arbitrary: soup },
  { weight: 2, arbitrary: slipped },
  { weight: 3, arbitrary: fc.oneof(spliced, varied) },
  fc.oneof(fc.string(), fc.string({ unit: "binary" })),
);

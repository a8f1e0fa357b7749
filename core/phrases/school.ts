/** Spellings from school and from other calculators: `sin²`, `9 choose 2`, `5th root of 243`, `5..`. */
import { isAmount, isOperator, type Token } from "../syntax/tokens";
import { ordinalOf } from "./number-words";
import { type Match, type Phrase, type Slot, wordOf } from "./patterns";
import type { Scene } from "./scene";
import { one } from "./slots";

const TRIGONOMETRIC = "sin|cos|tan|cot|sec|csc|sinh|cosh|tanh|coth|sech|csch";
const OLDER_NAMES: Record<string, string> = { tg: "tan", ctg: "cot", cotan: "cot", cosec: "csc", arctg: "atan" };
const OF_SEVERAL: Record<string, string> = {
  total: "sum",
  "greatest common divisor": "gcd",
  "greatest common factor": "gcd",
  "highest common factor": "gcd",
  "least common multiple": "lcm",
  "lowest common multiple": "lcm",
  "standard deviation": "stdev",
  "geometric mean": "geomean",
  hcf: "gcd",
  minimum: "min",
  maximum: "max",
};
const SEVERAL = `{name=sum|product|average|avg|mean|median|mode|variance|min|max|gcd|gcf|lcm|${Object.keys(OF_SEVERAL).join("|").replaceAll(" ", "_")}}`;
const INFINITY = "inf|infinity";

function withInfinity(tokens: Token[]): Token[] {
  return tokens.map((token) => (token.type === "name" ? { ...token, text: "∞" } : token));
}

export const SCHOOL_SLOTS = {
  superscript: one(({ type }) => type === "superscript"),
  /** `²`, `^2`, `^-1` or `^(-1)`. */
  power: (_, tokens, start) => {
    if (tokens[start]?.type === "superscript") return [start + 1];
    const text = tokens
      .slice(start, start + 5)
      .map((token) => (isAmount(token) ? "1" : token.text))
      .join("");
    const length = /^\^(-?1|\(-?1\))/.exec(text)?.[0].length;
    return length ? [start + length] : [];
  },
} satisfies Record<string, Slot>;

function exponentOf(match: Match): string {
  return match
    .slot("power")
    .map(({ text }) => text)
    .join("")
    .replace(/[\^()]/g, "");
}

/** `sin⁻¹` is the inverse, and any other power is one of the result. */
function raisedFunction(match: Match, scene: Scene): string | undefined {
  const [name, exponent] = [match.words("name"), exponentOf(match)];
  const isLogarithm = name === "ln" || name === "log";
  // After a number, sec is the second.
  if (isAmount(match.line[match.start - 1]) && scene.unitOf(match.tokens[0]) && !isOperator(match.slot("x")[0], "("))
    return undefined;
  if (exponent.startsWith("-") && (exponent !== "-1" || isLogarithm)) return undefined;
  if (exponent !== "-1") return `(${name}({x})^${exponent})`;
  scene.note(`“${name}⁻¹” was read as the inverse function, not as 1/${name}.`, match.tokens);
  return `a${name}({x})`;
}

/** Electrical engineers write j for i. */
function imaginary({ tokens: [token], line }: Match, scene: Scene): string | undefined {
  const [, digits] = /^j(\d*)$/.exec(token?.text ?? "") ?? [];
  const isEnergy = line.some(
    (other) => other.text !== token?.text && scene.unitOf(other)?.dimension.key === "length^2,mass,time^-2",
  );
  if (!token || digits === undefined || isEnergy || scene.isOwn(token.text) || scene.isOwn("i")) return undefined;
  const isSummed =
    line.some(({ text }) => /^[-+^²]$|^2$/.test(text)) || line.filter(({ text }) => text === "j").length > 1;
  if (!isSummed) return undefined;
  scene.note("“j” was read as the imaginary unit.", [token]);
  return `${digits} i`;
}

/** `the sum of 38 and 47`, `average of 1, 2, 3`. */
function ofSeveral(match: Match): Token[] | string | undefined {
  const items = match.slot("items");
  const isMean =
    /^(average|avg|mean)$/.test(match.words("name")) &&
    items.every(({ type, text }) => type !== "operator" || text === "+");
  const isJoint = (token: Token): boolean => /^(,|;|and)$/.test(wordOf(token)) || (isMean && token.text === "+");
  if (!items.some(isJoint) || (isOperator(items[0], "(") && !items[0]?.spaced) || isOperator(items[0], "["))
    return undefined;
  match.slots.items = items.flatMap((token, index): Token | Token[] => {
    if (!isJoint(token)) return token;
    return isJoint(items[index - 1] ?? token) ? [] : { ...token, type: "operator", text: "," };
  });
  return `${OF_SEVERAL[match.words("name")] ?? match.words("name")}({items}) {to} {unit}`;
}

function floorDivision(match: Match, scene: Scene): string {
  const hasNames = [...match.slot("a"), ...match.slot("b")].some(
    ({ type, text }) => type === "name" && !scene.isOwn(text),
  );
  const message = "“//” was read as a division that rounds down, not as a comment or as resistors in parallel.";
  const isYear = /^(19|20)\d\d$/.test(match.words("b"));
  if (match.words("sign") === "//")
    scene.note(message, match.slot("sign"), undefined, hasNames || isYear ? "warning" : undefined);
  return "quotient({a}, {b})";
}

/** `twice(x)` calls a function of the user's, which may have been deleted. */
function multiple(factor: number): Phrase[1] {
  return (match) => (match.slot("x")[0]?.spaced ? `(${factor} * ({x}))` : undefined);
}

const rounded = (match: Match): string => `${match.words("way") === "up" ? "ceil" : "floor"}({x})`;

/** These need no values, and so hold in a function's body too. */
export const OPERATORS: Phrase[] = [
  [`{name=${Object.keys(OLDER_NAMES).join("|")}}`, (match) => OLDER_NAMES[match.words("name")]],
  [`{name=${TRIGONOMETRIC}|ln|log} {power:power} ( {x:all} )`, raisedFunction],
  [`{name=${TRIGONOMETRIC}|ln|log} {power:power} {x:amount}`, raisedFunction],
  ["^ sec {x:amount}", "sec({x})"],
  ["mod ( {a:clause} ,|; {b:clause} )", "modulo({a}, {b})"],
  ["npr ( {n:clause} ,|; {k:clause} )", "permutations({n}, {k})"],
  ["{n:operand} choose|ncr {k:operand}", "binomial({n}, {k})"],
  ["{n:operand} npr {k:operand}", "permutations({n}, {k})"],
  ["{a:term} {sign=div|//} {b:amount}", floorDivision],
  ["{a} <=> {b}", "compare({a}, {b})"],
  [
    "{degree:superscript} √ {x:operand}",
    (match) =>
      match.start === 0 ||
      (match.line[match.start - 1]?.type === "operator" && !isOperator(match.line[match.start - 1], ")"))
        ? `root({x}, ${match.words("degree")})`
        : undefined,
  ],
  ["∜ {x:operand}", "root({x}, 4)"],
  [
    "\\| {x} \\|",
    (match) =>
      /^(|[-+*/^(,×·])$/.test(match.line[match.start - 1]?.text ?? "") ||
      (!isAmount(match.line[match.end]) &&
        isAmount(match.line[match.start - 1]) &&
        match.line[match.end]?.type !== "name")
        ? "abs({x})"
        : undefined,
  ],
  ["{name=now|today} ( )", "{name}"],
];

export const SCHOOL: Phrase[] = [
  ["{name:word}", imaginary],
  [
    "{n:whole} {name:word} {k:whole}?",
    (match, scene) => {
      const [, letter, digits] = /^([CP])(\d*)$/.exec(match.slot("name")[0]?.text ?? "") ?? [];
      const isWhole = (digits !== "") !== match.slot("k").length > 0 && !scene.unitOf(match.line[match.end]);
      if (!letter || !isWhole || scene.isOwn(letter + digits)) return undefined;
      scene.clear(match.tokens);
      scene.note(
        `“${scene.textOf(match.tokens)}” was read as a number of ${letter === "C" ? "combinations" : "permutations"}.`,
        match.tokens,
      );
      return `${letter === "C" ? "binomial" : "permutations"}({n}, ${digits || "{k}"})`;
    },
  ],
  ["c ( {n:clause} ,|; {k:clause} )", "binomial({n}, {k})"],
  ["p ( {n:clause} ,|; {k:clause} )", "permutations({n}, {k})"],
  ["{degree:ordinal} root of? {x:amount}", (match) => `root({x}, ${ordinalOf(match.slot("degree"))})`],
  [
    "square root of {above:whole} / {below:whole} $",
    "sqrt({above}/{below})",
    "The root was taken of the whole fraction.",
  ],
  ["square root of? {x:amount}", "sqrt({x})"],
  ["cube|cubic|cubed root of? {x:amount}", "cbrt({x})"],
  ["raised? to power of? {n:number}", "^ ({n})"],
  ["raised? to power of? {n:operand}", "^ {n}"],
  [
    "raised? to {n:ordinal} power?",
    (match, scene) =>
      scene.unitOf(match.slot("n")[0]) && match.tokens.length === 2 && match.words("n") === "second"
        ? undefined
        : `^${ordinalOf(match.slot("n"))}`,
  ],
  ["raised to {n:number}", "^ ({n})"],
  ["raised to {n:operand}", "^ {n}"],
  ["^ square of {x:amount}", "({x})^2"],
  ["^ cube of {x:amount}", "({x})^3"],
  ["{n:operand} factorial", "{n}!"],
  ["reciprocal|inverse of {x:amount}", "(1 / ({x}))"],
  [
    "reciprocal|inverse {unit:unit}",
    (match, scene) => (scene.unitOf(match.slot("unit").at(-1)) ? "({unit})^-1" : undefined),
  ],
  ["log|logarithm to? base {base:operand} of? {x:amount}", "log({x}, {base})"],
  ["log|logarithm of? {x:operand} to|in? base {base:operand}", "log({x}, {base})"],
  [
    "{name:word} {x:operand}",
    (match, scene) => {
      const [, base] = /^log_?(\d+)$/.exec(match.words("name")) ?? [];
      return base && scene.isUnknown(match.tokens[0]) ? `log({x}, ${base})` : undefined;
    },
  ],
  ["natural log|logarithm", "ln"],
  ["absolute value? of {x:amount}", "abs({x})"],
  ["^ remainder of|when {a:term} /|divided_by|is_divided_by {b:amount}", "({a}) mod ({b})"],
  ["modulo {b:number}", "mod {b}"],
  ["take away", "-"],
  ["double|twice {x:amount}", multiple(2)],
  ["triple|thrice {x:amount}", multiple(3)],
  ["{x:amount} doubled", "(2 * ({x}))"],
  ["{x:amount} tripled", "(3 * ({x}))"],
  ["{x:amount} halved", "(({x}) / 2)"],
  ["^ multiply {a} by|and|with {b:amount}", "({a}) * ({b})"],
  ["^ add {a} and {b}", "({a}) + ({b})"],
  [
    "^ difference between|of {a} and {b}",
    (match, scene) => (scene.valueOf(match.slot("a")) ? "abs(({a}) - ({b}))" : undefined),
  ],
  [`^ ${SEVERAL} of? {items:all} {to=to|in|as} {unit:unit} $`, ofSeveral],
  [`^ ${SEVERAL} of? {items:all}`, ofSeveral],
  ["^ prime factors|factorization|factorisation of {n}", "factor({n})"],
  ["^ factors of {n}", "divisors({n})"],
  ["^ is {n} a? prime number?", "isprime({n})"],
  [
    "^ round? {x:clause} rounded? to nearest {step:number}? {unit:word}? $",
    (match) => {
      const step = /^(integer|whole|number)$/.test(match.words("unit"))
        ? "1"
        : match
            .words("unit")
            .replace(/^(tenth|hundredth|thousandth)$/, (word) =>
              String(1 / (ordinalOf(match.slot("unit")) ?? Number(word))),
            );
      const size = step === match.words("unit") ? "{step} {unit}" : step;
      return match.slot("step").length + match.slot("unit").length > 0
        ? `round(({x}) / (${size})) * (${size})`
        : undefined;
    },
  ],
  ["^ round {x} {way=up|down} $", rounded],
  ["^ round {way=up|down} {x} $", rounded],
  ["^ halfway|midpoint between|of {a} and {b}", "(({a}) + ({b})) / 2"],
  ["^ round {x} to {count:whole} {form:all}", "{x} to {count} {form}"],
  ["rounded to", "to"],
  [`.. ${INFINITY}`, ({ tokens }) => withInfinity(tokens)],
  [`- ${INFINITY} ..`, ({ tokens }) => withInfinity(tokens)],
  ["{from:amount} .. {unit:unit}? $", "atLeast({from} {unit})"],
  ["^ .. {to:amount}", "atMost({to})"],
];

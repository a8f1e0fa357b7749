/** Text to tokens. Spans point into the text as typed, whatever was folded. */
import type { Span } from "../contract";
import { foldLookAlikes } from "../locale/look-alikes";
import { Failure, replacement } from "../numbers/failure";
import { forkComma } from "./forks/marks";
import { MAY_HOLD_MOMENT, scanMoment } from "./moments";
import { type CommaRule, isDigit, scanNumeral } from "./numerals";
import { endsOperand, isAmount, type Numeral, type Token } from "./tokens";
import type { Reader } from "./vocabulary";

const OPERATORS = new Map([
  ...["(", ")", "[", "]", ",", ";", ":", "+", "-", "*", "/", "^", "!", "=", "?", "<", ">", "·", "×", "±", "√", "∛", "∠"]
    .concat(["..", "<=", ">=", "==", "!=", "=>", "{", "}", "@"])
    // Only phrases give these a meaning.
    .concat(["&", "|", "<<", ">>", "<=>", "//", "∜", "⊕"])
    .map((text) => [text, text] as const),
  ...Object.entries({ "+/-": "±", "...": "..", "**": "^", "->": "to", "→": "to", "÷": "/", "≤": "<=", "≥": ">=" }),
  ...Object.entries({ "≠": "!=", "&&": "and", "||": "or", "≈": "≈", "~": "≈" }),
]);

const NAME = /[π∞%‰‱]|\p{Sc}|Δ?°[\p{L}]*|(?:(?!π)[\p{L}_])(?:(?!π(?![\p{Script=Greek}]))[\p{L}\p{M}\d_])*\p{Sc}?/uy;
const GREEK_WORD = /π\p{Script=Greek}{2,}/uy;
const CLOCK = /(\d+):(\d\d)(?::(\d\d))?(?:[.,](\d+))?(?![\d:])/y;
/** A number and the word after it, or else a word that no other follows. */
const AFTER_SLASHES =
  /^ *[-+([√]*(\p{Sc}?\.?[\d¼-¾⅐-⅞](?:[\d.,]|x[\da-f]+|b[01]|e-?\d)* *|(?=[\p{L}_][\p{L}\d_]*(?![\p{L}\d_,:]| +(?!to |mod )[\p{L}\d(])))([\p{L}_][\p{L}\d_]*\(?)?/iu;
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const VULGAR = /[¼-¾⅐-⅞]/;
const ESCAPES: Record<string, string> = { n: "\n", t: "\t" };
const ESCAPE = /\\(?:u([\da-fA-F]{4})|u\{([\da-fA-F]{1,6})\}|.)/gsu;

function isAsciiLetter(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95;
}

class Lexer {
  readonly tokens: Token[];
  readonly text: string;
  readonly #offsets: number[] | undefined;
  readonly #mayHoldMoment: boolean;
  /** For each open bracket: its place, and the token before it. */
  readonly #brackets: { at: number; callee: Token | undefined; rule?: CommaRule }[] = [];
  #at = 0;
  #spaced = false;

  constructor(
    readonly reader: Reader,
    tokens: Token[],
  ) {
    this.tokens = tokens;
    ({ text: this.text, offsets: this.#offsets } = foldLookAlikes(reader.input, reader.vocabulary.conventions.digits));
    this.#mayHoldMoment = MAY_HOLD_MOMENT.test(this.text);
  }

  readonly #locate = (from: number, to: number): Span => {
    const offsets = this.#offsets;
    if (!offsets) return [from, to];
    // A token may end inside what one character was folded into.
    let end = to;
    while (end > from && end < this.text.length && offsets[end] === offsets[end - 1]) end++;
    return [offsets[from] ?? 0, offsets[end] ?? this.reader.input.length];
  };

  #push(end: number, type: Token["type"], text: string): Token {
    const span = this.#locate(this.#at, end);
    const token = { type, text, from: span[0], to: span[1], spaced: this.#spaced } as Token;
    this.tokens.push(token);
    this.#at = end;
    this.#spaced = false;
    return token;
  }

  run(): void {
    const { text } = this;
    while (this.#at < text.length) {
      const code = text.charCodeAt(this.#at);
      if (code === 32) {
        this.#spaced = true;
        this.#at++;
      } else if (code === 35 || (code === 47 && this.#startsComment())) this.#push(text.length, "comment", "");
      else if (this.#mayHoldMoment && (this.#moment() || this.#clock())) continue;
      else if (isDigit(code) || this.#startsWithSeparator()) this.#number();
      else if (!this.#name()) this.#mark();
    }
  }

  /** `//` does, unless what follows reads as a number. */
  #startsComment(): boolean {
    if (this.text[this.#at + 1] !== "/" || this.#brackets.length > 0) return false;
    const [, number, word] = AFTER_SLASHES.exec(this.text.slice(this.#at + 2, this.#at + 80)) ?? [];
    const { vocabulary } = this.reader;
    if (this.tokens.length === 0 || number === undefined) return true;
    // The line itself may have brought the name in, as a parameter or in an earlier statement.
    const heads = this.tokens.slice(0, this.tokens.findLastIndex(({ text }) => text === "=" || text === "=>") + 1);
    const isParameter = heads.some(
      ({ text }, at) => text === word && (at > 0 || this.tokens.some(({ text }) => text === ";")),
    );
    if (!number)
      return !word || !(isParameter || vocabulary.isVariable(word) || /^(pi|π|ans)$/.test(word) || word.endsWith("("));
    if (!word || /^(to|in|as|mod|[kMR]\d*)$|\($/.test(word) || vocabulary.isKnown(word)) return false;
    this.reader.notes.push({ message: "“//” starts a comment, so the number after it was left out." });
    return true;
  }

  #startsWithSeparator(): boolean {
    if (!isDigit(this.text.charCodeAt(this.#at + 1))) return false;
    const mark = this.text[this.#at];
    const previous = this.tokens.at(-1);
    if (mark === ".") return this.#spaced || !endsOperand(previous) || /\p{Sc}$/u.test(previous?.text ?? "");
    return mark === this.reader.vocabulary.conventions.decimal && !endsOperand(previous);
  }

  #moment(): boolean {
    const found = scanMoment(this.reader, this.text, this.#at, this.#locate);
    if (found)
      Object.assign(this.#push(found.end, "moment", this.text.slice(this.#at, found.end)), { moment: found.moment });
    return found !== undefined;
  }

  #clock(): boolean {
    CLOCK.lastIndex = this.#at;
    const match = CLOCK.exec(this.text);
    if (!match) return false;
    const runs = match.slice(1, 4).filter((run) => run !== undefined);
    const fraction = match[4] ?? "";
    const numerals = runs.map((digits, index): Numeral => {
      const tail = index === runs.length - 1 ? fraction : "";
      return { digits: digits + tail, exponent: 0 - tail.length, isWhole: tail === "" };
    });
    Object.assign(this.#push(this.#at + match[0].length, "clock", match[0]), { numerals });
    return true;
  }

  readonly #commaRule = (): CommaRule => {
    const bracket = this.#brackets.at(-1);
    if (!bracket) return "free";
    bracket.rule ??= this.#ruleOfBracket(bracket.at, bracket.callee);
    return bracket.rule;
  };

  #ruleOfBracket(start: number, callee: Token | undefined): CommaRule {
    const arity = callee?.type === "name" ? this.reader.vocabulary.arityOf(callee.text) : undefined;
    const isUnknownCall =
      callee?.type === "name" &&
      callee.to === this.#locate(start, start)[0] &&
      !this.reader.vocabulary.isKnown(callee.text);
    if (arity === 1 || this.text[start] === "{" || (this.text[start] === "(" && arity === undefined && !isUnknownCall))
      return "free";
    let rule: CommaRule = "tight";
    for (let at = start + 1, depth = 0; at < this.text.length && depth >= 0; at++) {
      const character = this.text.charAt(at);
      depth += "([{".includes(character) ? 1 : ")]}".includes(character) ? -1 : 0;
      if (depth === 0 && character === ";") return this.#isTightMatrix(start, at) ? "tight" : "free";
      if (depth === 0 && character === "," && this.text[at + 1] === " ") rule = "spaced";
    }
    return rule;
  }

  /** `[1,2,3;4,5,6]` holds no numbers with commas, and `det([100,200;300,400])` none that were meant. */
  #isTightMatrix(start: number, semicolon: number): boolean {
    const { text, reader } = this;
    const callee = this.#brackets.at(-2)?.callee?.text ?? "";
    const [before, row] = [text.slice(Math.max(0, start - 2), start), text.slice(start + 1, semicolon)];
    const isOfMatrix =
      /^(det|inv|inverse|linsolve|transpose|fit)$/.test(callee) && !reader.vocabulary.isVariable(callee);
    const isTight =
      text[start] === "[" &&
      text[semicolon + 1] !== " " &&
      !/[("]/.test(row) &&
      reader.vocabulary.conventions.decimal === ".";
    return (
      isTight &&
      (isOfMatrix ||
        /,\d,|,\d\d,(?!\d{3})|\.\d\d?,\d/.test(row) ||
        /@/.test(before) ||
        /^[^\]]*\] ?@ ?[[\p{L}]/u.test(text.slice(start)))
    );
  }

  #noteSeparator(message: string, end: number): void {
    const { text } = this;
    const open = this.#brackets.at(-1)?.at ?? -1;
    const comma = text[end] === "," ? end : text.indexOf(",", this.#at);
    if (text[open] === "[" && this.reader.vocabulary.conventions.decimal === "." && comma >= 0 && comma <= end) {
      const inside = text.slice(open + 1, open + 100).split("]")[0] ?? "";
      forkComma(this.reader, this.#locate(comma, comma + 1), comma === end ? inside : undefined, message);
    } else this.reader.notes.push({ message });
  }

  #number(): void {
    const { conventions } = this.reader.vocabulary;
    const { numeral, end, note } = scanNumeral(this.text, this.#at, conventions, this.#commaRule, this.#locate);
    if (note) this.#noteSeparator(note, end);
    (this.#push(end, "number", this.text.slice(this.#at, end)) as { numeral?: Numeral }).numeral = numeral;
  }

  #nameEnd(): number {
    const { text } = this;
    let end = this.#at;
    let next = 0;
    for (; end < text.length; end++) {
      next = text.charCodeAt(end);
      if (!isAsciiLetter(next) && !(end > this.#at && isDigit(next))) break;
    }
    if (!(next > 126 || next === 36 || (next === 37 && end === this.#at))) return end;
    for (const pattern of [GREEK_WORD, NAME]) {
      pattern.lastIndex = this.#at;
      if (pattern.test(text)) return pattern.lastIndex;
    }
    return this.#at;
  }

  #name(): boolean {
    const { text } = this;
    const end = this.#nameEnd();
    if (end === this.#at) return false;
    const name = text.slice(this.#at, end);
    const dotted = text[end] === "." && text[end + 1] !== "." && !isDigit(text.charCodeAt(end + 1));
    const token = this.#push(dotted ? end + 1 : end, "name", this.#offsets ? name.normalize("NFC") : name);
    if (dotted) Object.assign(token, { dotted });
    return true;
  }

  #mark(): void {
    const { text } = this;
    const at = this.#at;
    const character = text.charAt(at);
    const following = text.charCodeAt(at + 1);
    for (
      let length = following === 32 || isAsciiLetter(following) || isDigit(following) ? 1 : 3;
      length > 0;
      length--
    ) {
      const operator = OPERATORS.get(text.slice(at, at + length));
      if (!operator || at + length > text.length) continue;
      if ("([{".includes(operator)) this.#brackets.push({ at, callee: this.tokens.at(-1) });
      if (")]}".includes(operator)) this.#brackets.pop();
      this.#push(at + length, "operator", operator);
      return;
    }
    if (character === "'" || character === '"') this.#quote(character);
    else if (character === "." && /^[)\]}]\.[\p{L}_]/u.test(text.slice(at - 1, at + 2)))
      this.#push(at + 1, "operator", ".");
    else if (VULGAR.test(character)) this.#push(at + 1, "vulgar", character.normalize("NFKC").replace("⁄", "/"));
    else if (SUPERSCRIPTS.includes(character)) {
      let end = at + 1;
      while (end < text.length && /[⁰¹²³⁴-⁹]/.test(text.charAt(end))) end++;
      this.#push(end, "superscript", text.slice(at, end).normalize("NFKC").replace("−", "-"));
    } else {
      const symbol = String.fromCodePoint(text.codePointAt(at) ?? 0);
      const span = this.#locate(at, at + symbol.length);
      // Without a mathematical sign, or with two runs of digits joined, the line would say something else.
      const isIdle =
        !/[\p{Sm}\p{N}&\\.]/u.test(symbol) &&
        !/\w/.test(text.charAt(at + symbol.length) + text.charAt(at - 1).replace(/\D/, ""));
      const repairs = isIdle ? [replacement(`Remove “${symbol}”`, span, "")] : [];
      throw new Failure("syntax", `“${symbol}” has no meaning here`, span, repairs);
    }
  }

  /** After an amount a quote is feet, inches or parts of a degree. */
  #quote(character: string): void {
    const { text } = this;
    const isLast = text.indexOf('"', this.#at + 1) < 0 && this.tokens.at(-1)?.text !== "(";
    if (character === "'") {
      const isDouble = text[this.#at + 1] === "'";
      this.#push(this.#at + (isDouble ? 2 : 1), "name", isDouble ? '"' : "'");
    } else if (isAmount(this.tokens.at(-1)) || (isLast && this.#at === text.length - 1))
      this.#push(this.#at + 1, "name", '"');
    else {
      let end = this.#at + 1;
      while (end < text.length && text[end] !== '"') end += text[end] === "\\" ? 2 : 1;
      if (end >= text.length) {
        const failure = new Failure("syntax", "This string has no closing quote", this.#locate(this.#at, text.length));
        throw Object.assign(failure, { incomplete: true });
      }
      const raw = this.reader.input.slice(this.#locate(this.#at, this.#at)[0] + 1, this.#locate(end, end)[0]);
      const token = this.#push(end + 1, "string", "");
      token.text = raw.replace(ESCAPE, (whole, code?: string, braced?: string) => {
        const point = Number.parseInt(code ?? braced ?? "", 16);
        if (point <= 0x10ffff) return String.fromCodePoint(point);
        const escaped = whole.slice(1);
        if (/\w/.test(escaped) && !ESCAPES[escaped]) {
          const message = `“${whole}” is no escape, so its backslash was left out. For a backslash, write two.`;
          this.reader.notes.push({ message, weight: "warning", span: [token.from, token.to] });
        }
        return ESCAPES[escaped] ?? escaped;
      });
    }
  }
}

/** Appends to `tokens`, so that after a failure the caller has those before it. */
export function lex(reader: Reader, tokens: Token[] = []): Token[] {
  new Lexer(reader, tokens).run();
  return tokens;
}

/** An unknown word after a number is a thing that is counted: `3 eggs`, `30 kg/person`. */
import { NEAR_MARK } from "../evaluate/scope";
import { regularPlural } from "../registry/inflection";
import { thingSpelling } from "../registry/lexicon";
import { isAmount, isOperator, type Token } from "../syntax/tokens";
import { KEYWORDS } from "../syntax/words";
import { inPlaceOf, wordOf } from "./patterns";
import type { Scene } from "./scene";
import { JOINING_WORDS } from "./slots";
import { isNearScale, nearUnits } from "./spelling";

/** Words that would change a value or stand for one, and that no phrase took. */
export const NO_THINGS = new Set(
  `the this that these those them it its all any some both few many much most least other another same such only just also again
  about around almost over under above below past up down away back ahead early late later next last once twice thrice double triple
  fold negative positive inverse reciprocal root roots power powers factorial modulo choose div log exp percent percentage percentile
  tip tips tax vat discount interest markup margin apiece ways total sum per noon midnight clock north south east west left right
  zero nil null none infinity inf nan has have had does did will would can could should were been but because which who why where
  whats thats hows you your our their his her not yes base binary hex octal decimal roman grand pair pairs couple tens cost price worth way wrong salary check paycheck`.split(
    /\s+/,
  ),
);

const IRREGULAR = new Map(
  `people:person persons:person children:child men:man women:woman mice:mouse geese:goose teeth:tooth oxen:ox dice:die loaves:loaf
  leaves:leaf knives:knife lives:life wives:wife shelves:shelf calves:calf wolves:wolf scarves:scarf buses:bus quizzes:quiz
  fish:fish sheep:sheep deer:deer staff:staff cattle:cattle aircraft:aircraft series:series species:species`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);
const ENDS_IN_E =
  /(cook|brown|mov|smooth|calor|vegg|hood|self|zomb|^p|^t|^l)ies$|(sh|can|^t)oes$|(ni|qui|a)ches$(?<!(o|e)aches)/;

/** The singular and the plural of a noun, given either. */
function formsOf(word: string): [string, string] {
  const lower = word.toLowerCase();
  const irregular = [...IRREGULAR].find((pair) => pair.includes(lower));
  if (irregular) return [irregular[1], [...IRREGULAR].find(([, one]) => one === irregular[1])?.[0] ?? lower];
  if (!/[^isu]s$|(men|tax|sk|kiw|zucchin)[iu]s$/.test(lower))
    return [lower, /(pot|tom)ato$/.test(lower) ? `${lower}es` : regularPlural(lower)];
  if (ENDS_IN_E.test(lower)) return [lower.slice(0, -1), lower];
  return [
    lower
      .replace(/ies$/, "ys")
      .replace(/(ss|x|zz|ch|sh|o)es$/, "$1s")
      .slice(0, -1),
    lower,
  ];
}

function mayBeThing(scene: Scene, tokens: Token[], index: number): boolean {
  const [token, next] = [tokens[index], tokens[index + 1]];
  // `12 almonds` are no multiple of their density.
  if (!token || (isAmount(next) && !scene.vocabulary.conventions.isEnglish)) return false;
  if (/[^s]s$/.test(token.text) && isAmount(tokens[index - 1]) && scene.isSubstance(token)) return true;
  if (!scene.isUnknown(token) || !/^\p{Lu}?[\p{Ll}\p{Lo}]{3,}$|^\p{Lu}\p{Ll}\p{Ll}$/u.test(token.text)) return false;
  const word = wordOf(token);
  const isNoun =
    !/^[b-df-hj-np-tv-xz]+$|^.{3,}(ed|ly|illions?)$|^.{4,}ing$/.test(word) || /^(serving|family|building)$/.test(word);
  if (!isNoun || [NO_THINGS, JOINING_WORDS, KEYWORDS].some((words) => words.has(word))) return false;
  if (isNearScale(word) || scene.vocabulary.monthOf(word) || /^(squared|cubed|divided|multiplied)$|days?$/.test(word))
    return false;
  const isSingular =
    /^(per|a|1|[/(*·])$/.test(tokens[index - 1]?.text ?? "") || scene.reader.input.startsWith("⁻", token.to);
  if (scene.words.has(word) && !word.endsWith("s") && !isSingular) return false;
  const isCalled = isOperator(next, "(") && !next?.spaced;
  return !isCalled && !scene.context.scope.peek(NEAR_MARK + token.text) && nearUnits(scene, token.text).length === 0;
}

/** After an amount, what is below the line of a unit, as answers write it: `50 L/(`, `$30/(person·`. */
const OPEN_UNIT = /(\d\)?\s[^\s\d*+()]+|\p{Sc}[\d.,]+)\/\(([^\s()]+[·*])?$/u;

/** Whether what stands before a word counts it. */
function isCounted(scene: Scene, before: Token[], token: Token): boolean {
  const [last, earlier] = [before.at(-1), before.at(-2)];
  if (!last || scene.isCount(last)) return !!last && token.spaced;
  const word = wordOf(last);
  if (word === "per" || word === "a" || word === "an") return !scene.isOwn(last.text);
  if (OPEN_UNIT.test(scene.reader.input.slice(0, token.from).slice(-80))) return true;
  const isMoney = isAmount(earlier) && scene.isCurrency(before.at(-3));
  const isTight =
    (!last.spaced && !token.spaced) || scene.reader.input.includes(` ${formsOf(token.text)[1]}`, token.to);
  if (word === "/") return isTight && (!!scene.unitOf(earlier) || isMoney);
  // In `2 kg of apples` they are a plain one.
  const isOf = word === "of";
  if (JOINING_WORDS.has(word) || word === "in") return false;
  return (
    (isOf || (token.text.endsWith("s") && scene.vocabulary.conventions.isEnglish)) &&
    (!!scene.unitOf(isOf ? earlier : last) || (isOf && scene.isCount(earlier)))
  );
}

const MOST_WORDS = 3;

/** The tokens with each thing as a unit of its own. `isFinal` says so in a note. */
export function withThings(scene: Scene, tokens: Token[], isFinal = false): Token[] {
  const result: Token[] = [];
  const plurals = new Map<string, string>();
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const isRepeat = token.type === "name" && (plurals.has(formsOf(token.text)[0]) || plurals.has(token.text));
    if (token.type !== "name" || !(isRepeat || isCounted(scene, result, token)) || !mayBeThing(scene, tokens, index)) {
      result.push(token);
      continue;
    }
    // Of `3 large eggs` the last word is the thing.
    const start = index;
    const isPlural = ({ text }: Token): boolean => formsOf(text)[0] !== text.toLowerCase();
    while (index - start < MOST_WORDS - 1 && !isPlural(tokens[index] as Token) && mayBeThing(scene, tokens, index + 1))
      index++;
    const words = tokens.slice(start, index + 1);
    const { text } = tokens[index] as Token;
    // Only English plurals are known.
    const [name, plural] = scene.vocabulary.conventions.isEnglish || /s$/.test(text) ? formsOf(text) : [text, text];
    // English would have a plural here, so `5 wide` is likely no noun.
    const count = result.at(-1);
    const isOdd =
      count?.type === "number" &&
      !scene.isCurrency(result.at(-2)) &&
      count.text !== "1" &&
      !scene.reader.input.startsWith("⁻", tokens[index]?.to) &&
      wordOf(tokens[index] as Token) === name &&
      name !== plural;
    // In `20% of rent` it is likelier a name that is not defined.
    const isShare = count?.text === "of" && result.at(-2)?.text === "%" && wordOf(tokens[index] as Token) === name;
    const message = `“${scene.textOf(words)}” is no unit, and was taken as a thing that is counted.`;
    if (isFinal && !plurals.has(name)) scene.note(message, words, undefined, isOdd || isShare ? "warning" : undefined);
    plurals.set(name, plural);
    result.push({ ...inPlaceOf(words), type: "name", text: thingSpelling(name, plural), isSettled: true });
  }
  return plurals.size > 0 ? result : tokens;
}

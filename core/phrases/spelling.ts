/** Words as they are typed in haste: in any letter case, in two pieces, or with a slip that has one clear meaning. */
import { isSameDimension, isSameMeaning, type Meaning, wasReadAs } from "../registry/meanings";
import { nearNames } from "../registry/near-names";
import { findJoined, joined } from "../syntax/names";
import { isOperator, type Token } from "../syntax/tokens";
import { inPlaceOf, type Phrase, wordOf } from "./patterns";
import type { Scene } from "./scene";

/** Nouns that lie one slip from a unit, and are far likelier to be meant as they stand. */
const NOUNS = new Set(
  `bags bats bays bars cars cats caps cops cubs cans toys tins tops towns pins pits pants paints points prints bins bids bites
  boats bolts votes volumes dads dogs dams wats walls weeds wheels houses horses hosts mines mules moles males meals mills files
  tiles cards wards yarns pears tears gears rounds ponds sounds grants grads grains gloves stores stoves stories liners letters
  lifters meteors fees feeds monkeys acts carts parts barns beers bears barrows cores calls knobs tables tones aces seas mouths sets cuts moves`.split(
    /\s+/,
  ),
);

const SLANG: Record<string, string> = {
  quid: "GBP",
  gig: "gigabyte",
  gigs: "gigabytes",
  meg: "megabyte",
  megs: "megabytes",
  klicks: "kilometers",
  grand: "thousand",
  precent: "percent",
  persent: "percent",
  percnt: "percent",
  quater: "quarter",
  todays: "today",
};

/** The everyday units that a word may be a slip for, the nearest first. */
export function nearUnits(
  { lexicon, context }: Pick<Scene, "lexicon"> & { context: Pick<Scene["context"], "work"> },
  word: string,
): { spelling: string; meaning: Meaning }[] {
  const lower = word.toLowerCase();
  if (NOUNS.has(lower) || NOUNS.has(`${lower}s`)) return [];
  context.work.spend(300);
  return nearNames(word, lexicon.registry.suggestions.like(word), 8).flatMap((spelling) => {
    const meaning = lexicon.lookUp(spelling)?.meaning;
    return meaning?.type === "unit" && lexicon.registry.standings.isEveryday(meaning.unit) ? { spelling, meaning } : [];
  });
}

/** `$5 milion` */
export function isNearScale(word: string): boolean {
  return (
    word.length > 5 &&
    nearNames(word, ["hundred", "thousand", "million", "billion", "trillion", "percent"], 1).length > 0
  );
}

/** Names of several words become one token, so that no phrase takes a word of them. */
export function joinNames(scene: Scene, tokens: Token[]): Token[] {
  const result: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const found =
      token.type === "name" && !scene.isOwn(token.text) ? findJoined(scene.reader, tokens, index) : undefined;
    result.push(found ? joined(tokens, index, found[1], found[0]) : token);
    index = found?.[1] ?? index;
  }
  return result;
}

/** Only a line that converts, or that has a unit of the same kind, can bear a guess out. */
export function mendSlips(scene: Scene, tokens: Token[]): Token[] {
  const converts = tokens.some((token, index) => index > 0 && /^(to|in|into|as|=|many)$/.test(wordOf(token)));
  const known = tokens.flatMap(
    (token) => (wordOf(token) !== "in" && scene.unitOf(token) && scene.lexicon.lookUp(token.text)?.meaning) || [],
  );
  const mended = tokens.map((token): Token => {
    if (!scene.isUnknown(token) || scene.words.has(wordOf(token))) return token;
    const near = nearUnits(scene, token.text);
    const fitting = near.filter(({ meaning }) => known.some((other) => isSameDimension(meaning, other)));
    const [first, ...others] = fitting.length > 0 || !converts ? fitting : near;
    if (!first || !others.every(({ meaning }) => isSameMeaning(meaning, first.meaning))) return token;
    scene.note(wasReadAs(token.text, first.meaning), [token]);
    return { ...token, text: first.spelling };
  });
  return mended.some((token, index) => token !== tokens[index]) ? mended : tokens;
}

export const SPELLING: Phrase[] = [
  [
    "{word=ago|from|after|before|until|till|til|since|between}",
    (match) => {
      const word = match.words("word").replace(/^til$/, "till");
      return match.tokens[0]?.text === word ? undefined : match.tokens.map((token) => ({ ...token, text: word }));
    },
  ],
  [
    "{name:word}",
    ({ tokens: [token], line, end }, scene) => {
      const isCalled = isOperator(line[end], "(") || isOperator(line[end], "[");
      const { builtins } = scene.context;
      if (
        !token ||
        scene.isOwn(token.text) ||
        builtins.has(token.text) ||
        builtins.isWord(token.text) ||
        !(isCalled || scene.isUnknown(token))
      )
        return undefined;
      const name = builtins
        .keys()
        .find(
          (other) =>
            other.length > 2 &&
            (isCalled || !builtins.isWord(other)) &&
            other.toLowerCase() === token.text.toLowerCase(),
        );
      return name && !scene.isOwn(name) ? [{ ...token, text: name }] : undefined;
    },
  ],
  [
    "{first:word} {second:word}",
    ({ tokens }, scene) => {
      const text = tokens.map((token) => token.text).join("");
      const isSplit = tokens.every((token) => token.text.length > 2) && !tokens.every((token) => scene.unitOf(token));
      return isSplit && scene.vocabulary.isKnown(text) && scene.vocabulary.unitOf(text)
        ? [{ ...inPlaceOf(tokens), type: "name", text }]
        : undefined;
    },
  ],
  [
    "{name:word}",
    ({ tokens: [token] }, scene) => {
      const [, word, digits] = (scene.isUnknown(token) && /^(of|off|mod|div|xor)(\d+)$/.exec(token?.text ?? "")) || [];
      return word && `${word} ${digits}`;
    },
  ],
  [`{word=${Object.keys(SLANG).join("|")}}`, (match) => SLANG[match.words("word")]],
];

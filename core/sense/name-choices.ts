/** The forks that a line's names open: other meanings, other letter cases, variables, and symbols that run together. */
import type { Edit } from "../numbers/failure";
import type { Lookup, Other } from "../registry/lexicon";
import { describeMeaning, isSameMeaning, type Meaning, nameOfMeaning, spellingOfMeaning } from "../registry/meanings";
import type { ConstantRecord } from "../registry/records";
import { brackets, type Choice, insertion, type Reading, reading } from "../syntax/choices";
import type { NameNode } from "../syntax/tree";
import type { Line, Word } from "./line";

type Odds = Choice["odds"];

function respelled(line: Line, { span }: NameNode, spelling: string): Edit {
  const isMark = !/^\p{L}/u.test(line.textOf(span));
  const isWord = spelling.length > 3 && /\d/.test(line.input.charAt(span[0] - 1));
  const gap = isMark && /\d/.test(line.input.charAt(span[1])) ? " " : "";
  return { span, text: (isMark || isWord ? " " : "") + spelling + gap };
}

/** A variable must not catch the new spelling, so a unit's name stands in for a symbol that has one. */
function readingOf(line: Line, node: NameNode, { meaning, spelling }: Other): Reading {
  const free = line.names.isVariable(spelling) ? nameOfMeaning(meaning) : spelling;
  return reading(describeMeaning(meaning), respelled(line, node, free));
}

function asTyped(line: Line, node: NameNode, meaning: Meaning): Reading {
  return readingOf(line, node, { meaning, spelling: nameOfMeaning(meaning) });
}

function choiceOf(
  node: NameNode,
  source: string,
  odds: Odds,
  taken: Reading,
  others: Reading[],
  isBlind = false,
): Choice[] {
  return others.length === 0 ? [] : [{ span: node.span, odds, taken, others, isBlind, key: `${source} ${node.name}` }];
}

function substanceAfter(line: Line, { node }: Word): ConstantRecord | undefined {
  const next = line.words.find((word) => word.node.span[0] >= node.span[1])?.lookup.meaning;
  return next?.type === "constant" ? next.constant : undefined;
}

/** Nobody converts grams to grams, so `500 gr to g` is in grains. */
function wouldDoNothing(line: Line, { meaning }: Other): boolean {
  const [, target, further] = line.words;
  return line.statement.converts && !!target && !further && isSameMeaning(target.lookup.meaning, meaning);
}

/** The catalogue's readings. A rival after an amount is as likely as what was taken; the others only mend. */
function catalogueChoices(line: Line, word: Word, isThorough: boolean, isKind: boolean): Choice[] {
  const { node, lookup } = word;
  if (!isThorough && !lookup.others.some(({ use }) => use === "rival" || use === "food" || use === "liquid")) return [];
  const isSymbolOfPhysics =
    !node.isUnit &&
    line.lexicon.bareMeanings(node.name).length > 0 &&
    !line.followsAmount(node) &&
    line.words.length > 1;
  const oddsOf = (other: Other): Odds | undefined => {
    if (other.use === "guess") return isSymbolOfPhysics ? undefined : "unlikely";
    if (other.use === "weight") return isKind ? "usual" : "even";
    if (other.meaning.type === "unit" && other.meaning.unit.dimension.key === "length^3") {
      const { isFood, isLiquid } = substanceAfter(line, word) ?? {};
      if (isFood && (other.use === "liquid" ? isLiquid : other.use))
        return other.use === "liquid" ? "even" : "unlikely";
    }
    // `2.5M` may be millions, but `2.5 M` and `2.5M * 3 L` are not.
    const isMultiplier = other.meaning.type === "constant";
    const isTight = /\d/.test(line.input.charAt(node.span[0] - 1));
    if (isMultiplier && !(isTight && line.words.every((word) => /^[kKMB]$|%/.test(word.node.name)))) return undefined;
    // A share of a constant, such as 0.9 c, is meant.
    const isShare = lookup.meaning.type === "constant" && /(^|\D)0?[.,]\d+$/.test(line.around(node).before);
    const isRival = other.use === "rival" && !isShare && line.followsAmount(node) && !wouldDoNothing(line, other);
    return isRival ? "even" : "usual";
  };
  return (["unlikely", "even", "usual"] as const).flatMap((odds) => {
    const others = lookup.others
      .filter((other) => oddsOf(other) === odds)
      .map((other) => ({
        ...readingOf(line, node, other),
        isRemote: odds !== "unlikely",
        isOffer: other.use === "mixed",
      }));
    const isBlind = odds === "unlikely" && lookup.isAmbiguous && node.name.length > 1;
    return choiceOf(node, odds, odds, asTyped(line, node, lookup.meaning), others, isBlind);
  });
}

/** In a formula `h` may be the Planck constant and `g` the acceleration of gravity. */
function bareChoices(line: Line, node: NameNode, lookup: Lookup | undefined): Choice[] {
  const meanings = line.lexicon.bareMeanings(node.name);
  if (meanings.length === 0 || node.isTarget || line.statement.names.length < 2) return [];
  if (!lookup && !line.words.some(({ lookup: { meaning } }) => meaning.type === "unit")) return [];
  const { before, after } = line.around(node);
  const isFactor = /[*×·⋅]$/.test(before) || (/^[*×·⋅]/.test(after) && !line.followsAmount(node));
  const isPerHour = node.name === "h" && /(\/|per)$/i.test(before) && !/eV|\de-?\d|10\^|10⁻/.test(line.input);
  const leads = /(^|[(=+-])$/.test(before) && /^[*×·⋅/\p{L}\d(]/u.test(after) && !node.isUnit;
  const odds = leads ? "unlikely" : (isFactor || !node.isUnit) && !isPerHour ? "even" : "usual";
  const taken = lookup
    ? asTyped(line, node, lookup.meaning)
    : reading("the number 2.718…", respelled(line, node, "exp(1)"));
  const isOffer = line.followsAmount(node) && node.isUnit;
  const others = meanings.map((other) => ({ ...readingOf(line, node, other), isOffer }));
  // The number e is no guess, so the charge is taken only where the line asks for it.
  return choiceOf(node, `bare ${odds}`, lookup ? odds : "even", taken, others);
}

/** How far the line is known to be typed in capitals throughout. */
function capitalsOf(line: Line): "none" | "maybe" | "surely" {
  if (/\p{Ll}/u.test(line.input.replace(/µ|^.*?=/g, ""))) return "none";
  const isShouted = ({ node, lookup }: Word): boolean =>
    node.name.length > 1 &&
    (lookup.isGuess || (lookup.standing === "everyday" && spellingOfMeaning(lookup.meaning) !== node.name));
  return /\b(TO|IN|PER|OF|AS)\b/.test(line.input) || line.words.some(isShouted) ? "surely" : "maybe";
}

function capitalChoices(line: Line, { node, lookup }: Word, isThorough: boolean): Choice[] {
  if (lookup.isGuess || !/^\p{Lu}+$/u.test(node.name) || (lookup.standing === "everyday" && node.name.length < 2))
    return [];
  // Bytes are written in capitals by everybody.
  if (lookup.meaning.type === "unit" && lookup.meaning.unit.dimension.key.includes("information")) return [];
  const capitals = capitalsOf(line);
  const isEveryday = lookup.standing === "everyday";
  const isOpen = isEveryday
    ? capitals === "surely"
    : capitals === "surely" || (capitals === "maybe" && line.followsAmount(node)) || lookup.standing === "rare";
  const odds = !isOpen ? "usual" : capitals === "surely" && !isEveryday ? "unlikely" : "even";
  if (odds === "usual" && (!isThorough || capitals === "none")) return [];
  const others = line.lexicon
    .twinsOf(node.name)
    .map((twin) => ({ ...readingOf(line, node, twin), isRemote: odds !== "unlikely" }));
  return choiceOf(node, "capitals", odds, asTyped(line, node, lookup.meaning), others, odds !== "usual");
}

/** `kgm^-3`, `W/mK`, `mPas`: two everyday symbols with no space between them. */
function jointChoices(line: Line, node: NameNode, lookup: Lookup | undefined, isThorough: boolean): Choice[] {
  const { name, span } = node;
  if (name.length < 2 || name.length > 7 || span[1] - span[0] !== name.length) return [];
  const isNegative = /^(\^\(?[-−]|⁻|[-−]\d)/.test(line.input.slice(span[1], span[1] + 3));
  const isBelow = line.input.charAt(span[0] - 1) === "/";
  const isRaised = /^[\^²³\d]/.test(line.input.charAt(span[1]));
  const isExact = lookup?.isGuess === false && !line.lexicon.isPlural(name);
  const isEveryday = isExact && lookup.standing === "everyday";
  const isOdd = isExact ? lookup.standing === "rare" && isRaised : /\p{Lu}/u.test(name) && /\p{Ll}/u.test(name);
  const isSplit = isNegative || isOdd || (isBelow && (isExact || !lookup));
  const odds = isSplit && !isEveryday ? "unlikely" : isNegative ? "even" : "usual";
  if (odds === "usual" && !(isThorough && (isBelow || isRaised))) return [];
  const others = line.lexicon
    .splitsOf(name)
    .map((at) => reading(`${name.slice(0, at)}·${name.slice(at)}`, insertion(span[0] + at, " ")));
  const taken = lookup?.isGuess
    ? asTyped(line, node, lookup.meaning)
    : reading(lookup ? describeMeaning(lookup.meaning) : "one name", ...brackets(span));
  return choiceOf(node, "joint", odds, taken, others);
}

/** With g and h defined, `2gh` is their product and no gigahenry. */
function letterChoices(line: Line, node: NameNode, lookup: Lookup | undefined): Choice[] {
  const letters = [...node.name];
  const isUnit = lookup?.isGuess === false && lookup.standing !== "rare";
  if (letters.length < 2 || letters.length > 4 || node.isTarget || (isUnit && line.followsAmount(node))) return [];
  if (!letters.every((letter) => line.names.isVariable(letter))) return [];
  const product = reading(letters.join(" × "), { span: node.span, text: ` ${letters.join(" ")}` });
  const taken = lookup ? asTyped(line, node, lookup.meaning) : reading("one name");
  return choiceOf(node, "letters", isUnit ? "even" : "unlikely", taken, [product]);
}

/** A variable that shares a unit's name is the unit in some places and the variable in others. */
function variableChoices(line: Line, node: NameNode, isTakenAsUnit: boolean): Choice[] {
  const lookup = line.lexicon.lookUp(node.name);
  if (lookup?.meaning.type !== "unit" || lookup.isGuess || node.isTarget) return [];
  const unit = asTyped(line, node, lookup.meaning);
  const { before } = line.around(node);
  const canMultiply = line.followsAmount(node) && !/([/÷^±∠]|\.\.|per|mod)\s*-?[\d.,]+$/.test(before);
  const edits = canMultiply ? [{ span: node.span, text: `* ${node.name}` }] : brackets(node.span);
  const variable = reading("your variable", ...edits);
  if (!isTakenAsUnit) {
    const parent = line.parentOf(node);
    const isAmongUnits =
      parent?.type === "binary" &&
      parent.operator === "juxtapose" &&
      line.wordsIn(parent).some((word) => word.lookup.meaning.type === "unit" && word.node.span[1] <= node.span[0]);
    if (!isAmongUnits) return [];
    const note = `“${node.name}” is your variable here, not the unit.`;
    return [{ span: node.span, odds: "even", taken: variable, others: [unit], key: `variable ${node.name}`, note }];
  }
  // `h = 3 m` is a length whatever m is, and so is the m of `5 m/s`.
  const isMeasure = line.statement.type === "variable" && line.statement.names.length === 1;
  const isInPhrase =
    /\p{L}[/·*]$/u.test(before) || /^[/·*]\p{L}/u.test(line.input.slice(node.span[1], node.span[1] + 2));
  const isPlain =
    (isMeasure && lookup.meaning.unit.traits.family === "si") || (isInPhrase && /[\d)]\s*\S*$/.test(before));
  return choiceOf(
    node,
    `unit ${isPlain}`,
    isPlain ? "usual" : "even",
    unit,
    [{ ...variable, isRemote: isPlain && isMeasure }],
    true,
  );
}

/** @param isThorough Also the choices that only mend, which a sound line has no need of. */
export function nameChoices(line: Line, isThorough: boolean, familiarity: number): Choice[] {
  const choices: Choice[] = [];
  let next = 0;
  for (const node of line.statement.names) {
    const word = line.words[next]?.node === node ? line.words[next++] : undefined;
    if (node.isSettled) continue;
    if (line.names.isVariable(node.name)) choices.push(...variableChoices(line, node, !!word));
    else if (word || !line.names.isKnown(node.name))
      choices.push(...jointChoices(line, node, word?.lookup, isThorough), ...letterChoices(line, node, word?.lookup));
    if (word)
      choices.push(
        ...catalogueChoices(line, word, isThorough, familiarity === 2),
        ...capitalChoices(line, word, isThorough),
      );
    if (word || (node.name === "e" && !line.names.isVariable("e")))
      choices.push(...bareChoices(line, node, word?.lookup));
  }
  return isThorough ? choices : choices.filter(({ odds, note }) => odds !== "usual" || note);
}

import type { Lookup } from "../registry/lexicon";
import { describeMeaning, isSameDimension, spellingOfMeaning } from "../registry/meanings";
import { brackets, type Choice, insertion, reading } from "../syntax/choices";
import type { NameNode } from "../syntax/tree";
import { hasDimension } from "./findings";
import type { Line, Word } from "./line";
import { asTyped, choiceOf, spelledAs } from "./respelling";

/** How far the line is known to be typed in capitals throughout. */
function capitalsOf(line: Line): "none" | "maybe" | "surely" {
  if (/\p{Ll}/u.test(line.input.replace(/µ|^.*?=/g, ""))) return "none";
  const isShouted = ({ node, lookup }: Word): boolean =>
    node.name.length > 1 &&
    (lookup.isGuess || (lookup.standing === "everyday" && spellingOfMeaning(lookup.meaning) !== node.name));
  return /\b(TO|IN|PER|OF|AS)\b/.test(line.input) || line.words.some(isShouted) ? "surely" : "maybe";
}

export function capitalChoices(line: Line, { node, lookup }: Word, isThorough: boolean, isKind: boolean): Choice[] {
  if (lookup.isGuess || !/^\p{Lu}+$/u.test(node.name) || (lookup.standing === "everyday" && node.name.length < 2))
    return [];
  // Bytes are written in capitals by everybody.
  if (lookup.meaning.type === "unit" && lookup.meaning.unit.dimension.key.includes("information")) return [];
  const capitals = capitalsOf(line);
  // In `0.5 M * 2 L` the molar has found its liters.
  const isCombined =
    isKind &&
    node.name.length === 1 &&
    line.words.some((other) => hasDimension(other) && !isSameDimension(other.lookup.meaning, lookup.meaning));
  const isEveryday = lookup.standing === "everyday";
  const isOpen = isEveryday
    ? capitals === "surely"
    : capitals === "surely" ||
      (capitals === "maybe" && line.followsAmount(node) && !isCombined) ||
      lookup.standing === "rare";
  const odds = !isOpen ? "usual" : capitals === "surely" && !isEveryday ? "unlikely" : "even";
  if (odds === "usual" && (!isThorough || capitals === "none")) return [];
  const others = line.lexicon
    .twinsOf(node.name)
    .map((twin) => ({ ...spelledAs(line, node, twin), isRemote: odds !== "unlikely" }));
  return choiceOf(node, "capitals", odds, asTyped(line, node, lookup.meaning), others, odds !== "usual");
}

/** `kgm^-3`, `W/mK`, `mPas`: two everyday symbols with no space between them. */
export function jointChoices(line: Line, node: NameNode, lookup: Lookup | undefined, isThorough: boolean): Choice[] {
  const { name, span } = node;
  if (name.length < 2 || name.length > 7 || span[1] - span[0] !== name.length) return [];
  const isApart = !/[-−^⁻²³\d]/.test(line.input.charAt(span[1])) && line.input.charAt(span[0] - 1) !== "/";
  if (isApart && lookup?.standing === "everyday") return [];
  const isNegative = /^(\^\(?[-−]|⁻|[-−]\d)/.test(line.input.slice(span[1], span[1] + 3));
  const isBelow = line.input.charAt(span[0] - 1) === "/";
  const isRaised = /^[\^²³\d]/.test(line.input.charAt(span[1]));
  const isExact = lookup?.isGuess === false && !line.lexicon.isPlural(name);
  const isEveryday = isExact && lookup.standing === "everyday";
  const isOdd = isExact ? lookup.standing === "rare" && isRaised : /\p{Lu}/u.test(name) && /\p{Ll}/u.test(name);
  const isSplit = isNegative || isOdd || (isBelow && (isExact || !lookup));
  // Ns is a newton second, but Lm is as likely a lumen as a liter meter.
  const isNearWord = !!lookup?.isGuess && !isNegative && !isBelow && !name.endsWith("s");
  const odds =
    isSplit && !isEveryday && !isNearWord ? "unlikely" : isNegative || (isSplit && isNearWord) ? "even" : "usual";
  if (odds === "usual" && !(isThorough && (isBelow || isRaised))) return [];
  const hasVariable = (at: number): boolean =>
    [name.slice(0, at), name.slice(at)].some((part) => line.names.isVariable(part));
  const others = line.lexicon
    .splitsOf(name)
    .map((at) =>
      reading(`${name.slice(0, at)}·${name.slice(at)}`, insertion(span[0] + at, hasVariable(at) ? "·" : " ")),
    );
  const taken = lookup?.isGuess
    ? asTyped(line, node, lookup.meaning)
    : reading(lookup ? describeMeaning(lookup.meaning) : "one name", ...brackets(span));
  return choiceOf(
    node,
    "joint",
    odds,
    taken,
    others.map((other) => ({ ...other, isRemote: isNearWord })),
  );
}

/** With g and h defined, `2gh` is their product and no gigahenry. */
export function letterChoices(line: Line, node: NameNode, lookup: Lookup | undefined): Choice[] {
  if (!line.names.isVariable(node.name.charAt(0))) return [];
  const letters = [...node.name];
  const isUnit = lookup?.isGuess === false && lookup.standing !== "rare";
  if (
    letters.length < 2 ||
    letters.length > 4 ||
    node.isTarget ||
    (isUnit && (node.isUnit || line.followsAmount(node)))
  )
    return [];
  if (!letters.every((letter) => line.names.isVariable(letter))) return [];
  const product = reading(letters.join(" × "), { span: node.span, text: ` ${letters.join(" ")}` });
  const taken = lookup ? asTyped(line, node, lookup.meaning) : reading("one name");
  return choiceOf(node, "letters", isUnit ? "even" : "unlikely", taken, [{ ...product, usesVariables: true }]);
}

/** A variable that shares a unit's name is the unit in some places and the variable in others. */
export function variableChoices(line: Line, node: NameNode, isTakenAsUnit: boolean): Choice[] {
  const lookup = line.lexicon.lookUp(node.name);
  if (lookup?.meaning.type !== "unit" || lookup.isGuess || node.isTarget) return [];
  const unit = asTyped(line, node, lookup.meaning);
  const { before } = line.around(node);
  const canMultiply = line.followsAmount(node) && !/([/÷^±∠]|\.\.|per|mod)\s*-?[\d.,]+$/.test(before);
  const edits = canMultiply ? [{ span: node.span, text: `* ${node.name}` }] : brackets(node.span);
  const variable = { ...reading("your variable", ...edits), usesVariables: true };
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
    (isMeasure && lookup.meaning.unit.traits.family === "si") || (isInPhrase && /[\d)]\s*(\p{L}\S*)?$/u.test(before));
  // Whether there is a warning now depends on the variable.
  if (!isPlain) line.names.scope.read(node.name);
  return choiceOf(
    node,
    `unit ${isPlain}`,
    isPlain ? "usual" : "even",
    unit,
    [{ ...variable, isRemote: isPlain && isMeasure }],
    true,
  );
}

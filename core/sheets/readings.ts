/**
 * Which part of a line is calculated. The whole line comes first, and a sound answer to it stands. Only otherwise, or
 * for the same answer, are a bullet, a name of several words and labels looked for, or the line is taken as prose.
 */
import type { Note, Span } from "../contract";
import { amongWords, plainlyLabelled } from "./among-words";
import {
  type Attempt,
  type Attempts,
  better,
  isPhrased,
  isPlainAndSound,
  isWarned,
  leftOutIn,
  withNotes,
  withProblem,
} from "./attempt";
import { identifierFor, type Run } from "./entry";
import { isInert, isMostlyStrange } from "./inert-words";
import { NOUNS } from "./label-words";
import { afterColon } from "./labels";
import { type Listing, type Marker, markerOf } from "./marks";
import { hasNumber, isProse, isRemark, isSentence, slipIn } from "./prose";
import { isWordedName } from "./worded-names";

export type Reading = Attempt | "prose";

/** Words that were multiplied as units: `a day at the bar`. */
function isNonsense(attempt: Attempt): boolean {
  const { result, access } = attempt;
  return !result.ok || (isWarned(attempt) && access.reads.length === 0 && !!result.unit && !result.kind);
}

function betterOrProse(whole: Attempt, other: Reading): Reading {
  if (other !== "prose") return better(whole, other);
  return isNonsense(whole) ? other : whole;
}

function asStatement(line: Attempts, from: number): Reading {
  const { place, code } = line;
  const own = code.slice(from);
  const isWords = /^[\p{L}\p{M} ,.'’!?]{12,}$/u.test(own);
  if (isWords && isMostlyStrange(place, own) && isProse(place, own)) return "prose";
  const whole = line.at(from);
  if (isPlainAndSound(whole)) return whole;
  const slip = whole.result.ok ? undefined : slipIn(place, line.text, code, from);
  if (slip) return withProblem(whole, slip);
  if (whole.uses && !whole.result.ok && !/\p{L}{2} \p{L}+ \p{L}+ \p{L}{2}/u.test(own)) return whole;
  if (!hasNumber(place, own) && !own.includes("(")) {
    const isTitle = isWarned(whole) && /^\s*\p{L}+ \d/u.test(own);
    return (isTitle || isNonsense(whole)) && isProse(place, own) ? "prose" : whole;
  }
  const reading = amongWords(line, from);
  if (!reading.result.ok && isRemark(place, own, reading.result.error)) return "prose";
  // The phrases would make something of most sentences.
  const isGuess =
    !reading.result.ok || ((!whole.result.ok || isWarned(whole)) && isSentence(own) && isPhrased(reading));
  return isGuess && isProse(place, own) ? "prose" : reading;
}

/** `speed time = 120 km` is names and one unknown, with units but no money, and no line below uses it as a name. */
function isEquation({ place, code }: Attempts, { result }: Attempt, words: string): boolean {
  const isPhysical = result.ok && !!result.kind && !!result.unit && !/\p{Sc}|\b[A-Z]{3}\b|=[^\p{L}]*$/u.test(code);
  const isUsedBelow = ({ texts, entries }: Run): [boolean] => [
    texts.slice(entries.length + 1).some((text) => text.includes(words)),
  ];
  const isProduct = words.split(" ").filter((word) => !place.access.peek(word)).length === 1;
  return isPhysical && isProduct && !/ \d/.test(words) && !place.consult(isUsedBelow)[0];
}

/** `hotel tax = $10` defines a name, though it could be solved for the tax. */
function asDefinition(line: Attempts, from: number): Reading {
  const { access } = line.place;
  const [, indent = "", head = ""] = /^(\s*)([^=]{3,200}?):?=(?![=>])/.exec(line.text.slice(from)) ?? [];
  const words = head.trimEnd();
  if (!isWordedName(words)) return asStatement(line, from);
  const whole = isInert(line.place, words) ? undefined : line.at(from);
  const unknown = whole?.result.ok ? /^solve\(.* for (\S+)\)$/.exec(whole.result.reading)?.[1] : undefined;
  // `max speed = 80 km/h` is no question about the greatest speed.
  const isCall = NOUNS.has(words.split(" ")[0] ?? "");
  if (whole?.result.ok && !isWarned(whole) && !isCall && ((unknown?.length ?? 0) < 3 || isEquation(line, whole, words)))
    return whole;
  const reading = asStatement(line.respelled(from + indent.length, identifierFor(line.place, words)), from);
  const isSolvable = unknown && words.split(" ").some((word) => access.peek(word));
  const notes = isSolvable
    ? [{ message: `This defines “${words}”. To solve it for ${unknown}, start with “solve”.` }]
    : [];
  return reading === "prose" ? reading : withNotes({ ...reading, worded: [words] }, notes);
}

/** `Size: M` and `Checked by: Max` are words, though the calculator knows them. */
function isOnlyWords({ evaluations, access }: Attempt, text: string): boolean {
  const value = evaluations.at(-1)?.value;
  const isBare = value?.type === "builtin" || (value?.type === "quantity" && !!value.origin);
  return isBare && /^[\p{L} .]+$/u.test(text) && access.reads.length === 0;
}

function asLabelled(line: Attempts, from: number): Reading {
  const { code } = line;
  const start = afterColon(line.place, code, from);
  const plain = plainlyLabelled(line, from, start);
  if (plain || start === undefined) return plain ?? asDefinition(line, from);
  const whole = line.at(from);
  if (isPlainAndSound(whole)) return whole;
  const rest = code.slice(start);
  const isEmpty = /^\s*(\/\/|$)/.test(rest);
  const bare = isEmpty ? line.at(from, code.slice(0, start - 1).trimEnd().length) : undefined;
  if (bare?.aggregate) return bare;
  const reading = isEmpty ? "prose" : asDefinition(line, start);
  if (reading !== "prose" && !isOnlyWords(reading, rest))
    return leftOutIn(whole) && reading.result.ok ? reading : better(whole, reading);
  // An amount before the colon would be lost.
  return /\p{Sc} ?\d|\d ?\p{Sc}/u.test(code) ? whole : betterOrProse(whole, "prose");
}

/** Says that a mark was arithmetic, and offers the bullet. */
function withBulletOffered(line: Attempts, whole: Attempt, mark: string): Attempt {
  const span: Span = [line.text.indexOf(mark), line.text.indexOf(mark) + 1];
  const fixes = [{ label: "Read it as a bullet", input: line.replaced(span, "•") }];
  const note: Note = { message: `“${mark}” was read as arithmetic, not as a bullet.`, level: "warning", span, fixes };
  const { result } = whole;
  const notes = result.ok ? result.notes.filter(({ level, span: on }) => !level || on?.[0] !== span[0]) : [];
  return result.ok ? withNotes({ ...whole, result: { ...result, notes } }, [note]) : whole;
}

/** `- 5` is a negative number and `* 5` goes on from the last answer, unless the line is plainly one of a list. */
function asItem(line: Attempts, { mark, end }: Marker, listing: Listing): Reading {
  const [bulletAbove, isFirst] = line.place.consult(
    ({ entries }) => [entries.at(-1)?.bullet, entries.at(-1)?.line.type !== "statement"] as const,
  );
  const isCertain = listing === "certain" || bulletAbove === mark;
  const item = asLabelled(line, end);
  const isLabelled = item !== "prose" && item.result.ok && item.source.span[0] > end;
  if (isLabelled && (isCertain || isFirst)) return { ...item, bullet: mark };
  const whole = line.at(0);
  if (item === "prose") return isCertain ? item : betterOrProse(whole, item);
  const defines = /^[\p{L}_][\p{L}\d_ '’]*(\([^()]*\) *)?=(?![=>])/u.test(line.code.slice(end));
  const isBare = item.source.span[0] === end && item.source.span[1] === line.text.length && !defines;
  const isMinus = /[-–]/.test(mark);
  const keepsAnswer = item.source.span[0] === end && whole.result.ok && !defines;
  if ((isBare || keepsAnswer) && !isCertain && /[-–*+·]/.test(mark)) {
    const startsList = !!listing || (isFirst && !isMinus);
    if (!startsList) return whole;
    if (whole.result.ok && (isMinus || !isWarned(whole))) return withBulletOffered(line, whole, mark);
  }
  if (!isCertain && isPlainAndSound(whole) && (isBare || !item.result.ok)) return whole;
  const mayBeSign = isMinus && (item.source.span[0] === end || (!isFirst && !bulletAbove));
  const notes = mayBeSign ? [{ message: `“${mark}” was read as a bullet, not as a minus.` }] : [];
  return withNotes({ ...item, bullet: mark }, notes);
}

export function readingOf(line: Attempts, listing: Listing): Reading {
  const marker = markerOf(line.text);
  return marker ? asItem(line, marker, listing) : asLabelled(line, 0);
}

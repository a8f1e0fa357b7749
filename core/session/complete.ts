/** Completion of the word before the cursor. After `to`, only of units that fit. */

import type { Completion, Completions } from "../contract";
import { type Scope, SPOILED } from "../evaluate/scope";
import type { Quantity } from "../evaluate/value";
import { toText } from "../format/text";
import { englishNames } from "../format/unit-names";
import { writeValue } from "../format/values";
import { attempt } from "../numbers/failure";
import { placesStartingWith } from "../registry/places";
import { TARGET_WORDS } from "../syntax/forms";
import { CURRENCY_MARK } from "../units/dimension";
import { builtInCandidates, type Candidate } from "./candidates";
import type { Session } from "./session";

const MOST_ITEMS = 8;
const WORD = /(?:[\p{L}°_][\p{L}\p{M}\d_°]*)?$/u;
const CONVERSION = /^(.*\S)(?:\s(?:to|in|as|into)\s|\s*(?:->|→))\s*$/is;

/** What phrases add after `to`, by the dimension of what is converted. */
const PHRASED_TARGETS: Record<string, string[]> = {
  "": ["roman", "words", "date", "gray code"],
  time: ["timespan", "time"],
  temperature: ["gas mark"],
  "length,time^-1": ["beaufort"],
};
/** A time, and the word after which a place comes. */
const BEFORE_PLACE = /(?:\btime|\bnow|\bnoon|\d ?[ap]m\b.*|\d:\d\d [A-Z].*) (?:in|to) +$/i;

function ownCandidates({ formatter }: Session, scope: Scope, word: string): Candidate[] {
  const entries = [...scope.entries()].filter(
    ([name, { value }]) =>
      !name.startsWith("#") && value !== SPOILED && name.toLowerCase().startsWith(word.toLowerCase()),
  );
  return entries.slice(0, 4 * MOST_ITEMS).map(([name, { value, unit }]) => {
    const meaning = value
      ? attempt(() => toText(formatter, writeValue(formatter, value).pieces).slice(0, 60))
      : `your unit ${unit.name}`;
    const type = unit ? "unit" : value.type === "closure" ? "function" : "variable";
    return { type, meaning: meaning ?? "", spellings: [name], rank: 0, dimension: unit?.dimension.key };
  });
}

function fitting(session: Session, source: Quantity, candidates: Candidate[], word: string): Candidate[] {
  const { dimension } = source.unit;
  const isMoney = (key: string | undefined): boolean => !!key?.startsWith(CURRENCY_MARK) && !key.includes(",");
  const keys = [dimension.key, ...(source.substance ? ["mass", "length^3"] : [])];
  const kind = session.registry.kinds.of(source.unit);
  const { lexicon } = session.formatter;
  const shown = (kind?.shows ?? []).map((text, index): Candidate => {
    const known = candidates.find((candidate) => candidate.type === "unit" && candidate.spellings[0] === text);
    return {
      type: "unit",
      meaning:
        known?.meaning ?? `${englishNames(lexicon, session.registry.amount(text).unit, false) ?? text} · ${kind?.name}`,
      spellings: known?.spellings ?? [text],
      rank: index / 100,
    };
  });
  const forms =
    word === ""
      ? []
      : [...TARGET_WORDS, ...(PHRASED_TARGETS[dimension.key] ?? [])].map(
          (form): Candidate => ({
            type: "keyword",
            meaning: "a form or a system of units",
            spellings: [form],
            rank: 5,
          }),
        );
  const fits = ({ dimension: key }: Candidate): boolean =>
    key !== undefined && (keys.includes(key) || (isMoney(key) && isMoney(dimension.key)));
  return [...shown, ...candidates.filter(fits), ...forms];
}

/** Exact, then the same case, then any case. */
function closeness(spelling: string, word: string): number {
  if (spelling === word) return 0;
  return spelling.startsWith(word) ? 1 : spelling.toLowerCase().startsWith(word.toLowerCase()) ? 2 : Infinity;
}

/** After a record and a dot, only its fields fit. */
function fieldsBefore(session: Session, scope: Scope, lead: string, word: string): Completion[] | undefined {
  const record = lead.endsWith(".") ? scope.find(WORD.exec(lead.slice(-60, -1))?.[0] ?? "")?.value : undefined;
  if (record?.type !== "record") return undefined;
  const { formatter } = session;
  return [...record.fields]
    .filter(([key]) => closeness(key, word) < Infinity && /^\p{L}[\p{L}\d_]*$/u.test(key))
    .slice(0, MOST_ITEMS)
    .map(([insert, value]) => ({
      insert,
      type: "variable",
      meaning: attempt(() => toText(formatter, writeValue(formatter, value).pieces))?.slice(0, 80) ?? "",
    }));
}

export function complete(session: Session, scope: Scope, input: string, cursor: number): Completions {
  session.work.restart();
  const before = input.slice(0, cursor);
  const word = WORD.exec(before.slice(-60))?.[0] ?? "";
  const start = before.length - word.length;
  const span: Completions["span"] = [
    start,
    before.length + (word && (/^[\p{L}\d_]*/u.exec(input.slice(cursor))?.[0] ?? "")).length,
  ];
  const lead = before.slice(0, start);
  const isProse = lead.includes("#") || /(?:^|[^\d])"[^"]*$/.test(lead.replace(/(^|\D)"[^"]*"/g, "$1"));
  const fields = isProse ? undefined : fieldsBefore(session, scope, lead, word);
  if (fields) return { span, items: fields };
  const places = !isProse && word.length > 1 && BEFORE_PLACE.test(lead) ? placesStartingWith(word, MOST_ITEMS) : [];
  if (places.length > 0)
    return { span, items: places.map(({ name, zone }) => ({ insert: name, type: "keyword", meaning: zone })) };
  const converted = CONVERSION.exec(lead)?.[1];
  const source = converted && !isProse ? session.quantityOf(converted, scope) : undefined;
  const isInch = source && /\sin\s+$/i.test(lead) && source.unit.terms.length === 0;
  if (isProse || (word === "" && (!source || isInch)) || (/^(to|as|of|per|and|or|if|x)$/.test(word) && !source))
    return { span, items: [] };
  session.candidates ??= builtInCandidates(session.registry);
  const all = [...ownCandidates(session, scope, word), ...session.candidates];
  const scored = (source && !isInch ? fitting(session, source, all, word) : all).flatMap((candidate) => {
    const insert = candidate.spellings.reduce((best, spelling) =>
      closeness(spelling, word) < closeness(best, word) ? spelling : best,
    );
    const distance = closeness(insert, word);
    return distance === Infinity
      ? []
      : {
          candidate,
          insert,
          score: (distance === 0 ? -10 : distance * 1.5) + candidate.rank + (word ? insert.length / 100 : 0),
        };
  });
  const items: Completion[] = [];
  for (const { candidate, insert } of scored.sort((a, b) => a.score - b.score)) {
    const item = {
      insert: candidate.type === "function" ? `${insert}(` : insert,
      type: candidate.type,
      meaning: candidate.meaning,
    };
    if (!items.some((other) => other.insert === item.insert) && items.push(item) >= MOST_ITEMS) break;
  }
  return { span, items };
}

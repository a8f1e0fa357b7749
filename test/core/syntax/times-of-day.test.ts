/** The forks that an hour with am or pm leaves, and the repairs of the warnings on times. */
import { expect, test } from "vitest";
import { Builtins } from "../../../core/evaluate/late";
import { Access, Scope } from "../../../core/evaluate/scope";
import { KnownNames } from "../../../core/evaluate/vocabulary";
import { BUILTINS } from "../../../core/functions";
import type { Edit } from "../../../core/numbers/failure";
import { CATALOGUE } from "../../../core/registry/catalogue";
import { Session } from "../../../core/session/session";
import { parseStatement } from "../../../core/syntax/statements";
import { type Reader, readerOf } from "../../../core/syntax/vocabulary";

const { lexicon } = new Session(CATALOGUE, {}).formatter;

function read(input: string): Reader {
  const reader = readerOf(
    input,
    new KnownNames(lexicon, new Access(new Scope()), new Builtins(BUILTINS, { lateArities: {}, lateWords: [] })),
  );
  parseStatement(reader);
  return reader;
}

function edited(input: string, edits: Edit[]): string {
  return edits
    .toSorted((first, second) => second.span[0] - first.span[0])
    .reduce((line, { span, text }) => line.slice(0, span[0]) + text + line.slice(span[1]), input);
}

test.each([
  ["3pm + 2 h", "unlikely", "3:00 pm + 2 h"],
  ["9am", "unlikely", "9:00 am"],
  ["9 am to Tokyo", "unlikely", "9:00 am to Tokyo"],
  ["9.30pm", "unlikely", "9:30 pm"],
  ["3 pm + 2 h", "even", "3:00 pm + 2 h"],
  ["5 pm to nm", "even", "5:00 pm to nm"],
  ["154 pm to Å", "usual", "1:54 pm to Å"],
])("%s is a length, with a choice at %s odds", (input, odds, other) => {
  const { choices } = read(input);
  expect(choices.map((choice) => choice.odds)).toEqual([odds]);
  expect(choices[0].others.map(({ edits }) => edited(input, edits))).toEqual([other]);
  expect(choices[0].note?.includes("time of day") ?? false).toBe(odds === "unlikely");
});

test("two hours are times, and go back to lengths together", () => {
  const input = "8pm - 3 pm";
  const { choices } = read(input);
  expect(new Set(choices.map(({ key }) => key))).toEqual(new Set(["time of day"]));
  const edits = choices.flatMap(({ others }) => others[0].edits);
  expect(edited(input, edits)).toBe("8 picometers - 3 picometers");
});

test.each(["13 pm", "99pm", "5 pm/V", "3:00 pm", "3 PM", "3pm EST"])("%s leaves no choice", (input) => {
  expect(read(input).choices).toEqual([]);
});

test.each([
  ["6:00 - 22:00", "22:00 to 6:00"],
  ["8:15 to 4:45", "8:15 to 4:45 pm"],
  ["1400 to 2200", "14:00 to 22:00"],
  ["8 h + 8:15 to 16:45", "8 h + (8:15 to 16:45)"],
  ["2026-12-25 5pm - 9am", "2026-12-25 5pm - 2026-12-25 9am"],
  ["2026-03-08 08:00-12:00", "2026-03-08 08:00 to 12:00"],
  ["12/25/26", "2026-12-25"],
])("the warning on %s offers %s", (input, fixed) => {
  const repairs = read(input).notes.flatMap((note) => note.repairs ?? []);
  expect(repairs.map(({ edits }) => edited(input, edits))).toContain(fixed);
});

import {
  copyLineDown,
  copyLineUp,
  history,
  insertNewlineAndIndent,
  isolateHistory,
  moveLineDown,
  moveLineUp,
  redo,
  undo,
} from "@codemirror/commands";
import { EditorState, type StateCommand, Transaction, type TransactionSpec } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { renumbering } from "../../../app/features/sheets/editor/renumbering";
import { findReferences, referenceBetween } from "../../../app/model/lineReferences";
import { createCalculator } from "../../../core/index";

class Editor {
  state: EditorState;

  constructor(doc: string) {
    const separateSteps = EditorState.transactionExtender.of(() => ({ annotations: isolateHistory.of("full") }));
    this.state = EditorState.create({ doc, extensions: [renumbering, history(), separateSteps] });
  }

  get text() {
    return this.state.doc.toString();
  }

  apply(spec: TransactionSpec) {
    this.state = this.state.update(spec).state;
    return this;
  }

  edit(from: number, to: number, insert = "", userEvent = "input") {
    return this.apply({ changes: { from, to, insert }, userEvent });
  }

  run(command: StateCommand, anchor = 0, head = anchor) {
    this.apply({ selection: { anchor, head } });
    command({ state: this.state, dispatch: ({ state }) => Object.assign(this, { state }) });
    return this;
  }
}

const targets = (text: string) => findReferences(text.split("\n")).map(({ target }) => target);

test.each([
  ["line 1 + LINE2 * (Line 3)", [1, 2, 3]],
  ["10% of line 4 times line ?", [4, undefined]],
  ["Rent: line 4 # see: line 5", [4]],
  ['"line 4" // see line 5', []],
  ['5" + line 4', [4]],
  ["line 4: 500", []],
  ["bus line 4 + airline 5 + line 6b", []],
  ["line 1\nline = 5 m\nline 2", [1]],
  ["unit line = 2 mm\nline 2", []],
  ["line(x) = 2 x\nline 2", []],
  ["| t | line (m) |\nline 2", []],
  ["| name |\n| line |\nline == 2\nline 2", [2]],
])("the references of %j", (text, expected) => expect(targets(text)).toEqual(expected));

test.each([
  "half line 2",
  "{a: line 2, b: 3}",
  "Invoice #12: line 2 * 3",
  "Rent  line 2",
  "2line 2",
  "- Rent: line 2 + 1",
  "double rent = 2 * line 2",
  "max(1, line 2)",
  "|line 2|",
  "Line = 3\nline 2",
  "Line = 3\nLine 2",
  "line2 = 3\nline2",
  "fishing line = 3\nline 2",
  "| line | x |\n| 1 | 2 |\nline 2",
  "| a | b |\n| line 2 | 2 |",
  "From line 2 onward: 5",
  "bus line 2",
  "line 2.5",
])("the editor and the core agree on %j", (text) => {
  const last = createCalculator({}).createSheet().run(`6\n7\n${text}`).at(-1);
  const uses = (last?.type === "statement" && last.uses) || [];
  expect(targets(text)).toEqual(uses.map((index) => index + 1));
});

test.each([
  ["", "", "line 4"],
  ["Rent:", "", " line 4"],
  ["2 * (", ")", "line 4"],
  ["10% of ", " # tip", "line 4"],
  ["", "5", undefined],
  ["5 m", "", undefined],
  ["5 + ", "3", undefined],
  ["# 5 + ", "", undefined],
])("between %j and %j a click types %j", (before, after, typed) => {
  expect(referenceBetween(before, after, 4)).toBe(typed);
});

const sheet = "11\n22\n33\nline 2";

test.each<[string, (editor: Editor) => Editor, string]>([
  ["Enter before the text", (editor) => editor.run(insertNewlineAndIndent, 3), "11\n\n22\n33\nline 3"],
  ["Enter after the text", (editor) => editor.run(insertNewlineAndIndent, 5), "11\n22\n\n33\nline 2"],
  ["a split", (editor) => editor.edit(4, 4, "\n"), "11\n2\n2\n33\nline 2"],
  ["a join", (editor) => editor.edit(2, 3), "1122\n33\nline 1"],
  ["a join that is split again", (editor) => editor.edit(2, 3).edit(0, 0, "0").edit(3, 3, "\n"), `0${sheet}`],
  ["deleting with the break after", (editor) => editor.edit(3, 6), "11\n33\nline ?"],
  ["deleting with the break before", (editor) => editor.edit(2, 5), "11\n33\nline ?"],
  ["clearing and retyping", (editor) => editor.edit(3, 5).edit(0, 0, "\n").edit(4, 4, "7"), "\n11\n7\n33\nline 3"],
  ["clearing and deleting", (editor) => editor.edit(3, 5).edit(2, 3), "11\n33\nline ?"],
  ["pasting two lines over it", (editor) => editor.edit(3, 5, "7\n8"), "11\n7\n8\n33\nline ?"],
  ["a pasted reference", (editor) => editor.edit(0, 0, "line 2\n", "input.paste"), "line 2\n11\n22\n33\nline 3"],
  ["a retyped number", (editor) => editor.edit(14, 15, "2\n").edit(0, 0, "\n"), "\n11\n22\n33\nline 3\n"],
  ["lines above one past the end", (editor) => editor.edit(14, 15, "5").edit(0, 0, "\n\n"), "\n\n11\n22\n33\nline 7"],
  ["moving it", (editor) => editor.run(moveLineUp, 3), "22\n11\n33\nline 1"],
  ["moving past it", (editor) => editor.run(moveLineUp, 6), "11\n33\n22\nline 3"],
  ["copying it down", (editor) => editor.run(copyLineDown, 3), "11\n22\n22\n33\nline 2"],
  ["copying it up", (editor) => editor.run(copyLineUp, 3), "11\n22\n22\n33\nline 3"],
  [
    "dragging it",
    (editor) =>
      editor.apply({
        changes: [
          { from: 0, insert: "22\n" },
          { from: 3, to: 6 },
        ],
        userEvent: "move.drop",
      }),
    "22\n11\n33\nline 1",
  ],
  [
    "cutting its text, and pasting that",
    (editor) => editor.edit(3, 5, "", "delete.cut").edit(0, 0, "\n").edit(0, 0, "22", "input.paste"),
    "22\n11\n\n33\nline 1",
  ],
  [
    "cutting its text, retyping it, and pasting",
    (editor) => editor.edit(3, 5, "", "delete.cut").edit(3, 3, "7").edit(0, 0, "22\n", "input.paste"),
    "22\n11\n7\n33\nline 3",
  ],
  [
    "cutting it, and pasting something else",
    (editor) => editor.edit(3, 6, "", "delete.cut").edit(0, 0, "7\n", "input.paste"),
    "7\n11\n33\nline ?",
  ],
  [
    "another tab's change",
    (editor) => editor.apply({ changes: { from: 0, insert: "\n" }, annotations: Transaction.remote.of(true) }),
    `\n${sheet}`,
  ],
])("a reference after %s", (_, edit, expected) => expect(edit(new Editor(sheet)).text).toBe(expected));

test("through any edits of whole lines a reference keeps its line or shows that it is lost, and undo restores it", () => {
  const kinds = ["insert", "enter", "delete", "deleteBefore", "up", "down", "cut", "retype"] as const;
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(2), fc.nat());
  const lines = fc.array(fc.option(fc.nat()), { minLength: 2, maxLength: 12 });
  const property = fc.property(lines, fc.array(step, { maxLength: 12 }), (wanted, steps) => {
    // A line's name is its first word. Those that are cut hold no reference, since a pasted one is left alone.
    const targetOf = new Map(wanted.map((target, index) => [`n${index}`, (target ?? 0) % wanted.length]));
    const start = wanted.map((target, index) =>
      target === null ? `n${index}` : `n${index} + line ${(target % wanted.length) + 1}`,
    );
    const editor = new Editor(start.join("\n"));
    for (const [kind, at, more, place] of steps) {
      const { doc } = editor.state;
      const first = doc.line((at % doc.lines) + 1);
      const last = doc.line(Math.min(doc.lines, first.number + more));
      const block = doc.sliceString(first.from, last.to);
      if (kind === "insert") editor.edit(first.from, first.from, "new\nnew\n", "input.paste");
      if (kind === "enter") editor.run(insertNewlineAndIndent, more ? first.from : first.to);
      if (kind === "delete" && last.to < doc.length) editor.edit(first.from, last.to + 1);
      if (kind === "deleteBefore" && first.from > 0) editor.edit(first.from - 1, last.to);
      if (kind === "up" || kind === "down") editor.run(kind === "up" ? moveLineUp : moveLineDown, first.from, last.to);
      if (kind === "retype" && !first.text.includes("line")) {
        editor.edit(first.from, first.to).edit(first.from, first.from, first.text);
      }
      if (kind === "cut" && last.to < doc.length && !block.includes("line")) {
        const rest = editor.edit(first.from, last.to + 1, "", "delete.cut").state.doc;
        const { from } = rest.line((place % rest.lines) + 1);
        editor.edit(from, from, `${block}\n`, "input.paste");
      }
      const now = editor.text.split("\n").map((line) => line.split(" "));
      for (const [name = "", , , number] of now.filter((words) => words.length > 1)) {
        const index = now.findIndex(([other]) => other === `n${targetOf.get(name)}`);
        expect(number).toBe(index < 0 ? "?" : `${index + 1}`);
      }
    }
    const end = editor.text;
    for (const _ of [...steps, ...steps]) editor.run(undo);
    expect(editor.text).toBe(start.join("\n"));
    for (const _ of [...steps, ...steps]) editor.run(redo);
    expect(editor.text).toBe(end);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a line that is typed before another's text, and then ended, moves that one down", () => {
  const editor = new Editor("1\n200\nline 2").apply({ selection: { anchor: 2 } });
  for (const key of "50\n") editor.apply({ ...editor.state.replaceSelection(key), userEvent: "input.type" });
  expect(editor.text).toBe("1\n50\n200\nline 3");
});

import { EditorState } from "@codemirror/state";
import { expect, test } from "vitest";
import { onOwnLines } from "../../../app/features/sheets/editor/blockPlace";

test.each([
  ["[]", "|new|\n"],
  ["1 +[] 2\n3", "1 + 2\n|new|\n\n3"],
  ["[]1 + 2", "|new|\n1 + 2"],
  ["[]|a|\n|1|", "|new|\n\n|a|\n|1|"],
  ["|a|\n[]|1|", "|a|\n|new|\n|1|"],
  ["|a|[]\n|1|", "|a|\n|new|\n|1|"],
  ["|a|\n[|1|\n|2|]\n|3|", "|a|\n|new|\n|3|"],
  ["|a|\n[]\n|b|", "|a|\n|new|\n\n|b|"],
])("a block pasted over the brackets of %j", (marked, expected) => {
  const state = EditorState.create({ doc: marked.replace(/[[\]]/g, "") });
  const paste = { from: marked.indexOf("["), to: marked.indexOf("]") - 1, text: "" };
  expect(state.update({ changes: onOwnLines(state.doc, paste, "|new|") }).newDoc.toString()).toBe(expected);
});

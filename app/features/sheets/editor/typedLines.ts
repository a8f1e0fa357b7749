import { EditorView } from "@codemirror/view";

/**
 * Dictation and a phone keyboard's clipboard insert several lines at once. That is taken as a paste: left to the browser,
 * it makes CodeMirror read the whole page again and lose the line break above the lines in view.
 */
export const typedLines = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== "insertText" || !cancelable || !data || data.length < 2 || !/[\n\t]/.test(data)) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.paste", scrollIntoView: true });
    return true;
  },
});

import { EditorView } from "@codemirror/view";

/**
 * Dictation and a phone keyboard's clipboard insert several lines at once. That is taken as a paste: left to the browser,
 * it makes CodeMirror read the whole page again and lose the line break above the lines in view.
 */
export const typedLines = EditorView.domEventHandlers({
  beforeinput({ inputType, data, cancelable }, view) {
    if (inputType !== "insertText" || !cancelable || !data) return false;
    const { doc, selection } = view.state;
    const isPaste = data.length > 1 && /[\n\t]/.test(data);
    // The browser would join selected lines with inline styles, which breach the Content-Security-Policy.
    if (!isPaste && selection.main.to <= doc.lineAt(selection.main.from).to) return false;
    const userEvent = isPaste ? "input.paste" : "input.type";
    view.dispatch(view.state.replaceSelection(data), { userEvent, scrollIntoView: true });
    return true;
  },
});

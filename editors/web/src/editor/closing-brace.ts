// Lets a block be typed as it is printed, although the editor supplies its closing brace.
import { syntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

const NOT_CODE = new Set(["string", "comment", "invalid"]);

function lacksClosingBrace(state: EditorState): boolean {
  const tree = syntaxTree(state);
  const braces = [...state.doc.toString().matchAll(/[{}]/g)];
  const inCode = braces.filter(({ index }) => !NOT_CODE.has(tree.resolveInner(index, 1).name));
  return inCode.filter(([brace]) => brace === "{").length * 2 > inCode.length;
}

/** A `}` typed on an empty line steps over the one that comes next, unless one is missing. */
export const stepOverClosingBrace = EditorView.inputHandler.of((view, from, to, text) => {
  const { doc } = view.state;
  const line = doc.lineAt(from);
  if (text !== "}" || from !== to || line.text.trim() || line.number === doc.lines) return false;
  const next = doc.line(line.number + 1);
  if (!next.text.trimStart().startsWith("}") || lacksClosingBrace(view.state)) return false;
  view.dispatch({
    changes: { from: line.from, to: next.from },
    selection: { anchor: line.from + next.text.indexOf("}") + 1 },
    scrollIntoView: true,
    userEvent: "input.type",
  });
  return true;
});

// Marks the command at which the debugger is paused.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, EditorView, type DecorationSet } from "@codemirror/view";
import type { Range } from "vscode-languageserver-protocol";
import { toSpan } from "./positions";

const setMarks = StateEffect.define<DecorationSet>();

export const currentCommand = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, transaction) {
    for (const effect of transaction.effects) if (effect.is(setMarks)) return effect.value;
    return marks.map(transaction.changes);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function markCurrentCommand(view: EditorView, range: Range | null): void {
  if (!range) return view.dispatch({ effects: setMarks.of(Decoration.none) });
  const { from, to } = toSpan(view.state.doc, range);
  const line = view.state.doc.lineAt(from);
  const marks = [Decoration.line({ class: "current-line" }).range(line.from)];
  const end = Math.min(to, line.to);
  if (from < end) marks.push(Decoration.mark({ class: "current-command" }).range(from, end));
  view.dispatch({
    effects: [setMarks.of(Decoration.set(marks, true)), EditorView.scrollIntoView(from, { yMargin: 60 })],
  });
}

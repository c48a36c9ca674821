// Breakpoints: dots in the margin that move with their lines.
import { RangeSet, StateEffect, StateField, type EditorState, type Extension, type Text } from "@codemirror/state";
import { gutter, GutterMarker, lineNumbers, type BlockInfo, type EditorView } from "@codemirror/view";

const dot = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

const setLines = StateEffect.define<number[]>();

function dotsOn(text: Text, lines: number[]): RangeSet<GutterMarker> {
  return RangeSet.of(
    lines.map((line) => dot.range(text.line(line + 1).from)),
    true,
  );
}

/** The lines that have a breakpoint, counted from 0. */
export const breakpointLines = StateField.define<number[]>({
  create: () => [],
  update(lines, transaction) {
    for (const effect of transaction.effects) if (effect.is(setLines)) return effect.value;
    if (!transaction.docChanged || !lines.length) return lines;
    // A dot holds on to its line's first word, so that it follows the command when Enter is pressed before it.
    const moved = lines.map((number) => {
      const line = transaction.startState.doc.line(number + 1);
      const firstWord = line.from + Math.max(0, line.text.search(/\S/));
      return transaction.newDoc.lineAt(transaction.changes.mapPos(firstWord, 1)).number - 1;
    });
    return [...new Set(moved)];
  },
});

export function toggleBreakpoint(view: EditorView, offset: number): void {
  const line = view.state.doc.lineAt(offset).number - 1;
  const lines = view.state.field(breakpointLines);
  view.dispatch({
    effects: setLines.of(lines.includes(line) ? lines.filter((other) => other !== line) : [...lines, line]),
  });
}

function click(view: EditorView, line: BlockInfo): boolean {
  toggleBreakpoint(view, line.from);
  return true;
}

export function breakpoints(initial: number[]): Extension {
  const domEventHandlers = { click };
  const dots = (state: EditorState) => dotsOn(state.doc, state.field(breakpointLines));
  return [
    breakpointLines.init((state) => initial.filter((line) => line >= 0 && line < state.doc.lines)),
    gutter({
      class: "breakpoint-gutter",
      markers: (view) => dots(view.state),
      renderEmptyElements: true,
      domEventHandlers,
    }),
    lineNumbers({ domEventHandlers }),
  ];
}

// Shows problems in the editor: a wavy line under the text, a sign in the margin, and the message on hovering.
import { RangeSet, type EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, gutter, GutterMarker, hoverTooltip } from "@codemirror/view";
import { element } from "../support/dom";
import { icon } from "../support/icons";
import { withCode } from "../support/markdown";
import type { Span } from "./positions";
import { problemsField, type Problem } from "./problems";

class Sign extends GutterMarker {
  constructor(readonly problem: Problem) {
    super();
  }

  override eq({ problem }: Sign): boolean {
    return problem.severity === this.problem.severity && problem.text === this.problem.text;
  }

  override toDOM(): Node {
    const { severity, text } = this.problem;
    return element("span", { class: `problem-sign ${severity}`, title: text }, icon(severity));
  }
}

/** A problem between two characters is drawn under the nearer one of its line. */
function visibleSpan(state: EditorState, { from, to }: Span): Span {
  if (from < to) return { from, to };
  const line = state.doc.lineAt(from);
  return from > line.from ? { from: from - 1, to } : { from, to: Math.min(line.to, to + 1) };
}

function worstOfEachLine(state: EditorState): Map<number, Problem> {
  const mildestFirst = state.field(problemsField).toReversed();
  return new Map(mildestFirst.map((problem) => [state.doc.lineAt(problem.from).from, problem]));
}

const underlines = EditorView.decorations.compute([problemsField], (state) => {
  const marks = state.field(problemsField).flatMap((problem) => {
    const { from, to } = visibleSpan(state, problem);
    return from < to ? [Decoration.mark({ class: `underline-${problem.severity}` }).range(from, to)] : [];
  });
  return Decoration.set(marks, true);
});

const messageOnHover = hoverTooltip(
  ({ state }, offset) => {
    const problem = state.field(problemsField).find((candidate) => {
      const { from, to } = visibleSpan(state, candidate);
      return from <= offset && offset <= to;
    });
    if (!problem) return null;
    const paragraphs = [problem.text, problem.help].map((text) => text && element("p", {}, ...withCode(text)));
    const dom = element("div", { class: `documentation problem-tooltip ${problem.severity}` }, ...paragraphs);
    const { from, to } = visibleSpan(state, problem);
    return { pos: from, end: to, above: true, create: () => ({ dom }) };
  },
  { hideOnChange: true },
);

export function problemMarks(choose: (problem: Problem) => void): Extension {
  const signs = gutter({
    class: "problem-gutter",
    markers: ({ state }) =>
      RangeSet.of(
        [...worstOfEachLine(state)].map(([at, problem]) => new Sign(problem).range(at)),
        true,
      ),
    domEventHandlers: {
      click(view, line) {
        const problem = worstOfEachLine(view.state).get(line.from);
        if (problem) choose(problem);
        return problem !== undefined;
      },
    },
  });
  return [underlines, messageOnHover, signs];
}

// The errors and warnings of one text, from the language server and from the last run, kept in place through edits.
import { StateEffect, StateField, type ChangeDesc } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import type { Edit, Span } from "./positions";

export interface Problem extends Span {
  origin: "check" | "run";
  severity: "error" | "warning";
  code: string;
  text: string;
  help: string | null;
  notes: string[];
  fix: Edit[];
}

/** Replaces the problems of one origin. */
export const setProblems = StateEffect.define<{ origin: Problem["origin"]; problems: Problem[] }>();

/** The same for a problem that is reported again, or by both origins. */
export const problemKey = (problem: Problem) => `${problem.code} ${problem.from}`;

function moved(problem: Problem, changes: ChangeDesc): Problem {
  const move = <Moved extends Span>(span: Moved): Moved => {
    const from = changes.mapPos(span.from, 1);
    return { ...span, from, to: Math.max(from, changes.mapPos(span.to, -1)) };
  };
  const fixIsStale = problem.fix.some((edit) => changes.touchesRange(edit.from, edit.to));
  return { ...move(problem), fix: fixIsStale ? [] : problem.fix.map(move) };
}

/** Errors come first, each kind in the order of the text. An edit outdates whatever a run found. */
export const problemsField = StateField.define<Problem[]>({
  create: () => [],
  update(problems, transaction) {
    if (transaction.docChanged && problems.length) {
      problems = problems
        .filter(({ origin }) => origin === "check")
        .map((problem) => moved(problem, transaction.changes));
    }
    for (const effect of transaction.effects) {
      if (!effect.is(setProblems)) continue;
      const all = [...problems.filter(({ origin }) => origin !== effect.value.origin), ...effect.value.problems];
      const checked = new Set(all.filter(({ origin }) => origin === "check").map(problemKey));
      problems = all
        .filter((problem) => problem.origin === "check" || !checked.has(problemKey(problem)))
        .sort((one, other) => one.severity.localeCompare(other.severity) || one.from - other.from);
    }
    return problems;
  },
});

export function applyFix(view: EditorView, problem: Problem): void {
  const changes = view.state.changes(problem.fix);
  const anchor = changes.mapPos(problem.fix.at(-1)?.to ?? problem.to, 1);
  view.dispatch({ changes, selection: { anchor }, scrollIntoView: true, userEvent: "fix" });
  view.focus();
}

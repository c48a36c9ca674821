// The list of errors and warnings with their counts. The chosen one shows its whole message and its fix.
import type { Text } from "@codemirror/state";
import { applyFix, problemKey, type Problem } from "../editor/problems";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { arrowNavigation, element, redrawn, type Child } from "../support/dom";
import { icon } from "../support/icons";
import { withCode } from "../support/markdown";
import { say } from "../texts";

const MOST_LISTED = 100;

/** The lines that a fix touches, with what it removes struck out and what it adds marked. */
function fixPreview(doc: Text, problem: Problem): HTMLElement {
  const edits = problem.fix.toSorted((one, other) => one.from - other.from);
  const parts: Child[] = [];
  let shownUpTo = -1;
  for (const [index, { from, to, insert }] of edits.entries()) {
    const line = doc.lineAt(from);
    if (shownUpTo < line.from) parts.push(index > 0 && "\n", doc.sliceString(line.from, from).trimStart());
    else parts.push(doc.sliceString(shownUpTo, from));
    parts.push(from < to && element("del", {}, doc.sliceString(from, to)), insert && element("ins", {}, insert));
    shownUpTo = to;
    const lineEnd = doc.lineAt(to).to;
    if ((edits[index + 1]?.from ?? Infinity) > lineEnd) parts.push(doc.sliceString(to, lineEnd));
  }
  return element("pre", {}, ...parts);
}

function details(tab: Tab, problem: Problem): HTMLElement {
  const fixButton = element(
    "button",
    { class: "primary", "data-key": "fix", title: "Ctrl+.", onclick: () => applyFix(tab.view, problem) },
    icon("check"),
    say("fix"),
  );
  return element(
    "div",
    { class: "details" },
    problem.help && element("p", {}, ...withCode(problem.help)),
    ...problem.notes.map((note) => element("p", { class: "hint" }, ...withCode(note))),
    problem.fix.length > 0 && element("div", { class: "fix" }, fixPreview(tab.doc.value, problem), fixButton),
  );
}

function entry(tab: Tab, problem: Problem): HTMLElement {
  const key = problemKey(problem);
  const chosen = tab.chosenProblem.value === key;
  const summary = element(
    "button",
    { class: "summary", "data-key": key, "aria-expanded": chosen, onclick: () => tab.showProblem(problem) },
    element("span", { role: "img", "aria-label": say(problem.severity) }, icon(problem.severity)),
    element("span", { class: "text" }, ...withCode(problem.text)),
    element("span", { class: "place" }, `${say("line", tab.doc.value.lineAt(problem.from).number)} · ${problem.code}`),
  );
  return element(
    "li",
    { class: `${problem.severity}${chosen ? " chosen" : ""}` },
    summary,
    chosen && details(tab, problem),
  );
}

export function problemsPane(workspace: Workspace): HTMLElement {
  const count = (severity: Problem["severity"]) => {
    const number = () =>
      workspace.active.value?.problems.value.filter((problem) => problem.severity === severity).length ?? 0;
    return element("span", { class: () => `count ${number() ? severity : ""}` }, icon(severity), () =>
      say(`${severity}s`, number()),
    );
  };
  const list = element("ul", { class: "scrolling" });
  redrawn(list, () => {
    const tab = workspace.active.value;
    if (!tab?.isProgram) return [];
    const problems = tab.problems.value;
    requestAnimationFrame(() => list.querySelector(".chosen")?.scrollIntoView({ block: "nearest" }));
    const listed = problems.filter(
      (problem, index) => index < MOST_LISTED || problemKey(problem) === tab.chosenProblem.value,
    );
    const rest = problems.length - listed.length;
    return [
      ...listed.map((problem) => entry(tab, problem)),
      rest > 0 && element("li", { class: "hint" }, say("more", rest)),
    ];
  });
  arrowNavigation(list, ".summary", true);
  const title = element("h2", { id: "problems-title" }, () => say("problems"));
  return element(
    "section",
    {
      class: "problems card",
      "aria-labelledby": "problems-title",
      hidden: () => !workspace.active.value?.problems.value.length,
    },
    element("header", {}, title, element("span", { class: "group", role: "status" }, count("error"), count("warning"))),
    list,
  );
}

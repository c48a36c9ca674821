// An exercise in a lesson: its statement, starter and sample, its buttons, and the result of its last check.
import type { Course } from "../../course/course";
import type { Exercise } from "../../course/protocol";
import { editsBetween } from "../../editor/positions";
import { element, redrawn, type Child } from "../../support/dom";
import { icon } from "../../support/icons";
import { say } from "../../texts";
import { choose } from "../dialogs";
import { commandButton } from "../toolbar";
import { assessmentView } from "./assessment";
import { filesOffer, givenBoxes, live, programListing, resultBoxes } from "./listings";
import { prose } from "./prose";

export const partId = ({ id }: Exercise, part: "statement" | "assessment") => `${part}-${id}`;

export function solvedBadge(isSolved: () => boolean): HTMLElement {
  return element("span", { class: "solved", hidden: () => !isSolved() }, icon("check"), live("course.solved"));
}

async function startAgain(course: Course, exercise: Exercise): Promise<void> {
  if (!(await choose(say("course.restartQuestion"), ["course.restart"]))) return;
  const { view, text } = await course.openExercise(exercise);
  view.dispatch({ changes: editsBetween(text.value, exercise.starter), scrollIntoView: true });
}

function buttons(course: Course, exercise: Exercise): HTMLElement[] {
  const open = () => course.openExercise(exercise);
  const begin = async () => {
    const tab = await open();
    course.reveal(exercise, "statement");
    course.workspace.show(tab);
  };
  const check = {
    label: "course.check",
    icon: "check",
    enabled: () => !course.isBeingChecked(exercise),
    run: () => course.check(exercise),
  } as const;
  return [
    element(
      "div",
      { class: "group", hidden: () => course.isBegun(exercise) },
      commandButton({ label: "course.begin", icon: "edit", run: begin }, "primary"),
    ),
    element(
      "div",
      { class: "group", hidden: () => !course.isBegun(exercise) },
      commandButton(check, "primary"),
      commandButton({ label: "course.reopen", icon: "edit", run: open }),
      commandButton({ label: "course.restart", icon: "back", run: () => startAgain(course, exercise) }),
    ),
  ];
}

export function exerciseCard(course: Course, number: number, exercise: Exercise): HTMLElement {
  const [sample] = exercise.cases;
  const listing = (title: "course.starter" | "course.sample", ...content: Child[]) =>
    element("div", { class: "listing" }, element("header", {}, live(title)), ...content);
  const latest = course.latestCheck(exercise);
  const isOutdated = () => {
    const [tab, check] = [course.tabOf(exercise), latest.value];
    return !!tab && !!check?.assessment && tab.text.value !== check.text;
  };
  return element(
    "section",
    { class: "exercise", id: partId(exercise, "statement"), tabindex: -1, "aria-label": exercise.title },
    element(
      "header",
      {},
      element("h4", { lang: "tr" }, `${number}. ${exercise.title}`),
      solvedBadge(() => course.isSolved(exercise)),
    ),
    ...exercise.statement.map(prose),
    // Once the starter is in the editor, the statement and the sample can be on view together.
    element(
      "div",
      { hidden: () => course.isBegun(exercise) },
      listing("course.starter", programListing(exercise.starter)),
    ),
    listing(
      "course.sample",
      element("dl", {}, ...givenBoxes(sample, live), ...resultBoxes(sample, live, true)),
      filesOffer(course.workspace, sample.files),
    ),
    element(
      "div",
      { class: "attempt", id: partId(exercise, "assessment") },
      ...buttons(course, exercise),
      element("p", { class: "hint", hidden: () => !isOutdated() }, live("course.outdated")),
      redrawn(element("div", { class: "assessment" }), () => assessmentView(course, exercise)),
    ),
  );
}

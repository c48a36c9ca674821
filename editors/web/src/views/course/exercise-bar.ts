// The bar above the editor while the file in front is an exercise: it leads to the statement, and checks the work.
import type { Commands } from "../../commands";
import type { Course } from "../../course/course";
import { lacksAny } from "../../course/data-files";
import { element } from "../../support/dom";
import { icon } from "../../support/icons";
import { say } from "../../texts";
import { commandButton } from "../toolbar";
import { summary } from "./assessment";
import { solvedBadge } from "./exercise";
import { provideButton } from "./listings";

export function exerciseBar(course: Course, commands: Commands): HTMLElement {
  const { activeExercise: active, workspace } = course;
  const files = () => active.value?.cases[0].files ?? [];
  const status = () => {
    const check = active.value && course.latestCheck(active.value).value;
    return check ? summary(check) : "";
  };
  const title = element(
    "button",
    {
      class: "title",
      title: () => say("course.showStatement"),
      onclick: () => active.value && course.reveal(active.value, "statement"),
    },
    icon("course"),
    element("span", {}, () => say("course.exercise", active.value?.title)),
  );
  return element(
    "div",
    { class: "exercise-bar", hidden: () => !active.value },
    title,
    solvedBadge(() => !!active.value && course.isSolved(active.value)),
    element("span", { class: "unseen", role: "status" }, status),
    element(
      "div",
      { class: "group" },
      element("span", { hidden: () => !lacksAny(workspace, files()) }, provideButton(workspace, files)),
      commandButton(commands.check, "primary"),
    ),
  );
}

// The list of lessons, with the last one read and how many exercises of each are solved.
import type { Course } from "../../course/course";
import type { Exercise, Lesson } from "../../course/protocol";
import { language } from "../../settings";
import { arrowNavigation, element, redrawn } from "../../support/dom";
import { icon } from "../../support/icons";
import { say } from "../../texts";

export function turkishOnlyNote(): HTMLElement {
  const attributes = { class: "hint turkish-only", hidden: () => language.value === "tr" };
  return element("p", attributes, () => say("course.turkishOnly"));
}

function tally(course: Course, exercises: Exercise[]) {
  const solved = exercises.filter((exercise) => course.isSolved(exercise)).length;
  return { solved, all: exercises.length, text: `${solved}/${exercises.length}` };
}

function entry(course: Course, lesson: Lesson): HTMLElement {
  const { solved, all, text } = tally(course, lesson.exercises);
  const last = course.lastLesson.value;
  const button = element(
    "button",
    {
      class: solved === all ? "complete" : undefined,
      "data-key": lesson.id,
      "aria-current": lesson === last,
      tabindex: lesson === (last ?? course.lessons[0]) ? 0 : -1,
      onclick: () => course.read(lesson),
    },
    element("span", { class: "number" }, solved === all ? icon("check") : String(lesson.number)),
    " ",
    element("span", { class: "title", lang: "tr" }, lesson.title),
    solved > 0 && element("small", { title: say("course.solvedCount", text) }, ` ${text}`),
  );
  return element("li", {}, button);
}

export function lessonList(course: Course): HTMLElement {
  const exercises = course.lessons.flatMap((lesson) => lesson.exercises);
  const list = redrawn(element("ol", { class: "entries", "aria-label": () => say("course.lessons") }), () =>
    course.lessons.map((lesson) => entry(course, lesson)),
  );
  arrowNavigation(list, "button");
  return element(
    "div",
    { class: "lesson-list", hidden: () => course.openLesson.value !== undefined },
    turkishOnlyNote(),
    element("p", { class: "hint" }, () => say("course.solvedCount", tally(course, exercises).text)),
    element("progress", { max: exercises.length, value: () => tally(course, exercises).solved, "aria-hidden": true }),
    list,
  );
}

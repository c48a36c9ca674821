// The pane in which a lesson is read, with the ways to the list and to the lessons on either side.
import { effect, untracked } from "@preact/signals-core";
import type { Course, Spot } from "../../course/course";
import type { Lesson } from "../../course/protocol";
import { element } from "../../support/dom";
import { icon } from "../../support/icons";
import { say } from "../../texts";
import { commandButton } from "../toolbar";
import { exampleCard } from "./example";
import { exerciseCard, partId } from "./exercise";
import { turkishOnlyNote } from "./lesson-list";
import { prose } from "./prose";

const LABELS = { [-1]: "course.previous", [1]: "course.next" } as const;

function neighbourLink(course: Course, lesson: Lesson, step: 1 | -1): HTMLElement | undefined {
  const other = course.neighbour(lesson, step);
  if (!other) return undefined;
  return element(
    "button",
    { class: step > 0 ? "next" : "previous", onclick: () => course.read(other) },
    element("small", {}, () => say(LABELS[step])),
    element("span", { lang: "tr" }, `${other.number}. ${other.title}`),
  );
}

function article(course: Course, lesson: Lesson): HTMLElement {
  let examples = 0;
  const body = lesson.body.map((part) =>
    typeof part !== "string" && part.kind === "example"
      ? exampleCard(course.workspace, `ornek-${lesson.number}`, ++examples, part)
      : prose(part),
  );
  return element(
    "article",
    {},
    turkishOnlyNote(),
    element("h2", { lang: "tr" }, `${lesson.number}. ${lesson.title}`),
    ...body,
    ...lesson.exercises.map((exercise, index) => exerciseCard(course, index + 1, exercise)),
    element("footer", {}, neighbourLink(course, lesson, -1), neighbourLink(course, lesson, 1)),
  );
}

function controls(course: Course, showList: () => void): HTMLElement {
  const turn = (step: 1 | -1) => {
    const other = () => course.neighbour(course.openLesson.value, step);
    const run = () => course.read(other()!);
    const picture = step > 0 ? "next" : "previous";
    return commandButton({ label: LABELS[step], icon: picture, enabled: () => !!other(), run }, "icon-only");
  };
  const toList = element("button", { onclick: showList }, icon("list"), () => say("course.lessons"));
  return element("div", { class: "controls quiet" }, toList, turn(-1), turn(1));
}

export function reader(course: Course, showList: () => void): HTMLElement {
  const { openLesson, progress } = course;
  const page = element("div", {
    class: "lesson card",
    role: "region",
    tabindex: 0,
    "aria-label": () => say("course.lesson", `${openLesson.value?.number}. ${openLesson.value?.title}`),
    onscroll: () => page.offsetParent && (progress.scrolled = page.scrollTop),
  });
  const pane = element("div", { class: "reader", hidden: () => !openLesson.value }, controls(course, showList), page);

  // An article follows signals for as long as the page lives, so each is made only once.
  const articles = new Map<Lesson, HTMLElement>();
  effect(() => {
    const lesson = openLesson.value;
    if (!lesson) return;
    const shown = articles.get(lesson) ?? untracked(() => article(course, lesson));
    articles.set(lesson, shown);
    page.replaceChildren(shown);
  });

  const returnToPlace = () => void (page.scrollTop = progress.scrolled);
  const bringIntoView = (spot: Spot) => {
    if (spot.part === "place") {
      returnToPlace();
      return page.focus();
    }
    const part = document.getElementById(partId(spot.exercise, spot.part));
    part?.scrollIntoView({ block: spot.part === "statement" ? "start" : "nearest" });
    // After a check the student goes on typing, and hears the result from the bar above the editor.
    if (spot.part === "statement") part?.focus({ preventScroll: true });
  };
  course.wanted.subscribe((spot) => spot && bringIntoView(spot));
  requestAnimationFrame(returnToPlace);
  return pane;
}

// The sidebar's panel of the course: the list of lessons, or the lesson that is being read.
import type { Course } from "../../course/course";
import { element } from "../../support/dom";
import type { Panel } from "../sidebar";
import { lessonList } from "./lesson-list";
import { reader } from "./reader";

export function coursePanel(course: Course): Panel {
  const list = lessonList(course);
  const showList = () => {
    course.progress.reading.value = false;
    list.querySelector<HTMLElement>("[aria-current=true]")?.focus();
  };
  return {
    title: "course",
    content: element("div", { class: "course" }, list, reader(course, showList)),
    wide: () => course.openLesson.value !== undefined,
  };
}

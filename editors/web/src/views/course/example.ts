// An example in a lesson: the program, what it is given and prints, and the button that opens it in the editor.
import type { Course } from "../../course/course";
import type { Lesson, LessonExample } from "../../course/protocol";
import { element } from "../../support/dom";
import { withCode } from "../../support/markdown";
import { say } from "../../texts";
import { commandButton } from "../toolbar";
import { box, filesOffer, givenBoxes, live, programListing, textBox } from "./listings";

export function exampleCard(course: Course, lesson: Lesson, number: number, example: LessonExample): HTMLElement {
  const { program, files, output, error } = example;
  const name = () => say(error === null ? "course.example" : "course.wrongExample", number);
  const open = () => course.openExample(lesson, number, program);
  return element(
    "div",
    { class: "listing example", role: "group", "aria-label": name },
    element(
      "header",
      {},
      element("span", {}, name),
      commandButton({ label: "course.openExample", icon: "edit", run: open }),
    ),
    programListing(program),
    element(
      "dl",
      {},
      ...givenBoxes(example, live),
      output !== null && textBox("printed", "output", output, live),
      error !== null && box("message", live("course.message"), element("p", { lang: "tr" }, ...withCode(error))),
    ),
    filesOffer(course.workspace, files),
  );
}

// An example in a lesson: the program, what it is given and prints, and the button that opens it in the editor.
import type { LessonExample } from "../../course/protocol";
import type { Workspace } from "../../files/workspace";
import { element } from "../../support/dom";
import { withCode } from "../../support/markdown";
import { say } from "../../texts";
import { commandButton } from "../toolbar";
import { box, filesOffer, givenBoxes, live, programListing, resultBoxes } from "./listings";

/** `series` and `number` name its file. */
export function exampleCard(workspace: Workspace, series: string, number: number, example: LessonExample): HTMLElement {
  const { program, files, error } = example;
  const name = () => say(error === null ? "course.example" : "course.wrongExample", number);
  const open = () => workspace.openExample({ name: `kurs/${series}-${number}.tpd`, text: program });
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
      ...resultBoxes(example, live, false),
      error !== null && box("message", live("course.message"), element("p", { lang: "tr" }, ...withCode(error))),
    ),
    filesOffer(workspace, files),
  );
}

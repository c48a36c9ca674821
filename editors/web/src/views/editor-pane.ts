// Holds the editor of every tab and shows the one in front, or a welcome when there is none.
import { effect } from "@preact/signals-core";
import type { Commands } from "../commands";
import type { Course } from "../course/course";
import type { Workspace } from "../files/workspace";
import type { Example } from "../backend";
import { element } from "../support/dom";
import { icon } from "../support/icons";
import { say } from "../texts";
import { commandButton } from "./toolbar";

export function editorPane(workspace: Workspace, commands: Commands, examples: Example[], course: Course): HTMLElement {
  const first = examples.find(({ name }) => name.startsWith("merhaba")) ?? examples[0];
  const welcome = element(
    "div",
    { class: "welcome", hidden: () => workspace.active.value !== undefined },
    element("h2", {}, () => say("welcome")),
    element("p", { class: "hint" }, () => say(course.isOnView.value ? "welcomeReading" : "welcomeHint")),
    element(
      "div",
      { class: "group", hidden: () => course.isOnView.value },
      element("button", { class: "primary", onclick: () => course.resume() }, icon("course"), () =>
        say(course.lastLesson.value ? "course.resume" : "course.start"),
      ),
      commandButton(commands.newFile),
      first && commandButton({ label: "firstExample", icon: "example", run: () => workspace.openExample(first) }),
    ),
  );
  const pane = element("div", { id: "editors", role: () => workspace.active.value && "tabpanel" }, welcome);
  effect(() => {
    for (const tab of workspace.tabs.value) {
      if (!tab.view.dom.parentNode) pane.append(tab.view.dom);
      tab.view.dom.hidden = tab !== workspace.active.value;
    }
  });
  return pane;
}

// The pane of the flowchart.
import { computed, effect } from "@preact/signals-core";
import type { Position } from "vscode-languageserver-protocol";
import type { Workspace } from "../files/workspace";
import { flowchartShown } from "../flowchart/command";
import { Follower, type Mark } from "../flowchart/follower";
import { layOut } from "../flowchart/layout";
import { asFile, drawPicture, type Picture } from "../flowchart/picture";
import type { Shape } from "../flowchart/shapes";
import type { Runner } from "../run/runner";
import { arrowNavigation, element } from "../support/dom";
import { download, stemOf } from "../support/download";
import { say } from "../texts";
import { commandButton } from "./toolbar";

const isBefore = (one: Position, other: Position) => (one.line - other.line || one.character - other.character) < 0;

function isAt(mark: Mark, { kind, range }: Shape): boolean {
  return mark === "end" ? kind === "end" : !isBefore(mark, range.start) && isBefore(mark, range.end);
}

/** Makes each shape a button, named by its title. Tab reaches the first, and the arrow keys the others. */
function withButtons(picture: Picture, follower: Follower): Picture {
  picture.svg.setAttribute("role", "group");
  picture.svg.style.setProperty("--width", String(picture.width));
  for (const [{ kind, range }, group] of picture.groups) {
    group.setAttribute("role", "button");
    if (kind !== "start" && kind !== "end") group.setAttribute("aria-description", say(`flowchart.${kind}`));
    group.setAttribute("tabindex", kind === "start" ? "0" : "-1");
    group.addEventListener("click", () => follower.goTo(range));
    group.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      follower.goTo(range);
    });
  }
  return picture;
}

/** Why there is no chart, or why it may be out of date. */
function remark({ answer: { value: answer }, chart }: Follower): string {
  if (answer === null) return say("flowchart.noProgram");
  if (answer === undefined || answer.status === "chart") return "";
  if (answer.status === "too-large") {
    return `${say("flowchart.tooLarge", answer.mostShapes)} ${say("flowchart.tooDeep", answer.mostLevels)}`;
  }
  return say(answer.status === "broken" && chart.value ? "flowchart.outdated" : `flowchart.${answer.status}`);
}

export function flowchartPane(workspace: Workspace, runner: Runner): HTMLElement {
  const follower = new Follower(workspace, runner);
  const name = computed(() => follower.chart.value?.name ?? "");
  const layout = computed(() => {
    const chart = follower.chart.value;
    return chart && layOut(chart, { start: say("flowchart.start"), end: say("flowchart.end") });
  });
  const picture = computed(() => layout.value && withButtons(drawPicture(layout.value), follower));
  const title = () => say("flowchart.of", name.value);

  const frame = element("div", {
    class: "chart scrolling",
    role: "region",
    tabindex: 0,
    "aria-label": title,
    hidden: () => !picture.value,
  });
  arrowNavigation(frame, ".shape");
  let drawnFunction = "";
  effect(() => {
    frame.replaceChildren(...(picture.value ? [picture.value.svg] : []));
    // An edit leaves the chart scrolled as it was. Another function is shown from its start.
    const shownFunction = `${follower.path}\n${name.value}`;
    if (shownFunction === drawnFunction) return;
    drawnFunction = shownFunction;
    queueMicrotask(() => frame.querySelector(".shape")?.scrollIntoView({ block: "nearest", inline: "center" }));
  });
  effect(() => {
    const mark = follower.mark.value;
    for (const [shape, group] of picture.value?.groups ?? []) {
      if (!mark || !isAt(mark, shape)) group.removeAttribute("aria-current");
      else {
        group.setAttribute("aria-current", "step");
        requestAnimationFrame(() => group.scrollIntoView({ block: "nearest", inline: "nearest" }));
      }
    }
  });

  const save = () =>
    layout.value && download(`${stemOf(follower.path)}-${name.value}.svg`, asFile(layout.value, title()));
  const close = () => {
    flowchartShown.value = false;
    workspace.active.value?.view.focus();
  };
  return element(
    "section",
    { class: "flowchart card", "aria-labelledby": "flowchart-title", hidden: () => !flowchartShown.value },
    element(
      "header",
      {},
      element("h2", { id: "flowchart-title" }, () => say("flowchart")),
      element("span", { class: "function" }, () => name.value),
      element(
        "div",
        { class: "group" },
        commandButton(
          { label: "flowchart.save", icon: "download", enabled: () => layout.value !== null, run: save },
          "icon-only",
        ),
        commandButton({ label: "flowchart.close", icon: "close", run: close }, "icon-only"),
      ),
    ),
    frame,
    element("p", { class: "remark", role: "status", hidden: () => !remark(follower) }, () => remark(follower)),
  );
}

// The row of open files above the editor.
import { perform, type Commands } from "../commands";
import { closeWithoutLoss } from "../files/questions";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { arrowNavigation, element, redrawn } from "../support/dom";
import { icon } from "../support/icons";
import { say } from "../texts";
import { commandButton } from "./toolbar";

function tabButton(workspace: Workspace, tab: Tab): HTMLElement {
  const selected = workspace.active.value === tab;
  const close = () => perform({ run: () => closeWithoutLoss(workspace, tab) });
  const name = element(
    "button",
    {
      role: "tab",
      "data-key": tab.path,
      "aria-selected": selected,
      "aria-controls": "editors",
      tabindex: selected ? 0 : -1,
      // The arrow keys click too, and leave the focus in the row.
      onclick: (event: MouseEvent) => (event.isTrusted ? workspace.show(tab) : (workspace.active.value = tab)),
      onkeydown: (event: KeyboardEvent) => event.key === "Delete" && close(),
    },
    tab.path,
    tab.changed.value && element("span", { class: "unsaved", role: "img", "aria-label": say("unsaved") }),
  );
  const cross = element(
    "button",
    { class: "icon-only", title: say("closeTab"), tabindex: -1, "aria-hidden": true, onclick: close },
    icon("close"),
  );
  return element("div", { class: selected ? "tab selected" : "tab", role: "presentation" }, name, cross);
}

export function tabStrip(workspace: Workspace, commands: Commands): HTMLElement {
  const list = element("div", {
    role: "tablist",
    "aria-label": () => say("openFiles"),
    hidden: () => !workspace.tabs.value.length,
  });
  redrawn(list, () => workspace.tabs.value.map((tab) => tabButton(workspace, tab)));
  arrowNavigation(list, "[role=tab]", true);
  const reveal = () => list.querySelector(".selected")?.scrollIntoView({ block: "nearest" });
  workspace.active.subscribe(() => requestAnimationFrame(reveal));
  new ResizeObserver(reveal).observe(list);
  return element("div", { class: "tab-strip" }, list, commandButton(commands.newFile, "icon-only"));
}

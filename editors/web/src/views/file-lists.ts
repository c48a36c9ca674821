// The sidebar's panels of the folder's files and of the examples.
import { perform, type Commands } from "../commands";
import type { Workspace } from "../files/workspace";
import type { Example } from "../server";
import { arrowNavigation, element, redrawn } from "../support/dom";
import { icon, type IconName } from "../support/icons";
import { say } from "../texts";
import type { Panel } from "./sidebar";
import { commandButton } from "./toolbar";

/** Only one entry of a list is a stop of the Tab key; the arrow keys reach the others. */
function entries(picture: IconName, items: { name: string; open: () => unknown }[], current?: string): HTMLElement[] {
  const tabStop = Math.max(
    0,
    items.findIndex(({ name }) => name === current),
  );
  return items.map(({ name, open }, index) => {
    const attributes = {
      "data-key": name,
      title: name,
      "aria-current": name === current,
      tabindex: index === tabStop ? 0 : -1,
    };
    const button = element(
      "button",
      { ...attributes, onclick: () => perform({ run: open }) },
      icon(picture),
      element("span", {}, name),
    );
    return element("li", {}, button);
  });
}

export function filesPanel(workspace: Workspace, commands: Commands): Panel {
  const list = redrawn(element("ul", { class: "entries" }), () => {
    const files = workspace.files.value.map((name) => ({ name, open: () => workspace.open(name) }));
    return entries("file", files, workspace.active.value?.path);
  });
  arrowNavigation(list, "button");
  const heading = element(
    "div",
    { class: "folder" },
    element("h2", {}, workspace.folder.name),
    commandButton(commands.newFile, "icon-only"),
  );
  const empty = element("p", { class: "hint", hidden: () => workspace.files.value.length > 0 }, () => say("noFiles"));
  return { title: "files", content: element("div", {}, heading, list, empty) };
}

export function examplesPanel(workspace: Workspace, examples: Example[]): Panel {
  const items = examples.map((example) => ({ name: example.name, open: () => workspace.openExample(example) }));
  const content = element("ul", { class: "entries" }, ...entries("example", items));
  arrowNavigation(content, "button");
  return { title: "examples", content };
}

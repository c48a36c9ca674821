// The sidebar's panels of the folder's files and of the examples.
import { perform, type Commands } from "../commands";
import { provideFiles } from "../course/data-files";
import { askWhatToDo } from "../files/questions";
import type { Workspace } from "../files/workspace";
import { backend, type Example } from "../backend";
import { arrowNavigation, element, redrawn } from "../support/dom";
import { icon, type IconName } from "../support/icons";
import { say } from "../texts";
import type { Panel } from "./sidebar";
import { commandButton } from "./toolbar";

interface Item {
  name: string;
  open: () => unknown;
  more?: () => unknown;
}

/** Only one entry of a list is a stop of the Tab key; the arrow keys reach the others. */
function entries(picture: IconName, items: Item[], current?: string): HTMLElement[] {
  const tabStop = Math.max(
    0,
    items.findIndex(({ name }) => name === current),
  );
  return items.map(({ name, open, more }, index) => {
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
    const label = say("fileActions", name);
    const moreAttributes = {
      class: "more",
      "data-key": `${name}/`,
      title: label,
      "aria-label": label,
      tabindex: attributes.tabindex,
    };
    return element(
      "li",
      {},
      button,
      more && element("button", { ...moreAttributes, onclick: () => perform({ run: more }) }, icon("menu")),
    );
  });
}

export function filesPanel(workspace: Workspace, commands: Commands): Panel {
  const list = redrawn(element("ul", { class: "entries" }), () => {
    const files = workspace.files.value.map((name) => ({
      name,
      open: () => workspace.open(name),
      more: () => askWhatToDo(workspace, name),
    }));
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
  const transfer = element(
    "div",
    { class: "transfer" },
    backend.edition === "site" && element("p", { class: "hint" }, () => say("keptInBrowser")),
    element("div", { class: "group" }, commandButton(commands.openFromDevice), commandButton(commands.downloadAll)),
  );
  return { title: "files", content: element("div", {}, heading, list, empty, transfer) };
}

export function examplesPanel(workspace: Workspace, examples: Example[]): Panel {
  const open = (example: Example) => {
    workspace.openExample(example);
    return example.files?.length && provideFiles(workspace, example.files);
  };
  const items = examples.map((example) => ({ name: example.name, open: () => open(example) }));
  const content = element("ul", { class: "entries" }, ...entries("example", items));
  arrowNavigation(content, "button");
  return { title: "examples", content };
}

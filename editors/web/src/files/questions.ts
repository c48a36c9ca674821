// The things done to files that need an answer from the reader first.
import { say } from "../texts";
import { askForText, choose } from "../views/dialogs";
import type { Tab } from "./tab";
import type { Workspace } from "./workspace";

export function askForNewFile(workspace: Workspace): Promise<void> {
  return askForText({
    title: say("newFile"),
    label: say("fileName"),
    initial: workspace.freePath(workspace.withExtension("program")),
    confirm: say("create"),
    submit: (name) => workspace.create(name),
  }).then(() => workspace.active.value?.view.focus());
}

export async function closeWithoutLoss(workspace: Workspace, tab: Tab): Promise<void> {
  const answer = tab.changed.value ? await choose(say("saveFirst", tab.path), ["save", "discard"]) : "discard";
  if (answer === "discard" || (answer === "save" && (await workspace.save(tab)))) workspace.close(tab);
}

// The things done to files that need an answer from the reader first.
import { say } from "../texts";
import { askForText, choose } from "../views/dialogs";
import type { Tab } from "./tab";
import { downloadFile } from "./transfer";
import type { Workspace } from "./workspace";

export async function askForNewFile(workspace: Workspace): Promise<void> {
  await askForText({
    title: say("newFile"),
    label: say("fileName"),
    initial: workspace.freePath(workspace.withExtension("program")),
    confirm: say("create"),
    async submit(name) {
      const { view, text } = await workspace.create(name);
      const blank = /^ *$/m.exec(text.value);
      if (blank) view.dispatch({ selection: { anchor: blank.index + blank[0].length } });
    },
  });
  workspace.active.value?.view.focus();
}

export async function closeWithoutLoss(workspace: Workspace, tab: Tab): Promise<void> {
  const answer = tab.changed.value ? await choose(say("saveFirst", tab.path), ["save", "discard"]) : "discard";
  if (answer === "discard" || (answer === "save" && (await workspace.save(tab)))) workspace.close(tab);
}

export async function askWhatToDo(workspace: Workspace, path: string): Promise<void> {
  switch (await choose(path, ["rename", "download", "delete"])) {
    case "rename": {
      const submit = (name: string) => workspace.rename(path, name);
      return askForText({ title: say("rename"), label: say("newName"), initial: path, confirm: say("rename"), submit });
    }
    case "download":
      return downloadFile(workspace, path);
    case "delete":
      if (await choose(say("deleteQuestion", path), ["delete"])) await workspace.delete(path);
  }
}

// What the reader has to know or decide, above the editor: a lost connection, a failure, or a file changed on disk.
import { perform } from "../commands";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import type { Connection } from "../lsp/connection";
import { notice } from "../notices";
import type { DiskFile } from "../server";
import { element, redrawn, type Child } from "../support/dom";
import { icon } from "../support/icons";
import { withCode } from "../support/markdown";
import { say, type TextKey } from "../texts";

function banner(text: string, ...more: Child[]): HTMLElement {
  return element("div", { class: "banner" }, icon("warning"), element("p", {}, ...withCode(text)), ...more);
}

function choice(label: TextKey, run: () => unknown): HTMLElement {
  return element("button", { "data-key": label, onclick: () => perform({ run }) }, say(label));
}

function conflictBanner(workspace: Workspace, tab: Tab, disk: DiskFile): HTMLElement {
  const keepBoth = async () => {
    await workspace.create(workspace.freePath(tab.path, `_${say("copy")}`), tab.text.value);
    tab.adopt(disk);
  };
  const keepMine = () => {
    tab.agreeOn(disk);
    workspace.show(tab);
    return workspace.save(tab);
  };
  const takeTheirs = () => {
    tab.adopt(disk);
    workspace.show(tab);
  };
  return banner(
    say("conflict"),
    element(
      "div",
      { class: "group" },
      choice("keepBoth", keepBoth),
      choice("keepMine", keepMine),
      choice("takeTheirs", takeTheirs),
    ),
    element("details", {}, element("summary", {}, say("showTheirs")), element("pre", { tabindex: 0 }, disk.text)),
  );
}

export function banners(workspace: Workspace, connection: Connection): HTMLElement {
  return redrawn(element("div", { role: "alert" }), () => {
    const tab = workspace.active.value;
    return [
      connection.status.value === "lost" && banner(say("offline")),
      workspace.drafts.failed.value && banner(say("draftFailed")),
      notice.value !== null &&
        banner(
          notice.value,
          choice("close", () => tab?.view.focus()),
        ),
      tab?.conflict.value && conflictBanner(workspace, tab, tab.conflict.value),
    ];
  });
}

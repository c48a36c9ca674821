// What the reader has to know or decide, above the editor: a lost connection, a failure, or a file changed on disk.
import { perform, type Commands } from "../commands";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import type { Connection } from "../lsp/connection";
import { notice } from "../notices";
import { backend, type DiskFile } from "../backend";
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

function rivalBanner(workspace: Workspace, tab: Tab): Child {
  const rival = workspace.drafts.rivalOf(tab);
  if (!rival) return null;
  const keep = async () => {
    await workspace.create(workspace.freePath(tab.path, `_${say("copy")}`), rival.text);
    rival.dismiss(true);
  };
  return banner(
    say("rival"),
    choice("openRival", keep),
    choice("ignore", () => rival.dismiss(false)),
  );
}

export function banners(workspace: Workspace, connection: Connection, commands: Commands): HTMLElement {
  return redrawn(element("div", { class: "banners", role: "alert" }), () => {
    const tab = workspace.active.value;
    const isLocal = backend.edition === "local";
    return [
      isLocal && connection.status.value === "lost" && banner(say("offline")),
      isLocal && workspace.drafts.failed.value && banner(say("draftFailed")),
      !isLocal &&
        (workspace.drafts.failed.value || backend.unstored?.value) &&
        banner(say("storageFailed"), choice("downloadAll", commands.downloadAll.run)),
      notice.value !== null &&
        banner(
          notice.value,
          choice("close", () => tab?.view.focus()),
        ),
      tab?.conflict.value && conflictBanner(workspace, tab, tab.conflict.value),
      tab?.origin.value === "removed" &&
        banner(say("removed"), choice("saveAgain", commands.save.run), choice("closeTab", commands.closeTab.run)),
      tab && rivalBanner(workspace, tab),
    ];
  });
}

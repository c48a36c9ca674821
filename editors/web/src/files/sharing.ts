// Shares the program in front as a link, and opens one that was shared.
import type { DataFile } from "../course/protocol";
import { notice } from "../notices";
import { element } from "../support/dom";
import { withCode } from "../support/markdown";
import { say } from "../texts";
import { showDialog } from "../views/dialogs";
import { fromFragment, toFragment } from "./link";
import type { Tab } from "./tab";
import type { Workspace } from "./workspace";

/** The program, and every program that a text in it names, and so on. Data may be private, so it stays behind. */
async function gather(workspace: Workspace, tab: Tab): Promise<DataFile[]> {
  const known = new Set([...workspace.files.value, ...workspace.tabs.value.map(({ path }) => path)]);
  const files = [{ name: tab.path, text: tab.text.value }];
  for (const { name, text } of files) {
    for (const [, written = ""] of text.matchAll(/["“]([^"“”\n]+\.(?:tpd|bashy))["”]/gi)) {
      const parts = name.split("/").slice(0, -1);
      for (const part of written.split(/[/\\]+/)) {
        if (part === "..") parts.pop();
        else if (part !== ".") parts.push(part);
      }
      const path = parts.join("/");
      if (path !== tab.path && known.delete(path)) files.push({ name: path, text: await workspace.textOf(path) });
    }
  }
  return files;
}

export async function share(workspace: Workspace, tab: Tab): Promise<void> {
  const files = await gather(workspace, tab);
  const link = location.href.replace(/[?#].*/, "") + toFragment(files);
  const field = element("input", { value: link, readonly: true });
  const status = element("p", { class: "hint", role: "status" });
  const copy = async () => {
    field.select();
    // Over plain HTTP there is no clipboard but the old command.
    const copied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    status.textContent = say(copied || document.execCommand("copy") ? "copied" : "copyYourself");
  };
  const names = files.map(({ name }) => `\`${name}\``).join(", ");
  showDialog(
    say("share"),
    [element("p", {}, ...withCode(say("shareHint", names))), element("label", {}, say("link"), field), status],
    [
      element("button", { type: "button", class: "primary", onclick: () => void copy() }, say("copyLink")),
      element("button", {}, say("close")),
    ],
  );
  field.select();
}

/** Its files open unsaved, under names that are free. Nothing runs. */
export function openSharedLink(workspace: Workspace): void {
  const files = fromFragment(location.hash);
  if (!files) return;
  const taken = [...workspace.files.value, ...workspace.tabs.value.map(({ path }) => path)];
  // Files that use one another must keep their names, so they move to a folder together.
  let folder = "";
  for (let number = 1; files.length > 1 && files.some(({ name }) => taken.includes(folder + name)); number++)
    folder = `paylasilan${number > 1 ? `_${number}` : ""}/`;
  for (const { name, text } of files.toReversed()) workspace.openUnsaved(workspace.freePath(folder + name), text);
  notice.value = say("linkOpened");
  if (!workspace.drafts.failed.value) history.replaceState(null, "", location.pathname + location.search);
}

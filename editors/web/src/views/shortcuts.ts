// The dialog that lists the keyboard shortcuts.
import type { Command } from "../commands";
import { element } from "../support/dom";
import { say } from "../texts";
import { showDialog } from "./dialogs";

const handledElsewhere: Pick<Command, "label" | "keys">[] = [
  { label: "complete", keys: ["Ctrl+Space"] },
  { label: "search", keys: ["Ctrl+F"] },
  { label: "endInput", keys: ["Ctrl+D"] },
  { label: "leaveEditor", keys: ["Esc, Tab"] },
];

export function showShortcuts(commands: Command[]): void {
  const rows = [...commands, ...handledElsewhere].map(
    ({ label, keys }) =>
      keys &&
      element(
        "div",
        {},
        element("dt", {}, say(label)),
        element("dd", {}, ...keys.map((key) => element("kbd", {}, key))),
      ),
  );
  showDialog(
    say("shortcuts"),
    [element("dl", { class: "shortcuts" }, ...rows)],
    [element("button", { class: "primary" }, say("close"))],
  );
}

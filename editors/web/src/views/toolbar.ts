// The bar at the top, and the button that any command can have.
import { perform, type Command, type Commands } from "../commands";
import { element } from "../support/dom";
import { icon } from "../support/icons";
import { say } from "../texts";
import { showDialog } from "./dialogs";

/** An unavailable button is only marked so: a disabled one would lose the focus during every step of the debugger. */
export function commandButton(command: Command, look: "plain" | "primary" | "icon-only" = "plain"): HTMLElement {
  const label = () => say(command.label);
  return element(
    "button",
    {
      class: `${look} command-${command.label}`,
      hidden: command.isOffered === false,
      title: () => (command.keys ? `${label()} (${command.keys.join(", ")})` : label()),
      "aria-label": label,
      "aria-keyshortcuts": command.keys?.join(" ").replaceAll("Ctrl", "Control"),
      "aria-disabled": () => command.enabled?.() === false,
      onclick: () => perform(command),
    },
    command.icon && icon(command.icon),
    look !== "icon-only" && element("span", {}, label),
  );
}

/** What a phone's toolbar has no room for. */
function showMenu(commands: Commands): void {
  const { save, undo, format, flowchart, share, download, smaller, larger, theme, language } = commands;
  const offered: Command[] = [save, undo, format, flowchart, share, download, smaller, larger, theme, language];
  const entry = (command: Command) => {
    const onclick = () => {
      dialog.close();
      perform(command);
    };
    const attributes = { type: "button", disabled: command.enabled?.() === false, onclick };
    return (
      command.isOffered !== false &&
      element("button", attributes, command.icon && icon(command.icon), say(command.label))
    );
  };
  const entries = element("div", { class: "menu" }, ...offered.map(entry));
  const { dialog } = showDialog(say("menu"), [entries], [element("button", {}, say("close"))]);
}

export function toolbar(commands: Commands): HTMLElement {
  const group = (name: string, ...children: Node[]) => element("div", { class: `group ${name}` }, ...children);
  const iconButton = (command: Command) => commandButton(command, "icon-only");
  return element(
    "header",
    { class: "toolbar" },
    group("brand", iconButton(commands.sidebar), element("h1", {}, "tpdc")),
    group(
      "running",
      commandButton(commands.run, "primary"),
      commandButton(commands.debug),
      commandButton(commands.stop),
    ),
    group(
      "quiet editing-commands",
      commandButton(commands.save),
      commandButton(commands.format),
      commandButton(commands.flowchart),
      commandButton(commands.share),
    ),
    group(
      "quiet settings",
      ...[commands.smaller, commands.larger, commands.theme, commands.shortcuts].map(iconButton),
      commandButton(commands.language),
    ),
    iconButton({ label: "menu", icon: "menu", run: () => showMenu(commands) }),
  );
}

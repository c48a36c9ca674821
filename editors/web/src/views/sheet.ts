// The pane of the sheet, which also hears the keys of a game.
import type { Runner } from "../run/runner";
import { element } from "../support/dom";
import { download, stemOf } from "../support/download";
import { say } from "../texts";
import { commandButton } from "./toolbar";

const KEY_NAMES: Record<string, string> = {
  " ": "boşluk",
  Enter: "enter",
  ArrowLeft: "sol",
  ArrowRight: "sağ",
  ArrowUp: "yukarı",
  ArrowDown: "aşağı",
};

/** Gives a program that asks for keys those that are pressed on `target`. */
export function hearKeys(target: HTMLElement, runner: Runner): void {
  target.addEventListener("keydown", (event) => {
    const name = KEY_NAMES[event.key] ?? ([...event.key].length === 1 ? event.key : undefined);
    // On Windows, AltGr counts as Ctrl with Alt.
    const isShortcut = event.metaKey || (event.ctrlKey !== event.altKey && !event.getModifierState("AltGraph"));
    if (!runner.listening.value || name === undefined || isShortcut) return;
    event.preventDefault();
    runner.sendKey(name);
  });
}

/** For screens without a keyboard. */
function keyPad(runner: Runner): HTMLElement {
  const keys = Object.entries({ sol: "←", yukarı: "↑", aşağı: "↓", sağ: "→", boşluk: "␣", enter: "↵" });
  const button = ([name, sign]: [string, string]) =>
    element("button", { "aria-label": name, lang: "tr", onclick: () => runner.sendKey(name) }, sign);
  const attributes = { role: "group", "aria-label": () => say("gameKeys"), hidden: () => !runner.listening.value };
  return element("div", { class: "key-pad", ...attributes }, ...keys.map(button));
}

export function sheetPane(runner: Runner): HTMLElement {
  const { sheet, listening } = runner;
  const save = async () => {
    const image = await sheet.toImage();
    if (image) download(`${stemOf(runner.path.value)}.png`, image);
  };
  const close = () => {
    runner.stop();
    sheet.reset();
  };
  const frame = element(
    "div",
    { class: "frame", role: "application", tabindex: 0, "aria-labelledby": "sheet-title" },
    sheet.canvas,
  );
  hearKeys(frame, runner);
  const pane = element(
    "section",
    {
      class: "sheet card",
      "aria-labelledby": "sheet-title",
      hidden: () => !(sheet.isUsed.value && runner.isRelevant.value),
    },
    element(
      "header",
      {},
      element("h2", { id: "sheet-title" }, () => say("sheet")),
      element("span", { class: "hint unfocused", hidden: () => !listening.value }, () => say("sheetKeys")),
      element(
        "div",
        { class: "group" },
        commandButton({ label: "saveDrawing", icon: "download", run: save }, "icon-only"),
        commandButton({ label: "closeSheet", icon: "close", run: close }, "icon-only"),
      ),
    ),
    frame,
    keyPad(runner),
  );
  // A key that is meant for the game must not land in the program's text.
  const takeKeys = () => listening.peek() && sheet.isUsed.peek() && queueMicrotask(() => frame.focus());
  listening.subscribe(takeKeys);
  sheet.isUsed.subscribe(takeKeys);
  return pane;
}

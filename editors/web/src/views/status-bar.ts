// The bar under the editor: signs and Turkish letters for keyboards that hide them, the cursor's place and whether all is saved.
import { backend } from "../backend";
import type { Workspace } from "../files/workspace";
import { arrowNavigation, element } from "../support/dom";
import { say } from "../texts";

const SIGNS = ["{", "}", "<-", ".", '"', "(", ")", ",", "\\n", "=", "[", "]", ":"];

/** Buttons that type into the editor, or into the program's input if that had the focus last. */
function letters(workspace: Workspace): HTMLElement {
  let field: HTMLTextAreaElement | null = null;
  addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLTextAreaElement) field = target;
    else if (target instanceof HTMLElement && target.isContentEditable) field = null;
  });
  const type = (letter: string) => {
    const view = workspace.active.value?.view;
    if (field?.offsetParent) {
      field.setRangeText(letter, field.selectionStart, field.selectionEnd, "end");
      field.focus();
    } else if (view) {
      view.dispatch(view.state.replaceSelection(letter), { userEvent: "input.type", scrollIntoView: true });
      view.focus();
    }
  };
  const buttons = [...SIGNS, ..."çğıöşüÇĞİÖŞÜ"].map((letter) =>
    element(
      "button",
      {
        class: SIGNS.includes(letter) && "sign",
        tabindex: letter === "ç" ? 0 : -1,
        onmousedown: (event: Event) => event.preventDefault(),
        onclick: () => type(letter),
      },
      letter,
    ),
  );
  const group = element("div", { class: "letters", role: "toolbar", "aria-label": () => say("letters") }, ...buttons);
  arrowNavigation(group, "button");
  return group;
}

export function statusBar(workspace: Workspace): HTMLElement {
  const cursor = () => {
    const state = workspace.active.value?.state.value;
    if (!state) return "";
    const { head } = state.selection.main;
    const line = state.doc.lineAt(head);
    return say("cursor", `${line.number}:${head - line.from + 1}`);
  };
  const saved = () => {
    const tab = workspace.active.value;
    if (tab && backend.unstored?.value?.includes(tab.path)) return say("inMemory");
    return say(tab?.changed.value || tab?.base.value.version === null ? "unsaved" : "saved");
  };
  return element(
    "div",
    { class: "status-bar", hidden: () => !workspace.active.value },
    letters(workspace),
    element("span", { id: "leave-editor-hint", hidden: true }, () => say("leaveEditorHint")),
    element("span", { class: "cursor" }, cursor),
    element("span", { class: "saved-state" }, saved),
  );
}

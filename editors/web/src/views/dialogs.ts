// Modal questions. Escape cancels each of them.
import { element, type Child } from "../support/dom";
import { withCode } from "../support/markdown";
import { describeFailure, say, type TextKey } from "../texts";

/** Shows a form until one of its buttons or Escape closes it, and gives that button's value. */
export function showDialog(
  title: string,
  content: Child[],
  buttons: Child[],
): { dialog: HTMLDialogElement; closed: Promise<string> } {
  const form = element(
    "form",
    { method: "dialog" },
    element("h2", { id: "dialog-title" }, title),
    ...content,
    element("div", { class: "group" }, ...buttons),
  );
  const dialog = document.body.appendChild(element("dialog", { "aria-labelledby": "dialog-title" }, form));
  dialog.showModal();
  const closed = new Promise<string>((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue);
    };
  });
  return { dialog, closed };
}

export async function choose<Choice extends TextKey>(question: string, choices: Choice[]): Promise<Choice | undefined> {
  const buttons = [...choices, "cancel" as const].map((value, index) =>
    element("button", { value, class: index ? undefined : "primary" }, say(value)),
  );
  const answer = await showDialog(question, [], buttons).closed;
  return choices.find((choice) => choice === answer);
}

interface TextQuestion {
  title: string;
  label: string;
  initial: string;
  confirm: string;
  /** If this fails, the dialog stays open and says why. */
  submit: (answer: string) => Promise<void>;
}

export async function askForText({ title, label, initial, confirm, submit }: TextQuestion): Promise<void> {
  const field = element("input", {
    value: initial,
    required: true,
    pattern: ".*\\S.*",
    spellcheck: "false",
    autocomplete: "off",
  });
  const failure = element("p", { class: "failure", role: "alert" });
  const { dialog, closed } = showDialog(
    title,
    [element("label", {}, label, field), failure],
    [
      element("button", { class: "primary" }, confirm),
      element("button", { type: "button", onclick: () => dialog.close() }, say("cancel")),
    ],
  );
  field.setSelectionRange(0, initial.includes(".") ? initial.lastIndexOf(".") : initial.length);
  dialog.onsubmit = (event) => {
    event.preventDefault();
    submit(field.value.trim()).then(
      () => dialog.close(),
      (error: unknown) => failure.replaceChildren(element("span", {}, ...withCode(describeFailure(error)))),
    );
  };
  await closed;
}

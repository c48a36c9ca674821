// The output pane: what the program prints, how the run stands, and the line where its input is typed.
import { computed, effect } from "@preact/signals-core";
import type { Runner } from "../run/runner";
import { element } from "../support/dom";
import { say } from "../texts";
import { hearKeys } from "./sheet";

function inputLine(runner: Runner, log: HTMLElement): HTMLElement {
  // A text area, because an input would drop the line ends of pasted text.
  const field = element("textarea", {
    rows: 1,
    spellcheck: "false",
    autocapitalize: "off",
    "aria-label": () => say("input"),
    placeholder: () => say("inputHint"),
    onkeydown: (event: KeyboardEvent) => {
      if (event.key === "Enter" && !event.isComposing) send(`${field.value}\n`);
      else if (event.ctrlKey && event.key === "d") end();
      else return;
      event.preventDefault();
    },
  });
  const send = (text: string) => {
    log.scrollTop = log.scrollHeight;
    runner.sendInput(text);
    field.value = "";
  };
  const end = () => {
    if (field.value) send(field.value);
    runner.endInput();
  };
  const line = element(
    "div",
    { class: () => (runner.phase.value === "waiting" ? "input-line waiting" : "input-line") },
    field,
    element("button", { title: "Ctrl+D", onclick: end }, () => say("endInput")),
  );

  const { current, inputEnded, listening, phase } = runner;
  const showOrHide = () => {
    const hidden = !current.value || inputEnded.value || listening.value;
    // One answer too many must not land in the program's text.
    if (hidden && line.contains(document.activeElement)) log.focus();
    if (hidden) field.value = "";
    line.hidden = hidden;
  };
  current.subscribe(showOrHide);
  inputEnded.subscribe(showOrHide);
  listening.subscribe(showOrHide);
  // An answer typed one step early must not land in the program's text.
  const focus = () => queueMicrotask(() => field.focus());
  phase.subscribe((now) => (now === "waiting" || (now === "paused" && runner.isAboutToRead())) && focus());
  return line;
}

export function outputPane(runner: Runner): HTMLElement {
  const { transcript, isRelevant } = runner;
  const phase = computed(() => (isRelevant.value ? runner.phase.value : "idle"));
  effect(() => void (transcript.node.hidden = !isRelevant.value));
  // While a program only draws, the sheet gets the room.
  const isNeeded = () =>
    !isRelevant.value || !runner.sheet.isUsed.value || !transcript.isEmpty.value || phase.value === "waiting";
  // The status is announced, but the log only once it rests: a screen reader could not keep up with a loop.
  const log = element(
    "div",
    {
      class: "scrolling",
      role: "log",
      tabindex: 0,
      "aria-labelledby": "output-title",
      "aria-busy": () => phase.value === "running",
    },
    element("p", { class: "hint", hidden: () => phase.value !== "idle" }, () => say("outputHint")),
    element("p", { class: "hint", hidden: () => !(isRelevant.value && transcript.trimmed.value) }, () =>
      say("outputTrimmed"),
    ),
    transcript.node,
  );
  const scrollToEnd = () => void (log.scrollTop = log.scrollHeight);
  hearKeys(log, runner);
  runner.listening.subscribe((now) => now && !runner.sheet.isUsed.peek() && log.focus());
  new ResizeObserver(scrollToEnd).observe(log);
  return element(
    "section",
    {
      class: () => (isNeeded() ? "output card" : "output card folded"),
      "data-phase": () => phase.value,
      "aria-labelledby": "output-title",
    },
    element(
      "header",
      {},
      element("h2", { id: "output-title" }, () => say("output")),
      element("span", { class: "origin" }, () => (isRelevant.value ? runner.path.value : "")),
      element("span", { class: "phase", role: "status", "data-phase": () => phase.value }, () =>
        say(`phase.${phase.value}`),
      ),
    ),
    log,
    inputLine(runner, log),
  );
}

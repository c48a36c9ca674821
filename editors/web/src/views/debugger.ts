// The debugger's pane: the step buttons, the variables of the chosen call, and the call stack.
import type { Commands } from "../commands";
import { rulesFor } from "../editor/languages";
import type { Frame } from "../run/protocol";
import type { Runner } from "../run/runner";
import { arrowNavigation, element, redrawn } from "../support/dom";
import { say } from "../texts";
import { commandButton } from "./toolbar";
import { drawValue } from "./values";

function variables(runner: Runner): HTMLElement {
  const attributes = { class: "variables scrolling", role: "group", tabindex: 0, "aria-label": () => say("variables") };
  const area = element("div", attributes);
  return redrawn(area, () => {
    const frame = runner.pause.value?.frames[runner.chosenFrame.value];
    if (!frame) return [];
    if (!frame.variables.length) return [element("p", { class: "hint" }, say("noVariables"))];
    const firstIndex = rulesFor(runner.current.value?.tab.path ?? "")?.firstIndex ?? 1;
    requestAnimationFrame(() => area.querySelector(".changed")?.scrollIntoView({ block: "nearest" }));
    const entries = frame.variables.map(({ name, type, value }) =>
      element(
        "div",
        { class: "variable", "data-name": name },
        element("dt", {}, name, element("small", { title: type }, type)),
        element("dd", {}, drawValue(value, firstIndex)),
      ),
    );
    return [element("dl", {}, ...entries)];
  });
}

/** What the calls of the last step gave back. */
function results(runner: Runner): HTMLElement {
  const returned = () => runner.pause.value?.returned ?? [];
  const list = element("ol", {
    class: "returned",
    tabindex: 0,
    "aria-label": () => say("returned"),
    hidden: () => !returned().length,
  });
  return redrawn(list, () => {
    requestAnimationFrame(() => (list.scrollTop = list.scrollHeight));
    return returned().map(({ call, value }) => element("li", {}, `${call} → `, element("strong", {}, value)));
  });
}

function calls(runner: Runner): HTMLElement {
  const entry = ({ call, file, range }: Frame, index: number) => {
    const chosen = runner.chosenFrame.value === index;
    const attributes = {
      "data-key": index,
      "aria-current": chosen,
      tabindex: chosen ? 0 : -1,
      onclick: () => (runner.chosenFrame.value = index),
    };
    const place = range && element("small", {}, file && `${file}, `, say("line", range.start.line + 1));
    return element("li", {}, element("button", attributes, element("span", { title: call }, call), place));
  };
  const list = redrawn(element("ol", { class: "calls entries", "aria-label": () => say("calls") }), () => {
    const { frames = [], omittedFrames = 0 } = runner.pause.value ?? {};
    return [...frames.map(entry), omittedFrames > 0 && element("li", { class: "hint" }, say("more", omittedFrames))];
  });
  arrowNavigation(list, "button", true);
  return list;
}

export function debuggerPane(runner: Runner, commands: Commands): HTMLElement {
  const steps = [commands.back, commands.over, commands.continue, commands.into, commands.out, commands.pause];
  const reason = () => (runner.phase.value === "paused" ? runner.pause.value?.reason : undefined);
  const describe = () => {
    const paused = reason();
    return say(paused ? `reason.${paused}` : `phase.${runner.phase.value}`);
  };
  return element(
    "aside",
    {
      class: "debugger card",
      "aria-label": () => say("debug"),
      "data-reason": reason,
      hidden: () => !runner.debugging.value,
    },
    element(
      "div",
      { class: "steps" },
      ...steps.map((step) => commandButton(step, step === commands.over ? "primary" : "plain")),
    ),
    element("p", { class: "reason", role: "status" }, describe),
    element(
      "header",
      {},
      element("h2", {}, () => say("variables")),
    ),
    variables(runner),
    element(
      "header",
      {},
      element("h2", {}, () => say("calls")),
    ),
    results(runner),
    calls(runner),
  );
}

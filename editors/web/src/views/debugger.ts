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
  const list = element("dl", { class: "variables scrolling", tabindex: 0, "aria-label": () => say("variables") });
  return redrawn(list, () => {
    const frame = runner.pause.value?.frames[runner.chosenFrame.value];
    if (!frame) return [];
    if (!frame.variables.length) return [element("div", { class: "hint" }, say("noVariables"))];
    const firstIndex = rulesFor(runner.current.value?.tab.path ?? "")?.firstIndex ?? 1;
    requestAnimationFrame(() => list.querySelector(".changed")?.scrollIntoView({ block: "nearest" }));
    return frame.variables.map(({ name, type, value }) =>
      element(
        "div",
        { class: "variable", "data-name": name },
        element("dt", {}, name, element("small", { title: type }, type)),
        element("dd", {}, drawValue(value, firstIndex)),
      ),
    );
  });
}

function calls(runner: Runner): HTMLElement {
  const call = ({ name, file, range }: Frame, index: number) => {
    const chosen = runner.chosenFrame.value === index;
    const attributes = {
      "data-key": index,
      "aria-current": chosen,
      tabindex: chosen ? 0 : -1,
      onclick: () => (runner.chosenFrame.value = index),
    };
    const place = range && element("small", {}, file && `${file}, `, say("line", range.start.line + 1));
    return element("li", {}, element("button", attributes, element("span", {}, name), place));
  };
  const list = redrawn(element("ol", { class: "calls entries", "aria-label": () => say("calls") }), () => {
    const { frames = [], omittedFrames = 0 } = runner.pause.value ?? {};
    return [...frames.map(call), omittedFrames > 0 && element("li", { class: "hint" }, say("more", omittedFrames))];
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
    calls(runner),
  );
}

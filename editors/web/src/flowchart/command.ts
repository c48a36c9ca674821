// Whether the flowchart is on view, and the command that shows and hides it.
import { signal } from "@preact/signals-core";
import type { Command } from "../commands";

export const flowchartShown = signal(false);

export const flowchartCommand: Command = {
  label: "flowchart",
  icon: "flowchart",
  keys: ["Alt+A"],
  run: () => (flowchartShown.value = !flowchartShown.value),
};

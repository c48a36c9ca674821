// Everything the reader can ask for. Buttons, shortcuts and the list of shortcuts are all made from this table.
import { undo } from "@codemirror/commands";
import { backend } from "./backend";
import type { Course } from "./course/course";
import { toggleBreakpoint } from "./editor/breakpoints";
import { applyFix, problemKey, type Problem } from "./editor/problems";
import { askForNewFile, closeWithoutLoss } from "./files/questions";
import { share } from "./files/sharing";
import type { Tab } from "./files/tab";
import { downloadAll, downloadFile, openFiles, pickFiles } from "./files/transfer";
import type { Workspace } from "./files/workspace";
import { flowchartCommand } from "./flowchart/command";
import { describeWord, format, goToDefinition, rename } from "./lsp/assistance";
import { notice, reportFailure } from "./notices";
import type { Mode, Resumption } from "./run/protocol";
import type { Runner } from "./run/runner";
import { chosenDark, chosenLanguage, dark, language, TEXT_SIZES, textSize, within } from "./settings";
import type { SidebarState } from "./sidebar-state";
import type { IconName } from "./support/icons";
import type { TextKey } from "./texts";
import { showShortcuts } from "./views/shortcuts";

export interface Command {
  label: TextKey;
  icon?: IconName;
  keys?: string[];
  /** False if this edition has no use for it. */
  isOffered?: boolean;
  enabled?: () => boolean;
  run: () => unknown;
}

export type Commands = ReturnType<typeof createCommands>;

export function perform(command: Pick<Command, "enabled" | "run">): void {
  if (command.enabled?.() === false) return;
  notice.value = null;
  new Promise((resolve) => resolve(command.run())).catch(reportFailure);
}

export function createCommands(workspace: Workspace, runner: Runner, course: Course, sidebar: SidebarState) {
  const onTab = (run: (tab: Tab) => unknown, suits: (tab: Tab) => boolean = () => true) => ({
    enabled: () => workspace.active.value !== undefined && suits(workspace.active.value),
    run: () => workspace.active.value && run(workspace.active.value),
  });
  const onProgram = (run: (tab: Tab) => unknown) => onTab(run, (tab) => tab.isProgram);
  /** Only the reader brings back a file that was deleted or renamed from outside. */
  const saveIfThere = async (tab: Tab) => {
    await tab.compareWithDisk();
    if (tab.origin.value !== "removed") await workspace.save(tab);
  };
  const start = (mode: Mode) =>
    onProgram(async (tab) => {
      // The program may read any of the open text files, so they are saved first. Programs are sent as they stand.
      const data = workspace.tabs.value.filter((open) => open.changed.value && !open.isProgram);
      if (data.length) await Promise.all(data.map(saveIfThere)).catch(reportFailure);
      runner.start(tab, mode);
      if (tab.changed.value) await saveIfThere(tab);
    });
  const resume = (how: Resumption, key: string): Command => ({
    label: how,
    icon: how,
    keys: [key],
    enabled: () => runner.canResume(how),
    run: () => runner.resume(how),
  });
  const resize = (steps: number) => (textSize.value = within(TEXT_SIZES, textSize.value + steps * TEXT_SIZES.step));

  const commands = {
    run: { label: "run", icon: "run", keys: ["F5", "Ctrl+Enter"], ...start("run") },
    debug: { label: "debug", icon: "debug", keys: ["Ctrl+F5"], ...start("debug") },
    stop: {
      label: "stop",
      icon: "stop",
      keys: ["Shift+F5"],
      enabled: () => runner.current.value !== null,
      run: () => runner.stop(),
    },
    check: {
      label: "course.check",
      icon: "check",
      keys: ["Ctrl+Shift+Enter"],
      enabled: () => course.activeExercise.value !== undefined && !course.isBeingChecked(course.activeExercise.value),
      run: () => course.activeExercise.value && course.check(course.activeExercise.value),
    },
    back: resume("back", "Shift+F6"),
    over: resume("over", "F6"),
    into: resume("into", "F7"),
    out: resume("out", "Shift+F7"),
    continue: resume("continue", "F8"),
    pause: {
      label: "pause",
      icon: "pause",
      keys: ["Shift+F8"],
      enabled: () => runner.debugging.value && runner.phase.value === "running",
      run: () => runner.requestPause(),
    },
    breakpoint: {
      label: "breakpoint",
      keys: ["F9"],
      ...onProgram(({ view }) => toggleBreakpoint(view, view.state.selection.main.head)),
    },
    newFile: { label: "newFile", icon: "add", keys: ["Alt+N"], run: () => askForNewFile(workspace) },
    save: { label: "save", icon: "save", keys: ["Ctrl+S"], ...onTab((tab) => workspace.save(tab)) },
    download: { label: "download", icon: "download", ...onTab(({ path }) => downloadFile(workspace, path)) },
    downloadAll: { label: "downloadAll", icon: "download", run: () => downloadAll(workspace, course.progress) },
    openFromDevice: {
      label: "openFromDevice",
      icon: "upload",
      run: async () => openFiles(workspace, course.progress, await pickFiles()),
    },
    share: {
      label: "share",
      icon: "share",
      isOffered: backend.edition === "site",
      ...onProgram((tab) => share(workspace, tab)),
    },
    undo: { label: "undo", icon: "back", ...onTab(({ view }) => undo(view)) },
    closeTab: { label: "closeTab", keys: ["Alt+W"], ...onTab((tab) => closeWithoutLoss(workspace, tab)) },
    nextTab: { label: "nextTab", keys: ["Alt+PageDown"], run: () => workspace.showNeighbour(1) },
    previousTab: { label: "previousTab", keys: ["Alt+PageUp"], run: () => workspace.showNeighbour(-1) },
    format: { label: "format", icon: "format", keys: ["Alt+Shift+F"], ...onProgram(({ view }) => format(view)) },
    flowchart: flowchartCommand,
    rename: { label: "rename", keys: ["F2"], ...onProgram((tab) => rename(workspace, tab)) },
    definition: { label: "definition", keys: ["F12"], ...onProgram(({ view }) => goToDefinition(workspace, view)) },
    describe: { label: "describe", keys: ["Shift+F1"], ...onProgram(({ view }) => describeWord(view)) },
    nextProblem: { label: "nextProblem", keys: ["F4"], ...onProgram(showNextProblem) },
    fix: { label: "fix", keys: ["Ctrl+."], ...onProgram(fixCurrentLine) },
    sidebar: {
      label: "sidebar",
      icon: "sidebar",
      keys: ["Ctrl+B"],
      run: () => sidebar.toggle(),
    },
    course: { label: "course.goTo", keys: ["Alt+K"], run: () => course.resume() },
    smaller: { label: "smaller", icon: "smaller", run: () => resize(-1) },
    larger: { label: "larger", icon: "larger", run: () => resize(1) },
    theme: { label: "theme", icon: "theme", run: () => (chosenDark.value = !dark.value) },
    language: { label: "otherLanguage", run: () => (chosenLanguage.value = language.value === "tr" ? "en" : "tr") },
    shortcuts: {
      label: "shortcuts",
      icon: "keyboard",
      keys: ["F1"],
      run: (): unknown => showShortcuts(Object.values(commands)),
    },
  } satisfies Record<string, Command>;
  return commands;
}

function showNextProblem(tab: Tab): void {
  const problems = tab.problems.value;
  const chosen = problems.findIndex((problem) => problemKey(problem) === tab.chosenProblem.value);
  const next = problems[(chosen + 1) % problems.length];
  if (next) tab.showProblem(next);
}

function fixCurrentLine({ view, problems }: Tab): void {
  const line = view.state.doc.lineAt(view.state.selection.main.head);
  const fixable = (problem: Problem) => problem.fix.length > 0 && problem.from <= line.to && problem.to >= line.from;
  const problem = problems.value.find(fixable);
  if (problem) applyFix(view, problem);
}

export function listenForShortcuts(commands: Command[]): void {
  const listener = (event: KeyboardEvent) => {
    // On a Mac, Option with a letter types another character, so there the key's place has to tell.
    const isLetter = event.altKey && !/^[a-z]$/i.test(event.key) && event.code.startsWith("Key");
    const key = isLetter ? event.code.slice(3) : event.key.length === 1 ? event.key.toUpperCase() : event.key;
    const modifiers = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
    const pressed = [...modifiers.filter(Boolean), key].join("+");
    const command = commands.find(({ keys }) => keys?.includes(pressed));
    if (!command || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    event.stopPropagation();
    perform(command);
  };
  addEventListener("keydown", listener, { capture: true });
}

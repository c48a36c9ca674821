// The files of a run as they were when it began, and the marks that it leaves in their tabs.
import type { Range } from "vscode-languageserver-protocol";
import { markCurrentCommand } from "../editor/current-command";
import { toEdits, toSpan } from "../editor/positions";
import { setProblems, type Problem } from "../editor/problems";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import type { Message, OpenFile } from "./protocol";

interface Place {
  file?: string;
  range: Range | null;
}

const asOpenFile = ({ path, text, breakpoints }: Tab): OpenFile => ({
  name: path,
  text: text.value,
  breakpoints: breakpoints.value,
});

export class Sources {
  private readonly texts = new Map<Tab, string>();
  private readonly problems = new Map<Tab, Problem[]>();
  private readonly visited = new Set<string>();
  private marked?: Tab;
  private place?: Place;
  private hasError = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly main: Tab,
  ) {
    for (const tab of [main, ...workspace.programsBeside(main)]) {
      this.texts.set(tab, tab.text.value);
      tab.view.dispatch({ effects: setProblems.of({ origin: "run", problems: [] }) });
    }
  }

  describe(): OpenFile & { others: OpenFile[] } {
    return { ...asOpenFile(this.main), others: this.workspace.programsBeside(this.main).map(asOpenFile) };
  }

  /** Whether the places that the run names no longer fit the tab. One that was opened later began as the saved file. */
  isEdited(tab: Tab): boolean {
    if (!this.texts.has(tab)) this.texts.set(tab, tab.base.peek().text);
    return tab.text.value !== this.texts.get(tab);
  }

  /** Whether the run began in this file, or has led the reader there. */
  tookPart(path: string): boolean {
    return path === this.main.path || this.visited.has(path);
  }

  /** Marks the command at which the debugger stands, in whichever file it is. */
  async mark(place?: Place): Promise<void> {
    this.place = place;
    const tab = place && (await this.tabOf(place));
    if (this.place !== place) return;
    if (this.marked && this.marked !== tab) markCurrentCommand(this.marked.view, null);
    this.marked = tab;
    if (!tab) return;
    this.workspace.active.value = tab;
    markCurrentCommand(tab.view, place.range);
  }

  /** Lists a message with its file's problems, and goes to it if it is the first error. */
  async report(message: Message): Promise<void> {
    const { severity, code, text, help, notes, range, fix } = message;
    const isFirstError = severity === "error" && !this.hasError;
    this.hasError ||= isFirstError;
    // A warning is no reason to open a file.
    if (severity === "warning" && message.file !== undefined && !this.workspace.find(message.file)) return;
    const tab = await this.tabOf(message);
    if (!tab || this.isEdited(tab)) return;
    const doc = tab.doc.value;
    const span = range ? toSpan(doc, range) : { from: 0, to: 0 };
    const problem: Problem = { ...span, origin: "run", severity, code, text, help, notes, fix: toEdits(doc, fix) };
    const problems = [...(this.problems.get(tab) ?? []), problem];
    this.problems.set(tab, problems);
    tab.view.dispatch({ effects: setProblems.of({ origin: "run", problems }) });
    if (!isFirstError) return;
    this.workspace.active.value = tab;
    tab.showProblem(problem);
  }

  /** Undefined for a file that the editor cannot open, such as one outside the folder. */
  private async tabOf({ file }: Place): Promise<Tab | undefined> {
    if (file === undefined) return this.main;
    this.visited.add(file);
    return this.workspace.tabOf(file).catch(() => undefined);
  }
}

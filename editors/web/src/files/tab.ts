// One open file: its editor, and how its text stands to the file on disk.
import { Compartment, type EditorState, type Extension, type Text } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { batch, computed, effect, signal, untracked, type Signal } from "@preact/signals-core";
import { breakpointLines, breakpoints } from "../editor/breakpoints";
import { editsBetween } from "../editor/positions";
import { problemMarks } from "../editor/problem-marks";
import { problemKey, problemsField, type Problem } from "../editor/problems";
import { appearance, editing } from "../editor/setup";
import { backend, BackendError, type DiskFile } from "../backend";
import { textSize } from "../settings";

export interface TabContent {
  path: string;
  text: string;
  /** What the text started from: the file as last read or saved, or an example that has no file yet. */
  base: DiskFile;
  breakpoints?: number[];
  /** Why it has no file: it is an example, or its file was deleted or renamed from outside. */
  origin?: "example" | "removed";
}

export class Tab {
  readonly path: string;
  readonly view: EditorView;
  readonly state: Signal<EditorState>;
  readonly base: Signal<DiskFile>;
  readonly origin: Signal<TabContent["origin"]>;
  /** The file on disk, while it and the editor hold different changes. */
  readonly conflict = signal<DiskFile | null>(null);
  /** The key of the problem whose full message is open. */
  readonly chosenProblem = signal<string | null>(null);

  readonly doc = computed((): Text => this.state.value.doc);
  readonly text = computed(() => this.doc.value.toString());
  readonly changed = computed(() => this.text.value !== this.base.value.text);
  readonly problems = computed(() => this.state.value.field(problemsField));
  readonly breakpoints = computed(() => this.state.value.field(breakpointLines, false) ?? []);

  private diskWork: Promise<unknown> = Promise.resolve();
  private readonly stopFollowingSettings: () => void;

  /** A program comes with the extensions that help to write it; a text file has none. */
  constructor(
    content: TabContent,
    private readonly assistance: Extension | null,
  ) {
    const settings = new Compartment();
    this.path = content.path;
    this.base = signal(content.base);
    this.origin = signal(content.origin);
    this.view = new EditorView({
      doc: content.text,
      extensions: [
        editing(this.path),
        settings.of([]),
        breakpoints(content.breakpoints ?? []),
        assistance ? [assistance, problemMarks((problem) => this.showProblem(problem))] : [],
        EditorView.updateListener.of((update) => (this.state.value = update.state)),
      ],
    });
    this.state = signal(this.view.state);
    this.stopFollowingSettings = effect(() => {
      const effects = settings.reconfigure(appearance(this.path));
      untracked(() => this.view.dispatch({ effects }));
      if (textSize.value) this.view.requestMeasure();
    });
  }

  get isProgram(): boolean {
    return this.assistance !== null;
  }

  showProblem(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: problem.from }, scrollIntoView: true });
    this.chosenProblem.value = problemKey(problem);
  }

  /** Puts the cursor at the first word of a line, counted from 1, or of the last if there are fewer by now. */
  goToLine(number: number): void {
    const { from, text } = this.doc.value.line(Math.min(number, this.doc.value.lines));
    const anchor = from + text.length - text.trimStart().length;
    this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  /** Writes the text, unless the file has changed since it was read: then it notes the conflict and gives false. */
  save(): Promise<boolean> {
    return this.inTurn(async () => {
      const text = this.text.value;
      const write = async () =>
        this.agreeOn({ text, ...(await backend.writeFile(this.path, { text, version: this.base.value.version })) });
      try {
        await write();
      } catch (error) {
        if (!(error instanceof BackendError && ["conflict", "missing"].includes(error.kind))) throw error;
        await this.readDisk();
        if (this.conflict.value) return false;
        if (this.changed.value) await write();
      }
      return true;
    });
  }

  /** Takes over a change on disk, unless that would lose a change made here. */
  compareWithDisk(): Promise<void> {
    return this.inTurn(() => this.readDisk());
  }

  /** Replaces the text with the file's. Undo brings it back. */
  adopt(disk: DiskFile): void {
    batch(() => {
      if (disk.text !== this.text.value) this.view.dispatch({ changes: editsBetween(this.text.value, disk.text) });
      this.agreeOn({ text: this.view.state.doc.toString(), version: disk.version });
    });
  }

  agreeOn(disk: DiskFile): void {
    const wasOnDisk = this.base.value.version !== null;
    batch(() => {
      this.base.value = disk;
      this.conflict.value = null;
      if (disk.version !== null) this.origin.value = undefined;
      else if (wasOnDisk) this.origin.value = "removed";
    });
  }

  destroy(): void {
    this.stopFollowingSettings();
    this.view.destroy();
  }

  private async readDisk(): Promise<void> {
    const disk = await backend.readFile(this.path).catch((error: unknown) => {
      if (error instanceof BackendError && error.kind === "missing") return null;
      throw error;
    });
    const { version } = this.base.value;
    // The editor holds the only copy of a deleted file, so all of its text counts as unsaved.
    if (!disk) this.agreeOn(version === null ? this.base.value : { text: "", version: null });
    else if (disk.version === version) this.conflict.value = null;
    else if (!this.changed.value || disk.text === this.text.value) this.adopt(disk);
    else if (disk.version !== this.conflict.value?.version) this.conflict.value = disk;
  }

  /** Keeps reads and writes from overtaking each other, which would look like a conflict. */
  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.diskWork.then(work);
    this.diskWork = result.catch(() => undefined);
    return result;
  }
}

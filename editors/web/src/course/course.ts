// The student's way through the course: the open lesson, the files of examples and exercises, and their checks.
import { batch, computed, signal, type Signal } from "@preact/signals-core";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { backend } from "../backend";
import { language } from "../settings";
import type { SidebarState } from "../sidebar-state";
import { Progress } from "./progress";
import type { Assessment, Exercise, Lesson } from "./protocol";

export interface Check {
  /** The program as it was checked. */
  text: string;
  /** Null while the answer is awaited. */
  assessment: Assessment | null;
}

/** A part of the open lesson that is to be brought into view. */
export type Spot = { part: "place" } | { part: "statement" | "assessment"; exercise: Exercise };

export const pathOf = ({ id }: Exercise) => `kurs/${id}.tpd`;

export class Course {
  readonly progress: Progress;
  readonly lastLesson = computed(() => this.lessons.find(({ id }) => id === this.progress.lastLesson.value));
  readonly openLesson = computed(() => (this.progress.reading.value ? this.lastLesson.value : undefined));
  readonly isOnView = computed(
    () => this.sidebar.shown.value && this.sidebar.panel.value === "course" && this.openLesson.value !== undefined,
  );
  /** The exercise whose file is in front. */
  readonly activeExercise = computed(() => {
    const path = this.workspace.active.value?.path;
    return this.lessons.flatMap(({ exercises }) => exercises).find((exercise) => pathOf(exercise) === path);
  });
  readonly wanted = signal<Spot | null>(null);
  private readonly checks = new Map<Exercise, Signal<Check | null>>();

  constructor(
    readonly lessons: Lesson[],
    readonly workspace: Workspace,
    private readonly sidebar: SidebarState,
  ) {
    this.progress = new Progress(workspace.folder.id);
  }

  read(lesson: Lesson, spot: Spot = { part: "place" }): void {
    if (lesson !== this.lastLesson.value) this.progress.scrolled = 0;
    batch(() => {
      this.progress.lastLesson.value = lesson.id;
      this.progress.reading.value = true;
      this.sidebar.show("course");
    });
    this.wanted.value = spot;
  }

  /** Opens the last lesson, or the first. */
  resume(): void {
    const lesson = this.lastLesson.value ?? this.lessons[0];
    if (lesson) this.read(lesson);
  }

  neighbour(lesson: Lesson | undefined, step: 1 | -1): Lesson | undefined {
    return lesson && this.lessons[this.lessons.indexOf(lesson) + step];
  }

  reveal(exercise: Exercise, part: "statement" | "assessment"): void {
    const lesson = this.lessons.find(({ exercises }) => exercises.includes(exercise));
    if (lesson) this.read(lesson, { part, exercise });
  }

  /** Shows the student's own work, or the starter if there is none yet. */
  async openExercise(exercise: Exercise): Promise<Tab> {
    const tab = await this.workspace.openOrBegin(pathOf(exercise), exercise.starter);
    this.workspace.show(tab);
    return tab;
  }

  tabOf(exercise: Exercise): Tab | undefined {
    return this.workspace.find(pathOf(exercise));
  }

  isBegun(exercise: Exercise): boolean {
    return this.tabOf(exercise) !== undefined || this.workspace.files.value.includes(pathOf(exercise));
  }

  isSolved({ id }: Exercise): boolean {
    return this.progress.solved.value.has(id);
  }

  latestCheck(exercise: Exercise): Signal<Check | null> {
    const check = this.checks.get(exercise) ?? signal(null);
    this.checks.set(exercise, check);
    return check;
  }

  isBeingChecked(exercise: Exercise): boolean {
    return this.latestCheck(exercise).value?.assessment === null;
  }

  /** Saves the student's work and checks it. Neither waits for the other, so a folder that is read-only is no bar. */
  async check(exercise: Exercise): Promise<void> {
    const tab = await this.workspace.openOrBegin(pathOf(exercise), exercise.starter);
    this.workspace.active.value = tab;
    await Promise.all([this.workspace.save(tab), this.assess(exercise, tab)]);
  }

  private async assess(exercise: Exercise, tab: Tab): Promise<void> {
    const text = tab.text.value;
    const others = this.workspace.programsBeside(tab).map(({ path, text }) => ({ name: path, text: text.value }));
    const latest = this.latestCheck(exercise);
    latest.value = { text, assessment: null };
    this.reveal(exercise, "assessment");
    const assessment = await backend
      .checkSolution({ exercise: exercise.id, text, others }, language.value)
      .catch((error: unknown) => {
        latest.value = null;
        throw error;
      });
    latest.value = { text, assessment };
    if (assessment.outcomes.every(({ kind }) => kind === "passed")) this.progress.noteSolved(exercise.id);
    // A student who has moved on meanwhile is not fetched back.
    if (this.isOnView.value && this.openLesson.value?.exercises.includes(exercise)) this.reveal(exercise, "assessment");
  }
}

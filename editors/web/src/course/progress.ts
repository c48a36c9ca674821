// What the browser remembers of the course in one folder. It holds ids and never positions, so lessons can be added,
// and each solved exercise has a key of its own, so that two windows do not overwrite each other's.
import { effect, signal, type Signal } from "@preact/signals-core";
import { keysAfter, load, store } from "../support/storage";

export class Progress {
  readonly solved: Signal<ReadonlySet<string>>;
  readonly lastLesson: Signal<string | undefined>;
  /** Whether the last lesson is open, and not the list. */
  readonly reading: Signal<boolean>;
  /** How far the last lesson is scrolled, in pixels. */
  scrolled: number;
  private readonly solvedPrefix: string;

  constructor(folderId: string) {
    const placeKey = `${folderId}/lesson`;
    const { id, reading, scrolled } = load(placeKey);
    this.solvedPrefix = `${folderId}/solved/`;
    this.solved = signal(new Set(keysAfter(this.solvedPrefix)));
    this.lastLesson = signal(typeof id === "string" ? id : undefined);
    this.reading = signal(reading === true);
    this.scrolled = Number(scrolled) || 0;

    const storePlace = () => {
      const id = this.lastLesson.value;
      if (id !== undefined) store(placeKey, { id, reading: this.reading.value, scrolled: this.scrolled });
    };
    effect(storePlace);
    addEventListener("pagehide", storePlace);
  }

  noteSolved(id: string): void {
    this.solved.value = new Set([...this.solved.value, id]);
    store(this.solvedPrefix + id, {});
  }
}

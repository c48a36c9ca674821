// Keeps the open tabs and their unsaved text in the browser. Each unsaved text has a key of its own, so that two
// windows on one folder do not overwrite each other's other files.
import { effect, signal } from "@preact/signals-core";
import { keysAfter, load, store } from "../support/storage";
import type { Tab, TabContent } from "./tab";

export class Drafts {
  /** Whether the last text could not be stored, as when storage is full or turned off. */
  readonly failed = signal(false);

  constructor(private readonly folderId: string) {}

  /** The paths that were open or have a draft, and the one that was in front. */
  loadTabs(): { paths: string[]; active: unknown } {
    const { paths, active } = load(`${this.folderId}/tabs`);
    const open = Array.isArray(paths) ? paths.filter((path) => typeof path === "string") : [];
    return { paths: [...new Set([...open, ...keysAfter(this.draftKey(""))])], active };
  }

  storeTabs(paths: string[], active: string | undefined): void {
    store(`${this.folderId}/tabs`, { paths, active });
  }

  loadDraft(path: string): TabContent | null {
    const { text, baseText, baseVersion } = load(this.draftKey(path));
    if (typeof text !== "string") return null;
    const version = typeof baseVersion === "string" ? baseVersion : null;
    return { path, text, base: { text: typeof baseText === "string" ? baseText : "", version } };
  }

  loadBreakpoints(path: string): number[] {
    const { lines } = load(this.breakpointsKey(path));
    return Array.isArray(lines) ? lines.filter((line): line is number => Number.isInteger(line)) : [];
  }

  /** Stores every change of the tab from now on. The result ends that, and forgets the draft. */
  follow(tab: Tab): () => void {
    let stored = false;
    const stopText = effect(() => {
      const base = tab.base.value;
      const needed = tab.changed.value || base.version === null;
      const draft = needed ? { text: tab.text.value, baseText: base.text, baseVersion: base.version } : null;
      if (needed || stored) this.failed.value = !store(this.draftKey(tab.path), draft) && needed;
      stored = needed;
    });
    const stopBreakpoints = effect(() => {
      const lines = tab.breakpoints.value;
      store(this.breakpointsKey(tab.path), lines.length ? { lines } : null);
    });
    return () => {
      stopText();
      stopBreakpoints();
      if (stored) store(this.draftKey(tab.path), null);
    };
  }

  private draftKey(path: string): string {
    return `${this.folderId}/draft/${path}`;
  }

  private breakpointsKey(path: string): string {
    return `${this.folderId}/breakpoints/${path}`;
  }
}

// Keeps the open tabs and their unsaved text in the browser. Each window writes its drafts under keys of its own, so
// none overwrites another's. A window that opens a file takes up a draft where it finds one: the one that it showed
// before a reload, or else the newest.
import { effect, signal } from "@preact/signals-core";
import { keysAfter, load, onChangeElsewhere, recall, remember, store } from "../support/storage";
import type { Tab, TabContent } from "./tab";

const WINDOW = crypto.getRandomValues(new Uint32Array(2)).join("-");

interface Draft {
  key: string;
  /** When it was written, in milliseconds since 1970. */
  at: number;
  content: TabContent;
}

export class Drafts {
  /** Whether the last text could not be stored, as when storage is full or turned off. */
  readonly failed = signal(false);
  private readonly changesElsewhere = signal(0);
  private readonly dismissed = signal<string[]>([]);
  private readonly takenUp = new Map<string, Draft>();

  constructor(private readonly folderId: string) {
    onChangeElsewhere(() => this.changesElsewhere.value++);
  }

  /** The paths that were open or have a draft, and the one that was in front. */
  loadTabs(): { paths: string[]; active: unknown } {
    const { paths, active } = load(`${this.folderId}/tabs`);
    const open = Array.isArray(paths) ? paths.filter((path) => typeof path === "string") : [];
    return {
      paths: [...new Set([...open, ...this.keys().map(({ path }) => path)])],
      active: recall("active") ?? active,
    };
  }

  storeTabs(paths: string[], active: string | undefined): void {
    store(`${this.folderId}/tabs`, { paths, active });
    remember("active", active ?? "");
  }

  loadDraft(path: string): TabContent | null {
    const drafts = this.draftsOf(path);
    const draft = drafts.find(({ key }) => key === recall(`draft/${path}`)) ?? drafts[0];
    if (!draft) return null;
    this.takenUp.set(path, draft);
    remember(`draft/${path}`, draft.key);
    return draft.content;
  }

  loadBreakpoints(path: string): number[] {
    const { lines } = load(this.breakpointsKey(path));
    return Array.isArray(lines) ? lines.filter((line): line is number => Number.isInteger(line)) : [];
  }

  /** Another window's unsaved text for the same file, and the way to hear no more of it. */
  rivalOf(tab: Tab): { text: string; dismiss: (isKept: boolean) => void } | undefined {
    const [dismissed] = [this.dismissed.value, this.changesElsewhere.value];
    const rival = this.draftsOf(tab.path).find(
      ({ key, content: { text, base } }) =>
        key !== this.ownKey(tab.path) && !dismissed.includes(key) && text !== base.text && text !== tab.text.value,
    );
    if (!rival) return undefined;
    const dismiss = (isKept: boolean) => {
      if (isKept) store(rival.key, null);
      this.dismissed.value = [...dismissed, rival.key];
    };
    return { text: rival.content.text, dismiss };
  }

  /** Stores every change of the tab from now on. The result ends that, and forgets the draft. */
  follow(tab: Tab): () => void {
    const [{ path }, key] = [tab, this.ownKey(tab.path)];
    let isStored = false;
    const write = () => {
      const [text, base, origin] = [tab.text.value, tab.base.value, tab.origin.value];
      const taken = this.takenUp.get(path)?.content;
      if (taken?.text === text && taken.base.version === base.version && taken.origin === origin) return;
      const needed = tab.changed.value || base.version === null;
      const draft = needed ? { text, baseText: base.text, baseVersion: base.version, origin, at: Date.now() } : null;
      const failed = (needed || isStored) && !store(key, draft) && needed;
      if (needed || isStored) this.failed.value = failed;
      isStored = needed;
      if (failed) return;
      remember(`draft/${path}`, key);
      this.release(path);
    };
    const stops = [
      effect(write),
      // Another window has gone on from this draft, not knowing that this one is still open.
      onChangeElsewhere(() => isStored && load(key).text === undefined && write()),
      effect(() => {
        const lines = tab.breakpoints.value;
        store(this.breakpointsKey(path), lines.length ? { lines } : null);
      }),
    ];
    return () => {
      for (const stop of stops) stop();
      store(key, null);
      this.release(path);
    };
  }

  /** Forgets the draft that was taken up, unless its own window has changed it since. */
  private release(path: string): void {
    const draft = this.takenUp.get(path);
    if (draft && load(draft.key).text === draft.content.text) store(draft.key, null);
    this.takenUp.delete(path);
  }

  /** Those under `draft/` are from before windows had keys of their own. */
  private keys(): { key: string; path: string }[] {
    const [shared, own] = [`${this.folderId}/draft/`, `${this.folderId}/unsaved/`];
    return [
      ...keysAfter(shared).map((path) => ({ key: shared + path, path })),
      ...keysAfter(own).map((rest) => ({ key: own + rest, path: rest.slice(rest.indexOf("/") + 1) })),
    ];
  }

  /** The newest first. */
  private draftsOf(path: string): Draft[] {
    const read = ({ key }: { key: string }): Draft[] => {
      const { text, baseText, baseVersion, origin, at } = load(key);
      if (typeof text !== "string") return [];
      const version = typeof baseVersion === "string" ? baseVersion : null;
      const base = { text: typeof baseText === "string" ? baseText : "", version };
      const known = (["example", "removed"] as const).find((kind) => kind === origin);
      return [{ key, at: Number(at) || 0, content: { path, text, base, origin: known } }];
    };
    const drafts = this.keys()
      .filter((draft) => draft.path === path)
      .flatMap(read);
    return drafts.sort((one, other) => other.at - one.at);
  }

  private ownKey(path: string): string {
    return `${this.folderId}/unsaved/${WINDOW}/${path}`;
  }

  private breakpointsKey(path: string): string {
    return `${this.folderId}/breakpoints/${path}`;
  }
}

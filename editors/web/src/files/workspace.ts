// The folder's files and the tabs that are open on them.
import type { Extension } from "@codemirror/state";
import { batch, effect, signal, type Signal } from "@preact/signals-core";
import { extensionOf, rulesFor } from "../editor/languages";
import { backend, BackendError, type Example, type Folder } from "../backend";
import { Drafts } from "./drafts";
import { Tab, type TabContent } from "./tab";

const DISK_CHECK_MILLISECONDS = 3000;

export class Workspace {
  readonly files: Signal<string[]>;
  readonly tabs = signal<Tab[]>([]);
  readonly active = signal<Tab | undefined>(undefined);
  /** It goes up whenever the reader is taken to a tab. */
  readonly visits = signal(0);
  readonly drafts: Drafts;
  private readonly forgetDraft = new Map<Tab, () => void>();

  constructor(
    readonly folder: Folder,
    private readonly assistance: (uri: string) => Extension,
  ) {
    this.files = signal(folder.files);
    this.drafts = new Drafts(folder.id);
  }

  /** Opens the tabs of the last visit, and from then on remembers them and watches the disk. */
  async restore(): Promise<void> {
    const { paths, active } = this.drafts.loadTabs();
    for (const read of await Promise.allSettled(paths.map((path) => this.contentOf(path)))) {
      if (read.status === "fulfilled") this.add(read.value);
    }
    this.active.value = this.tabs.value.find(({ path }) => path === active) ?? this.active.value;
    effect(() =>
      this.drafts.storeTabs(
        this.tabs.value.map(({ path }) => path),
        this.active.value?.path,
      ),
    );

    const checkActive = () => void this.active.value?.compareWithDisk().catch(() => undefined);
    this.active.subscribe(checkActive);
    setInterval(() => document.hidden || checkActive(), DISK_CHECK_MILLISECONDS);
    backend.onWrite?.(() => this.refresh());
    addEventListener("focus", () => this.refresh());
    addEventListener("beforeunload", (event) => {
      const hasUnstoredText = this.drafts.failed.value && this.tabs.value.some((tab) => tab.changed.value);
      if (hasUnstoredText || backend.unstored?.value?.length) event.preventDefault();
    });
  }

  /** Catches up with the disk. Nobody asked for this, so a failure is not reported. */
  refresh(): void {
    const listing = backend.readFolder().then(({ files }) => {
      if (files.join("\0") !== this.files.value.join("\0")) this.files.value = files;
    });
    void Promise.allSettled([listing, ...this.tabs.value.map((tab) => tab.compareWithDisk())]);
  }

  async open(path: string): Promise<Tab> {
    const tab = await this.tabOf(path);
    this.show(tab);
    return tab;
  }

  /** The tab of a file, which is opened if need be. */
  async tabOf(path: string): Promise<Tab> {
    return this.find(path) ?? this.add(await this.contentOf(path));
  }

  /** The other open programs, which the one in `tab` may use. */
  programsBeside(tab: Tab): Tab[] {
    return this.tabs.value.filter((other) => other !== tab && other.isProgram);
  }

  /** The path of the file that the language server calls `uri`, if it is in the folder. */
  pathOf(uri: string): string | undefined {
    const [root, file] = [decodeURIComponent(this.folder.uri).replace(/\/?$/, "/"), decodeURIComponent(uri)];
    return file.startsWith(root) ? file.slice(root.length) : undefined;
  }

  /** The tab of a file, which starts from `text` if there is no such file yet, and gets one when it is saved. */
  async openOrBegin(path: string, text: string): Promise<Tab> {
    const begin = (error: unknown) => {
      if (error instanceof BackendError && error.kind === "missing")
        return { path, text, base: { text, version: null } };
      throw error;
    };
    return this.find(path) ?? this.add(await this.contentOf(path).catch(begin));
  }

  /** An example gets a file only when it is saved, and never the name of one that exists. It replaces an untouched one. */
  openExample({ name, text }: Example): void {
    const alreadyOpen = this.tabs.value.find((tab) => tab.text.value === text);
    if (alreadyOpen) return this.show(alreadyOpen);
    const untouched = this.tabs.value.filter((tab) => tab.origin.value === "example" && !tab.changed.value);
    for (const tab of untouched) this.close(tab);
    this.show(
      this.add({
        path: this.freePath(this.withExtension(name)),
        text,
        base: { text, version: null },
        origin: "example",
      }),
    );
  }

  /** Opens a text that has no file yet, under a path that is free. */
  openUnsaved(path: string, text: string): void {
    this.show(this.add({ path, text, base: { text: "", version: null } }));
  }

  async create(name: string, given?: string): Promise<Tab> {
    const path = this.pathFor(name);
    const text = given ?? rulesFor(path)?.skeleton ?? "";
    const { version } = await backend.writeFile(path, { text, version: null });
    const tab = this.add({ path, text, base: { text, version } });
    this.show(tab);
    this.refresh();
    return tab;
  }

  /** A tab follows its file, with its unsaved text. */
  async rename(path: string, name: string): Promise<void> {
    if (name === path) return;
    const to = this.pathFor(name, extensionOf(path));
    await backend.renameFile(path, to);
    const [old, active] = [this.find(path), this.active.value];
    if (old) {
      const content = { text: old.text.value, base: old.base.value, breakpoints: old.breakpoints.value };
      const tab = this.add({ path: to, ...content });
      this.tabs.value = this.tabs.value.flatMap((other) => (other === old ? [old, tab] : other === tab ? [] : other));
      this.active.value = active;
      this.close(old);
    }
    this.refresh();
  }

  async delete(path: string): Promise<void> {
    await backend.deleteFile(path);
    const tab = this.find(path);
    if (tab) this.close(tab);
    this.refresh();
  }

  /** What a file holds, as the reader sees it: with the unsaved changes of its tab. */
  async textOf(path: string): Promise<string> {
    return this.find(path)?.text.value ?? (await backend.readFile(path)).text;
  }

  async save(tab: Tab): Promise<boolean> {
    const saved = await tab.save();
    if (!saved) this.show(tab);
    else if (!this.files.value.includes(tab.path)) this.refresh();
    return saved;
  }

  close(tab: Tab): void {
    const index = this.tabs.value.indexOf(tab);
    batch(() => {
      this.tabs.value = this.tabs.value.filter((other) => other !== tab);
      if (this.active.value === tab) this.active.value = this.tabs.value[index] ?? this.tabs.value.at(-1);
    });
    this.forgetDraft.get(tab)?.();
    this.forgetDraft.delete(tab);
    tab.destroy();
    this.active.value?.view.focus();
  }

  show(tab: Tab): void {
    this.active.value = tab;
    this.visits.value++;
    tab.view.focus();
  }

  showNeighbour(step: 1 | -1): void {
    const tabs = this.tabs.value;
    const neighbour = tabs.at((tabs.findIndex((tab) => tab === this.active.value) + step) % tabs.length);
    if (neighbour) this.show(neighbour);
  }

  /** `path` with `suffix` before its extension, and a number too if that name is taken. */
  freePath(path: string, suffix = ""): string {
    for (let number = 1; ; number++) {
      const candidate = path.replace(
        /(\.[^./]*)?$/,
        (extension) => suffix + (number > 1 ? `_${number}` : "") + extension,
      );
      if (!this.files.value.includes(candidate) && !this.find(candidate)) return candidate;
    }
  }

  withExtension(name: string, usual = this.folder.extensions[0]): string {
    return [...this.folder.extensions, "txt", "geojson", usual].includes(extensionOf(name)) ? name : `${name}.${usual}`;
  }

  find(path: string): Tab | undefined {
    return this.tabs.value.find((tab) => tab.path === path);
  }

  /** The path for a name that was typed. It fails if a tab has it. */
  private pathFor(name: string, extension?: string): string {
    const parts = name
      .normalize()
      .split(/[/\\]+/)
      .filter((part) => part !== ".");
    const path = this.withExtension(parts.join("/"), extension);
    if (this.find(path)) throw new BackendError("conflict");
    return path;
  }

  private async contentOf(path: string): Promise<TabContent> {
    const breakpoints = this.drafts.loadBreakpoints(path);
    const draft = this.drafts.loadDraft(path);
    if (draft) return { ...draft, breakpoints };
    const base = await backend.readFile(path);
    return { path, text: base.text, base, breakpoints };
  }

  private add(content: TabContent): Tab {
    const openedMeanwhile = this.find(content.path);
    if (openedMeanwhile) return openedMeanwhile;
    const uri = `${this.folder.uri.replace(/\/$/, "")}/${content.path.split("/").map(encodeURIComponent).join("/")}`;
    const isProgram = this.folder.extensions.includes(extensionOf(content.path));
    const tab = new Tab(content, isProgram ? this.assistance(uri) : null);
    this.forgetDraft.set(tab, this.drafts.follow(tab));
    batch(() => {
      this.tabs.value = [...this.tabs.value, tab];
      this.active.value = tab;
    });
    return tab;
  }
}

// The files of the browser edition. They live in the browser's storage or, where that is full or off, in memory.
import { signal } from "@preact/signals-core";
import { BackendError, type DiskFile } from "../backend";
import { LARGEST_FILE } from "../files/archive";
import { keysAfter, load, store } from "../support/storage";

const PREFIX = "site/file/";

/** FNV-1a, with the length. Drafts are stored with these, so it must not change. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return `${text.length}-${hash >>> 0}`;
}

export class StoredFiles {
  private readonly inMemory = new Map<string, string>();
  private readonly isOff = !(store("site/probe", {}) && store("site/probe", null));
  readonly unstored = signal<string[] | null>(this.isOff ? [] : null);

  paths(): string[] {
    return [...new Set([...keysAfter(PREFIX), ...this.inMemory.keys()])].sort();
  }

  snapshot(): Record<string, string> {
    return Object.fromEntries(this.paths().map((path) => [path, this.textOf(path) ?? ""]));
  }

  put(path: string, text: string): void {
    this.inMemory.set(path, text);
    this.settle();
  }

  read(path: string): DiskFile {
    const text = this.textOf(path);
    if (text === undefined) throw new BackendError("missing");
    return { text, version: fingerprint(text) };
  }

  write(path: string, { text, version }: DiskFile): { version: string } {
    if (new Blob([text]).size > LARGEST_FILE) throw new BackendError("too-large");
    this.requireRoom(path, version);
    this.put(path, text);
    return { version: fingerprint(text) };
  }

  rename(path: string, to: string): void {
    const { text } = this.read(path);
    this.requireRoom(to, null);
    // The old one goes first, since storage may have no room for both.
    store(PREFIX + path, null);
    this.inMemory.delete(path);
    this.put(to, text);
  }

  delete(path: string): void {
    store(PREFIX + path, null);
    this.inMemory.delete(path);
    this.settle();
  }

  private textOf(path: string): string | undefined {
    const text = this.inMemory.get(path) ?? load(PREFIX + path).text;
    return typeof text === "string" ? text : undefined;
  }

  /** Fails unless `path` is a good name that is free, or holds this version. */
  private requireRoom(path: string, version: string | null): void {
    if (path.split("/").some((part) => /^\.{0,2}$|[\\\p{Cc}]/u.test(part))) throw new BackendError("outside");
    if (this.paths().some((other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`)))
      throw new BackendError("conflict");
    const found = this.textOf(path) === undefined ? null : this.read(path);
    if (found && found.version !== version) throw new BackendError("conflict", found);
  }

  /** Moves into storage whatever fits there now. */
  private settle(): void {
    for (const [path, text] of this.inMemory) if (store(PREFIX + path, { text })) this.inMemory.delete(path);
    this.unstored.value = this.isOff || this.inMemory.size ? [...this.inMemory.keys()] : null;
  }
}

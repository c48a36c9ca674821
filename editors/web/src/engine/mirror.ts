// Keeps a worker's copy of the user's files up to date.
import type { FileChange } from "./messages";
import type { Thread } from "./thread";

export class Mirror {
  private known = new Map<string, string>();

  /** In the worker, each path begins with the prefix. */
  constructor(
    private readonly thread: Thread,
    private readonly prefix = "",
  ) {}

  /** Sends only what has changed since the last call. */
  update(snapshot: Record<string, string>): void {
    const files = new Map(Object.entries(snapshot));
    const changed = [...new Set([...this.known.keys(), ...files.keys()])].filter(
      (path) => files.get(path) !== this.known.get(path),
    );
    const changes = changed.map((path): FileChange => [this.prefix + path, files.get(path) ?? null]);
    if (changes.length > 0) this.thread.give({ kind: "files", changes });
    this.known = files;
  }
}

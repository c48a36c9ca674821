// What the page needs from outside itself. `local/` gets it from `tpdc ide`, and `site/` from within the browser.
import type { ReadonlySignal } from "@preact/signals-core";
import type { Assessment, DataFile, Lesson, Reference } from "./course/protocol";
import type { Language } from "./settings";

export interface Folder {
  name: string;
  id: string;
  uri: string;
  language: Language;
  extensions: string[];
  files: string[];
}

export interface DiskFile {
  text: string;
  /** The backend's mark of this content; null if there is no such file. */
  version: string | null;
}

export interface Example {
  name: string;
  text: string;
  /** What it needs beside it. */
  files?: DataFile[];
}

/** What tpdc brings along. */
export interface Contents {
  lessons: Lesson[];
  reference: Reference;
  examples: Example[];
}

export interface Solution {
  exercise: string;
  text: string;
  others: DataFile[];
}

/** The way to a language server or to a running program. Closing it ends that. */
export interface Channel {
  send(text: string): void;
  close(): void;
}

/** Nothing is heard before `openChannel` has returned, or after `close`. */
export interface ChannelListener {
  opened(): void;
  received(text: string): void;
  closed(): void;
}

export interface Backend {
  readonly edition: "local" | "site";
  /** Present while files are kept in memory alone, with their paths. */
  readonly unstored?: ReadonlySignal<string[] | null>;
  /** Calls `listener` when a program has written a file, which may be just after its run has ended. */
  onWrite?(listener: () => void): void;
  readContents(): Promise<Contents>;
  readFolder(): Promise<Folder>;
  readFile(path: string): Promise<DiskFile>;
  /** It is a conflict if the file exists and is no longer of the given version. */
  writeFile(path: string, file: DiskFile): Promise<{ version: string }>;
  renameFile(path: string, to: string): Promise<unknown>;
  deleteFile(path: string): Promise<unknown>;
  checkSolution(solution: Solution, language: Language): Promise<Assessment>;
  openChannel(name: "lsp" | "run", language: Language, listener: ChannelListener): Channel;
}

export const FAILURES = [
  "forbidden",
  "outside",
  "missing",
  "conflict",
  "too-large",
  "not-a-program",
  "failed",
] as const;

export class BackendError extends Error {
  constructor(
    readonly kind: (typeof FAILURES)[number] | "offline" | "not-loaded",
    readonly body: Partial<DiskFile> & { detail?: string } = {},
  ) {
    super(kind);
  }
}

/** Each edition's entry sets it before the page starts. */
export let backend: Backend;

export function useBackend(chosen: Backend): void {
  backend = chosen;
}

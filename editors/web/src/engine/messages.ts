// What the page and one of its Web Workers tell each other. A worker serves one channel or one check.
import type { Language } from "../settings";

export type ChannelName = "lsp" | "run";

/** A file's path and its text, which is null if it has been deleted. */
export type FileChange = [path: string, text: string | null];

export type Order =
  | { kind: "load"; module: WebAssembly.Module }
  | { kind: "files"; changes: FileChange[] }
  | { kind: "open"; name: ChannelName; language: Language }
  | { kind: "message"; text: string }
  | { kind: "stop" }
  | { kind: "check"; solution: string; language: Language };

export type News =
  | { kind: "message"; text: string }
  | { kind: "file"; path: string; text: string }
  | { kind: "ended"; hasCrashed: boolean };

// The messages exchanged with `tpdc worker`, which runs or debugs one program.
import type { Range, TextEdit } from "vscode-languageserver-protocol";
import type { Language } from "../settings";

export type Mode = "run" | "debug";
export type Resumption = "continue" | "into" | "over" | "out" | "back";

export type ToWorker =
  | { type: "start"; mode: Mode; language: Language; name: string; text: string; breakpoints: number[] }
  | { type: "input"; text: string }
  | { type: "end-input" | "ack" | "pause" }
  | { type: "breakpoints"; lines: number[] }
  | { type: "resume"; how: Resumption };

export type Value = { changed?: boolean } & (
  | { kind: "unset" }
  | { kind: "scalar"; text: string }
  | { kind: "array" | "list"; items: Value[]; omitted: number }
  | { kind: "record"; fields: { name: string; value: Value }[] }
);

export interface Frame {
  name: string;
  range: Range | null;
  variables: { name: string; type: string; value: Value }[];
}

export interface Pause {
  type: "paused";
  reason: "entry" | "step" | "breakpoint" | "error" | "end";
  canGoBack: boolean;
  canGoOn: boolean;
  /** How many output events had been sent at this moment of the run. */
  outputEvents: number;
  omittedFrames: number;
  /** The innermost first. */
  frames: Frame[];
}

export interface Message {
  type: "message";
  stage: "compile" | "run";
  code: string;
  severity: "error" | "warning";
  text: string;
  help: string | null;
  range: Range | null;
  notes: string[];
  fix: TextEdit[];
}

export type FromWorker =
  { type: "output"; text: string } | { type: "waiting" } | Message | Pause | { type: "exit"; status: number };

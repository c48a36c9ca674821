// The messages exchanged with `tpdc worker`, which runs or debugs one program.
import type { Range, TextEdit } from "vscode-languageserver-protocol";
import type { Stroke, Turtle } from "../drawing/figures";
import type { Language } from "../settings";

export type Mode = "run" | "debug";
export type Resumption = "continue" | "into" | "over" | "out" | "back";

export interface OpenFile {
  name: string;
  text: string;
  breakpoints: number[];
}

export type ToWorker =
  | ({ type: "start"; mode: Mode; language: Language; others: OpenFile[] } & OpenFile)
  | { type: "key"; key: string }
  | { type: "input"; text: string }
  | { type: "end-input" | "ack" | "pause" }
  | { type: "breakpoints"; file?: string; lines: number[] }
  | { type: "resume"; how: Resumption };

export type Value = { changed?: boolean } & (
  | { kind: "unset" }
  | { kind: "scalar"; text: string }
  | { kind: "array" | "list"; items: Value[]; omitted: number }
  | { kind: "record"; fields: { name: string; value: Value }[] }
);

export interface Frame {
  name: string;
  /** The name with the arguments, such as `fib(3)`. */
  call: string;
  /** Left out for the file that was started. */
  file?: string;
  range: Range | null;
  variables: { name: string; type: string; value: Value }[];
}

export interface Drawing {
  type: "drawing";
  strokes: Stroke[];
  /** How many strokes there had been when the program last waited. */
  complete: number;
  turtle: (Turtle & { seconds: number }) | null;
}

/** How far the drawing had come at some moment. */
export interface Drawn {
  strokes: number;
  turtle: Turtle | null;
}

export interface Pause {
  type: "paused";
  reason: "entry" | "step" | "breakpoint" | "error" | "end";
  canGoBack: boolean;
  canGoOn: boolean;
  /** How many output events had been sent at this moment of the run. */
  outputEvents: number;
  drawn: Drawn;
  omittedFrames: number;
  /** The innermost first. */
  frames: Frame[];
  /** What calls gave back on the way to this moment, the earliest first. */
  returned: { call: string; value: string }[];
}

export interface Message {
  type: "message";
  stage: "compile" | "run";
  code: string;
  severity: "error" | "warning";
  text: string;
  help: string | null;
  file?: string;
  range: Range | null;
  notes: string[];
  fix: TextEdit[];
}

export type FromWorker =
  | { type: "output"; text: string }
  | { type: "waiting" | "listening" }
  | Drawing
  | Message
  | Pause
  | { type: "exit"; status: number };

// What the language server answers to `textDocument/flowchart`.
import type { Range } from "vscode-languageserver-protocol";

/** The words in a shape, and the part of the program that they stand for. */
export interface Caption {
  text: string;
  range: Range;
}

export interface Action {
  kind: "step" | "input" | "output" | "call" | "break" | "continue" | "return";
  caption: Caption;
}

export interface Case {
  test: Caption;
  body: Part[];
}

/** Takes the first case whose test holds. */
export interface Decision {
  kind: "decision";
  cases: [Case, ...Case[]];
  otherwise: Part[];
}

export interface Loop {
  kind: "while" | "repeat" | "count";
  test: Caption;
  /** The answer to the test that leads to another round. */
  repeatsOn: boolean;
  body: Part[];
}

export type Part = Action | Decision | Loop;

export interface Chart {
  status: "chart";
  name: string;
  heading: Caption;
  body: Part[];
  end: Range;
}

export type Answer =
  | Chart
  | { status: "unsupported" | "broken" | "empty" }
  | { status: "too-large"; mostShapes: number; mostLevels: number };

// The lessons as the server gives them, and its answer to the check of an exercise.
import type { Figure } from "../drawing/figures";

export type PlainKind =
  | "section"
  | "subsection"
  | "paragraph"
  | "tip"
  | "bullets"
  | "item"
  | "table"
  | "head-row"
  | "row"
  | "cell"
  | "strong"
  | "emphasis"
  | "code"
  | "fence";

export type Prose = string | ({ children: Prose[] } & ({ kind: PlainKind } | { kind: "numbers"; start: number }));

export interface DataFile {
  name: string;
  text: string;
}

export interface Illustration {
  description: string;
  /** The lowest first. */
  figures: Figure[];
}

/** What a program is given, and what it prints and draws. */
export interface Run {
  files: DataFile[];
  input: string | null;
  output: string | null;
  drawing?: Illustration;
}

export interface LessonExample extends Run {
  kind: "example";
  program: string;
  /** The first line of the message, if the program is wrong on purpose. */
  error: string | null;
}

export interface Exercise {
  id: string;
  title: string;
  statement: Prose[];
  starter: string;
  /** The first is the sample. */
  cases: [Run, ...Run[]];
}

export interface Lesson {
  id: string;
  number: number;
  title: string;
  body: (Prose | LessonExample)[];
  exercises: Exercise[];
}

export interface LibraryFunction {
  signature: string;
  help: [turkish: string, english: string];
  example: string;
}

export interface Reference {
  sections: { title: string; body: Lesson["body"] }[];
  groups: { title: [turkish: string, english: string]; functions: LibraryFunction[] }[];
}

export interface Remark {
  code: string;
  text: string;
  help: string | null;
  /** The line counts from 1. */
  place: { file: string; line: number } | null;
}

/** The first line that differs, counted from 1. Null stands for the end of the output. */
export interface Difference {
  line: number;
  expected: string | null;
  found: string | null;
}

export type Outcome =
  | { kind: "passed" | "wrong-drawing" | "out-of-time" | "too-much-output" | "not-compiled" | "aborted" }
  | ({ kind: "wrong-output" } & Difference)
  | ({ kind: "run-time-error" } & Remark);

export interface Assessment {
  /** Why the program did not compile. */
  errors: Remark[];
  /** One for each case. */
  outcomes: Outcome[];
}

// The lessons as the server gives them, and its answer to the check of an exercise.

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

/** What a program is given, and what it prints. */
export interface Run {
  files: DataFile[];
  input: string | null;
  output: string | null;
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

export interface Remark {
  code: string;
  text: string;
  help: string | null;
  /** The line counts from 1. */
  place: { line: number } | null;
}

/** The first line that differs, counted from 1. Null stands for the end of the output. */
export interface Difference {
  line: number;
  expected: string | null;
  found: string | null;
}

export type Outcome =
  | { kind: "passed" | "out-of-time" | "too-much-output" | "not-compiled" | "aborted" }
  | ({ kind: "wrong-output" } & Difference)
  | ({ kind: "run-time-error" } & Remark);

export interface Assessment {
  /** Why the program did not compile. */
  errors: Remark[];
  /** One for each case. */
  outcomes: Outcome[];
}

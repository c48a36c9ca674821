// Converts between the protocols' lines and characters and the editor's offsets.
import type { Text } from "@codemirror/state";
import type { Position, Range, TextEdit } from "vscode-languageserver-protocol";

export interface Span {
  from: number;
  to: number;
}

export interface Edit extends Span {
  insert: string;
}

export function toPosition(text: Text, offset: number): Position {
  const line = text.lineAt(offset);
  return { line: line.number - 1, character: offset - line.from };
}

function toOffset(text: Text, position: Position): number {
  if (position.line >= text.lines) return text.length;
  const line = text.line(position.line + 1);
  return Math.min(line.to, line.from + position.character);
}

export function toSpan(text: Text, range: Range): Span {
  return { from: toOffset(text, range.start), to: toOffset(text, range.end) };
}

export function toEdits(text: Text, edits: TextEdit[]): Edit[] {
  return edits.map((edit) => ({ ...toSpan(text, edit.range), insert: edit.newText }));
}

/** The edits that turn one text into another. They leave unchanged parts alone, to keep the cursor and breakpoints. */
export function editsBetween(before: string, after: string): Edit[] {
  // Tidying up changes blank space alone, so the two texts then have the same other characters in the same order.
  const visible = (text: string) => text.replace(/\s/g, "");
  if (visible(before) !== visible(after)) return [trimmedEdit(before, after, 0)];
  const gapsAfter = after.split(/\S/);
  let offset = 0;
  return before.split(/\S/).flatMap((gap, index) => {
    const wanted = gapsAfter[index] ?? "";
    const start = offset;
    offset += gap.length + 1;
    return gap === wanted ? [] : [trimmedEdit(gap, wanted, start)];
  });
}

function trimmedEdit(before: string, after: string, offset: number): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: offset + head, to: offset + before.length - tail, insert: after.slice(head, after.length - tail) };
}

// Programs, and the labelled boxes of what they are given and what they print.
import { lacksAny, provideFiles } from "../../course/data-files";
import type { DataFile, Illustration, Run } from "../../course/protocol";
import { newPaper, paint } from "../../drawing/figures";
import { colourist } from "../../editor/colouring";
import { rulesFor } from "../../editor/languages";
import type { Workspace } from "../../files/workspace";
import { element, type Child } from "../../support/dom";
import { say, type TextKey } from "../../texts";
import { commandButton } from "../toolbar";

/** A text of the page in a part that is drawn once (`live`) or at every change (`say`). */
export type Wording = (key: TextKey, inserted?: string) => string | (() => string);

export const live: Wording = (key, inserted) => () => say(key, inserted);

const colour = colourist(rulesFor(".tpd")!);

/** Each line is a block, so that one too long for the pane goes on under its own beginning. */
export function programListing(text: string): HTMLElement {
  const lines = colour(text.trimEnd()).map((parts) => {
    const line = element("span", { class: "line" }, ...parts, "\n");
    line.style.setProperty("--indent", `${line.textContent.search(/[^ ]/)}ch`);
    return line;
  });
  return element("pre", { class: "program", lang: "tr" }, ...lines);
}

export function box(kind: string, label: ReturnType<Wording>, ...content: (Child | (() => string))[]): HTMLElement {
  return element("div", { class: `labelled ${kind}` }, element("dt", {}, label), element("dd", {}, ...content));
}

export function textBox(kind: string, label: TextKey, text: string, word: Wording, inserted?: string): HTMLElement {
  const content = text
    ? element("pre", { lang: "tr" }, text.replace(/\n$/, ""))
    : element("em", { class: "hint" }, word("course.empty"));
  return box(kind, word(label, inserted), content);
}

function illustration({ description, figures }: Illustration): HTMLElement {
  const paper = newPaper(1);
  for (const figure of figures) paint(paper, figure);
  return element("div", { role: "img", "aria-label": description, class: "illustration", lang: "tr" }, paper.canvas);
}

/** What a program prints and draws, or is expected to. */
export function resultBoxes({ output, drawing }: Run, word: Wording, isExpected: boolean): Child[] {
  return [
    output !== null && textBox("printed", isExpected ? "course.expected" : "output", output, word),
    drawing && box("printed", word(isExpected ? "course.expectedDrawing" : "sheet"), illustration(drawing)),
  ];
}

export function givenBoxes({ files, input }: Run, word: Wording): Child[] {
  return [
    ...files.map(({ name, text }) => textBox("data", "course.file", text, word, name)),
    input !== null && textBox("given", "course.input", input, word),
  ];
}

export function provideButton(workspace: Workspace, files: () => DataFile[]): HTMLElement {
  return commandButton({ label: "course.provideFiles", icon: "file", run: () => provideFiles(workspace, files()) });
}

/** The offer to put data files into the folder, and the word that they are there. */
export function filesOffer(workspace: Workspace, files: DataFile[]): Child {
  if (!files.length) return null;
  const state = () => (lacksAny(workspace, files) ? "" : say("course.filesPresent"));
  return element(
    "div",
    { class: "group offer" },
    provideButton(workspace, () => files),
    element("span", { class: "hint", role: "status" }, state),
  );
}

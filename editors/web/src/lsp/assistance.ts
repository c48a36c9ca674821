// What the language server adds to an editor, and the commands that use it.
import type { Extension } from "@codemirror/state";
import { activateHover, EditorView, hoverTooltip, type Tooltip } from "@codemirror/view";
import type { Hover, Location, MarkupContent, TextEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import { editsBetween, toEdits, toSpan } from "../editor/positions";
import { problemsField } from "../editor/problems";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { reportFailure } from "../notices";
import { markdown } from "../support/markdown";
import { say } from "../texts";
import { askForText } from "../views/dialogs";
import { completion } from "./completion";
import type { Connection } from "./connection";
import { ask, servedDocument } from "./document";

async function describe(view: EditorView, offset: number): Promise<Tooltip | null> {
  const answer = await ask<Hover>(view, "hover", offset).catch(() => null);
  if (!answer) return null;
  const { from, to } = answer.range ? toSpan(view.state.doc, answer.range) : { from: offset, to: offset };
  return {
    pos: from,
    end: to,
    above: true,
    create: () => ({ dom: markdown((answer.contents as MarkupContent).value) }),
  };
}

/** The description that `describeWord` has fetched, for the moment in which it opens the tooltip. */
let fetched: Tooltip | null | undefined;

const hover = hoverTooltip((view, offset) => (fetched === undefined ? describe(view, offset) : fetched), {
  hideOnChange: true,
  hoverTime: 500,
});

const definitionOnClick = (workspace: Workspace) =>
  EditorView.domEventHandlers({
    mousedown(event, view) {
      const offset = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
      if (offset !== null) goToDefinition(workspace, view, offset).catch(reportFailure);
      return offset !== null;
    },
  });

export function assistance(connection: Connection, workspace: Workspace, uri: string): Extension {
  return [servedDocument.of({ connection, uri }), completion, hover, definitionOnClick(workspace)];
}

/** Fetches first: CodeMirror drops an awaited tooltip at any redraw, and asks again only where the mouse is. */
export async function describeWord(view: EditorView): Promise<void> {
  const { doc, selection } = view.state;
  const description = await describe(view, selection.main.head);
  if (view.state.doc !== doc || !view.state.selection.eq(selection)) return;
  fetched = description;
  try {
    activateHover(view, selection.main.head, 1, { until: (transaction) => transaction.selection !== undefined });
  } finally {
    fetched = undefined;
  }
}

function tabAt(workspace: Workspace, uri: string): Promise<Tab> {
  const path = workspace.pathOf(uri);
  return path === undefined ? Promise.reject(new Error(say("outsideFolder"))) : workspace.tabOf(path);
}

export async function goToDefinition(
  workspace: Workspace,
  view: EditorView,
  offset = view.state.selection.main.head,
): Promise<void> {
  const [place] = [await ask<Location | Location[]>(view, "definition", offset)].flat();
  if (!place) return;
  const tab = await tabAt(workspace, place.uri);
  const { from, to } = toSpan(tab.doc.value, place.range);
  workspace.show(tab);
  tab.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
}

export async function format(view: EditorView): Promise<void> {
  const { state } = view;
  const edits = await ask<TextEdit[]>(view, "formatting", null, { options: { tabSize: 4, insertSpaces: true } });
  if (view.state.doc !== state.doc) return;
  view.focus();
  if (edits?.length) {
    const formatted = state.changes(toEdits(state.doc, edits)).apply(state.doc);
    view.dispatch({ changes: editsBetween(state.doc.toString(), formatted.toString()), userEvent: "format" });
  } else if (
    view.state.field(problemsField).some(({ severity, origin }) => severity === "error" && origin === "check")
  ) {
    throw new Error(say("cannotFormat"));
  }
}

/** Other files that have the name are opened, and changed in their tabs. */
export async function rename(workspace: Workspace, tab: Tab): Promise<void> {
  const { view } = tab;
  const offset = view.state.selection.main.head;
  const word = view.state.wordAt(offset);
  if (!word || ![await ask<Location | Location[]>(view, "definition", offset)].flat()[0])
    throw new Error(say("cannotRename"));
  await askForText({
    title: say("rename"),
    label: say("newName"),
    initial: view.state.sliceDoc(word.from, word.to),
    confirm: say("rename"),
    async submit(newName) {
      const { doc } = view.state;
      const answer = await ask<WorkspaceEdit>(view, "rename", offset, { newName });
      const files = Object.entries(answer?.changes ?? {});
      const changes = await Promise.all(
        files.map(async ([uri, edits]) => [await tabAt(workspace, uri), edits] as const),
      );
      workspace.active.value = tab;
      if (!changes.length || view.state.doc !== doc) throw new Error(say("cannotRename"));
      for (const [{ view }, edits] of changes)
        view.dispatch({ changes: toEdits(view.state.doc, edits), userEvent: "rename" });
    },
  });
}

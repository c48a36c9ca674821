// Starts the page: connects to the backend, lays out the parts and restores the tabs.
import { effect } from "@preact/signals-core";
import { createCommands, listenForShortcuts, perform } from "./commands";
import { Course } from "./course/course";
import { openSharedLink } from "./files/sharing";
import { Workspace } from "./files/workspace";
import { assistance } from "./lsp/assistance";
import { Connection } from "./lsp/connection";
import { Runner } from "./run/runner";
import { backend, useBackend, type Backend } from "./backend";
import { applySettings, serverLanguage } from "./settings";
import { SidebarState } from "./sidebar-state";
import { element } from "./support/dom";
import { withCode } from "./support/markdown";
import { describeFailure } from "./texts";
import { banners } from "./views/banners";
import { exerciseBar } from "./views/course/exercise-bar";
import { coursePanel } from "./views/course/panel";
import { debuggerPane } from "./views/debugger";
import { editorPane } from "./views/editor-pane";
import { examplesPanel, filesPanel } from "./views/file-lists";
import { flowchartPane } from "./views/flowchart";
import { outputPane } from "./views/output";
import { problemsPane } from "./views/problems";
import { referencePanel } from "./views/reference";
import { sheetPane } from "./views/sheet";
import { sidebar } from "./views/sidebar";
import { splitter } from "./views/splitter";
import { statusBar } from "./views/status-bar";
import { tabStrip } from "./views/tab-strip";
import { toolbar } from "./views/toolbar";

async function start(): Promise<void> {
  const [folder, { examples, lessons, reference }] = await Promise.all([backend.readFolder(), backend.readContents()]);
  serverLanguage.value = folder.language;
  const connection = new Connection(folder.uri);
  const workspace: Workspace = new Workspace(folder, (uri) => assistance(connection, workspace, uri));
  const runner = new Runner(workspace);
  const sidebarState = new SidebarState();
  const course = new Course(lessons, workspace, sidebarState);
  const commands = createCommands(workspace, runner, course, sidebarState);
  if (course.openLesson.value || !folder.files.length) sidebarState.panel.value = "course";
  sidebarState.yieldTo(runner.debugging, course.isOnView);
  sidebarState.uncoverAt(workspace.visits);
  sidebarState.uncoverAt(runner.current);
  await workspace.restore();
  if (course.openLesson.value && !workspace.active.value) sidebarState.show();

  const editing = element(
    "div",
    { class: "editing card" },
    tabStrip(workspace, commands),
    banners(workspace, connection, commands),
    exerciseBar(course, commands),
    editorPane(workspace, commands, examples, course),
    statusBar(workspace),
  );
  document.body.replaceChildren(
    toolbar(commands),
    sidebar(
      [
        coursePanel(course),
        filesPanel(workspace, commands),
        examplesPanel(workspace, examples),
        referencePanel(reference, workspace, sidebarState),
      ],
      sidebarState,
    ),
    element(
      "main",
      {},
      element("div", { class: "upper" }, editing, sheetPane(runner), flowchartPane(workspace, runner)),
      splitter(),
      element("div", { class: "bottom" }, outputPane(runner), problemsPane(workspace)),
    ),
    debuggerPane(runner, commands),
  );
  listenForShortcuts(Object.values(commands));
  connection.status.subscribe((status) => status === "ready" && workspace.refresh());
  effect(() => void (document.title = `${workspace.active.value?.path ?? folder.name} – tpdc`));
  workspace.active.value?.view.focus();
  perform({ run: () => openSharedLink(workspace) });
}

export function launch(chosen: Backend): void {
  useBackend(chosen);
  applySettings();
  // Pasting an address over this page's may change only the part after "#", which would load nothing.
  addEventListener("hashchange", () => location.reload());
  start().catch((error: unknown) => {
    document.body.replaceChildren(element("p", { class: "fatal", role: "alert" }, ...withCode(describeFailure(error))));
  });
}

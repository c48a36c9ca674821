// Connects VS Code to `tpdc lsp`, and runs the open program in a terminal.

import { dirname, basename } from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

let client: LanguageClient | undefined;
let lastRestart = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  context.subscriptions.push(
    vscode.commands.registerCommand("tpd.run", run),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("tpd")) lastRestart = lastRestart.then(restart);
    }),
  );
  return (lastRestart = restart());
}

export async function deactivate(): Promise<void> {
  // A server that never started cannot be stopped.
  await client?.dispose().catch(() => undefined);
}

function settings(): { compiler: string; language: string } {
  const section = vscode.workspace.getConfiguration("tpd");
  return { compiler: section.get("compiler", "tpdc"), language: section.get("language", "tr") };
}

async function restart(): Promise<void> {
  await deactivate();
  const { compiler, language } = settings();
  const server = { command: compiler, args: ["lsp", "--lang", language] };
  client = new LanguageClient("tpd", "TPD", server, { documentSelector: [{ language: "tpd" }] });
  await client.start().catch(() => {
    void vscode.window.showErrorMessage(
      language === "en"
        ? `I could not start "${compiler}". Install tpdc, or put its place in the setting tpd.compiler.`
        : `"${compiler}" programını başlatamadım. tpdc'yi kur ya da yerini tpd.compiler ayarına yaz.`,
    );
  });
}

/** A task needs no shell to quote the file's name, takes the keyboard, and leaves its output on view. */
async function run(): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  const file = document && (document.isUntitled ? await vscode.workspace.saveAs(document.uri) : document.uri);
  if (!document || !file || (!document.isUntitled && document.isDirty && !(await document.save()))) return;

  const { compiler, language } = settings();
  const name = basename(file.fsPath);
  const words = ["run", "--lang", language, "--", name];
  const execution = new vscode.ProcessExecution(compiler, words, { cwd: dirname(file.fsPath) });
  const task = new vscode.Task({ type: "process" }, vscode.TaskScope.Workspace, name, "TPD", execution, []);
  task.presentationOptions = { clear: true, focus: true, echo: false };
  await vscode.tasks.executeTask(task);
}

// Keeps the language server's copy of one editor's text current, and brings back its diagnostics.
import type { Text } from "@codemirror/state";
import { ViewPlugin, type EditorView, type ViewUpdate } from "@codemirror/view";
import type { Diagnostic, PublishDiagnosticsParams, TextEdit } from "vscode-languageserver-protocol";
import { extensionOf } from "../editor/languages";
import { toEdits, toPosition, toSpan } from "../editor/positions";
import { setProblems, type Problem } from "../editor/problems";
import { BackendError } from "../backend";
import { say } from "../texts";
import type { Connection } from "./connection";

/** How long the typing has to rest before the text is checked. */
const REST_MILLISECONDS = 400;
const WARNING = 2;

class ServedDocument {
  private version = 0;
  private sent: Text | null = null;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly subscriptions: (() => void)[];

  constructor(
    private readonly view: EditorView,
    private readonly connection: Connection,
    private readonly uri: string,
  ) {
    this.subscriptions = [
      connection.status.subscribe(() => {
        this.sent = null;
        this.synchronise();
      }),
      connection.listen((method, parameters) => {
        if (method === "textDocument/publishDiagnostics") this.show(parameters as PublishDiagnosticsParams);
      }),
    ];
  }

  update({ docChanged }: ViewUpdate): void {
    if (!docChanged) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.synchronise(), REST_MILLISECONDS);
  }

  destroy(): void {
    clearTimeout(this.timer);
    for (const unsubscribe of this.subscriptions) unsubscribe();
    if (this.sent) this.connection.notify("textDocument/didClose", { textDocument: { uri: this.uri } });
  }

  async ask<Answer>(method: string, offset: number | null, more: object): Promise<Answer | null> {
    if (this.connection.status.peek() !== "ready") throw new BackendError("offline");
    this.synchronise();
    const position = offset === null ? undefined : toPosition(this.view.state.doc, offset);
    return this.connection.request(`textDocument/${method}`, { textDocument: { uri: this.uri }, position, ...more });
  }

  private synchronise(): void {
    const { doc } = this.view.state;
    if (this.connection.status.peek() !== "ready" || this.sent === doc) return;
    const textDocument = { uri: this.uri, version: ++this.version };
    const text = doc.toString();
    if (this.sent) this.connection.notify("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
    else
      this.connection.notify("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: extensionOf(this.uri), text },
      });
    this.sent = doc;
  }

  private show({ uri, version, diagnostics }: PublishDiagnosticsParams): void {
    const { doc } = this.view.state;
    if (uri !== this.uri || doc !== this.sent || (version ?? this.version) !== this.version) return;
    const problems = diagnostics.map((diagnostic) => toProblem(doc, uri, diagnostic));
    this.view.dispatch({ effects: setProblems.of({ origin: "check", problems }) });
  }
}

function toProblem(doc: Text, uri: string, diagnostic: Diagnostic): Problem {
  const fileOf = (other: string) => (other === uri ? "" : `${decodeURIComponent(other.replace(/^.*\//, ""))}, `);
  const data = diagnostic.data as { text: string; help: string | null; fix?: TextEdit[] };
  return {
    ...toSpan(doc, diagnostic.range),
    origin: "check",
    severity: diagnostic.severity === WARNING ? "warning" : "error",
    code: String(diagnostic.code),
    text: data.text,
    help: data.help,
    notes:
      diagnostic.relatedInformation?.map(
        ({ message, location }) => `${message} (${fileOf(location.uri)}${say("line", location.range.start.line + 1)})`,
      ) ?? [],
    fix: toEdits(doc, data.fix ?? []),
  };
}

export const servedDocument = ViewPlugin.define(
  (view, { connection, uri }: { connection: Connection; uri: string }) => new ServedDocument(view, connection, uri),
);

/** Asks the language server about the editor's text, at an offset in it or about all of it. */
export async function ask<Answer>(
  view: EditorView,
  method: string,
  offset: number | null,
  more: object = {},
): Promise<Answer | null> {
  return view.plugin(servedDocument)?.ask<Answer>(method, offset, more) ?? null;
}

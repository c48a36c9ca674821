// JSON-RPC with `tpdc lsp`, over a channel that opens again whenever it is lost.
import { signal } from "@preact/signals-core";
import type { ClientCapabilities } from "vscode-languageserver-protocol";
import { backend, BackendError, type Channel } from "../backend";
import { language } from "../settings";

const RETRY_MILLISECONDS = 1000;

const capabilities: ClientCapabilities = {
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    hover: { contentFormat: ["markdown"] },
    publishDiagnostics: { versionSupport: true, dataSupport: true, relatedInformation: true },
  },
};

interface Incoming {
  id?: number;
  method?: string;
  params?: unknown;
  result?: unknown;
  error?: { message: string };
}

export class Connection {
  readonly status = signal<"connecting" | "ready" | "lost">("connecting");
  private channel?: Channel;
  private isOpen = false;
  private retry?: ReturnType<typeof setTimeout>;
  private lastId = 0;
  private readonly awaited = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();
  private readonly listeners = new Set<(method: string, parameters: unknown) => void>();

  constructor(private readonly rootUri: string) {
    // A language server speaks one language, so a change of language needs a new one.
    language.subscribe(() => {
      if (this.status.value === "ready") this.status.value = "connecting";
      this.connect();
    });
  }

  request<Result>(method: string, params: object): Promise<Result> {
    if (!this.isOpen) return Promise.reject(new BackendError("offline"));
    const id = ++this.lastId;
    this.send({ id, method, params });
    return new Promise((resolve, reject) =>
      this.awaited.set(id, { resolve: (result) => resolve(result as Result), reject }),
    );
  }

  notify(method: string, params: object): void {
    this.send({ method, params });
  }

  /** Passes on the server's notifications until the result is called. */
  listen(listener: (method: string, parameters: unknown) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private connect(): void {
    this.disconnect();
    const lose = () => {
      this.disconnect();
      this.status.value = "lost";
      this.retry = setTimeout(() => this.connect(), RETRY_MILLISECONDS);
    };
    const channel = backend.openChannel("lsp", language.peek(), {
      opened: () => {
        this.isOpen = true;
        this.initialize().catch(() => this.isOpen && this.channel === channel && lose());
      },
      received: (text) => this.receive(JSON.parse(text) as Incoming),
      closed: lose,
    });
    this.channel = channel;
  }

  private disconnect(): void {
    clearTimeout(this.retry);
    this.isOpen = false;
    this.channel?.close();
    for (const { reject } of this.awaited.values()) reject(new BackendError("offline"));
    this.awaited.clear();
  }

  private async initialize(): Promise<void> {
    await this.request("initialize", { processId: null, rootUri: this.rootUri, capabilities });
    this.notify("initialized", {});
    this.status.value = "ready";
  }

  private send(message: object): void {
    if (this.isOpen) this.channel?.send(JSON.stringify({ jsonrpc: "2.0", ...message }));
  }

  private receive({ id, method, params, result, error }: Incoming): void {
    if (method !== undefined) {
      for (const listener of this.listeners) listener(method, params);
    } else if (id !== undefined) {
      if (error) this.awaited.get(id)?.reject(new Error(error.message));
      else this.awaited.get(id)?.resolve(result);
      this.awaited.delete(id);
    }
  }
}

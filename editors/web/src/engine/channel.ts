// A channel to the language server or to a run, each in a worker of its own.
import type { Channel, ChannelListener } from "../backend";
import type { Language } from "../settings";
import type { Files } from "./engine";
import type { ChannelName } from "./messages";
import { Mirror } from "./mirror";
import type { Thread } from "./thread";

/** The path of the folder in the language server's URIs. */
const FOLDER = "/klasor/";
/** How long a run that is stopped may take to hand over the files that it has written. */
const GRACE_MILLISECONDS = 300;

export class WorkerChannel implements Channel {
  private link?: { thread: Thread; mirror: Mirror };
  private readonly unsent: string[] = [];
  private isClosed = false;
  /** Once the channel is closed, this settles when it will write no more files. */
  finished: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly name: ChannelName,
    private readonly files: Files,
    private readonly listener: ChannelListener,
  ) {}

  /** Lasts as long as the channel. `ready` gives the function that takes a worker. */
  async connect(ready: Promise<() => Thread>, language: Language): Promise<void> {
    try {
      const take = await ready;
      if (this.isClosed) return;
      await this.serve(take(), language);
    } catch (error) {
      console.warn(error);
    }
    this.link?.thread.end(false);
    if (this.isClosed) return;
    this.isClosed = true;
    this.listener.closed();
  }

  send(text: string): void {
    if (this.isClosed) return;
    if (!this.link) return void this.unsent.push(text);
    // A run keeps the files that it began with, but the language server must see each save.
    if (this.name === "lsp") this.link.mirror.update(this.files.snapshot());
    this.link.thread.give({ kind: "message", text });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    const thread = this.link?.thread;
    if (!thread || this.name === "lsp") return thread?.end(false);
    thread.give({ kind: "stop" });
    const timer = setTimeout(() => thread.end(false), GRACE_MILLISECONDS);
    this.finished = thread.ended.then(() => clearTimeout(timer));
  }

  private async serve(thread: Thread, language: Language): Promise<void> {
    this.link = { thread, mirror: new Mirror(thread, this.name === "lsp" ? FOLDER : "") };
    thread.listener = (news) => {
      if (news.kind === "file") this.files.put(news.path, news.text);
      else if (!this.isClosed) this.listener.received(news.text);
    };
    this.link.mirror.update(this.files.snapshot());
    thread.give({ kind: "open", name: this.name, language });
    for (const text of this.unsent.splice(0)) this.send(text);
    this.listener.opened();
    await thread.ended;
  }
}

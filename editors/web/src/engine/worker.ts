// The Web Worker's entry: it obeys the page's orders with one instance of the core, a slice of time at a go.
import type { Language } from "../settings";
import { Alarm } from "./alarm";
import { Core, type CoreListener } from "./core";
import type { News, Order } from "./messages";

const post = (news: News) => self.postMessage(news);

const listener: CoreListener = {
  send: (text) => post({ kind: "message", text }),
  save: (path, text) => post({ kind: "file", path, text }),
};

class Task {
  private readonly core: Core;
  private readonly alarm = new Alarm(() => this.guarded(() => this.advance()));
  /** Set if the task is a run, whose user should hear of a crash. */
  private languageOfRun?: Language;
  private hasEnded = false;

  constructor(private readonly module: WebAssembly.Module) {
    this.core = new Core(module, listener);
  }

  take(order: Order): void {
    this.guarded(() => this.obey(order));
  }

  private obey(order: Order): void {
    switch (order.kind) {
      case "files":
        for (const [path, text] of order.changes) {
          if (text === null) this.core.call("remove_file", path);
          else this.core.call("put_file", path, text);
        }
        return;
      case "open":
        if (order.name === "lsp") return this.core.call("open_language_server", order.language);
        this.languageOfRun = order.language;
        return this.core.call("open_run");
      case "message":
        this.core.call("receive", order.text);
        return this.alarm.set(0);
      case "stop":
        this.core.call("stop");
        return this.end(false);
      case "check":
        this.core.call("check_solution", order.language, order.solution);
        return this.end(false);
    }
  }

  private advance(): void {
    const delay = this.core.advance();
    if (delay < 0) this.end(false);
    else this.alarm.set(delay);
  }

  private guarded(work: () => void): void {
    if (this.hasEnded) return;
    try {
      work();
    } catch (error) {
      try {
        this.explain(error);
      } finally {
        this.end(true);
      }
    }
  }

  private explain(error: unknown): void {
    const { cause, place } = this.core.diagnose(error);
    console.warn(`tpdc crashed: ${place}`);
    if (this.languageOfRun) new Core(this.module, listener).call("send_last_words", this.languageOfRun, cause, place);
  }

  private end(hasCrashed: boolean): void {
    this.hasEnded = true;
    post({ kind: "ended", hasCrashed });
  }
}

let task: Task | undefined;

self.onmessage = ({ data: order }: MessageEvent<Order>) => {
  if (order.kind === "load") task = new Task(order.module);
  else task?.take(order);
};
// The page ends a worker that reports an error.
self.onmessageerror = () => {
  throw new Error("An order could not be read.");
};

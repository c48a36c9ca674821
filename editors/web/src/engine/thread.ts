// A Web Worker with the core in it, as the page sees it.
import type { News, Order } from "./messages";

export class Thread {
  /** Gets the worker's messages and files, until it ends. */
  listener?: (news: Exclude<News, { kind: "ended" }>) => void;
  /** Tells whether it crashed. It never fails. */
  readonly ended: Promise<boolean>;
  hasEnded = false;
  private readonly worker: Worker;
  private settle?: (hasCrashed: boolean) => void;

  constructor(scriptUrl: string, module: WebAssembly.Module) {
    this.ended = new Promise((resolve) => (this.settle = resolve));
    this.worker = new Worker(scriptUrl);
    this.worker.onmessage = ({ data: news }: MessageEvent<News>) => {
      if (news.kind === "ended") this.end(news.hasCrashed);
      else this.listener?.(news);
    };
    this.worker.onerror = this.worker.onmessageerror = () => this.end(true);
    this.give({ kind: "load", module });
  }

  give(order: Order): void {
    if (!this.hasEnded) this.worker.postMessage(order);
  }

  /** Stops the worker, whatever it is doing. */
  end(hasCrashed: boolean): void {
    this.hasEnded = true;
    this.worker.onmessage = this.worker.onmessageerror = this.worker.onerror = null;
    this.worker.terminate();
    this.settle?.(hasCrashed);
  }
}

// Stands in for the processes of `tpdc ide`: the language server, runs and checks, each in a Web Worker of its own.
import type { Channel, ChannelListener, Solution } from "../backend";
import type { Assessment } from "../course/protocol";
import type { Language } from "../settings";
import { WorkerChannel } from "./channel";
import { Mirror } from "./mirror";
import { Thread } from "./thread";

/** The user's saved files, by their relative paths. The language server sees them under `file:///klasor/`. */
export interface Files {
  snapshot(): Record<string, string>;
  /** Takes a file that a program has written. For a moment after its channel is closed, more may come. */
  put(path: string, text: string): void;
}

/** The core limits the time of each case itself, so a check that is silent for this long is stuck in one step. */
const LONGEST_SILENCE_MILLISECONDS = 40_000;
/** A spare worker is started this long after the last was taken, so that it does not slow that one's start. */
const SPARE_DELAY_MILLISECONDS = 50;

export class Engine {
  /** Gives a function that starts a worker. */
  private readonly starter: Promise<() => Thread>;
  private spare?: Thread;
  /** Settles when the runs that were stopped have handed over their files. */
  private saved: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly files: Files,
    parts: { script: Promise<Blob>; module: Promise<WebAssembly.Module> },
  ) {
    this.starter = Promise.all([parts.script, parts.module]).then(([script, module]) => {
      const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
      return () => new Thread(url, module);
    });
    void this.keepSpare();
  }

  openChannel(name: "lsp" | "run", language: Language, listener: ChannelListener): Channel {
    const channel = new WorkerChannel(name, this.files, listener);
    void channel.connect(this.ready(), language);
    return {
      send: (text) => channel.send(text),
      close: () => {
        channel.close();
        this.saved = this.saved.then(() => channel.finished);
      },
    };
  }

  /** It fails if the engine could not be loaded, or if there is no such exercise. */
  async checkSolution(solution: Solution, language: Language): Promise<Assessment> {
    const thread = (await this.ready())();
    const watch = () => setTimeout(() => thread.end(true), LONGEST_SILENCE_MILLISECONDS);
    let watchdog = watch();
    // Each assessment has one more case than the one before, and calls the rest aborted.
    let latest: Assessment | undefined;
    thread.listener = ({ text }) => {
      latest = JSON.parse(text) as Assessment;
      clearTimeout(watchdog);
      watchdog = watch();
    };
    new Mirror(thread).update(this.files.snapshot());
    thread.give({ kind: "check", solution: JSON.stringify(solution), language });
    const hasCrashed = await thread.ended;
    clearTimeout(watchdog);
    if (!latest && !hasCrashed) throw new Error(`This is not a solution of the exercise ${solution.exercise}.`);
    return latest ?? { errors: [], outcomes: [{ kind: "aborted" }] };
  }

  /** Waits until a worker can be had and the files are up to date, and gives the function that takes one. */
  private async ready(): Promise<() => Thread> {
    const [start] = await Promise.all([this.starter, this.saved]);
    return () => {
      const thread = this.spare?.hasEnded === false ? this.spare : start();
      this.spare = undefined;
      setTimeout(() => void this.keepSpare(), SPARE_DELAY_MILLISECONDS);
      return thread;
    };
  }

  private async keepSpare(): Promise<void> {
    try {
      const start = await this.starter;
      this.spare ??= start();
    } catch {
      // Whoever needs a worker next meets the same failure, and reports it.
    }
  }
}

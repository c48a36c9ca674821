// Runs or debugs one program at a time. Closing its channel is what ends it.
import { batch, computed, effect, signal, untracked } from "@preact/signals-core";
import { Sheet } from "../drawing/sheet";
import { rulesFor } from "../editor/languages";
import { toSpan } from "../editor/positions";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { backend, type Channel } from "../backend";
import { language } from "../settings";
import { say } from "../texts";
import type { FromWorker, Message, Mode, Pause, Resumption, ToWorker } from "./protocol";
import { Sources } from "./sources";
import { Transcript } from "./transcript";

type Ending = "finished" | "failed" | "rejected" | "stopped" | "edited" | "lost" | "crashed";

interface Run {
  tab: Tab;
  mode: Mode;
  sources: Sources;
  channel: Channel;
  rejected: boolean;
}

export class Runner {
  readonly transcript = new Transcript();
  readonly sheet = new Sheet();
  /** Whether the program asks for single keys. */
  readonly listening = signal(false);
  readonly current = signal<Run | null>(null);
  readonly phase = signal<"idle" | "running" | "waiting" | "paused" | Ending>("idle");
  /** The latest pause. It stays on view while a step is being taken. */
  readonly pause = signal<Pause | null>(null);
  /** The file that the transcript comes from. */
  readonly path = computed(() => this.latest.value?.tab.path ?? "");
  readonly chosenFrame = signal(0);
  readonly inputEnded = signal(false);
  readonly debugging = computed(() => this.current.value?.mode === "debug");
  /** Whether the latest run belongs beside the file in front: it is under way, or that file took part in it. */
  readonly isRelevant = computed(() => {
    const tab = this.workspace.active.value;
    return this.current.value !== null || (tab !== undefined && this.latest.value?.sources.tookPart(tab.path) === true);
  });
  private stopWatching: (() => void)[] = [];
  /** Null once the channel is open. */
  private unsent: ToWorker[] | null = null;
  private readonly latest = signal<Run | null>(null);

  constructor(private readonly workspace: Workspace) {}

  start(tab: Tab, mode: Mode): void {
    this.stop();
    const channel = backend.openChannel("run", language.value, {
      opened: () => {
        const unsent = this.unsent ?? [];
        this.unsent = null;
        for (const message of unsent) this.send(message);
      },
      received: (text) => this.receive(run, JSON.parse(text) as FromWorker),
      closed: () => this.stop(backend.edition === "site" ? "crashed" : "lost"),
    });
    const run: Run = { tab, mode, sources: new Sources(this.workspace, tab), channel, rejected: false };
    this.unsent = [{ type: "start", mode, language: language.value, ...run.sources.describe() }];
    this.transcript.clear();
    this.sheet.reset();
    batch(() => {
      this.current.value = this.latest.value = run;
      this.phase.value = "running";
      this.inputEnded.value = false;
    });
    this.watch(run);
  }

  stop(ending: Ending = "stopped"): void {
    const run = this.current.value;
    if (!run) return;
    for (const stop of this.stopWatching.splice(0)) stop();
    run.channel.close();
    batch(() => {
      this.current.value = null;
      this.pause.value = null;
      this.listening.value = false;
      this.phase.value = ending;
    });
    void run.sources.mark();
    this.showPresent();
    this.workspace.refresh();
  }

  sendInput(text: string): void {
    this.transcript.add("typed", text);
    this.send({ type: "input", text });
    if (this.phase.value === "waiting") this.phase.value = "running";
  }

  sendKey(key: string): void {
    this.send({ type: "key", key });
  }

  endInput(): void {
    this.send({ type: "end-input" });
    this.inputEnded.value = true;
    if (this.phase.value === "waiting") this.phase.value = "running";
  }

  canResume(how: Resumption): boolean {
    const pause = this.pause.value;
    return this.phase.value === "paused" && pause !== null && (how === "back" ? pause.canGoBack : pause.canGoOn);
  }

  /** Whether the command that the pause is at reads the keyboard. */
  isAboutToRead(): boolean {
    const { file = this.path.peek(), range } = this.pause.peek()?.frames[0] ?? {};
    const doc = this.workspace.find(file)?.doc.peek();
    if (!doc || !range) return false;
    const { from, to } = toSpan(doc, range);
    return rulesFor(file)?.keyboardRead?.test(doc.sliceString(from, to)) ?? false;
  }

  resume(how: Resumption): void {
    this.phase.value = "running";
    if (how === "continue") this.showPresent();
    this.send({ type: "resume", how });
  }

  requestPause(): void {
    this.send({ type: "pause" });
  }

  /** Undoes what stepping back did to the output and the sheet. */
  private showPresent(): void {
    this.transcript.dimAfter(Infinity);
    this.sheet.showMoment(null);
  }

  private send(message: ToWorker): void {
    if (this.unsent) this.unsent.push(message);
    else this.current.peek()?.channel.send(JSON.stringify(message));
  }

  /** A run ends with its tab. Debugging also ends with an edit, after which its positions would be wrong. */
  private watch({ tab, mode, sources }: Run): void {
    this.stopWatching = [this.workspace.tabs.subscribe((tabs) => tabs.includes(tab) || this.stop())];
    if (mode !== "debug") return;
    const programs = computed(() => [tab, ...this.workspace.programsBeside(tab)]);
    const isEdited = computed(() => programs.value.some((open) => sources.isEdited(open)));
    this.stopWatching.push(
      isEdited.subscribe((now) => now && this.stop("edited")),
      effect(() => {
        for (const open of programs.value) {
          this.send({ type: "breakpoints", file: open === tab ? undefined : open.path, lines: open.breakpoints.value });
        }
      }),
      effect(() => {
        const pause = this.pause.value;
        const frame = pause?.reason === "end" ? undefined : pause?.frames[this.chosenFrame.value];
        untracked(() => void sources.mark(frame));
      }),
    );
  }

  private receive(run: Run, message: FromWorker): void {
    const acknowledge = () => this.current.value === run && this.send({ type: "ack" });
    switch (message.type) {
      case "output":
        return this.transcript.addOutput(message.text, acknowledge);
      case "drawing":
        return this.sheet.add(message, acknowledge);
      case "listening":
        this.listening.value = true;
        return;
      case "waiting":
        this.listening.value = false;
        this.phase.value = "waiting";
        return;
      case "message":
        return this.report(run, message);
      case "paused":
        this.transcript.dimAfter(message.outputEvents);
        this.sheet.showMoment(message.drawn);
        return batch(() => {
          this.pause.value = message;
          this.chosenFrame.value = 0;
          this.phase.value = "paused";
        });
      case "exit":
        return this.stop(run.rejected ? "rejected" : message.status === 0 ? "finished" : "failed");
    }
  }

  private report(run: Run, message: Message): void {
    const { stage, severity, text, file, range } = message;
    const isError = severity === "error";
    if (isError && stage === "compile") run.rejected = true;
    const place = [file, range && say("line", range.start.line + 1)].filter(Boolean).join(", ");
    if (isError || stage === "run") this.transcript.add(severity, `${say(severity)}${place && ` (${place})`}: ${text}`);
    void run.sources.report(message);
  }
}

// Runs or debugs one program at a time. Closing the socket is what ends its process.
import type { Text } from "@codemirror/state";
import { batch, computed, effect, signal, untracked } from "@preact/signals-core";
import { markCurrentCommand } from "../editor/current-command";
import { rulesFor } from "../editor/languages";
import { toEdits, toSpan } from "../editor/positions";
import { setProblems, type Problem } from "../editor/problems";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { openSocket } from "../server";
import { language } from "../settings";
import { say } from "../texts";
import type { FromWorker, Message, Mode, Pause, Resumption, ToWorker } from "./protocol";
import { Transcript } from "./transcript";

type Ending = "finished" | "failed" | "rejected" | "stopped" | "edited" | "lost";

interface Run {
  tab: Tab;
  mode: Mode;
  doc: Text;
  socket: WebSocket;
  problems: Problem[];
  rejected: boolean;
}

export class Runner {
  readonly transcript = new Transcript();
  readonly current = signal<Run | null>(null);
  readonly phase = signal<"idle" | "running" | "waiting" | "paused" | Ending>("idle");
  /** The latest pause. It stays on view while a step is being taken. */
  readonly pause = signal<Pause | null>(null);
  /** The file that the transcript comes from. */
  readonly path = signal("");
  readonly chosenFrame = signal(0);
  readonly inputEnded = signal(false);
  readonly debugging = computed(() => this.current.value?.mode === "debug");
  private stopWatching: (() => void)[] = [];
  private unsent: ToWorker[] = [];

  constructor(private readonly workspace: Workspace) {}

  start(tab: Tab, mode: Mode): void {
    this.stop();
    const socket = openSocket("run");
    const run: Run = { tab, mode, doc: tab.doc.value, socket, problems: [], rejected: false };
    const breakpoints = tab.breakpoints.value;
    this.unsent = [
      { type: "start", mode, language: language.value, name: tab.path, text: tab.text.value, breakpoints },
    ];
    socket.onopen = () => this.unsent.splice(0).forEach((message) => this.send(message));
    socket.onmessage = (event: MessageEvent<string>) => this.receive(run, JSON.parse(event.data) as FromWorker);
    socket.onclose = () => this.stop("lost");
    this.transcript.clear();
    tab.view.dispatch({ effects: setProblems.of({ origin: "run", problems: [] }) });
    batch(() => {
      this.current.value = run;
      this.path.value = tab.path;
      this.phase.value = "running";
      this.inputEnded.value = false;
    });
    this.watch(run);
  }

  stop(ending: Ending = "stopped"): void {
    const run = this.current.value;
    if (!run) return;
    for (const stop of this.stopWatching.splice(0)) stop();
    run.socket.onopen = run.socket.onmessage = run.socket.onclose = null;
    run.socket.close();
    batch(() => {
      this.current.value = null;
      this.pause.value = null;
      this.phase.value = ending;
    });
    markCurrentCommand(run.tab.view, null);
    this.transcript.dimAfter(Infinity);
    this.workspace.refresh();
  }

  sendInput(text: string): void {
    this.transcript.add("typed", text);
    this.send({ type: "input", text });
    if (this.phase.value === "waiting") this.phase.value = "running";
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
    const [run, range] = [this.current.peek(), this.pause.peek()?.frames[0]?.range];
    if (!run || !range) return false;
    const { from, to } = toSpan(run.doc, range);
    return rulesFor(run.tab.path)?.keyboardRead?.test(run.doc.sliceString(from, to)) ?? false;
  }

  resume(how: Resumption): void {
    this.phase.value = "running";
    if (how === "continue") this.transcript.dimAfter(Infinity);
    this.send({ type: "resume", how });
  }

  requestPause(): void {
    this.send({ type: "pause" });
  }

  private send(message: ToWorker): void {
    const socket = this.current.peek()?.socket;
    if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
    else this.unsent.push(message);
  }

  /** A run ends with its tab. Debugging also ends with an edit, after which its positions would be wrong. */
  private watch({ tab, mode, doc }: Run): void {
    this.stopWatching = [this.workspace.tabs.subscribe((tabs) => tabs.includes(tab) || this.stop())];
    if (mode !== "debug") return;
    this.stopWatching.push(
      tab.doc.subscribe((now) => now === doc || this.stop("edited")),
      tab.breakpoints.subscribe((lines) => this.send({ type: "breakpoints", lines })),
      effect(() => {
        const pause = this.pause.value;
        const range = pause?.reason === "end" ? null : pause?.frames[this.chosenFrame.value]?.range;
        untracked(() => markCurrentCommand(tab.view, range ?? null));
      }),
    );
  }

  private receive(run: Run, message: FromWorker): void {
    switch (message.type) {
      case "output":
        return this.transcript.addOutput(message.text, () => this.current.value === run && this.send({ type: "ack" }));
      case "waiting":
        this.phase.value = "waiting";
        return;
      case "message":
        return this.report(run, message);
      case "paused":
        this.transcript.dimAfter(message.outputEvents);
        return batch(() => {
          this.workspace.active.value = run.tab;
          this.pause.value = message;
          this.chosenFrame.value = 0;
          this.phase.value = "paused";
        });
      case "exit":
        return this.stop(run.rejected ? "rejected" : message.status === 0 ? "finished" : "failed");
    }
  }

  private report(run: Run, message: Message): void {
    const { stage, severity, code, text, help, notes, range } = message;
    const isError = severity === "error";
    if (isError && stage === "compile") run.rejected = true;
    if (isError || stage === "run") {
      this.transcript.add(
        severity,
        `${say(severity)}${range ? ` (${say("line", range.start.line + 1)})` : ""}: ${text}`,
      );
    }
    if (run.tab.doc.value !== run.doc) return;

    const span = range ? toSpan(run.doc, range) : { from: 0, to: 0 };
    const problem: Problem = {
      ...span,
      origin: "run",
      severity,
      code,
      text,
      help,
      notes,
      fix: toEdits(run.doc, message.fix),
    };
    const isFirstError = isError && run.problems.every((earlier) => earlier.severity !== "error");
    run.problems.push(problem);
    run.tab.view.dispatch({ effects: setProblems.of({ origin: "run", problems: run.problems }) });
    if (isFirstError) {
      this.workspace.active.value = run.tab;
      run.tab.showProblem(problem);
    }
  }
}

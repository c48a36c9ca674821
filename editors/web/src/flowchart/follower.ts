// Keeps the chart of the current function at hand: the one at the cursor, or that of the debugger's chosen call.
import { ChangeSet, type Text } from "@codemirror/state";
import { batch, computed, effect, signal } from "@preact/signals-core";
import type { Position, Range } from "vscode-languageserver-protocol";
import { editsBetween, toSpan } from "../editor/positions";
import type { Tab } from "../files/tab";
import type { Workspace } from "../files/workspace";
import { ask } from "../lsp/document";
import type { Runner } from "../run/runner";
import { flowchartShown } from "./command";
import type { Answer, Chart } from "./protocol";

/** How long the typing has to rest before the chart follows, and how long to wait for a server that did not answer. */
const REST_MILLISECONDS = 400;
const RETRY_MILLISECONDS = 1000;

/** A chart with the text that it was made from. */
interface Charted {
  chart: Chart;
  doc: Text;
}

/** Where the debugger stands: at the start of a command, or at the end of the program. */
export type Mark = Position | "end";

/** Where an offset lies after the text has been edited. */
function moved(offset: number, before: string, after: string): number {
  // A new line that begins like the one it was put in front of would mislead a comparison from the start.
  if (after.endsWith(before.slice(offset))) return offset + after.length - before.length;
  return ChangeSet.of(editsBetween(before, after), before.length).mapPos(offset, 1);
}

export class Follower {
  /** It changes only when there is something else to draw. */
  readonly chart = signal<Chart | null>(null);
  /** The latest answer, which is null if no program is in front, and undefined until the first. */
  readonly answer = signal<Answer | { status: "unanswered" } | null | undefined>(undefined);
  readonly mark = signal<Mark | null>(null);
  private tab?: Tab;
  private askedAbout?: Text;
  private readonly lastGood = new WeakMap<Tab, Charted>();

  constructor(
    private readonly workspace: Workspace,
    runner: Runner,
  ) {
    // These are computed apart, so that a change to the editor that moves neither asks nothing.
    const doc = computed(() => workspace.active.value?.doc.value);
    const cursor = computed(() => workspace.active.value?.state.value.selection.main.head ?? 0);
    effect(() => {
      if (!flowchartShown.value) return;
      const pause = runner.pause.value;
      const frame = pause?.frames[runner.chosenFrame.value];
      const paused = frame && workspace.find(frame.file ?? runner.path.value);
      if (paused && frame.range) {
        const mark = pause?.reason === "end" ? "end" : frame.range.start;
        return this.follow(paused, paused.doc.value, toSpan(paused.doc.value, frame.range).from, mark);
      }
      const tab = workspace.active.value;
      if (tab?.isProgram && doc.value) return this.follow(tab, doc.value, cursor.value, null);
      this.show(undefined, null, null);
    });
  }

  get path(): string {
    return this.tab?.path ?? "";
  }

  /** Puts the cursor at a part of the chart. The text may have changed since that was made. */
  goTo(range: Range): void {
    const { tab } = this;
    const doc = tab && this.lastGood.get(tab)?.doc;
    if (!tab || !doc) return;
    const anchor = moved(toSpan(doc, range).from, doc.toString(), tab.text.peek());
    this.workspace.show(tab);
    tab.view.dispatch({ selection: { anchor }, scrollIntoView: true });
  }

  /** Asks for the chart at an offset. The result calls that off. */
  private follow(tab: Tab, doc: Text, offset: number, mark: Mark | null): () => void {
    let isWanted = true;
    const request = async () => {
      this.askedAbout = doc;
      const answer = await ask<Answer>(tab.view, "flowchart", offset).catch(() => null);
      if (!isWanted) return;
      if (answer?.status === "chart") this.lastGood.set(tab, { chart: answer, doc });
      else if (!answer) timer = setTimeout(() => void request(), RETRY_MILLISECONDS);
      else if (answer.status !== "broken") this.lastGood.delete(tab);
      this.show(tab, answer ?? { status: "unanswered" }, answer?.status === "chart" ? mark : null);
    };
    const isBeingTyped = !mark && tab === this.tab && doc !== this.askedAbout;
    let timer = setTimeout(() => void request(), isBeingTyped ? REST_MILLISECONDS : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }

  private show(tab: Tab | undefined, answer: typeof this.answer.value, mark: Mark | null): void {
    const chart = (tab && this.lastGood.get(tab)?.chart) ?? null;
    this.tab = tab;
    batch(() => {
      if (JSON.stringify(chart) !== JSON.stringify(this.chart.peek())) this.chart.value = chart;
      this.answer.value = answer;
      this.mark.value = mark;
    });
  }
}

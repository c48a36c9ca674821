// The text of the output pane. It keeps only the end, and draws in batches, so that no program can freeze the page.
import { signal } from "@preact/signals-core";
import { element } from "../support/dom";
import { withCode } from "../support/markdown";

const MOST_CHARACTERS = 100_000;
const MOST_LINES = 3000;
const MOST_PIECES = 2000;
const BATCH_MILLISECONDS = 30;

interface Piece {
  node: HTMLElement;
  characters: number;
  lines: number;
  /** How many output events there had been, this one included. */
  event: number;
}

export class Transcript {
  readonly node = element("pre", { class: "transcript" });
  readonly trimmed = signal(false);
  readonly isEmpty = signal(true);
  private pieces: Piece[] = [];
  private events = 0;
  private whenDrawn: (() => void)[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  clear(): void {
    this.pieces = [];
    this.events = 0;
    this.trimmed.value = false;
    this.isEmpty.value = true;
    this.node.replaceChildren();
  }

  addOutput(text: string, drawn: () => void): void {
    this.events++;
    this.whenDrawn.push(drawn);
    this.add("printed", text);
  }

  add(kind: "printed" | "typed" | "error" | "warning", text: string): void {
    this.isEmpty.value = false;
    const lines = text.split("\n");
    const kept = lines.slice(-MOST_LINES).join("\n").slice(-MOST_CHARACTERS);
    if (kept.length < text.length) this.dropFirst(this.pieces.length);
    const isMessage = kind === "error" || kind === "warning";
    const node = element("span", { class: kind }, ...(isMessage ? withCode(kept) : [kept]));
    this.pieces.push({
      node,
      characters: kept.length,
      lines: Math.min(lines.length, MOST_LINES) - 1,
      event: this.events,
    });
    this.timer ??= setTimeout(() => this.draw(), BATCH_MILLISECONDS);
  }

  /** Dims what came after so many output events: what a step back has made the future. */
  dimAfter(events: number): void {
    for (const { node, event } of this.pieces) node.classList.toggle("future", event > events);
  }

  private draw(): void {
    this.timer = undefined;
    const pane = this.node.parentElement;
    const wasAtEnd = pane && pane.scrollHeight - pane.scrollTop - pane.clientHeight < 40;
    this.trim();
    this.node.append(...this.pieces.map(({ node }) => node).filter((node) => !node.parentNode));
    if (wasAtEnd) pane.scrollTop = pane.scrollHeight;
    for (const drawn of this.whenDrawn.splice(0)) drawn();
  }

  private trim(): void {
    let characters = 0;
    let lines = 0;
    const lastToGo = this.pieces.findLastIndex((piece, index) => {
      const full = characters >= MOST_CHARACTERS || lines >= MOST_LINES || this.pieces.length - index > MOST_PIECES;
      characters += piece.characters;
      lines += piece.lines;
      return full;
    });
    if (lastToGo >= 0) this.dropFirst(lastToGo + 1);
  }

  private dropFirst(count: number): void {
    for (const { node } of this.pieces.splice(0, count)) node.remove();
    this.trimmed.value = true;
  }
}

// The live sheet: it chooses which moment of a drawing to show, and walks the turtle.
import { signal } from "@preact/signals-core";
import type { Drawing, Drawn } from "../run/protocol";
import { newPaper, paint, paintTurtle, SHEET, type Figure, type Point, type Turtle } from "./figures";
import { Painter } from "./painter";

const PAINTING_MILLISECONDS = 10;
/** A picture that takes longer than this to make is shown before it is complete. */
const PATIENCE_MILLISECONDS = 250;
const HOME: Turtle = { at: [0, 0], heading: 0 };

interface Walk {
  from: Turtle;
  to: Turtle;
  /** The last stroke, if the turtle is drawing it. */
  line?: Figure & { kind: "line" };
  start: number;
  milliseconds: number;
}

export class Sheet {
  readonly isUsed = signal(false);
  private painter = new Painter();
  private readonly screen = newPaper(this.painter.paper.canvas.width / SHEET.width);
  readonly canvas = this.screen.canvas;
  /** How many strokes there had been when the program last waited. */
  private complete = 0;
  private walk: Walk | null = null;
  private moment: Drawn | null = null;
  private clearedAt = 0;
  private shownAt = 0;
  private whenShown: (() => void)[] = [];
  private isRequested = false;

  reset(): void {
    [this.painter, this.complete, this.walk, this.moment, this.whenShown] = [new Painter(), 0, null, null, []];
    this.isUsed.value = false;
    paint(this.screen, { kind: "clear" });
  }

  add({ strokes, complete, turtle }: Drawing, shown: () => void): void {
    const { lastClear } = this.painter;
    this.painter.add(strokes);
    // What is drawn now is newer than any pause.
    [this.complete, this.moment] = [complete, null];
    if (this.painter.lastClear !== lastClear) this.clearedAt = performance.now();
    if (this.walk && strokes.length) this.walk.milliseconds = 0;
    if (turtle) {
      const [last, before] = [strokes.at(-1), this.walk?.to ?? HOME];
      const line = last?.kind === "line" && String(last.to) === String(turtle.at) ? last : undefined;
      const from = { at: line?.from ?? before.at, heading: before.heading % 360 };
      this.walk = { from, to: turtle, line, start: performance.now(), milliseconds: 1000 * turtle.seconds };
    }
    this.whenShown.push(shown);
    this.isUsed.value = true;
    this.request();
  }

  /** Shows the sheet as it was at a pause of the debugger or, with null, as it is. */
  showMoment(moment: Drawn | null): void {
    this.moment = moment;
    if (this.isUsed.peek()) this.request();
  }

  /** The picture on view, without the turtle. */
  toImage(): Promise<Blob | null> {
    return new Promise((resolve) => this.painter.paper.canvas.toBlob(resolve, "image/png"));
  }

  private request(): void {
    if (this.isRequested) return;
    this.isRequested = true;
    requestAnimationFrame(() => {
      this.isRequested = false;
      this.update(performance.now());
    });
  }

  private update(now: number): void {
    const { painter, moment, walk } = this;
    const share = walk?.milliseconds && !moment ? Math.min(1, (now - walk.start) / walk.milliseconds) : 1;
    const line = share < 1 ? walk?.line : undefined;
    // A game has wiped the sheet and is drawing its next frame. Showing that now would flicker.
    const isMidFrame = painter.lastClear >= this.complete && now - this.clearedAt < PATIENCE_MILLISECONDS;
    const count = moment?.strokes ?? (isMidFrame ? painter.lastClear : painter.count - (line ? 1 : 0));
    const isPainted = painter.paintUpTo(count, now + PAINTING_MILLISECONDS);
    if (isPainted || now - this.shownAt > PATIENCE_MILLISECONDS) {
      const turtle = moment ? moment.turtle : walk && between(walk.from, walk.to, share);
      this.screen.drawImage(painter.paper.canvas, -SHEET.width / 2, -SHEET.height / 2, SHEET.width, SHEET.height);
      if (line && turtle) paint(this.screen, { ...line, to: turtle.at });
      if (turtle) paintTurtle(this.screen, turtle);
      this.shownAt = now;
    }
    if (isPainted) for (const shown of this.whenShown.splice(0)) shown();
    if (!isPainted || isMidFrame || share < 1) this.request();
  }
}

function between(from: Turtle, to: Turtle, share: number): Turtle {
  const mix = (one: number, other: number) => one + (other - one) * share;
  const at: Point = [mix(from.at[0], to.at[0]), mix(from.at[1], to.at[1])];
  return { at, heading: mix(from.heading, to.heading) };
}

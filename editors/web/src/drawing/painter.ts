// Keeps a run's strokes, and paints the sheet as it was after any number of them, a little at a time.
import { newPaper, paint, type Stroke } from "./figures";

/** Earlier pictures are forgotten beyond this many strokes, which is more than the debugger can step back over. */
const REMEMBERED_STROKES = 10_000;
const STROKES_BETWEEN_CLOCKS = 32;

export class Painter {
  /** It is never on view, so a picture that is half done does not show. */
  readonly paper = newPaper(Math.min(2, Math.ceil(devicePixelRatio)), { willReadFrequently: true });
  private strokes: Stroke[] = [];
  private forgotten = 0;
  /** The numbers of the strokes that clear the sheet, from 0. */
  private clears: number[] = [];
  /** The next stroke to paint. */
  private next = 0;
  /** The strokes before this one have been painted once. After a filled shape, `next` goes back over its outline. */
  private reached = 0;

  get count(): number {
    return this.forgotten + this.strokes.length;
  }

  get lastClear(): number {
    return this.clears.at(-1) ?? -1;
  }

  add(strokes: Stroke[]): void {
    for (const stroke of strokes) {
      if (stroke.kind === "clear") this.clears.push(this.count);
      this.strokes.push(stroke);
    }
    const oldest = this.startOfPicture(this.count - REMEMBERED_STROKES);
    if (oldest - this.forgotten < REMEMBERED_STROKES) return;
    this.strokes = this.strokes.slice(oldest - this.forgotten);
    this.clears = this.clears.filter((clear) => clear >= oldest);
    this.forgotten = oldest;
  }

  /** Works toward the picture after `count` strokes until the deadline, and tells whether it is there. */
  paintUpTo(count: number, deadline: number): boolean {
    const start = this.startOfPicture(count);
    if (count < this.reached || start > this.reached) {
      paint(this.paper, { kind: "clear" });
      this.next = this.reached = start;
    }
    for (let done = 1; this.next < count; done++) {
      const stroke = this.strokes[this.next - this.forgotten];
      const isNew = this.next++ === this.reached;
      if (stroke && (isNew || stroke.kind !== "polygon")) paint(this.paper, stroke);
      if (isNew) this.reached = this.next;
      if (isNew && stroke?.kind === "polygon") this.next -= stroke.beneath + 1;
      if (done % STROKES_BETWEEN_CLOCKS) continue;
      // A canvas puts its work off until it is read, and the clock would not see it.
      this.paper.getImageData(0, 0, 1, 1);
      if (performance.now() > deadline) return false;
    }
    return true;
  }

  private startOfPicture(count: number): number {
    return this.clears.findLast((clear) => clear < count) ?? this.forgotten;
  }
}

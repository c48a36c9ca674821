// A part of a chart in the making. It is entered at (0, 0) and grows downward around the axis x = 0.
//
// A line that has not reached its goal yet is a wire. Every wire hangs straight down to the foot of the piece, with
// nothing beneath it, and wires turn only in rows of their own. That is why no line ever passes through a shape.
import type { Point, Shape } from "./shapes";

/** The length of the arrow between two shapes. */
export const GAP = 24;
/** The least distance between parallel lines, or between a line and a shape beside it. */
export const LANE = 16;

/** Where a wire leads: to the next command, or where `devam et`, `bırak` or `ver` goes. */
export const GOALS = ["next", "continue", "break", "return"] as const;
export type Goal = (typeof GOALS)[number];

export interface Wire {
  goal: Goal;
  points: Point[];
}

export interface Line {
  points: Point[];
  hasHead: boolean;
}

/** The answer beside a line that leaves a decision. */
export interface Label {
  answer: boolean;
  at: Point;
  anchor: "start" | "end";
}

export const xOf = (wire: Wire) => wire.points.at(-1)![0];

export class Piece {
  readonly shapes: Shape[] = [];
  readonly lines: Line[] = [];
  readonly labels: Label[] = [];
  wires: Wire[] = [];
  /** The least and the greatest x in use. */
  left = 0;
  right = 0;
  height = 0;
  /** Whether the line that enters it meets a shape, and so needs a head. */
  beginsWithShape = false;

  /** Puts a shape on the axis. */
  put(shape: Shape, y: number): Shape {
    const placed = { ...shape, x: 0, y };
    this.shapes.push(placed);
    this.beginsWithShape ||= y === 0;
    this.reach([-shape.width / 2, y], [shape.width / 2, y + shape.height]);
    return placed;
  }

  /** Copies another piece into this one, and gives the copies of its wires. */
  include(other: Piece, x: number, y: number): Wire[] {
    const moved = (point: Point): Point => [point[0] + x, point[1] + y];
    const wires = other.wires.map((wire) => ({ ...wire, points: wire.points.map(moved) }));
    this.shapes.push(...other.shapes.map((shape) => ({ ...shape, x: shape.x + x, y: shape.y + y })));
    this.lines.push(...other.lines.map((line) => ({ ...line, points: line.points.map(moved) })));
    this.labels.push(...other.labels.map((label) => ({ ...label, at: moved(label.at) })));
    this.wires.push(...wires);
    this.reach(moved([other.left, 0]), moved([other.right, other.height]));
    return wires;
  }

  /** Puts another piece beneath this one. No line leads to a piece that cannot be reached. */
  append(other: Piece): void {
    const y = this.height + GAP;
    for (const wire of this.wiresTo("next")) this.close(wire, [[0, y]], other.beginsWithShape);
    this.include(other, 0, y);
  }

  draw(points: Point[], hasHead = true): void {
    this.lines.push({ points, hasHead });
    this.reach(...points);
  }

  open(goal: Goal, ...points: Point[]): void {
    this.wires.push({ goal, points });
    this.reach(...points);
  }

  /** Ends a wire, after leading it through some more points. */
  close(wire: Wire, points: Point[], hasHead = true): void {
    this.wires = this.wires.filter((other) => other !== wire);
    this.draw([...wire.points, ...points], hasHead);
  }

  wiresTo(goal: Goal): Wire[] {
    return this.wires.filter((wire) => wire.goal === goal);
  }

  /** Makes wires into one that goes on at `x`. They meet in a new row. */
  gather(wires: Wire[], x: number): void {
    const sides = [-1, 1]
      .map((side) => wires.filter((wire) => side * (xOf(wire) - x) > 0).sort((a, b) => side * (xOf(b) - xOf(a))))
      .filter((side): side is [Wire, ...Wire[]] => side.length > 0);
    if (!sides[0]) return;
    const y = this.height + LANE;
    const isTaken = wires.some((wire) => xOf(wire) === x);
    this.reach([x, y]);
    for (const [outermost, ...others] of sides) {
      for (const wire of others) this.close(wire, [[xOf(wire), y]]);
      outermost.points.push([xOf(outermost), y], [x, y]);
      if (isTaken || sides.length > 1) this.close(outermost, []);
    }
    if (!isTaken && sides.length > 1) this.open(sides[0][0].goal, [x, y]);
  }

  /** Brings the wires to the next command together on the axis, and with them those whose goal has been `reached`. */
  rejoin(reached?: Goal): void {
    for (const wire of this.wires) if (wire.goal === reached) wire.goal = "next";
    const inTheWay = this.wires.find((wire) => wire.goal !== "next" && xOf(wire) === 0);
    if (inTheWay && this.wiresTo("next").length) {
      // It joins a wire on the right that has the same goal, or else passes outside everything.
      const bundle = this.wiresTo(inTheWay.goal).filter((wire) => xOf(wire) >= 0);
      this.gather(bundle, Math.max(...bundle.map(xOf)) || this.right + LANE);
    }
    this.gather(this.wiresTo("next"), 0);
  }

  /** Leads the wires that skip what follows out of the columns from `left` to `right`, one on a side for each goal. */
  makeWay(left: number, right: number): void {
    for (const side of [-1, 1]) {
      const onThisSide = (wire: Wire) => (Math.sign(xOf(wire)) || 1) === side;
      const bundles = GOALS.filter((goal) => goal !== "next")
        .map((goal) => this.wiresTo(goal).filter(onThisSide))
        .filter((wires) => wires.length)
        .map((wires) => ({ wires, distance: Math.max(...wires.map((wire) => side * xOf(wire))) }))
        .sort((a, b) => a.distance - b.distance);
      let taken = side < 0 ? -left : right;
      for (const bundle of bundles) taken = bundle.distance = Math.max(bundle.distance, taken + LANE);
      // The outermost moves first, so that the others need not cross it.
      for (const { wires, distance } of bundles.reverse()) this.gather(wires, side * distance);
    }
  }

  private reach(...points: Point[]): void {
    for (const [x, y] of points) {
      this.left = Math.min(this.left, x);
      this.right = Math.max(this.right, x);
      this.height = Math.max(this.height, y);
    }
  }
}

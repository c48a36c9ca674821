// The symbols of a flowchart: how large each must be for its text, its outline, and where lines meet it.
import type { Caption } from "./protocol";
import { columnsOf, wrap } from "./wrapping";

export type Point = [x: number, y: number];
export type ShapeKind = "start" | "end" | "step" | "input" | "output" | "call" | "decision" | "count";

/** `x` and `y` are those of the middle of its top. */
export interface Shape extends Caption {
  kind: ShapeKind;
  lines: string[];
  x: number;
  y: number;
  width: number;
  height: number;
}

export const FONT_SIZE = 13;
export const LINE_HEIGHT = 16;
/** The usual fonts of fixed width have letters of 0.6 times their size, or a little less. */
const LETTER_WIDTH = FONT_SIZE * 0.605;
const COLUMNS = 24;
const COLUMNS_IN_A_DIAMOND = 18;
/** How far a parallelogram leans, and a hexagon's corners stand out. */
const SLANT = 14;
/** How far the wave at the foot of a document swings up and down. */
const WAVE = 5;
/** The distance between the double sides of a call. */
const BAR = 7;

/** The room beside the text, on both sides together. */
const PADDING = { start: 36, end: 36, step: 20, input: 16 + 2 * SLANT, output: 20, call: 20 + 2 * BAR, count: 40 };

/** A `title` has a line of its own above the text. */
export function shapeFor(kind: ShapeKind, caption: Caption, title?: string): Shape {
  const wrapped = wrap(caption.text, kind === "decision" ? COLUMNS_IN_A_DIAMOND : COLUMNS);
  const lines = title ? [title, ...wrapped] : wrapped;
  const [textWidth, textHeight] = [Math.max(0, ...lines.map(columnsOf)) * LETTER_WIDTH, lines.length * LINE_HEIGHT];
  const shape = (width: number, height: number): Shape => {
    const text = [title, caption.text].filter(Boolean).join(" ");
    return { kind, text, range: caption.range, lines, x: 0, y: 0, width: 2 * Math.ceil(width / 2), height };
  };
  if (kind !== "decision") {
    const isOval = kind === "start" || kind === "end";
    const width = Math.max(isOval ? 96 : 64, textWidth + PADDING[kind] + (isOval ? textHeight / 2 : 0));
    return shape(width, textHeight + 16 + (kind === "output" ? 2 * WAVE : 0));
  }
  // A box fits in a diamond if its shares of the width and of the height add up to one at most.
  const height = 2 * textHeight + 20;
  return shape(Math.max(96, (textWidth + 12) / (1 - textHeight / height)), height);
}

export function middleOf({ kind, y, height }: Shape): number {
  return y + height / 2 - (kind === "output" ? WAVE - 1 : 0);
}

export function footOf({ kind, x, y, height }: Shape): Point {
  return [x, y + height - (kind === "output" ? WAVE : 0)];
}

/** -1 is the left side, and 1 the right. */
export function sideOf(shape: Shape, side: number): Point {
  return [shape.x + side * (shape.width / 2 - (shape.kind === "input" ? SLANT / 2 : 0)), middleOf(shape)];
}

/** As the data of an SVG path. */
export function outlineOf({ kind, x, y: top, width, height }: Shape): string {
  const [left, right, middle, bottom] = [x - width / 2, x + width / 2, top + height / 2, top + height];
  const box = `M${left} ${top}H${right}V${bottom}H${left}Z`;
  switch (kind) {
    case "step":
      return box;
    case "call":
      return `${box}M${left + BAR} ${top}V${bottom}M${right - BAR} ${top}V${bottom}`;
    case "input":
      return `M${left + SLANT} ${top}H${right}L${right - SLANT} ${bottom}H${left}Z`;
    case "output":
      return `M${left} ${top}H${right}V${bottom - WAVE}q${-width / 4} ${-2 * WAVE} ${-width / 2} 0t${-width / 2} 0Z`;
    case "decision":
      return `M${x} ${top}L${right} ${middle}L${x} ${bottom}L${left} ${middle}Z`;
    case "count":
      return `M${left} ${middle}L${left + SLANT} ${top}H${right - SLANT}L${right} ${middle}L${right - SLANT} ${bottom}H${left + SLANT}Z`;
    case "start":
    case "end": {
      const radius = height / 2;
      const arc = `A${radius} ${radius} 0 0 1`;
      return `M${left + radius} ${top}H${right - radius}${arc} ${right - radius} ${bottom}H${left + radius}${arc} ${left + radius} ${top}Z`;
    }
  }
}

// Draws a chart that has been laid out, as SVG. Its colours are attributes, so that it needs no style sheet; on the page,
// those of the theme take their place.
import { say } from "../texts";
import type { Label, Line, Piece } from "./piece";
import { FONT_SIZE, LINE_HEIGHT, middleOf, outlineOf, type Point, type Shape, type ShapeKind } from "./shapes";
import { printable } from "./wrapping";

const MARGIN = 16;
const HEAD = { length: 8, halfWidth: 4 };
/** The radius of the little bridge on which a level line crosses an upright one. */
const BRIDGE = 4;
const INK = "#1c2b33";
const FILLS: Record<ShapeKind, string> = {
  start: "#d9f0ee",
  end: "#d9f0ee",
  step: "#f5f8f9",
  call: "#f5f8f9",
  input: "#e2f3dc",
  output: "#e2f3dc",
  decision: "#fff5d6",
  count: "#efe6fb",
};

export interface Picture {
  svg: SVGSVGElement;
  width: number;
  groups: Map<Shape, SVGGElement>;
}

function node<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElementTagNameMap[Tag] {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

export function drawPicture(piece: Piece): Picture {
  const [x, y] = [piece.left - MARGIN, -MARGIN];
  const [width, height] = [piece.right - piece.left + 2 * MARGIN, piece.height + 2 * MARGIN];
  const groups = new Map(piece.shapes.map((shape) => [shape, drawShape(shape)]));
  const uprights = piece.lines.flatMap(segmentsOf).filter(([from, to]) => from[0] === to[0]);
  const lines = piece.lines.map((line) => node("path", { d: pathOf(line, uprights) }));
  const heads = piece.lines.filter((line) => line.hasHead).map((line) => node("path", { d: headOf(line) }));
  const fonts = {
    mono: { "font-family": '"DejaVu Sans Mono", Menlo, Consolas, monospace', "font-size": FONT_SIZE },
    sans: { "font-family": '"Segoe UI", "Noto Sans", "Liberation Sans", sans-serif', "font-size": FONT_SIZE - 1 },
  };
  const svg = node(
    "svg",
    { viewBox: `${x} ${y} ${width} ${height}`, width, height, fill: INK, "stroke-width": 1.4 },
    node("rect", { class: "paper", x, y, width, height, fill: "#fff" }),
    node("g", { class: "lines", fill: "none", stroke: INK }, ...lines),
    node("g", { class: "heads" }, ...heads),
    node("g", { class: "answers", "aria-hidden": "true", ...fonts.sans }, ...piece.labels.map(drawLabel)),
    node("g", { "text-anchor": "middle", ...fonts.mono }, ...groups.values()),
  );
  return { svg, width, groups };
}

export function asFile(piece: Piece, title: string): Blob {
  const { svg } = drawPicture(piece);
  svg.prepend(node("title", {}, title));
  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(svg)}\n`;
  return new Blob([text], { type: "image/svg+xml" });
}

function drawShape(shape: Shape): SVGGElement {
  const { kind, x, lines } = shape;
  const firstBaseline = middleOf(shape) - ((lines.length - 1) * LINE_HEIGHT) / 2 + FONT_SIZE * 0.35;
  const texts = lines.map((line, index) => {
    const text = node("text", { x, y: firstBaseline + index * LINE_HEIGHT }, line);
    text.setAttributeNS("http://www.w3.org/XML/1998/namespace", "xml:space", "preserve");
    if (index === 0 && (kind === "start" || kind === "end")) text.setAttribute("font-weight", "bold");
    return text;
  });
  const outline = node("path", { d: outlineOf(shape), fill: FILLS[kind], stroke: INK });
  return node("g", { class: "shape", "data-kind": kind }, node("title", {}, printable(shape.text)), outline, ...texts);
}

function drawLabel({ answer, at: [x, y], anchor }: Label): SVGTextElement {
  return node("text", { x, y, "text-anchor": anchor }, say(answer ? "flowchart.yes" : "flowchart.no"));
}

function segmentsOf({ points }: Line): [Point, Point][] {
  return points.slice(1).map((point, index) => [points[index]!, point]);
}

/** Lines that cross without joining are told apart by a bridge. */
function pathOf(line: Line, uprights: [Point, Point][]): string {
  const isBetween = (value: number, one: number, other: number) => (value - one) * (value - other) < 0;
  const moves = segmentsOf(line).map(([[start, y], [end, endY]]) => {
    const direction = Math.sign(end - start);
    const bridges = uprights
      .filter(([[x, top], [, bottom]]) => isBetween(x, start, end) && isBetween(y, top, bottom))
      .map(([[x]]) => x)
      .sort((a, b) => direction * (a - b))
      .map((x) => `H${x - direction * BRIDGE}a${BRIDGE} ${BRIDGE} 0 0 ${+(direction > 0)} ${2 * direction * BRIDGE} 0`);
    return `${bridges.join("")}L${end} ${endY}`;
  });
  return `M${line.points[0]!.join(" ")}${moves.join("")}`;
}

function headOf(line: Line): string {
  const [from, [x, y]] = segmentsOf(line).at(-1)!;
  const [dx, dy] = [Math.sign(x - from[0]), Math.sign(y - from[1])];
  const corner = (side: number) =>
    `${x - dx * HEAD.length + side * dy * HEAD.halfWidth} ${y - dy * HEAD.length + side * dx * HEAD.halfWidth}`;
  return `M${x} ${y}L${corner(1)}L${corner(-1)}Z`;
}

// Reads a flowchart as a person would: by following its lines with the eye.
import type { Page } from "@playwright/test";

export interface Reading {
  /** Each as `from → to`, or as `from Evet → to` where an answer is written beside it. Sorted. */
  arrows: string[];
  /** Shapes that overlap, lines that run through a shape, and text that does not fit. */
  flaws: string[];
}

export function readChart(page: Page): Promise<Reading> {
  return page.locator(".chart svg").evaluate((svg) => {
    const flaws: string[] = [];
    const distance = (one: DOMPoint, other: DOMPoint) => Math.hypot(one.x - other.x, one.y - other.y);
    const shapes = [...svg.querySelectorAll(".shape")].map((group) => {
      const outline = group.querySelector("path")!;
      return { group, outline, box: outline.getBBox(), text: group.querySelector("title")!.textContent };
    });
    const lines = [...svg.querySelectorAll<SVGPathElement>(".lines path")].map((path) => {
      const length = path.getTotalLength();
      return { path, length, start: path.getPointAtLength(0), end: path.getPointAtLength(length) };
    });
    const answers = [...svg.querySelectorAll<SVGTextElement>(".answers text")].map((label) => ({
      text: label.textContent,
      at: new DOMPoint(Number(label.getAttribute("x")), Number(label.getAttribute("y"))),
    }));

    for (const [index, { group, outline, box, text }] of shapes.entries()) {
      for (const { box: other, text: otherText } of shapes.slice(0, index)) {
        const across = box.x < other.x + other.width && other.x < box.x + box.width;
        if (across && box.y < other.y + other.height && other.y < box.y + box.height) {
          flaws.push(`${text} overlaps ${otherText}`);
        }
      }
      for (const { x, y, width, height } of [...group.querySelectorAll("text")].map((line) => line.getBBox())) {
        const corners = [x, x + width].flatMap((side) => [new DOMPoint(side, y), new DOMPoint(side, y + height)]);
        if (!corners.every((corner) => outline.isPointInFill(corner))) flaws.push(`${text} does not fit`);
      }
    }
    for (const { path, length } of lines) {
      for (let along = 3; along < length - 3; along += 8) {
        const point = path.getPointAtLength(along);
        const hit = shapes.find(({ outline }) => outline.isPointInFill(point));
        if (hit) flaws.push(`a line runs through ${hit.text}`);
      }
    }

    const shapeAt = (point: DOMPoint) => shapes.find(({ outline }) => outline.isPointInStroke(point));
    const follow = (line: (typeof lines)[number]): string => {
      const onward = lines.find(({ path, end }) => distance(end, line.end) > 1 && path.isPointInStroke(line.end));
      return shapeAt(line.end)?.text ?? (onward ? follow(onward) : "nowhere");
    };
    const arrows = lines.flatMap((line) => {
      const answer = answers.find(({ at }) => distance(at, line.start) < 18);
      const from = shapeAt(line.start);
      return from ? [`${from.text}${answer ? ` ${answer.text}` : ""} → ${follow(line)}`] : [];
    });
    return { arrows: arrows.sort(), flaws };
  });
}

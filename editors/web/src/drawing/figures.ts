// What a program draws, and how one figure is painted. Points count from the middle of the sheet, and y goes upward.

export const SHEET = { width: 800, height: 600 };
const FONT = "24px sans-serif";

export type Point = [x: number, y: number];

export type Figure = { colour: string } & (
  | { kind: "line"; from: Point; to: Point; width: number }
  | { kind: "circle"; at: Point; radius: number }
  | { kind: "rectangle"; at: Point; size: Point }
  | { kind: "text"; at: Point; text: string }
  // It lies beneath this many of the figures before it, which are its outline.
  | { kind: "polygon"; corners: Point[]; beneath: number }
);

export type Stroke = Figure | { kind: "clear" };

export interface Turtle {
  at: Point;
  /** In degrees, anticlockwise from the right. */
  heading: number;
}

/** A white sheet with `scale` pixels to a step. */
export function newPaper(scale: number, settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D {
  const canvas = document.createElement("canvas");
  [canvas.width, canvas.height] = [SHEET.width * scale, SHEET.height * scale];
  const paper = canvas.getContext("2d", { alpha: false, ...settings })!;
  paper.setTransform(scale, 0, 0, scale, canvas.width / 2, canvas.height / 2);
  Object.assign(paper, { lineCap: "round", font: FONT, textAlign: "center", textBaseline: "middle" });
  paint(paper, { kind: "clear" });
  return paper;
}

export function paint(paper: CanvasRenderingContext2D, stroke: Stroke): void {
  paper.fillStyle = stroke.kind === "clear" ? "white" : stroke.colour;
  paper.beginPath();
  switch (stroke.kind) {
    case "clear":
      return paper.fillRect(-SHEET.width / 2, -SHEET.height / 2, SHEET.width, SHEET.height);
    case "line":
      // A canvas ignores a width of 0, and would use the last one.
      if (!stroke.width) return;
      [paper.strokeStyle, paper.lineWidth] = [stroke.colour, stroke.width];
      for (const [x, y] of [stroke.from, stroke.to]) paper.lineTo(x, -y);
      return paper.stroke();
    case "circle":
      paper.arc(stroke.at[0], -stroke.at[1], stroke.radius, 0, 2 * Math.PI);
      return paper.fill();
    case "rectangle": {
      const [[x, y], [width, height]] = [stroke.at, stroke.size];
      return paper.fillRect(x - width / 2, -y - height / 2, width, height);
    }
    case "text":
      return paper.fillText(stroke.text, stroke.at[0], -stroke.at[1]);
    case "polygon":
      for (const [x, y] of stroke.corners) paper.lineTo(x, -y);
      return paper.fill();
  }
}

export function paintTurtle(paper: CanvasRenderingContext2D, { at: [x, y], heading }: Turtle): void {
  paper.save();
  paper.translate(x, -y);
  paper.rotate((-heading * Math.PI) / 180);
  const part = (colour: string, at: Point, radius: number) => paint(paper, { kind: "circle", at, radius, colour });
  for (const along of [-8, 8]) for (const across of [-10, 10]) part("#6fbf73", [along, across], 4);
  part("#6fbf73", [16, 0], 6);
  part("#1b5e20", [0, 0], 12);
  part("#388e3c", [0, 0], 8);
  paper.restore();
}

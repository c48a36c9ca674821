// Lays a chart out as textbooks do: the flow runs down the middle, a loop returns on the left and leaves on the right.
import { GAP, GOALS, LANE, Piece, xOf, type Goal } from "./piece";
import type { Action, Case, Chart, Decision, Loop, Part } from "./protocol";
import { footOf, middleOf, shapeFor, sideOf, type Point, type Shape } from "./shapes";

/** The least length of a level line with an answer above it. */
const LABEL_ROOM = 44;

export function layOut(chart: Chart, words: { start: string; end: string }): Piece {
  const start = single(shapeFor("start", chart.heading, words.start));
  const piece = column([start, ...chart.body.map(pieceOf)]);
  piece.rejoin("return");
  piece.append(single(shapeFor("end", { text: "", range: chart.end }, words.end)));
  return piece;
}

function pieceOf(part: Part): Piece {
  if ("caption" in part) return action(part);
  if (part.kind === "decision") return part.cases.length > 1 ? ladder(part) : fork(part.cases[0], part.otherwise);
  return part.kind === "repeat" ? testedAfter(part) : testedBefore(part);
}

function single(shape: Shape, goal: Goal = "next"): Piece {
  const piece = new Piece();
  piece.open(goal, footOf(piece.put(shape, 0)));
  return piece;
}

function action({ kind, caption }: Action): Piece {
  const isJump = kind === "break" || kind === "continue" || kind === "return";
  return isJump ? single(shapeFor("step", caption), kind) : single(shapeFor(kind, caption));
}

function sequence(parts: Part[]): Piece {
  return column(parts.map(pieceOf));
}

function column([first, ...rest]: Piece[]): Piece {
  const piece = first ?? new Piece();
  if (!first) piece.open("next", [0, 0]);
  rest.forEach((next, index) => {
    // A wire steps aside once, far enough for all that follows.
    const remaining = rest.slice(index);
    piece.makeWay(Math.min(...remaining.map(({ left }) => left)), Math.max(...remaining.map(({ right }) => right)));
    piece.append(next);
  });
  return piece;
}

/** Where a line leaves a test: at its left (-1), foot (0) or right (1). A diamond gets the answer written there. */
function exit(piece: Piece, test: Shape, side: number, answer: boolean): Point {
  const [x, y] = side ? sideOf(test, side) : footOf(test);
  const at: Point = side ? [x + 3 * side, y - 6] : [x + 8, y + 13];
  if (test.kind === "decision") piece.labels.push({ answer, at, anchor: side < 0 ? "end" : "start" });
  return [x, y];
}

/** Lets the flow go on from the foot of a test, with room for the answer above the next row. */
function goOn(piece: Piece, test: Shape, answer: boolean): void {
  piece.open("next", exit(piece, test, 0, answer));
  piece.height = Math.max(piece.height, test.y + test.height + LANE / 2);
}

/** Leads a line from a point, level and then down, into a branch that is put at `x` and `y`. */
function hang(piece: Piece, from: Point, branch: Piece, x: number, y: number) {
  const corner: Point[] = from[0] === x ? [] : [[x, from[1]]];
  piece.draw([from, ...corner, [x, y]], branch.beginsWithShape);
  return piece.include(branch, x, y);
}

/** The shape of a branch that has only one, if it is low enough to stand level with the test. */
function loneShape(branch: Piece, test: Shape): Shape | undefined {
  const [shape, second] = branch.shapes;
  return shape && !second && !branch.lines.length && shape.height <= test.height + LANE ? shape : undefined;
}

/** The least x at which a branch can stand to the right of its test. */
function placeBeside(test: Shape, branch: Piece): number {
  const clearance = loneShape(branch, test) ? LABEL_ROOM : LANE;
  return test.width / 2 + Math.max(LABEL_ROOM, clearance - branch.left);
}

/** Puts a branch to the right of its test, and gives its wires. */
function branchOff(piece: Piece, test: Shape, answer: boolean, branch: Piece, x: number) {
  const [from, lone] = [exit(piece, test, 1, answer), loneShape(branch, test)];
  if (!lone) return hang(piece, from, branch, x, from[1] + GAP);
  piece.draw([from, [x + sideOf(lone, -1)[0], from[1]]]);
  return piece.include(branch, x, from[1] - middleOf(lone));
}

/** A decision with one test. */
function fork({ test: caption, body }: Case, otherwise: Part[]): Piece {
  const piece = new Piece();
  const test = piece.put(shapeFor("decision", caption), 0);
  const [yes, no] = [sequence(body), sequence(otherwise)];
  const [answer, branch] = body.length || !otherwise.length ? [true, yes] : [false, no];
  if (body.length && otherwise.length) {
    // The two branches stand side by side.
    const [least, y] = [test.width / 2 + LABEL_ROOM - LANE, test.height + LANE];
    hang(piece, exit(piece, test, -1, true), yes, -Math.max(least, yes.right + LANE), y);
    hang(piece, exit(piece, test, 1, false), no, Math.max(least, LANE - no.left), y);
  } else if (branch.wiresTo("next").length) {
    // The only branch stands on the axis, and the other answer passes it by.
    hang(piece, exit(piece, test, 0, answer), branch, 0, test.height + GAP);
    const from = exit(piece, test, 1, !answer);
    piece.open("next", from, [Math.max(from[0] + LABEL_ROOM, piece.right + LANE), from[1]]);
  } else {
    // The only branch never comes back, so the axis is left to the other answer.
    branchOff(piece, test, answer, branch, placeBeside(test, branch));
    goOn(piece, test, !answer);
  }
  piece.rejoin();
  return piece;
}

/** A decision with several tests, one under the other. Their branches stand on the right, and beyond them run rails. */
function ladder({ cases, otherwise }: Decision): Piece {
  const piece = new Piece();
  const rungs = cases.map(({ test, body }) => ({ shape: shapeFor("decision", test), branch: sequence(body) }));
  const last = sequence(otherwise);
  const x = Math.max(...rungs.map(({ shape, branch }) => placeBeside(shape, branch)));
  const edge = Math.max(last.right, ...rungs.map(({ branch }) => x + branch.right));
  const goals = GOALS.filter((goal) => rungs.some(({ branch }) => branch.wiresTo(goal).length));
  const railOf = (goal: Goal) => edge + GAP + LANE * goals.indexOf(goal);
  const onRail = (goal: Goal) => piece.wiresTo(goal).filter((wire) => xOf(wire) === railOf(goal));
  let above: Point | undefined;
  for (const { shape, branch } of rungs) {
    const test = piece.put(shape, above ? piece.height + GAP : 0);
    if (above) piece.draw([above, [0, test.y]]);
    const [wires, lone] = [branchOff(piece, test, true, branch, x), loneShape(branch, test)];
    for (const goal of goals) {
      const leaving = wires.filter((wire) => wire.goal === goal);
      if (lone && leaving[0]) {
        // A lone shape is left by its side, straight for the rail.
        const [y, hasRail] = [middleOf(test), onRail(goal).length > 0];
        const from: Point = [x + sideOf(lone, 1)[0], y];
        piece.wires = piece.wires.filter((wire) => wire !== leaving[0]);
        if (hasRail) piece.draw([from, [railOf(goal), y]]);
        else piece.open(goal, from, [railOf(goal), y]);
      } else piece.gather([...leaving, ...onRail(goal)], railOf(goal));
    }
    above = exit(piece, test, 0, false);
  }
  if (above) hang(piece, above, last, 0, piece.height + (otherwise.length ? GAP : LANE / 2));
  piece.rejoin();
  return piece;
}

function testedBefore({ kind, test: caption, repeatsOn, body }: Loop): Piece {
  const piece = new Piece();
  const test = piece.put(shapeFor(kind === "count" ? "count" : "decision", caption), 0);
  hang(piece, exit(piece, test, 0, repeatsOn), sequence(body), 0, test.height + GAP);
  piece.rejoin("continue");
  const [x, y, corner] = [piece.left - GAP, piece.height + LANE, sideOf(test, -1)];
  for (const wire of piece.wiresTo("next")) piece.close(wire, [[0, y], [x, y], [x, corner[1]], corner]);
  const from = exit(piece, test, 1, !repeatsOn);
  piece.open("break", from, [Math.max(from[0] + (kind === "count" ? GAP : LABEL_ROOM), piece.right + LANE), from[1]]);
  piece.rejoin("break");
  return piece;
}

function testedAfter({ test: caption, repeatsOn, body }: Loop): Piece {
  const piece = sequence([]);
  const shape = shapeFor("decision", caption);
  piece.append(sequence(body));
  piece.rejoin("continue");
  piece.makeWay(-shape.width / 2 - LABEL_ROOM + LANE / 2, shape.width / 2);
  const test = piece.put(shape, piece.height + GAP);
  for (const wire of piece.wiresTo("next")) piece.close(wire, [[0, test.y]]);
  const from = exit(piece, test, -1, repeatsOn);
  const x = Math.min(from[0] - LABEL_ROOM, piece.left - LANE);
  piece.draw([from, [x, from[1]], [x, 0], [0, 0]]);
  goOn(piece, test, !repeatsOn);
  piece.rejoin("break");
  return piece;
}

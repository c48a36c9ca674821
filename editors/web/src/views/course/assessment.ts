// The result of checking an exercise: a word on the whole, and what happened in each case.
import { perform } from "../../commands";
import { pathOf, type Check, type Course } from "../../course/course";
import type { Difference, Exercise, Outcome, Remark, Run } from "../../course/protocol";
import { element, type Child } from "../../support/dom";
import { icon } from "../../support/icons";
import { withCode } from "../../support/markdown";
import { say } from "../../texts";
import { box, givenBoxes, resultBoxes } from "./listings";

/** A beginner mends one at a time, and the list of messages has them all. */
const MOST_ERRORS = 3;

type GoToLine = (place: NonNullable<Remark["place"]>) => Promise<void>;

const isPassed = ({ kind }: Outcome) => kind === "passed";

export function summary({ assessment }: Check): string {
  if (!assessment) return say("course.checking");
  const { errors, outcomes } = assessment;
  if (errors.length) return say("course.not-compiled");
  if (outcomes.every(isPassed)) return say("course.allPassed");
  return say("course.somePassed", `${outcomes.filter(isPassed).length}/${outcomes.length}`);
}

function remark({ code, text, help, place }: Remark, goToLine: GoToLine): HTMLElement {
  const jump =
    place &&
    element("button", { onclick: () => perform({ run: () => goToLine(place) }) }, say("course.goToLine", place.line));
  return element(
    "div",
    { class: "remark" },
    element("p", {}, element("strong", {}, ...withCode(text))),
    help && element("p", {}, ...withCode(help)),
    element("div", { class: "group" }, jump, element("small", { class: "hint" }, code)),
  );
}

/** `line`, marked from where it parts from `other` to where the two agree again. */
function markedLine(line: string, other: string): HTMLElement {
  const [own, theirs] = [[...line], [...other]];
  const shorter = Math.min(own.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < shorter && own[head] === theirs[head]) head++;
  while (head + tail < shorter && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const part = (from: number, to?: number) => own.slice(from, to).join("");
  const end = own.length - tail;
  return element("pre", { lang: "tr" }, part(0, head), head < end && element("mark", {}, part(head, end)), part(end));
}

function difference({ line, expected, found }: Difference): Child[] {
  const side = (own: string | null, other: string | null, ended: "course.shouldEnd" | "course.ended") =>
    own
      ? markedLine(own, other ?? "")
      : element("em", { class: "hint" }, say(own === null ? ended : "course.emptyLine"));
  return [
    element("p", {}, say("course.firstDifference", line)),
    element(
      "dl",
      { class: "listing" },
      box("wanted", say("course.wanted"), side(expected, found, "course.shouldEnd")),
      box("found", say("course.found"), side(found, expected, "course.ended")),
    ),
  ];
}

function explanation(outcome: Outcome, goToLine: GoToLine): Child[] {
  switch (outcome.kind) {
    case "wrong-output":
      return difference(outcome);
    case "run-time-error":
      return [remark(outcome, goToLine)];
    case "wrong-drawing":
    case "out-of-time":
    case "too-much-output":
    case "aborted":
      return [element("p", {}, say(`course.${outcome.kind}.help`))];
    case "passed":
    case "not-compiled":
      return [];
  }
}

function caseEntry(number: number, run: Run, outcome: Outcome, open: boolean, goToLine: GoToLine): HTMLElement {
  const title = [
    icon(isPassed(outcome) ? "check" : "error"),
    `${say("course.case", number)}: ${say(`course.${outcome.kind}`)}`,
  ];
  if (isPassed(outcome)) return element("li", { class: "passed" }, ...title);
  const given = givenBoxes(run, say).filter(Boolean);
  const whole = element("dl", { class: "listing" }, ...resultBoxes(run, say, true));
  // The sample's output is on view already, and the difference shows all of one that has a single line.
  const saysMore = number > 1 && run.output?.trimEnd().includes("\n");
  const details = element(
    "details",
    { open },
    element("summary", {}, ...title),
    given.length > 0 && element("dl", { class: "listing" }, ...given),
    ...explanation(outcome, goToLine),
    outcome.kind === "wrong-drawing" && whole,
    saysMore &&
      outcome.kind === "wrong-output" &&
      element("details", {}, element("summary", { class: "hint" }, say("course.showExpected")), whole),
  );
  return element("li", { class: "failed" }, details);
}

export function assessmentView(course: Course, exercise: Exercise): Child[] {
  const check = course.latestCheck(exercise).value;
  if (!check) return [];
  if (!check.assessment) return [element("p", { class: "verdict" }, summary(check))];
  const { errors, outcomes } = check.assessment;
  const goToLine: GoToLine = async ({ file, line }) =>
    (await (file === pathOf(exercise) ? course.openExercise(exercise) : course.workspace.open(file))).goToLine(line);
  const firstFailed = outcomes.findIndex((outcome) => !isPassed(outcome));
  const verdict = element("p", { class: `verdict ${firstFailed < 0 ? "success" : "not-yet"}` }, summary(check));
  if (errors.length) {
    const rest = errors.length - MOST_ERRORS;
    return [
      verdict,
      ...errors.slice(0, MOST_ERRORS).map((error) => remark(error, goToLine)),
      rest > 0 && element("p", { class: "hint" }, say("more", rest)),
    ];
  }
  const entries = outcomes.map((outcome, index) =>
    caseEntry(index + 1, exercise.cases[index]!, outcome, index === firstFailed, goToLine),
  );
  return [verdict, element("ol", { class: "cases" }, ...entries)];
}

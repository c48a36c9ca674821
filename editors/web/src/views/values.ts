// Draws a value as boxes: an array with its indexes, a matrix as a grid, a list as a chain, a record as its fields.
import type { Value } from "../run/protocol";
import { element, type Child } from "../support/dom";
import { say } from "../texts";

type Sequence = Extract<Value, { items: Value[] }>;

export function drawValue(value: Value, firstIndex: number): HTMLElement {
  const drawn = drawShape(value, firstIndex);
  if (value.changed) {
    drawn.classList.add("changed");
    drawn.title = say("changed");
  }
  return drawn;
}

function drawShape(value: Value, firstIndex: number): HTMLElement {
  const draw = (part: Value) => drawValue(part, firstIndex);
  switch (value.kind) {
    case "unset":
      return element("span", { class: "box unset", role: "img", title: say("unset"), "aria-label": say("unset") }, "?");
    case "scalar":
      return element("span", { class: "box" }, value.text);
    case "record": {
      const field = (name: string, part: Value) =>
        element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, draw(part)));
      return element("table", { class: "record" }, ...value.fields.map(({ name, value }) => field(name, value)));
    }
    case "list": {
      const links = value.items.map((item) => element("span", { class: "link" }, draw(item)));
      return element("div", { class: "chain" }, ...links, omission(value) || element("span", { class: "end" }, "[]"));
    }
    case "array": {
      const rows = value.items.filter((item): item is Sequence => item.kind === "array");
      if (rows.length && rows.length === value.items.length) return grid(value, rows, firstIndex);
      const cell = (item: Value, index: number) =>
        element("div", { class: "cell" }, element("span", { class: "index" }, String(firstIndex + index)), draw(item));
      return element(
        "div",
        { class: "array" },
        ...value.items.map(cell),
        omission(value) || (!value.items.length && "()"),
      );
    }
  }
}

function grid(matrix: Sequence, rows: Sequence[], firstIndex: number): HTMLElement {
  const index = (scope: string, place: number) => element("th", { class: "index", scope }, String(firstIndex + place));
  const columns = Array.from({ length: Math.max(...rows.map(({ items }) => items.length)) }, (_, place) =>
    index("col", place),
  );
  const drawRow = (row: Sequence, place: number) =>
    element(
      "tr",
      { class: row.changed ? "changed" : undefined },
      index("row", place),
      ...row.items.map((item) => element("td", {}, drawValue(item, firstIndex))),
      row.omitted > 0 && element("td", {}, omission(row)),
    );
  const table = element("table", { class: "grid" }, element("tr", {}, element("td"), ...columns), ...rows.map(drawRow));
  return element("div", {}, table, omission(matrix));
}

function omission({ omitted }: Sequence): Child {
  return omitted > 0 && element("span", { class: "omitted" }, say("more", omitted));
}

// Draws the text of a lesson from the server's tree.
import type { Prose } from "../../course/protocol";
import { element } from "../../support/dom";

// The lesson's title is an h2.
const TAGS = {
  section: "h3",
  subsection: "h4",
  paragraph: "p",
  tip: "blockquote",
  bullets: "ul",
  numbers: "ol",
  item: "li",
  table: "table",
  "head-row": "tr",
  row: "tr",
  cell: "td",
  strong: "strong",
  emphasis: "em",
  code: "code",
  fence: "pre",
} as const;

function draw(node: Prose, inHead: boolean): Node {
  if (typeof node === "string") return new Text(node);
  const children = node.children.map((child) => draw(child, node.kind === "head-row"));
  if (inHead) return element("th", { scope: "col" }, ...children);
  return element(TAGS[node.kind], { start: node.kind === "numbers" && node.start }, ...children);
}

/** One block. It is Turkish, whatever the language of the page around it. */
export function prose(block: Prose): HTMLElement {
  return element("div", { class: "prose", lang: "tr" }, draw(block, false));
}

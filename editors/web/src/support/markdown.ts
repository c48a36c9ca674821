// Draws the little Markdown that the language server writes: paragraphs, code blocks, `code` and **bold**.
import { element, type Child } from "./dom";

export function markdown(text: string): HTMLElement {
  const blocks = text.split(/^```.*\n?/m).flatMap((part, index): HTMLElement[] => {
    if (index % 2) return [element("pre", {}, part.trimEnd())];
    const paragraphs = part.split(/\n\s*\n/).filter((paragraph) => /[^\s-]/.test(paragraph));
    return paragraphs.map((paragraph) => element("p", {}, ...withCode(paragraph).flatMap(withBold)));
  });
  return element("div", { class: "documentation" }, ...blocks);
}

/** Text in which the parts between backticks are set as code. */
export function withCode(text: string): Child[] {
  return text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));
}

function withBold(child: Child): Child[] {
  if (typeof child !== "string") return [child];
  return child.split(/\*\*(.+?)\*\*/).map((part, index) => (index % 2 ? element("strong", {}, part) : part));
}

// Builds elements. A string always becomes text, never markup; a function is kept up to date with its signals.
import { effect } from "@preact/signals-core";

type Plain = string | number | boolean | undefined;
type Listeners = { [Name in keyof HTMLElementEventMap as `on${Name}`]?: (event: HTMLElementEventMap[Name]) => void };
type Attributes = Listeners | Record<string, Plain | ((event: never) => unknown)>;
export type Child = Node | string | false | null | undefined;

/** Parts that are drawn again and again, inside `redrawn`, must pass plain values and not functions. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Child | (() => string))[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes) as [string, Plain | (() => Plain)][]) {
    if (typeof value !== "function") setAttribute(made, name, value);
    else if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else effect(() => setAttribute(made, name, value()));
  }
  for (const child of children) {
    if (child) made.append(typeof child === "function" ? liveText(child) : child);
  }
  return made;
}

function setAttribute(target: Element, name: string, value: Plain): void {
  if (name.startsWith("aria-") && value !== undefined) target.setAttribute(name, String(value));
  else if (value === undefined || value === false) target.removeAttribute(name);
  else target.setAttribute(name, value === true ? "" : String(value));
}

function liveText(read: () => string): Text {
  const text = new Text();
  effect(() => void (text.data = read()));
  return text;
}

/** Fills `parent` again whenever a signal that `draw` reads changes. The focus stays on the same `data-key`. */
export function redrawn<Parent extends HTMLElement>(parent: Parent, draw: () => Child[]): Parent {
  effect(() => {
    const focused = document.activeElement;
    const key = focused instanceof HTMLElement && parent.contains(focused) ? focused.dataset.key : undefined;
    parent.replaceChildren(...draw().filter((child): child is Node | string => Boolean(child)));
    if (key !== undefined) parent.querySelector<HTMLElement>(`[data-key="${CSS.escape(key)}"]`)?.focus();
  });
  return parent;
}

/** Lets the arrow keys move among the items of a group, and with `choose` also click the one they reach. */
export function arrowNavigation(group: HTMLElement, selector: string, choose = false): void {
  group.addEventListener("keydown", (event) => {
    const items = [...group.querySelectorAll<HTMLElement>(selector)].filter((item) => item.getClientRects().length);
    const here = items.indexOf(event.target as HTMLElement);
    const before = here - 1;
    const after = (here + 1) % items.length;
    const index = { ArrowLeft: before, ArrowUp: before, ArrowRight: after, ArrowDown: after, Home: 0, End: -1 }[
      event.key
    ];
    if (here < 0 || index === undefined) return;
    event.preventDefault();
    items.at(index)?.focus();
    if (choose) items.at(index)?.click();
  });
}

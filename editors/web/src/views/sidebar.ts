// The left sidebar, which shows one of any number of panels.
import { signal } from "@preact/signals-core";
import { sidebarShown } from "../settings";
import { arrowNavigation, element } from "../support/dom";
import { say, type TextKey } from "../texts";

export interface Panel {
  title: TextKey;
  content: HTMLElement;
}

export function sidebar(panels: Panel[], first: number): HTMLElement {
  const chosen = signal(first);
  const tabs = panels.map(({ title }, index) =>
    element(
      "button",
      {
        role: "tab",
        id: `sidebar-tab-${title}`,
        "aria-controls": `sidebar-${title}`,
        "aria-selected": () => chosen.value === index,
        tabindex: () => (chosen.value === index ? 0 : -1),
        onclick: () => (chosen.value = index),
      },
      () => say(title),
    ),
  );
  const contents = panels.map(({ title, content }, index) =>
    element(
      "div",
      {
        role: "tabpanel",
        id: `sidebar-${title}`,
        "aria-labelledby": `sidebar-tab-${title}`,
        hidden: () => chosen.value !== index,
      },
      content,
    ),
  );
  const tabList = element("div", { role: "tablist" }, ...tabs);
  arrowNavigation(tabList, "[role=tab]", true);
  return element(
    "nav",
    { class: "sidebar", "aria-label": () => say("sidebar"), hidden: () => !sidebarShown.value },
    tabList,
    ...contents,
  );
}

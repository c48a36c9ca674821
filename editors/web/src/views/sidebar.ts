// The left sidebar, which shows one of any number of panels.
import type { PanelName, SidebarState } from "../sidebar-state";
import { arrowNavigation, element } from "../support/dom";
import { say } from "../texts";

export interface Panel {
  title: PanelName;
  content: HTMLElement;
  /** Whether the sidebar is to be wide enough for reading while it shows this panel. */
  wide?: () => boolean;
}

export function sidebar(panels: Panel[], { panel: chosen, shown }: SidebarState): HTMLElement {
  const tabs = panels.map(({ title }) =>
    element(
      "button",
      {
        role: "tab",
        id: `sidebar-tab-${title}`,
        "aria-controls": `sidebar-${title}`,
        "aria-selected": () => chosen.value === title,
        tabindex: () => (chosen.value === title ? 0 : -1),
        onclick: () => (chosen.value = title),
      },
      () => say(title),
    ),
  );
  const contents = panels.map(({ title, content }) =>
    element(
      "div",
      {
        role: "tabpanel",
        id: `sidebar-${title}`,
        "aria-labelledby": `sidebar-tab-${title}`,
        hidden: () => chosen.value !== title,
      },
      content,
    ),
  );
  const tabList = element("div", { role: "tablist" }, ...tabs);
  arrowNavigation(tabList, "[role=tab]", true);
  const isWide = () => panels.some(({ title, wide }) => title === chosen.value && wide?.());
  return element(
    "nav",
    {
      class: () => (isWide() ? "sidebar wide" : "sidebar"),
      "aria-label": () => say("sidebar"),
      hidden: () => !shown.value,
    },
    tabList,
    ...contents,
  );
}

// The sidebar's panel of the reference: the language by topic, then every function, with a search over both.
import { signal } from "@preact/signals-core";
import type { LibraryFunction, Reference } from "../course/protocol";
import type { Workspace } from "../files/workspace";
import { language } from "../settings";
import type { SidebarState } from "../sidebar-state";
import { element } from "../support/dom";
import { withCode } from "../support/markdown";
import { say } from "../texts";
import { exampleCard } from "./course/example";
import { programListing } from "./course/listings";
import { prose } from "./course/prose";
import type { Panel } from "./sidebar";

/** So that `sirala` finds `sırala`. */
const plain = (text: string) =>
  text.toLocaleLowerCase("tr").normalize("NFD").replace(/\p{M}/gu, "").replaceAll("ı", "i");

const inLanguage = ([turkish, english]: [string, string]) => (language.value === "tr" ? turkish : english);

function article({ sections, groups }: Reference, workspace: Workspace): HTMLElement {
  const sought = signal("");
  const lacks = (text: string) => sought.value !== "" && !plain(text).includes(sought.value);
  const textOf = ({ signature, help }: LibraryFunction) => [signature, ...help].join(" ");

  const entry = (described: LibraryFunction) => {
    const help = ([0, 1] as const).map((index) =>
      element("p", { hidden: () => (language.value === "tr") === (index === 1) }, ...withCode(described.help[index])),
    );
    const attributes = { class: "function prose", hidden: () => lacks(textOf(described)) };
    return element(
      "div",
      attributes,
      element("h4", {}, described.signature),
      ...help,
      programListing(described.example),
    );
  };
  const library = groups.map(({ title, functions }) =>
    element(
      "details",
      { open: () => sought.value !== "", hidden: () => functions.map(textOf).every(lacks) },
      element("summary", {}, () => inLanguage(title)),
      ...functions.map(entry),
    ),
  );

  let examples = 0;
  const topics = sections.map(({ title, body }) => {
    const parts = body.map((part) => {
      if (typeof part === "string" || part.kind !== "example") return prose(part);
      return exampleCard(workspace, "basvuru", ++examples, part);
    });
    const text = [title, ...parts.map((part) => part.textContent)].join(" ");
    return element("details", { hidden: () => lacks(text) }, element("summary", { lang: "tr" }, title), ...parts);
  });

  const field: HTMLInputElement = element("input", {
    type: "search",
    "aria-label": () => say("searchReference"),
    placeholder: () => say("searchReference"),
    oninput: () => (sought.value = plain(field.value.trim())),
  });
  const heading = (key: "theLanguage" | "theLibrary") => element("h3", {}, () => say(key));
  return element("article", {}, field, heading("theLanguage"), ...topics, heading("theLibrary"), ...library);
}

export function referencePanel(reference: Reference, workspace: Workspace, sidebar: SidebarState): Panel {
  const content = element("div", { class: "reference lesson card" });
  // It is long, so it is made only when it is first wanted.
  sidebar.panel.subscribe(
    (now) => now === "reference" && !content.firstChild && content.append(article(reference, workspace)),
  );
  return { title: "reference", content, wide: () => true };
}

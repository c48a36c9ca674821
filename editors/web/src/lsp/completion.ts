// Completion from the language server. A word matches with or without its Turkish letters.
import {
  autocompletion,
  snippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { CompletionItem, CompletionList } from "vscode-languageserver-protocol";
import { markdown } from "../support/markdown";
import { ask } from "./document";

const SNIPPET_FORMAT = 2;
const KINDS: Record<number, string> = {
  3: "function",
  5: "property",
  6: "variable",
  14: "keyword",
  15: "snippet",
  21: "constant",
};

const plain = (word: string) => word.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("ı", "i");

/** CodeMirror wants braces round every field, and escapes nothing but braces. */
function toTemplate(text: string): string {
  return text.replace(/\\([$\\])|\$(\d+)/g, (_, escaped?: string, field?: string) => escaped ?? `\${${field}}`);
}

function toCompletion(item: CompletionItem): Completion {
  const text = item.textEdit?.newText ?? item.insertText ?? item.label;
  const documentation = typeof item.documentation === "object" ? item.documentation.value : item.documentation;
  return {
    label: item.label,
    detail: item.detail,
    type: KINDS[item.kind ?? 0] ?? "type",
    apply: item.insertTextFormat === SNIPPET_FORMAT ? snippet(toTemplate(text)) : text,
    info: documentation ? () => markdown(documentation) : undefined,
  };
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/\p{L}[\p{L}\p{M}\p{N}_]*/u);
  const token = syntaxTree(context.state).resolveInner(context.pos, -1).name;
  if (!context.view || !(word || context.explicit) || ["comment", "string", "invalid"].includes(token)) return null;
  const answer = await ask<CompletionItem[] | CompletionList>(context.view, "completion", context.pos).catch(
    () => null,
  );
  const items = Array.isArray(answer) ? answer : (answer?.items ?? []);
  const typed = word?.text ?? "";
  // After a whole word, Enter has to start a new line and not pick something longer.
  if (!context.explicit && items.some(({ label }) => label === typed)) return null;
  const options = items
    .filter(({ label, filterText }) =>
      [label, filterText ?? label].some((text) => plain(text).startsWith(plain(typed))),
    )
    .sort((one, other) => (one.sortText ?? one.label).localeCompare(other.sortText ?? other.label, "tr"))
    .map(toCompletion);
  return { from: word?.from ?? context.pos, options, filter: false };
}

export const completion = autocompletion({ override: [complete] });

// Completion. The language server does the matching, so that a word is found without its Turkish letters too.
import {
  autocompletion,
  insertCompletionText,
  snippet,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { syntaxTree } from "@codemirror/language";
import type { Text } from "@codemirror/state";
import type { CompletionItem, CompletionList, TextEdit } from "vscode-languageserver-protocol";
import { toSpan } from "../editor/positions";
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

/** CodeMirror wants braces round every field, and escapes nothing but braces. */
function toTemplate(text: string): string {
  return text.replace(/\\([$\\])|\$(\d+)/g, (_, escaped?: string, field?: string) => escaped ?? `\${${field}}`);
}

/** Each item says what it replaces, which for a phrase begins before the word being typed. */
function toCompletion(item: CompletionItem, doc: Text): Completion {
  const { range, newText } = item.textEdit as TextEdit;
  const { from } = toSpan(doc, range);
  const documentation = typeof item.documentation === "object" ? item.documentation.value : item.documentation;
  return {
    label: item.label,
    detail: item.detail,
    type: KINDS[item.kind ?? 0] ?? "type",
    apply(view, completion, _wordStart, to) {
      if (item.insertTextFormat === SNIPPET_FORMAT) snippet(toTemplate(newText))(view, completion, from, to);
      else view.dispatch(insertCompletionText(view.state, newText, from, to));
    },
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
  if (!context.explicit && items.some(({ label }) => label.split(" ").at(-1) === typed)) return null;
  const options = items
    .sort((one, other) => (one.sortText ?? one.label).localeCompare(other.sortText ?? other.label, "tr"))
    .map((item) => toCompletion(item, context.state.doc));
  return { from: word?.from ?? context.pos, options, filter: false };
}

export const completion = autocompletion({ override: [complete] });

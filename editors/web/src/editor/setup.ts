// The editing behaviour that every tab has.
import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit } from "@codemirror/language";
import { search, searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  placeholder,
} from "@codemirror/view";
import { dark, language } from "../settings";
import { say } from "../texts";
import { turkishPhrases } from "../texts/editor-phrases";
import { stepOverClosingBrace } from "./closing-brace";
import { colouring } from "./colouring";
import { currentCommand } from "./current-command";
import { rulesFor } from "./languages";
import { problemsField } from "./problems";

/** Tab leaves the editor after Escape, even when that Escape also closed something. */
const wayOut = EditorView.domEventObservers({
  keydown(event, view) {
    if (event.key === "Escape") view.setTabFocusMode(5000);
  },
});

export function editing(path: string): Extension {
  const rules = rulesFor(path);
  return [
    rules ? [colouring(rules), stepOverClosingBrace, closeBrackets(), indentOnInput()] : [],
    problemsField,
    currentCommand,
    wayOut,
    history(),
    drawSelection(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    highlightSpecialChars(),
    bracketMatching(),
    search({ top: true }),
    indentUnit.of("    "),
    EditorState.allowMultipleSelections.of(true),
    EditorView.lineWrapping,
    keymap.of([
      { key: "Tab", run: acceptCompletion },
      indentWithTab,
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...historyKeymap,
      ...searchKeymap,
    ]),
  ];
}

/** The part of the editor that depends on the settings. */
export function appearance(path: string): Extension {
  return [
    EditorView.darkTheme.of(dark.value),
    EditorState.phrases.of(language.value === "tr" ? turkishPhrases : {}),
    EditorView.contentAttributes.of({
      tabindex: "0",
      "aria-label": say("editor", path),
      "aria-describedby": "leave-editor-hint",
    }),
    rulesFor(path) ? placeholder(say("emptyEditor")) : [],
  ];
}

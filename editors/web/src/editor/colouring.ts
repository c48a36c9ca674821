// Turns a language's rules into CodeMirror's colouring and indentation. It needs no server, and works on any text.
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { highlightCode, tags } from "@lezer/highlight";
import { element, type Child } from "../support/dom";
import { indentation, noteToken, startOfFile, type Nesting } from "./indentation";
import type { LanguageRules } from "./languages";

const WORD = /^\p{L}[\p{L}\p{M}\p{N}_]*/u;
const NEXT_WORD = /^(?:\s+|-)\p{L}[\p{L}\p{M}\p{N}_]*/u;

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "token-keyword" },
  { tag: tags.typeName, class: "token-type" },
  { tag: [tags.number, tags.bool], class: "token-number" },
  { tag: tags.string, class: "token-string" },
  { tag: tags.comment, class: "token-comment" },
  { tag: tags.function(tags.variableName), class: "token-function" },
  { tag: tags.invalid, class: "token-unfinished" },
]);

export function colouring(rules: LanguageRules): Extension {
  return [streamLanguage(rules), syntaxHighlighting(colours)];
}

/** Gives the function that colours a program outside any editor, as the parts of each of its lines. */
export function colourist(rules: LanguageRules): (text: string) => Child[][] {
  const { parser } = streamLanguage(rules);
  return (text) => {
    const lines: Child[][] = [[]];
    const put = (part: string, style: string) =>
      lines.at(-1)?.push(style ? element("span", { class: style }, part) : part);
    highlightCode(text, parser.parse(text), colours, put, () => lines.push([]));
    return lines;
  };
}

function streamLanguage(rules: LanguageRules) {
  const fold = (word: string) => (rules.caseLocale ? word.toLocaleLowerCase(rules.caseLocale) : word).normalize();
  const styles = new Map(Object.entries(rules.words).flatMap(([style, words]) => words.map((word) => [word, style])));

  function wordStyle(stream: StringStream): string {
    const word = fold(stream.current());
    const next = stream.match(NEXT_WORD, false) as RegExpMatchArray | null;
    const phrase = next && styles.get(word + fold(next[0]).replace(/\s+/, " "));
    if (phrase) stream.match(NEXT_WORD);
    return phrase ?? styles.get(word) ?? (stream.peek() === "(" ? "variableName.function" : "variableName");
  }

  function tokenStyle(stream: StringStream): string | null {
    if (stream.match(WORD)) return wordStyle(stream);
    if (stream.match(/^\d+(\.\d+)?([eE][-+]?\d+)?/)) return "number";
    const closingQuote = rules.quotes[stream.next() ?? ""];
    return closingQuote ? literalStyle(stream, closingQuote) : null;
  }

  return StreamLanguage.define<Nesting & { inComment: boolean }>({
    startState: () => ({ ...startOfFile(), inComment: false }),
    copyState: (nesting) => ({ ...nesting }),
    token(stream, nesting) {
      if (stream.eatSpace()) return null;
      if (rules.blockComment && (nesting.inComment || stream.match(rules.blockComment.open))) {
        nesting.inComment = !stream.skipTo(rules.blockComment.close);
        if (nesting.inComment) stream.skipToEnd();
        else stream.match(rules.blockComment.close);
        return "comment";
      }
      if (rules.lineComment && stream.match(rules.lineComment)) {
        stream.skipToEnd();
        return "comment";
      }
      const style = tokenStyle(stream);
      noteToken(nesting, rules, fold(stream.current()), stream.indentation());
      return style;
    },
    indent: (nesting, textAfter, context) => indentation(nesting, textAfter, context.unit),
    languageData: {
      commentTokens: { line: rules.lineComment, block: rules.blockComment },
      indentOnInput: /^\s*[{})\]]$/,
      closeBrackets: { brackets: ["(", "[", "{", '"'], before: ")]}:,." },
    },
  });
}

function literalStyle(stream: StringStream, closingQuote: string): string {
  for (let next = stream.next(); next; next = stream.next()) {
    if (next === closingQuote) return "string";
    if (next === "\\") stream.next();
  }
  return "invalid";
}

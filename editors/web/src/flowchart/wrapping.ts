// Breaks the text of a shape into lines. The font has one width for all letters, so nothing needs to be measured.

const MOST_LINES = 5;
const WORD = / *[^ ]+/g;
const PHRASE = / *(?:"(?:\\.|[^"\\])*"|\([^()]*\)|\[[^[\]]*\]|[^ ])+/g;
/** Emoji and the letters of East Asia take about two columns. */
const WIDE = /[\p{Extended_Pictographic}\u1100-\u11ff\u2e80-\ud7ff\uff00-\uff60\u{20000}-\u{3ffff}]/gu;

export function columnsOf(text: string): number {
  return [...text].length + (text.match(WIDE)?.length ?? 0);
}

/** A string in a program may hold characters that an SVG file must not. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, (control) => (control === "\t" ? " " : "\ufffd"));
}

/** The lines are about equally long. If there are too many, the last ends with an ellipsis. */
export function wrap(text: string, columns: number): string[] {
  const plain = printable(text);
  const cut = (pattern: RegExp) => (plain.match(pattern) ?? []).flatMap((word) => cutToFit(word, columns));
  // Brackets and strings stay whole, unless that takes more lines.
  const [phrases, single] = [cut(PHRASE), cut(WORD)];
  const words = fill(phrases, columns).length <= fill(single, columns).length ? phrases : single;
  const lines = fill(words, columns);
  if (lines.length > MOST_LINES) return [...lines.slice(0, MOST_LINES - 1), `${lines[MOST_LINES - 1]}…`];
  let narrowest = columns;
  while (lines.length > 1 && narrowest > 1 && fill(words, narrowest - 1).length === lines.length) narrowest--;
  return fill(words, narrowest);
}

/** What is too long for a line is cut before its blanks, or else after its brackets and commas, or else anywhere. */
function cutToFit(word: string, columns: number, places = [/(?= )/, /(?<=[([,])/, /(?:)/u]): string[] {
  const [place, ...others] = places;
  if (!place || columnsOf(word.trimStart()) <= columns) return [word];
  return word.split(place).flatMap((piece) => cutToFit(piece, columns, others));
}

function fill(words: string[], columns: number): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const longer = lines.length > 0 && lines.at(-1) + word;
    if (longer !== false && columnsOf(longer) <= columns) lines[lines.length - 1] = longer;
    else lines.push(word.trimStart());
  }
  return lines;
}

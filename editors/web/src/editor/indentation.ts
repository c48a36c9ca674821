// Decides how far a new line is indented, from the brackets and the unfinished command before it.
import type { LanguageRules } from "./languages";

interface Bracket {
  /** The indentation of the line that opened it. */
  line: number;
  command: number | null;
  isBlock: boolean;
  outer: Bracket | null;
}

export interface Nesting {
  bracket: Bracket | null;
  /** The indentation of the line that the unfinished command continues, if there is one. */
  command: number | null;
}

export const startOfFile = (): Nesting => ({ bracket: null, command: null });

export function noteToken(nesting: Nesting, rules: LanguageRules, token: string, line: number): void {
  const { bracket } = nesting;
  if (/^[{([]$/.test(token)) {
    nesting.bracket = { line, command: nesting.command ?? line, isBlock: token === "{", outer: bracket };
    nesting.command = null;
  } else if (/^[})\]]$/.test(token)) {
    nesting.bracket = bracket?.outer ?? null;
    nesting.command = token === "}" ? null : (bracket?.command ?? null);
  } else if (rules.terminators.includes(token)) nesting.command = null;
  else if (rules.bodyOpeners.includes(token)) nesting.command = line;
  else nesting.command ??= line;
}

export function indentation({ bracket, command }: Nesting, textAfter: string, unit: number): number {
  if (/^[})\]]/.test(textAfter)) return bracket?.line ?? 0;
  if (command !== null && bracket?.isBlock !== false) return textAfter.startsWith("{") ? command : command + unit;
  return bracket ? bracket.line + unit : 0;
}

//! The comments of other languages, `# …`, `// …` and `/* … */`, where TPD writes `! …`.

use super::Cursor;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::lang::common::spans::span_at;
use crate::lang::tpd::token::Token;

/// Reports such a comment if one comes next, and gives its length for the lexer to skip. After an operand, as in
/// `a // b`, the two slashes are TPD's remainder operator and start no comment.
pub fn read(cursor: &mut Cursor) -> Option<usize> {
    let rest = cursor.rest();
    let written = ["#", "//", "/*"].into_iter().find(|start| rest.starts_with(start))?;
    let is_after_operand = |token: &Token| token.ends_operand() || matches!(token, Token::Postfix(_));
    if written == "//" && cursor.previous.is_some_and(|last| is_after_operand(&last.token)) {
        return None;
    }
    let mut mistake = Diagnostic::new(MistakeMessage::ForeignComment { written }, cursor.next(written.len()));
    let mut length = 0;
    if written == "/*" {
        length = rest[2..].find("*/").map_or_else(|| rest.lines().next().map_or(0, str::len), |end| end + 4);
        let inside = rest[2..length].trim_end_matches("*/").trim_end().replace('\n', "\n!");
        let is_last_of_line = rest[length..].lines().next().is_none_or(|after| after.trim().is_empty());
        let line_end = if is_last_of_line { "" } else { "\n" };
        mistake = mistake.with_edit(cursor.next(length), format!("!{inside}{line_end}"));
    } else {
        // Lines that follow one another are one comment.
        for line in rest.split_inclusive('\n').take_while(|line| line.trim_start().starts_with(written)) {
            let start = cursor.start + length + line.len() - line.trim_start().len();
            mistake = mistake.with_edit(span_at(start, written.len()), "!");
            length += line.len();
        }
    }
    cursor.findings.report(mistake);
    Some(length)
}

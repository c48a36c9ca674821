//! The operators of other languages, such as `==` and `&&`. The lexer reads each as the TPD operator that it stands
//! for, so the rest of the command is parsed and checked as usual.

use tpd_base::operator::{Arithmetic, Comparison};

use super::Cursor;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::diagnostic::{Diagnostic, MOST_MISTAKES};
use crate::lang::common::spelling;
use crate::lang::tpd::syntax::Postfix;
use crate::lang::tpd::token::Token;

/// Each operator with its TPD spelling and token. None can occur in a correct program. The first match wins, so `===`
/// must be listed before its prefix `==`.
const OPERATORS: &[(&str, &str, Token)] = &[
    ("===", "=", Token::Equal),
    ("==", "=", Token::Equal),
    ("!==", "=/", Token::NotEqual),
    ("!=", "=/", Token::NotEqual),
    ("=/=", "=/", Token::NotEqual),
    ("<>", "=/", Token::NotEqual),
    ("=<", "<=", Token::Order(Comparison::LessOrEqual)),
    ("=>", ">=", Token::Order(Comparison::GreaterOrEqual)),
    (":=", "<-", Token::LeftArrow),
    ("&&", "ve", Token::And),
    ("&", "ve", Token::And),
    ("||", "veya", Token::Or),
    ("|", "veya", Token::Or),
    ("%", "//", Token::Product(Arithmetic::Modulo)),
    ("×", "*", Token::Product(Arithmetic::Multiply)),
    ("÷", "/", Token::Product(Arithmetic::Divide)),
    ("**", "*", Token::Product(Arithmetic::Multiply)),
    ("^", "*", Token::Product(Arithmetic::Multiply)),
];

/// How to read a `!` that stands where other languages would have their `!=` or their negation.
#[derive(Clone, Copy, PartialEq)]
pub enum Exclamation {
    Comment,
    Operator,
}

/// Reports such an operator if one comes next, and gives the token that it stands for and its length.
pub fn read(cursor: &mut Cursor) -> Option<(Token, usize)> {
    let rest = cursor.rest();
    let Some(&(written, meant, ref token)) = OPERATORS.iter().find(|(written, ..)| rest.starts_with(written)) else {
        // A lone `!` becomes `değil`. Error recovery then reports that it stands before its operand and not after.
        return rest.starts_with('!').then_some((Token::Postfix(Postfix::Not), 1));
    };
    let at = cursor.next(written.len());
    let gap = |neighbour: Option<char>| {
        if meant.starts_with(char::is_alphabetic) && neighbour != Some(' ') { " " } else { "" }
    };
    let (before, after) = (cursor.text[..cursor.start].chars().next_back(), rest[written.len()..].chars().next());
    let replacement = [gap(before), meant, gap(after)].concat();
    cursor.findings.report(match written {
        "**" | "^" => Diagnostic::new(MistakeMessage::Power { written }, at),
        "%" => Diagnostic::new(SyntaxMessage::PercentSign, at).with_edit(at, replacement),
        "!=" | "!==" => Diagnostic::new(MistakeMessage::ExclamationEqual, at).with_edit(at, replacement),
        _ => Diagnostic::new(MistakeMessage::ForeignOperator { written, meant }, at).with_edit(at, replacement),
    });
    Some((token.clone(), written.len()))
}

/// Whether the `!` that comes next is an operator, as in `a != b` or `eğer !bitti`, and not the start of a comment. A
/// program that parses with the comment keeps it, but gets a warning if the comment looks like `!=`.
pub fn is_exclamation_an_operator(cursor: &mut Cursor, exclamation: Exclamation) -> bool {
    let Some(last) = cursor.previous else { return false };
    if cursor.text[last.span.end as usize..cursor.start].contains('\n') {
        return false;
    }
    let after = &cursor.rest()[1..];
    let is_comparison = last.token.ends_operand() && after.starts_with('=') && !after.starts_with("===");
    if exclamation == Exclamation::Comment {
        if is_comparison && cursor.findings.diagnostics.len() < MOST_MISTAKES {
            cursor.findings.report(Diagnostic::new(MistakeMessage::CommentLikeOperator, cursor.next(2)));
        }
        return false;
    }
    let word = &cursor.text[last.span.range()];
    let wants_operand = matches!(last.token, Token::LeftArrow | Token::OpenParenthesis | Token::And | Token::Or)
        || ["eğer", "ve", "veya"].iter().any(|keyword| spelling::same(word, keyword));
    is_comparison || (wants_operand && after.starts_with(|next: char| next.is_alphabetic() || next == '('))
}

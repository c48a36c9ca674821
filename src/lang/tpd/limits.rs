//! Refuses a program whose tree would be too deep for the stages that recurse over it. The depth is estimated from the
//! tokens before any tree is built, since even dropping such a tree would overflow the stack.

use super::token::{Lexeme, Token};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::parsing::{DEEPEST_NESTING, LONGEST_CHAIN};

/// The most dimensions that an array type may have. The checker enforces it.
pub const MOST_DIMENSIONS: usize = 32;

/// The inside of a pair of brackets. The counts are those of the element or command being read.
#[derive(Default)]
struct Level {
    is_block: bool,
    /// The nesting of what surrounds the brackets, and of the brackets themselves.
    base: usize,
    /// The number of loop headers and choices, such as `x > 0 oldukça`. Each nests the rest of the element one deeper.
    headers: usize,
    /// The number of signs, fields, indices and calls on the current operand, which is three in `-d[1][2]`.
    affixes: usize,
    operators: usize,
    /// The longest chain in the brackets within the element.
    inner_chain: usize,
    /// The longest chain of any element so far.
    longest_chain: usize,
}

impl Level {
    fn nesting(&self) -> usize {
        self.base + self.headers + self.affixes
    }

    fn end_element(&mut self) {
        (self.affixes, self.operators, self.inner_chain) = (0, 0, 0);
        // The commas of `ekrana a, b yaz` do not end the loops around it.
        if !self.is_block {
            self.headers = 0;
        }
    }

    fn end_command(&mut self) {
        self.end_element();
        self.headers = 0;
    }
}

pub fn limit_exceeded(lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let (mut level, mut outer) = (Level { is_block: true, ..Level::default() }, Vec::<Level>::new());
    let mut previous = &Token::Period;
    for (position, Lexeme { token, span }) in lexemes.iter().enumerate() {
        let next = lexemes.get(position + 1).map(|next| &next.token);
        let follows_operand = previous.ends_operand() || matches!(previous, Token::Postfix(_));
        match token {
            Token::OpenParenthesis | Token::OpenBracket | Token::OpenBrace => {
                level.affixes += usize::from(previous.closes_bracket() && *token != Token::OpenBrace);
                let is_block = *token == Token::OpenBrace && *previous != Token::Record;
                let inner = Level { is_block, base: level.nesting() + 1, ..Level::default() };
                outer.push(std::mem::replace(&mut level, inner));
            }
            Token::CloseParenthesis | Token::CloseBracket | Token::CloseBrace => {
                let was_block = level.is_block;
                if !was_block || *token == Token::CloseBrace {
                    leave(&mut level, &mut outer);
                }
                if was_block && level.is_block && !next.is_some_and(|next| next.is_infix() || *next == Token::Until) {
                    level.end_command();
                }
            }
            Token::Period => {
                while !level.is_block {
                    leave(&mut level, &mut outer);
                }
                level.end_command();
            }
            Token::Comma => level.end_element(),
            Token::Colon if previous.ends_label() => level.end_command(),
            Token::While | Token::For | Token::Until | Token::IfTrue => {
                (level.headers, level.affixes) = (level.headers + 1, 0)
            }
            Token::Sign(_) if !follows_operand => level.affixes += 1,
            Token::At | Token::Postfix(_) => level.affixes += 1,
            _ if token.is_infix() => (level.operators, level.affixes) = (level.operators + 1, 0),
            _ => {}
        }
        level.longest_chain = level.longest_chain.max(level.operators + level.inner_chain);
        if level.nesting() > DEEPEST_NESTING {
            return Some(Diagnostic::new(SyntaxMessage::NestedTooDeeply { limit: DEEPEST_NESTING }, *span));
        } else if level.longest_chain > LONGEST_CHAIN {
            return Some(Diagnostic::new(SyntaxMessage::ChainTooLong { limit: LONGEST_CHAIN }, *span));
        }
        previous = token;
    }
    None
}

fn leave(level: &mut Level, outer: &mut Vec<Level>) {
    if let Some(around) = outer.pop() {
        *level = Level { inner_chain: around.inner_chain.max(level.longest_chain), ..around };
    }
}

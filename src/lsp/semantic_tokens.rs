//! The colours of a document, which tell a function from a type and a variable from a constant.

use lsp_types::{Position, Range};
use serde_json::{Value, json};
use tpd_base::source::Span;

use super::question::{Answer, Question};
use crate::lang::outline::{Definition, Kind, Token, TokenKind};

const TYPES: &[&str] =
    &["keyword", "type", "function", "variable", "parameter", "property", "number", "string", "comment", "operator"];
const MODIFIERS: [&str; 3] = ["declaration", "readonly", "defaultLibrary"];

pub fn legend() -> Value {
    json!({ "tokenTypes": TYPES, "tokenModifiers": MODIFIERS })
}

pub fn all(question: &Question) -> Answer {
    let (document, outline) = (question.document, question.outline());
    let (mut data, mut previous) = (Vec::new(), Position::default());
    for token in &outline.tokens {
        let definition = outline.definition_of(token);
        let Some(ty) = type_of(token, definition) else { continue };
        let modifiers = definition.map_or(0, |definition| modifiers(token, definition));
        for piece in lines(token.span, document.spelling(token.span)) {
            let Range { start, end } = document.places.range(piece);
            let origin = if start.line == previous.line { previous.character } else { 0 };
            let length = end.character - start.character;
            data.extend([start.line - previous.line, start.character - origin, length, ty, modifiers]);
            previous = start;
        }
    }
    Ok(json!({ "data": data }))
}

/// An unknown name has none.
fn type_of(token: &Token, definition: Option<&Definition>) -> Option<u32> {
    let name = match token.kind {
        TokenKind::Keyword(keyword) if keyword.is_type => "type",
        TokenKind::Keyword(_) => "keyword",
        TokenKind::Number => "number",
        TokenKind::Text => "string",
        TokenKind::Comment => "comment",
        TokenKind::Operator => "operator",
        TokenKind::Name(_) => match definition?.kind {
            Kind::Variable | Kind::Constant => "variable",
            Kind::Parameter => "parameter",
            Kind::Function => "function",
            Kind::Type => "type",
            Kind::Field => "property",
        },
    };
    TYPES.iter().position(|&known| known == name).map(|position| position as u32)
}

/// A bit for each of [`MODIFIERS`].
fn modifiers(token: &Token, definition: &Definition) -> u32 {
    let holds = [definition.span == Some(token.span), definition.kind == Kind::Constant, definition.span.is_none()];
    holds.into_iter().zip(0..).map(|(holds, bit)| u32::from(holds) << bit).sum()
}

/// Not every editor takes a token of several lines.
fn lines(span: Span, text: &str) -> impl Iterator<Item = Span> {
    let pieces = text.split('\n').scan(span.start, move |next, line| {
        let start = std::mem::replace(next, *next + line.len() as u32 + 1);
        Some(Span { start, end: start + line.len() as u32, ..span })
    });
    pieces.filter(|piece| piece.start < piece.end)
}

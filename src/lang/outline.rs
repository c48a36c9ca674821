//! The tokens of a program, what it defines and where it uses each name, in the same form for every language.

#![deny(clippy::cast_possible_truncation)]

use std::cmp::Reverse;

use rustc_hash::FxHashMap;
use tpd_base::source::Span;

use super::vocabulary::{Keyword, Vocabulary};
use crate::lang::common::spans::{source_offset, span};
use tpd_base::builtin::Help;

/// It covers as much of a program with mistakes as can be understood.
#[derive(Default)]
pub struct Outline {
    /// Those of the first file, in source order. Punctuation may be left out.
    pub tokens: Vec<Token>,
    /// The same for the files that it uses, directly or not, one file after another.
    pub other_tokens: Vec<Token>,
    /// Each path in the first file, with the file that it names.
    pub links: Vec<(Span, u32)>,
    pub definitions: Vec<Definition>,
    /// The whole of each function, named or not.
    pub functions: Vec<Span>,
    pub selections: Vec<Selection>,
}

/// An index into [`Outline::definitions`].
pub type DefinitionId = usize;

#[derive(Clone, Copy)]
pub struct Token {
    pub span: Span,
    pub kind: TokenKind,
}

#[derive(Clone, Copy)]
pub enum TokenKind {
    Keyword(&'static Keyword),
    /// With what it defines or uses, if that is known.
    Name(Option<DefinitionId>),
    Number,
    Text,
    Comment,
    Operator,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Variable,
    Parameter,
    Constant,
    Function,
    Type,
    Field,
}

pub struct Definition {
    pub name: String,
    pub kind: Kind,
    /// That of its name. A predefined name has none.
    pub span: Option<Span>,
    /// The whole definition, with the body of a function.
    pub extent: Span,
    /// Where it can be used.
    pub scope: Span,
    /// One of [`Outline::functions`], if the functions inside that one cannot use it.
    pub private_to: Option<Span>,
    /// The definition on one line, in the language's own syntax.
    pub signature: String,
    pub ty: Option<String>,
    /// For a built-in function, one for each number of arguments that it takes.
    pub help: Vec<Help>,
    /// The first of the definitions that must keep one name, like the fields of equal record types; usually itself.
    pub original: DefinitionId,
}

/// A place where nothing but one of `fields` can be written.
pub struct Selection {
    pub span: Span,
    pub fields: Vec<DefinitionId>,
}

/// Whether a cursor at `offset` is in the span or at either end of it.
pub fn touches(span: Span, offset: u32) -> bool {
    (span.start..=span.end).contains(&offset)
}

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || unicode_normalization::char::is_combining_mark(character)
}

impl Outline {
    /// The outline of a language that has only its keywords.
    pub fn of_words(text: &str, vocabulary: &Vocabulary) -> Self {
        let mut keywords = FxHashMap::default();
        for keyword in vocabulary.keywords {
            keywords.extend(keyword.spellings.iter().map(|spelling| ((vocabulary.fold)(spelling), keyword)));
        }
        let longest_phrase = keywords.keys().map(|phrase| phrase.split(' ').count()).max().unwrap_or(1);
        let (mut words, mut start) = (Vec::new(), 0);
        for piece in text.split_inclusive(|character| !is_word_character(character)) {
            let length = source_offset(piece.trim_end_matches(|character| !is_word_character(character)).len());
            words.extend((length > 0).then_some(span(start, start + length)));
            start += source_offset(piece.len());
        }
        let (mut tokens, mut rest) = (Vec::new(), &words[..]);
        while let Some(&first) = rest.first() {
            let phrase = (1..=longest_phrase.min(rest.len())).rev().find_map(|count| {
                let keyword = keywords.get(&(vocabulary.fold)(&text[first.to(rest[count - 1]).range()]))?;
                Some((count, TokenKind::Keyword(keyword)))
            });
            let is_number = text.as_bytes()[first.start as usize].is_ascii_digit();
            let (count, kind) =
                phrase.unwrap_or((1, if is_number { TokenKind::Number } else { TokenKind::Name(None) }));
            tokens.push(Token { span: first.to(rest[count - 1]), kind });
            rest = &rest[count..];
        }
        Self { tokens, ..Self::default() }
    }

    /// The keyword or name that a cursor at `offset` touches.
    pub fn word_at(&self, offset: u32) -> Option<Token> {
        let reached = &self.tokens[self.tokens.partition_point(|token| token.span.end < offset)..];
        let touched = reached.iter().take_while(|token| token.span.start <= offset);
        touched.filter(|token| matches!(token.kind, TokenKind::Keyword(_) | TokenKind::Name(_))).last().copied()
    }

    /// The place of the name at `offset`, and its definition.
    pub fn name_at(&self, offset: u32) -> Option<(Span, &Definition)> {
        let token = self.word_at(offset)?;
        Some((token.span, self.definition_of(&token)?))
    }

    pub fn definition_of(&self, token: &Token) -> Option<&Definition> {
        let TokenKind::Name(id) = token.kind else { return None };
        Some(&self.definitions[id?])
    }

    /// Every place that names what `definition` defines, and whether that place is a definition.
    pub fn mentions(&self, definition: &Definition) -> impl Iterator<Item = (Span, bool)> {
        self.tokens.iter().chain(&self.other_tokens).filter_map(|token| {
            let named = self.definition_of(token).filter(|named| named.original == definition.original)?;
            Some((token.span, named.span == Some(token.span)))
        })
    }

    /// What is in scope at `offset`, the innermost first; so of several with one name, the first hides the others.
    pub fn visible(&self, offset: u32) -> Vec<&Definition> {
        let around = self.functions.iter().filter(|&&function| function.file == 0 && touches(function, offset));
        let function = around.max_by_key(|function| function.start).copied();
        let mut visible: Vec<_> = (self.definitions.iter())
            .filter(|definition| definition.scope.file == 0 && touches(definition.scope, offset))
            .filter(|definition| definition.private_to.is_none() || definition.private_to == function)
            .collect();
        // Of the names that are visible everywhere, the file's own come first, and the language's last.
        let distance = |definition: &Definition| definition.span.map_or(u32::MAX, |name| name.file);
        visible.sort_by_key(|it| (it.scope.end, Reverse(it.scope.start), distance(it)));
        visible
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keywords_alone_give_an_outline() {
        const KEYWORDS: &[Keyword] = &[Keyword::new(&["son", "son ver"], "", ["", ""])];
        let vocabulary =
            Vocabulary { extensions: &[], keywords: KEYWORDS, snippets: &[], fold: str::to_lowercase, outline: None };
        let text = "ölçü(12) SON ver; son, ver";
        let described = |token: &Token| match token.kind {
            TokenKind::Keyword(_) => format!("<{}>", &text[token.span.range()]),
            TokenKind::Number => "#".to_owned(),
            _ => text[token.span.range()].to_owned(),
        };
        let tokens: Vec<_> = Outline::of_words(text, &vocabulary).tokens.iter().map(described).collect();
        assert_eq!(tokens, ["ölçü", "#", "<SON ver>", "<son>", "ver"]);
    }
}

//! Joins the tokens with the checker's index. A name that a mistake kept from the checker is looked up by its place.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::keywords::KEYWORDS;
use crate::lang::common::spans::{source_offset, span};
use crate::lang::common::spelling;
use crate::lang::outline::{self, DefinitionId, Kind, Outline, Selection, TokenKind, touches};
use crate::lang::tpd::check::{self, Index};
use crate::lang::tpd::syntax::Literal;
use crate::lang::tpd::token::{Lexeme, Token};
use crate::lang::tpd::{lexer, parser};
use crate::lang::vocabulary::Keyword;

pub fn outline(text: &str) -> Outline {
    let lexemes = lexer::tokens(text);
    let mut names = Names::new(text, check::index(text, &parser::parse(text)));
    let meanings = names.meanings(&lexemes);
    let Names { index: Index { mut definitions, functions, .. }, selections, .. } = names;
    for definition in definitions.iter_mut().filter(|definition| definition.span.is_none()) {
        if let Some((builtin, name)) =
            Builtin::named_in(Namespace::Tpd).find(|(_, name)| name.spelling == definition.name)
        {
            (definition.signature, definition.help) = (builtin.row().signature(name.spelling), Some(name.help));
        }
    }
    let tokens = tokens(text, &lexemes, meanings);
    Outline { tokens, definitions, functions: functions.into_values().collect(), selections }
}

struct Names<'a> {
    text: &'a str,
    index: Index,
    /// The definitions by their [dotted](spelling::dotted) names.
    alike: FxHashMap<String, Vec<DefinitionId>>,
    selections: Vec<Selection>,
    /// The first of each set of fields that have been made to keep one name.
    joined: FxHashSet<DefinitionId>,
}

impl<'a> Names<'a> {
    fn new(text: &'a str, mut index: Index) -> Self {
        let mut alike: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (id, definition) in index.definitions.iter().enumerate() {
            alike.entry(spelling::dotted(&definition.name)).or_default().push(id);
            index.uses.extend(definition.span.map(|name| (name.start, id)));
        }
        Self { text, index, alike, selections: Vec::new(), joined: FxHashSet::default() }
    }

    /// The definition that each token names. The tokens are walked backwards, because in `ad @ kişi` the field can only
    /// be looked up once its record is known.
    fn meanings(&mut self, lexemes: &[Lexeme]) -> Vec<Option<DefinitionId>> {
        let mut meanings = vec![None; lexemes.len()];
        for (at, lexeme) in lexemes.iter().enumerate().rev() {
            let is_name = lexeme.token == Token::Name;
            let Some(sign) = lexemes.get(at + 1).filter(|next| next.token == Token::At) else {
                if is_name {
                    meanings[at] =
                        self.index.uses.get(&lexeme.span.start).copied().or_else(|| self.in_scope(lexeme.span));
                }
                continue;
            };
            let checked = self.index.selected_from.get(&lexeme.span.start).copied();
            let record = checked.or_else(|| self.index.types[(*meanings.get(at + 2)?)?]);
            let fields = record.and_then(|record: TypeId| self.index.records.get(&record)).cloned();
            if is_name {
                meanings[at] = self.field(lexeme.span, fields.as_deref());
            }
            let start = if is_name { lexeme.span.start } else { lexeme.span.end };
            self.selections.extend(fields.map(|fields| Selection { span: span(start, sign.span.start), fields }));
        }
        meanings
    }

    fn alike(&self, name: Span) -> impl Iterator<Item = DefinitionId> + Clone {
        self.alike.get(&spelling::dotted(&self.text[name.range()])).into_iter().flatten().copied()
    }

    fn choose(&self, name: Span, candidates: &[DefinitionId]) -> Option<DefinitionId> {
        let spelled = candidates.iter().map(|&id| (self.index.definitions[id].name.as_str(), id));
        spelling::choose(&self.text[name.range()], spelled)
    }

    fn in_scope(&self, name: Span) -> Option<DefinitionId> {
        let definitions = &self.index.definitions;
        let is_visible =
            |&id: &usize| definitions[id].kind != Kind::Field && touches(definitions[id].scope, name.start);
        let mut visible: Vec<_> = self.alike(name).filter(is_visible).collect();
        visible.sort_by_key(|&id| (definitions[id].scope.end, Reverse(id)));
        self.choose(name, &visible)
    }

    /// A field of an unknown record may be any field with its name, so all of those must keep one name.
    fn field(&mut self, name: Span, of_record: Option<&[DefinitionId]>) -> Option<DefinitionId> {
        if let Some(fields) = of_record {
            return self.choose(name, fields);
        }
        let word = &self.text[name.range()];
        let fits = |field: &outline::Definition| field.kind == Kind::Field && spelling::fit(word, &field.name);
        let first = self.alike(name).find(|&id| fits(&self.index.definitions[id]))?;
        if self.joined.insert(first) {
            let namesakes: Vec<_> = self.alike(name).filter(|&id| fits(&self.index.definitions[id])).collect();
            namesakes.into_iter().for_each(|id| self.index.definitions[id].original = first);
        }
        Some(first)
    }
}

fn tokens(text: &str, lexemes: &[Lexeme], meanings: Vec<Option<DefinitionId>>) -> Vec<outline::Token> {
    let keywords = keywords_by_spelling();
    let (mut tokens, mut previous_end) = (Vec::new(), 0);
    for (lexeme, meaning) in lexemes.iter().zip(meanings) {
        add_comments(text, span(previous_end, lexeme.span.start), &mut tokens);
        previous_end = lexeme.span.end;
        let written = &text[lexeme.span.range()];
        let kind = match lexeme.token {
            Token::Name => TokenKind::Name(meaning),
            Token::Literal(Literal::Integer(_) | Literal::Real(_)) => TokenKind::Number,
            Token::Literal(_) if written.starts_with(|first: char| first.is_ascii_digit()) => TokenKind::Number,
            Token::Literal(_) => TokenKind::Text,
            _ if written.starts_with(char::is_alphabetic) => {
                let mut words = written.split(|letter| !outline::is_word_character(letter));
                let ends: Vec<_> = words.next().into_iter().chain(words.next_back()).collect();
                let Some(keyword) = keywords.get(&spelling::dotted(&ends.join(" "))) else { continue };
                TokenKind::Keyword(keyword)
            }
            Token::Product(_) | Token::Sign(_) | Token::Order(_) | Token::Equal | Token::NotEqual => {
                TokenKind::Operator
            }
            Token::At | Token::LeftArrow | Token::RightArrow => TokenKind::Operator,
            _ => continue,
        };
        tokens.push(outline::Token { span: lexeme.span, kind });
    }
    add_comments(text, span(previous_end, source_offset(text.len())), &mut tokens);
    tokens
}

/// The first word of a phrase also stands for it, unless it is a keyword of its own.
fn keywords_by_spelling() -> FxHashMap<String, &'static Keyword> {
    let whole = KEYWORDS.iter().flat_map(|keyword| keyword.spellings.iter().map(move |&words| (words, keyword)));
    let halves = whole.clone().filter_map(|(words, keyword)| Some((words.split_once(' ')?.0, keyword)));
    halves.chain(whole).map(|(words, keyword)| (spelling::dotted(words), keyword)).collect()
}

fn add_comments(text: &str, between_tokens: Span, tokens: &mut Vec<outline::Token>) {
    let mut start = between_tokens.start;
    for line in text[between_tokens.range()].split('\n') {
        let end = start + source_offset(line.len());
        let comment = |at| outline::Token { span: span(start + source_offset(at), end), kind: TokenKind::Comment };
        tokens.extend(line.find('!').map(comment));
        start = end + 1;
    }
}

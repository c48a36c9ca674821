//! Joins the tokens with the checker's index. A name that a mistake kept from the checker is looked up by its place.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};
use tpd_base::builtin::{Builtin, Namespace};
use tpd_base::source::{SourceFile, Span};
use tpd_base::types::TypeId;

use super::keywords::KEYWORDS;
use crate::lang::Aliases;
use crate::lang::common::spans::{source_offset, span};
use crate::lang::common::spelling;
use crate::lang::outline::{self, DefinitionId, Kind, Outline, Selection, TokenKind, touches};
use crate::lang::tpd::check::{self, Files, Index};
use crate::lang::tpd::syntax::Literal;
use crate::lang::tpd::token::{Lexeme, Token};
use crate::lang::tpd::{files, lexer};
use crate::lang::vocabulary::Keyword;

pub fn outline(sources: &[SourceFile], aliases: &Aliases) -> Outline {
    let (first, used) = files::parse(sources, aliases, &sources[0].text, 1);
    let mut names = Names::new(sources, check::index(Files { sources, used: &used }, &first));
    let mut tokens_of_files = sources.iter().zip(0..).map(|(SourceFile { text, .. }, file)| {
        let mut lexemes = lexer::tokens(text);
        lexemes.iter_mut().for_each(|lexeme| lexeme.span.file = file);
        let mut tokens = tokens(text, &lexemes, names.meanings(&lexemes));
        tokens.iter_mut().for_each(|token| token.span.file = file);
        tokens
    });
    let (tokens, other_tokens) = (tokens_of_files.next().unwrap_or_default(), tokens_of_files.flatten().collect());
    let Names { index: Index { mut definitions, functions, .. }, mut selections, .. } = names;
    selections.retain(|selection| selection.span.file == 0);
    definitions.iter_mut().filter(|definition| definition.span.is_none()).for_each(describe_built_in);
    let link = |token: &outline::Token| Some((token.span, *first.used_files.get(&token.span.start)?));
    let (links, functions) = (tokens.iter().filter_map(link).collect(), functions.into_values().collect());
    Outline { tokens, other_tokens, links, definitions, functions, selections }
}

fn describe_built_in(definition: &mut outline::Definition) {
    let mut signatures = Vec::new();
    for (builtin, name) in Builtin::named_in(Namespace::Tpd).chain(Builtin::in_library()) {
        if name.spelling == definition.name {
            signatures.push(builtin.row().signature(name.spelling));
            definition.help.push(name.help);
            definition.kind = if builtin.is_constant() { Kind::Constant } else { Kind::Function };
        }
    }
    definition.signature = signatures.join("\n");
}

struct Names<'a> {
    sources: &'a [SourceFile],
    index: Index,
    /// The definitions by their [dotted](spelling::dotted) names.
    alike: FxHashMap<String, Vec<DefinitionId>>,
    selections: Vec<Selection>,
    /// The first of each set of fields that have been made to keep one name.
    joined: FxHashSet<DefinitionId>,
}

impl<'a> Names<'a> {
    fn new(sources: &'a [SourceFile], mut index: Index) -> Self {
        let mut alike: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (id, definition) in index.definitions.iter().enumerate() {
            alike.entry(spelling::dotted(&definition.name)).or_default().push(id);
            index.uses.extend(definition.span.map(|name| (name, id)));
        }
        Self { sources, index, alike, selections: Vec::new(), joined: FxHashSet::default() }
    }

    /// The definition that each token names. The tokens are walked backwards, because in `ad @ kişi` the field can only
    /// be looked up once its record is known.
    fn meanings(&mut self, lexemes: &[Lexeme]) -> Vec<Option<DefinitionId>> {
        let mut meanings = vec![None; lexemes.len()];
        for (at, lexeme) in lexemes.iter().enumerate().rev() {
            let is_name = lexeme.token == Token::Name;
            let Some(sign) = lexemes.get(at + 1).filter(|next| next.token == Token::At) else {
                if is_name {
                    meanings[at] = self.index.uses.get(&lexeme.span).copied().or_else(|| self.in_scope(lexeme.span));
                }
                continue;
            };
            let checked = self.index.selected_from.get(&lexeme.span).copied();
            let record = checked.or_else(|| self.index.types[(*meanings.get(at + 2)?)?]);
            let fields = record.and_then(|record: TypeId| self.index.records.get(&record)).cloned();
            if is_name {
                meanings[at] = self.field(lexeme.span, fields.as_deref());
            }
            let start = if is_name { lexeme.span.start } else { lexeme.span.end };
            self.selections.extend(
                fields.map(|fields| Selection { span: Span { start, end: sign.span.start, ..sign.span }, fields }),
            );
        }
        meanings
    }

    fn spelling(&self, name: Span) -> &'a str {
        &self.sources[name.file as usize].text[name.range()]
    }

    fn alike(&self, name: Span) -> impl Iterator<Item = DefinitionId> + Clone {
        self.alike.get(&spelling::dotted(self.spelling(name))).into_iter().flatten().copied()
    }

    fn choose(&self, name: Span, candidates: &[DefinitionId]) -> Option<DefinitionId> {
        let spelled = candidates.iter().map(|&id| (self.index.definitions[id].name.as_str(), id));
        spelling::choose(self.spelling(name), spelled)
    }

    fn in_scope(&self, name: Span) -> Option<DefinitionId> {
        let definitions = &self.index.definitions;
        let is_visible = |&id: &usize| {
            let outline::Definition { kind, scope, span, .. } = definitions[id];
            kind != Kind::Field && (span.is_none() || scope.file == name.file) && touches(scope, name.start)
        };
        let mut visible: Vec<_> = self.alike(name).filter(is_visible).collect();
        visible.sort_by_key(|&id| (definitions[id].scope.end, Reverse(id)));
        self.choose(name, &visible)
    }

    /// A field of an unknown record may be any field with its name, so all of those must keep one name.
    fn field(&mut self, name: Span, of_record: Option<&[DefinitionId]>) -> Option<DefinitionId> {
        if let Some(fields) = of_record {
            return self.choose(name, fields);
        }
        let word = self.spelling(name);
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

//! Completion. The server does the matching, because no editor knows that `eger` is the start of `eğer`.

use lsp_types::{
    CompletionItem, CompletionItemKind, CompletionList, CompletionTextEdit, Documentation, InsertTextFormat,
};
use rustc_hash::FxHashSet;
use serde_json::json;
use tpd_base::source::Span;

use super::hover;
use super::question::{Answer, Question};
use crate::lang::outline::{Definition, Kind, Outline, TokenKind, is_word_character, touches};
use crate::lang::without_turkish_letters;

const MOST_ITEMS: usize = 300;

pub fn complete(question: &Question) -> Answer {
    let offset = question.offset()?;
    let mut offers = Offers::new(question, offset);
    let outline = question.outline();
    if let Some(selection) = outline.selections.iter().rfind(|selection| touches(selection.span, offset)) {
        offers.add_names(selection.fields.iter().map(|&field| &outline.definitions[field]));
    } else if !is_in_literal_or_comment(outline, offset) {
        let (fields, names): (Vec<_>, Vec<_>) =
            outline.visible(offset).into_iter().partition(|it| it.kind == Kind::Field);
        offers.add_names(names.into_iter());
        offers.add_names(fields.into_iter());
        offers.add_keywords();
        if question.preferences.takes_snippets {
            offers.add_snippets();
        }
    }
    // Each further letter is asked about again, as it may be typed with or without its accent.
    Ok(json!(CompletionList { is_incomplete: true, items: offers.best() }))
}

fn is_in_literal_or_comment(outline: &Outline, offset: u32) -> bool {
    let before = outline.tokens[..outline.tokens.partition_point(|token| token.span.start < offset)].last();
    before.is_some_and(|token| {
        offset <= token.span.end && matches!(token.kind, TokenKind::Text | TokenKind::Number | TokenKind::Comment)
    })
}

struct Offers<'a> {
    question: &'a Question<'a>,
    /// The part of a word that is before the cursor.
    word: Span,
    /// The same with the word before it, which may be the first half of a phrase.
    phrase: Span,
    items: Vec<(Fit, CompletionItem)>,
}

/// What was typed of a label, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    BothWords,
    Start,
    LaterWord,
}

impl<'a> Offers<'a> {
    fn new(question: &'a Question<'a>, offset: u32) -> Self {
        let from = |before: &str| Span { file: 0, start: before.len() as u32, end: offset };
        let before_word = question.document.file.text[..offset as usize].trim_end_matches(is_word_character);
        let before_phrase = before_word.strip_suffix(' ').unwrap_or(before_word).trim_end_matches(is_word_character);
        Self { question, word: from(before_word), phrase: from(before_phrase), items: Vec::new() }
    }

    /// Of several with one name, only the first is offered.
    fn add_names<'d>(&mut self, definitions: impl Iterator<Item = &'d Definition>) {
        let (question, word) = (self.question, self.word);
        let mut seen = FxHashSet::default();
        let is_being_typed =
            |definition: &Definition| definition.span.is_some_and(|name| name.file == 0 && touches(name, word.end));
        for definition in definitions.filter(|definition| !is_being_typed(definition)) {
            if !seen.insert((question.document.vocabulary.fold)(&definition.name)) {
                continue;
            }
            let kind = match definition.kind {
                Kind::Variable | Kind::Parameter => CompletionItemKind::VARIABLE,
                Kind::Constant => CompletionItemKind::CONSTANT,
                Kind::Function => CompletionItemKind::FUNCTION,
                Kind::Type => CompletionItemKind::STRUCT,
                Kind::Field => CompletionItemKind::FIELD,
            };
            if let Some(item) = self.offer(word, &definition.name, &definition.name, kind) {
                let ty = definition.ty.as_ref().filter(|_| definition.kind != Kind::Function);
                item.detail = Some(ty.unwrap_or(&definition.signature).replace('\n', "  "));
                item.documentation =
                    (!definition.help.is_empty()).then(|| documentation(hover::explained(question, &definition.help)));
            }
        }
    }

    fn add_keywords(&mut self) {
        let question = self.question;
        let phrase = without_turkish_letters(question.document.spelling(self.phrase));
        for keyword in question.document.vocabulary.keywords {
            for spelling in keyword.spellings {
                let typed =
                    if without_turkish_letters(spelling).starts_with(&phrase) { self.phrase } else { self.word };
                if let Some(item) = self.offer(typed, spelling, spelling, CompletionItemKind::KEYWORD) {
                    item.documentation = Some(documentation(hover::explained(question, &[keyword.help])));
                }
            }
        }
    }

    fn add_snippets(&mut self) {
        let question = self.question;
        for snippet in question.document.vocabulary.snippets {
            if let Some(item) = self.offer(self.word, snippet.label, snippet.body, CompletionItemKind::SNIPPET) {
                item.insert_text_format = Some(InsertTextFormat::SNIPPET);
                item.detail = Some(question.said(snippet.about).to_owned());
            }
        }
    }

    /// Adds an item that replaces `typed` with `text`, if what was typed starts one of the label's words.
    fn offer(&mut self, typed: Span, label: &str, text: &str, kind: CompletionItemKind) -> Option<&mut CompletionItem> {
        let document = self.question.document;
        let written = document.spelling(typed);
        let (wanted, plain) = (without_turkish_letters(written), without_turkish_letters(label));
        let mut starts = [0].into_iter().chain(plain.match_indices([' ', '_']).map(|(at, _)| at + 1));
        let (start, rest) = starts.find_map(|start| Some((start, plain[start..].strip_prefix(&wanted)?)))?;
        let item = CompletionItem {
            label: label.to_owned(),
            kind: Some(kind),
            filter_text: Some(format!("{written}{rest}")),
            text_edit: Some(CompletionTextEdit::Edit(document.edit(typed, text))),
            ..CompletionItem::default()
        };
        let fit = match start {
            0 if typed != self.word => Fit::BothWords,
            0 => Fit::Start,
            _ => Fit::LaterWord,
        };
        self.items.push((fit, item));
        self.items.last_mut().map(|(_, item)| item)
    }

    fn best(mut self) -> Vec<CompletionItem> {
        self.items.sort_by_key(|&(fit, _)| fit);
        let ranked = |(rank, (_, item))| CompletionItem { sort_text: Some(format!("{rank:03}")), ..item };
        self.items.into_iter().take(MOST_ITEMS).enumerate().map(ranked).collect()
    }
}

fn documentation(markdown: String) -> Documentation {
    Documentation::MarkupContent(hover::markup(markdown))
}

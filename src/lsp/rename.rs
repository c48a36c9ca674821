//! Renaming, in every file that has the name. Each renamed program is checked too, so no language has to say which names would clash.

use std::collections::BTreeMap;
use std::mem::discriminant;

use lsp_server::ErrorCode;
use rustc_hash::FxHashMap;
use serde_json::{Value, json};
use tpd_base::message::Bilingual;
use tpd_base::source::{SourceFile, Span};

use super::document::Document;
use super::navigation::{Mention, mentions, users_of};
use super::program::{Program, View};
use super::question::{Answer, Question, Refusal};
use crate::diagnostic::Diagnostic;
use crate::lang::Aliases;
use crate::lang::outline::{Definition, Outline, Token, TokenKind};
use crate::loader::Sources;

const NOTHING_HERE: Bilingual = ["Burada adı değiştirilebilecek bir şey yok.", "There is nothing to rename here."];
const BUILT_IN: Bilingual =
    ["`{}` dilin kendi sözcüğü; adı değiştirilemez.", "`{}` belongs to the language and cannot be renamed."];
const UNDEFINED: Bilingual = ["`{}` adının tanımı bulunamadı.", "The definition of `{}` was not found."];
const KEYWORD: Bilingual = ["`{}` bir anahtar sözcük; başka bir ad seç.", "`{}` is a keyword; choose another name."];
const NOT_A_NAME: Bilingual = [
    "`{}` bir ad olamaz. Ad harfle başlayan tek bir sözcük olmalı.",
    "`{}` cannot be a name. A name is one word that starts with a letter.",
];
const PHRASE: Bilingual = [
    "`{}` yanındaki sözcükle birleşip bir anahtar sözcük oluşturuyor; başka bir ad seç.",
    "`{}` would form a keyword with the word beside it; choose another name.",
];
const TAKEN: Bilingual =
    ["`{}` adı burada zaten kullanılıyor; başka bir ad seç.", "The name `{}` is already in use here; choose another."];
const NEW_ERROR: Bilingual = ["Bu ad bir hataya yol açıyor: {}", "This name would cause an error: {}"];

pub fn prepare(question: &Question) -> Answer {
    let document = question.document;
    if question.outline().word_at(question.offset()?).is_none() {
        return Ok(Value::Null);
    }
    let (name, _) = target(question)?;
    Ok(json!({ "range": document.places.range(name), "placeholder": document.spelling(name) }))
}

pub fn rename(question: &Question) -> Answer {
    let document = question.document;
    let (_, definition) = target(question)?;
    let name = Document::new(document.uri(), question.parameter::<String>("newName")?.trim(), None);
    let outline = name.vocabulary.outline_of(std::slice::from_ref(&name.file), &Aliases::new());
    let name = &name.file.text;
    match outline.tokens[..] {
        [Token { kind: TokenKind::Name(_), span }] if span.range() == (0..name.len()) => {}
        [Token { kind: TokenKind::Keyword(_), .. }] => return Err(refusal(question, KEYWORD, name)),
        _ => return Err(refusal(question, NOT_A_NAME, name)),
    }
    let users = users_of(question, definition);
    let mentions: Vec<_> = mentions(question.program(), definition, &users).collect();
    for before in [question.program()].into_iter().chain(&users) {
        let after = renamed(before, &mentions, name);
        if let Some(objection) = change_of_meaning(before.outline(), after.outline()) {
            return Err(refusal(question, objection, name));
        }
        if let Some(error) = new_error(before.diagnostics(), after.diagnostics()) {
            return Err(refusal(question, NEW_ERROR, &error.report(question.preferences.language).text));
        }
    }
    let mut changes: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for Mention { program, span, .. } in mentions {
        changes.entry(&program.view(span).uri).or_default().push(program.edit(span, name));
    }
    Ok(json!({ "changes": changes }))
}

fn target<'a>(question: &Question<'a>) -> Result<(Span, &'a Definition), Refusal> {
    let outline = question.outline();
    let token = outline.word_at(question.offset()?).ok_or_else(|| refusal(question, NOTHING_HERE, ""))?;
    let objection = match (token.kind, outline.definition_of(&token)) {
        (_, Some(definition)) if definition.span.is_some() => return Ok((token.span, definition)),
        (TokenKind::Name(None), _) => UNDEFINED,
        _ => BUILT_IN,
    };
    Err(refusal(question, objection, question.document.spelling(token.span)))
}

fn refusal(question: &Question, words: Bilingual, inserted: &str) -> Refusal {
    Refusal::new(ErrorCode::RequestFailed, question.said(words).replace("{}", inserted))
}

fn renamed(program: &Program, mentions: &[Mention], name: &str) -> Program {
    let rename = |(SourceFile { name: path, text }, view): (&SourceFile, &View)| {
        let (mut result, mut copied) = (String::new(), 0);
        for Mention { span, .. } in mentions.iter().filter(|it| it.program.view(it.span).identity == view.identity) {
            result.extend([&text[copied..span.start as usize], name]);
            copied = span.end as usize;
        }
        SourceFile { name: path.clone(), text: result + &text[copied..] }
    };
    let files = program.sources.files.iter().zip(&program.views).map(rename).collect();
    let sources = Sources { files, aliases: program.sources.aliases.clone(), ..Sources::default() };
    Program::new(sources, program.views.clone())
}

/// A name that was unknown may become known: that is how a misspelt definition is mended.
fn change_of_meaning(before: &Outline, after: &Outline) -> Option<Bilingual> {
    let [old, new] = [before, after].map(|outline| outline.tokens.iter().chain(&outline.other_tokens));
    let mut pairs = old.clone().zip(new.clone());
    if old.count() != new.count() || pairs.clone().any(|(old, new)| discriminant(&old.kind) != discriminant(&new.kind))
    {
        return Some(PHRASE);
    }
    let is_kept = |(old, new)| match before.definition_of(old) {
        Some(meant) => after.definition_of(new).is_some_and(|now| now.original == meant.original),
        None => true,
    };
    (!pairs.all(is_kept)).then_some(TAKEN)
}

fn new_error<'a>(before: &[Diagnostic], after: &'a [Diagnostic]) -> Option<&'a Diagnostic> {
    let mut known: FxHashMap<_, isize> = FxHashMap::default();
    before.iter().for_each(|diagnostic| *known.entry(diagnostic.code()).or_default() += 1);
    let errors = |diagnostics: &[Diagnostic]| diagnostics.iter().filter(|it| it.is_error()).count();
    // The same mistake may get another message, since messages propose names that look alike.
    if errors(after) <= errors(before) {
        return None;
    }
    after.iter().filter(|diagnostic| diagnostic.is_error()).find(|error| {
        let left = known.entry(error.code()).or_default();
        *left -= 1;
        *left < 0
    })
}

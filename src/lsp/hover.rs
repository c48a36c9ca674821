//! What the word under the pointer is: the definition and type of a name, or the help of a keyword.

use lsp_types::{MarkupContent, MarkupKind};
use serde_json::{Value, json};

use super::question::{Answer, Question};
use crate::lang::outline::{Definition, Kind, TokenKind};
use tpd_base::builtin::Help;

pub fn hover(question: &Question) -> Answer {
    let outline = question.outline();
    let Some(token) = outline.word_at(question.offset()?) else { return Ok(Value::Null) };
    let markdown = match (token.kind, outline.definition_of(&token)) {
        (TokenKind::Keyword(keyword), _) => explained(question, &[keyword.help]),
        (_, Some(definition)) => {
            format!("{}\n\n{}", code(question, &definition.signature), about(question, definition))
        }
        _ => return Ok(Value::Null),
    };
    Ok(json!({ "contents": markup(markdown), "range": question.document.places.range(token.span) }))
}

fn about(question: &Question, definition: &Definition) -> String {
    let kind = question.said(match definition.kind {
        Kind::Variable => ["Değişken", "Variable"],
        Kind::Parameter => ["Parametre", "Parameter"],
        Kind::Constant => ["Sabit", "Constant"],
        Kind::Function => ["Fonksiyon", "Function"],
        Kind::Type => ["Tür", "Type"],
        Kind::Field => ["Kayıt alanı", "Field"],
    });
    match (&definition.help[..], &definition.ty) {
        (help @ [_, ..], _) => explained(question, help),
        (_, Some(ty)) if !matches!(definition.kind, Kind::Function | Kind::Type) => {
            format!("{kind}{} `{ty}`", question.said(["; türü:", " of type"]))
        }
        _ => kind.to_owned(),
    }
}

pub fn explained(question: &Question, help: &[Help]) -> String {
    let parts = help.iter().flat_map(|help| [question.said(help.text).to_owned(), code(question, help.example)]);
    parts.collect::<Vec<_>>().join("\n\n")
}

fn code(question: &Question, code: &str) -> String {
    format!("```{}\n{code}\n```", question.document.vocabulary.extensions[0])
}

pub fn markup(markdown: String) -> MarkupContent {
    MarkupContent { kind: MarkupKind::Markdown, value: markdown }
}

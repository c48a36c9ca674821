//! The compiler's messages as an editor shows them, and their fixes as quick fixes.

use lsp_types::{DiagnosticSeverity, Range, TextEdit};
use serde_json::{Value, json};
use tpd_base::message::{Language, Report};

use super::document::Document;
use super::program::Program;
use super::question::{Answer, Question};
use super::workspace::Workspace;
use crate::diagnostic::Diagnostic;

/// More diagnostics than this would only slow the editor down.
const MOST_DIAGNOSTICS: usize = 200;

/// A title quotes no more characters than this.
const LONGEST_QUOTE: usize = 40;

/// In source order. Warnings get only the room that errors leave.
pub fn published(workspace: &Workspace, document: &Document, language: Language) -> Value {
    let (program, mut shown) = (workspace.program(document), workspace.diagnostics(document));
    shown.sort_by_key(|diagnostic| !diagnostic.is_error());
    shown.truncate(MOST_DIAGNOSTICS);
    shown.sort_by_key(|diagnostic| (diagnostic.span.file == 0, diagnostic.span.start));
    shown.into_iter().map(|diagnostic| described(document, program, diagnostic, language)).collect()
}

/// What is published when the compiler itself failed, so that the program does not pass for a correct one.
pub fn of_failure(apology: &str) -> Value {
    json!([{
        "range": Range::default(),
        "severity": DiagnosticSeverity::ERROR,
        "code": "H999",
        "source": "tpdc",
        "message": apology,
        "data": { "text": apology, "help": null, "fix": [] },
    }])
}

fn described(document: &Document, program: &Program, diagnostic: &Diagnostic, language: Language) -> Value {
    let (Report { code, mut text, help, mut related, .. }, span) = (diagnostic.report(language), diagnostic.span);
    if span.file != 0 {
        related.insert(0, (span, language.pick(["hatanın yeri", "where the error is"]).to_owned()));
        text = format!("{}:{}: {text}", program.file_name(span), program.view(span).places.range(span).start.line + 1);
    }
    let related = related.iter().map(|(span, label)| json!({ "location": program.location(*span), "message": label }));
    json!({
        "range": program.range_in_first_file(span),
        "severity": if diagnostic.is_error() { DiagnosticSeverity::ERROR } else { DiagnosticSeverity::WARNING },
        "code": code,
        "source": "tpdc",
        "message": help.as_ref().map_or_else(|| text.clone(), |help| format!("{text}\n{help}")),
        "relatedInformation": related.collect::<Value>(),
        "data": { "text": text, "help": help, "fix": edits(document, diagnostic) },
    })
}

/// None if any of them is in another file.
fn edits(document: &Document, diagnostic: &Diagnostic) -> Vec<TextEdit> {
    let edits =
        diagnostic.fix.iter().map(|edit| (edit.span.file == 0).then(|| document.edit(edit.span, &edit.replacement)));
    edits.collect::<Option<_>>().unwrap_or_default()
}

/// The fixes of the messages on the lines of the range.
pub fn quick_fixes(question: &Question) -> Answer {
    let (document, asked) = (question.document, question.parameter::<Range>("range")?);
    let kinds = question.parameters["context"]["only"].as_array();
    let is_wanted = kinds.is_none_or(|kinds| kinds.iter().any(|kind| kind == "quickfix" || kind == ""));
    let is_offered = |diagnostic: &&Diagnostic| {
        let Range { start, end } = question.program().range_in_first_file(diagnostic.span);
        is_wanted
            && !edits(document, diagnostic).is_empty()
            && start.line <= asked.end.line
            && asked.start.line <= end.line
    };
    let action = |diagnostic| {
        json!({
            "title": title(document, diagnostic, question.preferences.language),
            "kind": "quickfix",
            "isPreferred": true,
            "diagnostics": [described(document, question.program(), diagnostic, question.preferences.language)],
            "edit": document.workspace_edit(&edits(document, diagnostic)),
        })
    };
    Ok(question
        .workspace
        .diagnostics(document)
        .into_iter()
        .filter(is_offered)
        .take(MOST_DIAGNOSTICS)
        .map(action)
        .collect())
}

fn title(document: &Document, diagnostic: &Diagnostic, language: Language) -> String {
    let is_short = |text: &str| !text.contains('\n') && text.chars().count() <= LONGEST_QUOTE;
    let change = match &diagnostic.fix[..] {
        [edit] => Some((document.spelling(edit.span).trim(), edit.replacement.trim())),
        _ => None,
    };
    match change.filter(|(old, new)| is_short(old) && is_short(new) && old != new) {
        Some(("", new)) => format!("{}: {new}", language.pick(["Ekle", "Insert"])),
        Some((old, "")) => format!("{}: {old}", language.pick(["Sil", "Remove"])),
        Some((old, new)) => format!("{}: {old} → {new}", language.pick(["Değiştir", "Replace"])),
        None => format!("{}: {}", language.pick(["Düzelt", "Fix"]), diagnostic.report(language).text),
    }
}

//! From a name to its definition and to its other uses, in whichever files they are.

use std::collections::BTreeMap;

use serde_json::{Value, json};
use tpd_base::source::Span;

use super::program::Program;
use super::question::{Answer, Question};
use crate::lang::outline::{Definition, touches};

/// A definition leads to its original, so a field of a record value leads to the field of the record's type. The path
/// of a used file leads to that file.
pub fn definition(question: &Question) -> Answer {
    let (outline, offset) = (question.outline(), question.offset()?);
    let target = outline.name_at(offset).and_then(|(name, definition)| match definition.span? {
        defined if defined == name => outline.definitions[definition.original].span,
        defined => Some(defined),
    });
    let linked = outline.links.iter().find(|(path, _)| touches(*path, offset));
    let target = target.or(linked.map(|&(_, file)| Span { file, ..Span::default() }));
    Ok(target.map(|span| question.program().location(span)).into())
}

pub fn references(question: &Question) -> Answer {
    let with_definitions = question.parameters["context"]["includeDeclaration"].as_bool().unwrap_or(true);
    let Some((_, definition)) = question.outline().name_at(question.offset()?) else { return Ok(json!([])) };
    let users = users_of(question, definition);
    let wanted =
        mentions(question.program(), definition, &users).filter(|mention| with_definitions || !mention.defines);
    Ok(wanted.map(|Mention { program, span, .. }| program.location(span)).collect::<Value>())
}

pub fn highlights(question: &Question) -> Answer {
    let outline = question.outline();
    let all = outline.name_at(question.offset()?).into_iter().flat_map(|(_, definition)| outline.mentions(definition));
    Ok(all
        .filter(|(span, _)| span.file == 0)
        .map(|(span, _)| json!({ "range": question.document.places.range(span) }))
        .collect())
}

/// The other programs that can see a definition.
pub fn users_of(question: &Question, definition: &Definition) -> Vec<Program> {
    let original = &question.outline().definitions[definition.original];
    let shared = original.span.filter(|_| original.private_to.is_none());
    shared.map(|name| question.workspace.users(&question.program().view(name).identity)).unwrap_or_default()
}

pub struct Mention<'a> {
    pub program: &'a Program,
    pub span: Span,
    pub defines: bool,
}

/// Each place once, file by file and in order, that names a definition of `program`, there or in its `users`.
pub fn mentions<'a>(
    program: &'a Program,
    definition: &Definition,
    users: &'a [Program],
) -> impl Iterator<Item = Mention<'a>> + use<'a> {
    let name = program.outline().definitions[definition.original].span;
    let in_user = |user: &'a Program| {
        let there = Span { file: user.file(&program.view(name?).identity)?, ..name? };
        Some((user, user.outline().definitions.iter().find(|it| it.span == Some(there))?))
    };
    let mut found = BTreeMap::new();
    for (program, definition) in [(program, definition)].into_iter().chain(users.iter().filter_map(in_user)) {
        for (span, defines) in program.outline().mentions(definition) {
            found.entry((&program.view(span).identity, span.start)).or_insert(Mention { program, span, defines });
        }
    }
    found.into_values()
}

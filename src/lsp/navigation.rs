//! From a name to its definition and to its other uses.

use serde_json::json;
use tpd_base::source::Span;

use super::question::{Answer, Question};

/// A definition leads to its original, so a field of a record value leads to the field of the record's type.
pub fn definition(question: &Question) -> Answer {
    let outline = question.document.outline();
    let target = outline.name_at(question.offset()?).and_then(|(name, definition)| match definition.span? {
        defined if defined == name => outline.definitions[definition.original].span,
        defined => Some(defined),
    });
    Ok(target.map(|span| question.document.location(span)).into())
}

pub fn references(question: &Question) -> Answer {
    let with_definitions = question.parameters["context"]["includeDeclaration"].as_bool().unwrap_or(true);
    let wanted = mentions(question, question.offset()?).filter(|&(_, defines)| with_definitions || !defines);
    Ok(wanted.map(|(span, _)| question.document.location(span)).collect())
}

pub fn highlights(question: &Question) -> Answer {
    let highlight = |(span, _)| json!({ "range": question.document.places.range(span) });
    Ok(mentions(question, question.offset()?).map(highlight).collect())
}

fn mentions<'a>(question: &Question<'a>, offset: u32) -> impl Iterator<Item = (Span, bool)> + use<'a> {
    let outline = question.document.outline();
    outline.name_at(offset).into_iter().flat_map(|(_, definition)| outline.mentions(definition))
}

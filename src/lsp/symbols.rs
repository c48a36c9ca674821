//! The tree of what a document defines.

use std::cmp::Reverse;
use std::iter::Peekable;

use lsp_types::SymbolKind;
use serde_json::{Value, json};
use tpd_base::source::Span;

use super::document::Document;
use super::question::{Answer, Question};
use crate::lang::outline::{Definition, Kind};

/// Whatever nests more deeply is left out, as readers of JSON limit its depth.
const MOST_LEVELS: usize = 20;

pub fn symbols(question: &Question) -> Answer {
    let definitions = question.outline().definitions.iter();
    let mut written: Vec<_> = definitions
        .filter_map(|definition| Some((definition.span.filter(|name| name.file == 0)?, definition)))
        .collect();
    written.sort_by_key(|(_, definition)| (definition.extent.start, Reverse(definition.extent.end)));
    Ok(children(question.document, &mut written.into_iter().peekable(), None, 0))
}

/// Takes the definitions that are inside `parent`.
fn children<'a>(
    document: &Document,
    rest: &mut Peekable<impl Iterator<Item = (Span, &'a Definition)>>,
    parent: Option<&Definition>,
    level: usize,
) -> Value {
    let mut symbols = Vec::new();
    while let Some((name, definition)) = rest.next_if(|(_, it)| parent.is_none_or(|up| it.extent.end <= up.extent.end))
    {
        // The fields of a record value would only repeat those of its type.
        let is_stray_field = definition.kind == Kind::Field && parent.is_none_or(|parent| parent.kind != Kind::Type);
        if is_stray_field || level == MOST_LEVELS {
            continue;
        }
        let kind = match definition.kind {
            Kind::Variable | Kind::Parameter => SymbolKind::VARIABLE,
            Kind::Constant => SymbolKind::CONSTANT,
            Kind::Function => SymbolKind::FUNCTION,
            Kind::Type => SymbolKind::STRUCT,
            Kind::Field => SymbolKind::FIELD,
        };
        symbols.push(json!({
            "name": definition.name,
            "detail": definition.ty.as_deref().unwrap_or_default(),
            "kind": kind,
            "range": document.places.range(definition.extent),
            "selectionRange": document.places.range(name),
            "children": children(document, rest, Some(definition), level + 1),
        }));
    }
    symbols.into()
}

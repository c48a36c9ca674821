//! Formatting. The lines that stay at the start and at the end are left alone, which keeps a cursor there in place.

use serde_json::{Value, json};
use tpd_base::source::Span;

use super::question::{Answer, Question};
use crate::lang;

pub fn format(question: &Question) -> Answer {
    let document = question.document;
    let old = &document.file.text;
    let Some(new) = lang::format(&document.file) else { return Ok(Value::Null) };
    if new == *old {
        return Ok(json!([]));
    }
    let start = shared_length(lines(old), lines(&new));
    let end = shared_length(lines(&old[start..]).rev(), lines(&new[start..]).rev());
    let changed = Span { file: 0, start: start as u32, end: (old.len() - end) as u32 };
    Ok(json!([document.edit(changed, &new[start..new.len() - end])]))
}

fn lines(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split_inclusive('\n')
}

fn shared_length<'a>(one: impl Iterator<Item = &'a str>, other: impl Iterator<Item = &'a str>) -> usize {
    one.zip(other).take_while(|(one, other)| one == other).map(|(line, _)| line.len()).sum()
}

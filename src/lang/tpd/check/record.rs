//! Record types and the names of their fields.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use tpd_base::message::phrase;
use tpd_base::source::Span;
use tpd_base::types::{Field, Type, TypeId};

use super::Checker;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::names::NameMessage;
use crate::diagnostic::types::TypeMessage;
use crate::lang::common::reporting::{Reporter, SourceText};
use crate::lang::common::spelling;
use crate::lang::tpd::mistakes::Symptom;

/// A record holds the records inside it, so without a limit a few lines could describe one larger than any memory.
const MOST_SLOTS: usize = 1000;

#[derive(Default)]
pub struct Records<'a> {
    /// Every way in which the program spells the name of a field that it defines, by the [dotted](spelling::dotted) one.
    spellings: FxHashMap<String, Vec<&'a str>>,
    /// The number of fields of each record type, with those of the records inside it.
    slots: FxHashMap<TypeId, usize>,
}

impl<'a> Records<'a> {
    pub fn learn(&mut self, field_names: impl Iterator<Item = &'a str>) {
        let mut names: Vec<_> = field_names.collect();
        names.sort_unstable();
        names.dedup();
        for name in names {
            self.spellings.entry(spelling::dotted(name)).or_default().push(name);
        }
    }

    /// The name that a field spelled `word` has in a type. Types are compared by these names, and a dynamic record is
    /// searched for one, so a capital `I` is read the same way throughout the program.
    pub fn field_name(&self, word: &str) -> String {
        let alike = self.spellings.get(&spelling::dotted(word)).into_iter().flatten().map(|&name| (name, name));
        let unambiguous = alike.clone().filter(|(name, _)| !name.contains('I'));
        spelling::fold(spelling::choose(word, unambiguous).or_else(|| spelling::choose(word, alike)).unwrap_or(word))
    }
}

impl Checker<'_> {
    pub fn record_type(&mut self, fields: Vec<(Span, Option<TypeId>)>, span: Span) -> Option<TypeId> {
        let ty = self.intern_record(&fields, span);
        self.note_record(fields, ty);
        ty
    }

    fn intern_record(&mut self, fields: &[(Span, Option<TypeId>)], span: Span) -> Option<TypeId> {
        let mut taken = FxHashMap::default();
        let fields = self.each(fields, |checker, &(at, ty)| {
            checker.note_if_open(ty);
            let word = checker.spelling(at);
            let name = checker.records.field_name(word);
            match taken.entry(name.clone()) {
                Entry::Vacant(free) => free.insert(at),
                Entry::Occupied(earlier) => {
                    let mistake = Diagnostic::new(NameMessage::DefinedTwice { name: word.into() }, at);
                    let label = ["önceki tanımı", "its earlier definition"];
                    checker.diagnostics.push(mistake.with_related(*earlier.get(), label));
                    return None;
                }
            };
            Some(Field { name, ty: ty? })
        })?;
        let slots = fields.iter().map(|field| self.records.slots.get(&field.ty).map_or(1, |&slots| slots.max(1))).sum();
        if slots > MOST_SLOTS {
            return self.refuse(TypeMessage::RecordTooLarge, self.first_line(span));
        }
        let ty = self.types.intern(Type::Record(fields));
        self.records.slots.insert(ty, slots);
        Some(ty)
    }

    /// The position and the type of the field of `record` that is named at `name`.
    pub fn field(&mut self, name: Span, record: TypeId, record_span: Span) -> Option<(usize, TypeId)> {
        self.note_selection(name, record);
        let word = self.spelling(name);
        let Type::Record(fields) = &self.types[record] else {
            let message = TypeMessage::NotARecord {
                field: word.into(),
                source: self.quote(record_span),
                found: self.types.name(record),
            };
            return self.stash(Symptom::NotARecord(record_span), message);
        };
        let names = fields.iter().map(|field| field.name.as_str());
        let position = spelling::choose(word, names.clone().zip(0..)).or_else(|| {
            let wanted = self.records.field_name(word);
            names.clone().position(|name| name == wanted)
        });
        if let Some(position) = position {
            return Some((position, fields[position].ty));
        }
        let meant = spelling::closest(word, names);
        let advice = match (meant, self.types.name(record)) {
            (Some(meant), _) => {
                phrase(format!("`{meant}` yazmak istemiş olabilir misin?"), format!("Did you mean `{meant}`?"))
            }
            (None, all) => {
                phrase(format!("Alanlarından birini seç: `{all}`."), format!("Choose one of its fields: `{all}`."))
            }
        };
        let message = TypeMessage::UnknownField { field: word.into(), source: self.quote(record_span), advice };
        let mut mistake = Diagnostic::new(message, name);
        if let Some(meant) = meant {
            mistake = mistake.with_edit(name, meant);
        }
        self.diagnostics.push(mistake);
        None
    }
}

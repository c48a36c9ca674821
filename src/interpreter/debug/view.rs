//! A moment as the user sees it: named frames and variables, values as text, and what the last step changed.

use std::iter::{once, successors};
use std::ops::Not;

use rustc_hash::FxHashSet;
use serde::Serialize;
use tpd_base::character::{from_rank, write_quoted};
use tpd_base::rules::text::excerpt;
use tpd_base::source::Span;
use tpd_base::types::TypeId;

use super::recorder::Moment;
use super::sketch::{Kind, Parts, Sketch};
use super::stack::{Frame, Variables};
use crate::interpreter::code::Routines;
use crate::interpreter::value::Value;
use crate::tree::{Declaration, Described, Notation, Program};

pub struct FrameView<'p> {
    pub name: &'p str,
    /// The name with the arguments.
    pub call: String,
    pub span: Span,
    pub variables: Vec<VariableView<'p>>,
}

#[derive(Serialize)]
pub struct VariableView<'p> {
    name: &'p str,
    #[serde(rename = "type")]
    ty: String,
    value: ValueView<'p>,
}

#[derive(Serialize)]
struct ValueView<'p> {
    #[serde(flatten)]
    form: Form<'p>,
    #[serde(skip_serializing_if = "Not::not")]
    changed: bool,
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Form<'p> {
    Unset,
    Scalar {
        text: String,
    },
    Array {
        items: Vec<ValueView<'p>>,
        omitted: usize,
    },
    List {
        items: Vec<ValueView<'p>>,
        omitted: usize,
        /// Whether even more than `omitted` are left out.
        #[serde(skip_serializing_if = "Not::not")]
        more: bool,
    },
    Record {
        fields: Vec<FieldView<'p>>,
    },
}

#[derive(Serialize)]
struct FieldView<'p> {
    name: &'p str,
    value: ValueView<'p>,
}

pub struct Viewer<'p> {
    pub program: &'p Program,
    pub notation: Option<Notation>,
    pub routines: &'p Routines,
}

impl<'p> Viewer<'p> {
    /// The innermost frame comes first. It lists the globals after its own variables, and it alone shows changes.
    pub fn frames(&self, moment: &Moment) -> Vec<FrameView<'p>> {
        let shown = once(&moment.frame).chain(&*moment.callers).filter(|frame| !frame.span.is_in_library());
        shown.zip(0..).map(|(frame, depth)| self.frame(frame, (depth == 0).then_some(&moment.globals))).collect()
    }

    fn frame(&self, frame: &Frame, globals: Option<&Variables>) -> FrameView<'p> {
        let function = &self.program.functions[frame.function];
        let mut names = FxHashSet::default();
        let mut view = |declaration: &'p Declaration, all: &Variables, number: u32| {
            let (name, now) = (declaration.name.as_deref()?, &all.now[number as usize]);
            let before = if globals.is_some() { &all.before[number as usize] } else { now };
            let is_visible = !matches!(now, Sketch::Absent)
                && declaration.scope_end.is_none_or(|end| frame.span.start < end)
                && names.insert(name);
            is_visible.then(|| self.variable(name, declaration.ty, now, before))?
        };
        // The latest local comes first, since it hides an earlier one of the same name.
        let locals = successors(frame.scope, |&local| self.routines[frame.function].declared_before[local]);
        let mut variables: Vec<_> =
            locals.filter_map(|local| view(&function.locals[local], &frame.locals, local.as_u32())).collect();
        variables.reverse();
        if let Some(globals) = globals {
            variables.extend(self.program.globals.iter().filter_map(|(id, global)| view(global, globals, id.as_u32())));
        }
        let call = self.call(frame.function, frame.arguments.as_deref());
        FrameView { name: &function.name, call, span: frame.span, variables }
    }

    fn variable(&self, name: &'p str, ty: TypeId, now: &Sketch, before: &Sketch) -> Option<VariableView<'p>> {
        let value = self.value(now, before);
        let (Some(describe), Sketch::Text(ranks, _)) = (self.notation, now) else {
            return Some(VariableView { name, ty: self.program.types.name(ty), value });
        };
        let Described { ty, value: text } = describe(&ranks.iter().copied().map(from_rank).collect::<String>())?;
        let form = text.map_or(Form::Unset, |text| Form::Scalar { text });
        Some(VariableView { name, ty: ty.to_owned(), value: ValueView { form, ..value } })
    }

    fn value(&self, now: &Sketch, before: &Sketch) -> ValueView<'p> {
        let form = match now {
            Sketch::Composite(parts) => return self.composite(parts, before),
            Sketch::Absent | Sketch::Simple(Value::Unset) => Form::Unset,
            Sketch::Elided => Form::Scalar { text: "…".to_owned() },
            Sketch::Simple(value) => Form::Scalar { text: self.spell(value) },
            Sketch::Text(ranks, length) => {
                let (mut text, cut) = (String::new(), (ranks.len() < *length as usize).then_some('…'));
                write_quoted(ranks.iter().copied().map(from_rank).chain(cut), '"', &mut text)
                    .expect("a string takes all");
                Form::Scalar { text }
            }
        };
        ValueView { form, changed: !now.looks_like(before) }
    }

    pub(super) fn spell(&self, value: &Value) -> String {
        match *value {
            Value::Function(function, _) => self.program.functions[function].name.clone(),
            Value::File(number) => format!("{} #{number}", self.program.types.name(TypeId::FILE)),
            _ => excerpt(value, &self.program.types).unwrap_or_default(),
        }
    }

    fn composite(&self, parts: &Parts, before: &Sketch) -> ValueView<'p> {
        let (earlier, changed) = match before {
            Sketch::Composite(old) if parts.has_outline_of(old) => (Some((&old.shown, 0)), false),
            Sketch::Composite(old) if let Some(shift) = growth(parts, old) => (Some((&old.shown, shift)), false),
            _ => (None, true),
        };
        let items = parts.shown.iter().enumerate().map(|(position, part)| {
            let before = earlier.map_or(part, |(old, shift)| {
                position.checked_sub(shift).and_then(|position| old.get(position)).unwrap_or(&Sketch::Absent)
            });
            self.value(part, before)
        });
        let form = match parts.kind {
            Kind::Array => Form::Array { items: items.collect(), omitted: parts.omitted },
            Kind::List => Form::List { items: items.collect(), omitted: parts.omitted, more: parts.has_more },
            Kind::Record(ty) => {
                let fields = self.program.types.fields(ty).iter().zip(items);
                Form::Record { fields: fields.map(|(field, value)| FieldView { name: &field.name, value }).collect() }
            }
        };
        ValueView { form, changed }
    }
}

/// If a list is an older one with visible items added at one end, how far the old items have moved.
fn growth(new: &Parts, old: &Parts) -> Option<usize> {
    let are_lists = new.kind == Kind::List && old.kind == Kind::List;
    let added = new.length().checked_sub(old.length()).filter(|&added| are_lists && added > 0)?;
    let fits = |shift| new.shown.iter().skip(shift).zip(&old.shown).all(|(new, old)| new.looks_like(old));
    if fits(added) { Some(added) } else { (old.shown.len() < new.shown.len() && fits(0)).then_some(0) }
}

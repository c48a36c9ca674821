//! Calls and their results as one short line of text each, such as `topla([1, 2, 3], 0)`.

use serde::Serialize;
use tpd_base::character::{from_rank, write_quoted};

use super::returns::Return;
use super::sketch::{Kind, Parts, Sketch};
use super::view::Viewer;
use crate::interpreter::value::Value;
use crate::tree::{FunctionId, LocalId};

const MOST_ARGUMENTS: usize = 8;
/// A text is cut after this many characters, and an array, a list or a record gets no further part.
const VALUE_LENGTH: usize = 20;

#[derive(Serialize)]
pub struct ReturnView {
    call: String,
    value: String,
}

impl Viewer<'_> {
    /// `arguments` are the function's locals as they were at its first step, if those are still known.
    pub(super) fn call(&self, id: FunctionId, arguments: Option<&[Sketch]>) -> String {
        let function = &self.program.functions[id];
        if id == self.program.entry {
            return function.name.clone();
        }
        let mut written = function.parameters().filter(|(_, parameter)| parameter.name.is_some());
        let spell = |(local, _): (LocalId, _)| {
            self.in_brief(arguments.map_or(&Sketch::Elided, |arguments| &arguments[local.as_u32() as usize]))
        };
        let mut shown: Vec<_> = written.by_ref().take(MOST_ARGUMENTS).map(spell).collect();
        shown.extend(written.next().map(|_| "…".to_owned()));
        format!("{}({})", function.name, shown.join(", "))
    }

    pub(super) fn result(&self, Return { function, arguments, value }: &Return) -> ReturnView {
        ReturnView { call: self.call(*function, arguments.as_deref()), value: self.in_brief(value) }
    }

    fn in_brief(&self, sketch: &Sketch) -> String {
        let mut line = String::new();
        self.write(sketch, &mut line);
        line
    }

    fn write(&self, sketch: &Sketch, line: &mut String) {
        match sketch {
            Sketch::Absent | Sketch::Simple(Value::Unset) => line.push('?'),
            Sketch::Elided => line.push('…'),
            Sketch::Simple(value) => line.push_str(&self.spell(value)),
            Sketch::Text(ranks, length) => {
                let shown = &ranks[..ranks.len().min(VALUE_LENGTH)];
                let cut = (shown.len() < *length as usize).then_some('…');
                write_quoted(shown.iter().copied().map(from_rank).chain(cut), '"', line).expect("a string takes all");
            }
            Sketch::Composite(parts) => self.write_parts(parts, line),
        }
    }

    fn write_parts(&self, parts: &Parts, line: &mut String) {
        let (opener, closer, fields) = match parts.kind {
            Kind::Array => ('(', ')', &[][..]),
            Kind::List => ('[', ']', &[][..]),
            Kind::Record(ty) => ('{', '}', self.program.types.fields(ty)),
        };
        line.push(opener);
        for position in 0..parts.length() {
            if position > 0 {
                line.push_str(", ");
            }
            let Some(part) = parts.shown.get(position).filter(|_| line.chars().count() < VALUE_LENGTH) else {
                line.push('…');
                break;
            };
            if let Some(field) = fields.get(position) {
                line.extend([field.name.as_str(), "="]);
            }
            self.write(part, line);
        }
        line.push(closer);
    }
}

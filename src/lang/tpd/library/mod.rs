//! The library's templates: the functions that take several types, written once in TPD.
//!
//! In a parameter, a type name such as `T` stands for whatever the argument has, and `dynamic` is the type of a list's
//! element. Several templates may have one name. A call takes the first whose parameters fit and whose body then has no
//! error. Names such as `IntegerPower` are rows of the table of built-in functions.

use std::sync::LazyLock;

use tpd_base::source::Span;

use super::parser::{self, Parsed};
use super::syntax::{Function, ItemKind};

pub const TEXT: &str = concat!(include_str!("numbers.tpd"), include_str!("texts.tpd"), include_str!("sequences.tpd"));

/// Only a program that calls a template waits for this.
pub static PARSED: LazyLock<Parsed> = LazyLock::new(|| parser::parse(TEXT, Span::LIBRARY_FILE));

#[derive(Clone, Copy)]
pub struct Template {
    pub name: &'static str,
    /// That of its name.
    pub span: Span,
    pub function: &'static Function,
}

pub fn templates() -> impl Iterator<Item = Template> {
    PARSED.items.iter().filter_map(|item| match &item.kind {
        ItemKind::Function { name, function } => Some(Template { name: &TEXT[name.range()], span: *name, function }),
        _ => None,
    })
}

#[test]
fn the_templates_parse_and_cover_their_rows() {
    use tpd_base::builtin::{Builtin, Section};

    assert!(PARSED.diagnostics.is_empty(), "{:?}", PARSED.diagnostics);
    for (builtin, name) in Builtin::in_library().filter(|(builtin, _)| builtin.row().section == Section::Templates) {
        let arity = builtin.row().parameters.len();
        assert!(templates().any(|it| it.name == name.spelling && it.function.parameters.len() == arity), "{builtin:?}");
    }
}

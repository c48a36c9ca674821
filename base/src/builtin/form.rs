//! The values that built-in functions take and give.

use crate::types::TypeId;

/// What a parameter or a result is. Each comment names the Rust type that an implementation has for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `i64`.
    Integer,
    /// `f64`.
    Real,
    /// `char`.
    Character,
    /// `bool`.
    Boolean,
    /// `&str` as a parameter, and `String` as a result.
    Text,
    /// `u64`, the number of an opening.
    File,
    /// `&[Plain]`, from a list of numbers, characters, booleans and texts. Only a parameter has this form.
    Values,
    /// `()`: the function gives no value.
    Nothing,
    /// An error, and nothing else: the function always fails. A call may so stand for a value of any type.
    Never,
    /// An array or a text. This and the next two are for intrinsics.
    Indexable,
    /// A list or a text. As a result, the same kind as the argument.
    Sequence,
    /// An element of the argument.
    Element,
}

impl Form {
    /// `None` for a form that stands for several types.
    pub fn ty(self) -> Option<TypeId> {
        Some(match self {
            Self::Integer => TypeId::INTEGER,
            Self::Real => TypeId::REAL,
            Self::Character => TypeId::CHARACTER,
            Self::Boolean => TypeId::BOOLEAN,
            Self::Text => TypeId::TEXT,
            Self::File => TypeId::FILE,
            Self::Values => TypeId::LIST,
            Self::Nothing => TypeId::VOID,
            Self::Never | Self::Indexable | Self::Sequence | Self::Element => return None,
        })
    }

    pub(super) fn spelling(self) -> &'static str {
        match self {
            Self::Integer => "tamsayı",
            Self::Real => "gerçel",
            Self::Character => "karakter",
            Self::Boolean => "doğruluk",
            Self::Text => "yazı",
            Self::File => "dosya",
            Self::Values => "liste",
            Self::Nothing | Self::Never => "-",
            Self::Indexable => "dizi | yazı",
            Self::Sequence => "liste | yazı",
            Self::Element => "eleman",
        }
    }
}

/// A value that belongs to no back end. Each variant is of the [`Form`] with its name.
#[derive(Clone, Debug, PartialEq)]
pub enum Plain {
    Integer(i64),
    Real(f64),
    Character(char),
    Boolean(bool),
    Text(String),
    File(u64),
    Values(Vec<Plain>),
    Nothing(()),
}

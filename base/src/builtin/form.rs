//! The values that built-in functions take and give.

use crate::message::Bilingual;
use crate::operator::numbered;
use crate::types::TypeId;

numbered! {
    /// What a parameter or a result is. Each comment names the Rust type that an implementation has for it.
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
        /// An array or a text. From here on each form stands for several types, and is for intrinsics and templates.
        Indexable,
        /// A list or a text. As a result, this and the next three are of the same kind as the argument.
        ListOrText,
        /// An array, a list or a text.
        Sequence,
        /// A sequence whose elements `<` can order.
        Sortable,
        /// A text or a character.
        Letters,
        /// An element of the first argument.
        Element,
        /// An array or a list whose elements `<` can order.
        Ranking,
        /// An array or a list whose elements can be printed.
        Printables,
        Array,
        /// An array of texts.
        Texts,
        /// An integer or a real. As a result, an integer if all the arguments are.
        Number,
        /// A number, a character or a text.
        Ordered,
        Printable,
        /// What `=` can compare with the elements of the first argument.
        Sought,
        /// A function that tells whether one element of the first argument comes before another.
        Comparator,
        /// Anything, of which an array is then made. So unlike the next, its type has to be known.
        Storable,
        Any,
    }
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
            _ => return None,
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
            Self::ListOrText => "liste | yazı",
            Self::Sequence | Self::Sortable => "dizi | liste | yazı",
            Self::Letters => "yazı | karakter",
            Self::Element | Self::Sought => "eleman",
            Self::Ranking | Self::Printables => "dizi | liste",
            Self::Array => "dizi",
            Self::Texts => "yazı[]",
            Self::Number => "sayı",
            Self::Ordered => "sayı | karakter | yazı",
            Self::Printable | Self::Storable | Self::Any => "değer",
            Self::Comparator => "fonksiyon",
        }
    }

    /// What a message says that an argument must be.
    pub fn description(self) -> Bilingual<String> {
        let words = match self {
            Self::Sequence => ["bir dizi, liste ya da yazı", "an array, a list or a text"],
            Self::Sortable => [
                "bir yazı, bir liste ya da sayılardan, karakterlerden veya yazılardan oluşan bir dizi",
                "a text, a list, or an array of numbers, characters or texts",
            ],
            Self::Letters => ["bir yazı ya da karakter", "a text or a character"],
            Self::Element => ["ilk değerin elemanlarıyla aynı türde", "of the same type as the elements of the first"],
            Self::Ranking => [
                "bir liste ya da sayılardan, karakterlerden veya yazılardan oluşan bir dizi",
                "a list, or an array of numbers, characters or texts",
            ],
            Self::Printables => {
                ["elemanları yazdırılabilen bir dizi ya da liste", "an array or a list whose elements can be printed"]
            }
            Self::Number => ["bir sayı", "a number"],
            Self::Ordered => [
                "ötekiyle aynı türden bir sayı, karakter ya da yazı",
                "a number, a character or a text, of the same kind as the other",
            ],
            Self::Printable => ["yazdırılabilen bir değer", "a value that can be printed"],
            Self::Sought => [
                "ilk değerin elemanlarıyla karşılaştırılabilen bir değer",
                "a value that can be compared with the elements of the first",
            ],
            Self::Comparator => [
                "iki eleman alıp `doğru` ya da `yanlış` veren bir fonksiyon",
                "a function that takes two elements and gives `doğru` or `yanlış`",
            ],
            Self::Storable => ["bir dizinin elemanı olabilecek bir değer", "a value that an array can hold"],
            _ => return [format!("`{}` türünde", self.spelling()), format!("of type `{}`", self.spelling())],
        };
        words.map(str::to_owned)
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

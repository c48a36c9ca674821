//! The built-in functions of all the languages. Each is one row of the [`table`], and one implementation that serves
//! every back end.

mod call;
mod environment;
mod form;
pub mod irce;
pub mod library;
mod table;
#[cfg(test)]
mod tests;
mod tpd;
pub mod tpl;
pub mod tupdil;
pub mod volcan;

pub use self::call::typed;
pub use self::environment::{BuiltinError, Environment};
pub use self::form::{Form, Plain};

use crate::message::Bilingual;
use crate::operator::Rounding;

/// What the table says of one function.
pub struct Row {
    /// The name of its variant of [`Builtin`], by which the library's own TPD calls it.
    pub identifier: &'static str,
    pub section: Section,
    pub parameters: &'static [Parameter],
    pub result: Form,
    /// Whether it reads or changes anything outside the program. If not, it depends on its arguments alone.
    pub has_effects: bool,
    /// `None` if only the code that a front end makes calls it.
    pub name: Option<Name>,
}

/// Where a function is implemented.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Section {
    /// In each back end.
    Intrinsics,
    /// In this crate.
    Functions,
    /// In TPD, once for all the types that it takes. The checker makes a function of it for each type in use.
    Templates,
}

pub struct Parameter {
    pub form: Form,
    /// What the help calls it, where its type does not say enough.
    pub label: Option<&'static str>,
}

/// How the programs of one language call a function.
#[derive(Clone, Copy)]
pub struct Name {
    pub namespace: Namespace,
    pub spelling: &'static str,
    pub help: Help,
}

/// A language whose programs call built-in functions by name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Namespace {
    /// TPD's predefined functions, whose names are reserved.
    Tpd,
    /// TPD's library, whose names any declaration hides. Rows with one name differ in their number of parameters.
    Library(Topic),
    Irce,
}

/// A part of the library's reference.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    Numbers,
    /// These are written without parentheses.
    Constants,
    Texts,
    Sequences,
    Time,
    Drawing,
}

/// What an editor shows for a function or a keyword.
#[derive(Clone, Copy)]
pub struct Help {
    pub example: &'static str,
    pub text: Bilingual,
}

macro_rules! define_builtins {
    (@optional) => { None };
    (@optional $value:expr) => { Some($value) };
    (@has_effects effect) => { true };
    (@has_effects $(pure)?) => { false };
    (@section intrinsics) => { Section::Intrinsics };
    (@section functions) => { Section::Functions };
    (@section templates) => { Section::Templates };
    ($($section:ident {$(
        $(#[$doc:meta])*
        $variant:ident($($parameter:ident: $form:ident $($label:literal)?),*) -> $result:ident
        $(= $purity:ident $implementation:path)?
        $(, $namespace:ident $(($topic:ident))? $spelling:literal example $example:literal tr $turkish:literal en $english:literal)?;
    )*})*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Builtin { $($($(#[$doc])* $variant,)*)* }

        impl Builtin {
            pub const ALL: &[Self] = &[$($(Self::$variant,)*)*];

            pub const fn row(self) -> &'static Row {
                match self {$($(
                    Self::$variant => &Row {
                        identifier: stringify!($variant),
                        section: define_builtins!(@section $section),
                        parameters: &[$(Parameter { form: Form::$form, label: define_builtins!(@optional $($label)?) }),*],
                        result: Form::$result,
                        has_effects: define_builtins!(@has_effects $($purity)?),
                        name: define_builtins!(@optional $(Name {
                            namespace: Namespace::$namespace $((Topic::$topic))?,
                            spelling: $spelling,
                            help: Help { example: $example, text: [$turkish, $english] },
                        })?),
                    },
                )*)*}
            }
        }
    };
}

crate::builtin_table!(define_builtins);

impl Builtin {
    /// The functions that the programs of a language call by name, in the order of the table.
    pub fn named_in(namespace: Namespace) -> impl Iterator<Item = (Self, Name)> {
        Self::ALL.iter().filter_map(move |&builtin| {
            builtin.row().name.filter(|name| name.namespace == namespace).map(|name| (builtin, name))
        })
    }

    /// The functions and constants of TPD's library, in the order of the table.
    pub fn in_library() -> impl Iterator<Item = (Self, Name)> {
        let named = Self::ALL.iter().filter_map(|&builtin| Some((builtin, builtin.row().name?)));
        named.filter(|(_, name)| matches!(name.namespace, Namespace::Library(_)))
    }

    pub fn is_constant(self) -> bool {
        self.row().name.is_some_and(|name| name.namespace == Namespace::Library(Topic::Constants))
    }

    /// Which way it rounds, if it is one of the three that turn a real into an integer.
    pub fn rounding(self) -> Option<Rounding> {
        match self {
            Self::Floor => Some(Rounding::Floor),
            Self::Ceiling => Some(Rounding::Ceiling),
            Self::Round => Some(Rounding::Nearest),
            _ => None,
        }
    }
}

impl Row {
    /// The signature as TPD's help shows it, such as `aç(yazı yol, yazı kip -> dosya)`.
    pub fn signature(&self, name: &str) -> String {
        if self.name.is_some_and(|name| name.namespace == Namespace::Library(Topic::Constants)) {
            return format!("sabit {} {name}", self.result.spelling());
        }
        let spell = |Parameter { form, label }: &Parameter| match label {
            Some(label) => format!("{} {label}", form.spelling()),
            None => form.spelling().to_owned(),
        };
        let mut parts = vec![self.parameters.iter().map(spell).collect::<Vec<_>>().join(", ")];
        if self.result != Form::Nothing {
            parts.push(format!("-> {}", self.result.spelling()));
        }
        format!("{name}({})", parts.join(" ").trim_start())
    }
}

//! The form that every catalogue of messages takes.

use super::{Bilingual, Language};

/// One message of a catalogue, with the names, types and values it mentions.
pub trait Message {
    fn code(&self) -> &'static str;

    /// What was noticed, and the proposed fix if there is one.
    fn words(&self, language: Language) -> (String, Option<String>);
}

/// Something a message can mention.
pub trait Say {
    fn say(&self, language: Language) -> String;
}

macro_rules! said_alike_in_every_language {
    ($($ty:ty),*) => {$(
        impl Say for $ty {
            fn say(&self, _: Language) -> String {
                self.to_string()
            }
        }
    )*};
}
said_alike_in_every_language!(String, &str, char, i64, u64, usize);

impl Say for Bilingual<String> {
    fn say(&self, language: Language) -> String {
        language.pick(self.each_ref()).clone()
    }
}

/// Declares an enum of messages. Each has a stable code, fields that implement [`Say`], and templates that name the
/// fields between braces: what was noticed and, optionally, what to do, in Turkish and in English.
///
/// ```
/// use tpd_base::message::{Language, Message};
///
/// tpd_base::catalogue! {
///     pub enum Example {
///         H000 Late { minutes: u64 }
///             tr "{minutes} dakika geciktin." "Daha erken çık."
///             en "You are {minutes} minutes late." "Leave earlier.";
///     }
/// }
///
/// assert_eq!(Example::Late { minutes: 5 }.words(Language::Turkish).0, "5 dakika geciktin.");
/// ```
#[macro_export]
macro_rules! catalogue {
    ($(#[$meta:meta])* $visibility:vis enum $name:ident {$(
        $(#[$doc:meta])* $code:ident $variant:ident $({ $($field:ident: $ty:ty),* $(,)? })?
            tr $turkish:literal $($turkish_help:literal)?
            en $english:literal $($english_help:literal)?;
    )*}) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        $visibility enum $name {$(
            $(#[$doc])* $variant $({ $($field: $ty),* })?,
        )*}

        impl $crate::message::Message for $name {
            fn code(&self) -> &'static str {
                match self {$(Self::$variant { .. } => stringify!($code),)*}
            }

            fn words(&self, language: $crate::message::Language) -> (String, Option<String>) {
                match self {$(
                    Self::$variant $({ $($field),* })? => {
                        $($(let $field = $crate::message::Say::say($field, language);)*)?
                        match language {
                            $crate::message::Language::Turkish => {
                                (format!($turkish), [$(format!($turkish_help))?].into_iter().next())
                            }
                            $crate::message::Language::English => {
                                (format!($english), [$(format!($english_help))?].into_iter().next())
                            }
                        }
                    }
                )*}
            }
        }
    };
}

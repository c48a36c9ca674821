//! What a language tells an editor about itself. The keywords are enough for colours, help and completion.

use tpd_base::builtin::{Builtin, Help};
use tpd_base::message::Bilingual;
use tpd_base::source::SourceFile;

use super::Aliases;
use super::outline::Outline;

pub struct Vocabulary {
    /// The extensions of its files. The first also names the language in a block of Markdown.
    pub extensions: &'static [&'static str],
    pub keywords: &'static [Keyword],
    pub snippets: &'static [Snippet],
    /// Gives the same text for all spellings of one name.
    pub fold: fn(&str) -> String,
    /// Without it, nothing is known of a program's own names.
    pub outline: Option<fn(&[SourceFile], &Aliases) -> Outline>,
}

pub struct Keyword {
    /// Words and phrases that mean the same.
    pub spellings: &'static [&'static str],
    pub is_type: bool,
    pub help: Help,
}

pub struct Snippet {
    /// Typing the start of any of its words offers the snippet.
    pub label: &'static str,
    /// In the syntax of LSP's snippets, indented with tabs.
    pub body: &'static str,
    pub about: Bilingual,
}

impl Keyword {
    pub const fn new(spellings: &'static [&'static str], example: &'static str, text: Bilingual) -> Self {
        Self { spellings, is_type: false, help: Help { example, text } }
    }

    /// For a language whose built-in functions are offered like its keywords.
    pub const fn of_builtin(builtin: Builtin) -> Self {
        let Some(name) = &builtin.row().name else { panic!("programs do not call this function by name") };
        Self { spellings: std::slice::from_ref(&name.spelling), is_type: false, help: name.help }
    }

    pub const fn of_type(spellings: &'static [&'static str], example: &'static str, text: Bilingual) -> Self {
        Self { is_type: true, ..Self::new(spellings, example, text) }
    }
}

impl Vocabulary {
    /// That of the first of a program's files. It needs as large a stack as checking does.
    pub fn outline_of(&self, files: &[SourceFile], aliases: &Aliases) -> Outline {
        self.outline.map_or_else(|| Outline::of_words(&files[0].text, self), |outline| outline(files, aliases))
    }
}

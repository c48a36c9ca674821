//! A program that grows one entry at a time, as at the prompt.
//!
//! Each entry is checked after those before it, from the start. That numbers their variables, functions and types the
//! same way every time, so the values that earlier entries left behind keep their meaning.

use tpd_base::builtin::Builtin;
use tpd_base::source::{SourceFile, Span};

use super::check::{self, Definition, Entry, Files};
use super::files;
use super::grammar::first_stop;
use super::lexer;
use super::parser::{self, Parsed};
use super::syntax::Literal;
use super::token::{Lexeme, Token};
use crate::lang::common::spans::source_offset;
use crate::lang::{Aliases, Checked};

pub struct Dialogue {
    /// What messages point into: the transcript of everything that was entered, and then the files that entries used.
    /// Each entry loads its own, so that using a file again takes in the changes to it.
    pub files: Vec<SourceFile>,
    used: Vec<Parsed>,
    /// The entries that later ones may depend on. An entry that defined nothing, such as `1 + 2`, is not kept.
    entries: Vec<Entry>,
    is_latest_kept: bool,
}

impl Dialogue {
    pub fn new(name: &str) -> Self {
        Self {
            files: vec![SourceFile { name: name.to_owned(), text: String::new() }],
            used: Vec::new(),
            entries: Vec::new(),
            is_latest_kept: false,
        }
    }

    /// Whether the text is unfinished, so that the prompt should read another line. Outside braces, the user can end an
    /// unfinished entry with an empty line.
    pub fn wants_more(text: &str) -> bool {
        let lexemes = lexer::tokens(text);
        let count = |wanted| lexemes.iter().filter(|lexeme| lexeme.token == wanted).count();
        if count(Token::OpenBrace) > count(Token::CloseBrace) {
            return true;
        }
        let is_given_up = text.rsplit('\n').next().is_some_and(|line| line.trim().is_empty());
        !is_given_up && ending(text) == Ending::Unfinished
    }

    /// Checks `text`, and gives a program whose entry function runs it. An entry with an error defines nothing, and
    /// stays only in the transcript.
    ///
    /// `load` gives the program whose first file it is handed.
    pub fn enter(&mut self, text: &str, load: impl FnOnce(SourceFile) -> (Vec<SourceFile>, Aliases)) -> Checked {
        let mut text = text.trim_end().to_owned();
        if let Ending::LacksPeriod(at) = ending(&text) {
            text.insert(at, '.');
        }
        // Spans must be offsets into the transcript, but the earlier entries must not be parsed again, so the parser
        // gets blanks in their place.
        let blanked = self.files[0].text.bytes().map(|byte| if byte == b'\n' { '\n' } else { ' ' });
        let blanked = blanked.collect::<String>() + &text;
        self.files[0].text += &format!("{text}\n");
        let (loaded, aliases) = load(SourceFile { name: self.files[0].name.clone(), text });
        let (parsed, used) = files::parse(&loaded, &aliases, &blanked, source_offset(self.files.len()));
        self.files.extend(loaded.into_iter().skip(1));
        self.used.extend(used);
        self.entries.push(Entry { parsed, reached: u32::MAX });

        let outcome = check::check_entries(self.files(), &self.entries);
        let parsed = &mut self.entries.last_mut().expect("it has just been added").parsed;
        let diagnostics = files::with_syntax_errors(outcome.diagnostics, parsed, &mut self.used);
        let checked = Checked::new(Some(outcome.program), diagnostics);
        self.is_latest_kept = outcome.leaves_something && !checked.has_errors();
        if !self.is_latest_kept {
            self.entries.pop();
        }
        checked
    }

    /// Notes that the latest entry ran as far as `place`. What it declares after that does not exist.
    pub fn stopped_at(&mut self, place: Span) {
        if let Some(entry) = self.entries.last_mut().filter(|_| self.is_latest_kept) {
            entry.reached = if place.file == 0 { place.start } else { 0 };
        }
    }

    /// The names that the next entry can use, oldest first.
    pub fn definitions(&self) -> Vec<Definition> {
        check::definitions(self.files(), &self.entries)
    }

    /// Those names, and every other word that an entry may want.
    pub fn words(&self) -> Vec<String> {
        let keywords = super::editor::VOCABULARY.keywords.iter().flat_map(|keyword| keyword.spellings.iter().copied());
        let fields = self.entries.iter().flat_map(|entry| &entry.parsed.field_names);
        let fields = fields.map(|name| &self.files[0].text[name.range()]);
        let names = self.definitions().into_iter().map(|definition| definition.name);
        let built_in = check::predefined_names().chain(Builtin::in_library().map(|(_, name)| name.spelling));
        keywords.chain(built_in).chain(fields).map(str::to_owned).chain(names).collect()
    }

    fn files(&self) -> Files<'_> {
        Files { sources: &self.files, used: &self.used }
    }
}

#[derive(PartialEq)]
enum Ending {
    /// Nothing is missing at the end, though something may be wrong before it.
    Finished,
    /// Only the final period is missing, and it belongs at this offset.
    LacksPeriod(usize),
    Unfinished,
}

fn ending(text: &str) -> Ending {
    let Some(lexemes) = parser::tokens_to_try(text) else { return Ending::Finished };
    let (Some(last), Some(stop)) = (lexemes.last(), first_stop(lexemes.iter())) else { return Ending::Finished };
    let period = Lexeme { token: Token::Period, span: last.span };
    let lacks_period = match stop.position < lexemes.len() {
        _ if last.token == Token::Literal(Literal::Broken) => false,
        true => !matches!(last.token, Token::Period | Token::CloseBrace | Token::Colon),
        false if first_stop(lexemes.iter().chain([&period])).is_none() => true,
        false => return Ending::Unfinished,
    };
    if lacks_period { Ending::LacksPeriod(last.span.end as usize) } else { Ending::Finished }
}

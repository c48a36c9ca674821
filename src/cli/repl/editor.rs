//! Editing a line at the terminal, with history and completion.

use std::io;
use std::path::PathBuf;

use rustyline::completion::Completer;
use rustyline::error::ReadlineError;
use rustyline::highlight::Highlighter;
use rustyline::hint::Hinter;
use rustyline::history::FileHistory;
use rustyline::validate::Validator;
use rustyline::{CompletionType, Config, Context, Helper};
use tpd_runtime::system;

use crate::lang::without_turkish_letters;

const REMEMBERED_ENTRIES: usize = 1000;
const INDENTATION: &str = "    ";

pub struct Editor {
    editor: rustyline::Editor<Completion, FileHistory>,
    history: Option<PathBuf>,
}

pub enum Line {
    /// Pasted or recalled text may have line ends inside it.
    Typed(String),
    Cancelled,
    Ended,
}

impl Editor {
    pub fn open() -> Option<Self> {
        let config = Config::builder().max_history_size(REMEMBERED_ENTRIES).ok()?;
        let config = config.completion_type(CompletionType::List).completion_show_all_if_ambiguous(true);
        let mut editor = rustyline::Editor::with_config(config.build()).ok()?;
        let folder = system::state_folder().filter(|folder| system::create_private_folders(folder).is_ok());
        let history = folder.map(|folder| folder.join("history"));
        // Without a file, the history lasts until the prompt is left.
        let _ = history.as_ref().map(|history| editor.load_history(history));
        Some(Self { editor, history })
    }

    /// Sets the words that Tab completes.
    pub fn offer(&mut self, mut words: Vec<String>) {
        words.sort_by_cached_key(|word| (without_turkish_letters(word), word.clone()));
        words.dedup();
        self.editor.set_helper(Some(Completion(words)));
    }

    pub fn read(&mut self, prompt: &str) -> Line {
        match self.editor.readline(prompt) {
            Ok(line) => Line::Typed(line),
            Err(ReadlineError::Interrupted) => Line::Cancelled,
            // A key that is not UTF-8 must not cost the user all their definitions.
            Err(ReadlineError::Io(error)) if error.kind() == io::ErrorKind::InvalidData => Line::Cancelled,
            Err(_) => Line::Ended,
        }
    }

    pub fn remember(&mut self, entry: &str) {
        if let Ok(true) = self.editor.add_history_entry(entry.trim_end()) {
            let _ = self.history.as_ref().map(|history| self.editor.append_history(history));
        }
    }
}

struct Completion(Vec<String>);

impl Completion {
    /// Where the word at the end of `before` starts, and what it may become. Its Turkish letters can be left out.
    fn completions(&self, before: &str) -> (usize, Vec<String>) {
        let start = before.trim_end_matches(|letter: char| letter.is_alphanumeric() || letter == '_').len();
        if before.rsplit('\n').next().is_some_and(|line| line.trim().is_empty()) {
            return (start, vec![INDENTATION.to_owned()]);
        }
        let typed = without_turkish_letters(&before[start..]);
        let fits = |word: &&String| !typed.is_empty() && without_turkish_letters(word).starts_with(&typed);
        (start, self.0.iter().filter(fits).cloned().collect())
    }
}

impl Completer for Completion {
    type Candidate = String;

    fn complete(&self, line: &str, position: usize, _: &Context) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.completions(&line[..position]))
    }
}

impl Hinter for Completion {
    type Hint = String;
}

impl Highlighter for Completion {}

impl Validator for Completion {}

impl Helper for Completion {}

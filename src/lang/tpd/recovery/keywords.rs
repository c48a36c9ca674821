//! Repairs of words: keywords that are misspelled, English, or used as names.

use std::ops::Range;

use super::repair::{Certainty, ParseFailure, Repair};
use crate::diagnostic::Diagnostic;
use crate::diagnostic::mistakes::MistakeMessage;
use crate::diagnostic::syntax::SyntaxMessage;
use crate::lang::common::spelling;
use crate::lang::tpd::lexer::synthesise;
use crate::lang::tpd::token::{KEYWORDS, Lexeme, Token};

/// A wrong word often parses as a name, so the parser stops only later. This many tokens before the stop are examined,
/// and also the first of the command.
const REACH_BACK: usize = 8;

/// Turkish words that are natural in place of a keyword, without their Turkish letters.
const SYNONYMS: &[(&str, &str)] = &[
    ("yazdir", "yaz"),
    ("dondur", "ver"),
    ("iken", "oldukça"),
    ("oldugu surece", "oldukça"),
    ("arasinda", "arasındaki"),
    ("ya da", "veya"),
    ("yada", "veya"),
    ("yoksa", "değilse"),
    ("aksi halde", "değilse"),
    ("olsa", "ise"),
    ("islev", "fonksiyon"),
];

/// Where the translation of an English keyword goes.
#[derive(Clone, Copy)]
enum Translation {
    InPlace(&'static str),
    /// Before and after the rest of the command.
    Around(&'static str, &'static str),
    /// The command has another shape.
    None,
}

use Translation::{Around, InPlace};

/// The English words, their translation and an example.
const ENGLISH: &[(&[&str], Translation, &str)] = &[
    (&["if", "switch", "match"], Translation::None, "eğer x > 0 { doğruysa: … değilse: … }"),
    (&["else", "elif", "default"], InPlace("değilse"), "eğer x > 0 { doğruysa: … değilse: … }"),
    (&["case"], Translation::None, "eğer x { 5 ise: … }"),
    (&["while"], Around("", "oldukça"), "x > 0 oldukça { … }"),
    (&["for", "foreach"], Translation::None, "1 ile 10 arasındaki i için { … }"),
    (&["do", "repeat", "until"], Translation::None, "{ … } ta ki x = 0 olana kadar."),
    (&["print", "println", "printf", "write", "writeln", "cout", "echo"], Around("ekrana", "yaz"), "ekrana x yaz."),
    (&["input", "read", "readln", "scanf", "cin"], Around("klavyeden", "oku"), "klavyeden x oku."),
    (&["return"], Around("", "değerini ver"), "x değerini ver."),
    (&["function", "def", "func", "fn", "void", "procedure"], InPlace("fonksiyon"), "fonksiyon ana() { … }"),
    (&["int", "integer", "long", "var", "let"], Around("", "tamsayı olsun"), "x tamsayı olsun."),
    (&["float", "double", "real"], Around("", "gerçel olsun"), "x gerçel olsun."),
    (&["string", "str"], Around("", "yazı olsun"), "x yazı olsun."),
    (&["char"], Around("", "karakter olsun"), "x karakter olsun."),
    (&["bool", "boolean"], Around("", "doğruluk olsun"), "x doğruluk olsun."),
    (&["const"], InPlace("sabit"), "sabit tamsayı yıl = 365 olsun."),
    (&["struct", "class", "record"], Translation::None, "tür nokta kayıt {tamsayı x, tamsayı y} olsun."),
    (&["and"], InPlace("ve"), "a ve b"),
    (&["or"], InPlace("veya"), "a veya b"),
    (&["not"], Translation::None, "a değil"),
    (&["mod"], InPlace("//"), "a // b"),
];

fn english(word: &str) -> Option<(Translation, &'static str)> {
    let entry = ENGLISH.iter().find(|(words, ..)| words.iter().any(|known| known.eq_ignore_ascii_case(word)));
    entry.map(|&(_, translation, example)| (translation, example))
}

/// The edit distance between `keyword` and the [plain](spelling::plain) words, if it is small enough for a typo.
fn typos(plain: &str, keyword: &str) -> Option<usize> {
    let allowed = match keyword.chars().count() {
        _ if SYNONYMS.contains(&(plain, keyword)) => return Some(1),
        _ if plain.len() < 3 => 0,
        ..7 => 1,
        _ => 2,
    };
    let keyword = Some(spelling::plain(keyword)).filter(|keyword| keyword.len().abs_diff(plain.len()) <= allowed)?;
    Some(strsim::osa_distance(plain, &keyword)).filter(|&typos| typos <= allowed)
}

impl ParseFailure<'_> {
    /// The positions of the words that may have led the parser astray, the nearest first.
    fn suspects(&self) -> impl Iterator<Item = usize> {
        let nearest = self.position.saturating_sub(REACH_BACK);
        let first = Some(self.start).filter(|&start| start < nearest);
        (nearest..=self.position).rev().chain(first).filter(|&at| self.is_word(at))
    }

    fn replacement(&self, place: Range<usize>, words: &str, diagnostic: Diagnostic) -> Repair {
        let at = self.span(place.clone());
        let tokens = synthesise(words, at.start).into_iter().map(|lexeme| Lexeme { span: at, ..lexeme }).collect();
        Repair::new(Certainty::Certain, place, tokens, diagnostic.with_edit(at, words))
    }

    pub fn misspelled_keywords(&self) -> Vec<Repair> {
        let mut repairs = Vec::new();
        for place in self.suspects().flat_map(|at| [at..at + 3, at..at + 2, at..at + 1]) {
            let is_unknown = |at| matches!(self.token(at), Some(Token::Name)) || at == self.position;
            let is_phrase =
                place.clone().all(|at| self.is_word(at) && (at == place.start || !self.follows_a_break(at)));
            if !is_phrase || !place.clone().any(is_unknown) {
                continue;
            }
            let written = place.clone().map(|at| self.spelling(at..at + 1)).collect::<Vec<_>>().join(" ");

            let plain = spelling::plain(&written);
            for &(keyword, _) in KEYWORDS.iter().filter(|(keyword, _)| !spelling::fit(&written, keyword)) {
                // In `x yaz`, the `x` is a name and no typo in `yaz`. More words than the keyword has are joined only
                // if they spell it exactly, as `ol sun` does.
                let swallows_name = place.len() > keyword.split(' ').count()
                    && !SYNONYMS.contains(&(&plain, keyword))
                    && plain.replace(' ', "") != spelling::plain(keyword).replace(' ', "");
                let Some(typos) = typos(&plain, keyword).filter(|_| !swallows_name) else { continue };
                let written = written.clone();
                let message = match typos {
                    0 => SyntaxMessage::MissingTurkishLetters { written, keyword },
                    _ => SyntaxMessage::MisspelledKeyword { written, keyword },
                };
                let diagnostic = Diagnostic::new(message, self.span(place.clone()));
                repairs.push((typos, self.replacement(place.clone(), keyword, diagnostic)));
            }
        }
        repairs.sort_by_key(|&(typos, _)| typos);
        repairs.into_iter().map(|(_, repair)| repair).collect()
    }

    fn english_at(&self, position: usize) -> Option<(Translation, Diagnostic)> {
        let place = position..position + 1;
        let written = self.spelling(place.clone());
        let (translation, example) = english(written)?;
        let message = MistakeMessage::EnglishKeyword { written: written.into(), example };
        Some((translation, Diagnostic::new(message, self.span(place))))
    }

    pub fn english_keywords(&self) -> Vec<Repair> {
        let translate = |at| match self.english_at(at)? {
            (InPlace(words), diagnostic) => Some(self.replacement(at..at + 1, words, diagnostic)),
            (Around(before, after), diagnostic) if at == self.start && self.may_be_english_command() => {
                self.surround(at..at + 1, before, after, |_| diagnostic)
            }
            _ => None,
        };
        self.suspects().filter_map(translate).collect()
    }

    /// Whether the first word may be an English keyword. In `not <- 5.` it is used as a variable, so it is the
    /// program's own name.
    fn may_be_english_command(&self) -> bool {
        use Token::*;
        !matches!(self.token(self.start + 1), Some(LeftArrow | Comma | BasicType(_) | Variable | At | Equal))
    }

    /// An English keyword that starts a command of another shape, such as `for (i = 0; i < n; i++)`.
    pub fn english_header(&self) -> Option<Diagnostic> {
        let (translation, diagnostic) = self.english_at(self.start).filter(|_| self.may_be_english_command())?;
        matches!(translation, Translation::None).then_some(diagnostic)
    }

    /// An English keyword in a command that no small repair saves.
    pub fn english_command(&self) -> Option<Diagnostic> {
        let is_before_operand =
            |&at: &usize| at + 1 == self.position && self.token(self.position) == Some(&Token::Name);
        let first = Some(self.start).filter(|_| self.may_be_english_command());
        let inner = self.position.checked_sub(1).filter(is_before_operand).filter(|&at| !self.follows_a_break(at + 1));
        [first, inner].into_iter().flatten().find_map(|at| Some(self.english_at(at)?.1))
    }

    /// Several keywords declared as names, as in `doğru, yanlış tamsayı olsun.` Renaming one gets the parser only as
    /// far as the next, which is too little progress to be accepted in the usual way.
    pub fn keywords_declared_together(&self) -> Option<Repair> {
        let is_declaration = self.token(self.lexemes.len().checked_sub(2)?) == Some(&Token::Be);
        let is_listed =
            |&at: &usize| self.is_word(at) && (at == self.start || self.token(at - 1) == Some(&Token::Comma));
        let names = (self.start..).step_by(2).take_while(is_listed);
        let keywords: Vec<_> = names.filter(|&at| self.token(at) != Some(&Token::Name)).collect();
        let &[first, _, ..] = &keywords[..] else { return None };
        self.keywords_as_names().into_iter().find(|repair| is_declaration && repair.place.start == first)
    }

    pub fn keywords_as_names(&self) -> Vec<Repair> {
        let rename = |at: usize| {
            let (place, token) = (at..at + 1, self.token(at)?);
            let (word, span) = (self.spelling(place.clone()), self.span(place.clone()));
            // Elsewhere, it is more likely that something beside the keyword is missing.
            let is_noun =
                matches!(token, Token::BasicType(_) | Token::Array | Token::Record | Token::Type | Token::Constant);
            let is_named = match self.token(at + 1) {
                Some(Token::LeftArrow | Token::Comma | Token::BasicType(_) | Token::CloseParenthesis) => true,
                Some(Token::OpenParenthesis) => at > 0 && self.token(at - 1) == Some(&Token::Function),
                _ => {
                    is_noun
                        || at > 0
                            && self.lexemes[at - 1].token.is_infix()
                            && *token != Token::Give
                            && !token.ends_label()
                }
            };
            (*token != Token::Name && is_named && !word.contains(char::is_whitespace)).then(|| {
                let diagnostic = Diagnostic::new(SyntaxMessage::KeywordAsName { word: word.into() }, span);
                let name = vec![Lexeme { token: Token::Name, span }];
                Repair::new(Certainty::Renamed, place, name, diagnostic.with_edit(span, format!("{word}_1")))
            })
        };
        self.suspects().filter_map(rename).collect()
    }
}

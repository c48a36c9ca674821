//! Rules for every catalogue of messages. They are found in the source text, so that a new one cannot be forgotten.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use libtest_mimic::Trial;

use crate::explanations;
use crate::scratch::repository;

pub fn trials() -> Vec<Trial> {
    crate::trials![
        every_code_is_well_formed_and_used_once,
        every_message_is_whole_in_both_languages,
        codes_and_explanations_match,
        no_turkish_suffix_is_stuck_to_an_inserted_name,
        stuck_suffixes_are_recognised,
    ]
}

/// A message's templates in each language: what was noticed and, if there is one, the help.
#[derive(Debug, Default)]
struct Message {
    code: String,
    turkish: Vec<String>,
    english: Vec<String>,
}

fn messages() -> Vec<Message> {
    let mut messages = Vec::new();
    for folder in ["src", "base/src"] {
        collect(&repository().join(folder), &mut messages);
    }
    for known in ["H403", "H501", "H901", "U401"] {
        assert!(messages.iter().any(|message| message.code == known), "the search missed {known}");
    }
    messages
}

fn collect(path: &Path, messages: &mut Vec<Message>) {
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| collect(&entry.unwrap().path(), messages));
    } else if path.extension().is_some_and(|extension| extension == "rs") {
        let text = fs::read_to_string(path).unwrap();
        let lines: Vec<_> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
        for catalogue in lines.join("\n").split("catalogue!").skip(1) {
            read_catalogue(catalogue.split_once(" enum ").unwrap().1.split_once('{').unwrap().1, messages);
        }
    }
}

/// Reads the variants of an enum, up to its closing brace.
fn read_catalogue(mut rest: &str, messages: &mut Vec<Message>) {
    let (mut message, mut is_english) = (Message::default(), false);
    loop {
        rest = rest.trim_start();
        let length = match rest.chars().next().unwrap() {
            '}' => return,
            '{' => rest.find('}').unwrap() + 1,
            '#' => rest.find(']').unwrap() + 1,
            '/' => rest.find('\n').unwrap(),
            ';' => {
                messages.push(std::mem::take(&mut message));
                1
            }
            '"' => {
                let mut is_escaped = false;
                let closes = |next| {
                    let closes = next == '"' && !is_escaped;
                    is_escaped = next == '\\' && !is_escaped;
                    closes
                };
                let template = &rest[1..=rest[1..].find(closes).unwrap()];
                let templates = if is_english { &mut message.english } else { &mut message.turkish };
                templates.push(template.split("\\\n").map(str::trim_start).collect());
                template.len() + 2
            }
            _ => {
                let word = rest.split(|next: char| !next.is_alphanumeric()).next().unwrap();
                assert!(!word.is_empty(), "cannot read the catalogue after {message:?}");
                is_english = word == "en";
                if message.code.is_empty() {
                    word.clone_into(&mut message.code);
                }
                word.len()
            }
        };
        rest = &rest[length..];
    }
}

fn every_code_is_well_formed_and_used_once() {
    let mut seen = BTreeSet::new();
    for Message { code, .. } in messages() {
        assert!(code.len() == 4 && code.starts_with(['H', 'U']) && code[1..].parse::<u16>().is_ok(), "{code}");
        assert!(seen.insert(code.clone()), "{code} is used twice");
    }
}

fn every_message_is_whole_in_both_languages() {
    for message @ Message { turkish, english, .. } in &messages() {
        let is_translated = |(turkish, english): (&String, &String)| {
            let is_only_inserted = turkish.starts_with('{') && turkish.find('}') == Some(turkish.len() - 1);
            !turkish.is_empty() && !english.is_empty() && (turkish != english || is_only_inserted)
        };
        assert!(!turkish.is_empty() && turkish.len() == english.len(), "{message:#?}");
        assert!(turkish.iter().zip(english).all(is_translated), "{message:#?}");
    }
}

fn codes_and_explanations_match() {
    let codes: BTreeSet<_> = messages().into_iter().map(|message| message.code).collect();
    let mut explained = BTreeSet::new();
    for entry in explanations::entries() {
        let code = entry.unwrap().code;
        assert!(explained.insert(code.to_owned()), "{code} is explained twice");
    }
    let (missing, stale): (Vec<_>, Vec<_>) =
        (codes.difference(&explained).collect(), explained.difference(&codes).collect());
    assert!(missing.is_empty() && stale.is_empty(), "not explained: {missing:?}; in no catalogue: {stale:?}");
}

fn no_turkish_suffix_is_stuck_to_an_inserted_name() {
    for Message { code, turkish, .. } in messages() {
        assert!(!turkish.iter().any(|template| has_stuck_suffix(template)), "{code}: {turkish:?}");
    }
}

/// A suffix would have to agree with the vowels of whatever is inserted before it.
fn has_stuck_suffix(template: &str) -> bool {
    let template = template.replace("{{", "(").replace("\\\"", "\"").replace("\\u{", "(");
    template.split('{').skip(1).filter_map(|rest| rest.split_once('}')).any(|(_, after)| {
        let after_quotes = after.trim_start_matches(['`', '"', '\'', '’', '”', ')', ']', '}']);
        after_quotes.starts_with(char::is_alphabetic) || after.starts_with("`'") || after.starts_with("`’")
    })
}

fn stuck_suffixes_are_recognised() {
    for template in ["{ad}ın değeri", "`{ad}`'yi sil", "{sayı}’den büyük", "`{ad}`de", "`\\\"{kip}\\\"`'e"] {
        assert!(has_stuck_suffix(template), "{template}");
    }
    for template in ["`{ad}` değişkeni", "`'{harf}'` yaz", "1'den {son}.", "`{{`'den sonra `}}`"] {
        assert!(!has_stuck_suffix(template), "{template}");
    }
}

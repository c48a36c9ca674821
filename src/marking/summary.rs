//! The marks as the teacher reads them on the screen.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use tpd_base::message::{Language, Severity};
use tpd_base::shorten::quotable;

use super::submissions::Found;
use super::{Difference, Exam, Mark, Remark, Verdict};

const MOST_REMARKS: usize = 3;
const MOST_SKIPPED_FILES: usize = 20;
/// Of errors, and again of warnings.
const MOST_CODES: usize = 6;

pub fn summary(marks: &[(&str, Mark)], found: &Found, exam: &Exam) -> String {
    let language = exam.language;
    let sections = [
        marks.iter().flat_map(|(name, mark)| submission(name, mark, exam)).collect(),
        skipped_files(&found.skipped, language),
        headed(
            language.pick(["İçinde program bulunamayan ödevler:", "Submissions in which no program was found:"]),
            found.unmarkable.iter().map(|name| format!("  {name}")).collect(),
        ),
        totals(marks, language),
        common_mistakes(marks, language),
    ];
    // Names and messages come from students, and must not give orders to the terminal.
    let text = |lines: &Vec<String>| lines.iter().map(|line| quotable(line, usize::MAX) + "\n").collect::<String>();
    sections.iter().filter(|lines| !lines.is_empty()).map(text).collect::<Vec<_>>().join("\n")
}

fn submission(name: &str, mark: &Mark, exam: &Exam) -> Vec<String> {
    let sign = if mark.is_full() { '✓' } else { '✗' };
    let mut lines = vec![format!("{sign} {name}  {}/{}", mark.passed(), mark.verdicts.len())];
    let mut failures: Vec<(&Verdict, Vec<&str>)> = Vec::new();
    for (verdict, case) in mark.verdicts.iter().zip(&exam.cases).filter(|(verdict, _)| **verdict != Verdict::Passed) {
        match failures.iter_mut().find(|(same, _)| *same == verdict) {
            Some((_, names)) => names.push(&case.name),
            None => failures.push((verdict, vec![&case.name])),
        }
    }
    for (verdict, names) in failures {
        let mut explanation = explanation(verdict, mark, exam);
        if *verdict != Verdict::NotCompiled {
            explanation[0].insert_str(0, &format!("{}: ", names.join(", ")));
        }
        lines.extend(explanation.iter().map(|line| format!("    {line}")));
    }
    // A warning often names the cause of a wrong answer.
    if !mark.is_full() && mark.compile_errors().next().is_none() {
        let warnings = mark.remarks.iter().take(MOST_REMARKS);
        lines.extend(warnings.map(|warning| format!("    {}", remark(warning, exam.language))));
    }
    lines
}

/// What went wrong, and then the details, indented.
pub(super) fn explanation(verdict: &Verdict, mark: &Mark, &Exam { language, timeout, .. }: &Exam) -> Vec<String> {
    let mut heading = verdict.label(language).to_owned();
    let details = match verdict {
        Verdict::Passed | Verdict::WrongDrawing | Verdict::TooMuchOutput => Vec::new(),
        Verdict::WrongOutput(Difference { line, expected, found }) => {
            heading += &language.pick([format!(", {line}. satır"), format!(", line {line}")]);
            let labels = language.pick([["beklenen:", "yazılan: "], ["expected:", "printed: "]]);
            let lines = [expected, found].map(|line| line_of_output(line.as_deref(), language));
            labels.iter().zip(lines).map(|(label, line)| format!("{label} {line}")).collect()
        }
        Verdict::RunTimeError(error) => vec![remark(error, language)],
        Verdict::OutOfTime => {
            let seconds = timeout.as_secs_f64().to_string();
            heading += &language.pick([format!(" ({} saniye)", seconds.replace('.', ",")), format!(" ({seconds} s)")]);
            Vec::new()
        }
        Verdict::NotCompiled => mark.compile_errors().take(MOST_REMARKS).map(|error| remark(error, language)).collect(),
        Verdict::Aborted => vec![String::from(language.pick([
            "Derlenirken ya da çalışırken ayrılan süreyi veya belleği aşmış olabilir; `tpdc run` ile dene.",
            "It may have used up the time or memory for compiling or running it; try it with `tpdc run`.",
        ]))],
    };
    [heading].into_iter().chain(details.iter().map(|line| format!("  {line}"))).collect()
}

fn line_of_output(line: Option<&str>, language: Language) -> &str {
    match line {
        None => language.pick(["(çıktının sonu)", "(the end of the output)"]),
        Some("") => language.pick(["(boş satır)", "(an empty line)"]),
        Some(line) => line,
    }
}

fn remark(Remark { code, text, place, .. }: &Remark, language: Language) -> String {
    let place = place.as_ref().map(|place| format!("{}:{}: ", place.file, place.line));
    format!("{}[{code}]: {}{text}", Severity::of(code).name(language), place.unwrap_or_default())
}

fn skipped_files(names: &[String], language: Language) -> Vec<String> {
    let heading =
        language.pick(["Program olmadıkları için atlanan dosyalar:", "Files skipped for not being programs:"]);
    let mut lines: Vec<_> = names.iter().take(MOST_SKIPPED_FILES).map(|name| format!("  {name}")).collect();
    if let more @ 1.. = names.len() - lines.len() {
        lines.push(language.pick([format!("  … ve {more} dosya daha"), format!("  … and {more} more")]));
    }
    headed(heading, lines)
}

fn totals(marks: &[(&str, Mark)], language: Language) -> Vec<String> {
    let (all, full) = (marks.len(), marks.iter().filter(|(_, mark)| mark.is_full()).count());
    let heading = language.pick([
        format!("Bütün testleri geçen ödev sayısı: {full}/{all}"),
        format!("Submissions that passed every case: {full}/{all}"),
    ]);
    let kinds = marks.iter().flat_map(|(_, mark)| {
        let failures = mark.verdicts.iter().filter(|verdict| **verdict != Verdict::Passed);
        BTreeSet::from_iter(failures.map(|verdict| verdict.label(language)))
    });
    [heading].into_iter().chain(tally(kinds).into_iter().map(|(kind, count)| format!("  {kind}: {count}"))).collect()
}

fn common_mistakes(marks: &[(&str, Mark)], language: Language) -> Vec<String> {
    let heading = language.pick([
        "En sık yapılan hatalar: kod, ödev sayısı ve bir örnek (açıklaması için: tpdc explain KOD)",
        "The most common mistakes: code, submissions and an example (for more: tpdc explain CODE)",
    ]);
    let messages: Vec<_> = marks.iter().flat_map(|(_, mark)| mark.messages()).collect();
    let mut counts = tally(messages.iter().map(|&(code, _)| code));
    counts.sort_by_key(|(code, _)| Severity::of(code) == Severity::Warning);
    let width = marks.len().to_string().len();
    let line = |&(code, count): &(&str, usize)| {
        let example = messages.iter().find(|message| message.0 == code).map_or("", |(_, remark)| &remark.text);
        format!("  {code}  {count:>width$}  {example}")
    };
    let kinds = counts.chunk_by(|one, other| Severity::of(one.0) == Severity::of(other.0));
    headed(heading, kinds.flat_map(|kind| kind.iter().take(MOST_CODES)).map(line).collect())
}

/// How often each word comes, the most frequent first.
fn tally<'a>(words: impl Iterator<Item = &'a str>) -> Vec<(&'a str, usize)> {
    let mut counts = BTreeMap::new();
    words.for_each(|word| *counts.entry(word).or_default() += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|&(_, count)| Reverse(count));
    counts
}

fn headed(heading: &str, mut lines: Vec<String>) -> Vec<String> {
    if !lines.is_empty() {
        lines.insert(0, heading.to_owned());
    }
    lines
}

//! The marks as a CSV file that a Turkish Excel opens with a double click.

use std::io::Read;
use std::path::Path;

use csv::{QuoteStyle, Terminator, WriterBuilder};
use tpd_base::host::{FileSystem, OpenMode};
use tpd_base::message::Bilingual;
use tpd_base::shorten::quotable;

use super::summary::explanation;
use super::{Exam, Mark, Verdict};

/// Without it, Excel reads the file as Windows-1254.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// The comma is the Turkish decimal sign.
const SEPARATOR: u8 = b';';
const FIRST_TITLE: Bilingual = ["Ödev", "Submission"];
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// What is `unmarkable` comes last and has no score, so that no student goes missing unnoticed.
pub fn spreadsheet(marks: &[(&str, Mark)], unmarkable: &[String], exam: &Exam) -> Vec<u8> {
    let mut builder = WriterBuilder::new();
    builder.delimiter(SEPARATOR).terminator(Terminator::CRLF).quote_style(QuoteStyle::NonNumeric);
    let mut writer = builder.from_writer(Vec::from(BYTE_ORDER_MARK));
    let rows = marks.iter().map(|(name, mark)| row(name, mark, exam));
    let heading = heading(exam);
    let blanks = vec![String::new(); heading.len() - 2];
    let remark = exam.language.pick(["program bulunamadı", "no program was found"]);
    let unmarked = unmarkable.iter().map(|name| [&[as_text(name)], &blanks[..], &[remark.to_owned()]].concat());
    for row in [heading].into_iter().chain(rows).chain(unmarked) {
        writer.write_record(row).expect("the rows are equally long");
    }
    writer.into_inner().expect("the file is in memory")
}

/// Whether the file is empty, or begins as a report does.
pub fn may_be_replaced(disk: &dyn FileSystem, path: &Path) -> bool {
    let mut start = Vec::new();
    let is_read = disk.open(path, OpenMode::Read).and_then(|file| file.take(32).read_to_end(&mut start)).is_ok();
    let begins_with = |title| start.starts_with(format!("{BYTE_ORDER_MARK}\"{title}\";").as_bytes());
    is_read && (start.is_empty() || FIRST_TITLE.into_iter().any(begins_with))
}

fn heading(&Exam { ref cases, language, .. }: &Exam) -> Vec<String> {
    let first = [FIRST_TITLE, ["Geçen", "Passed"], ["Toplam", "Total"], ["Puan", "Score"]].map(|it| language.pick(it));
    let last = language.pick([["İleti kodları", "İlk sorun"], ["Message codes", "First problem"]]);
    let cases = cases.iter().map(|case| as_text(&format!("{} {}", language.pick(["Test", "Case"]), case.name)));
    first.map(str::to_owned).into_iter().chain(cases).chain(last.map(str::to_owned)).collect()
}

fn row(name: &str, mark: &Mark, exam: &Exam) -> Vec<String> {
    // In one cell, `3/4` would become a date.
    let (passed, total) = (mark.passed(), mark.verdicts.len());
    let mut row = vec![as_text(name), passed.to_string(), total.to_string(), score(passed, total).to_string()];
    row.extend(mark.verdicts.iter().map(|verdict| verdict.label(exam.language).to_owned()));
    row.push(Vec::from_iter(mark.messages().into_keys()).join(" "));
    let failure = mark.verdicts.iter().find(|verdict| **verdict != Verdict::Passed);
    row.push(failure.map_or_else(String::new, |verdict| {
        let lines = explanation(verdict, mark, exam);
        as_text(&lines.iter().map(|line| line.trim()).collect::<Vec<_>>().join(" | "))
    }));
    row
}

/// Out of 100, which only a full mark gets. A whole number reads the same in every country.
fn score(passed: usize, total: usize) -> usize {
    if passed == total { 100 } else { ((200 * passed + total) / (2 * total)).min(99) }
}

/// An apostrophe keeps what looks like a formula, a number or a date from being taken for one.
fn as_text(text: &str) -> String {
    let is_plain = !text.trim_start().starts_with(FORMULA_SIGNS)
        && text.contains(char::is_alphabetic)
        && text.parse::<f64>().is_err();
    format!("{}{}", if is_plain { "" } else { "'" }, quotable(text, usize::MAX))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_stay_text() {
        for name in ["=1+1.tpd", "+a", "-a", "@a", " =a", "007", "1-2", "3.4", "1e5"] {
            assert_eq!(as_text(name), format!("'{name}"));
        }
        assert_eq!(as_text("\t=a"), "'\\t=a");
        assert_eq!(as_text("9-A/Şule Öz.tpd"), "9-A/Şule Öz.tpd");
    }

    #[test]
    fn only_a_full_mark_scores_a_hundred() {
        assert_eq!([score(0, 3), score(1, 3), score(2, 3), score(3, 3), score(999, 1000)], [0, 33, 67, 100, 99]);
    }
}

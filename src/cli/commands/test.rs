//! `tpdc test`: marks a class's programs against a folder of cases.

use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, io};

use clap::{Arg, ArgAction, ArgMatches, ValueHint, value_parser};
use indicatif::{ProgressBar, ProgressStyle};
use tpd_base::host::{FileSystem, readable_name};
use tpd_base::io::reason;
use tpd_base::message::{Bilingual, Language, Report, phrase};
use tpd_base::status;
use tpd_runtime::system::{self, Disk};

use super::Subcommand;
use crate::cli::arguments::{FILE, FOLDER, chosen, source_paths, valued};
use crate::cli::console::Console;
use crate::cli::messages::Problem;
use crate::cli::output::{self, Output};
use crate::cli::sources;
use crate::drivers::supervisor;
use crate::lang::{self, has_source_extension};
use crate::loader::Sources;
use crate::loader::fence::Fence;
use crate::marking::is_half_of_a_case;
use crate::marking::messages::Hindrance;
use crate::marking::spreadsheet::{may_be_replaced, spreadsheet};
use crate::marking::submissions::{self, Submission};
use crate::marking::summary::summary;
use crate::marking::{DEFAULT_TIMEOUT, Exam, Mark, cases, meant};
use crate::source::has_extension;

const LONGEST_TIMEOUT: Duration = Duration::from_hours(24);

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "test",
    about: ["Ödevleri hazır testlerle çalıştırıp puanlar", "Run submissions against cases and mark them"],
    arguments,
    perform: |matches, console| {
        Ok(test(matches, console).unwrap_or_else(|hindrance| {
            console.complain(&hindrance);
            status::WRONG_COMMAND_LINE
        }))
    },
};

fn arguments(language: Language) -> Vec<Arg> {
    let programs = ["Programlar ya da onları içeren klasörler", "Programs, or folders that hold them"];
    let cases = [
        "Girdilerin (AD.in) ve beklenen çıktıların (AD.out) durduğu klasör",
        "The folder of inputs (NAME.in) and expected outputs (NAME.out)",
    ];
    let report =
        ["Puanları Excel'de açılan bir CSV dosyasına da yazar", "Also write the marks to a CSV file for Excel"];
    let timeout = [
        "Bir çalıştırmanın kullanabileceği işlemci süresi (varsayılan: 2)",
        "The processor time that one run may take (default: 2)",
    ];
    let path = |argument: Arg| argument.value_parser(value_parser!(PathBuf));
    vec![
        path(valued("file", ["ÖDEV", "SUBMISSION"], programs, language)).required(true).action(ArgAction::Append),
        path(valued("cases", FOLDER, cases, language)).long("cases").required(true).value_hint(ValueHint::DirPath),
        path(valued("report", FILE, report, language)).long("report"),
        valued("timeout", ["SANİYE", "SECONDS"], timeout, language).long("timeout").allow_negative_numbers(true),
    ]
}

fn test(matches: &ArgMatches, console: &Console) -> Result<u8, Hindrance> {
    let (folder, report) =
        (&chosen::<PathBuf>(matches, "cases"), matches.get_one::<PathBuf>("report").map(PathBuf::as_path));
    let timeout = matches.get_one::<String>("timeout").map_or(Ok(DEFAULT_TIMEOUT), |value| seconds(value))?;
    let (cases, files) = cases::read(&Disk, folder)?;
    let exam = Exam { cases, files, timeout, language: console.language };
    let found = submissions::find(&Disk, &source_paths(matches), folder)?;
    report.map(check_report).transpose()?;

    let marks = match mark(&found.submissions, folder, &exam) {
        Ok(marks) => marks,
        Err(error) if error.kind() == io::ErrorKind::Interrupted => {
            console.say(
                exam.language.pick(["\nDurduruldu; hiçbir puan kaydedilmedi.\n", "\nStopped; no marks were saved.\n"]),
            );
            return Ok(status::INTERRUPTED);
        }
        Err(error) => return Err(Hindrance::CannotRun { reason: reason(&error) }),
    };
    // If one of the two cannot be written, the other still has the marks.
    let saved = report.map(|path| {
        output::replace(path, &spreadsheet(&marks, &found.unmarkable, &exam), false)
            .map_err(|error| unwritable(path, reason(&error)))
    });
    let shown = Output::Screen.write(summary(&marks, &found, &exam).as_bytes());
    let is_shown = shown.inspect_err(|problem| console.complain(problem)).is_ok();
    saved.transpose()?;
    Ok(if is_shown && marks.iter().all(|(_, mark)| mark.is_full()) { status::SUCCESS } else { status::FAILURE })
}

fn seconds(value: &str) -> Result<Duration, Hindrance> {
    let time = value.trim().replace(',', ".").parse().ok().and_then(|time| Duration::try_from_secs_f64(time).ok());
    time.filter(|time| !time.is_zero() && *time <= LONGEST_TIMEOUT)
        .ok_or_else(|| Hindrance::WrongTimeout { value: value.to_owned() })
}

/// Finds out before the work, not after it, that the report cannot be written or would replace something precious.
fn check_report(path: &Path) -> Result<(), Hindrance> {
    let real = output::behind_links(path);
    let objection = if has_extension(&real, &["xls", "xlsx", "ods"]) {
        phrase(
            "rapor CSV biçimindedir, bu yüzden adı `.csv` ile bitmeli",
            "the report is CSV, so its name should end in `.csv`",
        )
    } else if has_source_extension(&real) || is_half_of_a_case(&real) {
        phrase("bu, bir programın ya da bir testin adı", "that names a program or a case")
    } else if !has_extension(&real, &["csv"]) && real.is_file() && !may_be_replaced(&Disk, &real) {
        phrase("bu adla, rapor olmayan bir dosya var", "a file of that name exists, and is no report")
    } else {
        return output::probe(path).map_err(|error| match error.kind() {
            io::ErrorKind::NotFound => unwritable(path, phrase("böyle bir klasör yok", "there is no such folder")),
            _ => unwritable(path, reason(&error)),
        });
    };
    Err(unwritable(path, objection))
}

fn unwritable(report: &Path, reason: Bilingual<String>) -> Hindrance {
    Hindrance::ReportUnwritable { path: readable_name(report), reason }
}

fn mark<'a>(submissions: &'a [Submission], cases: &Path, exam: &Exam) -> io::Result<Vec<(&'a str, Mark)>> {
    let programs: Vec<_> = submissions.iter().map(|submission| read(submission, cases)).collect();
    let readable: Vec<_> = programs.iter().flatten().collect();

    system::catch_requests_to_end();
    let style = ProgressStyle::with_template("{msg} {wide_bar} {pos}/{len}").expect("the template is well formed");
    let bar = ProgressBar::new((readable.len() * exam.cases.len()) as u64).with_style(style);
    bar.set_message(exam.language.pick(["Testler çalışıyor", "Running the cases"]));
    let marks = supervisor::mark(&readable, exam, &env::current_exe()?, || bar.inc(1));
    bar.finish_and_clear();

    let mut marks = marks?.into_iter();
    let marks = programs.iter().map(|program| match program {
        Ok(_) => marks.next().expect("every program has a mark"),
        Err(problem) => Mark::refusal(&Report::new(problem, None, exam.language), exam),
    });
    Ok(submissions.iter().map(|submission| submission.name.as_str()).zip(marks).collect())
}

fn read(Submission { name, paths }: &Submission, cases: &Path) -> Result<Sources, Problem> {
    if lang::is_declaration_file(&paths[0]) {
        return Err(Problem::OnlyDeclarations { path: name.clone() });
    }
    let fence = Fence::new(&Disk, &paths[0], cases);
    let files: &dyn FileSystem = if lang::has_modules(&meant(&paths[0])) { &fence } else { &Disk };
    let mut sources = sources::load_from(files, &Vec::from_iter(paths.iter().map(PathBuf::as_path)))?;
    sources.files[0].name = meant(Path::new(&sources.files[0].name)).display().to_string();
    Ok(sources)
}

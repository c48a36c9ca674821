//! `tpdc fmt`: gives programs the standard layout, in place.

use std::path::{Path, PathBuf};

use clap::{Arg, ArgMatches};
use tpd_base::io::reason;
use tpd_base::message::{Bilingual, Language};
use tpd_runtime::system::{Disk, locate};

use super::Subcommand;
use crate::cli::arguments::{self, flag};
use crate::cli::console::Console;
use crate::cli::messages::Problem;
use crate::cli::output::Output;
use crate::cli::{Outcome, status};
use crate::diagnostic::Diagnostic;
use crate::{lang, saving, source};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "fmt",
    about: ["Programın girintilerini ve boşluklarını düzenler", "Tidy a program's indentation and spacing"],
    arguments,
    perform,
};

tpd_base::catalogue! {
    enum Hindrance {
        H938 NoFormatter { path: String }
            tr "`{path}` dosyasını biçimlendiremem." "`tpdc fmt` yalnızca TPD programlarını, yani `.tpd` dosyalarını düzenler."
            en "I cannot format `{path}`." "`tpdc fmt` tidies only TPD programs, which are `.tpd` files.";
        H939 NotRewritten { path: String, reason: Bilingual<String> }
            tr "`{path}` dosyasının düzenlenmiş hâlini kaydedemedim: {reason}." "Dosya olduğu gibi duruyor."
            en "I could not save the tidied `{path}`: {reason}." "The file is as it was.";
    }
}

fn arguments(language: Language) -> Vec<Arg> {
    let check =
        ["Dosyalara dokunmaz; değişecek olanların adını yazar", "Change nothing; name the files that would change"];
    vec![arguments::source(language).num_args(1..), flag("check", check, language)]
}

/// A file that fails does not keep the others from being formatted.
fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let statuses = matches.get_many::<PathBuf>("file").into_iter().flatten().map(|path| {
        format_file(path, matches.get_flag("check"), console).unwrap_or_else(|problem| {
            console.complain(&problem);
            problem.status()
        })
    });
    Ok(statuses.max().unwrap_or(status::SUCCESS))
}

fn format_file(path: &Path, only_checks: bool, console: &Console) -> Outcome {
    let (file, bytes) = source::read_with_bytes(&Disk, path).map_err(|why| Problem::unusable_source(path, why))?;
    if !lang::has_formatter(&file) {
        console.complain(&Hindrance::NoFormatter { path: file.name });
        return Ok(status::WRONG_COMMAND_LINE);
    }
    let Some(formatted) = lang::format(&file) else {
        let files = [file];
        let errors: Vec<_> = lang::check(&files).diagnostics.into_iter().filter(Diagnostic::is_error).collect();
        console.diagnose(&errors, &files);
        return Ok(status::FAILURE);
    };
    if formatted == file.text {
        return Ok(status::SUCCESS);
    }
    if only_checks {
        Output::Screen.write(format!("{}\n", file.name).as_bytes())?;
    } else if let Err(error) = saving::rewrite(&locate(path), &bytes, &formatted) {
        console.complain(&Hindrance::NotRewritten { path: file.name, reason: reason(&error) });
    } else {
        return Ok(status::SUCCESS);
    }
    Ok(status::FAILURE)
}

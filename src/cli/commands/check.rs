//! `tpdc check`: reports a program's mistakes, to a person or to a tool.

use std::io::{self, BufWriter, Write};
use std::path::Path;

use clap::{Arg, ArgMatches};
use tpd_base::message::{Language, Report};

use super::Subcommand;
use crate::cli::arguments::{self, chosen, one_of, valued};
use crate::cli::backend::Backend;
use crate::cli::console::Console;
use crate::cli::messages::Problem;
use crate::cli::output::printed;
use crate::cli::{Outcome, sources, status};
use crate::diagnostic::json;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "check",
    about: ["Programı çalıştırmadan hatalarını arar", "Look for mistakes without running the program"],
    arguments,
    perform,
};

#[derive(Clone, Copy)]
enum Format {
    Text,
    Json,
}

fn arguments(language: Language) -> Vec<Arg> {
    let about = [
        "İletilerin biçimi: okumak için text (varsayılan), araçlar için json",
        "The form of messages: text for reading (default), json for tools",
    ];
    let format = valued("format", ["BİÇİM", "FORM"], about, language).long("message-format");
    vec![arguments::source(language), one_of(format, &[("text", Format::Text), ("json", Format::Json)])]
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let paths = &arguments::source_paths(matches);
    match chosen(matches, "format") {
        Format::Text => match Backend::with_program(paths, console, |_| Ok(status::SUCCESS)) {
            Err(Problem::OnlyDeclarations { .. }) => Ok(status::SUCCESS),
            outcome => outcome,
        },
        Format::Json => check_for_a_tool(paths, console.language),
    }
}

fn check_for_a_tool(paths: &[&Path], language: Language) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    let (written, status) = match sources::load(paths) {
        Ok(sources) => {
            let checked = sources.check();
            let status = if checked.has_errors() { status::FAILURE } else { status::SUCCESS };
            (json::write_diagnostics(&mut out, &checked.diagnostics, &sources.files, &sources.saved, language), status)
        }
        Err(problem) => (json::write_placeless(&mut out, &Report::new(&problem, None, language)), problem.status()),
    };
    printed(written.and_then(|()| out.flush())).map(|()| status)
}

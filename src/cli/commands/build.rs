//! `tpdc FILE`: makes an executable, an object file, the runtime library or a listing.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, value_parser};
use tpd_base::message::Language;

use super::Subcommand;
use crate::cli::arguments::{self, FILE, chosen, flag, one_of, valued};
use crate::cli::backend::{Backend, Tuning};
use crate::cli::console::Console;
use crate::cli::messages::Problem;
use crate::cli::output::{Emit, Output};
use crate::cli::{Outcome, status};
use crate::codegen::{Cpu, link};

pub const WITHOUT_SUBCOMMAND: Subcommand = Subcommand {
    name: "tpdc",
    about: ["TPD programlarını derler ve çalıştırır.", "Compiles and runs TPD programs."],
    arguments,
    perform,
};

const FORMS: &[(&str, Emit)] = &[
    ("exe", Emit::Executable),
    ("ir", Emit::Ir),
    ("clif", Emit::Clif),
    ("asm", Emit::Assembly),
    ("obj", Emit::Object),
    ("runtime", Emit::Runtime),
];
const CPUS: &[(&str, Cpu)] = &[("baseline", Cpu::Baseline), ("native", Cpu::Native)];

fn arguments(language: Language) -> Vec<Arg> {
    let output = [
        "Üretilecek dosya (varsayılan: programın uzantısız adı)",
        "The file to make (default: the program's name without its extension)",
    ];
    let emit = [
        "Ne üretileceği: exe (varsayılan), obj, onunla bağlanacak kitaplık olan runtime ya da ekrana yazılan ir, clif, asm",
        "What to make: exe (default), obj, runtime (the library to link it with), or the listings ir, clif, asm, which are printed",
    ];
    let cpu = [
        "baseline aynı mimarideki her işlemcide çalışır (varsayılan), native bu bilgisayara özeldir",
        "baseline runs on any CPU of this architecture (default), native is for this computer",
    ];
    let hide_source = [
        "Kaynak kodu üretilen dosyaya koymaz; iletiler satırın kendisini değil, yalnızca yerini gösterir",
        "Leave the source text out of the file; messages then give a position without its line",
    ];
    vec![
        // The runtime needs no source, so `perform` checks for one.
        arguments::source(language).required(false),
        valued("output", FILE, output, language).short('o').value_parser(value_parser!(PathBuf)),
        one_of(valued("emit", ["BİÇİM", "FORM"], emit, language).long("emit"), FORMS),
        arguments::level(language),
        one_of(valued("cpu", ["İŞLEMCİ", "CPU"], cpu, language).long("cpu"), CPUS),
        flag("hide-source", hide_source, language),
    ]
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let emit = chosen(matches, "emit");
    let sources = if matches.contains_id("file") { arguments::source_paths(matches) } else { Vec::new() };
    let output = || Output::choose(matches.get_one("output").map(PathBuf::as_path), emit, sources.first().copied());
    if emit == Emit::Runtime {
        return output()?.write(link::RUNTIME).map(|()| status::SUCCESS);
    }
    if sources.is_empty() {
        return Err(Problem::NoSource { command: WITHOUT_SUBCOMMAND.name.to_owned() });
    }
    let tuning = Tuning { optimisation: arguments::optimisation(matches), cpu: chosen(matches, "cpu") };
    Backend::with_program(&sources, console, |backend| {
        output()?.write(&backend.build(tuning, emit, matches.get_flag("hide-source"))?).map(|()| status::SUCCESS)
    })
}

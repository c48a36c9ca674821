//! `tpdc FILE`: makes an executable, an object file or a listing.

use std::path::PathBuf;

use clap::{Arg, ArgMatches, value_parser};
use tpd_base::message::Language;

use super::Subcommand;
use crate::cli::arguments::{self, FILE, chosen, one_of, valued};
use crate::cli::backend::{Backend, Emit, Tuning};
use crate::cli::console::Console;
use crate::cli::output::Output;
use crate::cli::{Outcome, status};
use crate::codegen::Cpu;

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
];
const CPUS: &[(&str, Cpu)] = &[("baseline", Cpu::Baseline), ("native", Cpu::Native)];

fn arguments(language: Language) -> Vec<Arg> {
    let output = [
        "Üretilecek dosya (varsayılan: programın uzantısız adı)",
        "The file to make (default: the program's name without its extension)",
    ];
    let emit = [
        "Ne üretileceği: exe (varsayılan), obj ya da ekrana yazılan ir, clif, asm",
        "What to make: exe (default), obj, or the listings ir, clif, asm, which are printed",
    ];
    let cpu = [
        "baseline aynı mimarideki her işlemcide çalışır (varsayılan), native bu bilgisayara özeldir",
        "baseline runs on any CPU of this architecture (default), native is for this computer",
    ];
    vec![
        arguments::source(language),
        valued("output", FILE, output, language).short('o').value_parser(value_parser!(PathBuf)),
        one_of(valued("emit", ["BİÇİM", "FORM"], emit, language).long("emit"), FORMS),
        arguments::level(language),
        one_of(valued("cpu", ["İŞLEMCİ", "CPU"], cpu, language).long("cpu"), CPUS),
    ]
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let (sources, emit) = (arguments::source_paths(matches), chosen(matches, "emit"));
    let tuning = Tuning { optimisation: arguments::optimisation(matches), cpu: chosen(matches, "cpu") };
    Backend::with_program(&sources, console, |backend| {
        let output = Output::choose(matches.get_one("output").map(PathBuf::as_path), emit, sources[0])?;
        output.write(&backend.build(tuning, emit)?).map(|()| status::SUCCESS)
    })
}

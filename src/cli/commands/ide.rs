//! `tpdc ide`: serves the development environment to the user's browser.

use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{env, thread};

use clap::{Arg, ArgMatches, ValueHint, value_parser};
use tpd_base::message::Language;
use tpd_runtime::system;

use super::Subcommand;
use crate::cli::arguments::{FOLDER, chosen, flag, valued};
use crate::cli::console::Console;
use crate::cli::output::Output;
use crate::cli::{Outcome, status};
use crate::ide::Server;
use crate::ide::messages::Obstacle;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "ide",
    about: ["Geliştirme ortamını tarayıcıda açar", "Open the development environment in the browser"],
    arguments,
    perform,
};

fn arguments(language: Language) -> Vec<Arg> {
    let folder = [
        "Programlarının durduğu klasör (varsayılan: bulunduğun klasör)",
        "The folder that holds your programs (default: the one you are in)",
    ];
    let port = [
        "Kullanılacak port (varsayılan: son kullanılan ya da boş bir port)",
        "The port to use (default: the last one, or a free one)",
    ];
    vec![
        valued("folder", FOLDER, folder, language)
            .value_parser(value_parser!(PathBuf))
            .value_hint(ValueHint::DirPath)
            .default_value("."),
        valued("port", ["SAYI", "NUMBER"], port, language).long("port"),
        flag(
            "no-open",
            ["Tarayıcıyı açmaz, yalnızca adresi yazar", "Print the address without opening the browser"],
            language,
        ),
    ]
}

fn perform(matches: &ArgMatches, console: &Console) -> Outcome {
    let port = matches.get_one::<String>("port").map(String::as_str);
    let server = match Server::new(&chosen::<PathBuf>(matches, "folder"), port, console.language) {
        Ok(server) => server,
        Err(obstacle) => return Ok(give_up(&obstacle, console)),
    };
    Output::Screen.write(format!("{}\n", server.address()).as_bytes())?;
    if io::stderr().is_terminal() {
        let advice = console.language.pick([
            "Geliştirme ortamı bu adreste. Çalışırken bu pencereyi açık tut; bitirince Ctrl+C tuşlarına bas.",
            "The IDE is at this address. Keep this window open while you work, and press Ctrl+C when you are done.",
        ]);
        let _ = writeln!(io::stderr(), "{advice}");
    }
    if !matches.get_flag("no-open") {
        open_browser(&server.invitation());
    }
    Ok(server.serve().map_or_else(|obstacle| give_up(&obstacle, console), |()| status::SUCCESS))
}

fn give_up(obstacle: &Obstacle, console: &Console) -> u8 {
    console.complain(obstacle);
    if matches!(obstacle, Obstacle::PageMissing { .. }) { status::FAILURE } else { status::WRONG_COMMAND_LINE }
}

/// If no browser starts, the user still has the printed address.
fn open_browser(address: &str) {
    for program in env::var_os("BROWSER").into_iter().chain([system::BROWSER_OPENER.into()]) {
        let mut command = Command::new(program);
        command.arg(address).stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
        // The browser survives the Ctrl+C that ends the server.
        if let Ok(mut browser) = system::shield_from_interrupts(&mut command).spawn() {
            let _ = thread::Builder::new().spawn(move || browser.wait());
            return;
        }
    }
}

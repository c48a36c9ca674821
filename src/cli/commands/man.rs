//! `tpdc man`: shows the manual page, or prints its source for a file or a pipe.

use std::io::{self, IsTerminal, Write};
use std::process::Stdio;

use clap::ArgMatches;
use tpd_runtime::system;

use super::{Subcommand, grammar};
use crate::cli::console::Console;
use crate::cli::output::Output;
use crate::cli::{Outcome, manual, status};

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "man",
    about: [
        "Kılavuz sayfasını gösterir; dosyaya yönlendirilirse roff kaynağını yazar",
        "Show the manual page; when redirected, print its roff source",
    ],
    arguments: |_| Vec::new(),
    perform,
};

fn perform(_: &ArgMatches, console: &Console) -> Outcome {
    let page = manual::page(&grammar(console.language), console.language);
    if io::stdout().is_terminal() && show(&page).is_ok_and(|is_shown| is_shown) {
        return Ok(status::SUCCESS);
    }
    Output::Screen.write(page.as_bytes()).map(|()| status::SUCCESS)
}

fn show(page: &str) -> io::Result<bool> {
    let mut viewer = system::manual_viewer().stdin(Stdio::piped()).spawn()?;
    // Ctrl+C is for the pager, and the shell must not get the terminal back while that still runs.
    system::catch_interrupts();
    let written = viewer.stdin.take().expect("the input is a pipe").write_all(page.as_bytes());
    Ok(viewer.wait()?.success() && written.is_ok() || system::is_interrupted())
}

//! `tpdc repl`: a prompt at which TPD runs as it is typed.

use super::Subcommand;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "repl",
    about: ["Yazdığın TPD satırlarını hemen çalıştırır", "Run lines of TPD as you type them"],
    arguments: |_| Vec::new(),
    perform: |_, console| Ok(crate::cli::repl::converse(console)),
};

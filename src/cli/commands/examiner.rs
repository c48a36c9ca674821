//! `tpdc examiner`: compiles one submission and runs its cases for the marker, which starts it.

use super::Subcommand;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "examiner",
    about: ["", ""],
    arguments: |_| Vec::new(),
    perform: |_, _| Ok(crate::drivers::examiner::serve()),
};

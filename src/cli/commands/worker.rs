//! `tpdc worker`: runs or debugs one program for the IDE, which starts it.

use super::Subcommand;

pub const SUBCOMMAND: Subcommand = Subcommand {
    name: "worker",
    about: ["", ""],
    arguments: |_| Vec::new(),
    perform: |_, _| Ok(crate::drivers::worker::serve()),
};

//! Loads the program that a command line names, and words the reasons why it cannot be.

use std::path::Path;

use tpd_base::host::{FileSystem, readable_name};
use tpd_runtime::system::Disk;

use super::messages::Problem;
use crate::lang;
use crate::loader::{Loader, Sources};

pub fn load(paths: &[&Path]) -> Result<Sources, Problem> {
    load_from(&Disk, paths)
}

pub fn load_from(file_system: &dyn FileSystem, paths: &[&Path]) -> Result<Sources, Problem> {
    // In `tpdc run ilk ödev.tpd` the user forgot the quotes. Saying so helps more than saying that `ilk` is missing.
    if let Some(stray) = paths.iter().skip(1).find(|other| !lang::go_together(paths[0], other)) {
        return Err(Problem::UnexpectedWord { word: readable_name(stray) });
    }
    let loader = Loader { file_system, open: &[] };
    loader.load_paths(paths).map_err(|(path, why)| Problem::unusable_source(path, why))
}

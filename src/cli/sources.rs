//! Reads the files of the program that a command line names, and those that they ask for.

use std::path::Path;

use tpd_base::host::readable_name;
use tpd_base::source::SourceFile;

use super::messages::Problem;
use crate::{lang, source};

pub struct Sources {
    pub files: Vec<SourceFile>,
    /// Each file as it was saved.
    pub saved: Vec<Vec<u8>>,
}

impl Sources {
    pub fn read(paths: &[&Path]) -> Result<Self, Problem> {
        let (mut files, mut saved) = (Vec::new(), Vec::new());
        // A second word that cannot belong is likely a part of a name with spaces, whose first part is no file.
        if let Some(stray) = paths.iter().skip(1).find(|other| !lang::go_together(paths[0], other)) {
            return Err(Problem::UnexpectedWord { word: readable_name(stray) });
        }
        for path in paths {
            let (file, bytes) =
                source::read_with_bytes(path).map_err(|reason| Problem::unusable_source(path, reason))?;
            files.push(file);
            saved.push(bytes);
        }
        lang::add_included(&mut files, |name| {
            let (text, bytes) = source::read_included(Path::new(name))?;
            saved.push(bytes);
            Some(text)
        });
        Ok(Self { files, saved })
    }
}

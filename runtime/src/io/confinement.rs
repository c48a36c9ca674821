//! Keeps the files of a program that is being marked inside the folder in which it runs.

use std::path::{Component, Path};

use super::channel::Channel;
use super::fault::{IoFault, quotable};
use super::path::locate;

const MOST_NEW_FILES: usize = 32;

/// Looking at the path alone is enough, because the folder starts without links and a program can make none.
#[derive(Default)]
pub(super) struct Confinement {
    new_files: usize,
}

impl Confinement {
    pub fn open(&mut self, path: &str, mode: &str) -> Result<Channel, IoFault> {
        if !stays_inside(Path::new(path)) {
            return Err(IoFault::OutsideFolder { path: quotable(path, 200) });
        }
        let is_new = !locate(Path::new(path)).exists();
        let channel = Channel::open(path, mode)?;
        self.new_files += usize::from(is_new);
        if self.new_files > MOST_NEW_FILES {
            return Err(IoFault::TooManyNewFiles { limit: MOST_NEW_FILES });
        }
        Ok(channel)
    }
}

fn stays_inside(path: &Path) -> bool {
    let step = |depth: usize, part| match part {
        Component::Normal(_) => Some(depth + 1),
        Component::CurDir => Some(depth),
        Component::ParentDir => depth.checked_sub(1),
        Component::RootDir | Component::Prefix(_) => None,
    };
    path.components().try_fold(0, step).is_some()
}

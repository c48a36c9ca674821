//! Keeps the files of a program that is being marked inside the folder in which it runs.

use std::path::{Component, Path};

use super::channel::Channel;
use super::fault::IoFault;
use crate::host::{Host, locate};
use crate::shorten::quotable;

const MOST_NEW_FILES: usize = 32;

/// Looking at the path alone is enough, because the folder starts without links and a program can make none.
#[derive(Default)]
pub(super) struct Confinement {
    new_files: usize,
}

impl Confinement {
    pub fn open(&mut self, host: &dyn Host, path: &str, mode: &str) -> Result<Channel, IoFault> {
        if !stays_inside(Path::new(path)) {
            return Err(IoFault::OutsideFolder { path: quotable(path, 200) });
        }
        let is_new = host.files().kind(&locate(host.files(), Path::new(path))).is_none();
        let channel = Channel::open(host, path, mode)?;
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

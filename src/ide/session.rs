//! The token and the port of a folder. They are remembered, so that a restarted server serves the page that is open.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};
use tpd_runtime::system::{self, Access};

use super::folder::Folder;
use crate::saving::draft;

const SECRET_BYTES: usize = 24;

#[derive(Serialize, Deserialize)]
pub struct Session {
    pub token: String,
    /// 0 lets the system choose.
    pub port: u16,
}

impl Session {
    /// The last session in this folder, or else a new one.
    pub fn recall(folder: &Folder) -> io::Result<Self> {
        let last = place(folder).and_then(|path| Self::read(&path));
        last.map_or_else(|| Ok(Self { token: secret()?, port: 0 }), Ok)
    }

    /// A token that others could have read, or one that is damaged, is not used again.
    fn read(path: &Path) -> Option<Self> {
        let is_private = system::is_private(&fs::metadata(path).ok()?);
        let session: Self = serde_json::from_slice(&fs::read(path).ok()?).ok()?;
        let is_whole =
            session.token.len() == 2 * SECRET_BYTES && session.token.bytes().all(|digit| digit.is_ascii_hexdigit());
        (is_private && is_whole).then_some(session)
    }

    pub fn remember(&self, folder: &Folder) -> io::Result<()> {
        let path = place(folder).ok_or(io::ErrorKind::NotFound)?;
        system::create_private_folders(path.parent().unwrap_or(&path))?;
        draft(&path, &serde_json::to_vec(self)?, Access::Private)?.persist(&path)?;
        Ok(())
    }
}

fn place(folder: &Folder) -> Option<PathBuf> {
    Some(system::state_folder()?.join(format!("ide-{}.json", folder.id())))
}

/// A word that nobody can guess.
pub fn secret() -> io::Result<String> {
    let mut bytes = [0; SECRET_BYTES];
    getrandom::fill(&mut bytes).map_err(|error| io::Error::other(error.to_string()))?;
    Ok(bytes.iter().map(|byte| format!("{byte:02x}")).collect())
}

/// Compares in a time that does not tell how much of a guess is right.
pub fn is_same_secret(guess: &str, secret: &str) -> bool {
    let difference = guess.bytes().zip(secret.bytes()).fold(0, |found, (a, b)| std::hint::black_box(found | (a ^ b)));
    guess.len() == secret.len() && difference == 0
}

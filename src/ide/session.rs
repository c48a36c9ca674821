//! The token and the port of a folder. They are remembered, so that a restarted server serves the page that is open.
//!
//! The page never sends the token, since anything may be listening at that port by then. It has the server prove that it
//! knows the token, and then sends a pass that is made from the token and holds for this run of the server alone.

use std::path::{Path, PathBuf};
use std::{fs, io};

use hmac::{Hmac, Mac};
use serde::{Deserialize, Serialize};
use sha2::Sha256;
use tpd_runtime::system::{self, Access};

use super::folder::Folder;
use crate::saving::draft;

const SECRET_BYTES: usize = 24;

#[derive(Serialize, Deserialize)]
pub struct Session {
    pub token: String,
    /// 0 lets the system choose.
    pub port: u16,
    /// Tells this run of the server from all others. It is no secret.
    #[serde(skip)]
    pub run: String,
}

impl Session {
    /// The last session in this folder, or else a new one.
    pub fn recall(folder: &Folder) -> io::Result<Self> {
        let last = place(folder).and_then(|path| Self::read(&path));
        let (token, port) = last.map_or((secret()?, 0), |last| (last.token, last.port));
        Ok(Self { token, port, run: secret()? })
    }

    /// It names the port, so a server that only passes the challenge on to this one gains nothing.
    pub fn proof(&self, challenge: &str) -> String {
        self.sign(&format!("server {} {} {challenge}", self.port, self.run))
    }

    /// Whether `word` is the page's pass, or the token itself.
    pub fn admits(&self, word: &str) -> bool {
        is_same_secret(word, &self.sign(&format!("page {} {}", self.port, self.run)))
            || is_same_secret(word, &self.token)
    }

    fn sign(&self, words: &str) -> String {
        let keyed = Hmac::<Sha256>::new_from_slice(self.token.as_bytes()).expect("HMAC takes a key of any length");
        hexadecimal(&keyed.chain_update(words).finalize().into_bytes())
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
    Ok(hexadecimal(&bytes))
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Compares in a time that does not tell how much of a guess is right.
pub fn is_same_secret(guess: &str, secret: &str) -> bool {
    let difference = guess.bytes().zip(secret.bytes()).fold(0, |found, (a, b)| std::hint::black_box(found | (a ^ b)));
    guess.len() == secret.len() && difference == 0
}

//! A file as the page is given it.

use serde::Serialize;

#[derive(Serialize)]
pub struct Document {
    pub text: String,
    /// A fingerprint of the file's bytes, by which a save notices that someone else has changed them.
    pub version: String,
}

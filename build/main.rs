//! Generates a parser from each grammar, and prepares what `tpdc` carries inside itself: the explanations of messages,
//! the examples, the course, the IDE's page and the static runtime library.

#![allow(
    clippy::disallowed_macros,
    clippy::disallowed_methods,
    clippy::disallowed_types,
    reason = "this is no part of the core"
)]

mod page;
mod runtime;
mod texts;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    generate_parsers(&out)?;
    texts::prepare(&out)?;
    if has_feature("SHELL") {
        page::prepare(&out)?;
    }
    if has_feature("NATIVE") {
        runtime::prepare(&out)?;
    }
    Ok(())
}

/// Takes the name of one of the crate's features, in capitals.
fn has_feature(name: &str) -> bool {
    env::var_os(format!("CARGO_FEATURE_{name}")).is_some()
}

/// Turns `grammar/NAME.lalrpop` into `NAME.rs`. LALRPOP skips a grammar whose hash its output already has.
fn generate_parsers(out: &Path) -> Result {
    println!("cargo::rerun-if-changed=grammar");
    if fs::exists("grammar")? {
        lalrpop::Configuration::new().set_in_dir("grammar").set_out_dir(out).process()?;
    }
    Ok(())
}

/// Clippy makes no executable, so it need not wait for what goes into one.
fn is_for_clippy() -> bool {
    env::var("RUSTC_WORKSPACE_WRAPPER").is_ok_and(|wrapper| wrapper.contains("clippy-driver"))
}

/// An untouched file keeps its date, and so causes no rebuild.
fn write_if_changed(path: &Path, text: &str) -> Result {
    if fs::read_to_string(path).ok().as_deref() != Some(text) {
        fs::write(path, text)?;
    }
    Ok(())
}

//! Generates a parser from each grammar.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result {
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    fs::write(out.join("runtime.a"), [])?;
    generate_parsers(&out)
}

/// Turns `grammar/NAME.lalrpop` into `NAME.rs`. LALRPOP skips a grammar whose hash its output already has.
fn generate_parsers(out: &Path) -> Result {
    println!("cargo::rerun-if-changed=grammar");
    if fs::exists("grammar")? {
        lalrpop::Configuration::new().set_in_dir("grammar").set_out_dir(out).process()?;
    }
    Ok(())
}

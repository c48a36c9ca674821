//! Tells the build script of `tpdc` where this crate is, so that it can build it into the static runtime library.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, reason = "this is how a build script talks to Cargo")]

fn main() {
    let folder = std::env::var("CARGO_MANIFEST_DIR").expect("Cargo sets this variable");
    // The path is absolute so that this runs again when a checkout is moved or copied along with its target folder.
    println!("cargo::rerun-if-changed={folder}/build.rs");
    println!("cargo::metadata=folder={folder}");
}

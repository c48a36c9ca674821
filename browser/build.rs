//! Tells the linker how much memory the module has.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, reason = "this is no part of the core")]

/// For the variables that the browser's own stack cannot hold. The compiler recurses as deeply as a program nests.
const STACK: u32 = 16 << 20;
/// The interpreter's own limits stop a program well before this. It bounds whatever they do not count.
const MOST_MEMORY: u32 = 1 << 30;

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_FAMILY").is_ok_and(|family| family == "wasm") {
        println!("cargo::rustc-link-arg=-zstack-size={STACK}");
        println!("cargo::rustc-link-arg=--max-memory={MOST_MEMORY}");
    }
}
